"""What a reader is, and what it is given."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from sakuin.model.diagnostics import Report
from sakuin.model.records import Record, Source
from sakuin.read.decoding import decode
from sakuin.read.tidy import tidy_text
from sakuin.style.schema import Style


@dataclass(frozen=True)
class InputFile:
    """One input, with the job that it is read for."""

    name: str
    data: bytes
    style: Style
    report: Report
    kind: str

    @cached_property
    def text(self) -> str:
        """Decoded, with \\n for every line end and separate dakuten and accents composed."""
        return tidy_text(decode(self.data, self.name, self.style.input.encoding, self.report))

    @property
    def markup(self) -> bool:
        """Whether what the user typed is Sakuin markup."""
        chosen = self.style.input.markup
        return self.kind == "text" if chosen is None else chosen

    def at(self, line: int = 0) -> Source:
        return Source(self.name, line)


@dataclass(frozen=True, slots=True)
class Reader:
    """A format of records: the object of a `sakuin.readers` entry point.

    `read` adds problems to the file's report, or raises SakuinError. A file whose name ends in one
    of `suffixes` (lower case, with the dot) is given to it without `--from`. `finish` gets the
    records of all the job's files in this format, for records that refer to each other.
    """

    read: Callable[[InputFile], Iterable[Record]]
    suffixes: tuple[str, ...] = ()
    finish: Callable[[list[Record], InputFile], Iterable[Record]] | None = None
