"""Statements of responsibility (`中根淑 著||村上 春樹／訳`) to people and their roles."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sakuin.model.fields import PER_PERSON, SEVERAL
from sakuin.model.patterns import regex
from sakuin.model.scripts import KANA, KANJI
from sakuin.read.names.brackets import pieces_of, signs_in
from sakuin.read.names.lists import COMMA, ListUnclear, names_in
from sakuin.read.names.roles import is_others, take_role, without_others
from sakuin.read.names.vocabulary import words

BODY, LITERAL, UNCLEAR = "body", "literal", "unclear"
"""Types of name that print as typed. A literal is one name; an unclear one may be several."""

# An entity's semicolon divides nothing.
_SEMICOLON_SIGN = "(?<!&lt)(?<!&gt)(?<!&amp);|；"
_SEMICOLON = regex(_SEMICOLON_SIGN)
BETWEEN = regex(rf"\|\||{_SEMICOLON_SIGN}")
_AFTER_ROLE = regex(
    r"[,，、]|(?<=[著編訳][)）])[\s・]+"
    rf"|(?<=[著編訳])[\s・／/]+(?=[{KANJI}ァ-ヺ]\S{{0,20}}\s?\S{{1,20}}[著編訳修][)）]?$)"
    r"|(?<=[／/].)\s+(?=[^／/]{2,20}[／/])|(?<=[／/]..)\s+(?=[^／/]{2,20}[／/])"  # 甲/文 乙/絵
)
_LIFE = regex(r"(.+?)[,，]\s*(\d{3,4}\??-(?:\d{3,4}\??)?|-\d{3,4})\.?")
# A programme rings its speaker, and keys each author to an affiliation in a footnote.
_KEYED = regex(r"^[○◯◎](?=\w{2})|(?<=[^\W\d]\w|\w[.)）])\s?(?:[*＊†‡]+\d?|\d[)）]|[¹²³⁴⁵⁶⁷⁸⁹]+)$")
# Most names are one of these, which hold nothing to divide.
_PLAIN_NAME = regex(
    rf"[{KANJI}ぁ-ゖ]{{1,4}}[ 　]?[{KANJI}ぁ-ゖ]{{0,2}}|[{KANJI}{KANA}]+|[ァ-ヺー・]+"
)
_PLAIN_LATIN_NAME = regex(r"[A-Z][a-z]{1,30},? [A-Z](?:[a-z]{1,30}|\.)(?: [A-Z]\.)?")
_LONGEST = 300  # of one name; a longer text is left as it is
_LONGEST_LIST = 20_000


class Person(NamedTuple):
    name: str
    role: str = ""
    reading: str = ""
    id: str = ""
    type: str = ""


def is_body_type(marked: str) -> bool:
    """Whether a value of `author_type` says that the name is a body's."""
    return marked.lower() in words("bodies", "types")


def person_fields(people: Sequence[Person]) -> dict[str, str]:
    """The parallel lists of model.fields."""
    rows = ((p.name, p.reading, p.id, p.type, p.role) for p in people)
    lists = zip(PER_PERSON, zip(*rows, strict=True), strict=False)
    return {field: SEVERAL.join(values) for field, values in lists if any(values)}


def people_of(statement: str, *, any_role: bool = False, is_one: bool = False) -> list[Person]:
    """`any_role` is as in `take_role`, and `is_one` as in `names_in`."""
    if _PLAIN_LATIN_NAME.fullmatch(statement):
        return [Person(statement)]
    if len(statement) > _LONGEST_LIST:
        return [Person(part, type=UNCLEAR) for part in BETWEEN.split(statement)]
    people: list[Person] = []
    parts = _parts(statement)
    if len(parts) > 1 and all(take_role(part[-_LONGEST:], any_role=True).role for part in parts):
        any_role = True  # 作 and 絵 are hardly the given names of both
    for part in parts:
        if len(part) > _LONGEST and max(map(len, COMMA.split(part))) > _LONGEST:
            people.append(Person(part, type=UNCLEAR))
            continue
        if len(part) < 12 and is_others(part):
            continue
        for group in _groups(part):
            names, role = take_role(group, any_role=any_role)
            people += _people(names, role, is_one) or [Person(group)] * any(map(str.isalnum, group))
    return people


def _parts(statement: str) -> list[str]:
    return [part for each in statement.split(SEVERAL) for part in pieces_of(each, _SEMICOLON)]


def _groups(part: str) -> list[str]:
    """Cut `甲 著, 乙 訳` after each role."""
    if part.isascii() or not _AFTER_ROLE.search(part):
        return [part]
    groups, start, last = [], 0, 0
    for sign in signs_in(part, _AFTER_ROLE):
        if take_role(part[last : sign.start()].strip()).role:
            groups.append(part[start : sign.start()].strip())
            start = sign.end()
        last = sign.end()
    return list(filter(None, (*groups, part[start:].strip())))


def _people(names: str, role: str, is_one: bool) -> list[Person]:
    if _PLAIN_NAME.fullmatch(names):
        return [Person(names, role)]
    life = ""
    if dated := _LIFE.fullmatch(names):
        names, life = dated.groups()
    try:
        divided = names_in(names, is_one=is_one or bool(life), has_role=bool(role))
    except ListUnclear:
        return [Person(names, role, id=life, type=UNCLEAR)]
    return [Person(_unkeyed(name), role, id=life) for name in divided]


def _unkeyed(name: str) -> str:
    if name.isalpha():
        return name
    is_bracketed = len(re.findall("[(（]", name)) == len(re.findall("[)）]", name)) > 0
    return name if is_bracketed and name[0] not in "○◯◎" else _KEYED.sub("", name)


def in_step(cell: str, count: int) -> list[str]:
    """The readings or ids of `count` people; none if the cell does not divide so."""
    cell = re.sub(r"[\s,，、・]+ホカ$", "", without_others(cell))
    return next(
        ([p.strip() for p in parts] for parts in _divisions(cell) if len(parts) == count), []
    )


def _divisions(cell: str) -> Iterator[list[str]]:
    """The surest first."""
    yield (parts := BETWEEN.split(cell))
    for sign in ("、", "[,，、]", "[・･／/＆&]", r"\s*　\s*| {2,}", r"\s+"):
        pieces = [piece.strip() for part in parts for piece in re.split(sign, part.strip())]
        yield pieces
        if len(pieces) > 2 and len(pieces) % 2 == 0:
            yield [" ".join(pair) for pair in zip(pieces[::2], pieces[1::2], strict=True)]
