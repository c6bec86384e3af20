"""Each page as SVG: glyphs as outlines, so that it needs no font, under text that can be copied."""

from __future__ import annotations

from collections.abc import Iterator

from sakuin.model.lengths import MM
from sakuin.model.lines import ASCENT, FaceFile, Run
from sakuin.model.pages import BLACK, Box, Ink, Page, PlacedLine, Rule
from sakuin.typeface.typefaces import Typefaces
from sakuin.write.geometry import glyph_transform
from sakuin.write.html.syntax import data_uri, escaped
from sakuin.write.pdf.syntax import numbers
from sakuin.write.writer import Volume, Writer


class _Outlines:
    """The glyphs of a volume. Each page defines those that it uses."""

    def __init__(self) -> None:
        self.typefaces = Typefaces()
        self._paths: dict[tuple[FaceFile, int], tuple[str, str]] = {}
        self._used: dict[str, str] = {}

    def name(self, file: FaceFile, glyph: int) -> str:
        """Names come from the face and glyph, so pages can share one HTML document."""
        if (file, glyph) not in self._paths:
            from fontTools.pens.svgPathPen import SVGPathPen

            face, pen = self.typefaces.face(file), SVGPathPen(None, lambda value: f"{value:.5g}")
            face.draw(glyph, pen)
            self._paths[file, glyph] = f"{face.name}.{glyph}", pen.getCommands()
        name, path = self._paths[file, glyph]
        while self._used.setdefault(name, path) != path:
            name += "-"  # two files may claim one name
        return name

    def definitions(self) -> str:
        used, self._used = self._used, {}
        return "".join(f'<path id="{name}" d="{path}"/>\n' for name, path in used.items())


def _run(placed: PlacedLine, at: float, run: Run, outlines: _Outlines) -> str:
    """A group in font units, in which y runs up."""
    sized, file = run.sized, run.sized.font.face
    face, upright = outlines.typefaces.face(file), sized.pose == "upright"
    dx, dy, turned, scale = glyph_transform(sized, placed.vertical)
    x, y = (placed.x, placed.y + at) if placed.vertical else (placed.x + at, placed.y)
    wide, tall = (sized.size * side / face.upem for side in (sized.wide, sized.tall))
    axes = f"0 {wide:.6g} {tall:.6g} 0" if turned else f"{wide:.6g} 0 0 {-tall:.6g}"
    gaps, pen, uses = list(reversed(run.gaps)), 0.0, []
    for number, glyph in enumerate(map(ord, run.glyphs)):
        while gaps and gaps[-1][0] == number:
            pen += gaps.pop()[1] / scale
        across, up = (pen, 0.0)
        if upright:
            across, up = -face.advance(glyph) / 2, -pen - face.vertical_origin(glyph)
        place = f'x="{across * face.upem:.0f}"' + (f' y="{up * face.upem:.0f}"' if up else "")
        uses.append(f'<use xlink:href="#{outlines.name(file, glyph)}" {place}/>')
        pen += face.advance(glyph, upright) + run.track / scale
    return f'<g transform="matrix({axes} {numbers(x + dx, y + dy)})">{"".join(uses)}</g>'


def _line(placed: PlacedLine, outlines: _Outlines) -> str:
    runs = "".join(_run(placed, at, run, outlines) for at, run in placed.line.runs)
    return f"{runs}\n" if placed.ink == BLACK else f'<g fill="{_colour(placed.ink)}">{runs}</g>\n'


def _text(placed: PlacedLine) -> str:
    line, (left, top, _, _) = placed.line, placed.box
    if not line.text.strip():
        return ""
    x, y = (placed.x, top) if placed.vertical else (left, top + ASCENT * line.size)
    mode = ' writing-mode="tb"' if placed.vertical else ""
    return (
        f'<text x="{x:.2f}" y="{y:.2f}" font-size="{line.size:.2f}"{mode} '
        f'textLength="{max(line.end - line.start, 0):.2f}">{escaped(line.text)}</text>\n'
    )


def _area(left: float, top: float, right: float, bottom: float) -> str:
    return f'x="{left:.3f}" y="{top:.3f}" width="{right - left:.3f}" height="{bottom - top:.3f}"'


def _rule(rule: Rule) -> str:
    paint = f'fill="{_colour(rule.ink)}"'
    if rule.outline:
        paint = f'fill="none" stroke="{_colour(rule.ink)}" stroke-width="{rule.outline:g}"'
    return f"<rect {_area(*rule.box)} {paint}/>\n"


def _colour(ink: Ink) -> str:
    return "#" + bytes(round(255 * part) for part in (ink * 3)[:3]).hex()


def _page(page: Page, title: str, sheets: int, outlines: _Outlines) -> str:
    margin = page.margin
    width, height = page.width + 2 * margin, page.height + 2 * margin
    lines = [*page.lines, *page.notes, *([page.slug(sheets)] if page.slug else [])]
    drawn = [
        _rule(Rule(Box(-margin, -margin, width - margin, height - margin), (1,))),
        *(f'<image {_area(*box)} xlink:href="{data_uri(p)}"/>\n' for box, p in page.all_images()),
        *map(_rule, (*page.all_rules(), *page.marks)),
        *(_line(placed, outlines) for placed in lines),
    ]
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'xml:lang="ja" width="{numbers(width / MM)}mm" height="{numbers(height / MM)}mm" '
        f'viewBox="{numbers(0 - margin, 0 - margin, width, height)}">\n'
        f"<title>{escaped(f'{title} {page.folio}'.strip())}</title>\n"
        f"<defs>\n{outlines.definitions()}</defs>\n"
        f'<g aria-hidden="true">\n{"".join(drawn)}</g>\n'
        f'<g fill-opacity="0" font-family="serif">\n{"".join(map(_text, lines))}</g>\n</svg>\n'
    )


def _write(volume: Volume) -> Iterator[bytes]:
    # All are set first: a slug gives their number, and an error must come before any file does.
    pages, outlines = list(volume.pages), _Outlines()
    return (_page(page, volume.title, len(pages), outlines).encode() for page in pages)


writer = Writer(_write, "image/svg+xml", per_page=True)
