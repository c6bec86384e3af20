"""The lines of one paragraph as they are being filled."""

from __future__ import annotations

from dataclasses import replace

from sakuin.compose.atoms import Bond, Strand
from sakuin.compose.breaks import Take
from sakuin.compose.forms import Form
from sakuin.compose.justify import adjust
from sakuin.compose.shop import Shop
from sakuin.compose.stick import Stick
from sakuin.model.images import named_by
from sakuin.model.index import Entry
from sakuin.model.lines import Extras, Line, Shape, Stretch
from sakuin.model.records import Record
from sakuin.model.rich import Figure, plain
from sakuin.typeface.case import Flaw


def origin(entry: Entry) -> Record | None:
    return entry.records[0] if entry.records else None


class Slate:
    """`x` is how far the open line is filled."""

    def __init__(self, entry: Entry, form: Form, shape: Shape) -> None:
        self.entry, self.form, self.shape = entry, form, shape
        self.shop = form.pen.shop
        self.items: list[Line] = []  # lines, and controls between them
        self.number = 0  # of the open line
        self._waiting: list[Line] = []  # controls that follow the open line
        self._open()

    def _open(self) -> None:
        self._stick = Stick()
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

    def put(self, take: Take, strand: Strand, start: float, slack: float) -> None:
        """Set a line's atoms from `start`, their spacing changed by `slack`."""
        stick, printed = self._stick, take.printed
        gaps = adjust(take.glue[:printed], slack)
        end = stick.set(take.atoms[:printed], gaps, start + take.pad)
        self._text += "".join([atom.text for atom in take.atoms])
        if printed:
            self._start = min(start, start + take.pad) if self._start is None else self._start
            self.x = end + take.atoms[printed - 1].overhang[1]
        for first, last, what, target in strand.marked:
            first, last = max(first - take.first, 0), min(last - take.first, printed)
            if first < last:
                span = stick.edges[first], stick.edges[last - 1] + take.atoms[last - 1].width
                self._stretches.append(Stretch(*span, what, target))
        if take.broke:
            self._flags.add("forced")
        if take.broke is Bond.SPAN:
            self.shop.report.add("nobr-broken", origin(self.entry), text=self._text[-20:])
        if take.width + sum(gaps) - sum(g.natural for g in take.glue[:printed]) > take.room + 0.01:
            self.shop.report.add("overflow", origin(self.entry), text=self._text[-20:])

    def tab(self, to: float, leader: str = "") -> None:
        """Skip to `to`, with a leader if one is given."""
        if leader:
            fill = self.shop.leader(leader, self.form.pen)
            if runs := fill.between(self.x, to):
                self._stick.runs += runs
                self._stick.flaws += fill.atom.flaws
                self._start = runs[0][0] if self._start is None else self._start
        self._stretches.append(Stretch(self.x, to, "tab"))
        self._text += "\t"
        self.x = to

    def flag(self, flag: str) -> None:
        self._flags.add(flag)

    def close(self, *, keep: bool = False) -> None:
        stick, spec = self._stick, self.form.spec
        line = Line(
            self._text, stick.runs + stick.notes, self.x if self._start is None else self._start,
            self.x, stick.size or self.form.pen.size, self.entry,
            "turnover" if self.number and spec.role == "entry" else spec.role, keep or spec.keep,
        )  # fmt: skip
        if stick.flaws:
            self._flags |= report_flaws(self.shop, self.entry, stick.flaws)
        shown = self.shop.style.proof.functions
        stretches = [each for each in self._stretches if shown or each.target]
        if self.number or self._flags or stick.bars or stretches or self.shape.insets:
            line.extras = Extras(
                bars=stick.bars, stretches=stretches, flags=self._flags, number=self.number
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
        if figure.src and not self.shop.trusted:
            self.shop.report.add("file-not-allowed", origin(self.entry), name=figure.src)
            figure = replace(figure, src="")
        elif figure.src:
            figure = replace(figure, src=str(named_by(self.entry, figure.src)))
        self.control(Extras(rows=0, figure=figure))


def report_flaws(shop: Shop, entry: Entry, flaws: list[tuple[Flaw, str]]) -> set[str]:
    """Name each character that no face has. Returns the flags for its line."""
    for flaw, text in flaws:
        if flaw != "fallback":
            shop.flaws.add((flaw, text))
            shop.report.add(
                f"missing-{'glyph' if flaw == 'missing' else flaw}", origin(entry), character=text,
                code_point=" ".join(f"U+{ord(character):04X}" for character in text),
                text=plain(entry.heading)[:30],
            )  # fmt: skip
    return {"fallback" if flaw == "fallback" else "missing" for flaw, _ in flaws}
