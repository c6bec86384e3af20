"""makeindex's .idx files, as LaTeX writes them."""

from __future__ import annotations

import re

from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.latex.idx_syntax import Fault, IndexEntry, Level, parse_idx
from sakuin.read.latex.tex import from_tex, plain_of, simplified
from sakuin.read.lines import lines_of
from sakuin.read.reader import InputFile, Reader

_LEVELS = (("term", "reading"), ("sub", "sub_reading"), ("sub2", "sub2_reading"))
_HYPERREF = re.compile(r"hyperx?indexformat\s*\{\\(.*)\}")
_REFERENCE = re.compile(r"(see|seealso)\s*\{(.*)\}")
_BOLD = re.compile(r"(?i)(?:text|hyper|math|idx|index)?(?:bf|bold|gt|main)(?:series|page)?|bb")
_PLAIN = ("", "hyperpage", "textrm", "textnormal", "relax")
_PAGE = re.compile(r"\d+|[ivxlcdm]+|[IVXLCDM]+|[〇一二三四五六七八九十百千]+")
_FAULTS = {
    "no-keyword": "idx-line-skipped", "empty": "idx-line-skipped", "unfinished": "idx-unfinished",
    "no-page": "idx-unfinished",
}  # fmt: skip


def read(file: InputFile) -> list[Record]:
    records = []
    opened: dict[tuple[Level, ...], Record] = {}
    for entry in parse_idx(lines_of(file, file.text)):
        if isinstance(entry, Fault):
            if not entry.text.startswith("%"):
                code = _FAULTS.get(entry.problem, "idx-malformed")
                file.report.add(code, file.at(entry.line), text=entry.text[:60])
            continue
        record = _record(file, entry)
        if entry.range == "close" and entry.levels in opened:
            _close(opened.pop(entry.levels), record)
            continue
        if entry.range == "open" and entry.levels not in opened:
            opened[entry.levels] = record
        elif entry.range:
            file.report.add("idx-range-unmatched", record, page=entry.page)
        records.append(record)
    for record in opened.values():
        file.report.add("idx-range-unmatched", record, page=record.fields.get("page", ""))
    return list(map(simplified, records))


def _close(opening: Record, closing: Record) -> None:
    first, last = opening.fields.get("page"), closing.fields.get("page")
    if first and last and first != last:
        # Pages in two numberings, such as xii and 3, make no range.
        alike = first.isdecimal() == last.isdecimal() or "locator_type" in opening.fields
        opening.fields["page"] = f"{first}–{last}" if alike else f"{first}, {last}"


def _record(file: InputFile, entry: IndexEntry) -> Record:
    texts = [from_tex(level.text, file, entry.line) for level in entry.levels]
    keys = [_key(file, entry.line, level.key) for level in entry.levels]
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
    return Record(fields | _locator(file, entry), file.name, entry.line)


def _key(file: InputFile, line: int, key: str) -> str:
    """A key with a stray macro in it would file the entry under the macro's name."""
    if re.match(r"\s*\\[A-Za-z]{2}", key) and not re.sub(r"\\[A-Za-z]+|\s", "", key):
        file.report.add("idx-key-ignored", file.at(line), key=key.strip())
        return ""
    return escape(plain_of(from_tex(key, file, line, quiet=True)))


def _locator(file: InputFile, entry: IndexEntry) -> dict[str, str]:
    encap = entry.encap.strip()
    if wrapped := _HYPERREF.fullmatch(encap):
        encap = wrapped[1].strip()
    if reference := _REFERENCE.fullmatch(encap):
        field = "see" if reference[1] == "see" else "see_also"
        return {field: from_tex(reference[2], file, entry.line)}
    page = plain_of(from_tex(entry.page, file, entry.line))
    fields = {"page": escape(page)}
    # One page of an .idx is never a range: 2-15 is page 15 of chapter 2.
    if not _PAGE.fullmatch(page) and not ("-" in page and file.style.locators.hyphen == "compound"):
        fields["locator_type"] = "code"
    if _BOLD.fullmatch(encap):
        fields["main"] = "1"
    elif encap not in _PLAIN:
        file.report.add("idx-encap-unknown", file.at(), encap=encap[:40])
    return fields


reader = Reader(read)
