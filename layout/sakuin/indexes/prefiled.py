"""An index that `--to txt` printed. It has no readings, so only its own order is sure."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby, pairwise

from sakuin.collate import Collator, Heading
from sakuin.indexes.filing import sorting
from sakuin.indexes.outline import Outline
from sakuin.locators import Locator, Unreadable, parse, typed
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.patterns import regex
from sakuin.model.records import Record, Source
from sakuin.style.schema import Style

_KANA = regex("[ぁ-んァ-ン][ぁ-んァ-ンー]*")  # without ヴ, which is often filed as バ to ボ


def is_prefiled(records: Sequence[Record], style: Style) -> bool:
    """Whether all are from one such file, and its kana headings follow the style's order."""
    if "filed_under" not in records[0].fields:
        return False
    if not all(r.file == records[0].file and "filed_under" in r.fields for r in records):
        return False
    if any(record.fields.get("reading") for record in records):
        return False
    terms = (record.fields.get("term", "") for record in records if not record.fields.get("sub"))
    headings = [Heading(term, term) for term in terms if _KANA.fullmatch(term)]
    collator = Collator(style.sort, style.groups)
    places = {id(heading): place for place, heading in enumerate(collator.sorted(list(headings)))}
    return 10 * sum(places[id(a)] > places[id(b)] for a, b in pairwise(headings)) <= len(headings)


def compile_prefiled(records: Sequence[Record], style: Style, report: Report) -> Index:
    report.add("order-kept", Source(records[0].file))
    _report_misfiled(records, Collator(style.sort, style.groups), report)
    # Pages that were left out of a range when it was printed are left out again.
    unranged = style.locators.model_copy(update={"range_from": 0})
    as_given = sorting(style.model_copy(update={"locators": unranged}), order="input", sub_order="")
    records = [_with_mains(record, style) for record in records]
    outline = Outline(records, as_given, report)
    _post(outline, records)
    entries = sorted(outline.index().entries, key=lambda entry: entry.records[0].line)
    return Index(list(_grouped(entries, style)))


def _post(outline: Outline, records: Sequence[Record]) -> None:
    """Each line is an entry: two that are spelt alike were read differently."""
    lines: dict[tuple[str, ...], int] = {}
    for record in records:
        names = [name for name in ("term", "sub", "sub2") if record.fields.get(name)]
        path = tuple(record.fields[name] for name in names)
        lines[path], node = record.line, None
        for depth, name in enumerate(names, 1):
            record.fields[f"{name}_identity"] = str(lines.get(path[:depth], ""))
            node = outline.field_node(record, name, "reading", node)
        if node:
            outline.post(node, record)


def _with_mains(record: Record, style: Style) -> Record:
    """The text has no bold type, but a page is listed inside a range only if it is a main one."""
    fields = dict(record.fields)
    with suppress(Unreadable):
        marked: list[Locator] = []
        widest = None
        for each in parse(fields.get("page", ""), style.locators):
            if widest and each.sequence == widest.sequence and each.is_whole_pages:
                is_inside = widest.first.number <= each.first.number <= widest.last.number
                each = each._replace(main=not widest.main) if is_inside else each
            if not widest or each.sequence != widest.sequence or each.last > widest.last:
                widest = each if each.is_whole_pages else widest
            marked.append(each)
        if any(each.main for each in marked):
            fields["page"] = typed(marked)
    return replace(record, fields=fields)


def _grouped(entries: Sequence[Entry], style: Style) -> Iterator[Entry]:
    for label, members in groupby(entries, lambda entry: entry.records[0].fields["filed_under"]):
        if label and style.groups.by != "none":
            yield Entry(style.groups.labels.get(label, label), form="group")
        yield from members


def _report_misfiled(records: Sequence[Record], collator: Collator, report: Report) -> None:
    """A line that was added in the wrong place shows only if it starts with kana."""
    labels = {record.fields["filed_under"] for record in records}
    for record in records:
        term, label = record.fields.get("term", ""), record.fields["filed_under"]
        if not record.fields.get("sub") and _KANA.fullmatch(term):
            other = collator.group(Heading(term, term))
            if other != label and other in labels:
                report.add("order-kept-misfiled", record, heading=term, group=label, other=other)
