"""What `sakuin find` writes: records with one row for each term and page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import chain, zip_longest
from typing import NamedTuple

from sakuin.book.book import Book
from sakuin.book.finding.ranking import find_pages
from sakuin.book.finding.terms import Term, term_of
from sakuin.book.folding import fold
from sakuin.book.giving import not_found
from sakuin.book.marked import MARKED, place_marks
from sakuin.book.pdf.sheets import Progress
from sakuin.book.proposing.proposals import propose_terms
from sakuin.book.selection import highlights
from sakuin.model.diagnostics import Diagnostic, Report
from sakuin.model.fields import reading_of
from sakuin.model.records import Located, Record, Source
from sakuin.system.background import BackgroundCall

Row = dict[str, str]

_WORTH_SHARING = 200  # terms
_LEVELS = ("term", "sub", "sub2")
_KEPT = (
    "term", "reading", "sub", "sub_reading", "sub2", "sub2_reading", "see", "see_also",
    "also_under", "also_under_reading", "sort_key", "flag", "search", "index",
)  # fmt: skip
_ALWAYS = ("term", "reading", "page", "score", "context")
_ORDER = (*_KEPT[:6], "page", "main", "score", "context", "near", *_KEPT[6:])


def columns_of(rows: Sequence[Row]) -> list[str]:
    filled = dict.fromkeys(name for row in rows for name, value in row.items() if value)
    ours = [name for name in _ORDER if name in _ALWAYS or name in filled]
    return ours + [name for name in filled if name not in _ORDER]


class _Wanted(NamedTuple):
    row: Row
    term: Term | None  # None for a row that is passed on as it is
    record: Record


class _Found(NamedTuple):
    rows: list[Row]
    diagnostics: list[Diagnostic]


def rows_of_terms(
    book: Book,
    records: Sequence[Record],
    report: Report,
    *,
    best: bool = False,
    own_columns: Sequence[str] = (),
    progress: Progress | None = None,
) -> list[Row]:
    """A helper process, if there is one, takes every other term."""
    kept = [*_KEPT, *(name for name in own_columns if name not in _ORDER)]
    wanted = list(_wanted(place_marks(book, records, report), kept, report))

    def search(part: list[_Wanted], show: Progress | None = None) -> list[_Found]:
        found = []
        for done, (row, term, record) in enumerate(part):
            if show:
                show("find", done, len(part))
            found.append(_found(book, term, row, record, best) if term else _Found([row], []))
        return found

    is_long = len(wanted) > _WORTH_SHARING
    with closing(BackgroundCall(lambda: search(wanted[1::2]), worthwhile=is_long)) as other:
        pairs = zip_longest(search(wanted[::2], progress), other.result())
    results = list(filter(None, chain.from_iterable(pairs)))
    report.extend(each for result in results for each in result.diagnostics)
    return [row for result in results for row in result.rows]


def _wanted(records: Sequence[Record], kept: Sequence[str], report: Report) -> Iterator[_Wanted]:
    """A term that comes again is searched once. A "see" reference is not searched."""
    searched = {term_of(record) for record in records if MARKED in record.fields}
    seen: set[object] = set()
    for record in records:
        row, term = _row_of(record, kept), term_of(record)
        is_new = (identity := tuple(row.items())) not in seen
        seen.add(identity)
        if MARKED in record.fields:
            placed = {name: record.fields.get(name, "") for name in ("page", "main")}
            yield _Wanted(row | placed | {"score": "1"}, None, record)
        elif not term.heading:
            report.add("term-missing", record)
        elif not (row.get("see") or term in searched):
            searched.add(term)
            yield _Wanted(row, term, record)
        elif is_new and any(row.get(name) for name in ("see", "see_also", "also_under")):
            yield _Wanted(row, None, record)


def rows_of_proposals(
    book: Book, count: int, known: Sequence[Row], *, people: bool = False, best: bool = False
) -> Iterator[Row]:
    """For `count` terms that are not yet `known`, the likeliest first."""
    taken = {fold(row["term"]) for row in known}
    for proposal in propose_terms(book, 2 * count + len(taken), people):
        if count and fold(proposal.term) not in taken:
            row = {"term": proposal.term, "reading": proposal.reading}
            row["index"] = "people" if proposal.is_person else "subjects"
            rows, _ = _found(book, Term((proposal.term,)), row, Source(""), best)
            if rows[0].get("page"):
                count -= 1
                yield from rows


def rows_of_highlights(book: Book, report: Report) -> Iterator[Row]:
    marked = list(highlights(book))
    if not marked:
        report.add("no-highlights", Source(str(book.pages[0].file)))
    for levels, page, colour, context in marked:
        at = Source(str(page.file))
        if not levels:
            report.add("highlight-empty", at, page=page.sheet + 1)
            continue
        if not page.number:
            report.add("highlight-unnumbered", at, page=page.sheet + 1, heading=levels[0].heading)
        row = {"page": page.folio, "score": "1", "index": colour}
        row["context"] = str(context) if context.match else ""
        for name, level in zip(_LEVELS, levels, strict=False):
            row |= {name: level.heading, reading_of(name): level.reading}
        yield row


def _found(book: Book, term: Term, row: Row, at: Located, best: bool) -> _Found:
    (candidates,) = find_pages(book, [term])
    rows = [
        row | {"page": each.page.folio, "score": f"{each.score:.4f}", "context": str(each.context)}
        for each in candidates
        if each.best or not best
    ]
    if rows:
        return _Found(rows, [])
    missed = not_found(book, term, candidates, at)
    hints = {name: str(missed.details.get(name, "")) for name in ("near", "context")}
    return _Found([row | hints], [missed])


def _row_of(record: Record, kept: Sequence[str]) -> Row:
    fields = record.fields
    row = {name: fields[name] for name in kept if fields.get(name)}
    for name in ("author", "title"):
        if "term" not in row and fields.get(name):
            row |= {"term": fields[name], "reading": fields.get(reading_of(name), "")}
    return row
