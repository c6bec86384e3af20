"""Finding and decoding the files of a TeX project."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from sakuin.model.diagnostics import Report
from sakuin.read.decoding import decode
from sakuin.read.limits import MAX_FILE
from sakuin.system.files import read_bytes

_KPSEWHICH_SECONDS = 20


def find(name: str, suffix: str, variable: str = "") -> Path | None:
    """The file, whose `suffix` may be left out. `variable` names its search path."""
    names = [name] if name.endswith(suffix) else [name + suffix, name]
    return next((path for path in _candidates(names, variable) if _is_readable(path)), None)


def _is_readable(path: Path) -> bool:
    with suppress(OSError, ValueError):
        return path.exists() and not path.is_dir()
    return False


def _candidates(names: list[str], variable: str) -> Iterator[Path]:
    yield from map(Path, names if variable else reversed(names))
    if not variable:
        return
    for folder in filter(None, os.environ.get(variable, "").split(os.pathsep)):
        root = Path(folder)
        below = sorted(root.glob("**/")) if folder.endswith("//") else [root]
        yield from (each / name for each in below for name in names)
    # Dictionaries are kept with the styles, in the TeX installation's makeindex folders.
    yield from map(Path, _kpsewhich("-format=ist", "--", *names))


def _kpsewhich(*arguments: str) -> list[str]:
    import subprocess

    if program := shutil.which("kpsewhich"):
        with suppress(OSError, ValueError, subprocess.TimeoutExpired):
            done = subprocess.run(
                [program, *arguments], stdin=subprocess.DEVNULL, capture_output=True,
                timeout=_KPSEWHICH_SECONDS, check=False,
            )  # fmt: skip
            return os.fsdecode(done.stdout).splitlines()
    return []


def read_text(path: Path, encoding: str, report: Report) -> str:
    return text_of(read_bytes(path, MAX_FILE), str(path), encoding, report)


def text_of(data: bytes, name: str, encoding: str, report: Report) -> str:
    """A flag's encoding only settles a doubt: styles often outlive a change of encoding."""
    is_likely = not _fits(data, "utf-8") and _fits(data, encoding)
    text = decode(data, name, encoding if is_likely else "auto", report)
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _fits(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True
