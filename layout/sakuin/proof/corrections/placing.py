"""The corrections that put an entry somewhere: a new one, or an old one under another parent."""

from __future__ import annotations

import re
from itertools import takewhile
from typing import NamedTuple

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.index import Entry
from sakuin.model.rich import plain
from sakuin.proof.corrections.addresses import Part, address_of, place_of
from sakuin.proof.corrections.correction import TOP, Address, Correction, new_correction
from sakuin.proof.corrections.drafting import correct
from sakuin.proof.corrections.locators import LocatorLines
from sakuin.proof.corrections.working_records import path_of
from sakuin.proof.headings import LEVELS, item_of, reading_field

_FIELDS = {
    "subject": LEVELS, "relative": ("term",), "author": ("author", "title"), "title": ("title",),
    "keyword": ("keywords",), "thesaurus": ("term",),
}  # fmt: skip
"""The kinds to which an entry can be added by its heading alone, and the field of each level."""
_NESTING = ("subject", "relative")
_STEP = "＞"  # in kind relative, one term holds all the levels: 音響工学＞建築音響
_STEPS = re.compile(r"\s*[>＞]\s*")


class NewEntry(NamedTuple):
    heading: str
    reading: str = ""
    locators: str = ""  # as they should print
    see: str = ""


def can_add(part: Part, parent: Entry | None) -> bool:
    if parent is None or item_of(parent, part.kind) is None:
        return parent is None and part.kind in _FIELDS
    return part.kind == "relative" or parent.level + 1 < len(_FIELDS.get(part.kind, ()))


def can_move(part: Part, entry: Entry) -> bool:
    """A line that has only a qualifier goes wherever its term does."""
    item = item_of(entry, part.kind)
    is_qualifier = part.kind == "relative" and plain(entry.heading).startswith("（")
    return part.kind in _NESTING and item is not None and item.field in LEVELS and not is_qualifier


def addition(part: Part, new: NewEntry, parent: Entry | None = None) -> Correction:
    if not can_add(part, parent):
        raise SakuinError(problem("entry-unaddable", heading=new.heading[:60]))
    heading, reading = new.heading.strip(), new.reading.strip()
    if not heading:
        raise SakuinError(problem("heading-empty"))
    fields: Address = {}
    if parent and part.kind == "relative":
        above = _steps(part, parent).down_to(parent)
        heading, reading = above.joined(_Steps([heading], [reading]))
    elif parent:
        fields = address_of(part, parent)
    field = _FIELDS[part.kind][len(path_of(fields))]
    page = LocatorLines(part.working, part.style).from_printed(new.locators, [])
    fields |= {field: heading, reading_field(field): reading, "page": page, "see": new.see.strip()}
    given = {name: value for name, value in fields.items() if value}
    return new_correction({"add": given, "part": part.name or None})


def move(part: Part, entry: Entry, parent: Entry | None) -> list[Correction]:
    """With its sub-entries. With no `parent` it becomes a main heading."""
    following = part.index.entries[place_of(part, entry) + 1 :]
    family = [entry, *takewhile(lambda each: each.level > entry.level, following)]
    is_possible = can_move(part, entry) and (parent is None or can_move(part, parent))
    if not is_possible or any(each is parent for each in family):
        raise SakuinError(problem("entry-immovable", heading=plain(entry.heading)[:60]))
    if part.kind == "subject":
        return [correct(part, entry, under=parent or TOP)]
    above = _steps(part, parent).down_to(parent) if parent else _Steps([], [])
    depth = len(_steps(part, entry).down_to(entry).terms) - 1
    corrections = []
    for each in family:
        terms, readings = _steps(part, each)
        heading, reading = above.joined(_Steps(terms[depth:], readings[depth:]))
        correction = correct(part, each, heading=heading, reading=reading or heading)
        if correction not in corrections:  # a parent with no locator shows its first child's record
            corrections.append(correction)
    return corrections


class _Steps(NamedTuple):
    """The levels of a term of kind relative, each with its reading or with none."""

    terms: list[str]
    readings: list[str]

    def down_to(self, entry: Entry) -> _Steps:
        """As far as the level that `entry` prints, which may be only its qualifier."""
        printed = entry.short or plain(entry.heading)
        words = [re.split("[（(]", term, maxsplit=1)[0].strip() for term in self.terms]
        shown = [n for n, word in enumerate(words[: entry.level + 1]) if printed.startswith(word)]
        depth = 1 + max(shown, default=len(words) - 1)
        return _Steps(self.terms[:depth], self.readings[:depth])

    def joined(self, below: _Steps) -> tuple[str, str]:
        """The term and its reading. A level with no reading stands for itself, to be guessed."""
        terms, readings = self.terms + below.terms, self.readings + below.readings
        sounds = (reading or term for term, reading in zip(terms, readings, strict=True))
        return _STEP.join(terms), _STEP.join(sounds) if any(readings) else ""


def _steps(part: Part, entry: Entry) -> _Steps:
    item = item_of(entry, part.kind)
    terms, readings = (_STEPS.split(text) for text in (item[2:] if item else ("", "")))
    return _Steps(terms, [*readings, *[""] * len(terms)][: len(terms)])
