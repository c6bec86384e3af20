"""From the inputs of a job to its records."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.records import Record, Source, Upload
from sakuin.read.detect import detect_format
from sakuin.read.limits import MAX_FILE
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.mappings import records_of_mappings
from sakuin.read.tidy import tidy_cell
from sakuin.style.schema import Style
from sakuin.system import registry
from sakuin.system.files import read_bytes

_IN_MEMORY = "<records>"


def read_records(
    sources: Sequence[Path | Upload | Iterable[Mapping[str, object]]],
    style: Style,
    report: Report,
    *,
    kind: str,
    format: str | None = None,
) -> Sequence[Record]:
    """The records of all `sources`, in order. A bad source is reported and the rest are read."""
    batches = _Batches()
    for source in sources:
        try:
            if isinstance(source, str | Path | Upload):
                name, data = contents(source)
                file = InputFile(name, data, style, report, kind)
                batches.read(file, format or detect_format(file))
            else:
                file = InputFile(_IN_MEMORY, b"", style, report, kind)
                batches.add(records_of_mappings(file, enumerate(source, 1)))
        except SakuinError as error:
            report.extend(error.diagnostics)
    return batches.finish()


def contents(source: str | Path | Upload) -> Upload:
    if not isinstance(source, Upload):
        return Upload(str(source), read_bytes(Path(source), MAX_FILE))
    if len(source.data) > MAX_FILE:
        raise SakuinError(problem("file-too-large", Source(source.name), limit=MAX_FILE >> 20))
    return source


class _Waiting(NamedTuple):
    records: list[Record]
    reader: Reader
    first_file: InputFile


class _Batches:
    """The records of each input. Those of a format with a `finish` wait together for it."""

    def __init__(self) -> None:
        self._batches: list[Sequence[Record]] = []
        self._waiting: dict[str, _Waiting] = {}

    def add(self, records: Sequence[Record]) -> None:
        self._batches.append(records)

    def read(self, file: InputFile, format: str) -> None:
        reader = registry.load("readers", format, Reader, file.at())
        known = len(file.report.diagnostics)
        records = _run(format, file, partial(reader.read, file))
        if records:
            file.report.add("records-read", file.at(), count=len(records), format=format)
        elif all(found.severity != "error" for found in file.report.diagnostics[known:]):
            file.report.add("file-empty", file.at(), format=format)
        if not reader.finish:
            self.add(records)
            return
        if format not in self._waiting:
            self._waiting[format] = _Waiting([], reader, file)
            self.add(self._waiting[format].records)
        self._waiting[format].records.extend(records)

    def finish(self) -> Sequence[Record]:
        for format, (records, reader, file) in self._waiting.items():
            try:
                if reader.finish:
                    records[:] = _run(format, file, partial(reader.finish, records, file))
            except SakuinError as error:
                file.report.extend(error.diagnostics)
                records.clear()
        batches = self._batches
        return batches[0] if len(batches) == 1 else list(chain.from_iterable(batches))


def _run(format: str, file: InputFile, step: Callable[[], Iterable[Record]]) -> Sequence[Record]:
    if format not in registry.plug_in_names("readers"):
        records = step()
        return records if isinstance(records, Sequence) else list(records)
    with registry.blaming("readers", format, file.at()):
        return [_tidied(record, file) for record in step()]


def _tidied(record: Record, file: InputFile) -> Record:
    """Later stages rely on tidy values, which a plug-in need not know how to make."""
    fields = {field: tidy_cell(str(value)) for field, value in record.fields.items()}
    return Record(fields, record.file or file.name, record.line, record.markup or file.markup)
