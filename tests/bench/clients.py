"""OPC UA clients: subscribers in processes of their own, and one that times its writes."""

import asyncio
import logging
import os
import random
import time
from contextlib import ExitStack, contextmanager

from asyncua import Client, ua

from tests.bench.lines import worker


@contextmanager
def subscribed(plant, clients=1):
    """Each subscribes to all process values. Gives a function: how many Good values each has."""
    paths = list(plant.process_values())
    with ExitStack() as stack:
        pipes = [
            stack.enter_context(worker(_subscriber, plant.endpoint, paths)) for _ in range(clients)
        ]

        def received():
            for pipe in pipes:
                pipe.send("count")
            return [pipe.recv() for pipe in pipes]

        received()
        yield received


class _Counter:
    good = 0

    def datachange_notification(self, node, value, data):
        self.good += data.monitored_item.Value.StatusCode.is_good()


def _subscriber(pipe, endpoint, paths):
    async def subscribe():
        async with Client(endpoint, timeout=60, watchdog_intervall=60) as client:
            counter = _Counter()
            subscription = await client.create_subscription(250, counter)
            nodes = [client.get_node(ua.NodeId(path, 2)) for path in paths]
            handles = await subscription.subscribe_data_change(nodes, sampling_interval=0)
            assert all(isinstance(handle, int) for handle in handles)
            while await asyncio.to_thread(pipe.recv):
                pipe.send(counter.good)

    logging.disable(logging.WARNING)  # asyncua warns of each revised parameter.
    # A real one has a machine of its own. Even at nice 19, this one would keep a core from others.
    os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))
    asyncio.run(subscribe())


def write_times(endpoint, path, count, spread):
    """Seconds from request to Good. Each write has a new value and comes at a random moment."""
    dice = random.Random(0)

    async def write():
        times = []
        async with Client(endpoint) as client:
            node = client.get_node(ua.NodeId(path, 2))
            for number in range(count):
                await asyncio.sleep(spread * dice.uniform(1, 2))
                began = time.monotonic()
                await node.write_value(101.0 + number % 2)
                times.append(time.monotonic() - began)
        return times

    return asyncio.run(write())
