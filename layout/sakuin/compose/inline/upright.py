"""Numbers and Latin that stand upright in a vertical line, in cells or as tate-chu-yoko."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from sakuin.compose.inline.atoms import Atom, AtomList, Bond
from sakuin.compose.inline.latin import COMBINING, LETTERS, RAISED, clusters
from sakuin.compose.inline.rules import IDEOGRAPH, SEPARATOR
from sakuin.compose.inline.runs import weld
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.lines import Bar, SizedFont
from sakuin.model.patterns import regex

_PIECES = regex(
    "(?P<number>[0-9]+(?![0-9A-Z]))|(?P<comma>, ?)|(?P<both>[!?]{2})"
    f"|(?P<letters>(?<=[0-9])[a-z](?=[0-9])|[{LETTERS}0-9{COMBINING}]+)|[{RAISED}]+|.",
    re.DOTALL,
)
_GROUPED = regex(r"[0-9],[0-9]")
_FIGURE_WIDTHS = ("hwid", "twid", "qwid")
_ROMAN = regex("[ivxlc]{2,4}|[IVXL]{2,4}")


def write_upright(shaper: Shaper, phrase: str, atom_list: AtomList) -> bool:
    """Set numbers, single letters and acronyms upright (JLReq 3.2.3, 3.2.5).

    False if the phrase holds anything else: then all of it is turned, so that it reads one way.
    """
    numbers = shaper.context.numbers(shaper.text_format.locator)
    pieces = list(_PIECES.finditer(phrase))
    decimal = "." in phrase and not (numbers == "kanji" and re.fullmatch(r"[\d., –-]+", phrase))
    if decimal or _GROUPED.search(phrase) or not all(_stands(shaper, p, numbers) for p in pieces):
        return False
    start = len(atom_list.atoms)
    for piece in pieces:
        if side := _shoulder(shaper, piece, atom_list):
            make = partial(_at_shoulder, shaper, piece[0], side)
            atom_list.atoms.append(shaper.remembered(f" shoulder {piece[0]}", make))
            start = min(start, len(atom_list.atoms) - 2) if side > 0 else start
        else:
            atom_list.atoms += _upright(shaper, piece, numbers)
        atom_list.bind(start, len(atom_list.atoms), Bond.WORD)
        start = len(atom_list.atoms) if piece[0][-1] == " " else start
    return True


def _stands(shaper: Shaper, piece: re.Match[str], numbers: str) -> bool:
    text = piece[0]
    if piece.lastgroup == "number" or (piece.lastgroup == "comma" and shaper.text_format.locator):
        return numbers != "turned"
    if piece.lastgroup != "letters":
        return True
    if _is_roman_locator(shaper, text):
        return numbers != "turned"
    return len(clusters(text)) == 1 or (
        text.isupper() and len(text) <= shaper.context.style.vertical.acronyms
    )


def _is_roman_locator(shaper: Shaper, text: str) -> bool:
    return shaper.text_format.locator and bool(_ROMAN.fullmatch(text))


def _upright(shaper: Shaper, piece: re.Match[str], numbers: str) -> list[Atom]:
    text, kind = piece[0], piece.lastgroup
    kanji = shaper.context.rules(True).kanji_digits
    if numbers == "kanji" and (kind == "number" or text == "."):
        return [_cell(shaper, digit, kanji[digit]) for digit in text]
    short = numbers == "tcy" and 1 < len(text) <= shaper.context.style.vertical.tcy_digits
    if kind == "both" or (kind == "number" and short) or _is_roman_locator(shaper, text):
        return [shaper.remembered(f" tcy {text}", lambda: _number_across(shaper, text))]
    if kind in ("number", "letters"):
        return [_cell(shaper, cluster, cluster) for cluster in clusters(text)]
    if kind == "comma":
        return [_cell(shaper, text, shaper.context.rules(True).forms[","])]
    if text.isspace():
        return [shaper.word(text)]
    if text in "!?%&#*@+$":
        return [_cell(shaper, text, chr(ord(text) + 0xFEE0))]
    return [shaper.remembered(f" mark {text}", lambda: shaper.centred_mark(text))]


def _cell(shaper: Shaper, text: str, shown: str) -> Atom:
    def make() -> Atom:
        atom = shaper.cell(text, shown)
        if shown == "・" or (text[0] == "," and shaper.text_format.locator):  # solid, JLReq 3.1.3
            return replace(atom, head=SEPARATOR, tail=SEPARATOR)
        return atom

    return shaper.remembered(f" cell {text} {shown}", make)


def _number_across(shaper: Shaper, text: str) -> Atom:
    """In the face's narrowest figures that fill the cell: half, third or quarter widths."""
    inside = flat(shaper)
    features = _FIGURE_WIDTHS[: len(text) - 1] if text.isdigit() else ()
    rows = [inside.with_format(feature=feature).word(text) for feature in features]
    narrowest = min([*rows, inside.word(text)], key=lambda row: row.width)
    return across(shaper, weld([narrowest]))


