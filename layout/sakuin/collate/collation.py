"""Simple collation (単純照合) of JIS X 4061 with a style's options: what orders are built from."""

from __future__ import annotations

import codecs
import re
from collections.abc import Sequence
from functools import cached_property
from string import ascii_letters, ascii_lowercase, digits

from sakuin.collate import unihan
from sakuin.collate.numbers import DIGITS, ROMAN, by_digits, by_values
from sakuin.collate.variants import fold_variants
from sakuin.collate.weights import LONG, REPEAT, SPACE, VOICED_REPEAT, Weights, table_of
from sakuin.model.scripts import (
    GOJUON,
    ROWS,
    STRAY_SPACE,
    VOWEL_OF,
    katakana,
    tidy,
    undivided,
    without_selectors,
)
from sakuin.style.keys.order import Groups, Sort

END = "\x01"
"""Ends one part of a key. It is below every weight, so that nothing files before something."""

OTHERS = "その他"

_VOICEABLE = "うかきくけこさしすせそたちつてとはひふへほ"
_BETWEEN_WORDS = " ・･,，、.．=＝-－‐'’"
_MARKS = re.compile(f".[{re.escape(REPEAT + VOICED_REPEAT + LONG)}]+", re.DOTALL)
_WEIGHT = re.compile(r".[^\0-\x7f]*", re.DOTALL)
_UNTIDY = "\u3099-\u309c｡-ﾟ\\-－−‐/／|｜"
# Encoding to bytes and translating those is much quicker than str.translate. All else becomes ?.
_IN_A_BYTE = "\0? ー・、,「」『』" + ascii_letters + digits
_IN_A_BYTE += "".join(
    map(chr, (*range(ord("ぁ"), ord("ゖ") + 1), *range(ord("ァ"), ord("ヶ") + 1)))
)
_TO_BYTES = codecs.charmap_build(_IN_A_BYTE.ljust(256, "\ufffe"))
_UNWEIGHED = "\x80"
_FEW = 8


