"""Recognises the contents and the index, whose mentions of a term are not pages to list."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import pairwise

from sakuin.book.folding import fold
from sakuin.book.pages import Page, Role
from sakuin.model.numerals import KANJI_NUMBER, read_number

_TITLES: dict[Role, re.Pattern[str]] = {
    "contents": re.compile(
        r"\W*(?:.{0,4}目次|もくじ|[図表]+一覧|(?:tableof)?contents|listof(?:figures|tables))"
        r"\W*(?:contents)?\W*"
    ),
    "index": re.compile(r"\W*(?:\D{0,8}索引|さくいん|(?:[a-z]{4,8})?index)\W*(?:index)?\W*"),
}
_NUMBER = rf"[0-9]{{1,4}}(?![0-9])|{KANJI_NUMBER}"
_LEADER = re.compile(r"(?:[.・·…‥⋯︙︰─―-] ?){4,}|[…‥⋯︙]{2,}")
_ENDS_IN_LOCATOR = re.compile(rf"(?:{_NUMBER}|[ ,.…][ivx]{{1,6}})[)）>〉]?[,、fn上中下]?$|[→⇒]")
_ENTRY = re.compile(rf"(.*?[^\W0-9]\S*?)[\s,，、.・·…‥⋯︙]+({_NUMBER})(?:[-–\s,，、]+[0-9]+)*,?")
_SECTION_NUMBER = re.compile(r"^(?:第.{1,3}[章節部]|[0-9.]+)")


def mark_listings(pages: Sequence[Page]) -> None:
    """One starts at a page that says or shows what it is, and lasts while pages look alike."""
    by_number: dict[int, list[Page]] = {}
    for page in pages:
        if page.number:
            by_number.setdefault(page.number.number, []).append(page)
    shares = [*map(_share_of_entries, pages), 0.0]
    role: Role = "text"
    for index, page in enumerate(pages):
        share, prose = shares[index], _share_of_prose(page)
        title = _title(page)
        has_entries = share >= 0.25 or (shares[index + 1] >= 0.4 and len(page.lines) > 1)
        goes_on = role != "text" and share >= 0.25 and prose < 0.25
        if title and (has_entries or (title == "contents" and prose < 0.1)):
            role = title
        elif not goes_on:
            role = "text"
            if share >= 0.4 and prose < 0.15 and _points_into_book(page, by_number):
                role = "contents" if index < len(pages) / 2 else "index"
        page.role = role
    _fill_gaps(pages)


def _fill_gaps(pages: Sequence[Page]) -> None:
    """A page or two within a listing may be blank, or have little but the heads of groups."""
    listed = [page for page in pages if page.role != "text"]
    for one, other in pairwise(listed):
        between = pages[one.index + 1 : other.index]
        if one.role == other.role and len(between) < 3 and not any(map(_share_of_prose, between)):
            for page in between:
                page.role = one.role


def _title(page: Page) -> Role | None:
    """By its first line, its largest, or its running head, which may say it twice."""
    largest = sorted(page.lines, key=lambda line: -line.size)[:1]
    heads = (line.text.replace(page.folio, "") for line in page.furniture)
    for text in map(fold, (*(line.text for line in page.lines[:1] + largest), *heads)):
        once = re.sub(r"^(.+)\1$", r"\1", text[:60])
        for role, title in _TITLES.items():
            if title.fullmatch(once):
                return role
    return None


def _share_of_entries(page: Page) -> float:
    """Of its lines, leaving out those of one letter, which head the groups of an index."""
    texts = [line.text for line in page.lines if len(line.text) > 1 or line.text.isdigit()]
    entries = sum(bool(_ENDS_IN_LOCATOR.search(text[-40:])) for text in texts)
    return entries / len(texts) if texts else 0.0


def _share_of_prose(page: Page) -> float:
    prose = sum(
        bool(re.search(r"[ぁ-ん][。．]|[a-z]{2}\. [A-Z]", line.text)) for line in page.lines
    )
    return prose / (len(page.lines) or 1)


def _points_into_book(page: Page, by_number: Mapping[int, list[Page]]) -> bool:
    """Unlike a table of figures, its entries are on the pages that they name."""

    @cache
    def text_at(number: int) -> str:
        return "".join(fold(each.text) for each in by_number.get(number, ()) if each is not page)

    entries = [found for line in page.lines if (found := _ENTRY.fullmatch(line.text[:120]))]
    true = sum(
        len(words := _SECTION_NUMBER.sub("", fold(_LEADER.sub("", entry[1])))) > 1
        and words in text_at(read_number(entry[2])[0])
        for entry in entries
    )
    return true >= max(4, 0.5 * len(entries))
