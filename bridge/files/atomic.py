"""Replacing a file so that a crash or a full disk leaves the old one whole."""

import os
import secrets
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO


def replace_file(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """An existing file keeps its permissions, and a new one follows the umask."""
    mode = None
    with suppress(FileNotFoundError):
        mode = stat.S_IMODE(path.stat().st_mode)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        with replacing_in(folder, path.name, mode) as file:
            yield file
    finally:
        os.close(folder)


@contextmanager
def output_file(path: Path) -> Iterator[BinaryIO]:
    """Where `-o PATH` writes. `-` is the standard output."""
    if str(path) == "-":
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    elif path.exists() and not path.is_file():
        with path.open("wb") as file:  # A pipe or a device must not be replaced by a file.
            yield file
    else:
        with replacing(Path(os.path.realpath(path))) as file:
            yield file


@contextmanager
def replacing_in(
    folder: int, name: str, mode: int | None, *, for_owner: bool = False, durable: bool = True
) -> Iterator[BinaryIO]:
    """Replace a file of an open folder. Unless `durable`, do not wait for the disk."""
    draft = f".{name}.{secrets.token_hex(4)}.tmp"
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL
    try:
        with os.fdopen(os.open(draft, flags, mode or 0o666, dir_fd=folder), "wb") as file:
            if mode is not None:
                os.fchmod(file.fileno(), mode)
            if for_owner:
                give_to_owner(file.fileno(), folder)
            yield file
            file.flush()
            if durable:
                os.fsync(file.fileno())
        os.replace(draft, name, src_dir_fd=folder, dst_dir_fd=folder)
    except BaseException:
        with suppress(OSError):
            os.unlink(draft, dir_fd=folder)
        raise
    if durable:
        os.fsync(folder)


def give_to_owner(file: int, folder: int) -> None:
    """What root creates goes to the owner of the folder."""
    if os.geteuid() == 0:
        owner = os.fstat(folder)
        os.fchown(file, owner.st_uid, owner.st_gid)
