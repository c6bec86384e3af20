"""Embedding fonts: a subset CID font for each face, and a Type0 font for each use of it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from hashlib import sha256
from typing import NamedTuple

from sakuin.model.lines import ASCENT, FaceFile, Font
from sakuin.system.background import BackgroundCall
from sakuin.typeface.face import Face
from sakuin.typeface.subset import subset
from sakuin.write.pdf.store import Store
from sakuin.write.pdf.syntax import numbers, stream

_IDENTITY = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
_CMAP = """/CIDInit/ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
/CMapName/Adobe-Identity-UCS def/CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}endcmap CMapName currentdict/CMap defineresource pop end end"""
_ASCENT = round(1000 * ASCENT)
_MANY = 1000  # glyphs; fewer are cut out in less time than it takes to start a helper

_Glyphs = tuple[int, ...]


class _Program(NamedTuple):
    """A face's subset as a stream, and what its descriptor says of it."""

    tag: str
    stream: bytes
    is_cff: bool
    bounds: tuple[float, ...]
    italic_angle: float


@contextmanager
def embedding(store: Store, references: dict[Font, str]) -> Iterator[None]:
    """Writes each font at its reference once the block is done.

    Large faces are cut down meanwhile, and again afterwards if the block has used more of them.
    """
    with ExitStack() as stack:
        started: dict[tuple[FaceFile, _Glyphs], BackgroundCall[_Program]] = {}
        for file, fonts in _by_face(references):
            if len(glyphs := _glyphs(fonts)) >= _MANY:
                program = BackgroundCall(partial(_program, file, glyphs))
                started[file, glyphs] = stack.enter_context(closing(program))
        yield
        for file, fonts in _by_face(references):
            glyphs = _glyphs(fonts)
            early = started.get((file, glyphs))
            _put_face(
                store, Face(file), fonts, early.result if early else partial(_program, file, glyphs)
            )


def _by_face(references: dict[Font, str]) -> list[tuple[FaceFile, dict[Font, str]]]:
    """The largest last."""
    faces: dict[FaceFile, dict[Font, str]] = {}
    for font, reference in references.items():
        faces.setdefault(font.face, {})[font] = reference
    return sorted(faces.items(), key=lambda each: sum(len(font.texts) for font in each[1]))


def _glyphs(fonts: Iterable[Font]) -> _Glyphs:
    return tuple(sorted(set().union(*(font.texts for font in fonts))))


def _program(file: FaceFile, glyphs: _Glyphs) -> _Program:
    data, is_cff, bounds, italic_angle = subset(Face(file), glyphs)
    tag = "".join(chr(65 + byte % 26) for byte in sha256(data).digest()[:6])
    keys = "/Subtype/CIDFontType0C" if is_cff else f"/Length1 {len(data)}"
    return _Program(tag, stream(data, keys, level=1 if is_cff else 6), is_cff, bounds, italic_angle)


def _put_face(
    store: Store, face: Face, fonts: dict[Font, str], program: Callable[[], _Program]
) -> None:
    meanings = [store.add(stream(_to_unicode(font).encode(), level=1)) for font in fonts]
    metrics = _metrics(face, fonts)
    name, descendant = _descendant(store, face, program(), metrics)
    for (font, reference), meaning in zip(fonts.items(), meanings, strict=True):
        store.put(
            reference,
            f"<</Type/Font/Subtype/Type0/BaseFont/{name}"
            f"/Encoding/Identity-{'V' if font.vertical else 'H'}"
            f"/DescendantFonts[{descendant}]/ToUnicode {meaning}>>",
        )


def _descendant(store: Store, face: Face, program: _Program, metrics: str) -> tuple[str, str]:
    name = f"{program.tag}+{face.name}"
    descriptor = store.add(
        f"<</Type/FontDescriptor/FontName/{name}/Flags 4"
        f"/FontFile{3 if program.is_cff else 2} {store.add(program.stream)}"
        f"/FontBBox[{numbers(*(1000 * edge for edge in program.bounds))}]"
        f"/ItalicAngle {numbers(program.italic_angle)}/Ascent {_ASCENT}/Descent {_ASCENT - 1000}"
        "/CapHeight 730/StemV 80>>"
    )
    subtype = "/CIDFontType0" if program.is_cff else "/CIDFontType2/CIDToGIDMap/Identity"
    return name, store.add(
        f"<</Type/Font/Subtype{subtype}/BaseFont/{name}{_IDENTITY}/FontDescriptor {descriptor}"
        f"{metrics}>>"
    )


def _metrics(face: Face, fonts: Collection[Font]) -> str:
    advances = ((glyph, face.advance(glyph)) for glyph in _glyphs(fonts))
    widths = "".join(f"{glyph}[{numbers(1000 * em)}]" for glyph, em in advances if em != 1)
    upright = _vertical_metrics(face, _glyphs(font for font in fonts if font.vertical))
    return f"/DW 1000/W[{widths}]/DW2[{_ASCENT} -1000]/W2[{upright}]"


def _vertical_metrics(face: Face, glyphs: Iterable[int]) -> str:
    unusual = []
    for glyph in glyphs:
        advance, origin, width = (
            face.advance(glyph, True),
            face.vertical_origin(glyph),
            face.advance(glyph),
        )
        if (advance, origin, width) != (1, ASCENT, 1):
            unusual.append(f"{glyph}[{numbers(-1000 * advance, 500 * width, 1000 * origin)}]")
    return "".join(unusual)


def _to_unicode(font: Font) -> str:
    """From the source text. Inverting the cmap would give 康熙部首 for common kanji."""
    pairs = [
        f"<{glyph:04x}> <{text.encode('utf-16-be', 'replace').hex()}>\n"
        for glyph, text in sorted(font.texts.items())
        if text
    ]
    blocks = (pairs[start : start + 100] for start in range(0, len(pairs), 100))
    return _CMAP.format("".join(f"{len(b)} beginbfchar\n{''.join(b)}endbfchar\n" for b in blocks))
