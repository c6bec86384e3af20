"""Which column holds which field, going by the headers. The words are in tables/columns.yaml."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from sakuin.model.fields import reading_of
from sakuin.style.folders import table
from sakuin.style.keys.input import COLUMN_FIELDS

Columns = dict[str, list[int]]
"""Each field's columns, counted from 0. Only a field in LISTS has more than one."""

LISTS = {"page": ", ", "keywords": "；", "author": "；", "author_reading": "；"}
"""Fields that hold several values, with what divides those from separate cells or lines."""

_NEEDS = {
    "subject": ("term",), "relative": ("term",), "permuted": ("term", "title"),
    "thesaurus": ("term",), "author": ("author", "surname", "citation"),
    "title": ("title", "citation"), "kwoc": ("title", "citation", "text"),
    "keyword": ("keywords", "term"), "keyword-stats": ("keywords", "term"),
    "kwic": ("text", "title", "term", "citation"), "text": ("text",),
}  # fmt: skip
_OF_WORKS = {"author", "title", "subtitle", "journal"}

_IGNORED = re.compile(r"[\s_\-.・:*#()\[\]【】]")
_REMARK = re.compile(r"[(\[【][^(\[【]*[)\]】]$")
_LONGEST = 80
# Ranks, after those of the listed headers.
_WITH_REMARK, _LAST_WORD, _SECONDARY = 1000, 2000, 3000


class Match(NamedTuple):
    field: str
    rank: int  # the lower is preferred

    @property
    def by_last_word(self) -> bool:
        return self.rank >= _LAST_WORD

    @property
    def is_secondary(self) -> bool:
        return self.rank >= _SECONDARY


class Contributors(NamedTuple):
    """A column of people beside the authors, such as 訳者."""

    header: str
    reading: str  # the header of its readings, if it has any
    role: str


def needs_of(kind: str) -> tuple[str, ...]:
    """The fields of which a kind must have one. None are known for a plug-in's kind."""
    return _NEEDS.get(kind, ())


def heading_of(kind: str) -> str:
    """The field that a bare list of words is taken for."""
    return (*needs_of(kind), "term")[0]


def fold(header: str) -> str:
    return _IGNORED.sub("", unicodedata.normalize("NFKC", header).casefold())


def _without_remark(header: str) -> str:
    return _REMARK.sub("", unicodedata.normalize("NFKC", header)).strip()


@cache
def _headers() -> dict[str, Match]:
    listed = table("columns")
    known = {fold(field): Match(field, 0) for field in COLUMN_FIELDS}
    for field, names in listed["fields"].items():
        known |= {fold(name): Match(field, rank) for rank, name in enumerate(names, 1)}
    return known | {fold(name): Match("reading", 1) for name in listed["readings"]}


def _stems(name: str) -> list[str]:
    """What the folded header `name` may be the reading of: 著者名 for 著者名の読み."""
    endings = (ending for ending in table("columns")["readings"] if name.endswith(ending))
    return [name.removesuffix(ending).removesuffix("の") for ending in endings]


def _look_up(name: str) -> Match | None:
    known = _headers()
    if name in known:
        return known[name]
    for owner in filter(None, map(known.get, _stems(name))):
        if reading_of(owner.field) in COLUMN_FIELDS:
            return Match(reading_of(owner.field), owner.rank)
    numbered = known.get(name.rstrip("0123456789"))  # 著者1, 著者2
    return numbered if numbered and numbered.field in (*LISTS, "reading") else None


@lru_cache(maxsize=4096)
def recognise(header: str) -> Match | None:
    """The field that `header` names, as a whole."""
    if len(header) > _LONGEST:
        return None
    if found := _look_up(fold(header)):
        return found
    found = _look_up(fold(_without_remark(header)))
    return found and Match(found.field, found.rank + _WITH_REMARK)


