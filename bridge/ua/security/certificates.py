"""Reading X.509 certificates and revocation lists. No I/O."""

import base64
import codecs
import re
from contextlib import suppress
from datetime import datetime
from typing import TypeVar

from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding

from bridge.errors import BridgeError

Certificate = x509.Certificate
RevocationList = x509.CertificateRevocationList
_Extension = TypeVar("_Extension", bound=x509.ExtensionType)

_PEM = re.compile(rb"-----BEGIN (?:CERTIFICATE|X509 CRL)-----([^-]*)-----END")
_MALFORMED = (
    ValueError,
    TypeError,
    KeyError,
    UnsupportedAlgorithm,
    x509.InvalidVersion,
    x509.DuplicateExtension,
    x509.UnsupportedGeneralNameType,
)


def as_ascii(content: bytes) -> bytes:
    """Undo what Windows editors and shells do to a PEM file."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace").encode()
    return content.removeprefix(codecs.BOM_UTF8)


def parse_file(content: bytes) -> tuple[list[Certificate], list[RevocationList]]:
    """All that a PEM or DER file holds. Raises ValueError if that is nothing, or is damaged."""
    text = as_ascii(content)
    if content.startswith(b"\x30") and content[1:2] >= b"\x80":
        blocks = _split(content)
    else:
        blocks = [base64.b64decode(body) for body in _PEM.findall(text)]
        if len(blocks) < text.count(b"-----BEGIN CERTIFICATE-") + text.count(b"-----BEGIN X509"):
            raise ValueError("cut short")
    if not blocks:
        raise ValueError("no certificate")
    certificates, lists = [], []
    for block in blocks:
        try:
            certificates.append(_certificate(block))
        except ValueError:
            lists.append(_revocation_list(block))
    return certificates, lists


def parse_chain(content: bytes) -> list[Certificate]:
    """Certificates as a client sends them: its own, then its issuers'. Raises ValueError."""
    if not content:
        raise ValueError("no certificate")
    return [_certificate(block) for block in _split(content)]


def _split(content: bytes) -> list[bytes]:
    blocks, start = [], 0
    while start < len(content):
        head = content[start : start + 6]
        if len(head) < 6 or head[0] != 0x30 or not 0x81 <= head[1] <= 0x84:
            raise ValueError("not DER")
        digits = head[1] - 0x80
        end = start + 2 + digits + int.from_bytes(head[2 : 2 + digits])
        blocks.append(content[start:end])
        start = end
    return blocks


def _certificate(block: bytes) -> Certificate:
    try:
        certificate = x509.load_der_x509_certificate(block)
        # These are parsed on first use. Make a malformed one fail here and nowhere else.
        _ = certificate.extensions, certificate.issuer, certificate.public_key()
        _ = certificate.not_valid_before_utc, describe(certificate)
    except _MALFORMED as error:
        raise ValueError("not a certificate") from error
    return certificate


def _revocation_list(block: bytes) -> RevocationList:
    try:
        revocations = x509.load_der_x509_crl(block)
        _ = revocations.issuer, revocations.last_update_utc, revocations.next_update_utc
        _ = revocations.extensions
    except _MALFORMED as error:
        raise ValueError("neither a certificate nor a revocation list") from error
    return revocations


def der(item: Certificate | RevocationList) -> bytes:
    return item.public_bytes(Encoding.DER)


def thumbprint(certificate: Certificate) -> str:
    """SHA-1, as OPC UA defines it and clients show it."""
    return certificate.fingerprint(hashes.SHA1()).hex().upper()


def describe(certificate: Certificate) -> str:
    """For people. The names are a stranger's text, so they are quoted and cut short."""
    common = certificate.subject.get_attributes_for_oid(x509.NameOID.COMMON_NAME)
    name = common[0].value if common else certificate.subject.rfc4514_string()
    uri = application_uri(certificate)
    names = f"{name[:80]!r}, {uri[:120]!r}" if uri else repr(name[:80])
    return f"{names}, valid until {certificate.not_valid_after_utc:%Y-%m-%d}"


def extension(certificate: Certificate, kind: type[_Extension]) -> _Extension | None:
    with suppress(x509.ExtensionNotFound):
        return certificate.extensions.get_extension_for_class(kind).value
    return None


def application_uri(certificate: Certificate) -> str | None:
    names = extension(certificate, x509.SubjectAlternativeName)
    uris = names.get_values_for_type(x509.UniformResourceIdentifier) if names else []
    return uris[0] if uris else None


def is_authority(certificate: Certificate) -> bool:
    """Whether trusting it means trusting what it signs.

    Many clients set the CA flag on their self-signed certificates. Trusting such a client must not
    let it vouch for others, so what looks like an application's certificate is no authority.
    """
    constraints = extension(certificate, x509.BasicConstraints)
    usage = extension(certificate, x509.KeyUsage)
    if not (constraints and constraints.ca) or (usage and not usage.key_cert_sign):
        return False
    if application_uri(certificate) is None:
        return True
    return bool(usage and usage.crl_sign) and not extension(certificate, x509.ExtendedKeyUsage)


def is_current(certificate: Certificate, now: datetime) -> bool:
    return certificate.not_valid_before_utc <= now <= certificate.not_valid_after_utc


def has_usable_key(certificate: Certificate) -> bool:
    """All three security policies ask for RSA with 2048 to 4096 bits."""
    key = certificate.public_key()
    return isinstance(key, rsa.RSAPublicKey) and 2048 <= key.key_size <= 4096


def issued(issuer: Certificate, certificate: Certificate) -> bool:
    try:
        if isinstance(certificate.signature_hash_algorithm, hashes.SHA1 | hashes.MD5):
            return False  # Such signatures can be forged.
        certificate.verify_directly_issued_by(issuer)
    except (InvalidSignature, *_MALFORMED):
        return False
    return True


def published(issuer: Certificate, revocations: RevocationList) -> bool:
    if revocations.issuer != issuer.subject:
        return False
    try:
        return revocations.is_signature_valid(issuer.public_key())  # type: ignore[arg-type]
    except _MALFORMED:
        return False


def why_partial(revocations: RevocationList) -> str:
    """Why it may lack some of what its authority has revoked. Empty for a full list."""
    for each in revocations.extensions:
        scope = each.value
        if isinstance(scope, x509.DeltaCRLIndicator):
            return "is a delta list, with only the changes since a full one"
        if isinstance(scope, x509.IssuingDistributionPoint):
            if scope.only_some_reasons:
                return "covers only some reasons for revoking"
            if scope.indirect_crl:
                return "is an indirect list, which speaks for other authorities"
            if (
                scope.only_contains_user_certs
                or scope.only_contains_ca_certs
                or scope.only_contains_attribute_certs
            ):
                return "covers only one kind of certificate"
            # RFC 5280, 5.2.5. Nothing in the list tells whether there are other points.
            return "covers only the certificates of one distribution point"
        if each.critical and isinstance(scope, x509.UnrecognizedExtension):
            return f"has the unknown critical extension {each.oid.dotted_string}"
    return ""


class CertificateRefused(BridgeError):
    """A client's certificate is not let in."""

    def __init__(self, status: str, message: str = "") -> None:
        super().__init__(message or status)
        #: The name of an OPC UA status code, such as "BadCertificateUntrusted".
        self.status = status
