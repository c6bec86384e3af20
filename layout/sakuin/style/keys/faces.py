"""The type: `type`, `fonts` and `gaiji`."""

from __future__ import annotations

from typing import Annotated

from pydantic import BeforeValidator, ValidationInfo, field_validator, model_validator

from sakuin.model.lengths import Length
from sakuin.style.section import (
    Character,
    Ems,
    File,
    FileNotAllowed,
    Section,
    TypeSize,
    key,
)


class Type(Section):
    size: TypeSize = key("11Q", "Size of the body type.")
    face: str = key("mincho", "Role of the body type in the font set.")
    font_set: str = key("noto", "Name of a font set under fonts/.", pattern=r"^[\w-]+$")
    fixed_pitch: bool = key(False, "Give every character one whole cell, as a line printer does.")
    track: Ems = key(0, "Space added after each character; the grid's cells grow by it.")

    @field_validator("size")
    @classmethod
    def _absolute(cls, size: Length) -> Length:
        if size.ems:
            raise ValueError("the body size cannot be given in em")
        return size


class UserFace(Section):
    file: File | None = key(None, "An OpenType or TrueType font file.")
    family: str = key("", "Instead of a file, an installed font's family, such as 游明朝.")
    number: int = key(0, "Which font of a collection (.ttc).", ge=0, le=999)
    axes: dict[str, float] = key(
        {}, "A variable font's axes, such as wght: 500. By default regular, or bold for bold."
    )
    fallback: bool = key(False, "Try it after the font set's faces instead of before them.")

    @field_validator("family")
    @classmethod
    def _trusted(cls, family: str, info: ValidationInfo) -> str:
        if family and not (info.context or {}).get("trusted", True):
            raise FileNotAllowed(family)  # the server's fonts are its files too
        return family

    @model_validator(mode="after")
    def _one_source(self) -> UserFace:
        if bool(self.file) == bool(self.family):
            raise ValueError("give either file or family")
        if self.family and self.number:
            raise ValueError("number goes with file, not with family")
        return self


def _as_faces(given: object) -> object:
    """One face needs no list, and a family needs no key."""
    listed = given if isinstance(given, list) else [given]
    return [{"family": each} if isinstance(each, str) else each for each in listed]


UserFaces = Annotated[list[UserFace], BeforeValidator(_as_faces)]


class Gaiji(Section):
    image: File | None = key(None, "A picture of the character.")
    font: File | None = key(None, "A font that has the character.")
    char: Character | None = key(None, "The character of that font to draw; by default the same.")
    glyph: int | None = key(None, "The glyph id to draw, for one that has no code.", ge=1, le=65535)

    @model_validator(mode="after")
    def _one_source(self) -> Gaiji:
        if (self.image is None) == (self.font is None):
            raise ValueError("give either image or font")
        if self.image and (self.char or self.glyph):
            raise ValueError("char and glyph go with font, not with image")
        return self
