"""A book's XE fields (ECMA-376 17.16.5.72) as records, each with the text around it."""

from __future__ import annotations

import json
import re
from itertools import groupby
from operator import attrgetter

from sakuin.model.fields import reading_of
from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.manuscript.entry import Splitter
from sakuin.read.reader import InputFile
from sakuin.read.runs import Run, markup_of
from sakuin.read.word.document import Document, Field, Place

_LEVELS = ("term", "sub", "sub2")
_QUOTED = r'"((?:\\.|[^"\\])*+)"?|“((?:\\.|[^”\\])*+)”'
_TOKEN = re.compile(rf"\\(?P<switch>\S)|{_QUOTED}|([^\s\"\\]++)", re.DOTALL)
_WITH_ARGUMENT = "yrtf*"
_KEPT_TAGS = frozenset(("i", "sup", "sub"))  # bold is mostly that of the text around the field
_CONTEXT = 80  # characters on each side


def records_of_marks(file: InputFile, document: Document, fields: list[Field]) -> list[Record]:
    contexts = _Contexts(document)
    records = []
    for field in fields:
        at = file.at(field.place.paragraph.number)
        entry, switches = _parsed(field)
        own = _heading(entry, switches.get("y", []))
        if "term" not in own or switches.keys() - {*_WITH_ARGUMENT, "b", "i"}:
            file.report.add("xe-unreadable", at, text=_plain(field.code).strip()[:80])
        if "term" not in own:
            continue
        own["index"] = escape(_plain(switches.get("f", [])))
        if "t" in switches:
            own |= _reference(file, at.line, _plain(_unescaped(switches["t"])))
        else:
            own |= contexts.locating(file, field, _plain(switches.get("r", [])))
            own |= {"main": "1" * ("b" in switches), "italic": "1" * ("i" in switches)}
        records.append(Record({k: v for k, v in own.items() if v}, *at, markup=True))
    types = sorted({record.fields.get("index", "-") for record in records})
    if len(types) > 1 and not file.style.select.model_fields_set:
        file.report.add("xe-several-indexes", file.at(), types=", ".join(types), first=types[-1])
    return records


def _plain(runs: list[Run]) -> str:
    return "".join(run.text for run in runs)


def _parsed(field: Field) -> tuple[list[Run], dict[str, list[Run]]]:
    """The entry, and each switch with its argument. Here a run is one character."""
    code = [Run(character, run.tags & _KEPT_TAGS) for run in field.code for character in run.text]
    entry: list[Run] = []
    switches: dict[str, list[Run]] = {}
    waiting = ""
    for token in list(_TOKEN.finditer(_plain(code)))[1:]:
        if switch := (token["switch"] or "").lower():
            switches[switch], waiting = [], switch if switch in _WITH_ARGUMENT else ""
            continue
        argument = code[slice(*token.span(token.lastindex or 0))]
        if waiting or entry:
            switches[waiting or "stray"], waiting = argument, ""
        else:
            entry = argument
    return entry, switches


def _split(characters: list[Run], mark: str) -> list[list[Run]]:
    """At each `mark` that has no backslash."""
    parts: list[list[Run]] = [[]]
    for found in re.finditer(r"\\?.", _plain(characters), re.DOTALL):
        if found[0] == mark:
            parts.append([])
        else:
            parts[-1] += characters[found.start() : found.end()]
    return parts


def _unescaped(characters: list[Run]) -> list[Run]:
    kept = re.finditer(r'(?:\\(?=[\\":;“”]))?(.)', _plain(characters), re.DOTALL)
    return [characters[found.start(1)] for found in kept]


def _markup(characters: list[Run]) -> str:
    alike = groupby(_unescaped(characters), attrgetter("tags"))
    return markup_of([Run(_plain(list(runs)), tags) for tags, runs in alike]).strip()


def _heading(entry: list[Run], readings: list[Run]) -> dict[str, str]:
    """`親:子`, with its readings divided in the same way, or given as `heading;key`."""
    given = [_markup(reading) for reading in _split(readings, ":")]
    levels = []
    for number, level in enumerate(_split(entry, ":")):
        text, *key = map(_markup, _split(level, ";"))
        if text:
            levels.append((text, ";".join(key) or (given[number] if number < len(given) else "")))
    fields: dict[str, str] = {}
    last = len(_LEVELS) - 1  # deeper levels run on in the last, as those of an .idx do
    for name, joined in zip(
        _LEVELS, [*([each] for each in levels[:last]), levels[last:]], strict=False
    ):
        if joined:
            texts, keys = zip(*joined, strict=True)
            fields |= {
                name: ", ".join(texts),
                reading_of(name): " ".join(keys) if all(keys) else "",
            }
    return fields


def _reference(file: InputFile, line: int, wording: str) -> dict[str, str]:
    """`\\t` holds the words that print: `See also 組版`, `→組版`, `組版を見よ`."""
    text = f"見出し\t{wording.strip()}"
    parts = Splitter([text], file.style.references).split(text, is_parent=False)
    if not parts.references or text[parts.start : parts.stop]:
        file.report.add("xe-reference", file.at(line), text=wording[:60])
        return {"see": escape(wording.strip())}
    return {field: escape(text[start:stop].strip()) for field, start, stop in parts.references}


class _Contexts:
    """The text of each story, with a line feed after each paragraph."""

    def __init__(self, document: Document) -> None:
        self._bookmarks = document.bookmarks
        self._texts: dict[str, str] = {}
        self._starts: dict[int, int] = {}
        for story, paragraphs in groupby(document.paragraphs, attrgetter("story")):
            lines, start = [], 0
            for paragraph in paragraphs:
                self._starts[paragraph.number] = start
                lines.append(paragraph.text.replace("\n", " ") + "\n")
                start += len(lines[-1])
            self._texts[story] = "".join(lines)

    def around(self, place: Place) -> list[str]:
        text, at = (
            self._texts[place.paragraph.story],
            self._starts[place.paragraph.number] + place.offset,
        )
        return [text[max(at - _CONTEXT, 0) : at], text[at : at + _CONTEXT]]

    def locating(self, file: InputFile, field: Field, bookmark: str) -> dict[str, str]:
        """The field `marked_at`: the text before and after the place, or each end of a range."""
        places = self._bookmarks.get(bookmark.lower(), [])[:2]
        if bookmark and len(places) < 2:
            file.report.add(
                "xe-bookmark", file.at(field.place.paragraph.number), name=bookmark[:60]
            )
        ends = places if len(places) == 2 else [field.place]
        return {"marked_at": escape(json.dumps(list(map(self.around, ends)), ensure_ascii=False))}
