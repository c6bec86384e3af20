"""CSL-JSON, as Zotero and other reference managers export it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from sakuin.model.records import Record
from sakuin.read.bibliographies.items import (
    from_html,
    item_record,
    literal,
    people_in,
    with_rich_text,
    year_in,
)
from sakuin.read.json_values import Items, items_of
from sakuin.read.names.personal import full_name
from sakuin.read.names.roles import EDITOR, TRANSLATOR, without_others
from sakuin.read.names.statements import LITERAL, Person
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tidy import tidy_cell

_FIELDS = {
    "title": "title", "journal": "container-title", "volume": "volume", "issue": "issue",
    "publisher": "publisher", "keywords": "keyword", "pages": "page",
}  # fmt: skip
_ROLES = {
    "author": "", "editor": EDITOR, "compiler": EDITOR, "editor-translator": "編訳",
    "editorial-director": "監修", "translator": TRANSLATOR, "illustrator": "画", "director": "監督",
    "composer": "作曲",
}  # fmt: skip
_OF_THE_WHOLE = ("editor", "compiler", "editorial-director")
_PARTS = ("chapter", "paper-conference", "entry", "article", "review")  # how their types begin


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
    is_part = item.get("author") and _text(item.get("type")).startswith(_PARTS)
    people = [
        person
        for variable, role in _ROLES.items()
        if not (is_part and variable in _OF_THE_WHOLE)
        for name in _listed(item.get(variable))
        for person in _people(name, role)
    ]
    return with_rich_text(item_record(file, line, own, standard, people))


def _text(value: object) -> str:
    if isinstance(value, list):
        return "；".join(filter(None, map(_text, value)))
    return tidy_cell(from_html(value)) if isinstance(value, str) else ""


def _listed(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _people(name: object, role: str) -> Sequence[Person]:
    if not isinstance(name, Mapping):
        return people_in(_text(name), role)

    def joined(*keys: str) -> str:
        return " ".join(filter(None, (_text(name.get(key)) for key in keys)))

    if whole := without_others(joined("literal") or joined("name")):
        return [literal(whole, role)]
    particle = joined("non-dropping-particle")
    gap = "" if particle.endswith(("'", "’", "-")) else " "  # d'Alembert, al-Farabi
    family = without_others(f"{particle}{gap}{joined('family')}".strip())
    given = without_others(joined("given", "dropping-particle"))
    # Half a name must not be taken for a whole one, and inverted.
    text = full_name(family, given, joined("suffix"))
    return [Person(text, role, type="" if family and given else LITERAL)] if text else []


def _year(issued: object) -> str:
    if isinstance(issued, Mapping):
        issued = issued.get("date-parts") or issued.get("raw") or issued.get("literal")
    return year_in(_text(issued))


reader = Reader(lambda file: records_of_csl(file, items_of(file)))
