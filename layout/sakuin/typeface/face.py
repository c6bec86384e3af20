"""One font file, through HarfBuzz. Measures are in em."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import uharfbuzz as hb

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.lines import ASCENT, FaceFile
from sakuin.model.records import Source
from sakuin.system.files import read_bytes

MAX_FONT_BYTES = 512 << 20

# A Latin ligature would keep a word from being cut, spaced or hyphenated letter by letter.
_FEATURES = {"liga": False, "clig": False}
_FLAGS = hb.BufferFlags.REMOVE_DEFAULT_IGNORABLES
_UNKERNED = {**_FEATURES, "kern": False}


class Glyph(NamedTuple):
    id: int
    text: str  # the characters it stands for; empty for a further glyph of the same cluster
    advance: float  # its own, which a PDF reader will apply
    before: float  # kerning and mark positioning, added before it
    after: float


def _blob(path: Path) -> Any:
    """Mapped, since little of a face is ever read. If that fails, reading it will say why."""
    with suppress(hb.HarfBuzzError, OSError, ValueError):
        if path.is_file():
            return hb.Blob.from_file_path(path)
    return hb.Blob(read_bytes(path, MAX_FONT_BYTES))


class Face:
    def __init__(self, file: FaceFile) -> None:
        self.file = file
        self.hb_face: Any = hb.Face(_blob(file.path), file.number)
        self._font: Any = hb.Font(self.hb_face)
        self._font.set_variations(dict(file.axes))
        self._buffer: Any = hb.Buffer()
        self._buffer.flags = _FLAGS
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

    def has(self, character: str) -> bool:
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

    def shape(self, text: str, *, upright: bool = False, kerned: bool = True) -> list[Glyph]:
        buffer = self._shaped(text, upright, _FEATURES if kerned else _UNKERNED)
        infos = buffer.glyph_infos
        starts = [0, *(info.cluster for info in infos[1:]), len(text)]
        glyphs = []
        for number, (info, position) in enumerate(
            zip(infos, buffer.glyph_positions or (), strict=True)
        ):
            advance = self.advance(info.codepoint, upright)
            moved = 0 if upright else position.x_offset / self.upem
            after = 0 if upright else position.x_advance / self.upem - advance - moved
            source = text[starts[number] : starts[number + 1]]
            glyphs.append(Glyph(info.codepoint, source, advance, moved, after))
        return glyphs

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
