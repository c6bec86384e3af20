"""Sakuin markup to rich text. docs/markup.md is the reference."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from sakuin.model.diagnostics import Report, nearest
from sakuin.model.markup_tags import EMPTY, TAGS, Reading, Tag
from sakuin.model.records import Located
from sakuin.model.rich import Inline, Rich, join

MAX_NESTING = 32

_TOKEN = re.compile(r"<[^<>]*>|<|&#?\w{1,10};")
_TAG = re.compile(r"<(/?)([A-Za-z]+)((?:\s+[\w-]+\s*=\s*(?:\"[^\"]*\"|'[^']*'))*)\s*(/?)>")
_ATTRIBUTE = re.compile(r"([\w-]+)\s*=\s*(?:\"([^\"]*)\"|'([^']*)')")
_ENTITIES = {"&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"'}
_ENTITY = re.compile("|".join(_ENTITIES))


def escape(text: str) -> str:
    """Markup that prints as `text`."""
    return text.replace("&", "&amp;").replace("<", "&lt;")


def parse(source: str, at: Located | None, report: Report) -> Rich:
    """The rich text of `source`. Bad markup is reported and comes back as typed."""
    if "<" not in source and "&" not in source:
        return source
    try:
        return _Parser().read(source)
    except _Fault as fault:
        report.add(fault.code, at, column=fault.offset + 1, **fault.details)
        return source


class _Fault(Exception):
    def __init__(self, code: str, offset: int, **details: Any) -> None:
        self.code, self.offset, self.details = code, offset, details


@dataclass(slots=True)
class _Element:
    name: str
    offset: int
    attributes: dict[str, Any]
    children: list[Rich | Inline | Reading] = field(default_factory=list)


class _Parser:
    def __init__(self) -> None:
        self._open = [_Element("", 0, {})]

    def read(self, source: str) -> Rich:
        position = 0
        for token in _TOKEN.finditer(source):
            self._open[-1].children.append(source[position : token.start()])
            position = token.end()
            if token[0][0] == "&":  # an & that starts none of our entities is plain text
                self._open[-1].children.append(_ENTITIES.get(token[0], token[0]))
            else:
                self._tag(token[0], token.start())
        top = self._open[-1]
        if top.name:
            raise _Fault("markup-unclosed", top.offset, tag=top.name)
        return join(*(c for c in top.children if not isinstance(c, Reading)), source[position:])

    def _tag(self, token: str, offset: int) -> None:
        match = _TAG.fullmatch(token)
        if not match:
            raise _Fault("markup-syntax", offset, text=token[:40])
        closing, name, attributes, empty = match.groups()
        if name not in TAGS:
            raise _Fault("markup-unknown-tag", offset, tag=name, nearest=nearest(name, TAGS))
        if not closing:
            self._start(_Element(name, offset, _attributes(name, attributes, offset)))
        elif self._open[-1].name != name:
            raise _Fault("markup-unopened", offset, tag=name)
        if closing or empty or name in EMPTY:
            self._end()

    def _start(self, element: _Element) -> None:
        if len(self._open) > MAX_NESTING:
            raise _Fault("markup-too-deep", element.offset, limit=MAX_NESTING)
        if element.name == "rt" and self._open[-1].name != "ruby":
            raise _Fault("markup-content", element.offset, tag="rt", reason="outside <ruby>")
        self._open.append(element)

    def _end(self) -> None:
        element = self._open.pop()
        try:
            node = TAGS[element.name].build(element.children, element.attributes)
        except ValueError as error:
            raise _Fault("markup-content", element.offset, tag=element.name, reason=error) from None
        self._open[-1].children.append(node)


def _attributes(name: str, source: str, offset: int) -> dict[str, Any]:
    tag: Tag = TAGS[name]
    values = {}
    for key, double, single in _ATTRIBUTE.findall(source):
        convert: Callable[[str], Any] | None = tag.attributes.get(key)
        try:
            if convert is None:
                raise ValueError(f"it takes {', '.join(tag.attributes) or 'no attributes'}")
            values[key] = convert(_ENTITY.sub(lambda m: _ENTITIES[m[0]], double or single))
        except ValueError as error:
            raise _Fault("markup-attribute", offset, tag=name, key=key, reason=error) from None
    if tag.needs and tag.needs not in values:
        raise _Fault("markup-attribute", offset, tag=name, key=tag.needs, reason="it is required")
    return values
