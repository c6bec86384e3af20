"""Finding the keys of a section, and the sections inside it."""

from __future__ import annotations

from typing import Any, get_args, get_origin

from pydantic import BaseModel


def section_in(annotation: Any) -> type[BaseModel] | None:
    """The section that a key holds, itself or in a list or mapping."""
    if get_origin(annotation) is None and isinstance(annotation, type):
        return annotation if issubclass(annotation, BaseModel) else None
    return next(filter(None, map(section_in, get_args(annotation))), None)


def fields_of(model: type[BaseModel]) -> dict[str, Any]:
    """By the names that users write."""
    return {info.alias or name: info for name, info in model.model_fields.items()}
