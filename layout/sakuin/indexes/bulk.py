"""The shortcut for a long flat list of terms with their readings.

Records come in the order of the book, and their headings are wanted in another. Following them
about memory costs more than all the rest, so here the headings are made in roughly the order that
they will file in. tests/indexes/test_shortcuts.py shows that the index is the same.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress, count, islice, repeat
from operator import ne

from sakuin.indexes.filing import Filing
from sakuin.indexes.locators.plain_pages import PlainPages
from sakuin.indexes.node import Node
from sakuin.model.records import Record

_SAMPLE = 1000  # readings looked at before any work is done


def term_nodes(records: Sequence[Record], filing: Filing, plain: PlainPages) -> list[Node]:
    """A node for each pair of term and reading; none if any record takes more work than that."""
    try:
        keys = [f"{r.fields['reading']}\0{r.fields['term']}" for r in records if not r.markup]
    except KeyError:
        return []
    if len(keys) < len(records) or not filing.are_final(
        [r.fields["reading"] for r in records[:_SAMPLE]]
    ):
        return []
    order = sorted(range(len(keys)), key=keys.__getitem__)
    keys = list(map(keys.__getitem__, order))
    is_first = [True, *map(ne, keys, islice(keys, 1, None))]
    starts = [*compress(count(), is_first), len(keys)]
    words = "\0".join(compress(keys, is_first)).split("\0")
    readings, terms = words[::2], words[1::2]
    if len(words) != 2 * (len(starts) - 1) or not (all(terms) and filing.are_final(readings)):
        return []
    del keys  # their memory is wanted for the nodes
    members = list(map(records.__getitem__, order))
    pages = plain.each_listed(list(map(plain.numbers(records).__getitem__, order)), starts)
    posted = list(map(members.__getitem__, map(slice, starts, starts[1:])))
    sources, none = map(members.__getitem__, starts), repeat("")
    return list(map(Node, terms, readings, none, none, terms, sources, posted, pages))
