"""The files that the `mqtt` section names. They are read for each connection, and by `check`."""

import ssl
from pathlib import Path

from bridge.config.mqtt import MqttSettings
from bridge.errors import InputError
from bridge.files.text import decode, read_bytes

_MAX_PASSWORD = 16 * 1024
_MAX_AUTHORITIES = 1024 * 1024


def read_password(settings: MqttSettings) -> str | None:
    """Without the spaces and empty lines that an editor may leave around it. Raises InputError."""
    if not (path := settings.password_file):
        return None
    password = decode(read_bytes(path, _MAX_PASSWORD), path).strip()
    if not password or "\n" in password:
        raise InputError(f"{path}: must hold the password on one line, and nothing else")
    return password


def tls_context(settings: MqttSettings) -> ssl.SSLContext | None:
    """Raises InputError."""
    if not settings.broker.uses_tls:
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    if not settings.verify:
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    elif settings.ca:
        _load_authorities(context, settings.ca)
    else:
        context.load_default_certs()
    if settings.certificate and settings.private_key:
        _load_identity(context, settings.certificate, settings.private_key)
    return context


def _load_authorities(context: ssl.SSLContext, path: Path) -> None:
    content = read_bytes(path, _MAX_AUTHORITIES)
    is_der = content.startswith(b"\x30\x82")
    text = "" if is_der else decode(content, path).encode("ascii", "ignore").decode()
    try:
        context.load_verify_locations(cadata=text or content)
    except (ssl.SSLError, ValueError):
        raise InputError(f"{path}: holds no certificate in PEM or DER form") from None


def _load_identity(context: ssl.SSLContext, certificate: Path, key: Path) -> None:
    def refuse_passphrase() -> str:  # Or OpenSSL would ask at the terminal.
        raise InputError(f"{key}: has a passphrase; save the key without one")

    for path in (certificate, key):
        read_bytes(path, _MAX_AUTHORITIES)  # OpenSSL would not say which file it cannot read.
    try:
        context.load_cert_chain(certificate, key, refuse_passphrase)
    except OSError:
        raise InputError(
            f"{certificate} and {key} are not a certificate and its own key in PEM form"
        ) from None
