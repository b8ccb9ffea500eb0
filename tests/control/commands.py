"""Running a command against a test's gateway."""

import asyncio
import os
from contextlib import asynccontextmanager
from subprocess import PIPE, CompletedProcess

from bridge.control import client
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


async def ask(config, command, **arguments):
    """Over the socket, without the cost of a process. Gives the items, or else the result."""
    items = []
    result = await asyncio.to_thread(client.ask, config, command, arguments, on_item=items.extend)
    return items or result
