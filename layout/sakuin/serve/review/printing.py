"""What the page hands out: proofs in any format, the final with its preflight, and a fit.

These run in a worker.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from sakuin.indexes.guesses import guessed_entries
from sakuin.model.diagnostics import Diagnostic, SakuinError
from sakuin.model.lengths import MM
from sakuin.model.pages import Stage
from sakuin.pipeline import Document
from sakuin.pipeline.document import compiled
from sakuin.pipeline.export import export_files
from sakuin.pipeline.fit import Fit, best_fit
from sakuin.proof.preflight import preflight
from sakuin.serve.folder import check_figures
from sakuin.serve.refusal import portable
from sakuin.serve.render import Output, whole, written, zipped
from sakuin.style.job_file import load_job
from sakuin.style.yamlfile import Parsed

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_GUESSES = ("still-guessed", "more-guessed", "readings-guessed")  # counted, and not listed


@dataclass(frozen=True, slots=True)
class Order:
    job: Path
    within: Path | None  # the folder that figures must be in
    stage: Stage
    settings: dict[str, Any]

    def compiled(self) -> Document:
        """Its report may hold errors."""
        job = load_job(self.job).overridden(stage=self.stage, settings=[Parsed(self.settings, "")])
        document = compiled(job)
        check_figures(document, self.within)
        return document

    def document(self) -> Document:
        document = self.compiled()
        document.report.raise_errors()
        return document


@dataclass(frozen=True, slots=True)
class Final:
    output: Output | None  # None if it was refused
    problems: list[Diagnostic]  # of making it
    preflight: list[Diagnostic]
    guesses: int
    pages: int


def print_out(order: Order, format: str, scratch: Path) -> Output:
    """As `sakuin build` would write it."""
    document = order.document()
    return written(document, format, f"{document.job.name}-{order.stage}", scratch)


def pdf(order: Order) -> bytes:
    return whole(order.document(), "pdf", "").data


def workbook(order: Order) -> Output:
    """The records as corrected. A volume has a workbook for each part, and they come as a zip."""
    document = order.document()
    name = f"{document.job.name}-corrected"
    files = export_files(document, f"{name}.xlsx")
    if len(files) > 1:
        return Output(zipped(files), "application/zip", f"{name}.zip", [])
    ((name, data),) = files.items()
    return Output(data, _XLSX, name, [])


def final(order: Order) -> Final:
    document = order.compiled()
    guesses = len(guessed_entries(document.index))
    try:
        document.report.raise_errors()
        pages = len(document.pages)
        output = whole(document, "pdf", f"{document.job.name}-final.pdf")
    except SakuinError as error:
        return Final(None, _without_guesses(error.diagnostics), [], guesses, 0)
    style = document.parts[0].style
    faults = preflight(
        output.data, bleed=style.press.bleed.at(style.type.size.points) / MM,
        multiple=1 if style.press.pages else style.press.multiple,
    )  # fmt: skip
    faults = portable(replace(each, file="") for each in faults)
    return Final(output, _without_guesses(output.diagnostics), faults, guesses, pages)


def _without_guesses(found: list[Diagnostic]) -> list[Diagnostic]:
    return portable(each for each in found if each.code not in _GUESSES)


def fit(order: Order, pages: int) -> Fit:
    return best_fit(order.document(), pages)
