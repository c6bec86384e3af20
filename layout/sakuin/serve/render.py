"""What a worker does for the API."""

from __future__ import annotations

from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZipFile, ZipInfo

from sakuin.indexes import Kind
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError
from sakuin.pipeline import Document, run
from sakuin.pipeline.output import suffix_of
from sakuin.pipeline.problems import problems
from sakuin.serve.order import Form, job_ordered
from sakuin.serve.refusal import portable
from sakuin.style.load import load_style, style_names
from sakuin.system import registry
from sakuin.write import Writer


@dataclass(frozen=True, slots=True)
class Output:
    data: bytes
    media_type: str
    name: str
    diagnostics: list[Diagnostic]


def render(body: bytes | Form, scratch: Path) -> Output:
    """`scratch` belongs to the server, which can still remove it if this process is killed."""
    job, format = job_ordered(body)
    registry.load("writers", format, Writer)  # a wrong name is refused before any work
    return written(run(job), format, job.name, scratch)


def written(document: Document, format: str, stem: str, scratch: Path) -> Output:
    """One file. Several pages of a format that has a file for each come as a zip."""
    writer, suffix = registry.load("writers", format, Writer), suffix_of(format)
    if not writer.per_page:
        return whole(document, format, f"{stem}.{suffix}")
    document.write(scratch / f"page.{format}", format)
    pages = sorted(scratch.iterdir(), key=lambda page: (len(page.name), page.name))
    found = portable(document.report.diagnostics)
    if len(pages) == 1:
        return Output(pages[0].read_bytes(), writer.media_type, f"{stem}.{suffix}", found)
    files = {f"page-{n:04}.{format}": page.read_bytes() for n, page in enumerate(pages, 1)}
    return Output(zipped(files), "application/zip", f"{stem}.zip", found)


def whole(document: Document, format: str, name: str) -> Output:
    stream = BytesIO()
    document.write(stream, format)
    media_type = registry.load("writers", format, Writer).media_type
    return Output(stream.getvalue(), media_type, name, portable(document.report.diagnostics))


def zipped(files: dict[str, bytes]) -> bytes:
    stream = BytesIO()
    with ZipFile(stream, "w") as archive:
        for name, data in files.items():
            archive.writestr(ZipInfo(name), data)  # no clock
    return stream.getvalue()


def check(body: bytes | Form) -> list[Diagnostic]:
    """The pages are set too: only that shows a missing glyph or a line that overflows."""
    found = [each for each in problems(job_ordered(body)[0]) if each.severity != "info"]
    if any(each.severity == "error" for each in found):
        raise SakuinError(*found)
    return portable(found)


def choices() -> dict[str, Any]:
    """The styles, kinds and output formats that an order can name."""
    kinds = registry.load_each("kinds", registry.names("kinds"), Kind, Report())
    styles = []
    for name in style_names():
        try:
            style = load_style(name, trusted=False)
        except SakuinError:  # a plug-in's style that is broken or names files cannot be ordered
            continue
        styles.append(
            {"name": name, "description": style.description, "direction": style.direction}
        )
    return {
        "styles": styles,
        "kinds": [{"name": name, "style": kind.style} for name, kind in kinds.items()],
        "formats": registry.names("writers"),
    }
