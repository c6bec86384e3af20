"""Which column holds which field, going by the headers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from sakuin.model.fields import reading_of
from sakuin.style.folders import table
from sakuin.style.keys.input import COLUMN_FIELDS

Columns = dict[str, list[int]]
"""Each field's columns, counted from 0. Only a field in LISTS has more than one."""

LISTS = {"page": ", ", "keywords": "；", "author": "；", "author_reading": "；"}
"""Fields that hold several values, with what divides those from separate cells or lines."""

_IGNORED = re.compile(r"[\s_\-.・:*#()\[\]【】]")
_REMARK = re.compile(r"[(\[【][^(\[【]*[)\]】]$")
_UNSURE = 1000  # added to the rank of a header that matches only without its remark
_LONGEST = 80


class Match(NamedTuple):
    field: str
    rank: int  # the lower is preferred


def fold(header: str) -> str:
    return _IGNORED.sub("", unicodedata.normalize("NFKC", header).casefold())


@cache
def _headers() -> dict[str, Match]:
    listed = table("columns")
    known = {fold(field): Match(field, 0) for field in COLUMN_FIELDS}
    for field, names in listed["fields"].items():
        known |= {fold(name): Match(field, rank) for rank, name in enumerate(names, 1)}
    return known | {fold(name): Match("reading", 1) for name in listed["readings"]}


def _look_up(name: str) -> Match | None:
    known = _headers()
    if name in known:
        return known[name]
    for ending in table("columns")["readings"]:
        owner = known.get(name.removesuffix(ending).removesuffix("の"))
        if owner and reading_of(owner.field) in COLUMN_FIELDS:
            return Match(reading_of(owner.field), owner.rank)
    numbered = known.get(name.rstrip("0123456789"))  # 著者1, 著者2
    return numbered if numbered and numbered.field in (*LISTS, "reading") else None


@lru_cache(maxsize=4096)
def recognise(header: str) -> Match | None:
    """The field that `header` names."""
    if len(header) > _LONGEST:
        return None
    if found := _look_up(fold(header)):
        return found
    found = _look_up(fold(_REMARK.sub("", unicodedata.normalize("NFKC", header))))
    return found and Match(found.field, found.rank + _UNSURE)


def find_columns(headers: Sequence[str], chosen: Mapping[str, int | None]) -> Columns:
    """The columns of each field. Those `chosen` by the user are settled, None as having none."""
    matches = [None if i in chosen.values() else recognise(h) for i, h in enumerate(headers)]
    for field, index in chosen.items():
        if index is not None and index < len(matches):
            matches[index] = Match(field, 0)
    _assign_third_level(matches)
    _assign_readings(matches)
    best: dict[str, int] = {}
    for match in filter(None, matches):
        best[match.field] = min(match.rank, best.get(match.field, match.rank))
    columns: Columns = {}
    for index, found in enumerate(matches):
        if found and found.rank == best[found.field] and found.field not in chosen:
            columns.setdefault(found.field, []).append(index)
    columns = {field: at if field in LISTS else at[:1] for field, at in columns.items()}
    return columns | {field: [index] for field, index in chosen.items() if index is not None}


def _assign_third_level(matches: list[Match | None]) -> None:
    """Of two sub-entry columns (中項目, 小項目), the second is the third level."""
    for field, below in (("sub", "sub2"), ("sub_reading", "sub2_reading")):
        places = [index for index, match in enumerate(matches) if match and match.field == field]
        if len(places) > 1 and not any(match and match.field == below for match in matches):
            matches[places[1]] = Match(below, 0)


def _assign_readings(matches: list[Match | None]) -> None:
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
