"""Opening users' images, within limits."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, cast

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.index import Entry
from sakuin.model.records import Located
from sakuin.system.files import why

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_PIXELS = 80_000_000  # an A4 page at 900 dpi


def open_image(path: Path, at: Located | None = None) -> Image:
    """The decoded image, the right way up, with at most 8 bits to a channel."""
    from PIL import Image, ImageOps

    try:
        with Image.open(path, formats=("PNG", "JPEG", "TIFF")) as image:
            if image.width * image.height > MAX_PIXELS:
                raise ValueError(f"it has {image.width} × {image.height} pixels")
            return _eight_bit(ImageOps.exif_transpose(image))
    except Exception as error:  # Pillow's decoders raise many types on damaged files
        raise SakuinError(
            problem("image-unreadable", at, name=path, reason=why(error), limit=MAX_PIXELS // 10**6)
        ) from error


def _eight_bit(image: Image) -> Image:
    """Pillow's own `convert` would clip deep gray, and cannot take Lab."""
    if image.mode == "LAB":
        from PIL import ImageCms

        lab, rgb = ImageCms.createProfile("LAB"), ImageCms.createProfile("sRGB")
        return ImageCms.buildTransform(lab, rgb, "LAB", "RGB").apply(image)
    if not image.mode.startswith(("I", "F")):
        return image
    white = 1 if image.mode == "F" and cast(float, image.getextrema()[1]) <= 1 else 65535
    deep = image if image.mode == "F" else image.convert("I").convert("F")
    return deep.point(lambda value: value * (255 / white) + 0.5).convert("L")


def named_by(entry: Entry, name: str) -> Path:
    """A figure's file is found from the folder of its record."""
    return Path(entry.records[0].file).parent / name if entry.records else Path(name)
