"""Cutting a face down to the glyphs in use, for embedding."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from typing import NamedTuple

import uharfbuzz as hb

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.typeface.face import Face

_NOT_FOR_DRAWING = ("GSUB", "GPOS", "GDEF", "BASE", "STAT", "DSIG")


class Subset(NamedTuple):
    data: bytes
    is_cff: bool  # bare CFF, else a TrueType file
    bounds: tuple[float, ...]  # of all glyphs, in em
    italic_angle: float


def subset(face: Face, glyphs: Iterable[int]) -> Subset:
    """Glyph ids are kept, and made the CIDs too: with a CFF's own charset, pages come out blank."""
    request = hb.SubsetInput()
    request.glyph_set.update({0, *glyphs})
    request.drop_table_tag_set.update({int.from_bytes(t.encode()) for t in _NOT_FOR_DRAWING})
    flags = hb.SubsetFlags
    request.flags = (
        flags.RETAIN_GIDS | flags.CFF_IDENTITY_CHARSET | flags.NO_LAYOUT_CLOSURE
        | flags.DOWNGRADE_CFF2 | flags.DESUBROUTINIZE
    )  # fmt: skip
    if face.hb_face.has_var_data:
        request.pin_all_axes_to_default(face.hb_face)
        for axis, value in face.file.axes:
            request.pin_axis_location(face.hb_face, axis, value)
    try:
        cut = hb.subset(face.hb_face, request)
    except RuntimeError as error:
        raise SakuinError(problem("font-unreadable", Source(str(face.file.path)))) from error
    cff = cut.reference_table("CFF ").data
    bounds = struct.unpack_from(">4h", face.table("head").data, 36)
    post = face.table("post").data
    angle = struct.unpack_from(">i", post, 4)[0] / 65536 if len(post) >= 8 else 0
    return Subset(cff or cut.blob.data, bool(cff), tuple(b / face.upem for b in bounds), angle)
