"""A cell as the tokeniser takes it: narrow characters, and where its type is bold or italic."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sakuin.locators.locator import RAISED_DIGITS, spelt_raised
from sakuin.model.rich import Rich, Span, plain

# NFKC would go too far: it makes 122 of 12², and 15 of ①5.
NARROW = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_FOLDED = NARROW | {ord(char): unicodedata.normalize("NFKC", char) for char in "､｡･ｰｵｳⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ"}
_FOLDED |= dict.fromkeys(map(ord, "\u3000\xa0\u2009\u202f"), " ")
_RAISED = str.maketrans("0123456789", RAISED_DIGITS)
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_PLAIN_TYPE = Span("")
UNKNOWN_MARKUP = "\ufffc"  # stands for markup that no locator has, and is in no token


class Cell(NamedTuple):
    text: str
    bold: frozenset[int] = frozenset()  # places in `text`
    italic: frozenset[int] = frozenset()


def narrowed(text: str) -> str:
    return text if text.isascii() else text.translate(_FOLDED)


def cell_of(rich: Rich) -> Cell:
    """Raised and lowered text is spelt as it can be typed: 12², 12^{a}."""
    if isinstance(rich, str):
        return Cell(narrowed(rich))
    text, bold, italic = "", set[int](), set[int]()
    for run in _runs(rich, _PLAIN_TYPE):
        start, text = len(text), text + _spelt(run)
        bold.update(range(start, len(text)) if run.bold else ())
        italic.update(range(start, len(text)) if run.italic else ())
    return Cell(text, frozenset(bold), frozenset(italic))


def _runs(rich: Rich, outer: Span) -> Iterator[Span]:
    """Its strings, each with the type that it inherits."""
    for node in (rich,) if isinstance(rich, str) else rich:
        if isinstance(node, str):
            yield replace(outer, text=node)
        elif isinstance(node, Span) and not node.kenten:
            bold = outer.bold or node.bold or node.face in ("bold", "gothic")
            italic = outer.italic or node.italic or node.face == "italic"
            script = node.script or outer.script
            yield from _runs(node.text, Span("", bold=bold, italic=italic, script=script))
        else:
            yield Span(plain((node,)) + UNKNOWN_MARKUP)


def _spelt(run: Span) -> str:
    text = narrowed(plain(run.text))
    if not (run.script and text.strip()):
        return text
    if run.script == "sup":
        return spelt_raised(raised(text))
    return text.translate(_LOWERED) if text.isdecimal() else text + UNKNOWN_MARKUP


def raised(text: str) -> str:
    """Digits that follow the page's get raised characters, and so stay apart in plain text too."""
    return text.translate(_RAISED) if text[:1].isdecimal() else text
