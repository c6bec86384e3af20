"""The see and see-also references that end a line of a manuscript, or fill a cell."""

from __future__ import annotations

import re
from typing import NamedTuple

from sakuin.style.keys.headings import References

_SEE = ("→", "⟶", "➡", "☞", "->")
_SEE_ALSO = ("→→", "⇒", "⇨", "⟹", "=>", "cf.")
_SEE_AFTER = ("を見よ", "をみよ", "を参照")
_SEE_ALSO_AFTER = ("をも見よ", "をもみよ", "も見よ", "もみよ", "をも参照", "も参照")
# In the middle of a phrase, `see` is only a word.
_IN_ENGLISH = (
    r"(?:^|(?<=[.,;:(\d\t　])|(?<=[.,;:\d ] ))[Ss]ee(?: also| under)?:? |(?<= )See(?: also)? "
)
_AROUND = " \t\xa0　.,;:，、；。"
_OPENING, _CLOSING = "(（", ")）"


class Reference(NamedTuple):
    field: str  # see or see_also
    start: int  # of its targets in the line
    stop: int


class ReferenceWords:
    """The usual signs and words, and those of the style, so that what it prints reads back."""

    def __init__(self, style: References) -> None:
        self._before = dict.fromkeys(_SEE, "see") | dict.fromkeys(_SEE_ALSO, "see_also")
        self._after = dict.fromkeys(_SEE_AFTER, "see") | dict.fromkeys(_SEE_ALSO_AFTER, "see_also")
        for field, wording in (("see", style.see), ("see_also", style.see_also)):
            before, _, after = map(str.strip, wording.partition("{target}"))
            self._before |= {before.strip(_OPENING): field} if before.strip(_OPENING) else {}
            self._after |= {after.strip(_CLOSING): field} if after.strip(_CLOSING) else {}
        self._opening = re.compile(f"{_any_of(self._before)}|{_IN_ENGLISH}")
        self._closing = re.compile(f"({_any_of(self._after)})[。.]?(?=[)）]?(?:\\s|$))")

    def cut(self, text: str, start: int = 0) -> tuple[int, list[Reference]]:
        """Where the references in `text[start:]` begin, and their targets."""
        marks = list(self._opening.finditer(text, start))
        if not marks:
            return self._cut_by_ending(text, start)
        references = []
        stops = [*(mark.start() for mark in marks[1:]), len(text)]
        for mark, stop in zip(marks, stops, strict=True):
            field = self._before.get(mark[0], "see_also" if "also" in mark[0] else "see")
            if text[: mark.start()].endswith(tuple(_OPENING)) and text[stop - 1] in _CLOSING:
                stop -= 1
            if ending := self._closing.search(text, mark.end(), stop):
                stop = ending.start()
                field = "see_also" if self._after[ending[1]] == "see_also" else field
            references.append(Reference(field, *_trimmed(text, mark.end(), stop)))
        if not all(each.start < each.stop for each in references):
            return len(text), []
        before = text[: marks[0].start()].rstrip(_OPENING)
        if marks[0][0][0] in "Ss" and not re.search(r"\b[A-Z]\.\s*$", before):
            before = before.rstrip().removesuffix(".")
        return len(before.rstrip(_AROUND.replace(".", ""))), references

    def _cut_by_ending(self, text: str, start: int) -> tuple[int, list[Reference]]:
        """組版を見よ has no opening sign, so it starts after the pages, or the widest gap."""
        references: list[Reference] = []
        begin = len(text)
        for ending in self._closing.finditer(text, start):
            gaps = (r"[\d*][\s。.;；(（]+", r"\t|　|  |[(（]", " ")
            found = (list(re.finditer(gap, text[start : ending.start()])) for gap in gaps)
            last = next(filter(None, found), None)
            first = start if references else start + last[-1].end() if last else start or -1
            if first < 0 or first >= ending.start():
                break
            field = self._after[ending[1]]
            references.append(Reference(field, *_trimmed(text, first, ending.start())))
            begin, start = min(begin, first), ending.end()
        if not references or text[start:].strip(_AROUND + _CLOSING):
            return len(text), []
        return len(text[:begin].rstrip(_AROUND + _OPENING)), references


def _any_of(words: dict[str, str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True)))


def _trimmed(text: str, start: int, stop: int) -> tuple[int, int]:
    inner = text[start:stop]
    start, stop = stop - len(inner.lstrip()), start + len(inner.rstrip(" \t　;；。、，"))
    return start, stop
