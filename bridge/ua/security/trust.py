"""Deciding whether a client's certificate is let in. No I/O."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise

from cryptography import x509
from cryptography.x509.oid import ExtendedKeyUsageOID

from bridge.ua.security import certificates as certs
from bridge.ua.security.certificates import Certificate, CertificateRefused, RevocationList

UNTRUSTED = "BadCertificateUntrusted"
MAX_CHAIN = 8


def check_fit_for_client(certificate: Certificate) -> None:
    """Raise CertificateRefused for a certificate that no amount of trust would let in."""
    if not certs.has_usable_key(certificate):
        raise CertificateRefused(
            "BadCertificatePolicyCheckFailed", "its key is not RSA with 2048 to 4096 bits"
        )
    if certs.is_authority(certificate):
        raise CertificateRefused(
            "BadCertificateUseNotAllowed", "it is an authority's, not an application's"
        )


@dataclass(frozen=True)
class TrustList:
    trusted: frozenset[Certificate] = frozenset()
    revoked: frozenset[Certificate] = frozenset()
    revocation_lists: tuple[RevocationList, ...] = ()
    #: A message for each file that could not be read. It may have been a revocation.
    unreadable: tuple[str, ...] = ()

    def check(self, sent: Sequence[Certificate], now: datetime) -> None:
        """Raise CertificateRefused unless the first of the certificates is let in."""
        own = sent[0]
        check_fit_for_client(own)
        chain = self._chain(sent, now)
        self._check_revocation(chain)
        anchor = next((n for n, each in enumerate(chain) if each in self.trusted), None)
        if anchor is None:
            raise CertificateRefused(UNTRUSTED, "it is not trusted")
        for each in chain[: anchor + 1]:
            if not certs.is_current(each, now):
                raise CertificateRefused(
                    "BadCertificateTimeInvalid"
                    if each is own
                    else "BadCertificateIssuerTimeInvalid",
                    f"{'it' if each is own else 'its issuer'} is valid from "
                    f"{each.not_valid_before_utc:%Y-%m-%d %H:%M} to "
                    f"{each.not_valid_after_utc:%Y-%m-%d %H:%M}, and the gateway's clock says "
                    f"{now:%Y-%m-%d %H:%M} UTC",
                )
        if anchor:
            self._check_issued(chain[: anchor + 1])

    def _chain(self, sent: Sequence[Certificate], now: datetime) -> list[Certificate]:
        """The client's certificate and its issuers, as far up as they can be found."""
        # Ours come first, so that a client cannot steer the chain around a revoked issuer.
        known = sorted(
            self.trusted | self.revoked,
            key=lambda each: (each in self.revoked, not certs.is_current(each, now)),
        )
        issuers = [each for each in (*known, *sent[1:MAX_CHAIN]) if certs.is_authority(each)]
        chain = [sent[0]]
        while len(chain) < MAX_CHAIN and chain[-1].issuer != chain[-1].subject:
            issuer = next((each for each in issuers if certs.issued(each, chain[-1])), None)
            if issuer is None or issuer in chain:
                break
            chain.append(issuer)
        return chain

    def _check_revocation(self, chain: Sequence[Certificate]) -> None:
        listed = {
            certificate
            for certificate, issuer in pairwise(chain)
            for each in self.revocation_lists
            if each.get_revoked_certificate_by_serial_number(certificate.serial_number) is not None
            and certs.published(issuer, each)
        }
        if chain[0] in listed | self.revoked:
            raise CertificateRefused("BadCertificateRevoked", "it is revoked")
        if (listed | self.revoked).intersection(chain):
            raise CertificateRefused("BadCertificateIssuerRevoked", "its issuer is revoked")

    def _check_issued(self, chain: Sequence[Certificate]) -> None:
        """What holds only for a client that is trusted through an authority."""
        if self.unreadable:
            raise CertificateRefused("BadCertificateRevocationUnknown", self.unreadable[0])
        purposes = certs.extension(chain[0], x509.ExtendedKeyUsage)
        if purposes and ExtendedKeyUsageOID.CLIENT_AUTH not in purposes:
            raise CertificateRefused(
                "BadCertificateUseNotAllowed", "it was not issued for a client"
            )
        for below, issuer in enumerate(chain[1:]):
            constraints = certs.extension(issuer, x509.BasicConstraints)
            depth = constraints.path_length if constraints else None
            if depth is not None and below > depth:
                raise CertificateRefused(
                    "BadCertificateIssuerUseNotAllowed",
                    "its chain is longer than its issuer allows",
                )
            if certs.extension(issuer, x509.NameConstraints):
                raise CertificateRefused(
                    "BadCertificateIssuerUseNotAllowed",
                    "its issuer has name constraints, which are not supported; trust the client's "
                    "own certificate",
                )
