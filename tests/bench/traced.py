"""`ua-bridge` with stopwatches: python -m tests.bench.traced RECORD ARGUMENTS...

No client can see when a value was queued for it, or what happened before it connected.
"""

import json
import sys
import time
from array import array
from pathlib import Path


def program(record):
    return sys.executable, "-m", "tests.bench.traced", str(record)


def _main(record, arguments):
    from bridge import cli
    from bridge.runtime.poller import Poller
    from bridge.status import Status
    from bridge.ua.live import _Relay
    from bridge.ua.stack.item import MonitoredItem

    # Flat, so that the collector has no more objects to look at than without them.
    queued, queued_at = [], array("d")
    scaled_at, good_at, swept_at = {}, {}, {}
    sweep = Poller.poll_background
    enqueue, rescaled, changed = MonitoredItem.enqueue, _Relay.scales_changed, _Relay.tags_changed

    def timed_enqueue(item, notification):
        enqueue(item, notification)
        queued_at.append(time.monotonic())
        queued.append(item.node.node_id.Identifier)

    def timed_rescaled(space, controller, values):
        rescaled(space, controller, values)
        for value in values:
            if value.is_process and value.scale.decimals is not None:
                scaled_at.setdefault(value, time.monotonic())

    def timed_changed(space, controller, values):
        changed(space, controller, values)
        for value in values:
            if value not in good_at and value.is_process and value.status is Status.GOOD:
                good_at[value] = controller.name, time.monotonic()

    def timed_sweep(poller):
        swept_at.setdefault(poller, time.monotonic())
        return sweep(poller)

    MonitoredItem.enqueue, Poller.poll_background = timed_enqueue, timed_sweep
    _Relay.scales_changed, _Relay.tags_changed = timed_rescaled, timed_changed
    cli.main(arguments)
    first = {
        f"{name}.{value.parameter.path}": (scaled_at.get(value), moment)
        for value, (name, moment) in good_at.items()
    }
    found = {
        "queued": list(zip(queued, queued_at, strict=True)),
        "first": first,
        "sweep": min(swept_at.values()),
    }
    Path(record).write_text(json.dumps(found), encoding="utf-8")


if __name__ == "__main__":
    _main(sys.argv[1], sys.argv[2:])
