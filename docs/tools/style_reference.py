"""The tables of built-in styles, and of the keys of styles and jobs, from their JSON Schemas."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from markdown_text import code_list, table

from sakuin.model.diagnostics import Report
from sakuin.style.describe import descriptions, json_schema
from sakuin.style.job_file import JobKeys

Schema = dict[str, Any]


class Key(NamedTuple):
    name: str
    values: str
    default: str
    meaning: str


def section_of(schema: Schema, definitions: Schema) -> tuple[str, str] | None:
    """The definition that a key holds, and how its own keys are reached."""
    inner = schema.get("additionalProperties") or schema.get("items") or {}
    for each, step in ((schema, "."), (inner, ".NAME." if "items" not in schema else "[].")):
        name = each.get("$ref", "").rpartition("/")[2] if isinstance(each, dict) else ""
        if "properties" in definitions.get(name, {}):
            return name, step
    options = [*schema.get("anyOf", ()), *([inner] if isinstance(inner, dict) and inner else [])]
    found = next(filter(None, (section_of(each, definitions) for each in options)), None)
    return found and (found[0], (".NAME" if "additionalProperties" in schema else "") + found[1])


def values(schema: Schema) -> str:
    if options := schema.get("anyOf"):
        return " or ".join(dict.fromkeys(values(o) for o in options if o.get("type") != "null"))
    if choices := schema.get("enum") or ([schema["const"]] if "const" in schema else None):
        return code_list(choices)
    if "minimum" in schema and "maximum" in schema:
        return f"{schema['minimum']} to {schema['maximum']}"
    if schema.get("type") == "array":
        return f"list of {values(schema['items'])}" if "items" in schema else "list"
    kind = schema.get("format") or schema.get("type", "mapping")
    return {"string": "text", "object": "mapping", "boolean": "true or false"}.get(kind, kind)


def keys(name: str, schema: Schema, definitions: Schema, listed: dict[str, str]) -> Iterator[Key]:
    """`listed` has the key under which each definition was spelt out, so that none is twice."""
    section = section_of(schema, definitions)
    meaning = schema.get("description", "")
    if not section:
        default = schema.get("default")
        shown = f"`{json.dumps(default, ensure_ascii=False)}`".replace('"', "")
        yield Key(name, values(schema), "" if default in (None, "", [], {}) else shown, meaning)
    elif section[0] in listed:
        many = "list, each " if "[]" in section[1] else ""
        yield Key(name, f"{many}as `{listed[section[0]]}`", "", meaning)
    else:
        listed[section[0]] = name + section[1].removesuffix(".")
        for inner, its_schema in definitions[section[0]]["properties"].items():
            yield from keys(name + section[1] + inner, its_schema, definitions, listed)


def built_in_styles() -> Iterator[str]:
    rows = [(f"`{name}`", about) for name, about in descriptions(Report()).items()]
    return table(("name", "design"), rows)


def style_keys() -> Iterator[str]:
    schema, listed = json_schema(), {}
    definitions, sections = schema["$defs"], {"Top level": []}
    for name, inner in schema["properties"].items():
        heading = "Top level"
        if section_of(inner, definitions):
            heading = f"{name}\n\n{inner['description']}"
        sections.setdefault(heading, []).extend(keys(name, inner, definitions, listed))
    for heading, found in sections.items():
        rows = [(f"`{key.name}`", key.values, key.default, key.meaning) for key in found]
        yield from [f"## {heading}", "", *table(("key", "values", "default", "meaning"), rows), ""]


def job_keys() -> Iterator[str]:
    """`book` is spelt out. A part's keys are mostly the job's, which the page says in words."""
    schema = JobKeys.model_json_schema()
    found = [
        key
        for name, inner in schema["properties"].items()
        for key in keys(name, inner, schema["$defs"], {"_Part": "the job"})
    ]
    return table(("key", "meaning"), [(f"`{key.name}`", key.meaning) for key in found])
