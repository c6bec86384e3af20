"""What a column of locators holds. One cell often cannot tell: 913 and 2-9 may be pages or not."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from sakuin.locators import Unreadable, parse, volume_of
from sakuin.locators.cell import narrowed
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.table import column
from sakuin.style.keys.locators import Locators

_TYPES = ("code", "compound")  # that a record's `locator_type` can give
# 002, 913.6, 1.3101, or an id of six digits
_NUMERIC_CODE = r"0[0-9]|[0-9]{3}\.[0-9]|[0-9]+\.[0-9]{3}|[0-9]{6}"
# Z21-548, B12, KH-12 or 史-IX-7; but A-12, II-12 and P12 are pages
_LETTERED_CODE = (
    r"(?![IVXP]+[- .]?[0-9]+(?:$|[-,、~–]))(?:[A-Z]{1,5}|[A-Z]{2,5}-)[0-9]\S*$"
    r"|(?![巻第上中下別])[^\W①-⑳]+(?:-\w+){2,}$"
)
_CODE = regex(f"{_NUMERIC_CODE}|{_LETTERED_CODE}")
_CODE_WITHOUT_PARTS = regex(_NUMERIC_CODE)
_CLASS = regex(r"[0-9]{3}(?![-0-9~–])")
_SECTION = regex(r"(?<![0-9.])[0-9]{1,2}\.[0-9]")
_PAIR = regex(r"([0-9]{1,9})-([0-9]{1,9})")
_ROMAN_FIRST = regex(r"[IVXⅠ-Ⅻ]+[,、] ?[0-9]")
_NOT_ONLY_PAGES = regex(r"[^-0-9,–~* ]")
_WIDEST_RANGE = 100  # pages that a term or an article is likely to take
_BETWEEN = regex(r"[\s,、;]+")


class Contents(NamedTuple):
    codes: bool = False
    sections: bool = False  # 3.2 is a section, and no slip for 3, 2
    compound: bool = False  # 2-9 is a page of a part, though the style does not say so
    roman_volumes: bool = False  # II, 12 may be a volume and its page
    first_volume: bool = False  # it is named, so a page with no volume is not in it


def page_cells(records: Sequence[Record], style: Locators) -> set[str]:
    """The distinct values of `page`, but for those whose type the reader has given."""
    cells = column(records, "page")
    if style.type == "auto" and any(types := column(records, "locator_type")):
        cells = [cell for cell, kind in zip(cells, types, strict=True) if kind not in _TYPES]
    return set(cells) - {""}


def volumes_of(records: Sequence[Record]) -> set[str]:
    """Of the book that is indexed. In a list of works, each volume is its own work's."""
    volumes = set(column(records, "volume")) - {""}
    are_works = volumes and any(any(column(records, name)) for name in ("title", "journal"))
    return set() if are_works else volumes


def contents_of(cells: Collection[str], volumes: Collection[str], style: Locators) -> Contents:
    """From the distinct values of the columns `page` and `volume`."""
    if style.type == "code":
        return Contents(codes=True)
    texts = list(map(narrowed, cells))
    if style.type == "auto" and _are_codes(texts, style):
        return Contents(codes=True)
    sections = sum(1 for text in texts if "." in text and _SECTION.search(text))
    are_sections = 2 * sections > len(texts) or (sections > 2 and 4 * sections > len(texts))
    compound = style.hyphen == "auto" and _are_compound(texts)
    roman_volumes = 2 * sum(1 for text in texts if _ROMAN_FIRST.match(text)) > max(len(texts), 2)
    named = chain(map(volume_of, volumes), _volumes_in(texts, style))
    first_volume = any(volume in ("1", "Ⅰ", "上") for volume in named)
    return Contents(
        False, are_sections or style.type == "page", compound, roman_volumes, first_volume
    )


def _volumes_in(texts: list[str], style: Locators) -> Iterator[str]:
    for text in filter(_NOT_ONLY_PAGES.search, texts):
        with suppress(Unreadable):
            yield from (locator.volume for locator in parse(text, style))


def _are_codes(texts: list[str], style: Locators) -> bool:
    is_code = (_CODE_WITHOUT_PARTS if style.hyphen == "compound" else _CODE).match
    codes = len(list(filter(is_code, texts)))
    if not codes or 10 * codes < len(texts) or 2 * codes > len(texts):
        return 2 * codes > len(texts)
    # Among class numbers, 913, 914 and 915 are class numbers too.
    return 5 * len(list(filter(_CLASS.match, texts))) > 4 * len(texts)


def _are_compound(texts: list[str]) -> bool:
    """Nearly all are pairs of numbers, and many run backwards, too far or from the same few."""
    if 10 * sum("-" in text for text in texts) < 9 * len(texts):
        return False
    words = {word for text in texts for word in _BETWEEN.split(text) if word}
    pairs = [(found[1], found[2]) for found in map(_PAIR.fullmatch, words) if found]
    if 10 * len(pairs) < 9 * len(words):
        return False
    backward = sum(int(a[: max(len(a) - len(b), 0)] + b) <= int(a) for a, b in pairs)
    wide = sum(int(b) - int(a) > _WIDEST_RANGE for a, b in pairs)
    starts = {start for start, _ in pairs}
    return (
        (backward > 1 and 5 * backward >= len(pairs))
        or (wide > 1 and 2 * (wide + backward) > len(pairs))
        or (len(pairs) >= 8 and 2 * len(starts) <= len(pairs))
    )
