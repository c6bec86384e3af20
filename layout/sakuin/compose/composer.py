"""An index to a stream of lines, and the few other lines that a page needs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain

from sakuin.compose.breaking.line_builder import origin, report_flaws
from sakuin.compose.concordance import Concordance
from sakuin.compose.forms import Form
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.pieces import Pieces
from sakuin.compose.inline.shaper import Shaper, TextFormat
from sakuin.compose.paragraph import Setter
from sakuin.compose.reverse import end_axis
from sakuin.compose.run_in import run_in
from sakuin.model.index import Entry, Index
from sakuin.model.lines import Extras, Inset, Line, Role, Shape
from sakuin.model.rich import Rich, join, plain

_CODE = re.compile(r"[0-9](?:\.[0-9]|[0-9]{4})")  # a class number or a record id, not a page
_NO_ENTRY = Entry("")
_SMALLEST = 0.5  # points; labels are scaled down to fit their room, which may be none


class Composer:
    def __init__(self, context: Context, index: Index) -> None:
        self.context, self.index = context, index
        self._setters: dict[tuple[str, int], Setter] = {}
        self._concordances: dict[Setter, Concordance] = {}
        if context.hanmen.vertical:
            locators = [entry.locators for entry in index.entries]
            texts = [each if type(each) is str else plain(each) for each in locators]
            context.has_codes = bool(_CODE.search("\n".join(texts)))
        if index.locator_stop:
            context.locator_stop = min(
                index.locator_stop.at(context.hanmen.cell), context.hanmen.measure / 2
            )
        self._axis = None
        if index.flush_end:
            self._axis = end_axis(index.entries, Form(context, "entry", 0, None))

    def paragraphs(self) -> Iterator[list[Line]]:
        """The lines of the title, and of each entry in turn."""
        if title := self.context.style.title:
            yield self.set(Entry(title, form="title"))
        yield from self.paragraphs_of(self.index.entries)

    def paragraphs_of(self, entries: Iterable[Entry]) -> Iterator[list[Line]]:
        """The same for whole main headings, whose lines do not depend on those before them."""
        style = self.context.style
        if style.entries.run_in:
            entries = run_in(entries, style.entries.run_in_separator)
        parents: tuple[Entry, ...] = ()
        previous: list[Line] = []
        for entry in entries:
            lines = self.set(entry)
            if previous:
                if entry.level or parents:
                    parents = self._link(previous, lines, parents)
                yield previous
            previous = lines
        if previous:
            yield previous

    @staticmethod
    def _link(
        previous: list[Line], lines: list[Line], parents: tuple[Entry, ...]
    ) -> tuple[Entry, ...]:
        """Tell lines of their parents. A parent is bound to its first child, and to no other."""
        before, level = previous[-1], lines[0].entry.level
        if before.entry.level < level and before.role in ("entry", "turnover"):
            before.keep = True
            parents = (*parents, before.entry)
        elif parents and parents[-1].level >= level:
            parents = tuple(parent for parent in parents if parent.level < level)
        for line in lines:
            line.parents = parents
        return parents

    def set(self, entry: Entry) -> list[Line]:
        setter = self._setters.get((entry.form, entry.level)) or self._setter(entry)
        if entry.context:
            lines = self._concordance(setter).lines(entry, *entry.context)
        else:
            lines = setter.lines(entry)
        if entry.break_before:
            lines[0].ensure_extras().start = entry.break_before
        return lines

    def _setter(self, entry: Entry) -> Setter:
        identity = entry.form, entry.level
        if identity not in self._setters:
            form = Form(self.context, entry.form, entry.level, origin(entry))
            self._setters[identity] = Setter(form, self._axis if form.role == "entry" else None)
        return self._setters[identity]

    def _concordance(self, setter: Setter) -> Concordance:
        if setter not in self._concordances:
            locators = (entry.locators for entry in self.index.entries if entry.context)
            self._concordances[setter] = Concordance(setter.form, locators)
        return self._concordances[setter]

    def reflow(self, line: Line, inset: Inset) -> list[Line]:
        """The paragraph from `line` on, set again with `inset` taken from each line."""
        extras = line.extras or Extras()
        number, old = extras.number, extras.shape
        shape = Shape(
            (*(each for each in old.insets if each[0] < number), (number, inset)),
            tuple(each for each in old.detours if each[0] < number),
        )
        items = self._setter(line.entry).lines(line.entry, shape)
        lines = [n for n, item in enumerate(items) if item.role != "control"]
        for item in items:
            item.parents = line.parents
        return items[lines[min(number, len(lines) - 1)] :]

    def continued(self, entry: Entry) -> Line:
        """A parent repeated after a break: as it was set if that takes one line, else cut."""
        label, setter = self.context.style.entries.continued_label, self._setter(entry)
        setter = setter if self._axis is None else Setter(setter.form)
        heading = entry.short or entry.heading
        text = plain(heading).split("\t")[0][: self.context.hanmen.chars * 3]
        cut = (f"{text[:length]}…" for length in range(len(text) - 1, -1, -1))
        for shown in chain([heading] if plain(heading) == text else [], [text], cut):
            lines = setter.lines(Entry(join(shown, label), records=entry.records[:1]))
            if len(lines) == 1:
                break
        line = lines[0]
        extras = line.extras and Extras(bars=[bar for bar in line.extras.bars if bar.image])
        return replace(line, entry=entry, role="continued", keep=False, extras=extras)

    def caption(self, text: str, source: Entry, inset: Inset, span: bool) -> list[Line]:
        form = Form(self.context, "caption", 0, origin(source), span=span)
        entry = Entry(text, records=source.records, form="caption")
        lines = Setter(form).lines(entry, Shape(((0, inset),)))
        return [replace(line, role="caption") for line in lines]

    def label(self, text: Rich, role: Role, face: str, size: float, vertical: bool = False) -> Line:
        """One line at its natural length: a running head, a folio or a note."""
        pieces = self.context.shared(_label_pieces, face, size, vertical)
        atom = pieces.of(text) or pieces.from_atoms(text)
        extras = Extras(bars=list(atom.bars)) if atom.bars else None
        if atom.flaws and role != "note":
            report_flaws(
                self.context, Entry(text), [f for f in atom.flaws if f not in self.context.flaws]
            )
        if atom.notes:
            atom = replace(atom, parts=[*atom.parts, *atom.notes])
        return Line(atom.text, [(0.0, atom)], 0, atom.width, size, _NO_ENTRY, role, extras=extras)


def _label_pieces(context: Context, face: str, size: float, vertical: bool) -> Pieces:
    shaper = context.shared(Shaper, TextFormat(face, max(size, _SMALLEST), vertical))
    return context.shared(Pieces, shaper)
