"""Moving pages, when the book has been made up again since the records were written."""

from __future__ import annotations

from sakuin.locators.locator import Folio, Locator
from sakuin.style.keys.locators import Locators


def shifted(locator: Locator, style: Locators) -> Locator:
    """As it prints. A page may have moved to before page 1, which the caller must refuse."""
    if locator.fixed or locator.code:
        return locator._replace(fixed=False)
    shifts = style.shifts
    first, last = _moved(locator.first, shifts), _moved(locator.last, shifts)
    if first.series == last.series and last.number < first.number:  # pages were cut out of it
        last = last._replace(number=first.number)
    return locator._replace(first=first, last=last)


def _moved(folio: Folio, shifts: dict[int, int]) -> Folio:
    starts = [start for start in shifts if start <= folio.number]
    if not (starts and folio.is_page):
        return folio
    return folio._replace(number=folio.number + shifts[max(starts)])
