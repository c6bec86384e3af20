"""Noticing that an older copy of the corrections file was saved over a newer one.

A text editor that has the file open knows nothing of the corrections that the review page adds
meanwhile. So each of our saves is numbered in a comment, and a journal beside the file says which
save added which correction. One that is missing from a copy with a lower number was lost. One that
is missing from any other copy was deleted on purpose.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from sakuin.model.diagnostics import SakuinError
from sakuin.proof.corrections.correction import Correction, new_correction
from sakuin.system.files import read_bytes, replacing

_COMMENT = "# Sakuin save {}. Keep this line: it shows when an older copy overwrites the file."
_NUMBERED = re.compile(r"^# Sakuin save (\d{1,9})\b", re.MULTILINE)
_LARGEST = 64 << 20


class _Added(BaseModel):
    save: int
    keys: dict[str, Any]
    lost: bool = False  # found missing before a later save


class _Stored(BaseModel):
    version: Literal[1] = 1
    last_save: int = 0
    added: list[_Added] = []


class Journal:
    """Of a corrections file, which has the `text` and the corrections that are `listed`."""

    def __init__(self, file: Path, text: str, listed: Sequence[Correction]) -> None:
        self.path = file.with_name(f".{file.name}.journal")
        self._stored = _Stored()
        if file.exists() and self.path.exists():  # to delete the file is to start afresh
            with suppress(SakuinError, ValidationError):  # it is only a safeguard
                self._stored = _Stored.model_validate_json(read_bytes(self.path, _LARGEST))
        self._save = int(found[1]) if (found := _NUMBERED.search(text)) else 0
        for each in self._stored.added:
            if each.lost or each.save > self._save:
                each.lost = new_correction(each.keys) not in listed

    @property
    def lost(self) -> list[Correction]:
        return [new_correction(each.keys) for each in self._stored.added if each.lost]

    def forget_lost(self) -> None:
        self._stored.added = [each for each in self._stored.added if not each.lost]

    def enter(self, added: Sequence[Correction], removed: Sequence[Correction]) -> None:
        """The next save. Only dated corrections are entered: those made on the review page."""
        stored = self._stored
        stored.last_save = max(stored.last_save, self._save) + 1
        changed = [each.as_keys() for each in (*added, *removed)]
        stored.added = [each for each in stored.added if each.keys not in changed]
        stored.added += [_Added(save=stored.last_save, keys=c.as_keys()) for c in added if c.date]

    def numbered(self, lines: list[str]) -> list[str]:
        if not (self._save or self._stored.added):
            return lines
        others = [line for line in lines if not _NUMBERED.match(line)]
        return [_COMMENT.format(self._stored.last_save), *others]

    def write(self) -> None:
        if self._stored.added or self.path.exists():
            with replacing(self.path) as file:
                file.write(self._stored.model_dump_json().encode())
