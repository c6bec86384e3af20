"""Noticing that files have changed. Looking at a few files works on every disk and share."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

Stamps = dict[Path, tuple[int, int, int] | None]
"""Each file's time, size and identity, or None if it is not there."""


def stamps_of(paths: Iterable[Path]) -> Stamps:
    return {path: _stamp(path) for path in paths}


def _stamp(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    # The time of the status change also shows a file that has been made readable.
    return max(status.st_mtime_ns, status.st_ctime_ns), status.st_size, status.st_ino
