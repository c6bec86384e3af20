"""The shortcut for a flat list of terms, each with its one reading and bare page numbers.

Such a term needs no node, and its records need not even be made. Any other term is posted as usual.
tests/indexes/test_shortcuts.py shows that the index is the same either way.
"""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress, count, islice, repeat
from operator import ne

from sakuin.collate import Heading
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record
from sakuin.model.table import Excerpt, column, has_markup


@dataclass(slots=True)
class Term(Heading):
    sort_key: str = field()
    identity: str = field()
    records: Excerpt
    pages: str


def simple_terms(
    records: Sequence[Record], outline: Outline
) -> tuple[list[Term], Sequence[Record]]:
    """The terms that take the shortcut, and the records of all the others."""
    readings = column(records, "reading")
    if not (outline.is_plain and any(readings)) or has_markup(records):
        return [], records
    terms = _grouped(records, readings, outline)
    if not terms:
        return [], records
    if not (others := _not_simple(terms, outline)):
        return terms, []
    places = compress(count(), map(others.__contains__, column(records, "term")))
    return [term for term in terms if term.text not in others], [records[n] for n in places]


def _grouped(records: Sequence[Record], readings: Sequence[str], outline: Outline) -> list[Term]:
    """One for each pair of term and reading.

    They are made in roughly the order that they will file in, with new strings. Following the
    records' own about memory, from then on, would cost more than all the rest.
    """
    keys = list(map("\0".join, zip(readings, column(records, "term"), strict=True)))
    order = sorted(range(len(keys)), key=keys.__getitem__)
    keys = list(map(keys.__getitem__, order))
    is_first = [True, *map(ne, keys, islice(keys, 1, None))]
    starts = [*compress(count(), is_first), len(keys)]
    words = "\0".join(compress(keys, is_first)).split("\0")
    if len(words) != 2 * (len(starts) - 1):  # a cell has \0 in it
        return []
    del keys
    plain = outline.locators.plain
    numbers = plain.numbers(column(records, "page"))
    pages = plain.each_listed(list(map(numbers.__getitem__, order)), starts)
    excerpts = map(Excerpt, repeat(records), repeat(array("L", order)), starts, starts[1:])
    return list(map(Term, words[1::2], words[::2], repeat(""), repeat(""), excerpts, pages))


def _not_simple(terms: list[Term], outline: Outline) -> set[str]:
    texts, are_final = [term.text for term in terms], outline.filing.are_final
    others = {term.text for term in terms if not (term.pages and term.text)}
    if len(set(texts)) < len(texts):
        others.update(text for text, times in Counter(texts).items() if times > 1)
    if not are_final([term.reading for term in terms]):
        others.update(term.text for term in terms if not are_final([term.reading]))
    return others


def index_with(terms: list[Term], outline: Outline) -> Index:
    """The index of `terms` and of what has been posted."""
    filing = outline.filing
    headings: list[Term | Node] = filing.collator.sorted([*terms, *outline.filed()])
    blocks = outline.blocks([each for each in headings if isinstance(each, Node)])
    entries = (
        [Entry(each.text, each.pages, each.reading, each.records)]
        if isinstance(each, Term)
        else next(blocks)
        for each in headings
    )
    return Index(filing.grouped(headings, entries), filing.collator.order.flush_end)
