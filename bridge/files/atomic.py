"""Replacing a file so that a crash or a full disk leaves the old one whole."""

import os
import secrets
import stat
from contextlib import suppress
from pathlib import Path


def replace_file(path: Path, content: bytes) -> None:
    """An existing file keeps its permissions, and a new one follows the umask."""
    mode = None
    with suppress(FileNotFoundError):
        mode = stat.S_IMODE(path.stat().st_mode)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        replace_in(folder, path.name, content, mode)
    finally:
        os.close(folder)


def replace_in(
    folder: int,
    name: str,
    content: bytes,
    mode: int | None,
    *,
    for_owner: bool = False,
    durable: bool = True,
) -> None:
    """Replace a file of an open folder. Unless `durable`, do not wait for the disk."""
    draft = f".{name}.{secrets.token_hex(4)}.tmp"
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL
    try:
        with os.fdopen(os.open(draft, flags, mode or 0o666, dir_fd=folder), "wb") as file:
            if mode is not None:
                os.fchmod(file.fileno(), mode)
            if for_owner:
                give_to_owner(file.fileno(), folder)
            file.write(content)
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
