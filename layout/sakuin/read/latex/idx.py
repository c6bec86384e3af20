"""makeindex's .idx files, as LaTeX writes them."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import cast

from sakuin.locators import parse_folio
from sakuin.model.diagnostics import Report
from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.latex.folios import COMPOSITOR, Folios, untyped
from sakuin.read.latex.idx_headings import Path, given_keys, identities, paths_of
from sakuin.read.latex.idx_syntax import Fault, IndexEntry, parse_idx
from sakuin.read.latex.marks import Mark, Span, paired
from sakuin.read.latex.tex import from_tex, plain_of, simplified
from sakuin.read.lines import lines_of
from sakuin.read.reader import InputFile, Reader

_LEVELS = (("term", "reading"), ("sub", "sub_reading"), ("sub2", "sub2_reading"))
_HYPERREF = re.compile(r"hyperx?indexformat\s*\{\\(.*)\}")
_REFERENCE = re.compile(r"([A-Za-z]*?(?i:see)[A-Za-z]*)\s*\{(.*)\}")
_BOLD = re.compile(r"(?i)(?:text|hyper|math|idx|index)?(?:bf|bold|gt|main)(?:series|page)?|bb")
_ITALIC = re.compile(r"(?i)(?:text|hyper|math|idx|index)?(?:it|italic|sl|emph)(?:shape|page)?|ii")
_PLAIN = ("", "hyperpage", "textrm", "hyperrm", "textnormal", "relax")
_FAULTS = {
    "no-keyword": "idx-line-skipped", "empty": "idx-line-skipped", "unfinished": "idx-unfinished",
    "no-page": "idx-unfinished",
}  # fmt: skip


@dataclass(slots=True, kw_only=True)
class _Line(Record):
    """An \\indexentry as typed. Its meaning depends on the others in the job."""

    entry: IndexEntry
    source: InputFile


def read(file: InputFile) -> list[Record]:
    records: list[Record] = []
    for entry in parse_idx(lines_of(file, file.text)):
        if not isinstance(entry, Fault):
            records.append(_Line({}, file.name, entry.line, entry=entry, source=file))
        elif not entry.text.startswith("%"):
            code = _FAULTS.get(entry.problem, "idx-malformed")
            file.report.add(code, file.at(entry.line), text=entry.text[:60])
    return records


def finish(records: list[Record], file: InputFile) -> list[Record]:
    """A record for each page, range and reference that `sakuin mendex` finds."""
    lines = cast("list[_Line]", records)
    paths = paths_of([line.entry.levels for line in lines])
    marks = list(_marks(lines))
    headings: dict[Path, list[int]] = defaultdict(list)
    for place, line in enumerate(lines):
        headings[paths[line.entry.levels]].append(place)
    keyed = given_keys(level for path in headings for level in path)
    for path, places in headings.items():
        lines[places[0]].fields = _heading(lines[places[0]], path, keyed)
    apart = identities({path: lines[places[0]] for path, places in headings.items()}, file.report)
    encaps = _Encaps(file.report)
    made: dict[int, Record] = {}
    for path, places in headings.items():
        heading = lines[places[0]].fields | apart.get(path, {})
        place_of = {id(marks[place]): place for place in places}
        for span in _spans([marks[place] for place in places], file.report):
            line = lines[place := place_of[id(span.mark)]]
            fields = heading | encaps.fields(span, line)
            made[place] = simplified(Record(fields, line.file, line.line))
    return [made[place] for place in sorted(made)]


def _marks(lines: Sequence[_Line]) -> Iterator[Mark]:
    """With no .ist to say so, the pages themselves show whether they are numbered as in 3.10."""
    pages = "".join(line.entry.page for line in lines)
    folios = Folios(compositor="." if pages.count(".") > pages.count(COMPOSITOR) else COMPOSITOR)
    for line in lines:
        entry = line.entry
        folio = folios.read(entry.page) or untyped(entry.page)
        yield Mark(folio, entry.encap, entry.range, line.file, line.line)


def _spans(marks: list[Mark], report: Report) -> Iterator[Span]:
    def complain(fault: str, mark: Mark) -> None:
        code = "mendex-range-reopened" if fault == "reopened" else "idx-range-unmatched"
        report.add(code, mark, page=mark.folio.text)

    for span in paired(marks, complain):
        yield from span.asides
        yield span


def _heading(first: _Line, path: Path, keyed: Collection[str]) -> dict[str, str]:
    """A text with no key must not borrow one: `TeX` and `てふ@TeX` list it in two places."""
    file, entry = first.source, first.entry
    texts = [from_tex(level.text, file, entry.line) for level in path]
    keys = [
        _key(file, entry.line, key, text) if key != text or text in keyed else ""
        for key, text in path
    ]
    if len(texts) > len(_LEVELS):
        file.report.add("idx-levels-joined", file.at(entry.line), count=len(texts))
        if any(keys[2:]):
            keys[2] = " ".join(
                k or escape(plain_of(t)) for k, t in zip(keys[2:], texts[2:], strict=True)
            )
        texts[2] = ", ".join(texts[2:])
    fields: dict[str, str] = {}
    for (name, reading), text, key in zip(_LEVELS, texts, keys, strict=False):
        fields |= {name: text, reading: key} if key else {name: text}
    return fields


def _key(file: InputFile, line: int, key: str, text: str) -> str:
    """A key with a stray macro in it would file the entry under the macro's name."""
    if (
        key != text
        and re.match(r"\s*\\[A-Za-z]{2}", key)
        and not re.sub(r"\\[A-Za-z]+|\s", "", key)
    ):
        file.report.add("idx-key-ignored", file.at(line), key=key.strip())
        return ""
    return escape(plain_of(from_tex(key, file, line, quiet=True)))


class _Encaps:
    """What the macro after the | makes of a page."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._reported: set[str] = set()

    def fields(self, span: Span, line: _Line) -> dict[str, str]:
        encap = span.encap.strip()
        if wrapped := _HYPERREF.fullmatch(encap):
            encap = wrapped[1].strip()
        fields = {}
        if reference := _REFERENCE.fullmatch(encap):
            encap, target = reference.groups()
            field = "see_also" if "also" in encap.lower() else "see"
            fields[field] = from_tex(target, line.source, line.line)
            if encap in ("see", "seealso"):
                return fields
        fields |= _pages(span, line)
        if _BOLD.fullmatch(encap):
            fields["main"] = "1"
        elif _ITALIC.fullmatch(encap):
            fields["page"] = f"<i>{fields['page']}</i>"
        elif encap not in _PLAIN and encap not in self._reported:
            self._reported.add(encap)
            code = "idx-reference-unknown" if reference else "idx-encap-unknown"
            self._report.add(code, line, encap=encap[:40])
        return fields


def _pages(span: Span, line: _Line) -> dict[str, str]:
    ends = dict.fromkeys((span.first.text, span.last.text))
    pages = [plain_of(from_tex(end, line.source, line.line)) for end in ends]
    fields = {"page": escape("–".join(pages))}
    # One page of an .idx is never a range or a list: 2-15 is page 15 of chapter 2.
    if not all(page.isdecimal() or parse_folio(page) for page in pages):
        fields["locator_type"] = "code"
    elif any("-" in page for page in pages):
        fields["locator_type"] = "compound"
    return fields


reader = Reader(read, finish=finish)
