"""Whether wide sheets are spreads (見開き), and which half comes first."""

from __future__ import annotations

from collections import Counter
from itertools import pairwise

from sakuin.book.pages import Page
from sakuin.book.pdf.lines import are_vertical
from sakuin.book.pdf.margins import printed_numbers


def order_of_halves(halves: list[list[Page]]) -> int:
    """1 if the folios show spreads that start on the left, -1 on the right, and 0 if none."""
    numbers = [
        [{each.folio.number for each in printed_numbers(page)} for page in pair] for pair in halves
    ]
    votes: Counter[int] = Counter()
    for left, right in numbers:
        votes.update(step for step in (1, -1) if any(n + step in right for n in left))
    by_twos, by_ones = (
        sum(
            any(n + step in after for before, after in zip(one, other, strict=True) for n in before)
            for one, other in pairwise(numbers)
        )
        for step in (2, 1)
    )
    if by_ones > by_twos:
        return 0
    if votes and max(votes.values()) >= len(halves) / 3:
        return votes.most_common(1)[0][0]
    return order_by_direction(halves) if by_twos >= max(2, len(halves) / 3) else 0


def order_by_direction(halves: list[list[Page]]) -> int:
    return (
        -1 if are_vertical(line for pair in halves for page in pair for line in page.lines) else 1
    )
