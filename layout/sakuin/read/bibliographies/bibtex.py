"""BibTeX and biblatex databases, with the `yomi` or `sortname` of Japanese ones."""

from __future__ import annotations

import logging
import re
from collections.abc import Iterator
from typing import Any

from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.bibliographies.bibtex_inheritance import Database, Fields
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
_VALUE_MARK = re.compile(r'\\.|[{}"#]')
_MAX_EXPANDED = 100_000  # characters in an @string, which may be built from others
_NOT_WORKS = ("xdata", "set")  # shared fields, and a list of other entries

# The parser logs what we report, and would print it where no logging is set up.
logging.getLogger("bibtexparser").addHandler(logging.NullHandler())


def read(file: InputFile) -> list[Record]:
    entries = list(_entries(file))
    database = Database(file, entries)
    return [
        _record(file, line, database.resolved(line, fields))
        for line, fields in entries
        if fields["entrytype"] not in _NOT_WORKS
    ]


def _entries(file: InputFile) -> Iterator[tuple[int, Fields]]:
    import bibtexparser
    from bibtexparser import model

    strings = {month: str(number) for number, month in enumerate(_MONTHS, 1)}
    for block in bibtexparser.parse_string(file.text, parse_stack=[]).blocks:
        line = (block.start_line or 0) + 1
        if isinstance(block, model.ParsingFailedBlock):
            block = _salvaged(file, line, block)
        if isinstance(block, model.String):
            strings[block.key.lower()] = _value(file, line, block.value, strings)[:_MAX_EXPANDED]
        elif isinstance(block, model.Entry):
            # As in BibTeX, the first of two equal fields counts.
            given = {field.key.lower(): field.value for field in reversed(block.fields)}
            fields = {name: _value(file, line, value, strings) for name, value in given.items()}
            yield line, fields | {"id": block.key, "entrytype": block.entry_type.lower()}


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
    depth, quoted, start = 0, False, 0
    for mark in _VALUE_MARK.finditer(source):
        depth += (mark[0] == "{") - (mark[0] == "}")
        quoted ^= mark[0] == '"' and depth == 0
        if mark[0] == "#" and depth == 0 and not quoted:
            yield source[start : mark.start()]
            start = mark.end()
    yield source[start:]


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


reader = Reader(read)
