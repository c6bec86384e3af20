"""Putting text and pictures into HTML or XML, so that they stay text and pictures."""

from __future__ import annotations

import re
from base64 import b64encode
from html import escape
from io import BytesIO
from pathlib import Path

from sakuin.write.pdf.images import flattened

_NOT_TEXT = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def escaped(text: str) -> str:
    """For HTML and XML alike. A character that they forbid shows as U+FFFD."""
    return _NOT_TEXT.sub("\ufffd", escape(text, quote=False).replace('"', "&quot;"))


def data_uri(image: Path) -> str:
    picture = BytesIO()
    flattened(image, gray=False).save(picture, "PNG")
    return f"data:image/png;base64,{b64encode(picture.getvalue()).decode()}"


def tag(name: str, inside: str, classes: str = "", css: str = "", id: str = "") -> str:
    given = (("id", id), ("class", classes), ("style", css))
    attributes = "".join(f' {key}="{value}"' for key, value in given if value)
    return f"<{name}{attributes}>{inside}</{name}>"
