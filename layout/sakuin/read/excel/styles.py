"""The cell styles of a workbook: each one's number format and type."""

from __future__ import annotations

from typing import NamedTuple
from xml.etree.ElementTree import Element

_DAY, _TIME, _ERA_DAY = "yyyy-mm-dd", "h:mm", 'ggge"年"m"月"d"日"'
# ECMA-376 part 1, 18.8.30, with the formats of the Japanese locale. Number 14 follows the
# reader's own computer, so we take the one form that is not ambiguous.
_BUILT_IN = {
    1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00",
    12: "# ?/?", 13: "# ??/??", 14: _DAY, 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy",
    18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: _TIME, 21: "h:mm:ss", 22: f"{_DAY} {_TIME}",
    30: "m/d/yy", 31: 'yyyy"年"m"月"d"日"', 32: 'h"時"mm"分"', 33: 'h"時"mm"分"ss"秒"',
    45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0",
    **dict.fromkeys((5, 6, 42), "¥#,##0"), **dict.fromkeys((7, 8, 44), "¥#,##0.00"),
    **dict.fromkeys((37, 38, 41), "#,##0"), **dict.fromkeys((39, 40, 43), "#,##0.00"),
    **dict.fromkeys((27, 36, 50, 57), "ge.m.d"), **dict.fromkeys((28, 29, 51, 54, 58), _ERA_DAY),
    **dict.fromkeys((34, 52, 55), 'yyyy"年"m"月"'), **dict.fromkeys((35, 53, 56), 'm"月"d"日"'),
}  # fmt: skip
_SCRIPTS = {"superscript": "sup", "subscript": "sub"}


class CellStyle(NamedTuple):
    number_format: str = ""  # empty for General
    tags: frozenset[str] = frozenset()
    indent: int = 0


def cell_styles(root: Element) -> dict[str, CellStyle]:
    """By the `s` of a cell, the styles that change what it shows."""
    codes = {str(number): code for number, code in _BUILT_IN.items()}
    for given in _members(root, "numFmts"):
        codes[given.get("numFmtId", "")] = given.get("formatCode", "")
    fonts = {str(n): tags_of(font) for n, font in enumerate(_members(root, "fonts"))}
    styles = {}
    for number, given in enumerate(_members(root, "cellXfs")):
        code = codes.get(given.get("numFmtId", ""), "")
        alignment = given.find("{*}alignment")
        indent = "" if alignment is None else alignment.get("indent", "")
        style = CellStyle(
            "" if code.lower() in ("general", "@") else code,
            fonts.get(given.get("fontId", ""), frozenset()),
            min(int(float(indent or 0)), 15),
        )
        if any(style):
            styles[str(number)] = style
    return styles


def _members(root: Element, name: str) -> list[Element]:
    """Some writers give a member twice, the second as a fallback for other programs."""
    members = root.findall(f"{{*}}{name}/*")
    return [next(member.iterfind("{*}Fallback/*"), member) for member in members]


def tags_of(font: Element) -> frozenset[str]:
    """The markup for a cell's font, or for a run's properties."""
    given = {child.tag.rpartition("}")[2]: child.get("val", "1") for child in font}
    tags = {tag for tag in ("b", "i", "strike") if given.get(tag, "0") not in ("0", "false")}
    return frozenset(tags | {_SCRIPTS.get(given.get("vertAlign", ""), "")}) - {""}
