"""Records: what readers yield and kinds compile."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, Protocol


class Located(Protocol):
    """Anything that can say where it came from."""

    @property
    def file(self) -> str: ...
    @property
    def line(self) -> int: ...


class Source(NamedTuple):
    """A place in a file. Line 0 stands for the file as a whole."""

    file: str
    line: int = 0


class Upload(NamedTuple):
    """An input that is already in memory: standard input, or a file sent over HTTP."""

    name: str
    data: bytes


@dataclass(slots=True)
class Record:
    """One row, bibliography item or paragraph.

    `fields` holds each recognised column under its standard name (`term`, `reading`, `page`…) and
    every column under its own header too, for templates and selection. Values are trimmed, and an
    empty one may be absent. With `markup`, the values are Sakuin markup, not plain text.
    """

    fields: dict[str, str]
    file: str = ""
    line: int = 0
    markup: bool = False


def sources_of(records: Iterable[Located]) -> list[str]:
    """Each as `terms.csv:7`. The folder is left out: it is no part of a proof."""
    return list(dict.fromkeys(f"{base_name(record.file)}:{record.line}" for record in records))


def base_name(file: str) -> str:
    return file.rpartition("/")[2].rpartition("\\")[2]
