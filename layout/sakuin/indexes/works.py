"""A work as a heading: its title, and whatever else a template adds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sakuin.indexes.columns import plain_field, rich
from sakuin.indexes.names.name import Name, names_of
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.templates import Template
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.model.rich import join, plain

TITLE = "{title}[　{subtitle}]"
CITATION = TITLE + "[〔{article_class}〕][　{journal}][（{year}）][ {volume}][〔{issue}〕]"
TITLE_AND_AUTHOR = TITLE + "[（{author}）]"


class Works:
    """Posts records as works, filed by title and then by the rest of their wording."""

    def __init__(self, outline: Outline, wording: str, key: str, report: Report) -> None:
        self._outline, self._report = outline, report
        self._template = Template(wording, key, outline.columns, report)

    def post(self, record: Record, parent: Node | None = None, note: str = "") -> Node | None:
        """None if the record has nothing to print."""
        shown = join(self._template.fill(record), note)
        if not (text := plain(shown)):
            return None
        title = rich(record.fields.get("title", ""), record, self._report)
        reading = plain_field(record, "title_reading", self._report)
        if not plain(title) or plain(title) not in text:
            node = self._outline.node(shown, "", record, parent)
        else:
            # The title alone is filed, since that is all that the reading reads.
            node = self._outline.node(title, reading, record, parent, wording=shown)
        node.records.append(record)
        return node


def credited(records: Sequence[Record]) -> Iterator[Record]:
    """Each with `author` as a title's credit: all who made that work, with their roles.

    A catalogue may have a row for each person of a work; those share a title and a locator.
    """

    def work(record: Record) -> tuple[object, ...]:
        fields = record.fields
        identity = fields.get("id") or (fields.get("locator_type") == "code" and fields.get("page"))
        return identity or id(record), fields.get("title"), fields.get("subtitle")

    rows: dict[tuple[object, ...], set[tuple[Name, ...]]] = defaultdict(set)
    for record in records:
        rows[work(record)].add(tuple(names_of(record)))
    credit = {alike: _credit(names) for alike, names in rows.items()}
    for record in records:
        yield replace(record, fields=record.fields | {"author": credit[work(record)]})


def _credit(rows: set[tuple[Name, ...]]) -> str:
    names = [name for row in sorted(rows) for name in row]
    names.sort(key=lambda name: bool(name.role))
    return "；".join(dict.fromkeys(f"{name.text} {name.role}".rstrip() for name in names))
