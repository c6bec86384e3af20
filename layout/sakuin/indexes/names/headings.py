"""The heading of each name in an author index."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.indexes.columns import rich
from sakuin.indexes.names.name import Name, usual_spellings
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.templates import Template
from sakuin.model.diagnostics import Report
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.model.scripts import find_kana, find_kanji
from sakuin.read.names.personal import OrderUnclear, has_doubtful_middle, inverted, parts_of
from sakuin.read.names.statements import UNCLEAR
from sakuin.style.keys.authors import Author

_COMMA = regex(r"\s*[,，、]\s*")


class NameHeadings:
    def __init__(
        self, names: Sequence[Name], outline: Outline, keys: Author, report: Report
    ) -> None:
        """`names` are all that will be posted, since one spelling speaks for its fellows."""
        self._outline, self._keys, self._report = outline, keys, report
        fields = {"name", "affiliation", *outline.columns}
        self._template = Template(keys.heading, "author.heading", fields, report)
        # Marx Karl is respelt first, by a Marx, Karl; and K.Marx only once it is inverted.
        usual = usual_spellings(name.text for name in names)
        texts = {name: usual.get(name.text, name.text) for name in dict.fromkeys(names)}
        texts = {name: inverted(t) if self._may_invert(name) else t for name, t in texts.items()}
        usual = usual_spellings(texts[name] for name in names)
        self._texts = {name: usual.get(text, text) for name, text in texts.items()}
        self._nodes: dict[tuple[Name, bool], Node] = {}
        self._affiliations: dict[tuple[str, str], str] = {}

    def node(self, name: Name, record: Record) -> Node:
        if (known := self._nodes.get((name, record.markup))) and self._keys.heading == "{name}":
            return known
        text = self._texts[name]
        if not known:
            self._report_doubts(name, text, record)
        heading = rich(text, record, self._report)
        wording = self._template.fill(record, {"name": text, "affiliation": name.affiliation})
        reading = self._reading(name, plain(heading), record)
        node = self._outline.node(
            heading, reading, record, None, name.id, wording if wording != heading else ""
        )
        self._nodes[name, record.markup] = node
        return node

    def _may_invert(self, name: Name) -> bool:
        """A reading in kana follows the name as it was typed."""
        return self._keys.invert and not (name.is_literal or find_kana(name.reading))

    def _reading(self, name: Name, text: str, record: Record) -> str:
        """The space after a surname files before everything: Smith, Z. before Smith Jones, A."""
        reading = plain(rich(name.reading, record, self._report))
        if not reading and not find_kanji(text):
            reading = self._outline.filing.reader.look_up(text)
        if find_kana(reading):
            return _COMMA.sub(" ", reading)
        surname, comma, given = reading.partition(",")
        if not comma and reading == text and not name.is_literal:
            surname, given = _surname_first(text)
        return f"{''.join(surname.split())} {given.strip()}" if given else _COMMA.sub(" ", reading)

    def _report_doubts(self, name: Name, text: str, record: Record) -> None:
        if name.marked == UNCLEAR:
            self._report.add("names-unclear", record, text=text[:80])
        elif "," not in text and self._may_invert(name):
            try:
                parts_of(text)
            except OrderUnclear:
                self._report.add("surname-unclear", record, text=text)
        elif name.text != text == inverted(name.text) and has_doubtful_middle(name.text):
            self._report.add("surname-assumed", record, text=name.text, heading=text)
        if name.affiliation and "{affiliation}" not in self._keys.heading:
            other = self._affiliations.setdefault((text, name.id), name.affiliation)
            if other != name.affiliation and not name.id:
                details = {"text": text, "here": name.affiliation, "other": other}
                self._report.add("affiliations-differ", record, column=0, **details)


def _surname_first(text: str) -> tuple[str, str]:
    """The surname and the rest of a name such as `van Dyk HK`; else the name and nothing."""
    try:
        parts = parts_of(text)
    except OrderUnclear:
        return text, ""
    if not parts or parts.is_reordered:
        return text, ""
    return parts.surname, text.removeprefix(parts.surname)
