"""The users file: names, roles and password hashes."""

import hashlib
import hmac
import json
import secrets
import unicodedata
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from bridge.errors import InputError
from bridge.files.folder import Folder
from bridge.roles import Role

FILE_NAME = "users.json"
FORMAT_VERSION = 2
MAX_NAME_LENGTH = 64
MAX_PASSWORD_LENGTH = 1024
ROLES = {role.name.lower(): role for role in Role if role is not Role.NONE}

_SALT_SIZE = 16
_HASH_SIZE = 32
_MAX_MEMORY = 2**28


@dataclass(frozen=True)
class Cost:
    """scrypt's parameters. A hash takes 128 * n * r bytes, and p times as long as to fill them."""

    n: int
    r: int
    p: int

    def __post_init__(self) -> None:
        """A damaged file must not make each login take all the memory, or minutes."""
        if not (
            all(type(each) is int for each in (self.n, self.r, self.p))
            and self.n.bit_count() == 1
            and 2 <= self.r <= 32
            and 1 <= self.p <= 16
            and 2 <= self.n <= _MAX_MEMORY // (128 * self.r)
        ):
            raise ValueError("not a cost that scrypt can work with")


#: For new passwords; it may be raised. 32 MB for each hash, which a small gateway can spare.
COST = Cost(n=2**15, r=8, p=1)
_COST_IN_FORMAT_1 = Cost(n=2**15, r=8, p=1)


def _hashed(password: str, salt: bytes, cost: Cost) -> bytes:
    # Keyboards differ in whether an accented letter is one code point or two.
    secret = unicodedata.normalize("NFC", password).encode(errors="surrogatepass")
    return hashlib.scrypt(
        secret, salt=salt, maxmem=2 * _MAX_MEMORY, dklen=_HASH_SIZE, **asdict(cost)
    )


@dataclass(frozen=True, repr=False)
class User:
    role: Role
    salt: bytes
    cost: Cost
    password_hash: bytes

    def has_password(self, password: str) -> bool:
        """Slow on purpose."""
        return hmac.compare_digest(_hashed(password, self.salt, self.cost), self.password_hash)


#: Checked in place of an unknown user, so that timing does not tell which names exist.
NOBODY = User(Role.NONE, bytes(_SALT_SIZE), COST, bytes(_HASH_SIZE))


def check_name(name: str) -> None:
    if not (0 < len(name) <= MAX_NAME_LENGTH and name.isprintable() and name == name.strip()):
        raise InputError(
            f"{name[:80]!r} is not a user name; give 1 to {MAX_NAME_LENGTH} printable characters "
            "with no space at either end"
        )
    if name.lower() == "anonymous":
        raise InputError("'anonymous' means a client with no login; see server.anonymous_role")


class UserFile:
    def __init__(self, state_dir: Path) -> None:
        self._folder = Folder(state_dir)

    def version(self) -> object:
        return self._folder.version(FILE_NAME)

    def load(self) -> dict[str, User]:
        with self._folder.explained():
            content = self._folder.read(FILE_NAME)
        if content is None:
            return {}
        path = self._folder.path / FILE_NAME
        try:
            document = json.loads(content)
            version = document["version"]
            if version > FORMAT_VERSION:
                raise InputError(f"{path} was written by a newer ua-bridge; upgrade this one")
            return {name: _user(entry, version) for name, entry in document["users"].items()}
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
            raise InputError(
                f"{path} is damaged; restore it, or move it away and add the users again"
            ) from error

    def add(self, name: str, role: Role, password: str) -> bool:
        """Add a user, or give one a new role and password. True if the user is new."""
        check_name(name)
        if not 0 < len(password) <= MAX_PASSWORD_LENGTH:
            raise InputError(f"the password must have 1 to {MAX_PASSWORD_LENGTH} characters")
        salt = secrets.token_bytes(_SALT_SIZE)
        user = User(role, salt, COST, _hashed(password, salt, COST))
        with self._folder.explained(), self._folder.locked():
            users = self.load()
            self._save(users | {name: user})
        return name not in users

    def remove(self, name: str) -> None:
        with self._folder.explained(), self._folder.locked():
            users = self.load()
            if users.pop(name, None) is None:
                raise InputError(f"there is no user {name!r}; see 'ua-bridge user list'")
            self._save(users)

    def _save(self, users: dict[str, User]) -> None:
        entries = {
            name: {
                "role": user.role.name.lower(),
                "salt": user.salt.hex(),
                "cost": asdict(user.cost),
                "scrypt": user.password_hash.hex(),
            }
            for name, user in sorted(users.items())
        }
        document = {"version": FORMAT_VERSION, "users": entries}
        self._folder.write(FILE_NAME, json.dumps(document, indent=2).encode() + b"\n")


def _user(entry: dict[str, Any], version: int) -> User:
    cost = _COST_IN_FORMAT_1 if version == 1 else Cost(**entry["cost"])
    salt, password_hash = bytes.fromhex(entry["salt"]), bytes.fromhex(entry["scrypt"])
    user = User(ROLES[entry["role"]], salt, cost, password_hash)
    if (len(user.salt), len(user.password_hash)) != (_SALT_SIZE, _HASH_SIZE):
        raise ValueError("cut short")
    return user
