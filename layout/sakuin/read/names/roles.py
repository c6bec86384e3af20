"""What stands after the names in a statement: a role (著, ed.), and "and others" (ほか, et al.)."""

from __future__ import annotations

import re
from typing import NamedTuple

from sakuin.model.patterns import regex
from sakuin.model.scripts import KANJI
from sakuin.read.names.tags import Tag, is_full_name, tags
from sakuin.read.names.vocabulary import is_listed

EDITOR, TRANSLATOR = "編", "訳"

_SURE = (
    "[著編訳譯閲撰纂輯]|監修|校訂|校注|校註|撮影|解説|原作|原案|写真|構成|脚本|作画|企画|執筆|講述|口述"
    "|講演|イラスト|監訳|責任|漫画|まんが|増補|補訂|増訂|図案"
)
_ALSO_GIVEN_NAMES = (
    "[述校訂補注註記点書画解修作筆集案訓文絵選評録共合抄原再重口参標頭増閲並及監講定写授刪図詞曲釈輔篇]"
    "|調査|速記|協力|指導"
)
_OTHERS = "(?:ほか|他|等)"
_ROLE = regex(rf"{_OTHERS}?(?:{_SURE}|{_ALSO_GIVEN_NAMES}|[・･]){{1,8}}")
_IS_SURE = regex(_SURE)
_ATTACHED = regex(
    r"(.{2,}?)((?:共|原|責任)?(?:編著|編訳|編集|編纂|監修|監訳|校注|校訂|訳注|翻訳|著|編|訳))"
)
_AFTER_A_STROKE = regex(r"(.+?)\s*(?:[／∥]|(?<!<)/|//)\s*([^／∥/<>]{1,20})")
_BRACKETED = regex(r"(.+?)\s*[(（]([^(（]{1,12})[)）]")
_SQUARE_BRACKET = regex(r"[\[\]［］〔〕]")
_LATIN_AFTER = regex(r"(.+?)(?:\s*[(\[]([A-Za-z]+\.?)[)\]]\.?|,?\s+([a-z]+\.|[Ee]ds\.?|editors?))")
_LATIN_BEFORE = regex(r"(?i)(?:(ed|edited|compiled)|(tr|trans|translated))\.? by (.+)")
_AND_OTHERS = regex(
    r"(?:[\s,，、・]*[(（\[［〔]?"
    r"(?:(?<![^\W\d_])(?i:et\.? ?al(?:ii|\.)?|and others)|(?<!\w)u\. ?a\."
    r"|(?:ほか|他|外)\s?[0-9０-９一二三四五六七八九十]+\s?[名人])[)）\]］〕]?"
    r"|[\s,，、・]*[(（\[［〔](?:ほか|他)[)）\]］〕]|[\s,，、・]+(?:ほか|他)|(?<=\w\w)(?:ほか|他)"
    r"|(?<=[.)）])(?:ほか|他|ら))$"
)
_LONGEST_OTHERS = 30
_ENDS_OF_OTHERS = tuple(".lLisSか他ら名人)）]］〕")
_LEADING_OTHERS = regex(f"^{_OTHERS}")
_MAY_BE_OTHERS = regex(rf"(.*[{KANJI}ァ-ヺーA-Za-z])\s*([等ら])")


class Credit(NamedTuple):
    names: str
    role: str = ""


def take_role(text: str, *, any_role: bool = False) -> Credit:
    """With `any_role`, also one that could be a given name, such as 修 or 作."""
    names, role = (text, "") if text.isascii() else _japanese_role(text, any_role)
    if not role:
        names, role = _latin_role(text)
    return Credit(without_others(names, before_role=bool(role)), _LEADING_OTHERS.sub("", role))


def is_others(text: str) -> bool:
    """Whether it is only ほか or et al., put in a list as though it were a name."""
    return not without_others(f"- {text}").strip("- ")


def without_others(names: str, *, before_role: bool = False) -> str:
    names = names.strip()
    if names.endswith(_ENDS_OF_OTHERS):
        found = _AND_OTHERS.search(names, max(len(names) - _LONGEST_OTHERS, 0))
        names = names[: found.start()] if found else names
    if not names.endswith(("等", "ら")) or not (found := _MAY_BE_OTHERS.fullmatch(names)):
        return names
    # 等 is also a given name, and ら ends many: they mean others only after a whole name.
    last = re.split("[,，、・]", found[1])[-1].strip()
    if found[2] == "ら":
        is_others = not re.search(f"[{KANJI}]$", last) or Tag.SURNAME in tags(last)[:1]
    else:
        is_apart = before_role and names[-2].isspace() and len(last) > 2
        is_others = is_full_name(last) or (is_apart and tags(last) != (Tag.SURNAME,))
    return found[1] if is_others and len(last) > 1 else names


def _japanese_role(text: str, any_role: bool) -> Credit:
    bare = _SQUARE_BRACKET.sub("", text).strip()
    if "|" in bare[1:-1]:
        names, _, role = bare.partition("|")
        return Credit(names, role.strip())
    if (found := _AFTER_A_STROKE.fullmatch(bare)) and _is_role_after_stroke(found[2]):
        return Credit(found[1], found[2].strip())
    found = _BRACKETED.fullmatch(bare)
    if found and _IS_SURE.search(found[2]) and _ROLE.fullmatch(found[2]):
        return Credit(found[1], found[2])
    *name, last = bare.rsplit(None, 1) or [""]
    if name and _ROLE.fullmatch(last):
        if _IS_SURE.search(last) or (any_role and len(name[0]) > 2):
            return Credit(name[0], last)
    elif found := _ATTACHED.fullmatch(bare):
        return Credit(found[1], found[2])
    return Credit(text)


def _is_role_after_stroke(text: str) -> bool:
    """`／さし絵` is a role, and `／佐藤文` a second person."""
    if _ROLE.fullmatch(text) or text == "ほか":
        return True
    return bool(_ROLE.search(re.sub("[・･]", "", text))) and not (
        len(text) > 2 and Tag.SURNAME in tags(text)[:1]
    )


def _latin_role(text: str) -> Credit:
    if found := _LATIN_BEFORE.fullmatch(text):
        return Credit(found[3], EDITOR if found[1] else TRANSLATOR)
    if "|" in text[1:-1]:
        names, _, role = text.partition("|")
        return Credit(names, role.strip())
    if found := _LATIN_AFTER.fullmatch(text):
        for role in (EDITOR, TRANSLATOR):
            if is_listed(found[2] or found[3], "roles", role):
                return Credit(found[1], role)
    return Credit(text)
