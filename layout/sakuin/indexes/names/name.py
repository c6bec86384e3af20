"""The people and bodies that a record names."""

from __future__ import annotations

import re
from typing import NamedTuple

from sakuin.model.fields import PER_PERSON, SEVERAL
from sakuin.model.records import Record
from sakuin.model.scripts import find_kana, find_kanji, find_latin
from sakuin.style.keys.authors import NameType

_BODY_TYPES = {"body", "団体", "団体名", "機関", "corporate", "organization", "organisation"}
_BODY = re.compile(
    r"(?:[学協議員究国商工友]会|研究[所室]|大学|学校|[書物術学]館|[会聞版]社|[協同]組合|連[盟合]|"
    r"財団|[編事][集務][部局室所]|センター|機構|本部|[務部働設信政学通蔵林][省庁]|議院)$|^(?:株式会社|[社財]団法人)|"
    r"\b(?:Inc|Ltd|Co|Corp|Association|Society|Institute|University|Committee|Library|Museum|"
    r"Council|Consortium|Group|Press|Organi[sz]ation|Department|Foundation|of|and|for|[Tt]he|THE)\b"
)
_SUFFIX = re.compile(r"[JS]r\.?|II|III|IV")
_AUTHOR_ROLES = {"", "著", "著者", "作", "作者", "共著", "撰", "author", "aut"}
_SHORT_ROLES = {
    "翻訳者": "訳", "訳者": "訳", "翻訳": "訳", "編者": "編", "編集者": "編", "編集": "編",
    "校訂者": "校訂", "監修者": "監修", "translator": "訳", "editor": "編",
}  # fmt: skip


class Name(NamedTuple):
    text: str
    reading: str
    id: str
    type: NameType
    role: str  # empty for an author


def names_of(record: Record) -> list[Name]:
    lists = [record.fields.get(field, "").split(SEVERAL) for field in PER_PERSON]
    count = len(lists[0])
    rows = zip(*([*values, *[""] * count][:count] for values in lists), strict=True)
    return [_name(*map(str.strip, row)) for row in rows if row[0].strip()]


def _name(text: str, reading: str, identity: str, given_type: str, role: str) -> Name:
    role = "" if role.lower() in _AUTHOR_ROLES else _SHORT_ROLES.get(role.lower(), role)
    is_body = given_type.lower() in _BODY_TYPES if given_type else bool(_BODY.search(text))
    is_foreign = find_latin(text) and not (find_kanji(text) or find_kana(text))
    name_type: NameType = "body" if is_body else "foreign" if is_foreign else "person"
    return Name(text, reading, identity, name_type, role)


def inverted(name: str) -> str:
    """Surname first. A particle stays behind, as in Beethoven, Ludwig van."""
    *given, surname = name.split()
    suffix = ""
    if len(given) > 1 and _SUFFIX.fullmatch(surname):
        suffix, surname = f", {surname}", given.pop()
    is_initial = re.fullmatch(r"(?:\w\.-?)+|\w", surname)  # Keynes J. M. is inverted already
    if "," in name or "<" in name or not given or is_initial:
        return name
    return f"{surname}, {' '.join(given)}{suffix}"
