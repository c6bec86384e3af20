"""From the entries of .idx files to a tree of headings, each with its reading and marks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from sakuin.collate import Heading
from sakuin.collate.dictionary import Dictionary
from sakuin.collate.readings import Reader
from sakuin.mendex.ist import Ist
from sakuin.model.diagnostics import Report
from sakuin.model.records import Source
from sakuin.model.scripts import KANA, KANJI, LATIN, find_kanji
from sakuin.read.latex.folios import Folios
from sakuin.read.latex.idx_headings import given_keys
from sakuin.read.latex.idx_syntax import Fault, IndexEntry, Level, parse_idx
from sakuin.read.latex.marks import Mark

_FAULTS = {
    "no-keyword": "idx-line-skipped", "empty": "idx-line-skipped",
    "unfinished": "mendex-unfinished", "no-page": "mendex-unfinished",
}  # fmt: skip
_NEVER_LOOKED_UP = re.compile(f"[!-~{LATIN}{KANA}][^{KANJI}]*$")
_BLANKS = re.compile("[ \t]+")


@dataclass(slots=True)
class Node(Heading):
    marks: list[Mark] = field(default_factory=list)
    children: Branch = field(default_factory=dict)


Branch = dict[tuple[str, str], Node]
"""Siblings, by text and reading."""


def dictionary_pairs(text: str) -> Iterator[tuple[str, str]]:
    """The format has no comments and no errors: any line of two fields is a word.

    mendex never looks up ASCII or kana, so a stray `C しー` must not respell every CPU.
    """
    lines = (_BLANKS.split(line.strip(" \t")) for line in text.split("\n"))
    return ((f[0], f[1]) for f in lines if len(f) > 1 and not _NEVER_LOOKED_UP.match(f[0]))


class Headings:
    def __init__(self, ist: Ist, report: Report, *, squeeze: bool) -> None:
        self._syntax, self._report, self._squeeze = ist.syntax, report, squeeze
        self._precedence = ist["page_precedence"]
        self._folios = Folios(self._precedence, ist["page_compositor"])
        self._marks: dict[tuple[Level, ...], list[Mark]] = {}
        self._files: list[str] = []
        self.accepted = self.rejected = 0

    def scan(self, text: str, name: str) -> None:
        self._files.append(name)
        for entry in parse_idx(text.split("\n"), self._syntax):
            is_taken = self._take(entry, name)
            self.accepted += is_taken
            self.rejected += not is_taken

    def _take(self, entry: IndexEntry | Fault, name: str) -> bool:
        if isinstance(entry, Fault):
            if not entry.text.startswith("%"):
                code = _FAULTS.get(entry.problem, "idx-malformed")
                self._report.add(code, Source(name, entry.line), text=entry.text[:60])
            return False
        folio = self._folios.read(entry.page)
        if folio is None:
            details = {"page": entry.page[:40], "precedence": self._precedence}
            self._report.add("mendex-page-type", Source(name, entry.line), column=0, **details)
            return False
        mark = Mark(folio, entry.encap, entry.range, name, entry.line)
        self._marks.setdefault(entry.levels, []).append(mark)
        return True

    def tree(self, words: Mapping[str, str]) -> Branch:
        """Call it once, when all the files are scanned."""
        paths = [(self._tidied(levels), marks) for levels, marks in self._marks.items()]
        readings = _Readings(words, (lv for levels, _ in paths for lv in levels), self._report)
        roots: Branch = {}
        first_readings: dict[tuple[int, str], str] = {}
        for levels, marks in paths:
            branch = roots
            for level in levels:
                text, reading = level.text, readings.of(level, marks[0])
                if (text, reading) not in branch:
                    branch[text, reading] = Node(text, reading)
                    if (other := first_readings.setdefault((id(branch), text), reading)) != reading:
                        self._report.add(
                            "mendex-keys-differ", marks[0], heading=text, key=reading, other=other
                        )
                node = branch[text, reading]
                branch = node.children
            node.marks += marks
            if len(node.marks) > len(marks):  # typed both with its key and without
                node.marks.sort(key=lambda mark: (self._files.index(mark.file), mark.line))
        return roots

    def _tidied(self, levels: tuple[Level, ...]) -> tuple[Level, ...]:
        if not self._squeeze:
            return levels
        return tuple(Level(*(_BLANKS.sub(" ", p).strip(" ") or p for p in lv)) for lv in levels)


class _Readings:
    """From the dictionary; else from another entry with the same text; else by a guess."""

    def __init__(self, words: Mapping[str, str], levels: Iterable[Level], report: Report) -> None:
        self._reader, self._report = Reader(Dictionary(words)), report
        self._symbols = {word[0] for word in words if not find_kanji(word)}
        self._given = given_keys(levels)
        self._guessed: dict[str, str] = {}

    def of(self, level: Level, at: Mark) -> str:
        key = level.key or level.text
        has_symbol = not self._symbols.isdisjoint(key)
        look_up = self._reader.dictionary.spell_out if has_symbol else self._reader.look_up
        if reading := look_up(key):
            return reading
        if key == level.text:
            key = self._given.get(key, key)
        return self._reader.look_up(key) or self._guess(key, at)

    def _guess(self, key: str, at: Mark) -> str:
        if key not in self._guessed:
            self._guessed[key] = reading = self._reader.guess(key)
            self._report.add("mendex-guessed", at, key=key, reading=reading)
        return self._guessed[key]
