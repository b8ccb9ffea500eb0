"""What `ua-bridge check` tells of the `mqtt` section."""

from collections.abc import Iterator

from bridge.config.mqtt import MqttSettings
from bridge.config.mqtt_files import read_password, tls_context
from bridge.config.settings import Gateway, ServerSettings
from bridge.errors import InputError
from bridge.roles import Role


def mqtt_report(gateway: Gateway) -> Iterator[str]:
    if not (settings := gateway.mqtt):
        return
    parameters = [
        controller.layout.parameters.get(path)
        for controller in gateway.controllers
        for path in settings.published(controller)
    ]
    replayed = sum(each.in_history for each in parameters if each and gateway.history)
    role = f"as {settings.role.name.lower()}" if settings.role >= Role.OPERATOR else "off"
    yield f"MQTT: {settings.broker}, {settings.format}, as {settings.group}/{gateway.server.name}"
    yield f"  Tags: {len(parameters)}, of which {replayed} are replayed. Commands: {role}."
    yield from (f"  Warning: {warning}." for warning in _warnings(gateway, settings))
    yield ""


def _warnings(gateway: Gateway, settings: MqttSettings) -> Iterator[str]:
    for read in (read_password, tls_context):
        try:
            read(settings)
        except InputError as error:
            yield str(error)
    if gateway.server.name == ServerSettings(gateway.server.state_dir).name:
        yield "each gateway of a group needs its own name; set `name` under `server`"
    if not gateway.history:
        yield "the history is off, so nothing is replayed after an outage"
    if settings.password_file and not settings.broker.uses_tls:
        yield "the password crosses the network unencrypted; use mqtts://"
    if not settings.verify:
        yield "with `verify: false`, anyone on the network can pass for the broker"
