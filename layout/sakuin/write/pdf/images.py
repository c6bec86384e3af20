"""Images as PDF objects."""

from __future__ import annotations

import zlib
from pathlib import Path
from typing import TYPE_CHECKING

from sakuin.system.images import open_image
from sakuin.write.pdf.syntax import stream

if TYPE_CHECKING:
    from PIL.Image import Image


def flattened(path: Path, *, gray: bool) -> Image:
    """On white paper, as 1-bit, gray or RGB. PDF/X-1a allows neither transparency nor RGB."""
    from PIL import Image

    image = open_image(path)
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        image = Image.alpha_composite(paper, image.convert("RGBA"))
    if image.mode in ("1", "L"):
        return image
    return image.convert("L" if gray else "RGB")


def image_object(image: Image) -> bytes:
    """Packed by zlib: these bytes give the image its name, which saved proofs are compared by."""
    space = "DeviceRGB" if image.mode == "RGB" else "DeviceGray"
    return stream(
        zlib.compress(image.tobytes(), 6),
        f"/Type/XObject/Subtype/Image/Width {image.width}/Height {image.height}"
        f"/ColorSpace/{space}/BitsPerComponent {1 if image.mode == '1' else 8}/Filter/FlateDecode",
        level=0,
    )
