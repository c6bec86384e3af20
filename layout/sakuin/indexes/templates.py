"""Wording made from a record's fields: `{title}[（{year}）]`.

A part in brackets is left out if a field in it is empty. Doubled brackets and braces print as one.
The template's own text is markup. Nothing in it is evaluated.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

from sakuin.model import markup
from sakuin.model.diagnostics import Report, SakuinError, nearest, problem
from sakuin.model.fields import SEVERAL, STANDARD
from sakuin.model.records import Record, Source
from sakuin.model.rich import Rich

_TOKEN = re.compile(r"\[\[|\]\]|\{\{|\}\}|\{[^{}]+\}|.", re.DOTALL)

_Piece = tuple[str, bool]  # its text, and whether that names a field


class Template:
    def __init__(self, source: str, key: str, columns: Collection[str], report: Report) -> None:
        """`key` is the style key that it came from, and `columns` are the fields that exist."""
        self._report = report
        self._marked_up = "<" in source or "&" in source
        self._parts = _parse(source, key)
        for optional, pieces in self._parts:
            for name, is_field in pieces:
                if is_field and name not in columns and not (optional and name in STANDARD):
                    near = nearest(name, columns)
                    raise SakuinError(problem("unknown-field", key=key, name=name, nearest=near))

    def fill(self, record: Record, extra: Mapping[str, str] | None = None) -> Rich:
        """`extra` holds further fields, which are markup if the record's are."""
        fields = {**record.fields, **extra} if extra else record.fields
        escaped = self._marked_up and not record.markup
        texts: list[str] = []
        for optional, pieces in self._parts:
            if optional and not all(fields.get(name) for name, is_field in pieces if is_field):
                continue
            for text, is_field in pieces:
                value = fields.get(text, "").replace(SEVERAL, "，") if is_field else text
                texts.append(markup.escape(value) if is_field and escaped else value)
        text = "".join(texts).strip()
        return markup.parse(text, record, self._report) if escaped or record.markup else text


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
