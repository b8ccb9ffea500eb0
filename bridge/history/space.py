"""How much room the history may take, and how it divides it."""

import os
from contextlib import suppress
from pathlib import Path

#: Left free on the disk for the audit trail, the remembered modes and the system; on a small disk,
#: a tenth of it.
RESERVE = 32_000_000
_LEAST_FILE = 500_000
_WAL_INDEX = 65_536


class Space:
    def __init__(self, max_size: int) -> None:
        self.wal = min(max_size // 8, 2_000_000)
        self.spare = min(max_size // 16, 1_000_000)
        #: The database file. It holds the batches, the journal and the blocks.
        self.file = max_size - self.wal - self.spare - _WAL_INDEX

    def file_on_disk(self, folder: Path, size: int) -> int:
        """The most for a file of this size that leaves the disk its reserve.

        The file shrinks for that, but not below the size of the reserve: a program that fills
        whatever becomes free must not wipe out the history.
        """
        disk = os.statvfs(folder)
        reserve = min(RESERVE, disk.f_blocks * disk.f_frsize // 10)
        if not disk.f_blocks:  # Some file systems tell no size.
            return self.file
        allowed = size + disk.f_bavail * disk.f_frsize - reserve
        return min(self.file, max(allowed, min(size, reserve), _LEAST_FILE))


def free_space(folder: Path) -> int:
    disk = os.statvfs(folder)
    return disk.f_bavail * disk.f_frsize


def batches_share(file: int) -> int:
    return min(file // 32, 2_000_000)


def journal_share(file: int) -> int:
    return min(file // 25, 32_000_000)


class SpareFile:
    """Room set aside for a full disk, because even deleting samples needs some."""

    def __init__(self, path: Path, size: int) -> None:
        self._path = path
        self.size = size

    def keep(self) -> None:
        with suppress(OSError):
            if self._path.exists() and self._path.stat().st_size == self.size:
                return
            if free_space(self._path.parent) > 2 * self.size:
                self._path.touch(0o600)
                with self._path.open("wb") as file:
                    os.posix_fallocate(file.fileno(), 0, self.size)

    def give_up(self) -> None:
        with suppress(OSError):
            self._path.unlink()
