"""The lines of one paragraph as they are being filled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sakuin.compose.breaking.breaker import LineSpan
from sakuin.compose.breaking.turnovers import NO_RESERVE
from sakuin.compose.forms import Form
from sakuin.compose.inline.atoms import Atom, AtomList, Bond, Marked
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.justify import adjust
from sakuin.compose.inline.leaders import Leader
from sakuin.compose.inline.runs import weld
from sakuin.model.index import Entry
from sakuin.model.lines import Extras, Line, Shape, Stretch
from sakuin.model.records import Located
from sakuin.model.rich import Figure, plain
from sakuin.model.table import Excerpt
from sakuin.system.images import named_by
from sakuin.typeface.typefaces import Flaw

PlacedAtom = tuple[float, Atom]


def origin(entry: Entry) -> Located | None:
    """Where a message about it is given. An excerpt can say, without making its records."""
    records = entry.records
    return records if type(records) is Excerpt else records[0] if records else None


def line_of(
    entry: Entry, form: Form, placed: Sequence[PlacedAtom], start: float, end: float
) -> Line:
    """The line that has these pieces in these places. Every line of a paragraph is made here."""
    text, size, has_extras = "", 0.0, False
    for _, atom in placed:
        text += atom.text
        if atom.size > size:
            size = atom.size
        if atom.notes or atom.bars or atom.flaws or atom.stretches:
            has_extras = True
    line = Line(text, placed, start, end, size or form.shaper.size, entry, form.role, form.keep)
    if has_extras:
        _add_extras(line, form.shaper.context, placed)
    return line


def _add_extras(line: Line, context: Context, placed: Sequence[PlacedAtom]) -> None:
    shown = context.style.proof.functions
    for x, atom in placed:
        if atom.notes:
            line.pieces = [*line.pieces, (x, Atom("", 0.0, 0.0, parts=atom.notes))]
        for bar in atom.bars:
            line.ensure_extras().bars.append(bar._replace(start=x + bar.start, end=x + bar.end))
        for each in atom.stretches:
            if shown or each.target:
                moved = Stretch(x + each.start, x + each.end, each.what, each.target)
                line.ensure_extras().stretches.append(moved)
        if atom.flaws:
            line.ensure_extras().flags |= report_flaws(context, line.entry, atom.flaws)


def span_atom(span: LineSpan, atom_list: AtomList, slack: float) -> Atom:
    """A line's atoms as one, their spacing changed by `slack`. Spaces at its end are not drawn."""
    printed = span.printed
    marked = [
        Marked(max(start - span.first, 0), min(stop - span.first, printed), what, target)
        for start, stop, what, target in atom_list.marked
    ]
    whole = weld(span.atoms[:printed], adjust(span.glue[:printed], slack), marked)
    if printed < len(span.atoms):
        whole.text, whole.sized = "".join([atom.text for atom in span.atoms]), None
    return whole


