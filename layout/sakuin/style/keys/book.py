"""The book that a job indexes: `book`, in a job file."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from sakuin.style.section import File, Section, key

_SPAN = re.compile(r"\s*([1-9][0-9]{0,5})\s*(?:[-–~〜]\s*([1-9][0-9]{0,5})\s*)?")


def page_spans(text: str) -> tuple[range, ...]:
    """From `3, 7-12`."""
    spans = []
    for part in re.split("[,、，]", text) if text else ():
        found = _SPAN.fullmatch(part)
        if not found or int(found[2] or found[1]) < int(found[1]):
            raise ValueError(f"{part.strip()!r} is not a page or a range of pages such as 7-12")
        spans.append(range(int(found[1]), int(found[2] or found[1]) + 1))
    return tuple(spans)


def _checked(text: str) -> str:
    page_spans(text)
    return text


_Pages = Annotated[
    str,
    BeforeValidator(lambda v: ", ".join(map(str, v)) if isinstance(v, list) else v),
    AfterValidator(_checked),
]


class BookKeys(Section):
    files: list[File] = key([], "The book's PDF files, in order.", min_length=1)
    pages: Literal["best", "all"] = key(
        "best", "Give a term the pages that an indexer would list, or all that mention it."
    )
    folios: dict[Annotated[int, Field(ge=1)], str] = key(
        {}, "PDF pages where a sequence of folios starts, each with its folio or none."
    )
    skip: _Pages = key("", "PDF pages not to search: 3, 7-12.")
    keep: _Pages = key("", "PDF pages to search though they look like contents or an index.")
    spreads: bool | None = key(None, "Whether wide PDF pages are spreads; by default detected.")
    running_heads: bool = key(True, "Set running heads and folios aside; false searches them too.")

    @model_validator(mode="before")
    @classmethod
    def _files_alone(cls, value: Any) -> Any:
        keys = value if isinstance(value, dict) else {"files": value}
        return (
            {**keys, "files": [keys["files"]]}
            if isinstance(keys.get("files"), str | Path)
            else keys
        )
