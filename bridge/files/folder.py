"""Private files in the state folder, safe to handle as root.

The folder belongs to the service, and `sudo ua-bridge ...` works in it. So no link below the
folder is followed, or a hijacked service could steer root's writes, and every new file goes to
the folder's owner before it appears under its name.
"""

import errno
import fcntl
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from bridge.errors import BridgeError
from bridge.files.atomic import give_to_owner, replacing_in

MAX_FILE_SIZE = 16_000_000


@dataclass(frozen=True)
class Folder:
    root: Path
    parts: tuple[str, ...] = ()

    def __truediv__(self, name: str) -> "Folder":
        return Folder(self.root, (*self.parts, name))

    @property
    def path(self) -> Path:
        return self.root.joinpath(*self.parts)

    def read(self, name: str) -> bytes | None:
        """The file's content; None if there is no such file."""
        try:
            with (
                self._opened() as folder,
                os.fdopen(_open(folder, name, os.O_RDONLY), "rb") as file,
            ):
                content = file.read(MAX_FILE_SIZE + 1)
        except FileNotFoundError:
            return None
        if len(content) > MAX_FILE_SIZE:
            raise OSError(errno.EFBIG, "File too large", name)
        return content

    def write(self, name: str, content: bytes, *, durable: bool = True) -> None:
        """Replace a file, all or nothing. Unless `durable`, do not wait for the disk."""
        with (
            self._opened(create=True) as folder,
            replacing_in(folder, name, 0o600, for_owner=True, durable=durable) as file,
        ):
            file.write(content)

    def append_lines(self, name: str, lines: bytes) -> None:
        with self._opened(create=True) as folder:
            flags = os.O_RDWR | os.O_CREAT | os.O_APPEND
            with os.fdopen(_open(folder, name, flags), "ab") as file:
                size = os.fstat(file.fileno()).st_size
                if not size:
                    give_to_owner(file.fileno(), folder)
                elif os.pread(file.fileno(), 1, size - 1) != b"\n":
                    file.write(b"\n")  # A full disk or a power cut left half a line.
                file.write(lines)
                file.flush()
                os.fsync(file.fileno())

    def rename(self, name: str, new_name: str) -> None:
        with suppress(FileNotFoundError), self._opened() as folder:
            os.replace(name, new_name, src_dir_fd=folder, dst_dir_fd=folder)

    def remove(self, name: str) -> None:
        with suppress(FileNotFoundError), self._opened() as folder:
            os.unlink(name, dir_fd=folder)

    def files(self) -> dict[str, os.stat_result]:
        """What the folder holds, without hidden files such as drafts."""
        found = {}
        with suppress(FileNotFoundError), self._opened() as folder:
            for name in sorted(os.listdir(folder)):  # noqa: PTH208
                if not name.startswith("."):
                    with suppress(FileNotFoundError):
                        found[name] = os.stat(name, dir_fd=folder, follow_symlinks=False)
        return found

    def version(self, name: str | None = None) -> object:
        """Something cheap that changes whenever the named file, or any file, does."""
        try:
            return [
                (each, status.st_ino, status.st_size, status.st_ctime_ns)
                for each, status in self.files().items()
                if name in (None, each)
            ]
        except OSError as error:
            return error.errno

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keep two commands that run at once from undoing each other."""
        with self._opened(create=True) as folder:
            fcntl.flock(folder, fcntl.LOCK_EX)
            yield

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turn a failure of the file system into an error for the user."""
        try:
            yield
        except OSError as error:
            hint = ""
            if isinstance(error, PermissionError):
                hint = ". Use sudo, or set server.state_dir to a folder of your own"
            raise BridgeError(f"cannot use {self.path}: {error}{hint}") from error

    @contextmanager
    def _opened(self, create: bool = False) -> Iterator[int]:
        if create:
            self.root.mkdir(0o700, parents=True, exist_ok=True)
        folder = os.open(self.root, os.O_RDONLY | os.O_DIRECTORY)
        try:
            for part in self.parts:
                parent, folder = folder, _descend(folder, part, create)
                os.close(parent)
            yield folder
        finally:
            os.close(folder)


def _descend(parent: int, name: str, create: bool) -> int:
    if create:
        with suppress(FileExistsError):
            os.mkdir(name, 0o700, dir_fd=parent)
    folder = os.open(name, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW, dir_fd=parent)
    if create:
        give_to_owner(folder, parent)
    return folder


def _open(folder: int, name: str, flags: int) -> int:
    # Without O_NONBLOCK, a named pipe in a file's place would hang us.
    file = os.open(name, flags | os.O_NOFOLLOW | os.O_NONBLOCK, 0o600, dir_fd=folder)
    if not stat.S_ISREG(os.fstat(file).st_mode):
        os.close(file)
        raise OSError(errno.EINVAL, "Not a plain file", name)
    return file
