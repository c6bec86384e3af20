"""What a column of locators holds. One cell often cannot tell: 913 and 2-9 may be pages or not."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from sakuin.locators.cell import narrowed
from sakuin.model.patterns import regex
from sakuin.style.keys.locators import Locators

# 002, 913.6, 1.3101, an id of six digits, Z21-548, A12, 史-IX-7
_CODE = regex(
    r"0[0-9]|[0-9]{3}\.[0-9]|[0-9]+\.[0-9]{3}|[0-9]{6}"
    r"|(?![IVXP]+[- .]?[0-9]+(?:$|[-,、~–]))[A-Z]{1,5}-?[0-9][^\s]*$"
    r"|(?![巻第上中下別])[^\W①-⑳]+(?:-\w+){2,}$"
)
_CLASS = regex(r"[0-9]{3}(?:\.[0-9]+)?")
_SECTION = regex(r"(?<![0-9.])[0-9]{1,2}\.[0-9]")
_PAIR = regex(r"([0-9]{1,9})-([0-9]{1,9})")
_BETWEEN = regex(r"[\s,、;]+")


class Contents(NamedTuple):
    codes: bool = False
    sections: bool = False  # 3.2 is a section, and no slip for 3, 2
    compound: bool = False  # 2-9 is a page of a part, though the style does not say so


def contents_of(cells: Collection[str], style: Locators) -> Contents:
    """`cells` are the distinct ones that are filled."""
    if style.type == "code":
        return Contents(codes=True)
    texts = list(map(narrowed, cells))
    if style.type == "auto" and _are_codes(texts):
        return Contents(codes=True)
    sections = sum(1 for text in texts if "." in text and _SECTION.search(text))
    are_sections = 2 * sections > len(texts) or (sections > 2 and 4 * sections > len(texts))
    compound = style.hyphen == "auto" and _are_compound(texts)
    return Contents(False, are_sections or style.type == "page", compound)


def _are_codes(texts: list[str]) -> bool:
    if 2 * sum(1 for text in texts if _CODE.match(text)) > len(texts):
        return True
    # Among class numbers, 913, 914 and 915 are class numbers too.
    return all(map(_CLASS.fullmatch, texts)) and any(map(_CODE.match, texts))


def _are_compound(texts: list[str]) -> bool:
    """Nearly all are pairs of numbers, and many run backwards or start from the same few."""
    if 10 * sum("-" in text for text in texts) < 9 * len(texts):
        return False
    words = {word for text in texts for word in _BETWEEN.split(text) if word}
    pairs = [(found[1], found[2]) for found in map(_PAIR.fullmatch, words) if found]
    if 10 * len(pairs) < 9 * len(words):
        return False
    backward = sum(int(a[: max(len(a) - len(b), 0)] + b) <= int(a) for a, b in pairs)
    starts = {start for start, _ in pairs}
    return (backward > 1 and 5 * backward >= len(pairs)) or (
        len(pairs) >= 8 and 2 * len(starts) <= len(pairs)
    )
