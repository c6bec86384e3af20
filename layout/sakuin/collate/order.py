"""What a filing order is. Plug-ins declare theirs in the entry-point group `sakuin.orders`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from sakuin.collate.collation import Collation

Rule: TypeAlias = Callable[[str, str, Collation], str]
"""From a heading's written form and its reading to a string."""


@dataclass(frozen=True, slots=True)
class Order:
    """Headings are compared by each of `keys` in turn, and after that by their written forms.

    Only the first key is worked out for every heading, so it should be the cheap one. With no keys
    at all, headings stay in the order of the input.
    """

    keys: tuple[Rule, ...]
    group: Rule | None = None  # the group heading; equal ones must file together
    mark: Rule | None = None  # what the running head shows, if not the heading
    by_reading: bool = True  # a heading with kanji needs a reading
    guess: Callable[[str], str] | None = None  # for readings that are not kana: supplies one
    flush_end: bool = False  # headings line up at their ends
