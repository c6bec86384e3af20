"""The printed locators of a heading's records."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sakuin.indexes.columns import rich
from sakuin.indexes.locators.locator import Locator, natural_key
from sakuin.indexes.locators.parsing import CLASS_NUMBER, parse_codes, parse_pages, volume_of
from sakuin.indexes.locators.plain_pages import PlainPages
from sakuin.indexes.locators.printing import print_locators
from sakuin.indexes.templates import Template
from sakuin.model.diagnostics import Report
from sakuin.model.fields import is_set
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.rich import Inline, Rich, Span, join, plain
from sakuin.model.table import column, columns_of
from sakuin.style.schema import Style

_TEMPLATE_PART = regex(r"(?:\{[^{}]*\}|\[[^\[\]]*\]|<[^<>]*>|[^ ])+")


class Locators:
    """Call it with the records of one entry. It is made from all the records of the index."""

    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        self._style, self._report = style.locators, report
        self.columns = columns = columns_of(records)
        self._parts = [
            Template(part, "locators.template", columns, report)
            for part in _TEMPLATE_PART.findall(self._style.template)
        ]
        self.exist = bool(self._parts or columns & {"page", "id"})
        self._parsed: dict[str, list[Locator]] = {}
        cells = set(column(records, "page")) - {""}
        self._type = self._style.type
        # Among class numbers, 913, 914 and 915 are class numbers too.
        if self._type == "auto" and 2 * sum(map(bool, map(CLASS_NUMBER.fullmatch, cells))) > len(
            cells
        ):
            self._type = "code"
        is_plain = not (self._parts or self._style.offset or self._type == "code")
        is_plain = is_plain and not columns & {"volume", "main", "locator_type"}
        self.plain = PlainPages(cells if is_plain else (), self._style)

    def __call__(self, records: Sequence[Record]) -> Rich:
        pages = self.plain
        listed = pages.applies and pages.listed(pages.numbers(column(records, "page")))
        return listed or self.in_full(records)

    def in_full(self, records: Sequence[Record]) -> Rich:
        """The general path, which `plain` must equal."""
        if self._parts:
            return self._from_template(records)
        locators = [locator for record in records for locator in self.of(record)]
        if len(locators) == 1 and (only := locators[0]).code and not (only.main or only.volume):
            return only.code
        return print_locators(locators, self._style)

    def of(self, record: Record) -> list[Locator]:
        fields = record.fields
        cell = rich(fields.get("page") or fields.get("id", ""), record, self._report)
        kind = self._type
        if kind == "auto":
            kind = "page" if fields.get("page") and fields.get("locator_type") != "code" else "code"
        if kind == "code":
            locators = parse_codes(plain(cell))
        else:
            text = cell if isinstance(cell, str) else "".join(map(_starred, cell))
            locators = self._pages(text, record)
            # With a journal, the volume is the journal's and belongs to the citation.
            if (volume := fields.get("volume")) and not fields.get("journal"):
                locators = [x._replace(volume=x.volume or volume) for x in locators]
            locators = [x._replace(volume=volume_of(x.volume)) if x.volume else x for x in locators]
        if is_set(fields.get("main", "")):
            return [locator._replace(main=True) for locator in locators]
        return locators

    def _pages(self, cell: str, record: Record) -> list[Locator]:
        locators = self._parsed.get(cell)
        if locators is None:
            faults: list[tuple[str, str]] = []
            compound = self._style.hyphen == "compound"
            locators = parse_pages(cell, lambda *fault: faults.append(fault), compound=compound)
            if self._style.offset:
                locators = [self._shifted(locator) for locator in locators]
                faults += [("page-before-first", cell) for x in locators if x.first < 0]
                locators = [locator for locator in locators if locator.first >= 0]
            for code, text in faults:
                self._report.add(code, record, text=text)
            if not faults:
                self._parsed[cell] = locators
        return locators

    def _shifted(self, locator: Locator) -> Locator:
        """Moved by the offset. Its first page is negative if it has left the book."""
        if locator.code or locator.prefix or locator.numerals.lower() == "roman":
            return locator
        offset, start = self._style.offset, self._style.offset_from
        first, last = (page + offset * (page >= start) for page in (locator.first, locator.last))
        return locator._replace(first=first if first > 0 else -1, last=max(first, last))

    def _from_template(self, records: Sequence[Record]) -> Rich:
        rows = {tuple(plain(part.fill(record)) for part in self._parts) for record in records}
        printed: list[Inline] = []
        before: tuple[str, ...] = ()
        for row in sorted(filter(any, rows), key=lambda row: [*map(natural_key, row)]):
            shared = next((n for n, part in enumerate(before) if part != row[n]), 0)
            text = " ".join(filter(None, row[shared:]))
            printed += (self._style.separator, Span(text, nobr=True) if " " in text else text)
            before = row
        return join(*printed[1:])


def _starred(node: Inline) -> str:
    """Its plain text, with a star after each locator that markup made bold."""
    text = plain((node,))
    if isinstance(node, Span) and (node.bold or node.face in ("bold", "gothic")):
        return re.sub(r"(?=[,，、;；])|$", "*", text)
    return text
