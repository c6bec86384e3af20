"""An editor's choices among the book's pages: this one yes, that one no."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from sakuin.book import Choice, read_book
from sakuin.book.anchors import resolve
from sakuin.book.finding.terms import heading_of
from sakuin.locators import Folio, Locator, parse_folio, typed
from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.index import Entry
from sakuin.proof.corrections.addresses import Part
from sakuin.proof.corrections.applied import Applied
from sakuin.proof.corrections.correction import Correction
from sakuin.proof.corrections.drafting import correct, has_own_pages, printed_locators
from sakuin.proof.corrections.edits import own
from sakuin.style.job import BookSource


def choices_of(applied: Applied) -> dict[tuple[str, ...], list[Choice]]:
    """In order, under each entry's heading as all the corrections have left it."""
    choices: dict[tuple[str, ...], list[Choice]] = defaultdict(list)
    for (correction, source), hits in applied.marks:
        made = [Choice(anchor, True, source) for anchor in correction.take]
        made += [Choice(anchor, False, source) for anchor in correction.leave]
        records = (applied.working.get(hit.row) for hit in own(applied.working, hits))
        for heading in {heading_of(record) for record in records if record} if made else ():
            choices[heading] += made
    return choices


def choice(
    part: Part, entry: Entry, source: BookSource | None, anchor: str, *, taken: bool
) -> Correction:
    """The book gives no pages to an entry whose records have some, so those are changed instead."""
    folio = _folio_at(source, anchor) if source else None
    if folio is None:
        raise SakuinError(problem("choice-impossible", anchor=anchor[:80]))
    if not has_own_pages(part, entry):
        return correct(part, entry, **{"take" if taken else "leave": [anchor]})
    locators = printed_locators(part, entry)
    if not taken:
        locators = [rest for each in locators for rest in _without(each, folio)]
    elif not any(_covers(each, folio) for each in locators):
        locators.append(Locator(folio, folio))
    return correct(part, entry, locators=typed(locators))


def _folio_at(source: BookSource, anchor: str) -> Folio | None:
    book = read_book(source)
    with book.lock:
        span = resolve(book.text, anchor)
    return parse_folio(book.text.page_at(span.start).folio) if span else None


def _covers(locator: Locator, folio: Folio) -> bool:
    is_within = locator.first.number <= folio.number <= locator.last.number
    return is_within and not locator.code and locator.first.series == folio.series


def _without(locator: Locator, folio: Folio) -> Iterator[Locator]:
    """What is left of a range on each side of a page."""
    if not _covers(locator, folio):
        yield locator
        return
    if locator.first.number < folio.number:
        yield locator._replace(last=folio._replace(number=folio.number - 1))
    if folio.number < locator.last.number:
        yield locator._replace(first=folio._replace(number=folio.number + 1))
