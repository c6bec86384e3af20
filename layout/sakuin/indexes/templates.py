"""Wording made from a record's fields: `{title}[（{year}）]`.

A part in brackets is left out if a field in it is empty. Doubled brackets and braces print as one.
The template's own text is markup. Nothing in it is evaluated.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from sakuin.model import markup
from sakuin.model.diagnostics import Report, SakuinError, nearest, problem
from sakuin.model.fields import SEVERAL, STANDARD
from sakuin.model.records import Record, Source
from sakuin.model.rich import Inline, Jidori, Rich, Ruby, Span, Warichu, join, plain

_TOKEN = re.compile(r"\[\[|\]\]|\{\{|\}\}|\{[^{}]+\}|.", re.DOTALL)

_READY = "\ufffc"  # stands in for a value that is rich text already, while the markup is read

_Piece = tuple[str, bool]  # its text, and whether that names a field


class Template:
    def __init__(self, source: str, key: str, columns: Collection[str], report: Report) -> None:
        """`key` is the style key that it came from, and `columns` are the fields that exist."""
        self._report = report
        self._marked_up = "<" in source or "&" in source
        self._parts = _parse(source, key)
        self.names = [text for _, pieces in self._parts for text, is_field in pieces if is_field]
        for optional, pieces in self._parts:
            for name, is_field in pieces:
                if is_field and name not in columns and not (optional and name in STANDARD):
                    near = nearest(name, columns)
                    raise SakuinError(problem("unknown-field", key=key, name=name, nearest=near))

    def has_value(self, record: Record) -> bool:
        """Whether the record fills any of its fields."""
        return any(map(record.fields.get, self.names))

    def fill(self, record: Record, extra: Mapping[str, Rich] | None = None) -> Rich:
        """`extra` holds further fields. A string is markup if the record's fields are."""
        fields = {**record.fields, **extra} if extra else record.fields
        ready: list[Rich] = []
        escaped = self._marked_up and not record.markup
        texts: list[str] = []
        for optional, pieces in self._parts:
            if optional and not all(fields.get(name) for name, is_field in pieces if is_field):
                continue
            for text, is_field in pieces:
                value = fields.get(text, "") if is_field else text
                if not isinstance(value, str):
                    ready.append(value)
                    value = _READY
                elif is_field:
                    value = value.replace(SEVERAL, "，")
                texts.append(markup.escape(value) if is_field and escaped else value)
        text = "".join(texts).strip()
        filled = markup.parse(text, record, self._report) if escaped or record.markup else text
        return _with_ready(filled, iter(ready)) if ready else filled


def _with_ready(text: Rich, ready: Iterator[Rich]) -> Rich:
    """`text` with the next of `ready` for each stand-in."""
    parts: list[Rich | Inline] = []
    for node in (text,) if isinstance(text, str) else text:
        if isinstance(node, str):
            first, *rest = node.split(_READY)
            parts += [first, *(part for after in rest for part in (next(ready, _READY), after))]
        elif isinstance(node, Span | Warichu | Jidori):
            parts.append(replace(node, text=_with_ready(node.text, ready)))
        elif isinstance(node, Ruby):  # it holds plain text only
            texts = [plain(_with_ready(each, ready)) for pair in node.pairs for each in pair]
            parts.append(Ruby(tuple(zip(texts[::2], texts[1::2], strict=True))))
        else:
            parts.append(node)
    return join(*parts)


def _parse(source: str, key: str) -> list[tuple[bool, list[_Piece]]]:
    parts: list[tuple[bool, list[_Piece]]] = [(False, [])]
    for token in _TOKEN.findall(source):
        optional, pieces = parts[-1]
        if token == "[]"[optional]:
            parts.append((not optional, []))
        elif token in ("[", "]", "{", "}"):
            raise SakuinError(problem("bad-template", Source(""), key=key, template=source))
        elif len(token) > 2:
            pieces.append((token[1:-1], True))
        elif pieces and not pieces[-1][1]:
            pieces[-1] = (pieces[-1][0] + token[0], False)
        else:
            pieces.append((token[0], False))
    if parts[-1][0]:
        raise SakuinError(problem("bad-template", Source(""), key=key, template=source))
    return parts
