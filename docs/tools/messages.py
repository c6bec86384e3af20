"""The lists of docs/messages.md, from the catalogue of diagnostics."""

from collections.abc import Iterator
from importlib.resources import files

import yaml
from markdown_text import code_list

# Each area of the page, and the files of the catalogue that it lists.
AREAS = {
    "Records": ("read",),
    "Names, bibliographies and TeX": ("names", "bibliographies"),
    "Readings": ("collate",),
    "Locators and kinds of index": ("indexes", "words", "works"),
    "The book's PDF": ("book",),
    "InDesign and Word": ("exchange",),
    "Styles, faces and pages": ("style", "layout"),
    "Checks, corrections and preflight": ("proof",),
    "The browser and the HTTP API": ("serve",),
    "mendex": ("mendex",),
}
OTHERS = "Files, markup, plug-ins and the rest"


def messages() -> Iterator[str]:
    for area, entries in by_area().items():
        yield from [f"## {area}", ""]
        for code, entry in entries.items():
            if entry["severity"] == "warning":
                yield f"- `{code}`: " + entry["en"][0].replace("<", "&lt;")
        yield ""
        for severity, label in (("error", "Errors"), ("note", "Notes"), ("info", "Info")):
            if codes := [code for code, entry in entries.items() if entry["severity"] == severity]:
                yield from [f"{label}: {code_list(codes)}.", ""]


def by_area() -> dict[str, dict]:
    areas: dict[str, dict] = {area: {} for area in (*AREAS, OTHERS)}
    for file in (files("sakuin.model") / "messages").iterdir():
        stem = file.name.removesuffix(".yaml")
        area = next((area for area, stems in AREAS.items() if stem in stems), OTHERS)
        areas[area] |= yaml.safe_load(file.read_text("utf-8"))
    return {area: dict(sorted(entries.items())) for area, entries in areas.items()}