class LineBuilder:
    """`x` is how far the open line is filled."""

    def __init__(self, entry: Entry, form: Form, shape: Shape, *, is_entry: bool) -> None:
        """`is_entry` says that it turns over between parts and phrases, and not as prose."""
        self.entry, self.form, self.shape, self.is_entry = entry, form, shape, is_entry
        self.context = form.shaper.context
        self.items: list[Line] = []  # lines, and controls between them
        self.number = 0  # of the open line
        self.reserve = NO_RESERVE  # for what follows the field that is being set
        self.detours: list[tuple[int, int]] = []  # as a Shape has them
        self._waiting: list[Line] = []  # controls that follow the open line
        self._open()

    def _open(self) -> None:
        self._placed: list[PlacedAtom] = []
        self._undrawn = ""
        self._start: float | None = None
        self._flags: set[str] = set()
        self.x = self.left(self.form.turnover if self.number else self.form.indent)

    @property
    def is_empty(self) -> bool:
        return not self._placed

    def settled(self) -> list[int]:
        """The detours of the coming lines that are on the page already, and must stay."""
        return [end for _, end in self.shape.detours[len(self.detours) :]]

    def left(self, indent: float, ahead: int = 0) -> float:
        """Where `indent` falls on the open line or a later one, past any figure."""
        if not self.shape.insets:
            return indent
        taken = self.shape.inset(self.number + ahead)[0]
        return max(min(indent + taken, self.right(ahead) - 3 * self.form.cell), taken)

    def right(self, ahead: int = 0) -> float:
        if not self.shape.insets:
            return self.form.end
        return min(self.form.end, self.form.measure - self.shape.inset(self.number + ahead)[1])

    def add(self, atom: Atom, at: float, undrawn: str = "") -> None:
        """Set a piece as it is. `undrawn` follows it in the line's text alone."""
        self._placed.append((at, atom))
        self._undrawn = undrawn
        self.x = at + atom.width
        if self._start is None:
            self._start = at

    def put(self, span: LineSpan, atom_list: AtomList, start: float, slack: float) -> None:
        """Set a line's atoms from `start`, their spacing changed by `slack`."""
        atom = span_atom(span, atom_list, slack)
        self.detours.append((self.number, span.detour))
        self._placed.append((start + span.pad, atom))
        if span.printed:
            self._start = min(start, start + span.pad) if self._start is None else self._start
            self.x = start + span.pad + atom.width + span.atoms[span.printed - 1].overhang[1]
        self.report_forced(span, atom.text)

    def report_forced(self, span: LineSpan, text: str) -> None:
        if span.broke:
            self._flags.add("forced")
        if span.broke is Bond.SPAN:
            self.context.report.add("nobr-broken", origin(self.entry), text=text[-20:])
        if span.width > span.room + 0.01 and span.width - span.shrink > span.room + 0.01:
            self.context.report.add("overflow", origin(self.entry), text=text[-20:])

    def tab(self, to: float, leader: str = "") -> None:
        """Skip to `to`, with a leader if one is given."""
        tab = self.context.shared(Leader, leader, self.form.shaper).between(self.x, to)
        self._placed.append((0.0, tab))
        if self._start is None and tab.parts:
            self._start = max(tab.parts[0][0], self.x)
        self.x = to

    def flag(self, flag: str) -> None:
        self._flags.add(flag)

    def close(self, *, keep: bool = False) -> None:
        start = self.x if self._start is None else self._start
        line = line_of(self.entry, self.form, self._placed, start, self.x)
        line.text += self._undrawn
        line.keep |= keep
        if self.number and line.role == "entry":
            line.role = "turnover"
        if self.number or self._flags or self.shape.insets:
            extras = line.ensure_extras()
            extras.number = self.number
            extras.flags |= self._flags
        self.items += [line, *self._waiting]
        self._waiting.clear()
        self.number += 1
        self._open()

    def control(self, extras: Extras) -> None:
        """Put a figure or a break after the open line, or before it if that is still empty."""
        line = Line("", [], 0, 0, 0, self.entry, "control", extras=extras)
        (self.items if self.is_empty else self._waiting).append(line)

    def figure(self, figure: Figure) -> None:
        if figure.src and not self.context.trusted:
            self.context.report.add("file-not-allowed", origin(self.entry), name=figure.src)
            figure = replace(figure, src="")
        elif figure.src:
            figure = replace(figure, src=str(named_by(self.entry, figure.src)))
        self.control(Extras(rows=0, figure=figure))


def report_flaws(context: Context, entry: Entry, flaws: Sequence[tuple[Flaw, str]]) -> set[str]:
    """Name each character that no face has. Returns the flags for its line."""
    for flaw, text in flaws:
        if flaw != "fallback":
            context.flaws.add((flaw, text))
            context.report.add(
                f"missing-{'glyph' if flaw == 'missing' else flaw}", origin(entry), character=text,
                code_point=" ".join(f"U+{ord(character):04X}" for character in text),
                text=plain(entry.heading)[:30],
            )  # fmt: skip
    return {"fallback" if flaw == "fallback" else "missing" for flaw, _ in flaws}
