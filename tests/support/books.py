"""Small books for the tests: set by Sakuin, or drawn line by line to stand for other programs."""

from itertools import count

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfgen.canvas import Canvas

import sakuin
from sakuin.book import Term, find_pages, read_book
from support.places import SAMPLES

SAMPLE = SAMPLES / "book"
WIDTH, HEIGHT = 420, 595
MINCHO, GOTHIC = "HeiseiMin-W3", "HeiseiKakuGo-W5"  # not embedded
_NUMBERS = count(1)


def prose(sentences=1):
    """Sentences that no call has given before."""
    return "".join(f"これは{next(_NUMBERS)}番目のつなぎの文である。" for _ in range(sentences))


def set_book(path, paragraphs, style="a5-text", stage="final", **settings):
    """Keyword arguments are style keys, with __ for the dot."""
    keys = {name.replace("__", "."): value for name, value in settings.items()}
    records = [{"text": text} for text in paragraphs]
    sakuin.build(records, "text", style, stage, settings=keys).write(path)
    return path


def draw_book(path, pages, folios=None, head="", size=(WIDTH, HEIGHT), **options):
    """Each page is its lines. A line is a string in which *stars* mark gothic, or a function of
    the canvas. The folios count from 1 unless they are given."""
    for face in MINCHO, GOTHIC:
        pdfmetrics.registerFont(UnicodeCIDFont(face))
    canvas = Canvas(str(path), pagesize=size, **options)
    for number, lines in enumerate(pages):
        canvas.setFont(MINCHO, 8)
        canvas.drawString(50, size[1] - 35, head)
        canvas.drawCentredString(size[0] / 2, 30, str(folios[number] if folios else number + 1))
        for row, line in enumerate(lines):
            if callable(line):
                line(canvas)
                continue
            text = canvas.beginText(50, size[1] - 70 - 18 * row)
            for place, part in enumerate(line.split("*")):
                text.setFont(GOTHIC if place % 2 else MINCHO, 10)
                text.textOut(part)
            canvas.drawText(text)
        canvas.showPage()
    canvas.save()
    return path


def at(x, y, text, size=10, face=MINCHO):
    """A line for `draw_book`, `y` from the top."""

    def draw(canvas):
        canvas.setFont(face, size)
        canvas.drawString(x, HEIGHT - y, text)

    return draw


def book_of(tmp_path, *lines, **options):
    """With one of the lines on each page, among prose."""
    pages = [[prose(), line, prose()] for line in lines]
    return read_book(draw_book(tmp_path / f"book{next(_NUMBERS)}.pdf", pages, **options))


def candidates(book, *heading, forms=()):
    return find_pages(book, [Term(heading, tuple(forms))])[0]


def folios_of(book, *heading, forms=()):
    return [each.page.folio for each in candidates(book, *heading, forms=forms)]


def codes(diagnostics):
    return [each.code for each in diagnostics if each.severity != "info"]
