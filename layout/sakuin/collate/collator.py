"""Putting headings in a style's order, and dividing them into groups."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import chain, compress, count, islice
from operator import eq
from typing import TypeVar

from sakuin.collate.collation import Collation
from sakuin.collate.order import Order, Rule
from sakuin.collate.orders import jis
from sakuin.model.patterns import regex
from sakuin.style.keys.order import Groups, Sort
from sakuin.style.schema import Style
from sakuin.system import registry

_OPENERS, _CLOSERS = "（(〔［[＜<【", "）)〕］]＞>】"
_OPEN, _CLOSE = re.escape(_OPENERS), re.escape(_CLOSERS)
_QUALIFIERS = regex(rf"(?<=.)(?:\s?[{_OPEN}][^{_OPEN}{_CLOSE}]*[{_CLOSE}]){{1,4}}$")
_SUBDIVISION = regex(r"^([^<＜>＞]+)[>＞].+", re.DOTALL)
_find_bracket = re.compile(f"[{_CLOSE}]").search


@dataclass(slots=True)
class Heading:
    """Something to file."""

    text: str
    reading: str
    sort_key: str = ""  # files it, in place of both
    identity: str = ""  # tells apart, and orders, headings that are otherwise alike


H = TypeVar("H", bound=Heading)


class Collator:
    """An order with its options."""

    def __init__(self, sort: Sort, groups: Groups) -> None:
        self.order = registry.load("orders", sort.order, Order)
        self.collation = Collation(sort, groups)
        self._qualifiers_wait = (
            sort.order != "jis" if sort.qualifiers == "auto" else sort.qualifiers == "tie"
        )

    def key(self, heading: Heading) -> tuple[str, ...]:
        """The whole key. Two headings have the same one only if they are alike in every way."""
        return self._key(self.order.keys, heading)

    def _key(self, rules: Sequence[Rule], heading: Heading) -> tuple[str, ...]:
        collation = self.collation
        text, reading = self._filed(heading)
        key = [rule(text, reading, collation) for rule in rules]
        key.append(collation.key(text))
        if text != heading.text or reading != heading.reading:
            key += [rule(heading.text, heading.reading, collation) for rule in self.order.keys]
            key.append(collation.key(heading.text))
        return (*key, "", heading.text, heading.reading, heading.sort_key, heading.identity)

    def sorted(self, headings: Sequence[H]) -> list[H]:
        """As `sorted(headings, key=self.key)`, with whole keys only for those that tie."""
        return self.each_sorted([list(headings)])[0]

    def each_sorted(self, lists: list[list[H]]) -> list[list[H]]:
        """Sorts each list in place. Their keys are worked out together, which is much quicker."""
        unsorted = [each for each in lists if len(each) > 1] if self.order.keys else []
        all_keys = iter(self._first_keys(list(chain.from_iterable(unsorted))) if unsorted else ())
        for headings in unsorted:
            keys = list(islice(all_keys, len(headings)))
            places = sorted(range(len(keys)), key=keys.__getitem__)
            headings[:] = map(headings.__getitem__, places)
            if len(set(keys)) < len(keys):
                for start, stop in _ties(list(map(keys.__getitem__, places))):
                    headings[start:stop] = self._untied(headings[start:stop])
        return lists

    def _untied(self, headings: list[H]) -> list[H]:
        """Most that tie are homophones, which are told apart long before the end of their keys."""
        collation, rules = self.collation, self.order.keys[1:]
        filed = list(map(self._filed, headings))
        if self.order is jis.order and len({reading for _, reading in filed}) == 1:
            rules = ()
        starts = {
            (*[rule(text, reading, collation) for rule in rules], collation.base(text)): heading
            for (text, reading), heading in zip(filed, headings, strict=True)
        }
        if len(starts) == len(headings):
            return [starts[start] for start in sorted(starts)]
        return sorted(headings, key=partial(self._key, rules))

    def _first_keys(self, headings: Sequence[Heading]) -> list[str]:
        first, collation, filed = self.order.keys[0], self.collation, self._filed
        if first is jis.base and self._qualifiers_wait:
            return collation.bases([filed(each)[1] for each in headings])
        if first is jis.base:
            return collation.bases([each.sort_key or each.reading for each in headings])
        return [first(*filed(heading), collation) for heading in headings]

    def groups(self, headings: Sequence[H]) -> Iterator[tuple[str, Sequence[H]]]:
        """Sorted headings, a group at a time. The label is empty where there are no groups."""
        start = 0
        while start < len(headings):
            label = self.group(headings[start])
            stop = self._group_end(headings, start, label)
            yield label, headings[start:stop]
            start = stop

    def _group_end(self, headings: Sequence[Heading], start: int, label: str) -> int:
        """Gallop and bisect, since a group holds thousands of headings."""
        step = 1
        while start + step < len(headings) and self.group(headings[start + step]) == label:
            start, step = start + step, step * 2
        stop = min(start + step, len(headings))
        return bisect_left(headings, True, start + 1, stop, key=lambda h: self.group(h) != label)

    def group(self, heading: Heading) -> str:
        groups = self.collation.groups
        if self.order.group is None or groups.by == "none":
            return ""
        return self.order.group(*self._filed(heading), self.collation)

    def mark(self, heading: Heading) -> str:
        return self.order.mark(*self._filed(heading), self.collation) if self.order.mark else ""

    def _filed(self, heading: Heading) -> tuple[str, str]:
        """The written form and the reading that count first."""
        if heading.sort_key:
            return heading.sort_key, heading.sort_key
        text, reading = heading.text, heading.reading
        if self._qualifiers_wait and _find_bracket(text + reading):
            return _unqualified(text), _unqualified(reading)
        return text, reading


def _unqualified(text: str) -> str:
    """A title that is in brackets as a whole files by what is inside them."""
    bare = _QUALIFIERS.sub("", _SUBDIVISION.sub(r"\1", text))
    if bare[:1] in _OPENERS:
        bare = bare.lstrip(_OPENERS).rstrip(_CLOSERS)
    return bare.strip() or text


def _ties(keys: list[str]) -> Iterator[tuple[int, int]]:
    """The start and stop of each run of equal keys."""
    start = stop = 0
    for place in compress(count(), map(eq, keys, islice(keys, 1, None))):
        if place >= stop:
            if stop:
                yield start, stop
            start = place
        stop = place + 2
    if stop:
        yield start, stop


def sort_key(
    text: str, reading: str | None = None, *, style: Style | None = None
) -> tuple[str, ...]:
    """A key for `sorted`: JIS X 4061 order, or that of a style's `sort` keys.

    Nothing is guessed. Without a reading, kanji file after kana.
    """
    collator = _collator(style.sort.model_dump_json() if style else "{}")
    return collator.key(Heading(text, reading or text))


@lru_cache(maxsize=16)
def _collator(sort: str) -> Collator:
    return Collator(Sort.model_validate_json(sort), Groups.model_validate({}))
