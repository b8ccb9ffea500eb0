"""The folders of trusted, revoked and rejected certificates."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from bridge.errors import InputError
from bridge.files.folder import MAX_FILE_SIZE, Folder
from bridge.ua.security import certificates as certs
from bridge.ua.security.certificates import Certificate, CertificateRefused, RevocationList
from bridge.ua.security.trust import TrustList, check_fit_for_client

MAX_REJECTED = 100


@dataclass(frozen=True)
class _File:
    name: str
    certificates: list[Certificate]
    lists: list[RevocationList]
    fault: str = ""


def read_certificate_file(path: Path) -> tuple[list[Certificate], list[RevocationList]]:
    try:
        with path.open("rb") as file:
            return certs.parse_file(file.read(MAX_FILE_SIZE))
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    except ValueError as error:
        raise InputError(
            f"{path} is not a certificate or a revocation list in PEM or DER form"
        ) from error


def _contents(folder: Folder) -> Iterator[_File]:
    for name in folder.files():
        try:
            if (content := folder.read(name)) is not None:
                yield _File(name, *certs.parse_file(content))
        except (OSError, ValueError) as error:
            yield _File(name, [], [], f"{folder.path / name} cannot be read ({error})")


def _certificates(folder: Folder) -> list[Certificate]:
    return [each for file in _contents(folder) for each in file.certificates]


def _put(folder: Folder, certificate: Certificate, durable: bool = True) -> None:
    folder.write(f"{certs.thumbprint(certificate)}.der", certs.der(certificate), durable=durable)


def _take_out(folder: Folder, certificate: Certificate) -> None:
    for file in _contents(folder):
        if certificate in file.certificates:
            others = [each for each in file.certificates if each != certificate]
            if rest := b"".join([*map(certs.der, others), *map(certs.der, file.lists)]):
                folder.write(file.name, rest)
            else:
                folder.remove(file.name)


def _title(certificate: Certificate) -> str:
    kind = "authority " if certs.is_authority(certificate) else ""
    return f"{kind}{certs.thumbprint(certificate)} ({certs.describe(certificate)})"


class TrustStore:
    def __init__(self, state_dir: Path) -> None:
        self._pki = Folder(state_dir) / "pki"
        self._trusted = self._pki / "trusted"
        self._revoked = self._pki / "revoked"
        self._rejected = self._pki / "rejected"

    def version(self) -> object:
        return self._trusted.version(), self._revoked.version()

    def load(self) -> TrustList:
        with self._pki.explained():
            trusted, revoked = list(_contents(self._trusted)), list(_contents(self._revoked))
        return TrustList(
            trusted=frozenset(each for file in trusted for each in file.certificates),
            revoked=frozenset(each for file in revoked for each in file.certificates),
            revocation_lists=tuple(each for file in trusted + revoked for each in file.lists),
            unreadable=tuple(file.fault for file in trusted + revoked if file.fault),
        )

    def rejected(self) -> list[Certificate]:
        with self._pki.explained():
            return _certificates(self._rejected)

    def keep_rejected(self, certificate: Certificate) -> None:
        """Keep an unknown client's certificate, in place of the oldest if the list is full."""
        files = self._rejected.files()
        if f"{certs.thumbprint(certificate)}.der" not in files:
            newest_first = sorted(files, key=lambda name: -files[name].st_mtime_ns)
            for name in newest_first[MAX_REJECTED - 1 :]:
                self._rejected.remove(name)
            _put(self._rejected, certificate, durable=False)

    def trust(self, file_or_thumbprint: str) -> list[str]:
        """Trust a client or an authority, or install a revocation list. Says what was done."""
        with self._pki.explained(), self._pki.locked():
            found, lists = self._find(file_or_thumbprint)
            clients = [each for each in found if not certs.is_authority(each)]
            try:
                for client in clients:
                    check_fit_for_client(client)
            except CertificateRefused as error:
                raise InputError(f"cannot trust {_title(client)}: {error}") from error
            # Whoever trusts a client's file does not mean all that its issuers have signed.
            chosen = clients or found
            names = [self._name_for(each, chosen) for each in lists]
            for name, revocations in zip(names, lists, strict=True):
                self._trusted.write(name, certs.der(revocations))
            for certificate in chosen:
                _put(self._trusted, certificate)
                _take_out(self._revoked, certificate)
                _take_out(self._rejected, certificate)
        return [
            *(f"Trusted {_title(each)}" for each in chosen),
            *(f"Left out {_title(each)}" for each in found if each not in chosen),
            *(f"Installed a revocation list with {len(each)} entries" for each in lists),
        ]

    def revoke(self, file_or_thumbprint: str) -> list[str]:
        """Shut a certificate out, even if a trusted authority issued it. Says what was done."""
        with self._pki.explained(), self._pki.locked():
            found, _ = self._find(file_or_thumbprint)
            if not found:
                raise InputError(
                    "that is a revocation list; install it with 'ua-bridge cert trust'"
                )
            chosen = [each for each in found if not certs.is_authority(each)] or found[:1]
            for certificate in chosen:
                _put(self._revoked, certificate)
                _take_out(self._trusted, certificate)
                _take_out(self._rejected, certificate)
        return [f"Revoked {_title(each)}" for each in chosen]

    def _find(self, text: str) -> tuple[list[Certificate], list[RevocationList]]:
        # Certificate viewers add spaces or colons, and Windows an invisible direction mark.
        wanted = re.sub(r"[\s:\u200e]", "", text).upper()
        if not re.fullmatch(r"[0-9A-F]{40}", wanted):
            if re.fullmatch(r"[0-9A-F]+", wanted) and not Path(text).exists():
                raise InputError(f"{text} is neither a file nor a whole thumbprint of 40 digits")
            return read_certificate_file(Path(text))
        for folder in (self._rejected, self._trusted, self._revoked):
            for certificate in _certificates(folder):
                if certs.thumbprint(certificate) == wanted:
                    return [certificate], []
        raise InputError(
            f"no certificate in {self._pki.path} has the thumbprint {wanted}; let the client try "
            "to connect first, or give its certificate file"
        )

    def _name_for(self, revocations: RevocationList, arriving: list[Certificate]) -> str:
        """The file for a revocation list, which takes the place of its issuer's last one."""
        if reason := certs.why_partial(revocations):
            raise InputError(
                f"this revocation list {reason}. In place of the full list, it would let revoked "
                "clients in again. Give the authority's full list, or shut out each client with "
                "'ua-bridge cert revoke'"
            )
        known = self.load()
        for issuer in (*arriving, *known.trusted):
            if certs.published(issuer, revocations):
                for old in known.revocation_lists:
                    newer = old.last_update_utc > revocations.last_update_utc
                    if newer and certs.published(issuer, old):
                        raise InputError("a newer revocation list of that authority is installed")
                return f"{certs.thumbprint(issuer)}.crl"
        raise InputError(
            f"no trusted authority signed this revocation list of "
            f"{revocations.issuer.rfc4514_string()!r}; trust the authority's certificate first"
        )
