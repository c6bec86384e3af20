"""Records that come as mappings: from Python, JSON or YAML."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.read.limits import MAX_COLUMNS, MAX_FIELD
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile
from sakuin.read.tables.header import named_header
from sakuin.read.tables.rows import records_under
from sakuin.read.tidy import tidy_cell, tidy_text


def records_of_mappings(file: InputFile, items: Iterable[tuple[int, object]]) -> Sequence[Record]:
    """The records of numbered `items`. The keys of them all are the headers of one table."""
    places: dict[object, int] = {}
    rows: list[Row] = []
    for line, item in items:
        if not isinstance(item, Mapping):
            file.report.add("record-not-mapping", file.at(line), type=type(item).__name__)
            continue
        for key in item:
            places.setdefault(key, len(places))
        if len(places) > MAX_COLUMNS:
            raise SakuinError(problem("too-many-columns", file.at(line), limit=MAX_COLUMNS))
        cells = [""] * len(places)
        for key, value in item.items():
            cells[places[key]] = cell_of(file, line, key, value)
        rows.append((line, cells))
    if not places:
        return []
    names = [tidy_cell(str(key)) for key in places]
    header = named_header(file, rows[0][0], names)
    return records_under(file, header, rows)


def cell_of(file: InputFile, line: int, key: object, value: object) -> str:
    """A value as a spreadsheet would hold it: the items of a list on lines of their own."""
    values = value if isinstance(value, list | tuple) else (value,)
    if any(isinstance(item, Mapping | list | tuple | bytes) for item in values):
        file.report.add("value-nested", file.at(), field=key)
        return ""
    text = "\n".join(map(_scalar, values))
    if len(text) > MAX_FIELD:
        raise SakuinError(problem("field-too-long", file.at(line), limit=MAX_FIELD))
    return tidy_text(text)


def _scalar(value: object) -> str:
    if value is None or value is False or value != value:  # NaN is a data frame's empty cell
        return ""
    return "true" if value is True else str(value)
