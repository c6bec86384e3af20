"""The fonts and images that a PDF's pages draw with."""

from __future__ import annotations

from collections.abc import Callable
from hashlib import sha256
from pathlib import Path

from sakuin.model.lines import Font
from sakuin.write.pdf.content import NamedImage, Painter
from sakuin.write.pdf.fonts import embedding
from sakuin.write.pdf.images import flattened, image_object
from sakuin.write.pdf.store import Store


class Resources:
    """Names come from what they name, so a page that did not change has the same content."""

    def __init__(self, store: Store, *, gray: bool = False) -> None:
        self._store, self._gray = store, gray
        self.reference = store.reserve()
        self.painter = Painter(self.font_name, self._image)
        self._fonts: dict[Font, str] = {}
        self._images: dict[Path, NamedImage] = {}
        self._objects: dict[str, str] = {}

    def font_name(self, font: Font) -> str:
        if font not in self._fonts:
            self._fonts[font] = self._store.reserve()
        return font.name

    def _image(self, path: Path) -> NamedImage:
        if path not in self._images:
            image = flattened(path, gray=self._gray)
            body = image_object(image)
            name = f"Image-{sha256(body).hexdigest()[:16]}"
            if name not in self._objects:
                self._objects[name] = self._store.add(body)
            self._images[path] = NamedImage(name, image.width, image.height)
        return self._images[path]

    def finish(self, meanwhile: Callable[[], None] = lambda: None) -> None:
        """Once the pages are drawn. `meanwhile` may still draw a little more."""
        with embedding(self._store, self._fonts):
            meanwhile()
        fonts = "".join(f"/{font.name} {reference}" for font, reference in self._fonts.items())
        images = "".join(f"/{name} {reference}" for name, reference in self._objects.items())
        self._store.put(self.reference, f"<</Font<<{fonts}>>/XObject<<{images}>>>>")
