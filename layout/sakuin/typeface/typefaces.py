"""From characters to glyphs, through each role's fallback chain."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Hashable
from functools import cache
from itertools import count, filterfalse, starmap
from operator import add
from typing import Literal, NamedTuple

from sakuin.model.lines import FaceFile, Font
from sakuin.model.scripts import without_selectors
from sakuin.typeface.face import Face, Glyph

GETA = "〓"
# Glyphs that stand for their own character, for another, and for several are in separate fonts.
# Which comes first in a volume then makes no difference, and an untouched page stays the same.
_USES = 3
_FIGURES = frozenset("0123456789,.-–/:")
_SELECTOR = re.compile("[\ufe00-\ufe0d\U000e0100-\U000e01ef]")  # but not those of emoji
Flaw = Literal["", "fallback", "variant", "missing"]


class ShapedText(NamedTuple):
    """Shaped text in one font, measured in em."""

    font: Font
    glyphs: str
    advance: float  # how far drawing it moves the pen
    width: float  # the same with kerning after its last glyph
    kerns: tuple[tuple[int, float], ...] = ()
    flaw: Flaw = ""
    marked: tuple[Glyph, ...] = ()  # all its glyphs, if any is a mark or leaves the baseline


class Chain:
    """The faces to try, in order. Compared by identity, which is quick."""

    def __init__(self, *files: FaceFile, first: int = 0) -> None:
        self.files = (*files[first:], *files[:first])
        self.main = files[0]  # any other is a fallback


class Typefaces:
    """The faces of one volume, opened as they are needed, and the glyphs used from them."""

    def __init__(self) -> None:
        self._faces: dict[FaceFile, Face] = {}
        self._fonts: dict[Hashable, Font] = {}
        self._font_faces: dict[Font, Face] = {}  # quicker to look up than a path
        self._cells: dict[tuple[Font, str], str] = {}
        self._shaped: dict[Hashable, ShapedText] = {}

    def face(self, file: FaceFile) -> Face:
        if file not in self._faces:
            self._faces[file] = Face(file)
        return self._faces[file]

    def covering(self, chain: Chain, text: str) -> Face | None:
        """The first face that has all of `text`, with its variation sequences if any face does."""
        needed = text if text.isascii() else "".join(filterfalse(_invisible, text))
        variants = [(text[found.start() - 1], found[0]) for found in _SELECTOR.finditer(text, 1)]
        plain = None
        for face in map(self.face, chain.files):
            if all(map(face.has, needed)):
                if all(starmap(face.has_variant, variants)):
                    return face
                plain = plain or face
        return plain

    def in_use(self) -> list[Face]:
        return list(dict.fromkeys(self._font_faces.values()))

    def shape(
        self, chain: Chain, text: str, shown: str, upright: bool, feature: str = ""
    ) -> ShapedText:
        """`text`, drawn as `shown` from the first face that can; 〓 if none can."""
        identity = chain, text, shown, upright, feature
        shaped = self._shaped.get(identity)
        if shaped is None:
            if len(text) > 1 and shown == text and _FIGURES.issuperset(text):
                shaped = self._number(chain, text, upright, feature)
            shaped = shaped or self._shape(chain, text, shown, upright, feature)
            self._shaped[identity] = shaped
        return shaped

    def _number(self, chain: Chain, text: str, upright: bool, feature: str) -> ShapedText | None:
        """Figures are not kerned, so a number is the sum of its characters."""
        figures = [self.shape(chain, figure, figure, upright, feature) for figure in text]
        font, flaw = figures[0].font, figures[0].flaw
        if flaw or any(shaped.font is not font or shaped.flaw for shaped in figures):
            return None
        width = sum([shaped.width for shaped in figures])
        return ShapedText(font, "".join([shaped.glyphs for shaped in figures]), width, width)

    def cell(self, font: Font, character: str) -> str:
        """The glyph of a character that is one em long in `font`, or else ""."""
        if (font, character) not in self._cells:
            self._cells[font, character] = self._cell(font, character)
        return self._cells[font, character]

    def _cell(self, font: Font, character: str) -> str:
        face = self._font_faces[font]
        glyph = face.glyph_of(character, font.vertical)
        if not glyph or face.advance(glyph, font.vertical) != 1:
            return ""
        return chr(glyph) if font.texts.setdefault(glyph, character) == character else ""

    def _shape(
        self, chain: Chain, text: str, shown: str, upright: bool, feature: str
    ) -> ShapedText:
        face = self.covering(chain, shown)
        flaw: Flaw = ""
        if face is None:
            shown, flaw = GETA, "missing"
            face = self.covering(chain, GETA) or self.face(chain.files[0])
        elif _SELECTOR.search(shown[-1]) and len(shown) > 1 and not face.has_variant(*shown[-2:]):
            flaw = "variant"
        elif face.file != chain.main and self.face(chain.main).has(GETA):
            flaw = "fallback"  # a Latin-only first face is meant to pass Japanese on
        glyphs = face.shape(shown, upright=upright, feature=feature)
        if shown != text and glyphs:
            texts = text if len(text) == len(glyphs) else [text] + [""] * (len(glyphs) - 1)
            glyphs = [glyph._replace(text=t) for glyph, t in zip(glyphs, texts, strict=True)]
        # A no-break space has the glyph of a space, as a variation sequence may have its base's.
        is_usual = shown == text and "\xa0" not in text and not _SELECTOR.search(text)
        use = 0 if is_usual else min(len(text), _USES - 1)
        return self._measured(face, glyphs, upright, use, flaw)

    def shape_glyph_id(
        self, file: FaceFile, glyph: int, text: str, upright: bool
    ) -> ShapedText | None:
        face = self.face(file)
        if glyph >= face.hb_face.glyph_count:
            return None
        return self._measured(face, [Glyph(glyph, text, face.advance(glyph, upright))], upright, 1)

    def _measured(
        self, face: Face, glyphs: list[Glyph], upright: bool, use: int, flaw: Flaw = ""
    ) -> ShapedText:
        if not glyphs:
            return ShapedText(self._font(face, [], upright, use), "", 0, 0.0, (), flaw)
        ids, texts, advances, befores, afters, acrosses, marks = zip(*glyphs, strict=True)
        moves = enumerate(map(add, (0.0, *afters), befores))
        kerns = tuple([move for move in moves if abs(move[1]) > 1e-6])
        advance = sum(advances) + sum([kern for _, kern in kerns])
        font = self._font(face, [*zip(ids, texts, strict=True)], upright, use)
        marked = tuple(glyphs) if any(marks) or any(acrosses) or not all(texts) else ()
        width = advance + afters[-1]
        return ShapedText(font, "".join(map(chr, ids)), advance, width, kerns, flaw, marked)

    def _font(self, face: Face, meanings: list[tuple[int, str]], upright: bool, use: int) -> Font:
        """The face's first font for this use in which none of the glyphs stands for other text."""
        for number in count(use, _USES):
            identity = (face.file, upright, number)
            if identity not in self._fonts:
                name = f"{face.name}-{'V' if upright else 'H'}{number or ''}"
                while any(font.name == name for font in self._fonts.values()):
                    name += "-"  # two files may claim one name
                self._fonts[identity] = Font(face.file, name, upright)
                self._font_faces[self._fonts[identity]] = face
            font = self._fonts[identity]
            if all(font.texts.get(glyph, text) == text for glyph, text in meanings):
                break
        font.texts.update(meanings)
        return font


@cache
def _invisible(character: str) -> bool:
    """Selectors and joiners draw nothing, so a face need not have them."""
    return not without_selectors(character) or unicodedata.category(character) == "Cf"
