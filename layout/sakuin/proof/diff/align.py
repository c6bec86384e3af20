"""Matching two long sequences in n log n time, where difflib would take quadratic."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence

Pair = tuple[int, int]
"""A place in the old sequence, and one in the new."""


def paired(
    olds: Iterable[int], news: Iterable[int],
    old_key: Callable[[int], Hashable], new_key: Callable[[int], Hashable],
) -> list[Pair]:  # fmt: skip
    """Places with equal keys, the first with the first, in the new order. None matches nothing."""
    waiting: dict[Hashable, list[int]] = {}
    for place in reversed(list(olds)):
        waiting.setdefault(old_key(place), []).append(place)
    waiting.pop(None, None)
    return [(places.pop(), new) for new in news if (places := waiting.get(new_key(new)))]


def in_order(pairs: Sequence[Pair]) -> list[Pair]:
    """The most `pairs` that keep their order on both sides: the longest rising subsequence."""
    ends: list[int] = []
    lasts: list[int] = []
    before: list[int] = []
    for number, (old, _) in enumerate(pairs):
        length = len(ends) if not ends or old > ends[-1] else bisect_left(ends, old)
        before.append(lasts[length - 1] if length else -1)
        ends[length : length + 1], lasts[length : length + 1] = [old], [number]
    kept, number = [], lasts[-1] if lasts else -1
    while number >= 0:
        kept.append(pairs[number])
        number = before[number]
    return kept[::-1]


def aligned(old: Sequence[Hashable], new: Sequence[Hashable]) -> list[Pair]:
    """Equal items in the same order.

    Items that occur once anchor the rest, so that deleting one of many equal lines does not make
    all the later ones seem to have moved.
    """
    once = _once(old) & _once(new)
    anchors = in_order(
        paired(
            [n for n, item in enumerate(old) if item in once],
            [n for n, item in enumerate(new) if item in once],
            old.__getitem__,
            new.__getitem__,
        )
    )
    pairs, old_start, new_start = [], 0, 0
    for old_stop, new_stop in (*anchors, (len(old), len(new))):
        if old_start < old_stop and new_start < new_stop:
            gap = range(old_start, old_stop), range(new_start, new_stop)
            pairs += in_order(paired(*gap, old.__getitem__, new.__getitem__))
        pairs.append((old_stop, new_stop))
        old_start, new_start = old_stop + 1, new_stop + 1
    return pairs[:-1]


def _once(items: Sequence[Hashable]) -> set[Hashable]:
    return {item for item, count in Counter(items).items() if count == 1}
