"""What editors call the keys, styles, kinds and fields. The words are in japanese.yaml."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel

from sakuin.style.schema import Style
from sakuin.style.structure import fields_of, section_in
from sakuin.style.yamlfile import load_yaml

Group = Literal["styles", "kinds", "fields", "forms"]


class Key(NamedTuple):
    dotted: str
    section: type[BaseModel]
    name: str


@cache
def _japanese() -> dict[str, Any]:
    words: dict[str, Any] = load_yaml(Path(__file__).with_name("japanese.yaml")).value
    return words


def names_of(group: Group) -> dict[str, str]:
    return dict(_japanese()[group])


def titled_keys() -> list[str]:
    """In the order of the file, which is the order that an editor thinks of them in."""
    return list(_japanese()["keys"])


def style_keys() -> Iterator[Key]:
    """Every key once. A section that stands in several places is named after the first."""
    sections: list[tuple[str, type[BaseModel]]] = [("", Style)]
    for prefix, section in sections:
        for name, info in fields_of(section).items():
            yield Key(prefix + name, section, name)
            inner = section_in(info.annotation)
            if inner and all(inner is not known for _, known in sections):
                sections.append((f"{prefix}{name}.", inner))


@cache
def _labels() -> dict[tuple[type[BaseModel], str], dict[str, Any]]:
    return {
        (key.section, key.name): _japanese()["keys"].get(key.dotted, {}) for key in style_keys()
    }


def label_of(section: type[BaseModel], name: str) -> dict[str, Any]:
    """Empty for a key that is not a style's."""
    return _labels().get((section, name), {})


def title_of(dotted: str) -> str:
    """柱 › 位置 for running_head.position. Empty if it is no style key."""
    section: type[BaseModel] | None = Style
    titles, takes_any_name = [], False
    for step in dotted.split("."):
        if section and (info := fields_of(section).get(step)):
            titles.append(label_of(section, step).get("title", step))
            section = section_in(info.annotation)
            takes_any_name = section is not info.annotation
        elif not takes_any_name:
            return ""
    return " › ".join(titles)


def reason_in_japanese(reason: str) -> str:
    """One that the table lacks, such as a plug-in's, stays as it is."""
    for english, japanese in _japanese()["reasons"].items():
        pattern = re.escape(english).replace(r"\*", "(.*?)")
        if match := re.fullmatch(pattern, reason, re.DOTALL):
            return str(japanese).format(*match.groups())
    return reason
