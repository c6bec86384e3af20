"""Class numbers, shelf marks and ids: locators that print as given and never make a range."""

from __future__ import annotations

from sakuin.locators.cell import NARROW, Cell, cell_of
from sakuin.locators.locator import Locator
from sakuin.model.patterns import regex
from sakuin.model.rich import Rich, Span, plain, walk

_CODE = regex(r"(?:[^,、;\n|]|(?<!\|)\|(?!\|))+")
_NUMBERS = regex(r"[0-9][0-9.\-]*(?:\s+[0-9][0-9.\-]*)+")


def parse_codes(rich: Rich) -> list[Locator]:
    """Commas divide them. Spaces do only where all are numbers."""
    if isinstance(rich, str):
        text, bold, italic = Cell(rich if rich.isascii() else rich.translate(NARROW))
    elif all(isinstance(node, str) or _is_emphasis(node) for node in walk(rich)):
        text, bold, italic = cell_of(rich)
    else:
        return [Locator(code=rich)] if plain(rich).strip() else []
    locators = []
    for found in _CODE.finditer(text):
        item = found[0].strip()
        for code in item.split() if not item or _NUMBERS.fullmatch(item) else (item,):
            start = text.index(code, found.start())
            locators.append(Locator(code=code, main=start in bold, italic=start in italic))
    return locators


def _is_emphasis(node: object) -> bool:
    return isinstance(node, Span) and not (node.script or node.kenten)
