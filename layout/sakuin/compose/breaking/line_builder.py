"""The lines of one paragraph as they are being filled."""

from __future__ import annotations

from dataclasses import replace

from sakuin.compose.breaking.breaker import LineSpan
from sakuin.compose.forms import Form
from sakuin.compose.inline.atoms import AtomList, Bond
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.justify import adjust
from sakuin.compose.inline.leaders import Leader
from sakuin.compose.inline.runs import RunBuilder
from sakuin.model.index import Entry
from sakuin.model.lines import Extras, Line, Shape, Stretch
from sakuin.model.records import Record
from sakuin.model.rich import Figure, plain
from sakuin.system.images import named_by
from sakuin.typeface.typefaces import Flaw


def origin(entry: Entry) -> Record | None:
    return entry.records[0] if entry.records else None


class LineBuilder:
    """`x` is how far the open line is filled."""

    def __init__(self, entry: Entry, form: Form, shape: Shape) -> None:
        self.entry, self.form, self.shape = entry, form, shape
        self.context = form.shaper.context
        self.items: list[Line] = []  # lines, and controls between them
        self.number = 0  # of the open line
        self._waiting: list[Line] = []  # controls that follow the open line
        self._open()

    def _open(self) -> None:
        self._glyphs = RunBuilder()
        self._text = ""
        self._start: float | None = None
        self._stretches: list[Stretch] = []
        self._flags: set[str] = set()
        self.x = self.left(self.form.turnover if self.number else self.form.indent)

    @property
    def is_empty(self) -> bool:
        return not self._text and self._start is None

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

    def put(self, taken: LineSpan, atom_list: AtomList, start: float, slack: float) -> None:
        """Set a line's atoms from `start`, their spacing changed by `slack`."""
        glyphs, printed = self._glyphs, taken.printed
        gaps = adjust(taken.glue[:printed], slack)
        end = glyphs.set(taken.atoms[:printed], gaps, start + taken.pad)
        self._text += "".join([atom.text for atom in taken.atoms])
        if printed:
            self._start = min(start, start + taken.pad) if self._start is None else self._start
            self.x = end + taken.atoms[printed - 1].overhang[1]
        for first, last, what, target in atom_list.marked:
            first, last = max(first - taken.first, 0), min(last - taken.first, printed)
            if first < last:
                span = (
                    glyphs.edges[first],
                    glyphs.edges[last - 1] + taken.atoms[last - 1].width,
                )
                self._stretches.append(Stretch(*span, what, target))
        if taken.broke:
            self._flags.add("forced")
        if taken.broke is Bond.SPAN:
            self.context.report.add("nobr-broken", origin(self.entry), text=self._text[-20:])
        if (
            taken.width + sum(gaps) - sum(g.natural for g in taken.glue[:printed])
            > taken.room + 0.01
        ):
            self.context.report.add("overflow", origin(self.entry), text=self._text[-20:])

    def tab(self, to: float, leader: str = "") -> None:
        """Skip to `to`, with a leader if one is given."""
        if leader:
            fill = self.context.shared(Leader, leader, self.form.shaper)
            if runs := fill.between(self.x, to):
                self._glyphs.runs += runs
                self._glyphs.flaws += fill.atom.flaws
                self._start = runs[0][0] if self._start is None else self._start
        self._stretches.append(Stretch(self.x, to, "tab"))
        self._text += "\t"
        self.x = to

    def flag(self, flag: str) -> None:
        self._flags.add(flag)

    def close(self, *, keep: bool = False) -> None:
        glyphs, spec = self._glyphs, self.form.spec
        line = Line(
            self._text, glyphs.runs + glyphs.notes, self.x if self._start is None else self._start,
            self.x, glyphs.size or self.form.shaper.size, self.entry,
            "turnover" if self.number and spec.role == "entry" else spec.role, keep or spec.keep,
        )  # fmt: skip
        if glyphs.flaws:
            self._flags |= report_flaws(self.context, self.entry, glyphs.flaws)
        shown = self.context.style.proof.functions
        stretches = [each for each in self._stretches if shown or each.target]
        if self.number or self._flags or glyphs.bars or stretches or self.shape.insets:
            line.extras = Extras(
                bars=glyphs.bars, stretches=stretches, flags=self._flags, number=self.number
            )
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


def report_flaws(context: Context, entry: Entry, flaws: list[tuple[Flaw, str]]) -> set[str]:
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
