"""Latin and numbers: what counts as a word, hyphenation, and their poses in vertical lines."""

from __future__ import annotations

import re
from bisect import bisect_right
from dataclasses import replace
from functools import cache, partial
from itertools import accumulate
from typing import TYPE_CHECKING, Any

from sakuin.compose.atoms import EPSILON, Atom, Bond, Need, Strand
from sakuin.compose.rules import IDEOGRAPH, SEPARATOR
from sakuin.model.diagnostics import SakuinError, unknown_name
from sakuin.model.lines import Bar, Run
from sakuin.model.patterns import regex

if TYPE_CHECKING:
    from sakuin.compose.pen import Pen

# What rides on the character before it: accents, voicing marks, selectors and joiners.
_RIDERS = (
    "\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\u3099\u309a\ufe00-\ufe0f\xad"
    "\u200b-\u200f\u2060\ufeff\U000e0100-\U000e01ef"
)
_LETTERS = "A-Za-zÀ-ÖØ-öø-\u02ff\u0370-\u052f\u1e00-\u1fff"
_SPACES = " \t\n\r\u2028\u2029"
_WESTERN = f"[{_LETTERS}!-~{_SPACES}\xa0-¦©-¬®°²³µ·¹-¿–′″€‚„‹›⁰-₎][{_RIDERS}]*"

CLUSTER = f".[{_RIDERS}]*"
# Quotation marks and dashes are Western only where the text that they go with is.
PHRASE = (
    f"(?:{_WESTERN}|“(?:{_WESTERN}|[‘’—])+”|‘(?:{_WESTERN})+’"
    f"|(?<=[{_LETTERS}])’(?=[{_LETTERS} ])|(?<=[{_LETTERS} ])—(?=[{_LETTERS} ]))+"
)
WORDS = regex(f"[{_SPACES}]|[^{_SPACES}]+")
clusters = re.compile(CLUSTER, re.DOTALL).findall

_PIECES = regex(
    f"(?P<number>[0-9]+(?![0-9A-Z]))|(?P<letters>[{_LETTERS}0-9{_RIDERS}]+)|(?P<comma>, ?)"
    "|(?P<both>[!?]{2})|.",
    re.DOTALL,
)
_GROUPED = regex(r"[0-9],[0-9]")
_STEM = regex(f"[{_LETTERS}]{{5,}}")
_ROMAN = regex("[ivxlc]{2,4}|[IVXL]{2,4}")
_LONGEST_LOOK = 400  # clusters of one word that could share a line


def write_words(pen: Pen, phrase: str, strand: Strand) -> None:
    strand.atoms += map(pen.word, WORDS.findall(phrase))


def divide_word(pen: Pen, word: str, room: float, need: Need) -> tuple[Atom, Atom] | None:
    """At a hyphen or between syllables where the style allows; when forced, anywhere."""
    spacing = pen.shop.style.spacing
    if need is Need.FILL or (need is Need.LOOSE and not spacing.hyphenate):
        return None
    near = word[:_LONGEST_LOOK]
    points = {m.end(): "" for m in re.finditer(r"(?<=[^\W\d])[-/—](?=[^\W\d])", near)}
    for stem in _STEM.finditer(near):
        positions = _hyphenator(spacing.language).positions(stem[0])
        points |= {stem.start() + position: "-" for position in positions}
    for point in sorted(points, reverse=True):
        head = pen.word(word[:point] + points[point])
        if head.width <= room + EPSILON:
            return replace(head, text=word[:point], divide=None), _rest(pen, word[point:])
    if need is not Need.FORCED:
        return None
    ends = list(accumulate(map(len, clusters(near))))[:-1]
    fitting = bisect_right(ends, room + EPSILON, key=lambda end: pen.word(word[:end]).width)
    if not fitting:
        return None
    return pen.word(word[: ends[fitting - 1]]), _rest(pen, word[ends[fitting - 1] :])


def _rest(pen: Pen, word: str) -> Atom:
    """The rest of a divided word. One longer than any line is divided again, so is not shaped."""
    if len(word) <= _LONGEST_LOOK:
        return pen.word(word)
    start = pen.word(word[:_LONGEST_LOOK])
    return replace(start, text=word, width=1e9, divide=partial(divide_word, pen, word))


@cache
def _hyphenator(language: str) -> Any:
    import pyphen

    if not pyphen.language_fallback(language):
        raise SakuinError(unknown_name(language, "hyphenation languages", sorted(pyphen.LANGUAGES)))
    return pyphen.Pyphen(lang=language, left=2, right=3)


