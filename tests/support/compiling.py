"""Compiling a few rows, and reading the result as an editor would."""

from dataclasses import dataclass
from functools import cache

from sakuin.indexes import compile_index
from sakuin.model.diagnostics import Report, SakuinError
from sakuin.model.index import Index
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.style.load import load_style


@cache
def style_with(*settings, name="a5-2col"):
    return load_style(name, settings)


def rows(table, markup=False):
    """Records from lines of cells divided by `¦`, the first line naming the fields."""
    header, *lines = (line.strip(" ").split("¦") for line in table.strip().splitlines())
    fields = ({k: v for k, v in zip(header, cells, strict=False) if v} for cells in lines)
    return [Record(row, "in.csv", line, markup) for line, row in enumerate(fields, 2)]


@dataclass
class Compiled:
    index: Index
    diagnostics: list

    @property
    def entries(self):
        return [entry for entry in self.index.entries if entry.form != "group"]

    @property
    def headings(self):
        return [plain(entry.heading) for entry in self.entries]

    @property
    def groups(self):
        return [entry.heading for entry in self.index.entries if entry.form == "group"]

    @property
    def lines(self):
        return [
            f"{'  ' * e.level}{plain(e.heading)} {plain(e.tail)}".rstrip() for e in self.entries
        ]

    @property
    def codes(self):
        return [d.code for d in self.diagnostics if d.severity != "info"]


def build(records, *settings, kind="subject", markup=False):
    records = rows(records, markup) if isinstance(records, str) else records
    report = Report()
    try:
        index = compile_index(records, kind, style_with(*settings), report)
    except SakuinError as error:
        index = Index()
        report.extend(error.diagnostics)
    for diagnostic in report.diagnostics:  # every detail that a wording names must be there
        assert diagnostic.format("en") != diagnostic.format("ja")
    return Compiled(index, report.diagnostics)


def terms(words):
    """Records from `語:ご` pairs divided by spaces, in which `_` stands for a space."""
    pairs = (word.replace("_", " ").split(":") for word in words.split())
    fields = (dict(zip(("term", "reading"), pair, strict=False)) for pair in pairs)
    return [Record(row, "in.csv", line) for line, row in enumerate(fields, 2)]


def assert_files_as(words, *settings):
    """The words come back in this order, from this order and from its reverse."""
    records = terms(words)
    expected = [record.fields["term"] for record in records]
    assert build(records[::-1], *settings).headings == expected
    assert build(records, *settings).headings == expected
