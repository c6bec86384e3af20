"""The order of scripts and the group headings of an .ist. Within a script, the order is ours."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from sakuin.collate import Collator
from sakuin.mendex.headings import Node
from sakuin.mendex.ist import SCRIPTS, Ist
from sakuin.mendex.options import Options
from sakuin.model.scripts import GOJUON, KANA, KANJI, LATIN, ROWS, find_kanji, katakana
from sakuin.style.keys.order import Groups, Sort

_UNLISTED = "SNLJKHCG" + "".join(SCRIPTS.values())  # where `character_order` leaves them
_NAMED = {**SCRIPTS, "hiragana": "J", "katakana": "J"}
_HEADS = {"J": "kana_head", "K": "hangul_head", "D": "devanagari_head", "T": "thai_head"}
_BETWEEN_SCRIPTS = re.compile(
    f"(?<=[{LATIN}])(?=[{KANA}{KANJI}])|(?<=[{KANA}{KANJI}])(?=[{LATIN}])"
)


class Group(NamedTuple):
    """Groups compare in filing order."""

    rank: int
    script: str  # its letter in `character_order`
    place: str = ""
    letter: str = ""


class Filer:
    def __init__(self, ist: Ist, options: Options) -> None:
        self._ist, self._by_letter = ist, options.by_letter
        numbers = "value" if "numeric-ordering:on" in ist["icu_attributes"].split() else "digit"
        # Plain JIS X 4061: the author of an .idx has put what should count into the key.
        sort = Sort.model_validate({"qualifiers": "count", "ignore": "", "numbers": numbers})
        self._collator = Collator(sort, Groups.model_validate({}))
        self._base = self._collator.collation.base
        self._order = ist["character_order"].replace("E", "L")
        kana = "".join(row[0] for row in ROWS) if options.by_row else GOJUON
        self._kana = kana if ist.numbers["letter_head"] == 2 else katakana(kana)
        self._groups: dict[str, Group] = {}

    def file(self, nodes: Iterable[Node]) -> Iterator[tuple[Group, list[Node]]]:
        """Siblings in order, a group at a time."""
        members: dict[Group, list[Node]] = {}
        for node in nodes:
            if self._by_letter:
                node.reading = "".join(node.reading.split()) or node.reading
            if self._ist.numbers["priority"]:
                node.reading = _BETWEEN_SCRIPTS.sub(" ", node.reading)
            initial = node.reading[:1]
            if initial not in self._groups:
                self._groups[initial] = self._group(initial)
            members.setdefault(self._groups[initial], []).append(node)
        for _, run in groupby(sorted(members), self._joined):
            groups = list(run)
            yield groups[0], [n for group in groups for n in self._collator.sorted(members[group])]

    def heading(self, group: Group) -> str | None:
        ist, flag = self._ist, self._ist.numbers["lethead_flag"]
        if group.script not in "SN":
            return None if not flag else group.letter if flag > 0 else group.letter.lower()
        if not (flag and ist.numbers["symbol_flag"]):
            return None
        sign = "positive" if flag > 0 else "negative"
        if group.script == "N" and ist.numbers["symbol_flag"] == 2:
            return ist[f"numhead_{sign}"]
        return ist["symbol"] or ist[f"symhead_{sign}"]

    def _joined(self, group: Group) -> Group | None:
        """Symbols and digits make one group where they are neighbours."""
        return None if group.script in "SN" and self._ist.numbers["symbol_flag"] != 2 else group

    def _group(self, initial: str) -> Group:
        script = _script(initial)
        order = self._order + "@"
        rank = order.index(script if script in order else "@") * 100 + _UNLISTED.index(script)
        if script in "SN":
            return Group(rank, script)
        heads = self._ist.of_script("script_head", script) or self._ist.texts.get(
            _HEADS.get(script, ""), ""
        )
        if heads := heads or (self._kana if script == "J" else ""):
            letters = sorted((self._base(head), head) for head in heads)
            place = bisect_right(letters, self._base(initial), key=lambda letter: letter[0])
            return Group(rank, script, *letters[max(place - 1, 0)])
        letter = self._letter(initial, script)
        return Group(rank, script, self._base(letter), letter)

    def _letter(self, initial: str, script: str) -> str:
        if script == "H":
            return "漢字"
        label = self._collator.collation.group(self._base(initial))
        if script == "L" and len(label) == 1:
            return label
        return unicodedata.normalize("NFKD", initial)[0].upper()


def _script(initial: str) -> str:
    if find_kanji(initial):
        return "H"
    if unicodedata.category(initial) in ("Nd", "No"):
        return "N"
    letter = unicodedata.normalize("NFKD", initial)[0]
    name = re.split("[ -]", unicodedata.name(letter, ""))[0].lower()
    return _NAMED.get(name, "S") if letter.isalpha() else "S"
