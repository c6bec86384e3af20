"""Drawing pages on a ReportLab canvas, each as a form XObject with our own fonts."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from sakuin.model.lines import Font
from sakuin.model.pages import Page
from sakuin.typeface.typefaces import Typefaces
from sakuin.write.pdf.resources import Resources
from sakuin.write.pdf.store import Store, hosted_in
from sakuin.write.pdf.syntax import numbers, stream

# A form inherits the text and line state that the caller last set.
_DEFAULT_STATE = "0 Tr 100 Tz 0 Ts 0 J 0 j []0 d\n"
_OVERHANG = 72.0  # points outside the trim, where ruby and hanging punctuation may stand


class CanvasFonts(Resources):
    """The fonts of one canvas. Each face is embedded once, however many documents use it."""

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.store = store
        self.typefaces = Typefaces()
        self._aliases: dict[Font, Font] = {}

    def font_name(self, font: Font) -> str:
        """A font's name is unique only within its own document."""
        if font not in self._aliases:
            self._aliases[font] = replace(font, name=f"{font.name}.{len(self._aliases)}")
        return super().font_name(self._aliases[font])


def draw_page(canvas: Any, page: Page, x: float = 0, y: float = 0, *, marks: bool = False) -> None:
    """Draw one of a document's `pages` with the lower left corner of its trim at (`x`, `y`).

    With `marks`, its trim and proof marks are drawn too, outside the trim.
    """
    canvas.saveState()
    canvas.translate(x, y)
    if not canvas.bottomup:
        canvas.scale(1, -1)
    canvas.translate(0, page.height)
    paint(canvas, page, marks=marks)
    canvas.restoreState()


def paint(canvas: Any, page: Page, *, marks: bool = False) -> None:
    """With the page's top left corner at the origin."""
    fonts = hosted_in(canvas, CanvasFonts)
    content = fonts.painter.body(page) + (fonts.painter.marks(page) if marks else "")
    around = max(page.margin, _OVERHANG)
    box = numbers(-around, -page.height - around, page.width + around, around)
    keys = f"/Type/XObject/Subtype/Form/BBox[{box}]/Resources {fonts.reference}"
    canvas.doForm(fonts.store.add_form(stream((_DEFAULT_STATE + content).encode(), keys)))
