"""Telling a body (団体) from a person, where the record does not say."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from sakuin.model.patterns import regex
from sakuin.model.scripts import find_kanji
from sakuin.read.names.brackets import without_remark
from sakuin.read.names.tags import PERSONAL, Tag, tagged
from sakuin.read.names.vocabulary import words

_SURNAME_AND_GIVEN = regex(r"\w{1,4}\s\w{1,4}")
_EASTERN_SCRIPT = regex("[^\0-\u2e7f　・\uff01-\uff60]")
_INVERTED = regex(r"[^\s,]+, [^\s,]+")
_LATIN_WORD = regex(r'[^\s,()"]+')
_JOINING_WORDS = frozenset(("of", "for", "the", "on", "für"))
_LEGAL_FORMS = ("(株)", "（株）", "(有)", "（有）")
_DISTRICTS = tuple("都道府県縣市区町村郡")


def is_western(name: str) -> bool:
    """Whether it is all in alphabets, whose names are divided by spaces."""
    return name.isascii() or not _EASTERN_SCRIPT.search(name)


@lru_cache(maxsize=4096)
def has_body_words(name: str) -> bool:
    """The sure signs, which need no dictionary."""
    bare = without_remark(name)
    if is_western(bare):
        return _has_latin_words(bare)
    if name.endswith(_LEGAL_FORMS):
        return True
    return bool(_marks().search(bare)) and "".join(bare.split()) not in words("bodies", "persons")


def is_body(name: str) -> bool:
    if has_body_words(name):
        return True
    if is_western(name):  # OECD
        return len(name) > 2 and name.isalpha() and name.isupper()
    name = without_remark(name)
    if _SURNAME_AND_GIVEN.fullmatch(name) or name in words("bodies", "persons"):
        return False
    return len(name) > 2 and _is_tagged_as_body(name)


def is_affiliation(remark: str) -> bool:
    """Whether a remark after a name says where the person works, and is no pen name or date."""
    if is_western(remark):
        return is_body(remark)
    first = re.split(r"[・･,，、/／\s]", remark)[0]
    if has_body_words(remark) or is_body(first) or is_body(remark):
        return True
    return bool(first) and (_is_short_for_body(first) or _is_short_for_body(remark))


def _is_short_for_body(name: str) -> bool:
    """東芝, ソニー, 架空大."""
    found = tagged(name)
    if len(found) == 1:
        return found[0].tag is Tag.PROPER
    return name.endswith(("大", "研")) and found[-1].tag not in PERSONAL


def _has_latin_words(name: str) -> bool:
    parts = _LATIN_WORD.findall(name.lower())
    bare = [part.rstrip(".") for part in parts]
    if not words("bodies", "legal_forms").isdisjoint(bare[1:]):
        return True
    is_long = len(parts) > 2 or parts[:1] == ["world"]
    is_byname = len(parts) == 3 and parts[1] in ("of", "the")  # Francis of Assisi
    has_words = (
        not words("bodies", "words").isdisjoint(bare)
        or (is_long and not words("bodies", "doubtful_words").isdisjoint(bare))
        or not (is_byname or _JOINING_WORDS.isdisjoint(parts))
    )
    if not has_words or _INVERTED.fullmatch(name):  # Bureau, Jacques
        return False
    # W. H. Press is a person, but the U. S. Census Bureau is not.
    return name.startswith("U. S.") or not any(len(p) == 2 and p[1] == "." for p in parts)


@cache
def _marks() -> re.Pattern[str]:
    marks, endings = (
        "|".join(map(re.escape, sorted(words("bodies", name)))) for name in ("marks", "endings")
    )
    return re.compile(rf"{marks}|(?<=\S\S)(?:{endings})$|(?<=\S)(?=..)(?:{endings})$")


def _is_tagged_as_body(name: str) -> bool:
    *stem, last = tagged(name)
    if last.tag in PERSONAL:
        return False
    if name[-1] in words("bodies", "doubtful_endings"):
        # One proper noun and a title make a person: 後鳥羽院, 春日局.
        is_titled = len(stem) == 1 and len(last.text) == 1 and stem[0].tag is not Tag.COMMON
        is_given = len(name) < 5 and len(last.text) == 1 and bool(stem) and stem[0].tag in PERSONAL
        return not (is_given or (is_titled and name[-1] in "院局部") or name.endswith("門院"))
    if any(word.tag in PERSONAL for word in stem):
        return False
    if last.tag is Tag.PLACE:
        return name.endswith(_DISTRICTS) and len(last.text) > 2
    # A foreigner's name in kana is often a firm's too, so only one with kanji is trusted.
    return last.tag is Tag.PROPER and not stem and bool(find_kanji(name))
