"""Signs, in type and in wording, that a mention is where its subject is treated."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from sakuin.book.text import Span, Text
from sakuin.style.folders import table

_LARGER, _SMALLER = 1.08, 0.93  # than the body
_LONGEST_HEADING = 60
_CUES = tuple("と」』”（(")
_NUMBERING = re.compile(r"[\d\s.]")


def signs_at(text: Text, span: Span) -> set[str]:
    """Their names are those in styles/tables/book-ranking.yaml."""
    start, stop = span
    paragraph = text.paragraph_at(start, 200)
    before = text.printed[max(start - 8, paragraph.start) : start]
    after = text.printed[stop : min(stop + 60, paragraph.stop)]
    around = f"{before}\n{after}"
    signs = {name for name, pattern in _wordings().items() if pattern.search(around)}
    if start - paragraph.start <= 2:
        signs.add("opens_paragraph")
    signs.update(_signs_of_type(text, span, paragraph))
    return signs


def may_stand_out(text: Text, span: Span) -> bool:
    """A quick first look, for a page with many mentions."""
    if text.printed.startswith(_CUES, span.stop):
        return True
    own, body = text.type_at(span.start), text.body_at(span.start)
    return own.weight > body.weight or own.size > _LARGER * body.size or own.coloured


def _signs_of_type(text: Text, span: Span, paragraph: Span) -> Iterator[str]:
    start, stop = span
    size = text.type_at(start).size / text.body_at(start).size
    if _is_heading(text, paragraph, start, size):
        yield "heading"
        if 2 * (stop - start) >= len(_NUMBERING.sub("", text.printed[slice(*paragraph)])):
            yield "whole_heading"
    elif is_emphasised(text, start) and is_emphasised(text, stop - 1):
        outside = (n for n in (start - 2, stop + 1) if paragraph.start <= n < paragraph.stop)
        yield "emphasised" if any(is_emphasised(text, n) for n in outside) else "set_off"
    elif size < _SMALLER:
        yield "small"


def is_emphasised(text: Text, place: int) -> bool:
    own, body = text.type_at(place), text.body_at(place)
    return own.weight > body.weight or (own.coloured and not body.coloured)


def _is_heading(text: Text, paragraph: Span, place: int, size: float) -> bool:
    start, stop = paragraph
    if stop - start > _LONGEST_HEADING or text.printed[stop - 1] in "。．":
        return False
    places = place, (start + stop) // 2, stop - 1
    heavy = all(text.type_at(n).weight > text.body_at(n).weight for n in places)
    return size > _LARGER or (heavy and size >= _SMALLER)


@cache
def _wordings() -> dict[str, re.Pattern[str]]:
    return {name: re.compile(pattern) for name, pattern in table("book-ranking")["wording"].items()}
