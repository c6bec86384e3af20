"""From the inputs of a job to its records."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from sakuin.model import registry
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.files import read_bytes
from sakuin.model.records import Record, Source, Upload
from sakuin.read.detect import detect_format
from sakuin.read.limits import MAX_FILE
from sakuin.read.mappings import records_of_mappings
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tidy import tidy_cell
from sakuin.style.schema import Style

_IN_MEMORY = "<records>"


def read_records(
    sources: Sequence[Path | Upload | Iterable[Mapping[str, object]]],
    style: Style,
    report: Report,
    *,
    kind: str,
    format: str | None = None,
) -> list[Record]:
    """The records of all `sources`, in order. A bad source is reported and the rest are read."""
    records: list[Record] = []
    for source in sources:
        try:
            if isinstance(source, str | Path | Upload):
                name, data = _contents(source)
                records += _read(InputFile(name, data, style, report, kind), format)
            else:
                file = InputFile(_IN_MEMORY, b"", style, report, kind)
                records += records_of_mappings(file, enumerate(source, 1))
        except SakuinError as error:
            report.extend(error.diagnostics)
    return records


def _contents(source: str | Path | Upload) -> Upload:
    if not isinstance(source, Upload):
        return Upload(str(source), read_bytes(Path(source), MAX_FILE))
    if len(source.data) > MAX_FILE:
        raise SakuinError(problem("file-too-large", Source(source.name), limit=MAX_FILE >> 20))
    return source


def _read(file: InputFile, format: str | None) -> list[Record]:
    name = format or detect_format(file)
    reader = registry.load("readers", name, Reader, file.at())
    built_in = name not in registry.plug_in_names("readers")
    known = len(file.report.diagnostics)
    records = list(reader.read(file)) if built_in else _from_plug_in(name, reader, file)
    if records:
        file.report.add("records-read", file.at(), count=len(records), format=name)
    elif all(found.severity != "error" for found in file.report.diagnostics[known:]):
        file.report.add("file-empty", file.at(), format=name)
    return records


def _from_plug_in(name: str, reader: Reader, file: InputFile) -> list[Record]:
    """Later stages rely on tidy values, which a plug-in need not know how to make."""
    try:
        return [
            Record(
                {field: tidy_cell(str(value)) for field, value in record.fields.items()},
                record.file or file.name,
                record.line,
                record.markup or file.markup,
            )
            for record in reader.read(file)
        ]
    except SakuinError:
        raise
    except Exception as error:  # a plug-in can fail in any way
        target = getattr(reader.read, "__module__", name)
        reason = f"{type(error).__name__}: {error}"
        raise SakuinError(
            problem("plug-in-broken", file.at(), name=name, target=target, reason=reason)
        ) from error
