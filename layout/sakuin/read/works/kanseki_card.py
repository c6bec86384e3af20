"""A 漢籍 record's tags, and how a catalogue card words them."""

from __future__ import annotations

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

TAGS = (
    "nu", "ko", "oy", "fi", "sf", "tg", "ki", "ti", "TI", "st", "ST", "pt", "PT", "au", "AU", "tp",
    "yr", "pb", "ed", "sd", "or", "se", "si", "rn", "co", "vi", "no",
)  # fmt: skip

_TITLES = {"ti": "", "st": "附", "pt": "即"}
_IMPRINT = ("tp", "yr", "pb", "ed", "sd")
_ERA = re.compile(r".+?(?=[元一二三四五六七八九十廿卅]+年)")
_SPACE = "\u3000"


class Tag(NamedTuple):
    name: str
    number: int  # the 2 of au2; 1 where there is none
    value: str


class Title(NamedTuple):
    name: str
    extent: str  # 卷數
    relation: str  # 附 for an appendix, 即 for another name
    pinyin: str


class Author(NamedTuple):
    dynasty: str
    name: str
    role: str
    scope: str  # the title that the person is responsible for, if not all
    pinyin: str


@dataclass(slots=True)
class Card:
    line: int
    tags: list[Tag] = field(default_factory=list)

    def values(self, name: str) -> list[str]:
        return [tag.value for tag in self.tags if tag.name == name]

    def _with_pinyin(self, names: tuple[str, ...]) -> Iterator[tuple[Tag, str]]:
        """TI2 goes with ti2. Repeated tags go in step, or else a TI with the last ti before it."""
        places: dict[tuple[str, int], list[int]] = defaultdict(list)
        for place, tag in enumerate(self.tags):
            places[tag.name, tag.number].append(place)
        pinyin: dict[int, int] = {}
        for (name, number), own in places.items():
            given = places.get((name.upper(), number), []) if name in names else []
            owners = own if len(own) == len(given) else [own[bisect(own, p) - 1] for p in given]
            pinyin |= dict(zip(owners, given, strict=True))
        for place, tag in enumerate(self.tags):
            if tag.name in names:
                yield tag, self.tags[pinyin[place]].value if place in pinyin else ""

    @property
    def titles(self) -> list[Title]:
        titles = []
        for tag, pinyin in self._with_pinyin(tuple(_TITLES)):
            name, *extent = _parts(tag.value)
            titles.append(Title(name, "".join(extent), _TITLES[tag.name], pinyin))
        return titles

    @property
    def authors(self) -> list[Author]:
        authors = []
        for tag, pinyin in self._with_pinyin(("au",)):
            parts = _parts(tag.value)
            dynasty, name, role, *scope = [*(["", *parts] if len(parts) == 1 else parts), ""]
            authors.append(Author(dynasty, name, role, "".join(scope), pinyin))
        return authors

    def title_statement(self) -> str:
        """隸韻十卷碑目一卷　附碑目攷證一卷"""
        words, last = [], ""
        for title in self.titles:
            lead = _SPACE + title.relation if title.relation not in ("", last) else ""
            words.append(f"{lead}{title.name}{title.extent}" + ("" if title.extent else _SPACE))
            last = title.relation
        return re.sub(f"{_SPACE}+", _SPACE, "".join(words)).strip()

    def responsibility(self) -> str:
        """清吳文炳吳鸞同撰: those who worked together share their dynasty and role."""
        words: list[str] = []
        last = None
        for author in self.authors:
            if (
                last
                and "同" in author.role
                and (author.role, author.scope) == (last.role, last.scope)
            ):
                dynasty = "" if author.dynasty == last.dynasty else author.dynasty
                words[-1:] = [dynasty + author.name, author.role]
            else:
                words += [_SPACE, author.scope + author.dynasty + author.name, author.role]
            last = author
        return "".join(words).strip()

    def imprint(self) -> str:
        """彙考咸豐元年通考三年山陰唐氏紅葯山房刊本: an era is named once."""
        tags = [tag for tag in self.tags if tag.name in _IMPRINT]
        if len({(tag.name, tag.number) for tag in tags}) == len(tags):
            tags.sort(key=lambda tag: (tag.number, _IMPRINT.index(tag.name)))
        words, era, last = [], "", ""
        for name, _, value in tags:
            if last in ("ed", "sd") and name != "ed":
                words.append(_SPACE)
                era = ""
            if name == "yr" and (found := _ERA.match(value)):
                value, era = value.removeprefix(era) if found[0] == era else value, found[0]
            words.append(value + ("藏板" if name == "sd" and value[-1] not in "板版" else ""))
            last = name
        return "".join(words)

    def volumes(self) -> str:
        return _SPACE.join(n + "冊" * n[-1].isnumeric() for n in self.values("vi"))


def _parts(value: str) -> list[str]:
    return [part.strip() for part in re.split("[,，]", value)]