class Collation:
    """Keys for single strings. They compare as plain `str`."""

    def __init__(self, sort: Sort, groups: Groups) -> None:
        self.sort, self.groups = sort, groups
        self._weights = weights = Weights(sort.scripts, self._kanji_place)
        self._base = weights.base
        self._vowels = {weights.of[kana]: weights.of[VOWEL_OF[kana]] for kana in GOJUON}
        self._kana = {weights.of[kana]: kana for kana in GOJUON}
        self._voiceable = {weights.of[kana] for kana in _VOICEABLE}
        self._known_marks: dict[str, str] = {}
        self._labels = self._label_table()
        self._shapes = table_of(self._shape)
        ignored = sort.ignore + _BETWEEN_WORDS * (sort.by == "letter")
        ignored += "ー" * (sort.long_vowel == "ignore")
        self._ignored = dict.fromkeys(map(ord, ignored))
        numerals = ROMAN + DIGITS * (sort.numbers == "value")
        self._needs_work = re.compile(
            f"[{_UNTIDY}{re.escape(ignored)}{numerals}]|{STRAY_SPACE}"
        ).search

    def base(self, text: str) -> str:
        """The key that knows nothing of voicing, size, case or syllabary."""
        if self._needs_work(text):
            text = self.prepared(text)
        # Marks that weigh nothing file, on their own, as a symbol.
        key = text.translate(self._base).lstrip(SPACE) or self._weights.of["、"]
        if LONG in key or REPEAT in key or VOICED_REPEAT in key:
            return _MARKS.sub(self._resolved, key)
        return key

    def bases(self, texts: Sequence[str]) -> list[str]:
        """`base` of each. Kana, letters, digits and single spaces are weighed in one call."""
        lines = "\0".join(texts)
        if len(texts) < _FEW or lines.count("\0") >= len(texts):
            return list(map(self.base, texts))
        encoded, _ = codecs.charmap_encode(lines, "replace", _TO_BYTES)
        weights = encoded.translate(*self._byte_weights)
        *before_long, last = f"\0{weights.decode('latin-1')}\0".split(LONG)
        vowels = self._vowels
        joined = "".join([part + vowels.get(part[-1:], _UNWEIGHED) for part in before_long]) + last
        for stray in (SPACE * 2, SPACE + "\0", "\0" + SPACE):
            joined = joined.replace(stray, stray.replace(SPACE, _UNWEIGHED))
        return [
            key if key and key.isascii() else self.base(text)
            for key, text in zip(joined[1:-1].split("\0"), texts, strict=True)
        ]

    @cached_property
    def _byte_weights(self) -> tuple[bytes, bytes]:
        """The weight of each of _IN_A_BYTE that needs no more than that; and those to ignore."""
        table = bytearray(_UNWEIGHED * 256, "latin-1")
        table[0] = 0
        members = list(enumerate(_IN_A_BYTE))[2:]
        for byte, char in members:
            if len(weight := self._base[ord(char)]) == 1 and not self._needs_work(f"あ{char}あ"):
                table[byte] = ord(weight)
        return bytes(table), bytes(byte for byte, char in members if ord(char) in self._ignored)

    def base_from_end(self, text: str) -> str:
        """`base` with its letters in reverse, each ー having taken its vowel first."""
        return "".join(reversed(_WEIGHT.findall(self.base(text))))

    def attributes(self, text: str) -> str:
        """The key that decides between strings of equal `base`."""
        if self._needs_work(text):
            text = self.prepared(text)
        values = text.translate(self._weights.attributes)
        return f"{values[::3]}{END}{values[1::3]}{END}{values[2::3]}"

    def key(self, text: str) -> str:
        return self.base(text) + END + self.attributes(text)

    def prepared(self, text: str) -> str:
        """`text` as it files: tidied, and without what the style ignores."""
        text = undivided(tidy(text)) or text
        text = text.translate(self._ignored).strip() or text
        return by_values(text) if self.sort.numbers == "value" else by_digits(text)

    def group(self, base: str) -> str:
        """The group heading for a `base` key."""
        return self._labels.get(base[:1], OTHERS)

    def kana_of(self, weight: str) -> str:
        """The plain hiragana that has this weight, or ""."""
        return self._kana.get(weight, "")

    def kana_group(self, kana: str) -> str:
        shown = katakana(kana) if self.groups.kana == "katakana" else kana
        return self.groups.format.replace("{label}", shown)

    def usual(self, text: str) -> str:
        """`text` with its kanji in the forms that they file under."""
        return fold_variants(text) if self.sort.variants else without_selectors(text)

    def strokes(self, kanji: str) -> int:
        """Its stroke count, or 0 if that is unknown."""
        return self.sort.strokes.get(kanji) or unihan.look_up(kanji).strokes

    def shape(self, kanji: str) -> str:
        """A key of fixed length by stroke count, then radical."""
        return kanji.translate(self._shapes)

    def _shape(self, kanji: str) -> str:
        radical = unihan.look_up(kanji).radical
        return chr(0x100 + (self.strokes(kanji) or 0xFF)) + chr(0x100 + radical) + kanji

    def _kanji_place(self, kanji: str) -> str:
        if self.sort.kanji == "strokes":
            return self.shape(kanji)
        code = kanji.encode("euc_jp", "ignore") if self.sort.kanji == "jis" else b""
        return chr(int.from_bytes(code) - 0xA000) if len(code) == 2 else "\uffff" + kanji

    def _resolved(self, found: re.Match[str]) -> str:
        marked = found[0]
        return self._known_marks.get(marked) or self._known_marks.setdefault(
            marked, self._resolve(marked)
        )

    def _resolve(self, marked: str) -> str:
        """Replace each ー and ゝ by what it stands for, left to right."""
        letters = [marked[0]]
        for mark in marked[1:]:
            last = letters[-1]
            if last not in self._vowels or (mark == VOICED_REPEAT and last not in self._voiceable):
                letters.append(LONG if mark == LONG else REPEAT)
            else:
                letters.append(self._vowels[last] if mark == LONG else last)
        return "".join(letters)

    def _label_table(self) -> dict[str, str]:
        together = self.groups.labels.get("latin")
        labels = {"、": "記号", "α": together or "ギリシア文字", "а": together or "キリル文字"}
        labels |= dict.fromkeys("0123456789", "数字")
        labels |= {letter: together or letter.upper() for letter in ascii_lowercase}
        by_row = self.groups.by == "row"
        labels |= {k: self.kana_group(row[0] if by_row else k) for row in ROWS for k in row}
        return {self._weights.of[letter][0]: label for letter, label in labels.items()}
