"""Signs, in type and in wording, that a mention is where its subject is treated."""

from __future__ import annotations

import re
from functools import cache

from sakuin.book.pages import Type
from sakuin.book.text import Span, Text
from sakuin.style.folders import table

_LARGER, _SMALLER = 1.08, 0.93  # than the body
_LONGEST_HEADING = 60
_OPENING, _CLOSING = '「『“〈《‘"', '」』”〉》’"'


def signs_at(text: Text, span: Span) -> set[str]:
    """Their names are those in styles/tables/book-ranking.yaml."""
    printed, (start, stop) = text.printed, span
    own = text.type_at(start)
    signs = set()
    paragraph = text.paragraph_at(start, 200)
    if _is_heading(text, paragraph, own):
        signs.add("heading")
        if 2 * (stop - start) >= len(re.sub(r"[\d\s.]", "", printed[slice(*paragraph)])):
            signs.add("whole_heading")
    elif is_emphasised(own, text.body) and is_emphasised(text.type_at(stop - 1), text.body):
        around = [text.type_at(n) for n in (max(start - 2, 0), min(stop + 1, len(printed) - 1))]
        edges = sum(not is_emphasised(each, text.body) for each in around)
        edges += (start == paragraph.start) + (stop == paragraph.stop)
        signs.add("set_off" if edges > 1 else "emphasised")
    elif own.size < _SMALLER * text.body.size:
        signs.add("small")
    before, after = printed[max(start - 12, 0) : start], printed[stop : stop + 40]
    if before[-1:] in tuple(_OPENING) and after[:1] in tuple(_CLOSING):
        signs.add("quoted")
    signs.update(name for name, pattern in _wordings().items() if pattern.match(after))
    if start - paragraph.start <= 2:
        signs.add("opens_paragraph")
    return signs


def is_emphasised(type: Type, body: Type) -> bool:
    return type.weight > body.weight or (type.coloured and not body.coloured)


def _is_heading(text: Text, paragraph: Span, own: Type) -> bool:
    if paragraph.stop - paragraph.start > _LONGEST_HEADING:
        return False
    if own.size > _LARGER * text.body.size:
        return True
    ends = (paragraph.start + paragraph.stop) // 2, paragraph.stop - 1
    is_sentence = text.printed[paragraph.stop - 1] in "。．"
    heavy = all(each.weight > text.body.weight for each in (own, *map(text.type_at, ends)))
    return heavy and not is_sentence and own.size >= _SMALLER * text.body.size


@cache
def _wordings() -> dict[str, re.Pattern[str]]:
    return {name: re.compile(pattern) for name, pattern in table("book-ranking")["wording"].items()}
