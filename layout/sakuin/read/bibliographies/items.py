"""What BibTeX, RIS and CSL-JSON share: names, tags, and an item as a Record."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from functools import lru_cache

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.limits import MAX_FIELD
from sakuin.read.names.bodies import is_western
from sakuin.read.names.personal import inverted
from sakuin.read.names.statements import BODY, LITERAL, Person, people_of, person_fields
from sakuin.read.reader import InputFile
from sakuin.style.keys.input import COLUMN_FIELDS

_TAGGED = re.compile(r"&lt;(i|b|sub|sup|em|strong)>(.{0,1000}?)&lt;/\1>", re.IGNORECASE)
_OUR_TAGS = {"em": "i", "strong": "b"}
_ENTITY = re.compile(r"&#?\w{1,10};")
_UNSTYLED = re.compile(r"</?(?:span|sc|scp)\b[^<>]{0,80}>")


@lru_cache(maxsize=4096)  # a bibliography names the same people again and again
def people_in(name: str, role: str) -> Sequence[Person]:
    """Surname first, from a field for one name. Editors do put several in it, or add 編 or 他."""
    return [
        person._replace(
            name=person.name if person.type else inverted(person.name, given_first=True),
            role=person.role or role,
        )
        for person in people_of(name, is_one=True)
    ]


def literal(name: str, role: str) -> Person:
    """A name that the format keeps whole: a body's, or a Japanese one that it would invert."""
    return Person(name, role, type=BODY if is_western(name) else LITERAL)


def from_html(text: str) -> str:
    """Without entities, and the spans round words whose case must not change."""
    # Only whole entities: `html.unescape` would also change the `&sect` of R&section.
    return _UNSTYLED.sub("", _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)).strip()


def with_rich_text(record: Record) -> Record:
    """Reference managers mark italics and scripts with tags like ours."""
    if any("</" in value and _TAGGED.search(escape(value)) for value in record.fields.values()):
        record.markup = True
        record.fields = {name: _markup(escape(value)) for name, value in record.fields.items()}
    return record


def _markup(escaped: str) -> str:
    def tagged(found: re.Match[str]) -> str:
        tag = _OUR_TAGS.get(found[1].lower(), found[1].lower())
        return f"<{tag}>{_markup(found[2])}</{tag}>"

    return _TAGGED.sub(tagged, escaped)


def year_in(date: str) -> str:
    return found[0] if (found := re.search(r"\d{4}", date)) else date


def item_record(
    file: InputFile,
    line: int,
    own: dict[str, str],
    standard: dict[str, str],
    people: Sequence[Person],
) -> Record:
    """`own` holds the item's fields under the format's names, which `input.columns` may choose."""
    if any(len(value) > MAX_FIELD for value in (*own.values(), *standard.values())):
        raise SakuinError(problem("field-too-long", file.at(line), limit=MAX_FIELD))
    # An item is cited by its id; its pages are those of the journal, and would mislead as locators.
    fields = {name: value for name, value in own.items() if name not in COLUMN_FIELDS}
    fields |= standard | person_fields(people) | {"page": standard["id"], "locator_type": "code"}
    chosen = file.style.input.columns
    fields |= {field: (fields | own).get(name, "") for field, name in chosen.items()}
    if chosen.get("page") == "pages":
        del fields["locator_type"]
    return Record({name: value for name, value in fields.items() if value}, file.name, line)
