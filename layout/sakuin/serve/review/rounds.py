"""Frozen rounds and sign-offs (校了), kept in a folder beside the job file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from pydantic import AwareDatetime, BaseModel, ValidationError
from pydantic_core import from_json

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.proof.corrections import locked
from sakuin.style.validate import mapping_of
from sakuin.style.yamlfile import Parsed
from sakuin.system.files import read_bytes, replacing

Fingerprints = dict[str, str]
"""By a page's key, which is the number of its part and its folio: 1/23."""

_LARGEST = 64 << 20


class Round(BaseModel):
    number: int
    date: AwareDatetime
    pages: Fingerprints


class Register(BaseModel):
    version: Literal[1] = 1
    rounds: list[Round] = []
    signed: Fingerprints = {}  # as each page was when it was signed off


class Rounds:
    def __init__(self, job: Path) -> None:
        self.path = job.with_name(f"{job.stem}-rounds") / "rounds.json"

    def pdf(self, number: int) -> Path:
        return self.path.with_name(f"round-{number}.pdf")

    def read(self) -> Register:
        if not self.path.exists():
            return Register()
        try:
            keys = from_json(read_bytes(self.path, _LARGEST))
            return Register.model_validate(mapping_of(Parsed(keys, str(self.path))))
        except ValueError as error:
            reason = error.errors()[0]["msg"] if isinstance(error, ValidationError) else error
            at = Source(str(self.path))
            raise SakuinError(problem("rounds-unreadable", at, reason=reason)) from error

    def settings(self) -> dict[str, int]:
        """The round for the slug. Until one is frozen, the style says which it is."""
        frozen = self.read().rounds
        return {"proof.round": len(frozen) + 1} if frozen else {}

    @contextmanager
    def changing(self) -> Iterator[Register]:
        """What is done to the register is on the disk afterwards, or none of it is."""
        with locked(self.path):
            yield (register := self.read())
            with replacing(self.path) as file:
                file.write(register.model_dump_json(indent=1).encode())
