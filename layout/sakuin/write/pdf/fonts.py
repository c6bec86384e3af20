"""Embedding fonts: a subset CID font for each face, and a Type0 font for each use of it."""

from __future__ import annotations

from collections.abc import Iterable
from hashlib import sha256

from sakuin.model.lines import ASCENT, FaceFile, Font
from sakuin.typeface.face import Face
from sakuin.typeface.subset import subset
from sakuin.write.pdf.store import Store, numbers, stream

_IDENTITY = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
_CMAP = """/CIDInit/ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
/CMapName/Adobe-Identity-UCS def/CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}endcmap CMapName currentdict/CMap defineresource pop end end"""


def embed(store: Store, references: dict[Font, str]) -> None:
    """Write each font at the reference that was reserved for it."""
    by_face: dict[FaceFile, list[Font]] = {}
    for font in references:
        by_face.setdefault(font.face, []).append(font)
    for file, fonts in by_face.items():
        name, descendant = _descendant(store, Face(file), fonts)
        for font in fonts:
            meanings = store.add(stream(_to_unicode(font).encode()))
            store.put(
                references[font],
                f"<</Type/Font/Subtype/Type0/BaseFont/{name}"
                f"/Encoding/Identity-{'V' if font.vertical else 'H'}"
                f"/DescendantFonts[{descendant}]/ToUnicode {meanings}>>",
            )


def _descendant(store: Store, face: Face, fonts: list[Font]) -> tuple[str, str]:
    glyphs = sorted({glyph for font in fonts for glyph in font.texts})
    upright = sorted({glyph for font in fonts if font.vertical for glyph in font.texts})
    cut = subset(face, glyphs)
    tag = "".join(chr(65 + byte % 26) for byte in sha256(cut.data).digest()[:6])
    name = f"{tag}+{face.name}"
    if cut.is_cff:
        program = f"/FontFile3 {store.add(stream(cut.data, '/Subtype/CIDFontType0C', level=1))}"
        subtype = "/CIDFontType0"
    else:
        program = f"/FontFile2 {store.add(stream(cut.data, f'/Length1 {len(cut.data)}'))}"
        subtype = "/CIDFontType2/CIDToGIDMap/Identity"
    ascent = round(1000 * ASCENT)
    descriptor = store.add(
        f"<</Type/FontDescriptor/FontName/{name}/Flags 4{program}"
        f"/FontBBox[{numbers(*(1000 * edge for edge in cut.bounds))}]"
        f"/ItalicAngle {numbers(cut.italic_angle)}/Ascent {ascent}/Descent {ascent - 1000}"
        "/CapHeight 730/StemV 80>>"
    )
    advances = ((glyph, face.advance(glyph)) for glyph in glyphs)
    widths = "".join(f"{glyph}[{numbers(1000 * em)}]" for glyph, em in advances if em != 1)
    return name, store.add(
        f"<</Type/Font/Subtype{subtype}/BaseFont/{name}{_IDENTITY}/FontDescriptor {descriptor}"
        f"/DW 1000/W[{widths}]/DW2[{ascent} -1000]/W2[{_vertical_metrics(face, upright)}]>>"
    )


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
