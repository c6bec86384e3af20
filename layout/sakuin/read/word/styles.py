"""What a document's styles and direct formatting say of a run or a paragraph."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

_OFF = ("0", "false", "off", "none")
_TOGGLES = {"b": "b", "i": "i", "strike": "strike", "dstrike": "strike", "vanish": "hidden"}
_SCRIPTS = {"superscript": "sup", "subscript": "sub"}
_INDEX_LEVEL = re.compile(r"(?i)(?:index|索引) ?([1-9])\b.*")
_LIST_LEVEL = re.compile(r"(?i)(?:list(?: bullet| number)?|箇条書き|段落番号|一覧) ([2-9])")
_HEADING = re.compile(r"(?i)(?:heading|見出し) ?([1-9])")
_TWIPS_PER_CHARACTER = 210


def local(name: str) -> str:
    """Strict and transitional files differ in their namespaces alone."""
    return name.rpartition("}")[2]


def value(element: Element | None, name: str = "val") -> str | None:
    attributes = element.attrib.items() if element is not None else ()
    return next((given for key, given in attributes if local(key) == name), None)


def whole_number(element: Element | None, *names: str) -> int | None:
    given = (value(element, name) or "" for name in names)
    return next((int(each) for each in given if re.fullmatch(r"-?[0-9]{1,9}", each)), None)


class Styles:
    def __init__(self, root: Element | None) -> None:
        styles = root.iterfind("{*}style") if root is not None else ()
        self._styles = {value(style, "styleId"): style for style in styles}

    def _chain(self, properties: Element | None, named_by: str) -> Iterator[Element]:
        """The style that the properties name, and those that it is based on."""
        key = value(properties.find(f"{{*}}{named_by}")) if properties is not None else None
        seen = set()
        while key in self._styles and key not in seen:
            seen.add(key)
            yield self._styles[key]
            key = value(self._styles[key].find("{*}basedOn"))

    def _layers(self, properties: Element | None, named_by: str, kind: str) -> list[Element]:
        """The direct properties, then each style's."""
        styled = (style.find(f"{{*}}{kind}") for style in self._chain(properties, named_by))
        return [layer for layer in (properties, *styled) if layer is not None]

    def tags(self, properties: Element | None) -> frozenset[str]:
        """A run's markup tags, and `strike` and `hidden`. A paragraph's own look is left out."""
        tags: set[str] = set()
        for layer in reversed(self._layers(properties, "rStyle", "rPr")):
            for each in layer:
                if tag := _TOGGLES.get(local(each.tag)):
                    tags = tags - {tag} if value(each) in _OFF else tags | {tag}
                elif local(each.tag) == "vertAlign":
                    tags = tags - {"sup", "sub"} | {_SCRIPTS.get(value(each) or "", "")} - {""}
        return frozenset(tags)

    def name(self, properties: Element | None) -> str:
        style = next(self._chain(properties, "pStyle"), None)
        return (value(style.find("{*}name")) if style is not None else None) or ""

    def level(self, properties: Element | None) -> int | None:
        """From an index style or a list, counted from 0."""
        name = self.name(properties)
        if named := _INDEX_LEVEL.fullmatch(name) or _LIST_LEVEL.fullmatch(name):
            return int(named[1]) - 1
        return whole_number(self._first(properties, "numPr/{*}ilvl"), "val")

    def heading_rank(self, properties: Element | None) -> int:
        """From 1, or 0 for what is no heading."""
        named = _HEADING.fullmatch(self.name(properties))
        return int(named[1]) if named else 0

    def indent(self, properties: Element | None) -> float:
        """Of the first line, in half-width characters."""
        left = first = None
        for layer in self._layers(properties, "pStyle", "pPr"):
            given = layer.find("{*}ind")
            left = _length(given, "left", "start") if left is None else left
            if first is None:
                hanging = _length(given, "hanging")
                first = -hanging if hanging else _length(given, "firstLine")
        return round(2 * ((left or 0) + (first or 0)) / _TWIPS_PER_CHARACTER, 1)

    def _first(self, properties: Element | None, path: str) -> Element | None:
        found = (layer.find(f"{{*}}{path}") for layer in self._layers(properties, "pStyle", "pPr"))
        return next((each for each in found if each is not None), None)


def _length(indents: Element | None, *names: str) -> float | None:
    """In twips. Japanese Word also writes it in hundredths of a character, at times only so."""
    twips = whole_number(indents, *names)
    hundredths = whole_number(indents, *(f"{name}Chars" for name in names))
    return hundredths * _TWIPS_PER_CHARACTER / 100 if twips is None and hundredths else twips
