"""What the pages offer in their menus, named in the editor's language."""

from __future__ import annotations

import re
from typing import Any

from sakuin.model.diagnostics import Language
from sakuin.serve.render import choices
from sakuin.style.describe import json_schema
from sakuin.style.keys.input import COLUMN_FIELDS
from sakuin.style.labels import names_of, style_keys, titled_keys
from sakuin.style.load import load_style
from sakuin.style.paper import paper_size

_FOR_ANY_INDEX = re.compile(r"\w+-(?:tate-)?\d(?:col|dan)")  # a paper and a number of columns


def offered(language: Language) -> dict[str, Any]:
    styles, kinds, fields = (
        names_of(group) if language == "ja" else {} for group in ("styles", "kinds", "fields")
    )
    known = choices()
    usual_first = list(names_of("kinds"))
    usual_first += [kind["name"] for kind in known["kinds"]]  # then those of plug-ins
    return {
        "styles": [
            {
                "name": (name := style["name"]),
                "description": styles.get(name, style["description"]),
                "isGeneral": bool(_FOR_ANY_INDEX.fullmatch(name)),
                "height": paper_size(load_style(name).page.size)[1],
            }
            for style in known["styles"]
        ],
        "kinds": [
            kind | {"title": kinds.get(kind["name"], kind["name"])}
            for kind in sorted(known["kinds"], key=lambda kind: usual_first.index(kind["name"]))
        ],
        "fields": [(name, fields.get(name, name.replace("_", " "))) for name in COLUMN_FIELDS],
    }


def schema() -> dict[str, Any]:
    """The style's schema, with its sections in the order of their Japanese titles' file."""
    order = dict.fromkeys([*titled_keys(), *(key.dotted for key in style_keys())])
    sections = [key for key in order if "." not in key]
    return {"schema": json_schema(), "order": sections, "forms": names_of("forms")}
