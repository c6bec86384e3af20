"""One font file, through HarfBuzz. Measures are in em."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import uharfbuzz as hb

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.lines import ASCENT, FaceFile
from sakuin.model.memo import Memo
from sakuin.model.records import Source
from sakuin.system.files import read_bytes

MAX_FONT_BYTES = 512 << 20

# A Latin ligature would keep a word from being cut, spaced or hyphenated letter by letter.
_NO_LIGATURES = {"liga": False, "clig": False}
_FLAGS = hb.BufferFlags.REMOVE_DEFAULT_IGNORABLES
# OS/2 fsType: a restricted licence, no subsetting, and bitmaps only.
_LICENCE_BITS, _RESTRICTED, _NO_SUBSET_OR_OUTLINES = 0x000F, 0x0002, 0x0300


class Glyph(NamedTuple):
    id: int
    text: str  # the characters it stands for; empty for a further glyph of one character
    advance: float  # its own, which a PDF reader will apply
    before: float = 0.0  # kerning and mark positioning, added before it
    after: float = 0.0
    across: float = 0.0  # its offset across the line: up, or to the right
    is_mark: bool = False


def _blob(path: Path) -> Any:
    """Mapped, since little of a face is ever read. If that fails, reading it will say why."""
    with suppress(hb.HarfBuzzError, OSError, ValueError):
        if path.is_file():
            return hb.Blob.from_file_path(path)
    return hb.Blob(read_bytes(path, MAX_FONT_BYTES))


def _sources(text: str, infos: list[Any]) -> Sequence[str]:
    """The characters of each glyph. A cluster has one each if they go round, else the first all."""
    if len({info.cluster for info in infos}) == len(infos) == len(text):
        return text
    clusters = Counter(info.cluster for info in infos)
    starts = [0, *sorted(clusters)[1:], len(text)]
    sources: list[str] = []
    for count, (start, end) in zip(clusters.values(), pairwise(starts), strict=False):
        typed = text[start:end]
        sources += typed if count == len(typed) else [typed, *[""] * (count - 1)]
    return sources


class Face:
    def __init__(self, file: FaceFile) -> None:
        self.file = file
        self.hb_face: Any = hb.Face(_blob(file.path), file.number)
        self._font: Any = hb.Font(self.hb_face)
        self._font.set_variations(dict(file.axes))
        self._buffer: Any = hb.Buffer()
        self._buffer.flags = _FLAGS
        self._buffer.cluster_level = hb.BufferClusterLevel.MONOTONE_CHARACTERS
        self._glyphs = Memo(self._placed)
        self.has = Memo(self._has).__getitem__
        self.upem: int = self.hb_face.upem
        self.tables = set(self.hb_face.table_tags)
        outlines = self.tables & {"CFF ", "CFF2", "glyf"}
        whole = all(len(self.table(tag)) for tag in {"head", "hmtx", "cmap", *outlines})
        if not (outlines and whole and self.hb_face.glyph_count):
            raise SakuinError(problem("font-unreadable", Source(str(file.path))))

    def table(self, tag: str) -> Any:
        return self.hb_face.reference_table(tag)

    @cached_property
    def name(self) -> str:
        """The PostScript name, with the instance of a variable font."""
        name = self.hb_face.get_name(6) or self.file.path.stem
        instance = "".join(f"-{axis}{value:g}" for axis, value in self.file.axes)
        return re.sub(r"[^A-Za-z0-9-]", "", name + instance) or "Font"

    @property
    def may_be_embedded(self) -> bool:
        rights = int.from_bytes(self.table("OS/2").data[8:10])
        return rights & _LICENCE_BITS != _RESTRICTED and not rights & _NO_SUBSET_OR_OUTLINES

    def _has(self, character: str) -> bool:
        return bool(self._font.get_nominal_glyph(ord(character)))

    def has_variant(self, base: str, selector: str) -> bool:
        return bool(self._font.get_variation_glyph(ord(base), ord(selector)))

    def _shaped(self, text: str, upright: bool, features: dict[str, bool] | None) -> Any:
        buffer = self._buffer
        buffer.clear_contents()
        buffer.add_codepoints(list(map(ord, text)))
        buffer.direction = "ttb" if upright else "ltr"
        buffer.language = "ja"
        buffer.guess_segment_properties()
        hb.shape(self._font, buffer, features)
        return buffer

    def glyph_of(self, character: str, upright: bool) -> int:
        """The one glyph of a character on its own, or 0."""
        infos = self._shaped(character, upright, None).glyph_infos
        return int(infos[0].codepoint) if len(infos) == 1 else 0

    def shape(self, text: str, *, upright: bool = False, feature: str = "") -> list[Glyph]:
        """With one more OpenType `feature`, if given. Figures alone are not kerned."""
        features = _NO_LIGATURES | {"kern": any(map(str.isalpha, text))}
        buffer = self._shaped(text, upright, features | {feature: True} if feature else features)
        infos, positions = buffer.glyph_infos, buffer.glyph_positions or ()
        shaped = zip(infos, positions, _sources(text, infos), strict=True)
        return [
            self._glyphs[info.codepoint, source, position.position, upright, number > 0]
            for number, (info, position, source) in enumerate(shaped)
        ]

    def _placed(self, shaped: tuple[int, str, tuple[int, int, int, int], bool, bool]) -> Glyph:
        glyph, text, (x_offset, y_offset, x_advance, y_advance), upright, follows = shaped
        if upright:  # HarfBuzz measures from the horizontal origin, and PDF from the vertical one
            x, y = self._font.get_glyph_v_origin(glyph)
            offsets = -y_offset - y, x_offset + x, -y_advance
        else:
            offsets = x_offset, y_offset, x_advance
        along, across, step = (offset / self.upem for offset in offsets)
        advance = self.advance(glyph, upright)
        if upright and step and "vmtx" not in self.tables:
            step = advance
        is_mark = follows and (not text or unicodedata.category(text[0]) == "Mn")
        if is_mark and text and step >= 1:  # a face that gives ゜ a cell means it to overprint
            along, step = along - step, 0
        return Glyph(glyph, text, advance, along, step - advance - along, across, is_mark)

    def ink(self, glyph: int) -> tuple[float, float]:
        """Where it starts and ends, along a horizontal line."""
        ink = self._font.get_glyph_extents(glyph)
        return (
            (ink.x_bearing / self.upem, (ink.x_bearing + ink.width) / self.upem) if ink else (0, 0)
        )

    def advance(self, glyph: int, upright: bool = False) -> float:
        if not upright:
            return float(self._font.get_glyph_h_advance(glyph) / self.upem)
        if "vmtx" not in self.tables:
            return 1.0
        return float(-self._font.get_glyph_v_advance(glyph) / self.upem)

    def vertical_origin(self, glyph: int) -> float:
        """Its height above the baseline. Without vertical metrics, the top of the em box."""
        if "vmtx" not in self.tables:
            return ASCENT
        return float(self._font.get_glyph_v_origin(glyph)[1] / self.upem)

    def ink_centre(self, glyph: int) -> float:
        """Its height above the baseline."""
        ink = self._font.get_glyph_extents(glyph)
        return (ink.y_bearing + ink.height / 2) / self.upem if ink and ink.height else ASCENT - 0.5

    def draw(self, glyph: int, pen: Any) -> None:
        """Draw a glyph's outline, in font units, on a fontTools pen."""
        self._font.draw_glyph_with_pen(glyph, pen)
