"""The lines of a file, within the limit of length."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.read.limits import MAX_FIELD
from sakuin.read.reader import InputFile

Row = tuple[int, Sequence[str]]
"""A line number and the cells that start on it."""

_BLOCK = 1 << 14  # characters split at a time, so that all the lines never exist at once


def numbered_lines(file: InputFile, limit: int = MAX_FIELD) -> Iterator[tuple[int, str]]:
    return enumerate(lines_of(file, file.text, limit), 1)


def lines_of(file: InputFile, text: str, limit: int = MAX_FIELD) -> Iterator[str]:
    return chain.from_iterable(block.split("\n") for block in blocks_of(file, text, limit))


def blocks_of(file: InputFile, text: str, limit: int = MAX_FIELD, start: int = 0) -> Iterator[str]:
    """`text[start:]` some lines at a time, without the line break between two blocks."""
    while start < len(text):
        end = text.find("\n", start + _BLOCK)
        end = len(text) if end < 0 else end
        last = max(text.rfind("\n", start, end) + 1, start)  # only this line can be long
        if end - last > limit:
            at = file.at(text.count("\n", 0, last) + 1)
            raise SakuinError(problem("field-too-long", at, limit=limit))
        yield text[start:end]
        start = end + 1
