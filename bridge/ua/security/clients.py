"""Letting client applications in by their certificates, as the trust folders change."""

import logging
import time
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path

from bridge.errors import BridgeError
from bridge.log_limit import LogLimit
from bridge.ua.security import certificates as certs
from bridge.ua.security.certificates import Certificate, CertificateRefused
from bridge.ua.security.trust import UNTRUSTED, TrustList
from bridge.ua.security.trust_store import TrustStore

log = logging.getLogger(__name__)

MAX_CHAIN_SIZE = 32_768
REFRESH_INTERVAL = 0.4  # A little less than that of the checks on open channels.
_REMEMBERED = 1024


def _parsed(content: bytes) -> list[Certificate]:
    if len(content) > MAX_CHAIN_SIZE:
        raise CertificateRefused(
            "BadCertificateInvalid", f"it is larger than {MAX_CHAIN_SIZE} bytes"
        )
    try:
        return certs.parse_chain(content)
    except ValueError as error:
        raise CertificateRefused("BadCertificateInvalid", "it is missing or malformed") from error


class Clients:
    def __init__(self, state_dir: Path, command: Callable[[str], str]) -> None:
        self._store = TrustStore(state_dir)
        self._command = command
        self._version: object = None
        self._refresh_at = 0.0
        self.trust = TrustList()
        self._verdicts: dict[bytes, bool] = {}
        # The issuers that each admitted client sent, for when we are asked about it alone.
        self._chains: dict[Certificate, list[Certificate]] = {}
        self._log_limit = LogLimit()

    def refresh(self) -> None:
        """Take up changes on disk. Costs a few system calls if there are none."""
        self._refresh_at = time.monotonic() + REFRESH_INTERVAL
        version = self._store.version()
        if version == self._version:
            return
        self._version = version
        self.forget_verdicts()
        try:
            self.trust = self._store.load()
        except BridgeError as error:
            self.trust, self._version = TrustList(), None
            if self._log_limit.allows("folders"):
                log.error("No client is trusted: %s", error)
        for fault in self.trust.unreadable:
            log.error("%s. Until it is mended or removed, no authority is trusted", fault)

    def forget_verdicts(self) -> None:
        self._verdicts.clear()

    def check(self, content: bytes, peer: str) -> None:
        self.refresh()
        chain = []
        try:
            chain = _parsed(content)
            self.trust.check(chain, datetime.now(UTC))
        except CertificateRefused as refusal:
            self._report(chain[0] if chain else None, peer, refusal)
            raise
        self._chains.pop(chain[0], None)  # Keeps the oldest first.
        self._chains[chain[0]] = chain
        if len(self._chains) > _REMEMBERED:
            del self._chains[next(iter(self._chains))]
        self.forget_verdicts()

    def still_trusted(self, content: bytes) -> bool:
        if time.monotonic() >= self._refresh_at:
            self.refresh()
        if content not in self._verdicts:
            if len(self._verdicts) >= _REMEMBERED:
                self.forget_verdicts()
            try:
                chain = _parsed(content)
                self.trust.check(self._chains.get(chain[0], chain), datetime.now(UTC))
                self._verdicts[content] = True
            except CertificateRefused:
                self._verdicts[content] = False
        return self._verdicts[content]

    def _report(
        self, certificate: Certificate | None, peer: str, refusal: CertificateRefused
    ) -> None:
        if certificate is None:
            if self._log_limit.allows("malformed"):
                log.warning("Refused the certificate of a client at %s: %s", peer, refusal)
            return
        thumbprint = certs.thumbprint(certificate)
        advice = ""
        if refusal.status == UNTRUSTED:
            try:
                self._store.keep_rejected(certificate)
                command = self._command(f"cert trust {thumbprint}")
                advice = f". If the client shows the same thumbprint, run: {command}"
            except OSError as error:
                advice = f". It could not be kept ({error})"
        if self._log_limit.allows((thumbprint, refusal.status)):
            log.warning(
                "Refused the certificate %s (%s) of a client at %s: %s%s",
                *(thumbprint, certs.describe(certificate), peer, refusal, advice),
            )
