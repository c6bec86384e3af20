"""Pages as JSON. page.schema.json describes the format."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import Any

from sakuin.model.index import Entry
from sakuin.model.lines import FaceFile, Run
from sakuin.model.pages import Page, PlacedLine, Rule
from sakuin.model.records import sources_of
from sakuin.system.files import read_bytes
from sakuin.typeface.face import MAX_FONT_BYTES
from sakuin.write.geometry import glyph_transform
from sakuin.write.writer import Volume, Writer

VERSION = 1
_MOST_SOURCES = 20  # on an entry's further lines; its first line has them all


def _rounded(numbers: Iterable[float], places: int = 2) -> list[float]:
    return [round(number, places) for number in numbers]


def _run(placed: PlacedLine, at: float, run: Run) -> dict[str, Any]:
    sized = run.sized
    dx, dy, turned, _ = glyph_transform(sized, placed.vertical)
    x, y = (placed.x, placed.y + at) if placed.vertical else (placed.x + at, placed.y)
    keys: dict[str, Any] = {
        "text": run.text,
        "face": sized.font.name,
        "size": round(sized.size, 3),
        "origin": _rounded((x + dx, y + dy)),
        "mode": "upright" if sized.pose == "upright" else "turned" if turned else "horizontal",
        "glyphs": list(map(ord, run.glyphs)),
    }
    if run.gaps:
        keys["gaps"] = [[number, round(gap, 3)] for number, gap in run.gaps]
    if run.track:
        keys["track"] = round(run.track, 3)
    if (sized.wide, sized.tall) != (1, 1):
        keys["scale"] = [round(sized.wide, 4), round(sized.tall, 4)]
    return keys


def _line(placed: PlacedLine) -> dict[str, Any]:
    line = placed.line
    entry: Entry = line.entry
    further = line.role in ("turnover", "continued")
    return {
        "role": "title" if line.role == "caption" else line.role,
        "column": placed.column,
        "box": _rounded(placed.box),
        "text": line.text,
        "source": sources_of(entry.records[:_MOST_SOURCES] if further else entry.records),
        "level": entry.level,
        "vertical": placed.vertical,
        "ink": placed.ink,
        "runs": [_run(placed, at, run) for at, run in line.runs],
    }


def _rule(rule: Rule) -> dict[str, Any]:
    return {"box": _rounded(rule.box, 3), "ink": rule.ink, "outline": rule.outline}


def _page(page: Page) -> dict[str, Any]:
    return {
        "folio": page.folio,
        "width": round(page.width, 2),
        "height": round(page.height, 2),
        "margin": round(page.margin, 2),
        "side": "left" if page.left_hand else "right",
        "lines": list(map(_line, [*page.lines, *page.notes])),
        "figures": [{"box": _rounded(f.box), "label": f.label} for f in page.figures],
        "images": [{"box": _rounded(box), "file": path.name} for box, path in page.all_images()],
        "rules": list(map(_rule, page.all_rules())),
        "marks": list(map(_rule, page.marks)),
    }


def _faces(files: dict[str, FaceFile]) -> dict[str, Any]:
    """Glyph ids hold for one file only, so its digest is given with its name."""
    paths = {file.path for file in files.values()}
    digests = {path: sha256(read_bytes(path, MAX_FONT_BYTES)).hexdigest() for path in paths}
    return {
        name: {"file": path.name, "sha256": digests[path], "number": number, "axes": dict(axes)}
        for name, (path, number, axes) in files.items()
    }


def _write(volume: Volume) -> Iterator[bytes]:
    files: dict[str, FaceFile] = {}
    yield f'{{"version": {VERSION}, "pages": ['.encode()
    for number, page in enumerate(volume.pages):
        for placed in (*page.lines, *page.notes):
            for _, run in placed.line.runs:
                files[run.sized.font.name] = run.sized.font.face
        text = json.dumps(_page(page), ensure_ascii=False)
        yield f"{',' if number else ''}\n{text}".encode(errors="replace")
    yield f'\n], "faces": {json.dumps(_faces(files))}}}\n'.encode()


writer = Writer(_write, "application/json")
