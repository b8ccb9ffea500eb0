"""What recording costs: python -m tests.history.bench

Batches of five seconds are fed as fast as they are written, with the default settings.
"""

import asyncio
import random
import re
import tempfile
import time
from pathlib import Path

from bridge.history import archive, store
from tests.history.helpers import FILE, running

BATCH = store.COMMIT_INTERVAL


def bytes_written():
    return int(re.search(r"wchar: (\d+)", Path("/proc/self/io").read_text())[1])


async def measure(folder, variables, changes_a_second, batches):
    each_batch = round(changes_a_second * BATCH)
    samples = variables * each_batch * batches
    written, cpu, start = bytes_written(), time.process_time(), time.time()
    async with running(folder) as history:
        for batch in range(batches):
            for change in range(each_batch):
                moment = start + batch * BATCH + change / changes_a_second
                for variable in range(variables):
                    history.record(f"V{variable}", moment, random.randrange(1400, 1600) / 10, 0)
            if (batch + 1) % (archive.EXPIRY_INTERVAL // BATCH) == 0:
                history._archive._expire_at = 0
            await history._commit()
    a_day = (bytes_written() - written) / (batches * BATCH) * 86400
    print(
        f"{variables} variables, {variables * changes_a_second} samples/s: "
        f"{(time.process_time() - cpu) / samples * 1e6:.0f} us CPU and "
        f"{(folder / FILE).stat().st_size / samples:.0f} bytes a sample, "
        f"{a_day / 1e9:.2f} GB written a day"
    )


if __name__ == "__main__":
    random.seed(1)
    store.COMMIT_INTERVAL = 3600  # Only the commits above.
    for load in [(16, 1, 1200), (80, 1, 480), (1600, 3, 60)]:
        with tempfile.TemporaryDirectory() as scratch:
            asyncio.run(measure(Path(scratch), *load))
