"""Certificates as clients and authorities make them, and a gateway file to run commands on."""

import functools
import io
import itertools
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from unittest.mock import patch

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from bridge.cli import main
from bridge.config import load_gateway
from bridge.ua.security import CertificateRefused, Security

PEM, DER = serialization.Encoding.PEM, serialization.Encoding.DER
CLIENT_AUTH = x509.ExtendedKeyUsageOID.CLIENT_AUTH
SERVER_AUTH = x509.ExtendedKeyUsageOID.SERVER_AUTH
PEER = "127.0.0.1:50000"
PASSWORD = "correct horse battery"


@functools.cache
def key(number, bits=2048):
    return rsa.generate_private_key(65537, bits)


# Making a key is slow. Parties that meet in one test never share one.
_key_numbers = itertools.cycle(range(6))


@dataclass
class Party:
    certificate: x509.Certificate
    key: rsa.RSAPrivateKey

    @property
    def der(self):
        return self.certificate.public_bytes(DER)

    @property
    def pem(self):
        return self.certificate.public_bytes(PEM)

    @property
    def thumbprint(self):
        return self.certificate.fingerprint(hashes.SHA1()).hex().upper()

    def key_bytes(self, encoding=PEM, passphrase=None):
        cipher = serialization.NoEncryption()
        if passphrase:
            cipher = serialization.BestAvailableEncryption(passphrase)
        return self.key.private_bytes(encoding, serialization.PrivateFormat.PKCS8, cipher)

    def revocation_list(self, *parties, age=0, extension=None):
        issued = datetime.now(UTC) - timedelta(days=age)
        builder = x509.CertificateRevocationListBuilder(
            self.certificate.subject, issued, issued + timedelta(days=30)
        )
        if extension:
            builder = builder.add_extension(extension, critical=True)
        for party in parties:
            entry = x509.RevokedCertificateBuilder(party.certificate.serial_number, issued)
            builder = builder.add_revoked_certificate(entry.build())
        return builder.sign(self.key, hashes.SHA256()).public_bytes(PEM)


def _party(name, issuer, days, own_key, extensions):
    own_key = own_key or key(next(_key_numbers))
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    end = datetime.now(UTC) + timedelta(days=days)
    builder = x509.CertificateBuilder(
        issuer.certificate.subject if issuer else subject,
        subject,
        own_key.public_key(),
        x509.random_serial_number(),
        end - timedelta(days=1000),
        end,
    )
    for extension in extensions:
        builder = builder.add_extension(extension, critical=False)
    return Party(builder.sign(issuer.key if issuer else own_key, hashes.SHA256()), own_key)


def application(
    name="Client", issuer=None, days=365, *, key=None, ca=False, purpose=CLIENT_AUTH, uri="urn:test"
):
    names = [x509.DNSName("localhost"), *([x509.UniformResourceIdentifier(uri)] if uri else [])]
    extensions = [
        x509.SubjectAlternativeName(names),
        x509.BasicConstraints(ca, None),
        x509.KeyUsage(True, True, True, True, False, not issuer, ca, False, False),
        x509.ExtendedKeyUsage([purpose]),
    ]
    return _party(name, issuer, days, key, extensions)


def authority(name="Plant CA", issuer=None, days=365, *, key=None, depth=None):
    usage = x509.KeyUsage(False, False, False, False, False, True, True, False, False)
    return _party(name, issuer, days, key, [x509.BasicConstraints(True, depth), usage])


class Site:
    """A gateway file, its commands, and the `Security` that they act on."""

    def __init__(self, folder):
        self.folder = folder
        self.config = folder / "gateway.yaml"
        self.state = folder / "state"
        self.security = None
        self.configure()

    def configure(self, *settings):
        self.config.write_text(f"server: {{state_dir: state, {', '.join(settings)}}}\nlines: []\n")

    async def start(self):
        await self.stop()
        security = Security(load_gateway(self.config).server, self.config)
        await security.start()
        self.security = security
        return security

    async def stop(self):
        if self.security:
            await self.security.stop()
        self.security = None

    def command(self, *words, stdin=b""):
        with patch("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin))):
            return main([*map(str, words), "--config", str(self.config)])

    def file(self, content, name="given"):
        (self.folder / name).write_bytes(content)
        return self.folder / name

    def trust(self, content):
        assert self.command("cert", "trust", self.file(content)) == 0

    def add_user(self, name="ann", role="operator", password=PASSWORD):
        line = password if isinstance(password, bytes) else f"{password}\n".encode()
        return self.command("user", "add", name, "--role", role, "--password-stdin", stdin=line)

    def verdict(self, *chain):
        try:
            self.security.check_client(b"".join(party.der for party in chain), PEER)
        except CertificateRefused as refusal:
            return refusal.status
        return "Good"
