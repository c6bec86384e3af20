"""Writing XML so that text stays text."""

from __future__ import annotations

from collections.abc import Mapping

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


def escaped(text: str) -> str:
    return text.translate(_ESCAPES)


def element(name: str, attributes: Mapping[str, object] | None = None, inside: str = "") -> str:
    """`inside` is XML already. A number is written to three places."""
    written = "".join(
        f' {key}="{round(value, 3):g}"'
        if isinstance(value, float)
        else f' {key}="{escaped(str(value))}"'
        for key, value in (attributes or {}).items()
    )
    return f"<{name}{written}>{inside}</{name}>" if inside else f"<{name}{written}/>"
