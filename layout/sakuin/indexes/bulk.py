"""The shortcut for a long flat list of terms with their readings.

Records come in the order of the book, and their headings are wanted in another. Following them
about memory costs more than all the rest, so here the headings are made in roughly the order that
they will file in. tests/indexes/test_shortcuts.py shows that the index is the same.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress, count, islice
from operator import ne

from sakuin.indexes.node import Node
from sakuin.model.records import Record


def term_nodes(records: Sequence[Record]) -> list[Node]:
    """A node for each pair of term and reading. None if any record has markup, or lacks either."""
    try:
        keys = [f"{r.fields['reading']}\0{r.fields['term']}" for r in records if not r.markup]
    except KeyError:
        return []
    order = sorted(range(len(keys)), key=keys.__getitem__)
    keys, members = [keys[place] for place in order], [records[place] for place in order]
    is_first = [True, *map(ne, keys, islice(keys, 1, None))]
    starts = [*compress(count(), is_first), len(keys)]
    words = "\0".join(compress(keys, is_first)).split("\0")
    if len(keys) < len(records) or len(words) != 2 * (len(starts) - 1) or not all(words):
        return []
    return [
        Node(term, reading, shown=term, source=members[start], records=members[start:stop])
        for reading, term, start, stop in zip(
            words[::2], words[1::2], starts, starts[1:], strict=False
        )
    ]
