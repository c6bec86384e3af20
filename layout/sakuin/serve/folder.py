"""The folder that was opened. Every path that comes from the browser is checked here."""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress
from itertools import count
from os.path import commonpath
from pathlib import Path

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.pipeline import Document
from sakuin.serve.refusal import refusal
from sakuin.system.files import read_bytes, replacing

KEPT = "kept"
"""The folder, beside a file, that holds its earlier states."""

_LARGEST_KEPT = 1 << 31
# What no file system takes, and what a Makefile or a shell would read as its own.
_UNSAFE = re.compile(r'[\x00-\x1f\x7f\ud800-\udfff\u202a-\u202e\u2066-\u2069<>:"|?*$`;#%]')
_DEVICE = re.compile(r"(?i)(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?")  # on Windows
_LONGEST_STEM = 60  # characters: 240 bytes at most


def is_inside(path: Path, folder: Path) -> bool:
    """After following links."""
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, ValueError, RuntimeError):
        return False


def file_in(folder: Path, name: str) -> Path:
    """The existing file that the browser calls `name`."""
    path = folder / name
    try:
        if is_inside(path, folder) and path.is_file():
            return path
    except OSError:
        pass
    raise refusal("not-in-folder", name=name[:200])


def safe_name(name: str, fallback: str = "index") -> str:
    """A name for one file or folder, which is neither hidden nor a way out."""
    last = unicodedata.normalize("NFC", re.split(r"[/\\]", name)[-1])
    path = Path(_UNSAFE.sub("_", last).strip(". ").lstrip("-") or fallback)
    cleaned = path.stem[:_LONGEST_STEM].rstrip() + path.suffix[:10]
    return f"_{cleaned}" if _DEVICE.fullmatch(cleaned) else cleaned


def unused(path: Path) -> Path:
    """`path`, or the first of name-2, name-3… that is not taken."""
    names = (path.with_stem(f"{path.stem}-{n}") if n > 1 else path for n in count(1))
    return next(each for each in names if not (each.exists() or each.is_symlink()))


def keep_copy(path: Path) -> Path:
    """Copies a file that is about to be overwritten."""
    copy = unused(path.parent / KEPT / path.name)
    if not is_inside(copy, path.parent):
        raise refusal("not-in-folder", name=KEPT)
    with replacing(copy) as file:
        file.write(read_bytes(path, _LARGEST_KEPT))
    return copy


def check_figures(document: Document, within: Path | None) -> None:
    """Records and corrections can come from the browser, so their figures must be inside.

    Only its author can make a job read records from outside. Its figures may then lie among those.
    """
    if within is None:
        return
    job = document.job
    records = (each for part in job.parts for each in part.inputs if isinstance(each, Path))
    with suppress(ValueError):  # on different drives
        within = Path(commonpath([within.resolve(), *(p.resolve() for p in records if job.path)]))
    named = {job.path, job.corrections, *(path for part in document.parts for path in part.files)}
    if outside := [p for p in document.files if p not in named and not is_inside(p, within)]:
        raise SakuinError(*(problem("not-in-folder", name=path.name) for path in outside))
