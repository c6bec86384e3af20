"""Checking parameter files against their models, with the line and the nearest valid key."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from sakuin.model.diagnostics import Diagnostic, SakuinError, nearest, problem
from sakuin.model.records import Source
from sakuin.style.labels import label_of, reason_in_japanese
from sakuin.style.section import FileNotAllowed, Named
from sakuin.style.structure import fields_of, section_in
from sakuin.style.yamlfile import KeyPath, Parsed

M = TypeVar("M", bound=BaseModel)
Locate = Callable[[KeyPath], Source]


def mapping_of(parsed: Parsed, version: int = 1) -> dict[str, Any]:
    """The keys of a versioned file, refused if a later release wrote it."""
    keys = {} if parsed.value is None else parsed.value
    if not isinstance(keys, dict):
        raise SakuinError(problem("not-a-mapping", Source(parsed.file, 1)))
    if keys.get("version", version) != version:
        at = parsed.source(("version",))
        raise SakuinError(problem("newer-format", at, version=keys["version"], known=version))
    return keys


def rooted(value: Any, folder: Path) -> Any:
    """`value` with each string remembering `folder`, in case it turns out to be a path."""
    if isinstance(value, dict):
        return {name: rooted(item, folder) for name, item in value.items()}
    if isinstance(value, list):
        return [rooted(item, folder) for item in value]
    if type(value) is str:
        value = Named(value)
        value.folder = folder
    return value


def validate(model: type[M], keys: object, locate: Locate, *, trusted: bool = True) -> M:
    try:
        return model.model_validate(keys, context={"trusted": trusted})
    except ValidationError as error:
        found: dict[KeyPath, Diagnostic] = {}
        for details in error.errors():  # a union fails once for each member; the first will do
            path, diagnostic = _explain(model, details, locate)
            found.setdefault(path, diagnostic)
        raise SakuinError(*found.values()) from None


def _explain(
    model: type[BaseModel], error: ErrorDetails, locate: Locate
) -> tuple[KeyPath, Diagnostic]:
    path, descriptions = _follow(model, error["loc"])
    if error["type"] == "extra_forbidden":
        path = error["loc"]
        return path, problem(
            "unknown-key", locate(path), key=dotted(path), nearest=_nearest_key(model, path)
        )
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, FileNotAllowed):
        return path, problem("file-not-allowed", locate(path), name=cause)
    reason = str(cause) if cause else error["msg"].replace("Input should", "it should")
    if error["type"] == "model_type":
        reason = "it should hold keys: " + ", ".join(_section_at(model, path).model_fields)
    elif not cause and error["type"] != "missing":
        reason += f", not {str(error['input'])[:60]!r}"
    return path, problem(
        "bad-value", locate(path), key=dotted(path), reason=reason,
        reason_ja=reason_in_japanese(reason), **descriptions,
    )  # fmt: skip


def dotted(path: KeyPath) -> str:
    return ".".join(map(str, path))


def _section_at(model: type[BaseModel], path: KeyPath) -> type[BaseModel]:
    for step in path:
        if info := fields_of(model).get(str(step)):
            model = section_in(info.annotation) or model
    return model


def _follow(model: type[BaseModel], path: KeyPath) -> tuple[KeyPath, dict[str, Any]]:
    """`path` as far as it names keys, and the last of them described in each language."""
    descriptions = {"description": ""}
    for depth, step in enumerate(path):
        if info := fields_of(model).get(str(step)):
            label = label_of(model, str(step))
            japanese = "：".join(label[part] for part in ("title", "about") if part in label)
            descriptions = {"description": info.description or "", "description_ja": japanese}
            if not (inner := section_in(info.annotation)):
                return path[: depth + 1], descriptions
            model = inner
    return path, descriptions


def _nearest_key(model: type[BaseModel], path: KeyPath) -> str:
    """A like-named key of the same section, else the same name elsewhere, else the least unlike."""
    from difflib import get_close_matches

    name = str(path[-1])
    siblings = fields_of(_section_at(model, path[:-1]))
    if not get_close_matches(name, siblings, 1, 0.8):
        for other in _all_keys(model, ()):
            if other[-1] == name:
                return dotted(other)
    return dotted((*path[:-1], nearest(name, siblings)))


def _all_keys(model: type[BaseModel], above: KeyPath) -> Iterator[KeyPath]:
    for name, info in fields_of(model).items():
        yield (*above, name)
        if len(above) < 3 and (inner := section_in(info.annotation)) is info.annotation and inner:
            yield from _all_keys(inner, (*above, name))