def write_upright(pen: Pen, phrase: str, strand: Strand) -> bool:
    """Set numbers, single letters and acronyms upright (JLReq 3.2.3, 3.2.5).

    False if the phrase holds anything else: then all of it is turned, so that it reads one way.
    """
    numbers = pen.shop.numbers(pen.setting.locator)
    pieces = list(_PIECES.finditer(phrase))
    decimal = "." in phrase and not (numbers == "kanji" and re.fullmatch(r"[\d., –-]+", phrase))
    if decimal or _GROUPED.search(phrase) or not all(_stands(pen, p, numbers) for p in pieces):
        return False
    start = len(strand.atoms)
    for piece in pieces:
        strand.atoms += _upright(pen, piece, numbers)
        strand.bind(start, len(strand.atoms), Bond.WORD)
        start = len(strand.atoms) if piece[0][-1] == " " else start
    return True


def _stands(pen: Pen, piece: re.Match[str], numbers: str) -> bool:
    text = piece[0]
    if piece.lastgroup == "number" or (piece.lastgroup == "comma" and pen.setting.locator):
        return numbers != "turned"
    if piece.lastgroup != "letters":
        return True
    if _is_roman_locator(pen, text):
        return numbers != "turned"
    return len(clusters(text)) == 1 or (
        text.isupper() and len(text) <= pen.shop.style.vertical.acronyms
    )


def _is_roman_locator(pen: Pen, text: str) -> bool:
    return pen.setting.locator and bool(_ROMAN.fullmatch(text))


def _upright(pen: Pen, piece: re.Match[str], numbers: str) -> list[Atom]:
    text, kind = piece[0], piece.lastgroup
    kanji = pen.shop.rules(True).kanji_digits
    if numbers == "kanji" and (kind == "number" or text == "."):
        return [_cell(pen, digit, kanji[digit]) for digit in text]
    short = numbers == "tcy" and 1 < len(text) <= pen.shop.style.vertical.tcy_digits
    if kind == "both" or (kind == "number" and short) or _is_roman_locator(pen, text):
        return [pen.remembered(f" tcy {text}", lambda: _number_across(pen, text))]
    if kind in ("number", "letters"):
        return [_cell(pen, cluster, cluster) for cluster in clusters(text)]
    if kind == "comma":
        return [_cell(pen, text, pen.shop.rules(True).forms[","])]
    if text.isspace():
        return [pen.word(text)]
    if text in "!?%&#*@+$":
        return [_cell(pen, text, chr(ord(text) + 0xFEE0))]
    return [pen.remembered(f" mark {text}", lambda: pen.centred_mark(text))]


def _cell(pen: Pen, text: str, shown: str) -> Atom:
    def make() -> Atom:
        atom = pen.cell(text, shown)
        if shown == "・" or (text[0] == "," and pen.setting.locator):  # solid, JLReq 3.1.3
            return replace(atom, head=SEPARATOR, tail=SEPARATOR)
        return atom

    return pen.remembered(f" cell {text} {shown}", make)


def _number_across(pen: Pen, text: str) -> Atom:
    return across(pen, pen.shop.weld([flat(pen).word(text)]))


def flat(pen: Pen) -> Pen:
    """The pen that sets the inside of a tate-chu-yoko."""
    return pen.but(vertical=False, shift=0.0, track=0.0, kenten=False)


def across(pen: Pen, row: Atom) -> Atom:
    """Horizontal text as tate-chu-yoko: one cell, squeezed if it is wider than the line."""
    setting = pen.setting
    squeeze = min(1, pen.size * setting.wide / row.width) if row.width else 1
    height = pen.size * setting.tall
    parts = []
    for at, run in (*row.parts, *row.notes):
        left = setting.shift + (at - row.width / 2) * squeeze
        cut = pen.cut(
            run.cut.font, run.cut.size, "across", left, run.cut.wide * squeeze, run.cut.tall
        )
        gaps = tuple((number, gap * squeeze) for number, gap in run.gaps)
        parts.append((height / 2 - run.cut.shift, Run(cut, run.text, run.glyphs, gaps)))
    notes = pen.kenten(height)[0] if setting.kenten else []
    middle, centre = height / 2, row.width / 2
    bars = [
        Bar(
            middle - high, middle - low, (start - centre) * squeeze, (end - centre) * squeeze, image
        )
        for start, end, low, high, image in row.bars
    ]
    return Atom(
        row.text, height + setting.track, pen.size, IDEOGRAPH, IDEOGRAPH,
        parts=parts, notes=notes, bars=bars, flaws=row.flaws,
    )  # fmt: skip
