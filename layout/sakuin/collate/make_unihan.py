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

from sakuin.collate.romaji import to_kana
from sakuin.collate.unihan import TABLE, Shape
from sakuin.collate.unihan_variants import usual_forms

Fields = dict[str, str]

_FILES = ("IRGSources", "OtherMappings", "RadicalStrokeCounts", "Readings", "Variants")
_NOTICE = """\
# Derived from the Unicode Han Database (Unihan) by make_unihan.py, and so modified.
# Copyright Unicode, Inc. See unihan-licence.txt.
# radical.residual strokes.total strokes, a tab, and the kanji that have them; or
# a kanji and, after tabs, its on-readings and its kun-readings. The last two lines, each after =,
# are the variants and, in step with them, their more usual forms.
"""


def read_unihan(folder: Path) -> dict[str, Fields]:
    database: dict[str, Fields] = defaultdict(dict)
    for name in _FILES:
        path = folder / f"Unihan_{name}.txt"
        data = path.read_bytes() if path.exists() else bz2.open(f"{path}.bz2").read()  # noqa: SIM115
        for code, field, value in re.findall(r"(?m)^U\+(\w+)\t(\w+)\t(.*)", data.decode()):
            database[chr(int(code, 16))][field] = value
    return dict(database)


def shape(fields: Fields) -> Shape:
    """Adobe-Japan1 counts the Japanese glyph (漢 has 13)."""
    radical, residual = map(int, re.findall(r"-?\d+", fields["kRSUnicode"])[:2])
    japanese = re.findall(r"C\+\d+\+(\d+)\.(\d+)\.(\d+)", fields.get("kRSAdobe_Japan1_6", ""))
    counts = [tuple(map(int, found)) for found in japanese]
    if not counts:
        return Shape(radical, max(residual, 0), int(fields["kTotalStrokes"].split()[-1]))
    radical, own, residual = next((c for c in counts if c[0] == radical), counts[0])
    return Shape(radical, residual, own + residual)


def kana(romanised: str) -> str:
    return " ".join(filter(None, map(to_kana, romanised.split())))


def lines(database: dict[str, Fields]) -> Iterator[str]:
    by_shape: dict[Shape, list[str]] = defaultdict(list)
    for kanji, fields in sorted(database.items()):
        by_shape[shape(fields)].append(kanji)
    for numbers, members in sorted(by_shape.items()):
        yield f"{'.'.join(map(str, numbers))}\t{''.join(members)}\n"
    for kanji, fields in sorted(database.items()):
        kun = kana(fields.get("kJapaneseKun", "")) if "kJis0" in fields else ""
        facts = (kana(fields.get("kJapaneseOn", "")), kun)
        if any(facts):
            yield "\t".join((kanji, *facts)).rstrip() + "\n"
    forms = usual_forms(database)
    yield f"={''.join(forms)}\n={''.join(forms.values())}\n"


if __name__ == "__main__":
    TABLE.write_bytes((_NOTICE + "".join(lines(read_unihan(Path(sys.argv[1]))))).encode())
