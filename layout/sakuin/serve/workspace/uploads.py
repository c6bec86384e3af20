"""Files that the browser sends. They wait in a temporary folder until a job takes them."""

from __future__ import annotations

import os
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from sakuin.serve.folder import safe_name
from sakuin.serve.refusal import refusal
from sakuin.system.files import read_bytes, replacing

Purpose = Literal["records", "book", "asset"]

# Never YAML, nor a name without a suffix: an upload must not become a job, a style or a Makefile.
SUFFIXES: dict[Purpose, tuple[str, ...]] = {
    "records": (".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".md", ".docx", ".json", ".jsonl",
                ".bib", ".ris", ".idx"),
    "book": (".pdf",),
    "asset": (".icc", ".icm", ".otf", ".ttf", ".ttc", ".dic", ".dict"),
}  # fmt: skip

_PREFIX = "upload:"
_MOST_WAITING = 16
_LARGEST = 1 << 31


def purpose_of(path: Path) -> Purpose | None:
    return next((each for each, ends in SUFFIXES.items() if path.suffix.lower() in ends), None)


def copy(source: Path, target: Path) -> None:
    with replacing(target) as file:
        file.write(read_bytes(source, _LARGEST))


class Uploads:
    def __init__(self) -> None:
        self._folder: TemporaryDirectory[str] | None = None
        self._waiting: dict[str, Path] = {}

    def add(self, name: str, data: bytes) -> str:
        """Returns what the browser is to call the file."""
        name = safe_name(name)
        if not purpose_of(Path(name)):
            raise refusal("upload-type", name=name)
        self._folder = self._folder or TemporaryDirectory(prefix="sakuin-")
        token = os.urandom(8).hex()
        path = Path(self._folder.name, token, name)
        with replacing(path) as file:
            file.write(data)
        self._waiting[key := f"{_PREFIX}{token}/{name}"] = path
        if len(self._waiting) > _MOST_WAITING:
            shutil.rmtree(self._waiting.pop(next(iter(self._waiting))).parent, ignore_errors=True)
        return key

    def get(self, name: str) -> Path | None:
        """None if `name` is not an upload's."""
        if name.startswith(_PREFIX) and name not in self._waiting:
            raise refusal("upload-gone", name=name.rpartition("/")[2][:100])
        return self._waiting.get(name)

    def close(self) -> None:
        if self._folder:
            self._folder.cleanup()
