"""Styles for people and their editors: the list, a resolved one, and the JSON Schema."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import yaml

from sakuin.model.diagnostics import Language, Report, SakuinError
from sakuin.style.hanmen import Hanmen
from sakuin.style.job_file import JobKeys
from sakuin.style.labels import label_of, names_of, style_keys
from sakuin.style.load import load_style, style_names
from sakuin.style.schema import Style


def descriptions(report: Report, language: Language = "en") -> dict[str, str]:
    """Of every named style. A plug-in's broken one is reported and left out."""
    found, translated = {}, names_of("styles") if language == "ja" else {}
    for name, path in style_names(report).items():
        try:
            found[name] = translated.get(name) or load_style(path).description
        except SakuinError as error:
            report.extend(replace(each, severity="warning") for each in error.diagnostics)
    return found


def resolved(style: Style) -> str:
    """A style file that extends nothing and gives the same pages."""
    keys = style.model_dump(mode="json", by_alias=True)
    hanmen = Hanmen.of(style)
    keys["grid"] |= {"chars": hanmen.chars, "lines": hanmen.lines}
    first = {name: keys.pop(name) for name in ("version", "description")}
    return yaml.safe_dump(first | keys, allow_unicode=True, sort_keys=False, width=100)


def json_schema(of: str = "style") -> dict[str, Any]:
    schema = (JobKeys if of == "job" else Style).model_json_schema()
    if of == "style":
        _add_labels(schema)
        about = "The style that this one changes: a name, or a file beside this one."
        schema["properties"]["extends"] = {"type": "string", "description": about}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def _add_labels(schema: dict[str, Any]) -> None:
    """Each key gets its entry of japanese.yaml as `x-label`."""
    for _, section, name in style_keys():
        holder = schema if section is Style else schema["$defs"][section.__name__]
        holder["properties"][name]["x-label"] = label_of(section, name)
