"""The server's own certificate and key."""

import logging
import socket
import stat
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import quote

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.x509.oid import ExtendedKeyUsageOID

from bridge.config.settings import ServerSettings
from bridge.errors import InputError
from bridge.files.folder import MAX_FILE_SIZE, Folder
from bridge.ua.security import certificates as certs
from bridge.ua.security import hosts
from bridge.ua.security.certificates import Certificate
from bridge.ua.security.trust_store import read_certificate_file

log = logging.getLogger(__name__)

LIFETIME = timedelta(days=3650)
WARN_BEFORE = timedelta(days=90)
_CERTIFICATE = "certificate.der"
_KEY = "private_key.pem"
# A gateway without a clock battery may start in 1970. Its certificate must still hold today.
_EARLIEST_TODAY = datetime(2026, 1, 1, tzinfo=UTC)


@dataclass(frozen=True)
class Identity:
    certificate: Certificate
    private_key: rsa.RSAPrivateKey
    application_uri: str


def _own_folder(server: ServerSettings) -> Folder:
    return Folder(server.state_dir) / "pki" / "own"


def stored_certificate(server: ServerSettings) -> Certificate | None:
    """The certificate that the next start will find, if there is one yet."""
    if server.certificate:
        found, _ = read_certificate_file(server.certificate)
        if not found:
            raise InputError(f"{server.certificate} holds no certificate")
        return next((each for each in found if not certs.is_authority(each)), found[0])
    folder = _own_folder(server)
    with folder.explained():
        content = folder.read(_CERTIFICATE)
    try:
        return None if content is None else certs.parse_chain(content)[0]
    except ValueError as error:
        raise InputError(f"{folder.path / _CERTIFICATE} is damaged; {_remedy(folder)}") from error


def load_identity(server: ServerSettings, renew: bool = False) -> Identity:
    """The site's certificate, or ours, which is made when there is none that fits the settings."""
    if server.private_key:
        if renew:
            raise InputError(
                "server.certificate names the site's own; get a new one from its issuer"
            )
        return _site_identity(server, server.private_key)
    folder = _own_folder(server)
    with folder.explained(), folder.locked():
        old = stored_certificate(server)
        key = _own_key(folder, old)
        old_uri = certs.application_uri(old) if old else None
        uri = server.application_uri or old_uri or _default_uri(server)
        if old:
            # Only what the file says counts. A new address from DHCP must not undo clients' trust.
            lacks = hosts.missing_hosts(old, hosts.configured_hosts(server))
            lacks += [uri] if uri != old_uri else []
            if not (lacks or renew):
                return Identity(old, key, uri)
            folder.write("previous.der", certs.der(old))
            if lacks:
                log.warning(
                    "The server certificate lacked %s and is replaced. Every client must trust "
                    "the new one",
                    ", ".join(lacks),
                )
        certificate = _self_signed(server, key, uri)
        folder.write(_CERTIFICATE, certs.der(certificate))
    log.info("Made the server certificate %s", folder.path / _CERTIFICATE)
    return Identity(certificate, key, uri)


def concerns(server: ServerSettings, certificate: Certificate, renew_command: str) -> list[str]:
    """Why clients refuse the server's certificate, or soon will."""
    remedy = "Get a new one from its issuer" if server.certificate else f"Run: {renew_command}"
    now, end = datetime.now(UTC), certificate.not_valid_after_utc
    found = []
    if now > end:
        found.append(f"expired on {end:%Y-%m-%d}. If the gateway's clock is right: {remedy}")
    elif end - now < WARN_BEFORE:
        found.append(f"expires on {end:%Y-%m-%d}, in {(end - now).days} days. {remedy}")
    elif now < certificate.not_valid_before_utc:
        found.append(f"is not valid before {certificate.not_valid_before_utc}. Check the clock")
    wanted = hosts.configured_hosts(server) + hosts.present_hosts(server)
    if missing := hosts.missing_hosts(certificate, list(dict.fromkeys(wanted))):
        found.append(
            f"does not name {', '.join(missing)}. That matters only to clients that connect to "
            f"that name or address. {remedy}"
        )
    usage = certs.extension(certificate, x509.KeyUsage)
    purposes = certs.extension(certificate, x509.ExtendedKeyUsage) or ()
    needed = {
        "digitalSignature": usage and usage.digital_signature,
        "nonRepudiation": usage and usage.content_commitment,
        "keyEncipherment": usage and usage.key_encipherment,
        "dataEncipherment": usage and usage.data_encipherment,
        "keyCertSign": certificate.issuer != certificate.subject or (usage and usage.key_cert_sign),
        "serverAuth": ExtendedKeyUsageOID.SERVER_AUTH in purposes,
    }
    if lacking := [name for name, present in needed.items() if not present]:
        found.append(f"lacks the usage {', '.join(lacking)}, which Ignition asks for. {remedy}")
    return [f"The server certificate {text}" for text in found]


