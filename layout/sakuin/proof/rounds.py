"""Frozen rounds and sign-offs (校了), kept in a folder beside the job file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Literal

from pydantic import AwareDatetime, BaseModel, ValidationError
from pydantic_core import from_json

from sakuin.model.diagnostics import Diagnostic, SakuinError, problem
from sakuin.model.records import Source
from sakuin.proof.corrections import locked
from sakuin.style.validate import mapping_of
from sakuin.style.yamlfile import Parsed
from sakuin.system.files import read_bytes, replacing

Fingerprints = dict[str, str]
"""By a page's key, which is the number of its part and its folio: 1/23."""

SignOff = Literal["signed", "lapsed"]

_LARGEST = 64 << 20
_FIRST_RELEASE = "0.1.0"  # its files do not say which version made them


@cache
def running_version() -> str:
    from importlib.metadata import version

    return version("sakuin")


class Round(BaseModel):
    number: int
    date: AwareDatetime
    pages: Fingerprints
    sakuin: str = _FIRST_RELEASE  # the version that set them


class Register(BaseModel):
    version: Literal[1] = 1
    rounds: list[Round] = []
    signed: Fingerprints = {}  # as each page was when it was signed off
    signed_with: dict[str, str] = {}  # the version of Sakuin that had set it

    def sign(self, pages: Fingerprints) -> None:
        self.signed |= pages
        self.signed_with |= dict.fromkeys(pages, running_version())

    def withdraw(self, keys: Iterable[str]) -> None:
        for key in keys:
            self.signed.pop(key, None)
            self.signed_with.pop(key, None)

    def freeze(self, pages: Fingerprints) -> None:
        date = datetime.now(UTC).replace(microsecond=0)
        number = len(self.rounds) + 1
        self.rounds.append(Round(number=number, date=date, pages=pages, sakuin=running_version()))

    def sign_off(self, key: str, fingerprint: str) -> SignOff | None:
        """A sign-off lapses while its page is not as it was. It is never dropped."""
        if key not in self.signed:
            return None
        return "signed" if self.signed[key] == fingerprint else "lapsed"

    def why_lapsed(self, key: str) -> Diagnostic:
        then, now = self.signed_with.get(key, _FIRST_RELEASE), running_version()
        if then == now:
            return problem("lapsed-by-change")
        return problem("lapsed-by-version", then=then, now=now)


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
