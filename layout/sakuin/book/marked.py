"""The pages of places that were marked in the book's source, found by the text around them.

A record's `marked_at` is JSON: for the place, or for each end of a range, the text before it and
the text after it, with a line feed where a paragraph ends.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace
from operator import add

from sakuin.book.book import Book
from sakuin.book.folding import fold
from sakuin.book.text import Text
from sakuin.locators import Locator, typed
from sakuin.model import markup
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.model.scripts import shared_start

MARKED = "marked_at"

_PROBES = (6, 3)  # characters next to the place that must be in the PDF as they are
_ENOUGH = 12  # characters that adjoin it; or else
_ALIKE = 0.6  # the share of its context that is near it
_MOST_PLACES = 2000


def place_marks(
    book: Book, records: Sequence[Record], report: Report, *, fixed: bool = False
) -> list[Record]:
    """All the records. Those with a mark and no page are copies, with a page if it was found."""
    placed, previous = list(records), 0
    for number, record in enumerate(records):
        if MARKED not in record.fields or record.fields.get("page"):
            continue
        ends = _ends(record)
        with book.lock:
            places = [
                _place(book.text, *end, previous, n == 0 < len(ends) - 1)
                for n, end in enumerate(ends)
            ]
        found = sorted(place for place in places if place is not None)
        if not found or len(found) < len(ends) or found != places:
            context = "".join(ends[0][0].split()[-1:])[-20:] if ends else ""
            report.add(
                "mark-not-found", record, heading=record.fields.get("term", ""), context=context
            )
            continue
        previous = found[0]
        first, last = (
            book.text.page_at(book.text.span_of(at, at + 1).start).number
            for at in (found[0], found[-1])
        )
        if first and last:
            ranges = (
                [(first, last)] if first.series == last.series else [(first, first), (last, last)]
            )
            page = typed(Locator(*each, fixed=fixed) for each in ranges)
            page = f"<i>{page}</i>" if record.fields.get("italic") else page
            placed[number] = replace(record, fields=record.fields | {"page": page})
    return placed


def _ends(record: Record) -> list[tuple[str, str]]:
    given = record.fields[MARKED]
    try:
        listed = json.loads(
            plain(markup.parse(given, record, Report())) if record.markup else given
        )
        return [(str(before), str(after)) for before, after in listed[:2]]
    except (ValueError, TypeError, LookupError):
        return []


def _place(text: Text, before: str, after: str, previous: int, opens_range: bool) -> int | None:
    """Where the character that the mark goes with is in `text.key`.

    That is the one before it, unless the mark opens a paragraph or a range.
    """
    own_before, own_after = fold(before.rpartition("\n")[2]), fold(after.partition("\n")[0])
    forwards = bool(own_after) and (opens_range or not own_before)
    if not (own_before or own_after):
        forwards = opens_range or not fold(before)
    before, after = fold(before), fold(after)
    candidates = _candidates(text, before, after, forwards)
    fits = {place: _fit(text, place, before, after) for place in candidates}
    best = max(fits.values(), default=(0, 0))
    enough = min(_ENOUGH, len(own_before + own_after) or _ENOUGH)
    if best[1] < enough and best[0] < _ALIKE:
        return None
    # Where a passage is repeated word for word, marks come in the order of the book.
    equal = sorted(place for place, fit in fits.items() if fit == best)
    place = next((each for each in equal if each > previous + 1), equal[-1])
    return min(max(place if forwards else place - 1, 0), len(text.key) - 1)


def _candidates(text: Text, before: str, after: str, forwards: bool) -> list[int]:
    """By the mark's own side first: a note or a page may come between it and the other."""
    for length in _PROBES:
        sides = [(before[-length:], len(before[-length:])), (after[:length], 0)]
        for probe, offset in reversed(sides) if forwards else sides:
            if probe and (places := text.places(probe)):
                return [place + offset for place in places[:_MOST_PLACES]]
    return []


def _fit(text: Text, place: int, before: str, after: str) -> tuple[float, int]:
    """The share of the context's pairs of characters that are near, and how many adjoin."""
    own_before, own_after = (
        text.key[max(place - len(before), 0) : place],
        text.key[place : place + len(after)],
    )
    adjoining = shared_start(before[::-1], own_before[::-1]) + shared_start(after, own_after)
    shared = len(_pairs(before) & _pairs(own_before)) + len(_pairs(after) & _pairs(own_after))
    alike = shared / (len(_pairs(before)) + len(_pairs(after)) or 1)
    return (alike + adjoining / len(before + after)) / 2, adjoining


def _pairs(text: str) -> set[str]:
    return set(map(add, text, text[1:]))
