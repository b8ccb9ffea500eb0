"""All that the protocol side asks about certificates."""

import asyncio
import logging
import time
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from cryptography.hazmat.primitives.asymmetric import rsa

from bridge.config.settings import ServerSettings, command_line
from bridge.ua.security import certificates as certs
from bridge.ua.security.clients import Clients
from bridge.ua.security.identity import WARN_BEFORE, Identity, concerns, load_identity

log = logging.getLogger(__name__)

VERDICT_LIFETIME = 60.0
WARNING_INTERVAL = 86400.0


class Security:
    """The server's certificate, key and URI can be used once `start` has returned."""

    _identity: Identity

    def __init__(self, server: ServerSettings, config_path: Path | None) -> None:
        self._server = server
        self._command = partial(command_line, config=config_path)
        self._clients = Clients(server.state_dir, self._command)
        self._watcher: asyncio.Task[None] | None = None

    async def start(self) -> None:
        self._identity = await asyncio.to_thread(load_identity, self._server)
        own = self._identity.certificate
        log.info("Server certificate %s (%s)", certs.thumbprint(own), certs.describe(own))
        self._clients.refresh()
        self._warn()
        self._watcher = asyncio.create_task(self._watch())

    async def stop(self) -> None:
        if self._watcher:
            self._watcher.cancel()
            with suppress(asyncio.CancelledError):
                await self._watcher

    @property
    def certificate(self) -> bytes:
        """In DER form."""
        return certs.der(self._identity.certificate)

    @property
    def private_key(self) -> rsa.RSAPrivateKey:
        return self._identity.private_key

    @property
    def application_uri(self) -> str:
        return self._identity.application_uri

    def check_client(self, certificate_der_chain: bytes, peer: str) -> None:
        """Raise CertificateRefused unless the client is trusted. An unknown certificate is kept."""
        self._clients.check(bytes(certificate_der_chain), peer)

    def still_trusted(self, certificate: bytes) -> bool:
        """Cheap. Takes a client's certificate with or without its issuers."""
        return self._clients.still_trusted(bytes(certificate))

    async def _watch(self) -> None:
        warned = time.monotonic()
        while True:
            await asyncio.sleep(VERDICT_LIFETIME)
            self._clients.refresh()
            self._clients.forget_verdicts()  # Certificates expire with no change on disk.
            if (now := time.monotonic()) - warned >= WARNING_INTERVAL:
                warned = now
                self._warn()

    def _warn(self) -> None:
        own = self._identity.certificate
        for concern in concerns(self._server, own, self._command("cert renew")):
            log.warning("%s", concern)
        now = datetime.now(UTC)
        for each in self._clients.trust.trusted:
            if each.not_valid_after_utc - now < WARN_BEFORE:
                log.warning(
                    "The trusted certificate %s (%s) %s",
                    certs.thumbprint(each),
                    certs.describe(each),
                    "has expired" if each.not_valid_after_utc < now else "expires soon",
                )
        for revocations in self._clients.trust.revocation_lists:
            is_old = revocations.next_update_utc and revocations.next_update_utc < now
            if fault := certs.why_partial(revocations) or (is_old and "is out of date"):
                log.warning(
                    "The revocation list of %r %s. Install a new, full one with: %s",
                    revocations.issuer.rfc4514_string(),
                    fault,
                    self._command("cert trust FILE"),
                )
