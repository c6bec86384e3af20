"""Noticing that files have changed. Looking at a few files works on every disk and share."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple


class Stamp(NamedTuple):
    changed: int  # in nanoseconds
    size: int
    inode: int


Stamps = dict[Path, Stamp | None]
"""None for a file that is not there."""


def stamps_of(paths: Iterable[Path]) -> Stamps:
    return {path: _stamp(path) for path in paths}


def _stamp(path: Path) -> Stamp | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    # The time of the status change also shows a file that has been made readable.
    return Stamp(max(status.st_mtime_ns, status.st_ctime_ns), status.st_size, status.st_ino)
