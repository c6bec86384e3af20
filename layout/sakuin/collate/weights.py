"""The weights of JIS X 4061, as tables for `str.translate`.

A character's weight is one ASCII character, or the mark of its class and then its place in it.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable
from itertools import count

from sakuin.model.memo import Memo
from sakuin.model.scripts import GOJUON, find_kanji, hiragana, is_common_kanji

SPACE = "\x02"
REPEAT, VOICED_REPEAT, LONG = "\x79", "\x7a", "\x7b"
KANJI_MARK, OTHER_MARK, GETA = "\x7c", "\x7d", "\x7e"

_SYMBOLS = (
    "、。，．・：；？！￣＿―‐／＼〜‖｜…‥"
    "‘’“”（）〔〕［］｛｝〈〉《》「」『』【】"
    "＋−±×÷＝≠＜＞≦≧≒≪≫∝∞∂∇√∫∬∠⊥⌒≡∽∈∋⊆⊇⊂⊃∪∩∧∨¬⇒⇔∀∃∴∵♂♀"
    "＃＆＊＠§¶※†‡☆★○●◎◇◆□■△▲▽▼〒→←↑↓♯♭♪"
    "°′″℃￥＄¢£％‰\u212b"
)
_GREEK = "αβγδεζηθικλμνξοπρστυφχψω"
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_KANJI_SIGNS = "〃仝々〆〇"
# Characters that file as others, where Unicode's decompositions do not say so.
_ALIKE = {
    "-": "−", "~": "〜", "—": "―", "–": "‐", "∥": "‖", "'": "’", '"': "”", "¥": "￥", "ς": "σ",
    "ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ı": "i",
    "〱": "ゝゝ", "〲": "ゞゝ", "〳": "ゝ", "〴": "ゞ", "〵": "ゝ", "〻": "々",
    **{chr(ord(wide) - 0xFEE0): wide for wide in _SYMBOLS if "！" <= wide <= "～"},
}  # fmt: skip
_SMALL = dict(zip("ぁぃぅぇぉっゃゅょゎゕゖ", "あいうえおつやゆよわかけ", strict=True))
_SMALL |= zip(map(chr, range(0x31F0, 0x3200)), "くしすとぬはひふへほむらりるれろ", strict=True)
_FIRST_MARKS = {"": "0", "\u3099": "1", "\u309a": "2", "\u0304": "1", "\u0302": "2"}
_PLAIN = "030"  # the attributes of a letter without a mark, at full size, and not katakana


def table_of(work_out: Callable[[str], str]) -> Memo[int, str]:
    """A translation table that works out each character when it first meets it."""
    return Memo(lambda code: work_out(chr(code)))


class Weights:
    """`base` gives base weights, and `attributes` three tie-breakers for each letter."""

    def __init__(self, scripts: Iterable[str], kanji_place: Callable[[str], str]) -> None:
        self.of = _letters(scripts)
        self._kanji_place = kanji_place
        self.base = table_of(self._base)
        self.attributes = table_of(self._attributes)

    def _spelt(self, char: str) -> str:
        """The letters that `char` files as. A mark or a control files as nothing."""
        if char in self.of or is_common_kanji(char):
            return char
        if alike := _ALIKE.get(char) or _SMALL.get(char):
            return "".join(map(self._spelt, alike))
        for simpler in (unicodedata.normalize("NFKD", char), hiragana(char)):
            if simpler != char and not simpler.startswith(" "):  # ゛ is no space
                return "".join(map(self._spelt, simpler))
        if char.lower() != char:
            return "".join(map(self._spelt, char.lower()))
        if char.isspace():
            return " "
        return "" if unicodedata.category(char) in ("Mn", "Me", "Cf", "Cc") else char

    def _base(self, char: str) -> str:
        return "".join(
            self.of.get(letter) or self._unlisted(letter) for letter in self._spelt(char)
        )

    def _unlisted(self, char: str) -> str:
        """JIS skips these. We file them after their class, so that none is lost in the order."""
        if find_kanji(char):
            return KANJI_MARK + self._kanji_place(char)
        if char.isalnum():
            return OTHER_MARK + char
        return self.of["、"][0] + chr(min(0x200 + ord(char), 0x10FFFF))

    def _attributes(self, char: str) -> str:
        if is_common_kanji(char):
            return _PLAIN
        marks = "".join(filter(unicodedata.combining, unicodedata.normalize("NFKD", char)))
        voicing = _FIRST_MARKS.get(marks[:1], marks[:1])
        syllabary = "1" if "ァ" <= char <= "ㇿ" else "0"
        return (voicing + _size(char) + syllabary) * len(self._spelt(char))


def _size(char: str) -> str:
    """ー, small, iteration mark, full size; and lower case before upper."""
    if char == "ー" or char.islower():
        return "0"
    return "1" if hiragana(char) in _SMALL else "2" if char in "ゝゞヽヾ" else "3"


def _letters(scripts: Iterable[str]) -> dict[str, str]:
    codes = map(chr, count(ord(SPACE) + 1))
    weights = {" ": SPACE, "ゝ": REPEAT, "ゞ": VOICED_REPEAT, "ヾ": VOICED_REPEAT, "ー": LONG}
    weights |= {"〓": GETA} | _placed(KANJI_MARK, _KANJI_SIGNS)
    for script in scripts:
        if script == "symbols":
            weights |= _placed(next(codes), _SYMBOLS)
            continue
        if script == "latin":
            weights |= _placed(next(codes), _GREEK + _GREEK.upper())
            weights |= _placed(next(codes), _CYRILLIC + _CYRILLIC.upper())
        letters = {"digits": "0123456789", "latin": "abcdefghijklmnopqrstuvwxyz", "kana": GOJUON}
        weights |= zip(letters[script], codes, strict=False)
    return weights


def _placed(mark: str, members: str) -> dict[str, str]:
    """Places lie above ASCII, so that no part of a weight is taken for a kana."""
    return {member: mark + chr(0x80 + place) for place, member in enumerate(members)}
