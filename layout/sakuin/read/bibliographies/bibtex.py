"""BibTeX and biblatex databases, with the `yomi` or `sortname` of Japanese ones."""

from __future__ import annotations

import logging
import re
from collections.abc import Iterator
from typing import Any

from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.model.scripts import HANGUL, IDEOGRAPHS, KANA, PRIVATE_USE
from sakuin.read.bibliographies.items import (
    EDITOR,
    TRANSLATOR,
    full_name,
    is_japanese,
    item_record,
    name_as_typed,
    year_in,
)  # fmt: skip
from sakuin.read.latex.tex import from_tex, plain_of, simplified
from sakuin.read.people import Person
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tidy import unwrap

_FIELDS = {
    "title": ("title",), "subtitle": ("subtitle",), "title_reading": ("sorttitle",),
    "journal": ("journal", "journaltitle", "booktitle"), "year": ("year", "date"),
    "volume": ("volume",), "issue": ("number", "issue"), "keywords": ("keywords",),
    "publisher": ("publisher", "institution", "school", "organization"),
}  # fmt: skip
_VERBATIM = ("url", "doi", "file", "pdf", "eprint")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_VALUE_MARK = re.compile(r'\\.|[{}"#]')
_MAX_EXPANDED = 100_000  # characters in an @string, which may be built from others

Fields = dict[str, str]

# The parser logs what we report, and would print it where no logging is set up.
logging.getLogger("bibtexparser").addHandler(logging.NullHandler())


def read(file: InputFile) -> list[Record]:
    entries = list(_entries(file))
    by_key = {fields["id"].casefold(): fields for _, fields in entries}
    return [
        _record(file, line, _inherited(by_key.get(fields.get("crossref", "").casefold())) | fields)
        for line, fields in entries
    ]


def _inherited(parent: Fields | None) -> Fields:
    if parent is None:
        return {}
    shared = {k: v for k, v in parent.items() if k not in ("title", "subtitle", "yomi", "sortname")}
    return {"booktitle": parent.get("title", "")} | shared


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
    return simplified(item_record(file, line, own, standard, _people(file, line, fields)))


def _people(file: InputFile, line: int, fields: Fields) -> list[Person]:
    def named(field: str, role: str) -> list[Person]:
        return [_person(file, line, name, role) for name in _names(fields.get(field, ""))]

    authors = named("author", "")
    # The editors of a collection are not responsible for one paper in it.
    is_part = authors and (fields["entrytype"].startswith("in") or "booktitle" in fields)
    editors = [] if is_part else named("editor", EDITOR)
    readings = [person.name for person in named("yomi", "") or named("sortname", "")]
    read = authors + editors if len(readings) == len(authors + editors) else authors or editors
    people = [*authors, *editors, *named("translator", TRANSLATOR)]
    for index, reading in enumerate(readings[: len(read)]):
        people[index] = people[index]._replace(reading=reading.replace(", ", " "))
    return [person for person in people if person.name]


def _names(source: str) -> list[str]:
    from bibtexparser.middlewares.names import split_multiple_persons_names

    names = split_multiple_persons_names(" ".join(source.split()))
    return [name for name in names if name != "others"]


def _person(file: InputFile, line: int, source: str, role: str) -> Person:
    from bibtexparser.middlewares.names import parse_single_name_into_parts

    def text(*words: str) -> str:
        return escape(plain_of(from_tex(" ".join(words), file, line)))

    if re.fullmatch(r"\{[^{}\\]*\}", source):
        # Braces keep a name whole: a body's, or a Japanese one that BibTeX would invert.
        return Person(text(source), role, type="" if is_japanese(source) else "body")
    if re.search(f"[{KANA}{IDEOGRAPHS}{HANGUL}{PRIVATE_USE}]", source):
        return Person(name_as_typed(text(source)), role)
    name = parse_single_name_into_parts(source, strict=False)
    return Person(full_name(text(*name.von, *name.last), text(*name.first), text(*name.jr)), role)


reader = Reader(read)
