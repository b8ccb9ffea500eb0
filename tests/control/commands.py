"""Running a command against a test's gateway."""

import asyncio
import os
from contextlib import asynccontextmanager
from subprocess import PIPE, CompletedProcess

from tests.processes import COMMAND


@asynccontextmanager
async def started(config, *words):
    """The process of a command, which finds the gateway file through the environment."""
    environment = {**os.environ, "UA_BRIDGE_CONFIG": str(config), "TZ": "UTC"}
    process = await asyncio.create_subprocess_exec(
        *COMMAND, *map(str, words), stdout=PIPE, stderr=PIPE, env=environment
    )
    try:
        yield process
    finally:
        if process.returncode is None:
            process.kill()
        await process.communicate()


async def run(config, *words):
    async with started(config, *words) as process:
        out, error = await process.communicate()
    return CompletedProcess(words, process.returncode, out.decode(), error.decode())
