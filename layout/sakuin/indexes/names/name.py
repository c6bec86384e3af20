"""The people and bodies that a record names."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from sakuin.model.fields import PER_PERSON, SEVERAL
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.scripts import find_kana, find_kanji, find_latin
from sakuin.read.names.bodies import is_affiliation, is_body
from sakuin.read.names.personal import inverted
from sakuin.read.names.statements import LITERAL, UNCLEAR, is_body_type
from sakuin.style.keys.authors import NameType

__all__ = ["Name", "lookup_key", "names_of", "usual_spellings"]

_AUTHOR_ROLES = {"", "著", "著者", "作", "作者", "共著", "撰", "author", "aut"}
_SHORT_ROLES = {
    "翻訳者": "訳", "訳者": "訳", "翻訳": "訳", "編者": "編", "編集者": "編", "編集": "編",
    "校訂者": "校訂", "監修者": "監修", "translator": "訳", "editor": "編",
}  # fmt: skip
_REMARKED = regex(r"([^(（［〔\[]{2,}?)\s*[(（［〔\[](.{2,200})[)）］〕\]]")
_GAP = regex(r"[\s,，]+")


class Name(NamedTuple):
    text: str
    reading: str
    id: str
    marked: str  # what the record says it is: a value of `author_type`
    role: str  # empty for an author
    affiliation: str = ""

    @property
    def is_literal(self) -> bool:
        """Whether the record asks for it as typed."""
        return bool(self.marked) and (
            self.marked in (LITERAL, UNCLEAR) or is_body_type(self.marked)
        )

    @property
    def type(self) -> NameType:
        is_unsaid = self.marked in ("", LITERAL, UNCLEAR)
        if is_body(self.text) if is_unsaid else is_body_type(self.marked):
            return "body"
        is_foreign = find_latin(self.text) and not (find_kanji(self.text) or find_kana(self.text))
        return "foreign" if is_foreign else "person"


def names_of(record: Record) -> tuple[Name, ...]:
    get = record.fields.get
    return _names(*[get(field, "") for field in PER_PERSON])


@lru_cache(maxsize=4096)
def _names(*cells: str) -> tuple[Name, ...]:
    lists = [cell.split(SEVERAL) for cell in cells]
    count = len(lists[0])
    rows = zip(*([*values, *[""] * count][:count] for values in lists), strict=True)
    return tuple(_name(*map(str.strip, row)) for row in rows if row[0].strip())


def _name(text: str, reading: str, identity: str, marked: str, role: str) -> Name:
    role = "" if role.lower() in _AUTHOR_ROLES else _SHORT_ROLES.get(role.lower(), role)
    name = Name(text, reading, identity, marked, role)
    remarked = text[-1] in ")）］〕]" and not name.is_literal and _REMARKED.fullmatch(text)
    if not remarked or not is_affiliation(remarked[2]) or _is_no_person(remarked[1]):
        return name
    reading = found[1] if (found := _REMARKED.fullmatch(reading)) else reading
    return name._replace(text=remarked[1], reading=reading, affiliation=remarked[2])


def _is_no_person(text: str) -> bool:
    return is_body(text) or bool(find_latin(text) and find_kanji(text))


def lookup_key(text: str) -> str:
    """What is equal for a name as a record has it and as its heading prints."""
    return text.strip() and _GAP.sub("", inverted(_name(text.strip(), "", "", "", "").text))


def usual_spellings(names: Iterable[str]) -> dict[str, str]:
    """For each name that is also typed with more spaces or a comma, that fuller spelling.

    森 林太郎 and 森林 太郎 are two people, so 森林太郎 beside both of them goes with neither.
    """
    counts = Counter(names)
    alike: dict[str, list[str]] = defaultdict(list)
    for name in counts:
        alike[_GAP.sub("", name)].append(name)
    usual = {}
    for spellings in (each for each in alike.values() if len(each) > 1):
        gaps = {name: _gaps(name) for name in spellings}
        fullest = [a for a in spellings if not any(gaps[a] < gaps[b] for b in spellings)]
        for name in spellings:
            fuller = [other for other in fullest if gaps[name] <= gaps[other]]
            if len({gaps[other] for other in fuller}) == 1:
                usual[name] = min(fuller, key=lambda each: (-counts[each], each))
    return usual


def _gaps(name: str) -> frozenset[int]:
    """Where it is divided, counted in letters; a comma also counts as the negative of its place."""
    commas = accumulate(len(_GAP.sub("", part)) for part in re.split("[,，]", name)[:-1])
    return frozenset((*accumulate(map(len, _GAP.split(name))), *(-place for place in commas)))
