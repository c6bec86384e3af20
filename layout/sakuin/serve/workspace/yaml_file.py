"""Changing keys of a job or style file, and keeping all else that people typed in it."""

from __future__ import annotations

import json
from io import StringIO
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.scalarstring import DoubleQuotedScalarString
from ruamel.yaml.util import load_yaml_guess_indent

from sakuin.serve.folder import keep_copy
from sakuin.serve.refusal import refusal
from sakuin.style.yamlfile import MAX_BYTES, KeyPath, decoded, parse_yaml, scalar
from sakuin.system.files import read_bytes, replacing


class YamlFile:
    """Changes are made in memory, and `save` writes them."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._bytes = read_bytes(path, MAX_BYTES)
        parse_yaml(self._bytes, str(path))  # says where a fault is, in our words
        self._encoding, text = decoded(self._bytes)
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._typed = text.replace("\r\n", "\n")
        self._yaml = YAML()
        self._yaml.preserve_quotes, self._yaml.width = True, 1 << 16
        try:
            _, indent, offset = load_yaml_guess_indent(self._typed)
            self._yaml.indent(
                mapping=2, sequence=max(indent or 2, (offset or 0) + 2), offset=offset
            )
            self.keys = self._yaml.load(self._typed) or CommentedMap()
            self._unchanged = self.text
        except (YAMLError, ValueError) as error:
            raise refusal("cannot-rewrite", name=path.name) from error

    @property
    def text(self) -> str:
        stream = StringIO()
        self._yaml.dump(self.keys, stream)
        return stream.getvalue()

    @property
    def is_changed(self) -> bool:
        return self.text != self._unchanged

    def at(self, path: KeyPath) -> Any:
        """None if there is no such key."""
        value = self.keys
        for step in path:
            if isinstance(value, dict):
                value = value.get(step)
            else:
                is_item = isinstance(value, list) and isinstance(step, int) and step < len(value)
                value = value[step] if is_item else None
        return value

    def value(self, path: KeyPath) -> Any:
        """As plain data, without its comments and quoting."""
        return json.loads(json.dumps(self.at(path), default=str))

    def find(self, layer: KeyPath, key: str) -> KeyPath | None:
        """Where a style key is written in `layer`: dotted, nested, or partly each."""
        steps = key.split(".")
        for joined in range(len(steps), 0, -1):
            path = (*layer, ".".join(steps[:joined]), *steps[joined:])
            if isinstance(holder := self.at(path[:-1]), dict) and path[-1] in holder:
                return path
        return None

    def put(self, path: KeyPath, value: object) -> None:
        for depth in range(1, len(path)):
            if self.at(path[:depth]) is None:
                self.at(path[: depth - 1])[path[depth - 1]] = CommentedMap()
        self.at(path[:-1])[path[-1]] = _as_written(value)

    def remove(self, path: KeyPath) -> None:
        """A section that this empties goes too."""
        holder = self.at(path[:-1])
        del holder[path[-1]]
        if not holder and len(path) > 1 and isinstance(path[-2], str):
            self.remove(path[:-1])

    def save(self) -> None:
        """If the file's own spacing or a comment would not survive, a copy is kept first."""
        if not self.is_changed:
            return
        if read_bytes(self.path, MAX_BYTES) != self._bytes:
            raise refusal("file-changed", name=self.path.name)
        text = self.text
        comments = (line.partition("#")[2].strip() for line in self._typed.splitlines())
        if self._unchanged.split() != self._typed.split() or any(c not in text for c in comments):
            keep_copy(self.path)
        encoding = "utf-8" if self._encoding == "cp932" else self._encoding  # it holds any text
        with replacing(self.path) as file:
            file.write(text.replace("\n", self._newline).encode(encoding))


def _as_written(value: object) -> object:
    if isinstance(value, str) and scalar(value) != value:  # our reader would not take it as text
        return DoubleQuotedScalarString(value)
    if isinstance(value, list):
        items = CommentedSeq(map(_as_written, value))
        items.fa.set_flow_style()
        return items
    if isinstance(value, dict):
        return CommentedMap({name: _as_written(item) for name, item in value.items()})
    return value
