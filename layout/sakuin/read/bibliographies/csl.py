"""CSL-JSON, as Zotero and other reference managers export it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.bibliographies.items import (
    EDITOR,
    TRANSLATOR,
    full_name,
    item_record,
    name_as_typed,
    year_in,
)  # fmt: skip
from sakuin.read.json_values import Items, items_of
from sakuin.read.people import Person
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tidy import tidy_cell

_FIELDS = {
    "title": "title", "journal": "container-title", "volume": "volume", "issue": "issue",
    "publisher": "publisher", "keywords": "keyword", "pages": "page",
}  # fmt: skip
_PARTS = ("chapter", "paper-conference", "entry-dictionary", "entry-encyclopedia")
_RICH = re.compile(r"&lt;(i|b|sub|sup)>(.{0,1000}?)&lt;/\1>")
_SPAN = re.compile(r"</?(?:span|sc)\b[^<>]{0,80}>")


def records_of_csl(file: InputFile, items: Items) -> list[Record]:
    records = []
    for number, (line, item) in enumerate(items, 1):
        if isinstance(item, Mapping):
            records.append(_record(file, line, number, item))
        else:
            file.report.add("record-not-mapping", file.at(line), type=type(item).__name__)
    return records


def _record(file: InputFile, line: int, number: int, item: Mapping[str, Any]) -> Record:
    own = {key: text for key, value in item.items() if (text := _text(value))}
    standard = {field: own.get(key, "") for field, key in _FIELDS.items()}
    key = own.get("citation-key") or own.get("id", "")
    # Zotero's ids are addresses, of no use in print.
    standard |= {"id": key if key and "://" not in key else str(number)}
    standard |= {"year": _year(item.get("issued"))}
    roles = {"author": "", "editor": EDITOR, "translator": TRANSLATOR}
    if item.get("author") and item.get("type") in _PARTS:
        del roles["editor"]  # of the book, not of this part of it
    people = [
        person
        for variable, role in roles.items()
        for name in _listed(item.get(variable))
        if (person := _person(name, role)).name
    ]
    return _with_rich_text(item_record(file, line, own, standard, people))


def _text(value: object) -> str:
    if isinstance(value, list):
        return "；".join(filter(None, map(_text, value)))
    return tidy_cell(_SPAN.sub("", value)) if isinstance(value, str) else ""


def _listed(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _person(name: object, role: str) -> Person:
    if not isinstance(name, Mapping):
        return Person(name_as_typed(_text(name)), role)

    def joined(*keys: str) -> str:
        return " ".join(filter(None, (_text(name.get(key)) for key in keys)))

    if literal := joined("literal", "name"):
        return Person(literal, role)
    family = joined("non-dropping-particle", "family")
    return Person(full_name(family, joined("given", "dropping-particle"), joined("suffix")), role)


def _year(issued: object) -> str:
    if isinstance(issued, Mapping):
        issued = issued.get("date-parts") or issued.get("raw") or issued.get("literal")
    return year_in(_text(issued))


def _with_rich_text(record: Record) -> Record:
    """CSL marks italics and scripts with the same tags as ours."""
    if any(_RICH.search(escape(value)) for value in record.fields.values()):
        record.markup = True
        record.fields = {name: _markup(escape(value)) for name, value in record.fields.items()}
    return record


def _markup(escaped: str) -> str:
    return _RICH.sub(lambda tag: f"<{tag[1]}>{_markup(tag[2])}</{tag[1]}>", escaped)


reader = Reader(lambda file: records_of_csl(file, items_of(file)))
