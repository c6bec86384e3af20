"""Text with raised, lowered, italic or bold runs, and the markup that stands for it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from sakuin.model.markup import escape

_TAGS = ("sup", "sub", "i", "b")  # from the innermost
_ITEM = re.compile(r"[^\s,，、;；|](?:[^\n,，、;；|]*[^\s,，、;；|])?")
_LINE = re.compile(r"\S(?:.*\S)?")


class Run(NamedTuple):
    text: str
    tags: frozenset[str] = frozenset()  # of the markup, and `strike`


class StyledText(str):
    """A cell's plain text, with what else is known of it."""

    runs: Sequence[Run] = ()
    furigana = ""  # the reading that Excel kept when it was typed
    by_cell = False  # the type is the whole cell's, and may be only the look of its row or column

    @classmethod
    def of(cls, runs: Sequence[Run]) -> StyledText:
        made = cls("".join(run.text for run in runs))
        if any(run.tags and run.text.strip() for run in runs):
            alike = groupby((run for run in runs if run.text), attrgetter("tags"))
            made.runs = [Run("".join(run.text for run in each), tags) for tags, each in alike]
        return made


def markup_of(runs: Sequence[Run], *, is_list: bool = False) -> str:
    """No tag spans a line break, or what divides the items of a list: cells are split there."""
    parts: list[str] = []
    for text, tags in runs:
        opening = "".join(f"<{tag}>" for tag in reversed(_TAGS) if tag in tags)
        closing = "".join(f"</{tag}>" for tag in _TAGS if tag in tags)
        position = 0
        for found in (_ITEM if is_list else _LINE).finditer(text):
            parts += text[position : found.start()], opening, escape(found[0]), closing
            position = found.end()
        parts.append(text[position:])
    return "".join(parts)
