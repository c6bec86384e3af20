"""A work as a heading: its title, and whatever else a template adds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache

from sakuin.indexes.columns import plain_field, rich
from sakuin.indexes.names.name import Name, names_of
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.templates import Template
from sakuin.indexes.years import Years
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record, Source
from sakuin.model.rich import Rich, as_part, join, plain
from sakuin.read.names.bodies import has_body_words

TITLE = "{title}[　{subtitle}]"
CITATION = TITLE + "[〔{article_class}〕][　{journal}][（{year}）][ {volume}][〔{issue}〕]"
TITLE_AND_AUTHOR = TITLE + "[（{author}）]"
_BETWEEN = "；"  # the names of a credit


class Works:
    """Posts records as works, filed by title and then by the rest of their wording."""

    def __init__(self, outline: Outline, wording: str, key: str, report: Report) -> None:
        self._outline, self._report = outline, report
        self._template = Template(wording, key, outline.columns, report)
        self._sources = [name for name in self._template.names if name in ("journal", "publisher")]
        self._has_names = "author" in self._template.names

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
            wording = self._with_parts(shown, record) if text != plain(title) else shown
            node = self._outline.node(title, reading, record, parent, wording=wording)
        node.post(record)
        return node

    def _with_parts(self, wording: Rich, record: Record) -> Rich:
        """With its names and its source marked, so that lines turn over around them."""
        fields = record.fields
        if source := next(filter(None, map(fields.get, self._sources)), ""):
            wording = _from_source(wording, plain(rich(source, record, self._report)))
        if self._has_names and (credit := fields.get("author")):
            wording = _with_names(wording, plain(rich(credit, record, self._report)))
        return wording


def _from_source(wording: Rich, source: str) -> Rich:
    """The source runs from its title, or a bracket just before that, to the end."""
    nodes = (wording,) if isinstance(wording, str) else wording
    for place in reversed(range(len(nodes))):
        if (start := plain(nodes[place : place + 1]).rfind(source)) < 0:
            continue
        node = nodes[place]
        before = node[:start].rstrip("（(〔［「『") if isinstance(node, str) else ""
        rest = join(node[len(before) :] if isinstance(node, str) else node, *nodes[place + 1 :])
        return join(*nodes[:place], before, as_part(rest, "source")) if place or before else wording
    return wording


def _with_names(wording: Rich, credit: str) -> Rich:
    nodes = (wording,) if isinstance(wording, str) else wording
    for place in reversed(range(len(nodes))):
        if isinstance(node := nodes[place], str) and credit in node:
            before, _, after = node.rpartition(credit)
            return join(*nodes[:place], before, _marked(credit), after, *nodes[place + 1 :])
    return wording


@lru_cache(maxsize=4096)
def _marked(credit: str) -> Rich:
    """A person's name stays whole; a body's may divide at a word."""
    parts: list[Rich] = []
    for name in credit.split(_BETWEEN):
        is_body = has_body_words(name) or has_body_words(name.rpartition(" ")[0])  # less its role
        parts += _BETWEEN, as_part(name, "part" if is_body else "name")
    return join(*parts[1:])


def put_in_order(parents: Sequence[Node], order: str, outline: Outline, report: Report) -> None:
    """Refile the works under each by `year` or by `locator`. Those with none come last."""
    posted = [record for parent in parents for work in parent.children for record in work.records]
    years = Years(record.fields.get("year", "") for record in posted)

    def keys(record: Record) -> list[str]:
        if order == "locator":
            return [locator.key for locator in outline.locators.of(record)]
        given = record.fields.get("year", "")
        year = years.checked(given, record, report, "work-undated") if given else None
        return [] if year is None else [f"{year:05}"]

    def earliest(work: Node) -> tuple[bool, str]:
        found = [key for record in work.records for key in keys(record)]
        return not found, min(found, default="")

    if order == "year" and posted and not any(record.fields.get("year") for record in posted):
        report.add("works-undated", Source(posted[0].file))
    for parent in parents:
        parent.children = sorted(parent.children, key=earliest)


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
        rows[work(record)].add(names_of(record))
    credit = {alike: _credit(names) for alike, names in rows.items()}
    for record in records:
        yield Record(
            record.fields | {"author": credit[work(record)]},
            record.file,
            record.line,
            record.markup,
        )


def _credit(rows: set[tuple[Name, ...]]) -> str:
    names = [name for row in sorted(rows) for name in row]
    names.sort(key=lambda name: bool(name.role))
    return _BETWEEN.join(dict.fromkeys(f"{name.text} {name.role}".rstrip() for name in names))
