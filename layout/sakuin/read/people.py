"""A table's `author` column, with the columns that go in step with it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sakuin.model.diagnostics import Report
from sakuin.model.fields import PER_PERSON, SEVERAL, is_set
from sakuin.model.records import Record
from sakuin.read.names.bodies import is_western
from sakuin.read.names.lists import COMMA
from sakuin.read.names.personal import full_name
from sakuin.read.names.roles import EDITOR
from sakuin.read.names.statements import (
    BETWEEN,
    LITERAL,
    Person,
    in_step,
    is_body_type,
    people_of,
    person_fields,
)


def divide_authors(records: Sequence[Record], report: Report) -> None:
    """Turn each record's `author` into the parallel lists of model.fields."""
    statements = {record.fields.get("author", "") for record in records}
    people = {text: people_of(text) for text in statements}
    # 修 and 作 are also given names: they are roles only where most names have a role.
    if 2 * sum(any(p.role for p in named) for named in people.values()) >= len(people):
        for text, named in people.items():
            if not all(person.role for person in named):
                people[text] = people_of(text, any_role=True)
    for record in records:
        text = record.fields.get("author", "")
        if people[text] and people[text] != [Person(text)] and not _is_one(record, people[text]):
            _set_people(record, people[text], report)


def add_contributors(
    records: Sequence[Record], column: str, readings: str, role: str, report: Report
) -> None:
    """Put the people of another column after the authors. A journal's editor is not one of them."""
    for record in records:
        fields = record.fields
        cell = fields[column]
        people = people_of(cell) if is_set(cell) and any(map(str.isalpha, cell)) else []
        authors = fields["author"].split(SEVERAL) if fields.get("author") else []
        if not people or (role == EDITOR and authors and fields.get("journal")):
            continue
        own = {"author_reading": fields.get(readings, "")}
        added = Record(own, record.file, record.line)
        _set_people(added, [person._replace(role=person.role or role) for person in people], report)
        for field in PER_PERSON:
            before = fields.get(field, "").split(SEVERAL) + [""] * len(authors)
            values = [*before[: len(authors)], own.get(field, "")]
            fields[field] = SEVERAL.join(values) if any(values) else ""


def join_name_columns(records: Sequence[Record]) -> None:
    """`author` from `surname` and `given_name`, in a form that is not inverted again."""
    for record in records:
        fields = record.fields
        surname, given = fields["surname"], fields.get("given_name", "")
        name = f"{surname} {given}".strip()
        fields["author"] = full_name(surname, given) if is_western(name) else name
        if " " in fields["author"] and not ((surname and given) or fields.get("author_type")):
            fields["author_type"] = LITERAL


def _is_one(record: Record, people: list[Person]) -> bool:
    """With one id, or marked as a body, a cell is one name whatever commas it has."""
    fields = record.fields
    identity, marked = fields.get("author_id", ""), fields.get("author_type", "")
    if len(people) == 1 and not people[0].type:
        return False
    divided = BETWEEN.search(identity + fields["author"]) or COMMA.search(identity)
    return not divided and (bool(identity) or is_body_type(marked))


def _set_people(record: Record, people: list[Person], report: Report) -> None:
    fields, count = record.fields, len(people)
    given = [field for field in PER_PERSON[1:] if fields.get(field)]
    fields.update((k, v) for k, v in person_fields(people).items() if k not in given)
    for field in given:
        cell = fields[field]
        if field in ("role", "author_type") and not (BETWEEN.search(cell) or COMMA.search(cell)):
            cell = SEVERAL.join([cell] * count)
        parts = in_step(cell, count)
        if not parts:
            report.add("people-mismatch", record, field=field, count=count, text=fields[field])
        fields[field] = SEVERAL.join(parts)


def divide_citation(text: str) -> dict[str, str]:
    """A library's one-cell description: `標題　著者／著　出版者　2009.5　20cm　554p`."""
    parts = [part for part in text.split("\u3000") if part.strip()]
    dated = [
        i for i, part in enumerate(parts) if i > 1 and re.match(r"\[?c?[12]\d{3}(?![\dp])", part)
    ]
    imprint = dated[-1] - 1 if dated else len(parts)
    people = [i for i, part in enumerate(parts[:imprint]) if i and "／" in part]
    fields = {
        "title": "\u3000".join(parts[: min([*people, imprint])]),
        "author": "；".join(parts[index] for index in people),
    }
    if dated:
        fields |= {"publisher": parts[imprint], "year": parts[imprint + 1].lstrip("[c")[:4]}
    return fields
