"""The characters that Aozora Bunko's Shift_JIS cannot hold: 外字, くの字点 and accented Latin."""

from __future__ import annotations

import re
import unicodedata

from sakuin.model.scripts import find_kanji

_POSITION = re.compile(r"(?<![\d-])([12])-(\d\d?)-(\d\d?)(?![\d-])")
_CODE_POINT = re.compile(r"U\+([0-9A-Fa-f]{4,6})")
_INNER_NOTE = re.compile(r"※［[^［］]*］")
_COMPOSED = re.compile("[＋／]|へん|つくり")
_SMALL_KANA = re.compile(r"小書き[平片]仮名(.)")
_ACCENTS = {
    "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303", ":": "\u0308", "_": "\u0304",
    "&": "\u030a", ",": "\u0327",
}  # fmt: skip
_LETTERS = {
    "ae&": "æ", "AE&": "Æ", "oe&": "œ", "OE&": "Œ", "s&": "ß", "o/": "ø", "O/": "Ø", "!@": "¡",
    "?@": "¿",
}  # fmt: skip
_SPELT = re.compile(
    "|".join(map(re.escape, _LETTERS)) + "|[aeiouyAEIOUY]['`^~:_]|[aA]&|[nN]~|[cC],"
)
_ACCENTED = re.compile(r"〔([^〔〕]*)〕")


def gaiji(note: str) -> str:
    """The character that a note gives by code point or JIS X 0213 position, or nothing."""
    shape, _, description = _INNER_NOTE.sub("〓", note.lstrip("※［")).rpartition("」")
    if point := _CODE_POINT.search(description):
        code = int(point[1], 16)
        return (
            chr(code)
            if code < 0x110000 and unicodedata.category(chr(code)) not in ("Cc", "Cs")
            else ""
        )
    if not (position := _POSITION.search(description)):
        return ""
    plane, row, cell = map(int, position.groups())
    if not (1 <= row <= 94 and 1 <= cell <= 94):
        return ""
    encoded = (b"\x8f" if plane == 2 else b"") + bytes((row + 0xA0, cell + 0xA0))
    try:
        character = encoded.decode("euc_jis_2004")
    except UnicodeError:
        return ""
    # Three numbers may as well be volume, page and line. A kanji that needs describing is rare.
    is_rare_kanji = find_kanji(character) and not character.encode("shift_jis", "ignore")
    is_page = _COMPOSED.search(shape) and "水準" not in description and not is_rare_kanji
    return "" if is_page else character


def small_kana(note: str) -> str:
    """The full-size kana, where a note describes a small one that has no code."""
    return found[1] if (found := _SMALL_KANA.match(note)) else ""


def restore_characters(line: str) -> str:
    line = line.replace("／″＼", "〴〵").replace("／＼", "〳〵")
    return _ACCENTED.sub(_accented, line) if "〔" in line else line


def _accented(match: re.Match[str]) -> str:
    """〔〕 are only brackets, unless they hold a letter spelt with its accent."""
    text, count = _SPELT.subn(_letter, match[1])
    return text if count else match[0]


def _letter(match: re.Match[str]) -> str:
    spelt = match[0]
    return _LETTERS.get(spelt) or unicodedata.normalize("NFC", spelt[0] + _ACCENTS[spelt[1]])
