"""Generate unihan.txt from the Unicode Han Database.

python -m sakuin.collate.make_unihan /usr/share/unicode
"""

from __future__ import annotations

import bz2
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from sakuin.collate.unihan import TABLE

Fields = dict[str, str]

_FILES = ("IRGSources", "OtherMappings", "RadicalStrokeCounts", "Readings", "Variants")
_NOTICE = """\
# Derived from the Unicode Han Database (Unihan) by make_unihan.py, and so modified.
# Copyright Unicode, Inc. See unihan-licence.txt.
# radical.residual strokes.total strokes, a tab, and the kanji that have them; or
# a kanji and, after tabs, its on-readings, its kun-readings and its usual form.
"""
_ROWS = {
    "": "あいうえお", "K": "かきくけこ", "S": "さしすせそ", "T": "たちつてと", "N": "なにぬねの",
    "H": "はひふへほ", "M": "まみむめも", "Y": "やいゆえよ", "R": "らりるれろ", "W": "わいうえお",
    "G": "がぎぐげご", "Z": "ざじずぜぞ", "D": "だぢづでど", "B": "ばびぶべぼ", "P": "ぱぴぷぺぽ",
}  # fmt: skip
_SYLLABLES = {c + v: kana for c, row in _ROWS.items() for v, kana in zip("AIUEO", row, strict=True)}
_SYLLABLES |= {
    onset + vowel: kana + small
    for onset, kana in {"SH": "し", "CH": "ち", "J": "じ", "JY": "じ"}.items()
    | {(consonant + "Y", row[1]) for consonant, row in _ROWS.items() if consonant}
    for vowel, small in {"A": "ゃ", "U": "ゅ", "O": "ょ", "I": "", "E": "ぇ"}.items()
}
_SYLLABLES |= {"TSU": "つ", "FU": "ふ", "N": "ん"}
_SYLLABLE = re.compile("|".join(sorted(_SYLLABLES, key=len, reverse=True)))


def read_unihan(folder: Path) -> dict[str, Fields]:
    database: dict[str, Fields] = defaultdict(dict)
    for name in _FILES:
        path = folder / f"Unihan_{name}.txt"
        data = path.read_bytes() if path.exists() else bz2.open(f"{path}.bz2").read()  # noqa: SIM115
        for code, field, value in re.findall(r"(?m)^U\+(\w+)\t(\w+)\t(.*)", data.decode()):
            database[chr(int(code, 16))][field] = value
    return dict(database)


def shape(fields: Fields) -> tuple[int, int, int]:
    """Radical, residual and total strokes. Adobe-Japan1 counts the Japanese glyph (漢 has 13)."""
    radical, residual = map(int, re.findall(r"-?\d+", fields["kRSUnicode"])[:2])
    japanese = re.findall(r"C\+\d+\+(\d+)\.(\d+)\.(\d+)", fields.get("kRSAdobe_Japan1_6", ""))
    counts = [tuple(map(int, found)) for found in japanese]
    if not counts:
        return radical, max(residual, 0), int(fields["kTotalStrokes"].split()[-1])
    radical, own, residual = next((c for c in counts if c[0] == radical), counts[0])
    return radical, residual, own + residual


def kana(romanised: str) -> str:
    readings = (_SYLLABLE.sub(lambda s: _SYLLABLES[s[0]], word) for word in romanised.split())
    return " ".join(reading for reading in readings if not re.search("[ -~]", reading))


def usual_form(kanji: str, database: dict[str, Fields]) -> str:
    """The 常用漢字 of which this is the old form or a mere glyph variant."""
    fields = database[kanji]
    if "kJoyoKanji" in fields:
        return ""
    codes = re.findall(r"U\+(\w+)", f"{fields.get('kJinmeiyoKanji')} {fields.get('kZVariant')}")
    forms = (chr(int(code, 16)) for code in codes)
    return next((form for form in forms if "kJoyoKanji" in database[form]), "")


def lines(database: dict[str, Fields]) -> Iterator[str]:
    by_shape: dict[tuple[int, int, int], list[str]] = defaultdict(list)
    for kanji, fields in sorted(database.items()):
        by_shape[shape(fields)].append(kanji)
    for numbers, members in sorted(by_shape.items()):
        yield f"{'.'.join(map(str, numbers))}\t{''.join(members)}\n"
    for kanji, fields in sorted(database.items()):
        kun = kana(fields.get("kJapaneseKun", "")) if "kJis0" in fields else ""
        facts = (kana(fields.get("kJapaneseOn", "")), kun, usual_form(kanji, database))
        if any(facts):
            yield "\t".join((kanji, *facts)).rstrip() + "\n"


if __name__ == "__main__":
    TABLE.write_bytes((_NOTICE + "".join(lines(read_unihan(Path(sys.argv[1]))))).encode())