def _shoulder(shaper: Shaper, piece: re.Match[str], atom_list: AtomList) -> int:
    """1 for a mark that goes with the number before it, -1 with the one after, else 0."""
    rules, atoms = shaper.context.rules(True), atom_list.atoms
    if piece[0][0] in rules.after_number:
        return int(bool(atoms) and atoms[-1].text[-1:].isnumeric())
    following = piece.string[piece.end() : piece.end() + 1]
    return -(piece[0] in rules.before_number and (following.isdigit() or piece.string == piece[0]))


def _at_shoulder(shaper: Shaper, mark: str, side: int) -> Atom:
    """It takes no room in the line: it stands in the line gap, level with its number's cell."""
    inside = flat(shaper).word(mark)
    cell = across(shaper.with_format(kenten=False), weld([inside]))
    out = side * (shaper.size * shaper.text_format.wide + 0.8 * inside.width) / 2
    parts = [
        (at - (side > 0) * cell.width, replace(run, sized=_moved(run.sized, out)))
        for at, run in cell.parts
    ]
    edges = (SEPARATOR, IDEOGRAPH) if side > 0 else (IDEOGRAPH, SEPARATOR)
    return Atom(mark, 0.0, shaper.size, *edges, parts=parts, flaws=cell.flaws)


def _moved(sized: SizedFont, distance: float) -> SizedFont:
    return replace(sized, shift=sized.shift + distance)


def flat(shaper: Shaper) -> Shaper:
    """The shaper that sets the inside of a tate-chu-yoko."""
    return shaper.with_format(vertical=False, shift=0.0, track=0.0, kenten=False)


def across(shaper: Shaper, row: Atom) -> Atom:
    """Horizontal text as tate-chu-yoko: one cell, squeezed if it is wider than the line."""
    text_format = shaper.text_format
    squeeze = min(1, shaper.size * text_format.wide / row.width) if row.width else 1
    height = shaper.size * text_format.tall
    parts = []
    for at, run in (*row.parts, *row.notes):
        left = text_format.shift + (at - row.width / 2) * squeeze
        sized = shaper.sized(
            run.sized.font, run.sized.size, "across", left, run.sized.wide * squeeze, run.sized.tall
        )
        gaps = tuple((number, gap * squeeze) for number, gap in run.gaps)
        parts.append((height / 2 - run.sized.shift, replace(run, sized=sized, gaps=gaps)))
    notes = shaper.kenten(height)[0] if text_format.kenten else []
    middle, centre = height / 2, row.width / 2
    bars = [
        Bar(
            middle - high, middle - low, (start - centre) * squeeze, (end - centre) * squeeze, image
        )
        for start, end, low, high, image in row.bars
    ]
    return Atom(
        row.text, height + text_format.track, shaper.size, IDEOGRAPH, IDEOGRAPH,
        parts=parts, notes=notes, bars=bars, flaws=row.flaws,
    )  # fmt: skip
