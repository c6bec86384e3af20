"""The new proof with bars beside what changed."""

from __future__ import annotations

import io
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Any

from sakuin.proof.diff.comparison import Comparison
from sakuin.proof.diff.sheets import Sheet, picture
from sakuin.proof.pdf_file import dig, trim_of
from sakuin.system.pdfium import open_pdf

# Marks are drawn from the top left of the trim, with y negative. They differ in shape as well as
# colour, since proofs are often printed in black and white.
_RED, _GRAY = "0.85 0 0 rg", "0.55 g"
_OFFSET, _BAR, _THIN, _WEDGE = 3.0, 2.0, 0.6, 3.0
_USUAL_PITCH, _WIDEST_PITCH = 11.0, 18.0
_MARGIN = 12.0  # where bars stand if the lines are not known


def with_change_bars(comparison: Comparison, *, changed_only: bool = False) -> bytes:
    """With `changed_only`, there must be a changed page in the new proof."""
    from pypdf import PdfWriter

    file = comparison.new
    changed = [page for page in comparison.changed_pages if page <= len(comparison.sheets)]
    with file.reading():
        marks = _by_entry(comparison) if comparison.by_entry else _by_looking(comparison, changed)
        if changed_only:
            writer = PdfWriter()
            # Links would bring along the pages that they lead to.
            pages = {n: writer.add_page(file.reader.pages[n - 1], ["/Annots"]) for n in changed}
        else:
            writer = PdfWriter(clone_from=file.reader)
            pages = {number: writer.pages[number - 1] for number in changed}
            claims = (writer.metadata or {}).items()  # a marked copy is not for the press
            writer.metadata = {name: v for name, v in claims if not name.startswith("/GTS_")}
            for name in ("/OutputIntents", "/Metadata"):
                writer.root_object.pop(name, None)
        for number, page in pages.items():
            _draw(writer, page, "".join(marks[number]), ours=comparison.by_entry)
        written = io.BytesIO()
        writer.write(written)
    return written.getvalue()


def _draw(writer: Any, page: Any, marks: str, *, ours: bool) -> None:
    """On our own pages they join the proof marks, so that the copy still compares as alike."""
    from pypdf.generic import ArrayObject, DecodedStreamObject, NameObject

    def stream(data: bytes) -> Any:
        made = DecodedStreamObject()
        made.set_data(data)
        return writer._add_object(made)  # pypdf has no public way to add a content stream

    contents = dig(page, "/Contents")
    streams = [] if contents is None else [page.raw_get("/Contents")]
    if isinstance(contents, list):
        streams = list(contents)
    if ours:
        streams[2] = stream(dig(streams[2]).get_data() + f"\nq\n{marks}Q\n".encode())
    else:
        left, _, _, top = trim_of(page)
        drawn = f"\nQ q 1 0 0 1 {left:.2f} {top:.2f} cm\n{marks}Q\n"
        streams = [stream(b"q\n"), *streams, stream(drawn.encode())]
    page[NameObject("/Contents")] = ArrayObject(streams)


def _by_entry(comparison: Comparison) -> dict[int, list[str]]:
    fates, sheets = comparison.fates, comparison.sheets
    marks: dict[int, list[str]] = defaultdict(list)
    pitches = {page: _pitch(sheet) for page, sheet in enumerate(sheets, 1)}
    altered = [*fates.added, *(change.new for change in (*fates.changed, *fates.moved))]
    for entries, ink, width in ((fates.carried_over(), _GRAY, _THIN), (altered, _RED, _BAR)):
        for page, line in (place for entry in entries for place in entry.lines):
            half = pitches[page] / 2 + 0.5  # positions are rounded, and bars should join
            corners = [(0, -half), (width, -half), (width, half), (0, half)]
            marks[page].append(_shape(sheets[page - 1], line, corners, ink))
    for page, line in fates.gaps():
        if sheets[page - 1].lines:
            at = pitches[page] / 2 * (1 if line >= 0 else -1)
            corners = [(-1.0, at), (2 * _WEDGE - 1, at - _WEDGE), (2 * _WEDGE - 1, at + _WEDGE)]
            marks[page].append(_shape(sheets[page - 1], max(line, 0), corners, _RED))
    return marks


def _pitch(sheet: Sheet) -> float:
    across = [x if sheet.vertical else y for _, _, x, y, _ in sheet.lines]
    steps = sorted(abs(b - a) for a, b in pairwise(across) if a != b)
    return min(steps[len(steps) // 2], _WIDEST_PITCH) if steps else _USUAL_PITCH


def _shape(sheet: Sheet, line: int, corners: list[tuple[float, float]], ink: str) -> str:
    """`corners` are measured back from the head of the line, and on towards the next line."""
    _, _, x, y, _ = sheet.lines[line]
    points = [
        (x - on, y - _OFFSET - back) if sheet.vertical else (x - _OFFSET - back, y + on)
        for back, on in corners
    ]
    first, *rest = (f"{x:.1f} {-y:.1f}" for x, y in points)
    return f"{ink} {first} m {' l '.join(rest)} l f\n"


def _by_looking(comparison: Comparison, changed: list[int]) -> dict[int, list[str]]:
    """Bars in the left and top margins, since the direction of the text is not known."""
    from PIL import Image, ImageChops

    marks: dict[int, list[str]] = {}
    old, new = comparison.old, comparison.new
    with open_pdf(old.data) as before, open_pdf(new.data) as after:
        for page in changed:
            trim = trim_of(new.reader.pages[page - 1])
            image = picture(after, page - 1, trim)
            earlier = Image.new("L", image.size, 255)
            if page <= comparison.old_pages:
                earlier.paste(picture(before, page - 1, trim_of(old.reader.pages[page - 1])))
            columns, rows = ImageChops.difference(image, earlier).getprojection()
            scale = (trim[2] - trim[0]) / image.width
            marks[page] = [
                f"{_RED}\n",
                *(f"{_MARGIN} {-a - n:.1f} {_BAR} {n:.1f} re f\n" for a, n in _runs(rows, scale)),
                *(f"{a:.1f} {-_MARGIN} {n:.1f} {_BAR} re f\n" for a, n in _runs(columns, scale)),
            ]
    return marks


def _runs(flags: list[int], scale: float) -> Iterator[tuple[float, float]]:
    """The start and length, in points, of each run of pixels that differ."""
    start = 0
    for differs, run in groupby(flags):
        length = len(list(run))
        if differs:
            yield start * scale - 1, length * scale + 2
        start += length
