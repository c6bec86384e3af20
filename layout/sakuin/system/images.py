"""Opening users' images, within limits."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.index import Entry
from sakuin.model.records import Located
from sakuin.system.files import why

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_PIXELS = 80_000_000  # an A4 page at 900 dpi


def open_image(path: Path, at: Located | None = None) -> Image:
    """The decoded image, the right way up."""
    from PIL import Image, ImageOps

    try:
        with Image.open(path, formats=("PNG", "JPEG", "TIFF")) as image:
            if image.width * image.height > MAX_PIXELS:
                raise ValueError(f"it has {image.width} × {image.height} pixels")
            return ImageOps.exif_transpose(image)
    except Exception as error:  # Pillow's decoders raise many types on damaged files
        raise SakuinError(
            problem("image-unreadable", at, name=path, reason=why(error), limit=MAX_PIXELS // 10**6)
        ) from error


def named_by(entry: Entry, name: str) -> Path:
    """A figure's file is found from the folder of its record."""
    return Path(entry.records[0].file).parent / name if entry.records else Path(name)
