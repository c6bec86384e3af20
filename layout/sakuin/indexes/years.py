"""Years as catalogues give them: 1975, '75, 昭和50年, S50, 光緒四年, 乾隆甲子."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from sakuin.collate import fold_variants
from sakuin.model.diagnostics import Report
from sakuin.model.memo import Memo
from sakuin.model.numerals import read_number
from sakuin.model.patterns import regex
from sakuin.model.records import Located
from sakuin.style.folders import table

_JAPAN = "日本"
_MODERN = {"明治": "明M", "大正": "大T", "昭和": "昭S", "平成": "平H", "令和": "令R"}
_FIRST_OF_1900S = 30  # as in Excel, 29 is 2029 and 30 is 1930
_OUT_OF_MIND = 300  # years after which a name, used again, no longer suggests its first era
_STEMS, _BRANCHES = "甲乙丙丁戊己庚辛壬癸", "子丑寅卯辰巳午未申酉戌亥"
_TENS = str.maketrans(
    {"廿": "二十", "卄": "二十", "卅": "三十", "卌": "四十", "○": "〇", "零": "〇"}
)

_KANJI_DIGIT = "[〇一二三四五六七八九]"
_NUMBER = f"[0-9]{{1,3}}(?![0-9])|(?:{_KANJI_DIGIT}|十有?|百){{1,5}}"
_WESTERN = regex(
    r"(?<![0-9])((?:1[0-9]|2[01])[0-9]{2})(?:(?:0[1-9]|1[0-2]|00)(?:[0-3][0-9])?)?(?![0-9])"
    rf"|(?<!{_KANJI_DIGIT})([一二]{_KANJI_DIGIT}{{3}})(?!{_KANJI_DIGIT})"
    rf"|([一二]?千(?:{_KANJI_DIGIT}|[百十]){{0,5}})年"
    r"|^(?:西暦)?([1-9][0-9]{2})年?$"
)
_NO_YEAR = regex(r"皇紀|紀元|檀紀|仏暦|^前|\bB\.?C\b|年代|0'?s\b")  # other counts, and decades
_TWO_DIGITS = regex(
    r"[\[(]?(?:['’‘`]([0-9]{2})(?![0-9]).*|([0-9]{2})(?:年.*|\.0)?|([3-9][0-9])(?:[-./][0-9]{1,2}){1,2})[\])]?"
)


class _Era(NamedTuple):
    name: str
    dynasties: list[str]
    first: int
    last: int


class _Date(NamedTuple):
    """One thing that a value may mean."""

    year: int
    era: _Era | None = None
    has_century: bool = True


class Years:
    """The years of one column. What a value leaves open is decided by the others."""

    def __init__(self, values: Iterable[str]) -> None:
        self._dates = Memo(_dates)
        plain = [dates[0] for value in set(values) if len(dates := self._dates[value]) == 1]
        self._western = {date.year for date in plain if not date.era}
        self._by_era = sorted({date.year: date for date in plain if date.era}.values())
        self._countries = {_JAPAN in date.era.dynasties for date in plain if date.era}
        self._explained: set[str] = set()
        self.has_eras = bool(self._by_era)
        self.has_centuries = any(date.has_century and date.year >= 1000 for date in plain)

    def in_full(self, two_digits: int) -> int | None:
        return self.of(f"{two_digits:02d}")

    def of(self, value: str) -> int | None:
        """None if `value` gives no year, or may be either of two."""
        dates = self._likely(value)
        return dates[0].year if len(dates) == 1 else None

    def checked(self, value: str, at: Located, report: Report, unknown: str) -> int | None:
        """The same, with what was assumed reported, and the warning `unknown` if there is none."""
        dates = self._likely(value)
        if len(dates) > 1:
            years = "／".join(str(date.year) for date in dates)
            report.add("year-ambiguous", at, text=value, years=years)
        if len(dates) != 1:
            report.add(unknown, at, text=value)
            return None
        date = dates[0]
        assumption = date.era.name if date.era else "century"
        if era_year := self._as_era_year(date):
            report.add("year-era-missing", at, text=value, year=date.year, other=era_year)
        elif (len(self._dates[value]) > 1 or not date.has_century) and (
            assumption not in self._explained
        ):
            self._explained.add(assumption)
            report.add("year-assumed", at, text=value, year=date.year)
        return date.year

    def _likely(self, value: str) -> list[_Date]:
        dates = self._dates[value]
        if len(dates) < 2:
            return dates
        if not dates[0].has_century:
            return [min(dates, key=lambda date: _distance(date.year, self._western))]
        latest = max(date.year for date in dates)
        dates = [date for date in dates if latest - date.year < _OUT_OF_MIND]
        local = [d for d in dates if d.era and self._countries == {_JAPAN in d.era.dynasties}]
        return local or dates

    def _as_era_year(self, date: _Date) -> str:
        """Beside 昭和49年, a bare 50 may well be 昭和50年."""
        for other in self._by_era if not date.has_century else ():
            era, number = other.era, date.year % 100
            if era and era.name in _MODERN and era.first <= era.first + number - 1 <= era.last:
                known = self._western | {each.year for each in self._by_era}
                known -= {date.year}
                if _distance(era.first + number - 1, known) < _distance(date.year, known):
                    return f"{era.name}{number}年"
        return ""


def year_of(value: str) -> int | None:
    """The first year in `value`, where there is no column to judge it by."""
    return Years([value]).of(value)


def _distance(year: int, others: set[int]) -> int:
    return min((abs(year - other) for other in others), default=0)


def _dates(value: str) -> list[_Date]:
    """All that the first date in `value` may mean."""
    text = unicodedata.normalize("NFKC", value).strip()
    if not text.isascii():
        text = fold_variants(text).translate(_TENS)
    if _NO_YEAR.search(text):
        return []
    if short := _TWO_DIGITS.fullmatch(text):
        number = int(short[short.lastindex or 0])
        centuries = (2000, 1900) if number < _FIRST_OF_1900S else (1900,)
        return [_Date(century + number, has_century=False) for century in centuries]
    found = _WESTERN.search(text)
    western = [_Date(read_number(found[found.lastindex or 0])[0])] if found else []
    by_era = None if found and not found.start() else _era_pattern().search(text)
    if not by_era or (found and found.start() < by_era.start()):
        return western
    dates = _era_dates(by_era)
    agreed = [date for date in dates if western and date.year == western[0].year]
    if found and dates and not agreed and text[by_era.end() : found.start()].strip() in ("(", "["):
        return []  # 昭和50(1976) contradicts itself
    return agreed or dates or western


def _era_dates(found: re.Match[str]) -> list[_Date]:
    before = found.string[: found.start()].rstrip(" ()[]〔〕・")
    eras = _eras()[found["name"] or found["initial"].upper()]
    eras = [era for era in eras if before.endswith(tuple(era.dynasties))] or eras
    number, cycle = found["number"] or found["short"], found["cycle"]
    dates = []
    for era in eras:
        years: Iterable[int] = range(era.first, era.last + 1)
        if number:
            count = 1 if number == "元" else read_number(number.replace("有", ""))[0]
            years = [year for year in years if year == era.first + count - 1]
        dates += [_Date(year, era) for year in years if not cycle or _cycle(year) == cycle]
    return dates


def _cycle(year: int) -> str:
    """Its 干支. The year 4 was a 甲子."""
    return _STEMS[(year - 4) % 10] + _BRANCHES[(year - 4) % 12]


@cache
def _eras() -> dict[str, list[_Era]]:
    eras: dict[str, list[_Era]] = {}
    for dynasties, listed in table("eras").items():
        for name, first, last in re.findall(r"(\S+?)(\d+)-(\d+)", listed):
            era = _Era(name, dynasties.split(), int(first), int(last))
            eras.setdefault(fold_variants(name), []).append(era)
    return eras | {short: eras[name] for name, shorts in _MODERN.items() for short in shorts}


@cache
def _era_pattern() -> re.Pattern[str]:
    """An era with a number, a 干支 or both; or the initial of a modern one with a number."""
    names = "|".join(sorted((name for name in _eras() if len(name) > 1), key=len, reverse=True))
    initials = "".join(_MODERN.values())
    cycle = f"[{_STEMS}][{_BRANCHES}]"
    return re.compile(
        rf"(?P<name>{names}) ?\[?(?=元|{_NUMBER}|{cycle}|歳[次在])"
        rf"(?:(?P<number>元|{_NUMBER})\]? ?[年載]?)?(?:歳[次在])?(?P<cycle>{cycle})?(?<![次在])"
        rf"|(?<![^\W\d])(?P<initial>(?i:[{initials}]))\.? ?(?P<short>元|{_NUMBER})"
    )
