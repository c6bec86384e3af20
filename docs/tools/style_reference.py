"""Writes docs/style-reference.md from the JSON Schema of styles."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from sakuin.model.diagnostics import Report
from sakuin.style.describe import descriptions, json_schema

TARGET = Path(__file__).resolve().parents[1] / "style-reference.md"
HEAD = """# Style reference

Generated from the JSON Schema by `make docs`. [Styles](styles.md) explains how the keys work
together. The defaults are those of a style that extends nothing.

## Built-in styles

![A page in each of twelve styles](images/gallery.png)
"""

Schema = dict[str, Any]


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
        return ", ".join(f"`{choice}`" for choice in choices)
    if "minimum" in schema and "maximum" in schema:
        return f"{schema['minimum']} to {schema['maximum']}"
    if schema.get("type") == "array":
        return f"list of {values(schema['items'])}" if "items" in schema else "list"
    words = {"string": "text", "object": "mapping", "boolean": "true or false"}
    kind = schema.get("format") or schema.get("type", "mapping")
    return words.get(kind, kind)


def rows(
    key: str, schema: Schema, definitions: Schema, seen: tuple[str, ...] = ()
) -> Iterator[str]:
    section = section_of(schema, definitions)
    if section and section[0] not in seen:
        for name, inner in definitions[section[0]]["properties"].items():
            yield from rows(key + section[1] + name, inner, definitions, (*seen, section[0]))
        return
    default = schema.get("default")
    shown = "" if default in (None, "", [], {}) else f"`{json.dumps(default, ensure_ascii=False)}`"
    cells = (f"`{key}`", values(schema), shown.replace('"', ""), schema.get("description", ""))
    yield "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def page() -> str:
    schema = json_schema()
    definitions, header = schema["$defs"], ["", "| key | values | default | |", "|---|---|---|---|"]
    lines = [HEAD, "| name | |", "|---|---|"]
    lines += [f"| `{name}` | {about} |" for name, about in descriptions(Report()).items()]
    single = {k: v for k, v in schema["properties"].items() if not section_of(v, definitions)}
    lines += ["", "## Top level", *header]
    lines += [row for key, inner in single.items() for row in rows(key, inner, definitions)]
    for key, inner in schema["properties"].items():
        if key not in single:
            lines += ["", f"## {key}", "", inner["description"], *header]
            lines += rows(key, inner, definitions)
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    TARGET.write_text(page(), "utf-8")
