"""Setting small volumes, and reading the result as an outside program would."""

import io
import json
from dataclasses import dataclass

import pypdf
import pypdfium2
import pytest

import sakuin
from sakuin.system.pdfium import open_pdf
from support.outputs import written

DIRECTIONS = ("horizontal", "vertical")
both_directions = pytest.mark.parametrize("direction", DIRECTIONS)

EM = 10.0
BODY = ("entry", "turnover", "group", "title", "continued")


def near(value, tolerance=0.003):
    return pytest.approx(value, abs=tolerance)


@dataclass
class Line:
    """A line of the page JSON, in em from the head of its column and rows from the first."""

    text: str
    role: str
    page: int
    column: int
    start: float
    end: float
    row: float
    json: dict


@dataclass
class Glyph:
    """Where pdfium finds a character's ink: `at` along the line in em, `side` off its centre."""

    text: str
    at: float
    length: float
    row: int
    side: float
    breadth: float
    font: str


class Set:
    """A volume on a grid of round numbers: 10 pt type on a pitch of 20 pt, 50 pt from the edges."""

    def __init__(self, records, direction, keys, kind, chars, lines, columns, stage):
        self.vertical = direction == "vertical"
        self.chars, self.lines_per_column = chars, lines
        inline, block = columns * (chars + 2) * EM - 2 * EM, lines * 2 * EM - EM
        width, height = (block, inline) if self.vertical else (inline, block)
        self.width, self.height = width + 100, height + 100
        settings = {
            "direction": direction,
            "page.size": f"{self.width}x{self.height}pt",
            "type.size": "10pt",
            "grid": {"columns": columns, "chars": chars, "lines": lines, "pitch": "20pt"},
            "press.pdfx": "none",
            **keys,
        }
        self.document = sakuin.build(records, kind, "a5-2col", stage, settings=settings)
        self.pages = json.loads(self.bytes("json"))["pages"]
        self.all_lines = [
            Line(line["text"], line["role"], number, line["column"],
                 *self.logical(line["box"], line["column"])[:3], line)
            for number, page in enumerate(self.pages)
            for line in page["lines"]
        ]  # fmt: skip
        self.lines = [line for line in self.all_lines if line.role in BODY]
        self.texts = [line.text for line in self.lines]
        self.codes = [each.code for each in self.document.diagnostics]

    def bytes(self, format="pdf"):
        return written(self.document, format)

    def reader(self):
        return pypdf.PdfReader(io.BytesIO(self.bytes()))

    def logical(self, box, column=0):
        """Start and end in em, then the centre and the extent in rows."""
        left, top, right, bottom = box
        start, end = (top, bottom) if self.vertical else (left, right)
        low, high = (self.width - right, self.width - left) if self.vertical else (top, bottom)
        head = 50 + column * (self.chars + 2) * EM
        return (
            (start - head) / EM,
            (end - head) / EM,
            ((low + high) / 2 - 55) / 20,
            (high - low) / 20,
        )

    def figures(self):
        """Page, start, end, first row and last row of each."""
        found = []
        for number, page in enumerate(self.pages):
            for figure in page["figures"]:
                start, end, centre, extent = self.logical(figure["box"])
                half = (extent - 0.5) / 2
                found.append(
                    tuple(round(v, 2) for v in (number, start, end, centre - half, centre + half))
                )
        return found

    def glyphs(self, page=0):
        with open_pdf(self.bytes()) as document:
            return self._glyphs(document[page].get_textpage())

    def _glyphs(self, text):
        found = []
        for number in range(text.count_chars()):
            character = chr(pypdfium2.raw.FPDFText_GetUnicode(text, number))
            left, bottom, right, top = text.get_charbox(number)
            start, end, row, extent = self.logical(
                (left, self.height - top, right, self.height - bottom)
            )
            if (
                not character.isspace()
                and -0.5 < row < self.lines_per_column - 0.5
                and (start > -1 and (not self.vertical or start < self.height / EM - 9.5))
            ):
                font = text.get_textobj(number).get_font().get_base_name()
                side = (round(row) - row) * 2
                found.append(
                    Glyph(
                        character,
                        (start + end) / 2,
                        end - start,
                        round(row),
                        side,
                        extent * 2,
                        font,
                    )
                )
        return found

    def glyph(self, character):
        return next(glyph for glyph in self.glyphs() if glyph.text == character)


def text(*paragraphs, direction="horizontal", chars=10, lines=10, columns=1, form="flush",
         keys=None, stage="final"):  # fmt: skip
    """Running text with markup. A paragraph may be a pair of its form and its text."""
    pairs = [p if isinstance(p, tuple) else (form, p) for p in paragraphs]
    records = [{"form": name, "text": words} for name, words in pairs]
    keys = {"running_head.position": "none", "folio.position": "none", **(keys or {})}
    return Set(records, direction, keys, "text", chars, lines, columns, stage)


def index(records, direction="horizontal", chars=12, lines=10, columns=1, keys=None,
          kind="subject", stage="final", groups=False):  # fmt: skip
    """Records are dicts, or tuples of term and page, filed in the order given."""
    rows = [
        r if isinstance(r, dict) else {"term": r[0], "reading": "あ", "page": r[1]} for r in records
    ]
    plain = {} if groups else {"sort.order": "input"}
    return Set(rows, direction, {**plain, **(keys or {})}, kind, chars, lines, columns, stage)


def refusal(action):
    """The errors that `action` raises."""
    with pytest.raises(sakuin.SakuinError) as caught:
        action()
    return [each for each in caught.value.diagnostics if each.severity == "error"]
