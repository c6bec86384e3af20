"""Whether a PDF is fit for the press. It shares no code with the writer that it checks."""

from __future__ import annotations

from sakuin.model.diagnostics import Diagnostic
from sakuin.proof.pdf_file import Pdf, PdfFile
from sakuin.proof.preflight.document import check_document
from sakuin.proof.preflight.drawing import Drawing
from sakuin.proof.preflight.faults import Faults
from sakuin.proof.preflight.pages import check_pages, check_text_at_trim


def preflight(pdf: Pdf, *, bleed: float = 3.0, multiple: int = 1) -> list[Diagnostic]:
    """Each fault once, with the pages that have it. `bleed` is the least, in millimetres.

    Raises SakuinError if the file cannot be read.
    """
    file = PdfFile(pdf)
    faults = Faults(file.name)
    if file.reader.is_encrypted:
        faults.add("press-encrypted")
        return faults.diagnostics()
    with file.reading():
        is_x4 = check_document(file.reader, faults)
        check_pages(file.reader.pages, faults, bleed, multiple)
        drawing = Drawing(faults, is_x4)
        for number, page in enumerate(file.reader.pages, 1):
            drawing.check_page(number, page)
        check_text_at_trim(file, faults)
    return faults.diagnostics()
