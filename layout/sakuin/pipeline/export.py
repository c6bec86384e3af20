"""A job's records with their corrections applied, as a workbook or a CSV file for each part."""

from __future__ import annotations

from pathlib import Path

from sakuin.model.records import Upload
from sakuin.pipeline.compile import CompiledPart
from sakuin.pipeline.document import Document
from sakuin.pipeline.output import to_file
from sakuin.proof.export import exported
from sakuin.read.preview import Preview, preview_table


def export_files(document: Document, name: str | Path) -> dict[str, bytes]:
    """By name: the parts of a volume are NAME-1.xlsx and so on. Warnings go to its report."""
    path, files = Path(name), {}
    for number, part in enumerate(document.parts, 1):
        if not part.job.generate:
            own = str(path.with_stem(f"{path.stem}-{number}") if part.name else path)
            files[own] = exported(part, _previews(part), own, document.report)
    return files


def write_export(document: Document, path: Path) -> None:
    for name, data in export_files(document, path).items():
        to_file([data], Path(name), document.files)


def _previews(part: CompiledPart) -> list[Preview]:
    files = (each for each in part.job.inputs if isinstance(each, Path | Upload))
    return [preview_table(each, part.style, part.kind, format=part.job.format) for each in files]
