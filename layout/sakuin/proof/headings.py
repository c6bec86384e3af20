"""Headings as the records have them, and which of them an entry prints."""

from __future__ import annotations

from typing import NamedTuple

from sakuin.indexes.columns import rich, several
from sakuin.indexes.guesses import Guess
from sakuin.indexes.names.name import lookup_key
from sakuin.indexes.references import loose
from sakuin.model.diagnostics import Report
from sakuin.model.fields import SEVERAL, reading_of
from sakuin.model.index import Entry
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.model.scripts import spoken

LEVELS = ("term", "sub", "sub2")
HEADING_FIELDS = ("keywords", "author", "title", *LEVELS)
"""Of two in one address, the later is filed under the earlier."""
POSTED_AGAIN = ("also_under", "uf")
"""Further main headings that a record makes."""
WORD = "word"
"""Stands for the field of a key that was cut out of a text."""
DIVIDERS = {"author": SEVERAL, "keywords": "；", "also_under": "；", "uf": "；"}


class Item(NamedTuple):
    """One heading in a record, as typed."""

    field: str
    place: int  # among those of a field that holds several
    text: str
    reading: str


def reading_field(field: str) -> str:
    return "reading" if field == WORD else reading_of(field)


def as_path(reference: str) -> str:
    """`印刷 > 活版` as `印刷＞活版`."""
    return "＞".join(map(str.strip, reference.replace(">", "＞").split("＞")))


def divided(value: str, field: str) -> list[str]:
    """A value of `field`, or of one that runs in step with it, as a list."""
    if field not in DIVIDERS or not value:
        return [value] if value else []
    if field == "author":
        return [part.strip() for part in value.split(SEVERAL)]
    return several(value, commas=field != "also_under")


def items_of(record: Record, field: str) -> list[Item]:
    text, reading = record.fields.get(field, ""), record.fields.get(reading_field(field), "")
    if field not in DIVIDERS or not text:
        return [Item(field, 0, text, reading)] if text else []
    texts, readings = divided(text, field), divided(reading, field)
    if len(readings) != len(texts):
        readings = [""] * len(texts)
    pairs = enumerate(zip(texts, readings, strict=True))
    return [Item(field, place, *pair) for place, pair in pairs if pair[0]]


def person_id(record: Record, item: Item) -> str:
    ids = divided(record.fields.get("author_id", ""), "author") if item.field == "author" else []
    return ids[item.place] if item.place < len(ids) else ""


def untagged(text: str, record: Record) -> str:
    """Faults of markup are for compiling to report."""
    return plain(rich(text, record, Report())) if record.markup else text


def item_of(entry: Entry, kind: str) -> Item | None:
    """The heading in the entry's first record that it prints. Only filed entries have one."""
    if not (entry.records and entry.reading):
        return None
    record = entry.records[0]
    if kind in ("kwic", "permuted"):
        return Item(WORD, 0, word_of(entry), entry.reading)
    items = [item for field in _fields(entry, kind) for item in items_of(record, field)]
    if kind == "kwoc" and not items:
        return Item(WORD, 0, plain(entry.heading), entry.reading)
    if len(items) < 2:
        return items[0] if items else None
    sounds = "", entry.reading
    exact = (item for item in items if item.text == entry.heading and item.reading in sounds)
    return next(exact, None) or max(items, key=lambda item: _likeness(item, entry))


def word_of(entry: Entry) -> str:
    """The key of a concordance line, which may print an inflected form of it."""
    reading = entry.reading
    return reading.word if isinstance(reading, Guess) else entry.mark or plain(entry.heading)


def _fields(entry: Entry, kind: str) -> tuple[str, ...]:
    fields = entry.records[0].fields
    if kind == "author":
        return ("title",) if entry.level else ("author",)
    if kind in ("keyword", "keyword-stats", "kwoc"):
        return ("title",) if entry.level else ("keywords",)
    if kind == "title" or (kind == "classified" and fields.get("title")):
        return "title", "also_under"
    if kind == "thesaurus":
        return "term", "uf"
    if kind != "subject" or not entry.level:
        return "term", "also_under"
    return ("sub",) if entry.level == 1 and fields.get("sub") else ("sub2",)


class _Likeness(NamedTuple):
    """Of a record's heading to what an entry prints. The greater is the likelier."""

    is_whole: bool
    is_part: bool
    sounds_alike: bool
    length: int


def _likeness(item: Item, entry: Entry) -> _Likeness:
    printed, text = loose(plain(entry.heading)), untagged(item.text, entry.records[0])
    name = loose(text)
    if item.field == "author":
        name, printed = loose(lookup_key(text)), loose(lookup_key(plain(entry.heading)))
    same_sound = spoken(item.reading or text) == spoken(entry.reading)
    return _Likeness(name == printed, name in printed, same_sound, len(text))
