"""BibTeX and biblatex databases, with the `yomi` or `sortname` of Japanese ones."""

from __future__ import annotations

import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, cast

from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.bibliographies.bibtex_inheritance import Database, Entry, Fields
from sakuin.read.bibliographies.bibtex_names import people_named
from sakuin.read.bibliographies.items import item_record, year_in
from sakuin.read.latex.tex import from_tex, simplified
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tidy import unwrap

_FIELDS = {
    "title": ("title",), "subtitle": ("subtitle",), "keywords": ("keywords",),
    "title_reading": ("sorttitle", "indexsorttitle"),
    "journal": ("journal", "journaltitle", "booktitle", "maintitle"),
    "year": ("year", "date"), "volume": ("volume",), "issue": ("number", "issue"),
    "publisher": ("publisher", "institution", "school", "organization"),
}  # fmt: skip
_VERBATIM = ("url", "doi", "file", "pdf", "eprint")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_VALUE_MARK = re.compile(r'\\.|[{}"#=]')
_LAST_WORD = re.compile(r"([A-Za-z][\w-]*)\s*$")
_MAX_EXPANDED = 100_000  # characters in an @string, which may be built from others
_NOT_WORKS = ("xdata", "set")  # shared fields, and a list of other entries

# The parser logs what we report, and would print it where no logging is set up.
logging.getLogger("bibtexparser").addHandler(logging.NullHandler())


@dataclass(slots=True, kw_only=True)
class _Block(Record):
    """An entry or a @string as typed. Its meaning depends on the job's other files."""

    block: Any
    source: InputFile


def read(file: InputFile) -> list[Record]:
    import bibtexparser
    from bibtexparser import model

    blocks: list[Record] = []
    for block in bibtexparser.parse_string(file.text, parse_stack=[]).blocks:
        line = (block.start_line or 0) + 1
        if isinstance(block, model.ParsingFailedBlock):
            block = _salvaged(file, line, block)
        if isinstance(block, model.String | model.Entry):
            blocks.append(_Block({}, file.name, line, block=block, source=file))
    return blocks


def finish(blocks: list[Record], _: InputFile) -> list[Record]:
    entries = list(_entries(cast("list[_Block]", blocks)))
    database = Database(entries)
    return [
        _record(entry.file, entry.line, database.resolved(entry))
        for entry in entries
        if entry.fields["entrytype"] not in _NOT_WORKS
    ]


def _entries(blocks: list[_Block]) -> Iterator[Entry]:
    strings = {month: str(number) for number, month in enumerate(_MONTHS, 1)}
    for each in blocks:
        file, line, block = each.source, each.line, each.block
        if not hasattr(block, "entry_type"):
            strings[block.key.lower()] = _value(file, line, block.value, strings)[:_MAX_EXPANDED]
            continue
        typed = [pair for f in block.fields for pair in _parted(file, line, f.key, f.value)]
        # As in BibTeX, the first of two equal fields counts.
        given = {name.lower(): value for name, value in reversed(typed)}
        fields = {name: _value(file, line, value, strings) for name, value in given.items()}
        yield Entry(file, line, fields | {"id": block.key, "entrytype": block.entry_type.lower()})


def _parted(file: InputFile, line: int, name: str, source: str) -> Iterator[tuple[str, str]]:
    """Where a comma was forgotten, the parser gives the next field as part of this one's value."""
    start = 0
    for sign in _outer_signs(source, "=") if "=" in source else ():
        if found := _LAST_WORD.search(source, max(start, sign - 40), sign):
            yield name, source[start : found.start()]
            name, start = found[1], sign + 1
            file.report.add("bibtex-comma-missing", file.at(line), name=name)
    yield name, source[start:]


def _salvaged(file: InputFile, line: int, block: Any) -> Any:
    if block.ignore_error_block is None:
        reason = getattr(block.error, "abort_reason", block.error)
        file.report.add("bibtex-syntax", file.at(line), reason=" ".join(str(reason).split())[:200])
    else:
        repeated = getattr(block, "duplicate_keys", None) or [block.ignore_error_block.key]
        file.report.add("bibtex-repeated", file.at(line), name=", ".join(sorted(repeated)))
    return block.ignore_error_block


def _value(file: InputFile, line: int, source: str, strings: Fields) -> str:
    """A field's text, from its quoted parts and the @strings joined to them by #."""
    parts, size = [], 0
    for part in map(str.strip, _concatenated(source)):
        if part[:1] in ("{", '"'):
            part = part[1:-1]
        elif part.lower() in strings:
            part = strings[part.lower()]
            size += len(part)
        elif part and not part[0].isdecimal():
            file.report.add("bibtex-string-unknown", file.at(line), name=part[:40])
        parts.append(part if size <= _MAX_EXPANDED else "")
    if size > _MAX_EXPANDED:
        file.report.add("field-too-long", file.at(line), limit=_MAX_EXPANDED)
    return "".join(parts)


def _concatenated(source: str) -> Iterator[str]:
    start = 0
    for sign in _outer_signs(source, "#") if "#" in source else ():
        yield source[start:sign]
        start = sign + 1
    yield source[start:]


def _outer_signs(source: str, sign: str) -> Iterator[int]:
    """Its places outside braces and quotation marks."""
    depth, quoted = 0, False
    for mark in _VALUE_MARK.finditer(source):
        depth += (mark[0] == "{") - (mark[0] == "}")
        quoted ^= mark[0] == '"' and depth == 0
        if mark[0] == sign and depth == 0 and not quoted:
            yield mark.start()


def _record(file: InputFile, line: int, fields: Fields) -> Record:
    printed = {name for names in _FIELDS.values() for name in names}
    own = {
        name: escape(value.strip())
        if name in (*_VERBATIM, "id")
        else from_tex(unwrap(value), file, line, quiet=name not in printed)
        for name, value in fields.items()
    }
    standard = {
        field: next(filter(None, map(own.get, names)), "") for field, names in _FIELDS.items()
    }
    standard |= {"id": own["id"], "year": year_in(standard["year"])}
    return simplified(item_record(file, line, own, standard, people_named(file, line, fields)))


reader = Reader(read, finish=finish)
