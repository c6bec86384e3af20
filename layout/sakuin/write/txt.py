"""The compiled index as text, before any layout."""

from __future__ import annotations

from collections.abc import Iterator

from sakuin.model.index import Entry
from sakuin.model.rich import plain
from sakuin.write.writer import Volume, Writer

_ONE_LINE = str.maketrans("\n\r\u2028\u2029", "    ")


def _line(entry: Entry) -> str:
    heading, tail = plain(entry.heading), plain(entry.tail)
    if entry.form == "group":
        return f"# {heading}"
    if entry.context:
        left, right = (side.replace("\t", " ") for side in entry.context)
        return f"{left}\t{heading}\t{right}\t{tail}"
    return "  " * entry.level + (f"{heading}\t{tail}" if tail else heading)


def _write(volume: Volume) -> Iterator[bytes]:
    for title, index in volume.parts:
        if title and len(volume.parts) > 1:
            yield f"== {title.translate(_ONE_LINE)}\n".encode()
        for start in range(0, len(index.entries), 5000):
            lines = map(_line, index.entries[start : start + 5000])
            text = "".join(
                [(t if t.isprintable() else t.translate(_ONE_LINE)) + "\n" for t in lines]
            )
            yield text.encode(errors="replace")


writer = Writer(_write, "text/plain; charset=utf-8")