def _words(header: str) -> str:
    """With a space before each Latin word, so that `homepage` does not end in `page`."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", _without_remark(header)).casefold()
    pieces = re.findall("[a-z]+|[^a-z]", spaced)
    return "".join(f" {piece}" if "a" <= piece[0] <= "z" else fold(piece) for piece in pieces)


@cache
def _listed(key: str) -> tuple[str, ...]:
    return tuple(map(_words, table("columns")[key]))


def is_a(key: Literal["quantities", "remarks", "levels"], header: str) -> bool:
    return len(header) <= _LONGEST and _words(header).endswith(_listed(key))


def is_counter(header: str) -> bool:
    return _words(header) in _listed("counters")


@cache
def _last_words() -> dict[str, str]:
    listed = table("columns")["last_words"]
    return {_words(word): field for field, words in listed.items() for word in words}


@lru_cache(maxsize=4096)
def match_of(header: str) -> Match | None:
    """The field that `header` names, as a whole or by its last word."""
    if (found := recognise(header)) or len(header) > _LONGEST:
        return found
    words = _words(header)
    endings = map(_last_words().get, (words[start:] for start in range(len(words))))
    field = next(filter(None, endings), "")  # the longest: 副見出し must win over 見出し
    if (
        not field
        or words.endswith("ホームページ")
        or ("page" in field and is_a("quantities", header))
    ):
        return None
    return Match(field, _SECONDARY if words.startswith(_listed("secondary")) else _LAST_WORD)


def find_columns(headers: Sequence[str], chosen: Mapping[str, int | None], kind: str) -> Columns:
    """The columns of each field. Those `chosen` by the user are settled, None as having none."""
    matches = _usable(headers, chosen, kind)
    for field, index in chosen.items():
        if index is not None and index < len(matches):
            matches[index] = Match(field, 0)
    _assign_third_level(matches)
    _assign_bare_readings(matches)
    _assign_named_readings(matches, headers, chosen.values())
    columns: Columns = {}
    ranked = sorted((m.rank, index, m) for index, m in enumerate(matches) if m)
    best = {match.field: rank for rank, _, match in reversed(ranked)}
    for rank, index, match in ranked:
        joins = match.field in LISTS and rank == best[match.field] and not match.by_last_word
        if match.field not in chosen and (joins or match.field not in columns):
            columns.setdefault(match.field, []).append(index)
    columns |= {field: [index] for field, index in chosen.items() if index is not None}
    return dict(sorted(columns.items(), key=lambda pair: pair[1]))


def _usable(headers: Sequence[str], chosen: Collection[str], kind: str) -> list[Match | None]:
    """A last word counts only for a field that the kind can use and that nothing else gives."""
    matches, needs = list(map(match_of, headers)), needs_of(kind)
    exact = {*chosen, *(match.field for match in matches if match and not match.by_last_word)}
    given = exact | {match.field for match in matches if match and not match.is_secondary}
    shut = set(exact)
    if not exact.isdisjoint(needs):
        shut |= set(needs) - {"title"}
    if "first_page" in given:
        shut.add("page")
    if "surname" in exact:
        shut.add("author")
    if needs == ("term",):
        shut |= _OF_WORKS
    elif "id" in exact and not any(map(is_counter, headers)):  # works are found by their number
        shut |= {"page", "first_page", "last_page"}

    def counts(match: Match) -> bool:
        if match.is_secondary:
            return match.field in needs and given.isdisjoint(needs)
        return not match.by_last_word or match.field not in shut

    return [match if match and counts(match) else None for match in matches]


def _assign_third_level(matches: list[Match | None]) -> None:
    """Of two sub-entry columns (中項目, 小項目), the second is the third level."""
    for field, below in (("sub", "sub2"), ("sub_reading", "sub2_reading")):
        places = [index for index, match in enumerate(matches) if match and match.field == field]
        if len(places) > 1 and not any(match and match.field == below for match in matches):
            matches[places[1]] = Match(below, 0)


def _assign_bare_readings(matches: list[Match | None]) -> None:
    """A bare 読み is the term's, unless it repeats or there is no term: then its neighbour's."""
    fields = [match.field if match else "" for match in matches]
    if "term" in fields and fields.count("reading") == 1:
        return
    owners = [field for field in fields if reading_of(field) in COLUMN_FIELDS]
    owner = owners[0] if owners else "term"
    for index, match in enumerate(matches):
        if match and match.field in owners:
            owner = match.field
        elif match and match.field == "reading" and (match.rank or "term" not in fields):
            matches[index] = Match(reading_of(owner), match.rank)


def _assign_named_readings(
    matches: list[Match | None], headers: Sequence[str], settled: Collection[int | None]
) -> None:
    """会員氏名カナ or 会員カナ reads the column 会員氏名, whichever field that was taken for."""
    names = [fold(header) for header in headers]
    owners = {
        name: Match(reading_of(match.field), match.rank)
        for name, match in zip(names, matches, strict=True)
        if match and reading_of(match.field) in COLUMN_FIELDS
    }
    for index, name in enumerate(names):
        for stem in filter(None, _stems(name)) if index not in settled else ():
            longer = (owners[other] for other in owners if other.startswith(stem))
            matches[index] = owners.get(stem) or matches[index] or next(longer, None)


def contributors_among(headers: Sequence[str], taken: Collection[int]) -> Iterator[Contributors]:
    listed = table("columns")["contributors"]
    roles = {fold(name): role for role, names in listed.items() for name in names}
    readings = {stem: header for header in headers for stem in _stems(fold(header))}
    for index, header in enumerate(headers):
        name = fold(header).rstrip("0123456789").removesuffix("名")
        if name in roles and index not in taken:
            reading = readings.get(fold(header)) or readings.get(name, "")
            yield Contributors(header, reading, roles[name])
