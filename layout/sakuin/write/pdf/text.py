"""Text as PDF operators.

Its tuples have no field names, because plain ones reach a helper process much sooner.
"""

from __future__ import annotations

from codecs import utf_16_be_encode

from sakuin.model.memo import Memo
from sakuin.write.pdf.syntax import text

TextState = tuple[str, str, str, bool, float, float, float, float]
"""How a sized font is drawn: the operators for its ink and font, the start of its matrix, whether
its line is vertical, its offsets, and the factors from points to TJ and Tc units."""

Gaps = tuple[tuple[int, float], ...]

RunData = tuple[int, float, float, float, str, Gaps, float, tuple[str, int] | None]
"""A run: its text state's number, its line's x and y, its place, glyphs, gaps, track and word."""

_WRITTEN = Memo("{:.2f}".format, 1 << 14)  # on a grid, coordinates recur


def operators(runs: list[RunData], states: list[TextState]) -> str:
    """The innermost loop of a build, hence its style."""
    drawn: list[str] = []
    add, written = drawn.append, _WRITTEN
    current_ink, current_font, spacing, left_of_word = "0 g ", "", 0.0, 0
    for number, x, y, at, glyphs, gaps, track, word in runs:
        if word:  # readers would take the steps to and from a mark for spaces and line ends
            add(f"/Span<</ActualText{text(word[0])}>>BDC ")
            left_of_word = word[1]
        ink, font, matrix, vertical, dx, dy, per_point, tracking = states[number]
        if ink != current_ink:
            add(current_ink := ink)
        if font != current_font:
            add(current_font := font)
        if (spacing or track) and track * tracking != spacing:
            spacing = track * tracking
            add(f"{spacing:.4f} Tc ")
        if vertical:
            left, up = written[x + dx], written[y - dy - at]
        else:
            left, up = written[x + dx + at], written[y - dy]
        codes = utf_16_be_encode(glyphs, "surrogatepass")[0].hex()
        if gaps:
            add(f"{matrix}{left} {up} Tm{_spaced(codes, gaps, per_point)}\n")
        else:
            add(f"{matrix}{left} {up} Tm<{codes}>Tj\n")
        if left_of_word and not (left_of_word := left_of_word - 1):
            add("EMC\n")
    return f"q 0 g BT 0 Tc\n{''.join(drawn)}ET Q\n" if drawn else ""


def _spaced(codes: str, gaps: Gaps, per_point: float) -> str:
    pieces, start = [], 0
    for number, gap in gaps:
        pieces.append(f"<{codes[start : 4 * number]}>{gap * per_point:.1f}")
        start = 4 * number
    return f"[{''.join(pieces)}<{codes[start:]}>]TJ"
