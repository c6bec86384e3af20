"""What the tests of the readers and of the reference works share."""

from dataclasses import dataclass

from sakuin.indexes import compile_index
from sakuin.model.diagnostics import Report, SakuinError
from sakuin.model.records import Upload
from sakuin.model.rich import plain
from sakuin.read import read_records
from support.compiling import style_with


@dataclass
class Result:
    records: list
    report: Report
    entries: list

    def values(self, *names):
        rows = [tuple(record.fields.get(name, "") for name in names) for record in self.records]
        return rows if len(names) > 1 else [row[0] for row in rows]

    @property
    def problems(self):
        """The code and line of each diagnostic that is shown without -v."""
        for found in self.report.diagnostics:
            assert found.format("en") != found.format("ja")
        return [(d.code, d.line) for d in self.report.diagnostics if d.severity != "info"]

    @property
    def lines(self):
        return [
            ("  " * e.level + f"{plain(e.heading)}\t{plain(e.tail)}").rstrip("\t")
            for e in self.entries
            if e.form != "group"
        ]


def read(content, name="a.csv", *settings, kind="subject", format=None, style="a5-2col"):
    """`content` is a file's text or bytes, a path, or a tuple of sources."""
    if isinstance(content, str | bytes):
        content = Upload(name, content.encode() if isinstance(content, str) else content)
    sources = content if type(content) is tuple else [content]
    report = Report()
    records = read_records(
        sources, style_with(*settings, name=style), report, kind=kind, format=format
    )
    return Result(records, report, [])


def compiled(content, name="a.txt", *settings, kind="subject", format=None, style="a5-2col"):
    result = read(content, name, *settings, kind=kind, format=format, style=style)
    try:
        index = compile_index(
            result.records, kind, style_with(*settings, name=style), result.report
        )
        result.entries = index.entries
    except SakuinError as error:
        result.report.extend(error.diagnostics)
    return result
