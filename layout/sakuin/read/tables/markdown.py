"""The pipe tables of a Markdown file. The text around them is left out."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.read.lines import Row, lines_of
from sakuin.read.reader import InputFile, Reader
from sakuin.read.runs import Run, StyledText
from sakuin.read.tables.rows import split_header
from sakuin.read.tables.styled import records_of_styled

SUFFIXES = (".md", ".markdown")

_RULE = regex(r"(?m)^(?=[^\n]*\|) {0,8}+\|?(?: *+:?-++:? *+(?:\||$))++ *+$")
_EDGE = regex(r"(?<!\\)\|")
_INLINE = regex(
    r"\\(?P<escaped>[!-/:-@\[-`{-~])"
    r"|(?P<ticks>`{1,3}+)(?P<code>.{1,500}?)(?P=ticks)"
    r"|\[(?P<link>[^\[\]]{1,500})\]\([^()\s]*[/.#][^()]*\)"
    r"|(?:(?<![\d*])(?P<stars>\*{1,3}+)|(?<!\w)(?P<bars>_{1,3}+))(?P<stressed>\S(?:.{0,500}?[^\s\\])??)"
    r"(?:(?P=stars)(?!\d)|(?P=bars)(?!\w))"
    r"|<(?P<tag>sup|sub|b|i|strong|em)>(?P<inner>.{0,500}?)</(?P=tag)>"
    r"|~~(?P<struck>.{1,500}?)~~"
    r"|(?P<break><br ?/?>)"
    r"|(?P<entity>&#?\w{1,10};)"
)
_TAGS = {"strong": "b", "em": "i"}
_STRESS = {1: {"i"}, 2: {"b"}, 3: {"b", "i"}}


def read(file: InputFile) -> Sequence[Record]:
    """Tables with the same headers are one table, as when each letter has its own."""
    alike: dict[tuple[str, ...], list[Row]] = {}
    for rows in tables_of(file):
        known = alike.setdefault(tuple(rows[0][1]), rows[:1])
        known += rows[1:]
    if not alike:
        raise SakuinError(problem("markdown-no-table", file.at()))
    records: list[Record] = []
    for rows in alike.values():
        header, body = split_header(file, rows)
        try:
            records += records_of_styled(file, header, list(body)) if header else ()
        except SakuinError:
            if len(alike) == 1:
                raise
            file.report.add("table-skipped", file.at(rows[0][0]))
    return records


def tables_of(file: InputFile) -> Iterator[list[Row]]:
    lines = list(lines_of(file, file.text))
    number, fenced = 0, False
    while number < len(lines):
        fenced ^= lines[number].lstrip().startswith(("```", "~~~"))
        if number and not fenced and _RULE.fullmatch(lines[number]):
            rows: list[Row] = [(number, _cells(lines[number - 1]))]
            while (number := number + 1) < len(lines) and _continues(lines, number):
                rows.append((number + 1, _cells(lines[number])))
            yield rows
        else:
            number += 1


def _continues(lines: list[str], number: int) -> bool:
    """A blank line ends a table, unless rows with no header of their own follow it."""
    if lines[number].strip():
        return not lines[number].startswith(("#", "```"))
    after = [*lines[number + 1 : number + 3], "", ""]
    return after[0].lstrip().startswith("|") and not _RULE.fullmatch(after[1])


def _cells(line: str) -> list[str]:
    cells = _EDGE.split(line.strip().removeprefix("|"))
    return [with_inline_marks(cell.strip().replace("\\|", "|")) for cell in cells]


def with_inline_marks(text: str) -> str:
    """`text` without Markdown's marks, and with the type that they ask for."""
    return StyledText.of(list(_runs(text, frozenset()))) if _INLINE.search(text) else text


def _runs(text: str, tags: frozenset[str]) -> Iterator[Run]:
    position = 0
    for found in _INLINE.finditer(text):
        yield Run(text[position : found.start()], tags)
        yield from _marked(found, tags)
        position = found.end()
    yield Run(text[position:], tags)


def _marked(found: re.Match[str], tags: frozenset[str]) -> Iterator[Run]:
    if found["stressed"]:
        return _runs(found["stressed"], tags | _STRESS[len(found["stars"] or found["bars"])])
    if found["tag"]:
        return _runs(found["inner"], tags | {_TAGS.get(found["tag"], found["tag"])})
    if found["link"] or found["struck"]:
        return _runs(
            found["link"] or found["struck"], tags | {"strike"} if found["struck"] else tags
        )
    literal = found["escaped"] or found["code"] or html.unescape(found["entity"] or "\n")
    return iter([Run(literal, tags)])


reader = Reader(read)
