"""How the link to the MQTT broker is doing. One front end writes this, and others show it."""

from dataclasses import dataclass


@dataclass(slots=True)
class MqttState:
    broker: str = ""  # its address; empty while the gateway has no `mqtt` section
    connected: bool = False
    publishing: bool = False  # connected, and not waiting for the primary host
    problem: str = ""
    backlog: float = 0.0  # seconds of the history that are still to be sent
    messages: int = 0  # sent
    payload_bytes: int = 0  # sent
    dropped: int = 0  # received messages that were malformed, too large or too many

    @property
    def summary(self) -> str:
        parts = [f"{'connected' if self.connected else 'not connected'} to {self.broker}"]
        parts.append(f"backlog {self.backlog:.0f} s")
        parts += [f"{self.dropped} received messages dropped"] if self.dropped else []
        return ", ".join(parts) + (f"; {self.problem}" if self.problem else "")
