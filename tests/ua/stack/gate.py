"""A Guard held in memory, and clients with certificates."""

import functools
from datetime import UTC, datetime, timedelta

from asyncua import ua
from asyncua.crypto import security_policies
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from bridge.roles import Role
from bridge.ua.security.certificates import CertificateRefused
from tests.ua.stack.plant import SERVER_URI, new_client

PASSWORD = "correct hörse"


@functools.cache
def identity(uri, bits=2048):
    key = rsa.generate_private_key(65537, bits)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, uri)])
    now = datetime.now(UTC)
    day = timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.SubjectAlternativeName([x509.UniformResourceIdentifier(uri)]), False)
        .sign(key, hashes.SHA256())
    )
    return certificate, key


def der(uri):
    return identity(uri)[0].public_bytes(serialization.Encoding.DER)


class Gate:
    def __init__(self):
        self.certificate = der(SERVER_URI)
        self.private_key = identity(SERVER_URI)[1]
        self.trusted = {der("urn:scada"), der("urn:laptop")}
        self.users = {"vera": Role.VIEWER, "otto": Role.OPERATOR, "erin": Role.ENGINEER}
        self.records = []

    def check_client(self, chain, peer):
        if chain not in self.trusted:
            raise CertificateRefused("BadCertificateUntrusted")

    def still_trusted(self, certificate):
        return certificate in self.trusted

    def log_in(self, name, password):
        if name in self.users and password == PASSWORD:
            return lambda: self.users.get(name, Role.NONE)
        return None


def secure_client(
    plant,
    user="erin",
    uri="urn:scada",
    password=PASSWORD,
    policy=security_policies.SecurityPolicyBasic256Sha256,
    mode=ua.MessageSecurityMode.SignAndEncrypt,
):
    client = new_client(plant)
    client.application_uri = uri
    client.security_policy = policy(identity(SERVER_URI)[0], *identity(uri), mode)
    client.uaclient.set_security(client.security_policy)
    if user:
        client.set_user(user)
        client.set_password(password)
    return client
