"""ZIP files of XML parts, as Office writes them, read within limits."""

from __future__ import annotations

import posixpath
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.read.limits import MAX_TAGS, MAX_UNPACKED
from sakuin.read.reader import InputFile

DAMAGE = (
    BadZipFile, zlib.error, ParseError, expat.ExpatError, EOFError, LookupError, ValueError,
    OSError, RuntimeError,
)  # fmt: skip
"""What reading a damaged archive may raise."""

_CHUNK = 1 << 16
_LEGACY = re.compile(rb"""<\?xml[^>]{0,80}encoding=["']((?!utf)[\w-]+)["'][^>]{0,80}>""", re.I)


class Link(NamedTuple):
    type: str  # the last word of its URI: worksheet, styles…
    part: str


class Archive:
    """Making one refuses a file that would unpack to more than the limit."""

    def __init__(self, file: InputFile) -> None:
        self._file, self._zip = file, ZipFile(BytesIO(file.data))
        if sum(part.file_size for part in self._zip.infolist()) > MAX_UNPACKED:
            raise self.too_large()
        self._parts = {_key(part.filename): part for part in self._zip.infolist()}

    def too_large(self) -> SakuinError:
        return SakuinError(problem("xlsx-too-large", self._file.at(), limit=MAX_UNPACKED >> 20))

    def __contains__(self, part: str) -> bool:
        """An empty part is as good as none."""
        return _key(part) in self._parts and self._parts[_key(part)].file_size > 0

    def links(self, part: str) -> dict[str, Link]:
        """By id, the relationships of a part, or of the package if `part` is empty."""
        folder, name = posixpath.split(part)
        listed = posixpath.join(folder, "_rels", f"{name}.rels")
        links = {}
        for link in self.tree(listed) if listed in self else ():
            target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
            type_ = link.get("Type", "").rpartition("/")[2]
            links[link.get("Id", "")] = Link(type_, posixpath.normpath(target).lstrip("/"))
        return links

    def tree(self, part: str) -> Element:
        *_, root = self.items(part, "")
        return root

    def items(self, part: str, container: str) -> Iterator[Element]:
        """The children of the element at the path `container`, one by one; then what is left.

        The last value is the part's root element, without those children.
        """
        builder = TreeBuilder()
        top = builder.start("top", {})  # gives us the tree while it is being built
        parser, held = XMLParser(target=builder), 0
        for chunk in self._chunks(part):
            parser.feed(chunk)
            held += chunk.count(b"<")
            if container and (parent := top.find(container)) is not None and len(parent) > 1:
                yield from parent[:-1]
                del parent[:-1]
                held = 0
            if held > MAX_TAGS:
                raise self.too_large()
        parser.close()
        if container and (parent := top.find(container)) is not None:
            yield from parent
        yield top[0]

    def _chunks(self, part: str) -> Iterator[bytes]:
        with self._zip.open(self._parts[_key(part)]) as stream:
            chunk = stream.read(_CHUNK).lstrip()
            if legacy := _LEGACY.match(chunk):  # expat reads no Japanese code page
                chunk = (chunk[legacy.end() :] + stream.read()).decode(legacy[1].decode()).encode()
            _refuse_dtd(chunk[:_CHUNK])
            yield from (chunk[start : start + _CHUNK] for start in range(0, len(chunk), _CHUNK))
            yield from iter(lambda: stream.read(_CHUNK), b"")


def part_names(data: bytes) -> set[str]:
    """In lower case. A damaged archive has none."""
    with suppress(*DAMAGE):
        return set(map(_key, ZipFile(BytesIO(data)).namelist()))
    return set()


def _key(part: str) -> str:
    """Part names match whatever their case (ECMA-376 part 2), and some writers use backslashes."""
    return part.replace("\\", "/").lstrip("/").lower()


def _refuse_dtd(start: bytes) -> None:
    """Entities could unpack to any size, and Office allows none."""

    def refuse(*_: object) -> None:
        raise ValueError("it declares a DTD")

    def stop(*_: object) -> None:
        raise StopIteration

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler, parser.StartElementHandler = refuse, stop
    with suppress(StopIteration):
        parser.Parse(start, True)
