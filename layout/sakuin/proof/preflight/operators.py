"""The operators of a content stream. pypdf's parser would take minutes over a volume."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator

_REGULAR = rb"[^\s\0()<>\[\]{}/%]"
_STRING = rb"\((?:[^\\()]++|\\.)*+\)"
for _ in range(6):  # parentheses in a string may nest
    _STRING = rb"\((?:[^\\()]++|\\.|" + _STRING + rb")*+\)"
_OPERAND = (
    rb"[^A-Za-z'\"(</%]++|<<|<[^>]*+>|/" + _REGULAR + rb"*+|%[^\r\n]*+|true|false|null|" + _STRING
)
_OPERATION = re.compile(rb"((?:" + _OPERAND + rb")*+)(['\"]|" + _REGULAR + rb"++|\Z)", re.DOTALL)
_IMAGE_END = re.compile(rb"\sEI(?=\s|\Z)")
_COMMENT = re.compile(rb"%[^\r\n]*")
_NAME = re.compile(rb"/" + _REGULAR + rb"*")
_SHOWN = re.compile(rb"<([^>]*)>|" + _STRING, re.DOTALL)


def operations(content: bytes) -> Iterator[tuple[bytes, bytes]]:
    """Each operator with its operands, unparsed. Those of `ID` are an inline image's keys."""
    position = 0
    while position < len(content):
        found = _OPERATION.match(content, position)
        if found is None:
            raise ValueError("a content stream is damaged")
        position = found.end()
        yield found[2], found[1]
        if found[2] == b"ID":
            end = _IMAGE_END.search(content, position)
            position = end.end() if end else len(content)


def numbers(operands: bytes) -> list[float]:
    return [float(word) for word in _NAME.sub(b"", _COMMENT.sub(b"", operands)).split()]


def name(operands: bytes) -> str:
    """The first name among them, as pypdf spells keys; "" if there is none."""
    from pypdf.generic import NameObject

    found = _NAME.search(_COMMENT.sub(b"", operands))
    if found and not (found[0].isascii() and b"#" not in found[0]):
        return str(NameObject.read_from_stream(io.BytesIO(found[0] + b" "), None))
    return found[0].decode() if found else ""


def strings(operands: bytes) -> Iterator[bytes]:
    from pypdf.generic import read_string_from_stream

    for found in _SHOWN.finditer(operands):
        if found[1] is None:
            yield read_string_from_stream(io.BytesIO(found[0])).original_bytes
        else:
            digits = b"".join(found[1].split())
            yield bytes.fromhex((digits + b"0" * (len(digits) % 2)).decode())
