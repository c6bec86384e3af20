"""Reverse indexes (逆引き), whose headings line up at their ends."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.compose.forms import Form
from sakuin.compose.inline.atoms import EPSILON, AtomList
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.fields import rich_atoms
from sakuin.model.index import Entry

_SAMPLE = 500
_MOST_AFTER = 0.55  # of the line


def parted(heading: AtomList, context: Context) -> tuple[float, float]:
    """The widths of the word, and of a qualifier in brackets after it, which passes the axis."""
    atoms, vertical = heading.atoms, context.hanmen.vertical
    whole = row(heading, context, vertical).width
    opening = [n for n, atom in enumerate(atoms) if n and atom.text in ("（", "［", "〔")]
    if not opening or atoms[-1].tail != "closing":
        return whole, 0.0
    word = row(AtomList(atoms[: opening[0]]), context, vertical).width
    return word, whole - word


def end_axis(entries: Sequence[Entry], form: Form) -> float:
    """Where words end: as late as leaves room for what follows in nineteen entries of twenty."""
    context, shaper = form.shaper.context, form.shaper.for_locators()
    widths = sorted(
        parted(rich_atoms(entry.heading, form.shaper, None), context)[1]
        + row(rich_atoms(entry.tail, shaper, None), context, context.hanmen.vertical).width
        for entry in entries[:: len(entries) // _SAMPLE + 1]
    )
    width = widths[len(widths) * 19 // 20] if widths else 0
    room = min(width + form.cell / 2 if width else 0, (form.end - form.head) * _MOST_AFTER)
    return (form.end - room + EPSILON) // form.cell * form.cell
