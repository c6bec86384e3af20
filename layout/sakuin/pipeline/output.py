"""From a writer's bytes to files or a stream, with nothing left half-written."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.system import registry
from sakuin.system.files import replacing
from sakuin.write import Volume, Writer

_IN_MEMORY = 64 << 20


def format_of(path: Path | None, given: str | None = None) -> str:
    return given or (path.suffix[1:].lower() if path else "") or "pdf"


def suffix_of(format: str) -> str:
    return registry.load("writers", format, Writer).suffix or format


def write(
    volume: Volume,
    target: str | os.PathLike[str] | BinaryIO,
    format: str | None,
    inputs: Sequence[Path],
) -> None:
    path = Path(target) if isinstance(target, str | os.PathLike) else None
    format = format_of(path, format)
    writer = registry.load("writers", format, Writer)
    if writer.per_page:  # an error may come with the last page, and no file may precede it
        volume = replace(volume, pages=list(volume.pages))
    pieces = _guarded(writer, volume, format)
    if not isinstance(target, str | os.PathLike):
        _to_stream(_one_page(pieces, format) if writer.per_page else pieces, target)
    elif path and writer.per_page:
        for number, page in enumerate(pieces, 1):
            sheet = path if number == 1 else path.with_stem(f"{path.stem}-{number:04}")
            to_file([page], sheet, inputs)
    elif path:
        to_file(pieces, path, inputs)


def to_file(pieces: Iterable[bytes], path: Path, inputs: Sequence[Path] = ()) -> None:
    if path.is_file() and any(each.is_file() and path.samefile(each) for each in inputs):
        raise SakuinError(problem("output-is-input", Source(str(path))))
    rest = iter(pieces)
    first = next(rest, b"")  # a PDF is one piece, so its draft exists only while it is written
    with replacing(path) as file:
        file.write(first)
        file.writelines(rest)


def _guarded(writer: Writer, volume: Volume, format: str) -> Iterator[bytes]:
    with registry.blaming("writers", format):
        yield from writer.write(volume)


def _to_stream(pieces: Iterable[bytes], stream: BinaryIO) -> None:
    """An error may come with the last page, and a stream cannot be taken back."""
    from shutil import copyfileobj
    from tempfile import SpooledTemporaryFile

    with SpooledTemporaryFile(_IN_MEMORY) as spool:
        for piece in pieces:
            spool.write(piece)
        spool.seek(0)
        copyfileobj(spool, stream)


def _one_page(pages: Iterator[bytes], format: str) -> list[bytes]:
    first = list(islice(pages, 2))
    if len(first) > 1:
        raise SakuinError(problem("one-page-only", format=format))
    return first
