"""The OPC UA server in a few lines of text."""

from bridge.ua.stack import UaServer


def overview(server: UaServer) -> list[str]:
    clients = [
        f"{each.user} ({each.role.name.lower()}) from {each.channel.peer}, {each.name}"
        for each in server.sessions()
        if each.is_activated and each.channel.is_open
    ]
    return [f"{server.endpoint}, {len(clients)} client{'' if len(clients) == 1 else 's'}", *clients]