def _remedy(folder: Folder) -> str:
    return f"restore it, or move {folder.path} away to get a new certificate"


def _default_uri(server: ServerSettings) -> str:
    return f"urn:{quote(socket.gethostname())}:ua-bridge:{quote(server.name)}"


def _own_key(folder: Folder, certificate: Certificate | None) -> rsa.RSAPrivateKey:
    content = folder.read(_KEY)
    if content is None and certificate is None:
        key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
        encoding, form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
        folder.write(_KEY, key.private_bytes(encoding, form, serialization.NoEncryption()))
        return key
    try:
        return _private_key(content or b"", certificate)
    except ValueError as error:
        raise InputError(f"{folder.path / _KEY} {error}; {_remedy(folder)}") from error


def _private_key(content: bytes, certificate: Certificate | None) -> rsa.RSAPrivateKey:
    text = certs.as_ascii(content)
    try:
        if b"-----BEGIN" in text:
            key = serialization.load_pem_private_key(text, None)
        else:
            key = serialization.load_der_private_key(content, None)
    except TypeError:
        raise ValueError("has a passphrase; remove it with 'openssl pkey'") from None
    except (ValueError, UnsupportedAlgorithm):
        raise ValueError("holds no private key in PEM or DER form") from None
    if not isinstance(key, rsa.RSAPrivateKey) or not 2048 <= key.key_size <= 4096:
        raise ValueError("is not an RSA key of 2048 to 4096 bits")
    if certificate and key.public_key() != certificate.public_key():
        raise ValueError("is not the key of the server's certificate")
    return key


def _site_identity(server: ServerSettings, key_path: Path) -> Identity:
    certificate = stored_certificate(server)
    assert certificate, "the gateway file gives certificate and key together"
    try:
        with key_path.open("rb") as file:
            key = _private_key(file.read(MAX_FILE_SIZE), certificate)
        if key_path.stat().st_mode & stat.S_IROTH:
            log.warning("Every user of this machine may read %s. Run chmod o-r on it", key_path)
    except OSError as error:
        raise InputError(f"cannot read {key_path}: {error.strerror}") from error
    except ValueError as error:
        raise InputError(f"{key_path} {error}") from error
    uri = certs.application_uri(certificate)
    if uri is None:
        raise InputError(
            f"{server.certificate} has no URI among its subject alternative names; OPC UA needs "
            f"one, such as {_default_uri(server)}"
        )
    if server.application_uri not in (None, uri):
        raise InputError(
            f"{server.certificate} is for {uri!r}, not {server.application_uri!r}; leave "
            "server.application_uri out"
        )
    return Identity(certificate, key, uri)


def _self_signed(server: ServerSettings, key: rsa.RSAPrivateKey, uri: str) -> Certificate:
    now = datetime.now(UTC)
    common_name = f"ua-bridge {server.name}".encode()[:64].decode(errors="ignore")
    name = x509.Name(
        [
            x509.NameAttribute(x509.NameOID.ORGANIZATION_NAME, "ua-bridge"),
            x509.NameAttribute(x509.NameOID.COMMON_NAME, common_name),
        ]
    )
    names = [x509.UniformResourceIdentifier(uri), *map(hosts.general_name, hosts.all_hosts(server))]
    usage = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=True,
        data_encipherment=True,
        key_agreement=False,
        key_cert_sign=True,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    purposes = [ExtendedKeyUsageOID.SERVER_AUTH, ExtendedKeyUsageOID.CLIENT_AUTH]
    public = key.public_key()
    return (
        x509.CertificateBuilder()
        .subject_name(name)
        .issuer_name(name)
        .public_key(public)
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))  # Clients' clocks may be behind.
        .not_valid_after(max(now, _EARLIEST_TODAY) + LIFETIME)
        .add_extension(x509.SubjectAlternativeName(names), critical=False)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.ExtendedKeyUsage(purposes), critical=False)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(public), critical=False)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(public), critical=False)
        .sign(key, hashes.SHA256())
    )
