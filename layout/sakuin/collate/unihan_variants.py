"""Which kanji make_unihan.py takes for variants of which.

No one field of Unihan says it. kSemanticVariant joins words that only share a sense (匈 and 胸),
and the library code EACC, which gives variants the same low bytes, has reused some of its places.
So a pair must also sound alike, and no national standard may list the two as different characters.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

Fields = Mapping[str, str]

_JOYO, _EVERYDAY, _JIS, _RARE = range(4)
_SECOND_JIS_LEVEL, _SECOND_BIG5_LEVEL = "4801", "C940"
_EACC_PLANES = 6  # to a layer; the first layer has the usual forms, and the others their variants


def usual_forms(database: Mapping[str, Fields]) -> dict[str, str]:
    """Each variant with the more usual kanji that it is a form of."""
    variants = _Variants(database)
    return {kanji: usual for kanji in sorted(database) if (usual := variants.usual(kanji))}


class _Rank(NamedTuple):
    level: int
    big5: str
    kanji: str


class _Variants:
    def __init__(self, database: Mapping[str, Fields]) -> None:
        self._database = database
        self._by_eacc: dict[str, list[str]] = defaultdict(list)
        for kanji, fields in database.items():
            if "kEACC" in fields:
                self._by_eacc[_eacc_place(fields)].append(kanji)

    def usual(self, kanji: str) -> str:
        fields = self._database[kanji]
        if "kJoyoKanji" in fields:
            return ""
        if "kJinmeiyoKanji" in fields:  # the law on names says which of these are old forms
            official = self._named(kanji, "kJinmeiyoKanji")
            return next((form for form in official if self._level(form) == _JOYO), "")
        better = [form for form in self._forms(kanji) if self._rank(form) < self._rank(kanji)]
        return min(better, key=self._rank, default="")

    def _forms(self, kanji: str) -> list[str]:
        traditional = self._named(kanji, "kTraditionalVariant")
        is_simplified = len(traditional) == 1 and self._level(kanji) == _RARE
        if is_simplified and "kBigFive" not in self._database[kanji]:
            return traditional
        sources = Counter(self._named(kanji, "kSemanticVariant"))
        sources.update(self._by_eacc.get(_eacc_place(self._database[kanji]), ()))
        needed = 2 if self._level(kanji) == _EVERYDAY else 1
        return self._named(kanji, "kZVariant") + [
            form
            for form, count in sources.items()
            if count >= needed and self._sound_alike(kanji, form) and not self._differ(kanji, form)
        ]

    def _named(self, kanji: str, field: str) -> list[str]:
        codes = re.findall(r"U\+(\w+)", self._database[kanji].get(field, ""))
        return [chr(int(code, 16)) for code in codes]

    def _level(self, kanji: str) -> int:
        fields = self._database[kanji]
        if "kJoyoKanji" in fields:
            return _JOYO
        if "kJinmeiyoKanji" in fields or fields.get("kJis0", "9") < _SECOND_JIS_LEVEL:
            return _EVERYDAY
        return _JIS if "kJis0" in fields else _RARE

    def _rank(self, kanji: str) -> _Rank:
        """The more usual first: in Japan, then in traditional Chinese."""
        big5 = self._database[kanji].get("kBigFive", "Z")
        return _Rank(self._level(kanji), big5, kanji if kanji >= "一" else f"𰀀{kanji}")

    def _sound_alike(self, one: str, other: str) -> bool:
        """In Mandarin and in Japanese, so far as both have a reading there."""
        shared = []
        for field in ("kMandarin", "kJapaneseOn"):
            ours, theirs = (self._database[kanji].get(field, "").split() for kanji in (one, other))
            if ours and theirs:
                shared.append(not set(ours).isdisjoint(theirs))
        return bool(shared) and all(shared)

    def _differ(self, one: str, other: str) -> bool:
        """Whether both are standard characters in Taiwan, or two different ones in China."""
        codes = (self._database[kanji].get("kBigFive", "Z") for kanji in (one, other))
        if all(code < _SECOND_BIG5_LEVEL for code in codes):
            return True
        ours, theirs = self._in_china(one), self._in_china(other)
        return bool(ours and theirs and ours != theirs)

    def _in_china(self, kanji: str) -> str:
        forms = (kanji, *self._named(kanji, "kSimplifiedVariant"))
        return next((form for form in forms if "kTGH" in self._database[form]), "")


def _eacc_place(fields: Fields) -> str:
    code = fields.get("kEACC")
    return f"{int(code[:2], 16) % _EACC_PLANES}{code[2:]}" if code else ""
