"""Statements of responsibility (`中根淑 著||村上 春樹／訳`) to people and their roles."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from sakuin.model.diagnostics import Report
from sakuin.model.fields import SEVERAL
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.scripts import KANJI


class Person(NamedTuple):
    name: str
    role: str = ""
    reading: str = ""
    id: str = ""
    type: str = ""


_SURE = (
    "[著編訳譯閲撰纂輯]|監修|校訂|校注|校註|撮影|解説|原作|原案|写真|構成|脚本|作画|企画|執筆|講述|口述"
    "|講演|イラスト|監訳|責任|漫画|まんが|増補|補訂|増訂|図案"
)
_WEAK = (
    "[述校訂補注註記点書画解修作筆集案訓文絵選評録共合抄原再重口参標頭増閲並及監講定写授刪図詞曲釈輔篇]"
    "|調査|速記|協力|指導"
)
_OTHERS = "(?:ほか|他|等)"
_ROLE = regex(rf"{_OTHERS}?(?:{_SURE}|{_WEAK}|[・･]){{1,8}}|ほか")
_IS_SURE = regex(_SURE)
_ATTACHED = regex(
    rf"(.{{2,}}?){_OTHERS}?((?:共|原|責任)?(?:編著|編訳|編集|編纂|監修|監訳|校注|校訂|訳注|著|編|訳))"
)
_BRACKETED = regex(r"(.+?)\s*[(（]([^(（]{1,12})[)）]")
_BRACKETS = str.maketrans("", "", "[]［］〔〕")
# An entity's semicolon divides nothing.
_BETWEEN = regex(r"\|\||(?<!&lt)(?<!&gt)(?<!&amp);|；")
_COMMA = regex(r"[,，、](?![^(（]{0,80}[)）])")
_LIFE = regex(r"\d{3,4}\??-(?:\d{3,4}\??)?|-\d{3,4}")
_JAPANESE = regex(f"[{KANJI}ぁ-ゖ]")
_LONGEST = 300  # anything longer is not one statement, and is left as it is


def divide_authors(records: Sequence[Record], report: Report) -> None:
    """Turn each record's `author` into the parallel lists of model.fields."""
    statements = {record.fields.get("author", "") for record in records}
    with_role = sum(any(p.role for p in people_of(text)) for text in statements)
    # 修 and 作 are also given names: they are roles only where most names have a role.
    habitual = 2 * with_role >= len(statements)
    people = {text: people_of(text, weak_roles=habitual) for text in statements}
    for record in records:
        text = record.fields.get("author", "")
        if len(people[text]) > 1 and _has_one_id(record):
            continue
        if people[text] and people[text] != [Person(text)]:
            _set_people(record, people[text], report)


def _has_one_id(record: Record) -> bool:
    """Then a comma is part of the name, as in ゴルドン エリザベス、アンナ."""
    given = record.fields.get("author_id", "")
    divided = _BETWEEN.search(given + record.fields["author"]) or _COMMA.search(given)
    return bool(given) and not divided


def _set_people(record: Record, people: list[Person], report: Report) -> None:
    fields = record.fields
    for field, values in person_fields(people).items():
        if field == "author" or not fields.get(field):
            fields[field] = values
    for field in ("author_reading", "author_id", "author_type", "role"):
        if not fields.get(field):
            continue
        parts = [part.strip() for part in _BETWEEN.split(fields[field])]
        if len(parts) == 1 and field in ("role", "author_type"):
            parts *= len(people)
        elif len(parts) != len(people):
            parts = [part.strip() for whole in parts for part in _COMMA.split(whole)]
        if len(parts) != len(people):
            report.add(
                "people-mismatch", record, field=field, count=len(people), text=fields[field]
            )
            parts = []
        fields[field] = SEVERAL.join(parts)


def person_fields(people: Sequence[Person]) -> dict[str, str]:
    names = ("author", "role", "author_reading", "author_id", "author_type")
    lists = zip(names, zip(*people, strict=True), strict=False)
    return {field: SEVERAL.join(values) for field, values in lists if any(values)}


def people_of(statement: str, *, weak_roles: bool = False) -> list[Person]:
    people: list[Person] = []
    for part in filter(None, map(str.strip, _BETWEEN.split(statement))):
        if len(part) > _LONGEST:
            people.append(Person(part))
            continue
        for group in _groups(part):
            names, role = _take_role(group, weak_roles)
            people += _names(names, role)
    return people


def _groups(part: str) -> list[str]:
    """Cut `甲 著, 乙 訳` after each role."""
    groups, start = [], 0
    for comma in _COMMA.finditer(part):
        if _take_role(part[start : comma.start()].strip(), False)[1]:
            groups.append(part[start : comma.start()].strip())
            start = comma.end()
    return list(filter(None, (*groups, part[start:].strip())))


def _take_role(text: str, weak_roles: bool) -> tuple[str, str]:
    bare = text.translate(_BRACKETS).strip()
    if "|" in bare[1:-1]:
        names, _, role = bare.partition("|")
        return _without_others(names), _role(role)
    marked = re.fullmatch(r"(.+?)\s*(?:[／∥]|(?<!<)/|//)\s*([^／∥/<>]{1,20})", bare)
    if marked and _ROLE.search(marked[2]):
        return _without_others(marked[1]), _role(marked[2])
    if (
        (found := _BRACKETED.fullmatch(bare))
        and _IS_SURE.search(found[2])
        and _ROLE.fullmatch(found[2])
    ):
        return _without_others(found[1]), _role(found[2])
    *name, last = bare.rsplit(None, 1) or [""]
    if name and _ROLE.fullmatch(last):
        if _IS_SURE.search(last) or last == "ほか" or (weak_roles and len(name[0]) > 2):
            return _without_others(name[0]), _role(last)
    elif found := _ATTACHED.fullmatch(bare):
        return _without_others(found[1]), found[2]
    return text, ""


def _without_others(names: str) -> str:
    return re.sub(rf"\s{_OTHERS}$|(?<=...)ほか$", "", names.strip()).strip()


def _role(text: str) -> str:
    return re.sub(f"^{_OTHERS}", "", text.strip()).strip()


def _names(text: str, role: str) -> list[Person]:
    pieces = [piece for part in _COMMA.split(text) if (piece := part.strip())]
    life = pieces.pop() if len(pieces) > 1 and _LIFE.fullmatch(pieces[-1]) else ""
    if len(pieces) > 1 and "、" not in text and (life or _is_inverted(pieces, role)):
        between = " " if _JAPANESE.search(pieces[0]) else ", "
        return [Person(between.join(pieces), role, id=life)]
    return [Person(piece, role, id=life) for piece in pieces]


def _is_inverted(pieces: list[str], role: str) -> bool:
    """Whether the comma is that of `夏目, 漱石` rather than that of `森鴎外, 夏目漱石`."""
    if pieces[0][0] < "\u2e80":
        surname_alone = " " not in pieces[0] or pieces[0][0].islower() or " " not in pieces[1]
        suffixed = len(pieces) == 3 and bool(re.fullmatch(r"[JS]r\.?|I+|Inc\.?|Ltd\.?", pieces[2]))
        return (len(pieces) == 2 or suffixed) and surname_alone and pieces[1][0] < "\u2e80"
    if len(pieces) > 2 or re.search(r"[\s・]", pieces[0]):
        return False
    if not _JAPANESE.search(pieces[0]):
        return not role
    shorter, longer = sorted(map(len, pieces))
    return " " not in pieces[1] and (longer <= 2 if role else shorter <= 2 or longer <= 3)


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
