"""The shape of a manuscript: which lines are group headings, turnovers and sub-entries."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from sakuin.model.patterns import regex
from sakuin.read.manuscript.typed import Typed


class Paragraph(NamedTuple):
    """A line of a manuscript. Spaces and tabs that start `text` add to its indent."""

    line: int
    text: str
    indent: float = 0  # in any unit: only which lines are deeper matters
    level: int | None = None  # from 0, where a paragraph style says so


@dataclass(slots=True)
class Line:
    number: int
    typed: Typed  # without its indent and its bullet
    indent: float
    level: int | None
    dashes: int = 0  # how many levels its opening dashes or bullet stand for

    @property
    def text(self) -> str:
        return self.typed.text


_WIDTHS = {"\t": 4, "　": 2}
_DASH = r"(?:[―—─━⸺]{1,2}+|ーー|ー(?=[ぁ-ゖ])|[-－]{1,2}+(?![ -~])|--(?=\s)|〃(?=\s*[^\s\d]))"
_DASHES = regex(rf"(?:{_DASH}\s*+)++(?=\S)")
_ENDS_IN_DASH = regex(r"[^\s―—─]+(?:――|——|──)(?:\s|$)")
_BULLET = regex(r"(?:[-*+–]\s++|[・•●○◦└├]\s*+)(?=[^\s\d])")
_INITIAL = r"(?:[ぁ-んァ-ンA-Za-zＡ-Ｚａ-ｚ]|[0０])"
_NAMED = (
    "記号|数字|欧文|和文|英字|英数字?|その他|アルファベット|ギリシ[アャ]文字"
    "|(?i:symbols|numbers|numerals)"
)
_LABEL = (
    rf"(?:{_INITIAL}(?:\s?[~～〜・,、\-–]\s?(?:{_INITIAL}|[9９])){{0,4}}\s?(?:行|の部)?"
    rf"|(?:{_NAMED})(?:[・/／](?:{_NAMED})){{0,2}}|\w{{1,3}}[画畫])"
)
_ORNAMENT = r"[\s■□◆◇●○◎▼▶★☆【】［］\[\]〔〕〈〉《》＜＞<>（）()―—─\-=＝*＊]"
_BARE_GROUP = regex(_LABEL)
_GROUP = regex(rf"#{{1,6}} [^\t]+|{_ORNAMENT}{{1,12}}{_LABEL}{_ORNAMENT}{{0,12}}|{_INITIAL}\s?行")
_NUMBERED = regex(r"(\d{1,5})(?:[.．)）]\s*+|\s++)(?=\S)")
_TITLE = regex(
    r"[^\d\t→]{0,20}(?:索\s*引|さくいん|(?i:\bindex))\W{0,3}"
    r"|(?:見出し語?|索引語|用語|項目|語句)\s[^\d]{0,20}(?:ページ|頁)"
)
_RULE = regex(r"[-=―─＝*_]{3,}|```\w*")


def lines_of(paragraphs: Iterable[Paragraph], *, markup: bool) -> list[Line]:
    lines = []
    for number, given, indent, level in paragraphs:
        typed = Typed(given, markup)
        text = typed.text.lstrip()
        margin = typed.text[: len(typed.text) - len(text)]
        if text and (level is not None or not _RULE.fullmatch(text.rstrip())):
            indent += sum(_WIDTHS.get(space, 1) for space in margin)
            inner = typed.part(len(margin), len(margin) + len(text.rstrip()))
            lines.append(Line(number, inner, indent, level))
    return lines


def take_marks(lines: Sequence[Line]) -> None:
    """Count the dashes that stand for parents, and drop bullets, numbering and spaced dashes."""
    numbers = [_NUMBERED.match(line.text) for line in lines]
    counts = [int(number[1]) if number else 0 for number in numbers]
    is_numbered = len(lines) > 2 and counts == list(range(1, len(lines) + 1))
    bullets = numbers if is_numbered else [_BULLET.match(line.text) for line in lines]
    is_list = bool(bullets and bullets[0])  # then every entry has one
    for line, bullet in zip(lines, bullets, strict=True):
        if line.level is not None:
            continue
        cut = 0
        if bullet:
            line.dashes, cut = int(not is_list), bullet.end()
        elif (dashes := _DASHES.match(line.text)) and not line.text[dashes.end()].isdecimal():
            marks = list(re.finditer(_DASH, line.text[: dashes.end() + 1]))
            line.dashes = len(marks)
            cut = dashes.end() if dashes[0][-1].isspace() else marks[-1].start()
        elif _ENDS_IN_DASH.match(line.text):
            line.dashes = 1
        line.typed = line.typed.part(cut, len(line.text))


def levels_of(lines: Sequence[Line]) -> Iterator[int]:
    """A line is below the nearest one above it that is indented less."""
    indents: list[float] = []
    level = -1
    for line in lines:
        while indents and indents[-1] >= line.indent:
            indents.pop()
        wanted = max(len(indents), line.dashes) if line.level is None else line.level
        indents.append(line.indent)
        yield (level := min(wanted, level + 1))


def barely_indented(lines: Sequence[Line]) -> list[Line]:
    """Those with one narrow space before them, where the file's indents are wider."""
    steps = [line.indent for above, line in pairwise(lines) if line.indent and not above.indent]
    narrow = [line for line in lines if line.indent == 1 and line.level is None and not line.dashes]
    return narrow if 2 * steps.count(1) < len(steps) else []


def headings_among(lines: Sequence[Line]) -> set[int]:
    """The places of the title and the group headings. A line that is given a level is an entry."""
    styled = {n for n, line in enumerate(lines) if line.level is not None}
    return _headings_by_shape(lines) - styled


def _headings_by_shape(lines: Sequence[Line]) -> set[int]:
    """A bare C or 記号 with deeper lines under it is an entry, unless all main lines are such."""
    found = {place for place, line in enumerate(lines) if _GROUP.fullmatch(line.text)}
    margin = min((line.indent for n, line in enumerate(lines) if n not in found), default=0)
    found |= {n for n, line in enumerate(lines[:3]) if _TITLE.fullmatch(line.text)}
    bare = {n for n, line in enumerate(lines) if _BARE_GROUP.fullmatch(line.text)} - found
    outer = {n for n, line in enumerate(lines) if line.indent <= margin} - found
    parents = {n for n in bare | found if n + 1 < len(lines) and _is_deeper(lines[n + 1], lines[n])}
    if outer <= bare and len(outer) > 1:
        return found | outer
    is_entry = {
        n for n in found & parents if _TITLE.fullmatch(lines[n].text) and n + 1 not in found
    }
    return (found - is_entry) | {n for n in bare - parents if n in outer or lines[n].indent > 8}


def _is_deeper(line: Line, above: Line) -> bool:
    if line.level is not None and above.level is not None:
        return line.level > above.level
    return line.indent > above.indent or bool(_DASHES.match(line.text))
