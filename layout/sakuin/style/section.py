"""What the sections of a style are made of."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    StringConstraints,
    ValidationInfo,
    WithJsonSchema,
)

from sakuin.model.lengths import Length, parse_length


class Section(BaseModel):
    """A group of keys. Unknown keys are refused, and values never change once read."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        validate_default=True,
        coerce_numbers_to_str=True,
        allow_inf_nan=False,
        defer_build=True,
    )


def key(default: Any, description: str, **limits: Any) -> Any:
    """A style key. The description goes into the schema, the reference and error hints.

    The default is written as a user would write it: "2em" for a length, {} for a section.
    """
    return Field(default, description=description, **limits)


def _length(bare: str, *, signed: bool) -> PlainValidator:
    def convert(value: object) -> Length:
        length = value if isinstance(value, Length) else parse_length(value, bare)
        if not signed and length.at(1) < 0:
            raise ValueError(f"{length} is negative")
        return length

    return PlainValidator(convert)


def _type_size(length: Length) -> Length:
    if not 1 <= length.at(10) <= 500:
        raise ValueError(f"{length} is too small or too large for type")
    return length


def _pattern(text: str) -> str:
    try:
        re.compile(text)
    except (re.error, RecursionError, OverflowError) as error:
        raise ValueError(f"{text!r} is not a regular expression: {error}") from None
    return text


def holding(*places: str) -> AfterValidator:
    """For a wording that is useless without one of these places."""

    def check(text: str) -> str:
        if not any(place in text for place in places):
            raise ValueError(f"it must contain {' or '.join(places)}")
        return text

    return AfterValidator(check)


class FileNotAllowed(ValueError):
    """An untrusted style named a file."""


class Named(str):
    """A string from a parameter file, with the folder that a path in it starts from."""

    folder: Path | None = None


def resolve_file(value: object, info: ValidationInfo) -> Path:
    if not isinstance(value, str | Path) or not str(value) or "\0" in str(value):
        raise ValueError("expected the path of a file")
    if not (info.context or {}).get("trusted", True):
        raise FileNotAllowed(str(value))
    folder = value.folder if isinstance(value, Named) else None
    return folder / str(value) if folder else Path(value)


_AS_TEXT = PlainSerializer(str, return_type=str)
_LENGTH_SCHEMA = WithJsonSchema({"type": ["string", "number"], "format": "length"})

Distance = Annotated[Length, _length("", signed=False), _AS_TEXT, _LENGTH_SCHEMA]
"""A length that needs its unit."""
Ems = Annotated[Length, _length("em", signed=False), _AS_TEXT, _LENGTH_SCHEMA]
"""A length in which a bare number counts characters."""
SignedEms = Annotated[Length, _length("em", signed=True), _AS_TEXT, _LENGTH_SCHEMA]
TypeSize = Annotated[Distance, AfterValidator(_type_size)]
Character = Annotated[str, StringConstraints(min_length=1, max_length=1)]
Pattern = Annotated[str, AfterValidator(_pattern)]
File = Annotated[
    Path,
    PlainValidator(resolve_file),
    _AS_TEXT,
    WithJsonSchema({"type": "string", "format": "path"}),
]
"""A file, relative to the style that names it. Refused in untrusted styles, and listed by
`--deps`; every key that names a file must have this type."""
