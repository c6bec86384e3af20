"""Which colours stay on the black plate."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sakuin.proof.pdf_file import dig

_SHORT = {"/G": "/DeviceGray", "/RGB": "/DeviceRGB", "/CMYK": "/DeviceCMYK", "/I": "/Indexed"}
_BLACK = ("/Black", "/All", "/None")  # All is the registration colour of trim marks
CMYK = "CMYK"


def other_ink(space: Any, is_x4: bool, colour: Sequence[float] | None = None) -> str:
    """The name of what `space` prints besides black, or "". Without `colour`, at its worst."""
    space = dig(space)
    family, *details = map(dig, space) if isinstance(space, list) else (space,)
    family = _SHORT.get(family, family)
    if family in (None, "/DeviceGray"):
        return ""
    if family == "/DeviceCMYK":
        return CMYK if colour is None or any(colour[:3]) else ""
    if family == "/Indexed":
        return _in_palette(details[0], details[2], is_x4)
    if family == "/Pattern":
        return other_ink(details[0], is_x4, colour) if details else ""
    if family in ("/Separation", "/DeviceN"):
        inks = map(dig, details[0]) if family == "/DeviceN" else details[:1]
        return ", ".join(ink[1:] for ink in inks if ink not in _BLACK)
    is_gray = family == "/CalGray" or (family == "/ICCBased" and dig(details[0], "/N") == 1)
    return "" if is_gray and is_x4 else str(family).lstrip("/").removeprefix("Device")


def _in_palette(base: Any, palette: Any, is_x4: bool) -> str:
    ink = other_ink(base, is_x4)
    if ink != CMYK:
        return ink
    data = palette.get_data() if hasattr(palette, "get_data") else palette.original_bytes
    return CMYK if _has_cmy(data) else ""


def image_ink(image: Any, space: Any, is_x4: bool) -> str:
    """A CMYK image passes if its samples can be read as they are, and only black has any."""
    ink = other_ink(space, is_x4)
    is_plain = dig(image, "/Filter") in (None, "/FlateDecode", ["/FlateDecode"]) and (
        dig(image, "/BitsPerComponent") == 8 and not dig(image, "/Decode")
    )
    if dig(space) == "/DeviceCMYK" and is_plain and not _has_cmy(image.get_data()):
        return ""
    return ink


def _has_cmy(samples: bytes) -> bool:
    return any(samples[plate::4].strip(b"\0") for plate in range(3))
