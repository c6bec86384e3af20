"""What Sudachi takes the words of a Japanese name for. Ask only where the spelling leaves doubt."""

from __future__ import annotations

from enum import Enum, auto
from functools import cache, lru_cache
from threading import Lock
from typing import Any, NamedTuple

from sakuin.model.scripts import without_selectors
from sakuin.system.sudachi import tokenizer

_LONGEST = 200
_NAME_KANJI = str.maketrans("髙﨑𠮷濵德邉邊齋齊", "高崎吉浜徳辺辺斎斉")
_lock = Lock()


class Tag(Enum):
    SURNAME = auto()
    GIVEN = auto()
    PERSON = auto()  # a whole name
    PLACE = auto()
    PROPER = auto()  # any other proper noun; most are organisations
    COMMON = auto()
    UNKNOWN = auto()


PERSONAL = frozenset((Tag.SURNAME, Tag.GIVEN, Tag.PERSON))


class Tagged(NamedTuple):
    text: str
    tag: Tag


@lru_cache(maxsize=4096)
def tagged(name: str) -> tuple[Tagged, ...]:
    usual = without_selectors("".join(name[-_LONGEST:].split())).translate(_NAME_KANJI)
    with _lock:
        morphemes = _tokenizer().tokenize(usual.encode(errors="replace").decode())
        return tuple(Tagged(each.raw_surface(), _tag(each)) for each in morphemes)


def tags(name: str) -> tuple[Tag, ...]:
    return tuple(word.tag for word in tagged(name))


def is_full_name(name: str) -> bool:
    """Whether Sudachi finds both a surname and a given name in it."""
    return tags(name) in ((Tag.SURNAME, Tag.GIVEN), (Tag.PERSON,))


@cache
def _tokenizer() -> Any:
    return tokenizer("C")


def _tag(morpheme: Any) -> Tag:
    _, noun, kind, part, *_ = morpheme.part_of_speech()
    if morpheme.is_oov():
        return Tag.UNKNOWN
    if noun != "固有名詞":
        return Tag.COMMON
    if kind == "人名":
        return {"姓": Tag.SURNAME, "名": Tag.GIVEN}.get(part, Tag.PERSON)
    return Tag.PLACE if kind == "地名" else Tag.PROPER
