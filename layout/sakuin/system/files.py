"""Reading and writing files so that a fault is a diagnostic and never leaves half a file."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source


def read_bytes(path: Path, limit: int) -> bytes:
    """The whole file, refused if it holds more than `limit` bytes."""
    chunks: list[bytes] = []
    left = limit
    try:
        with path.open("rb") as file:
            left_on_disk = limit - os.fstat(file.fileno()).st_size
            while min(left, left_on_disk) >= 0 and (chunk := file.read(1 << 24)):
                chunks.append(chunk)
                left -= len(chunk)
    except (OSError, ValueError) as error:
        raise SakuinError(problem("unreadable", Source(str(path)), reason=why(error))) from error
    if min(left, left_on_disk) < 0:
        raise SakuinError(problem("file-too-large", Source(str(path)), limit=limit >> 20))
    return b"".join(chunks)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only once it is whole and on the disk."""
    try:
        if path.exists() and not path.is_file():  # a device or a pipe must not be replaced
            with path.open("wb") as file:
                yield file
        else:
            with _draft(path.resolve()) as file:
                yield file
    except OSError as error:
        raise SakuinError(problem("unwritable", Source(str(path)), reason=why(error))) from error


@contextmanager
def _draft(path: Path) -> Iterator[BinaryIO]:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name[:40]}.{os.urandom(4).hex()}.part")
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def why(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error) or type(error).__name__
