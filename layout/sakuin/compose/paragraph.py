"""One entry or paragraph to its lines."""

from __future__ import annotations

from sakuin.compose.breaking.flow import pour
from sakuin.compose.breaking.line_builder import LineBuilder, line_of, origin
from sakuin.compose.breaking.turnovers import NO_RESERVE, Reserve
from sakuin.compose.forms import Form
from sakuin.compose.inline.atoms import EPSILON, Atom
from sakuin.compose.inline.fields import Field, fields_of
from sakuin.compose.inline.pieces import Pieces
from sakuin.compose.inline.rules import SPACE
from sakuin.compose.reverse import parted
from sakuin.compose.tabs import set_field
from sakuin.compose.tails import Tails
from sakuin.model.index import Entry
from sakuin.model.lines import PLAIN_SHAPE, Extras, Line, Shape
from sakuin.model.rich import Break, Tab

_KEPT_WHOLE = 3  # an entry of up to this many lines is not divided between columns
_BLANK = (SPACE, "ideographic_space")


class Setter:
    """Sets entries in one form. Their lines depend on nothing but the entry and the context.

    A heading is measured as one piece, and its characters are looked at only if that does not fit.
    """

    def __init__(self, form: Form, axis: float | None = None) -> None:
        """With an `axis`, headings end there, as in a reverse index."""
        self.form, self._axis = form, axis
        self._pieces = form.shaper.context.shared(Pieces, form.shaper)
        self._tails = Tails(form)
        self._is_ranged_left = form.spec.align == "start" and axis is None
        self._breaks = form.spec.breaks

    def lines(self, entry: Entry, shape: Shape = PLAIN_SHAPE) -> list[Line]:
        form = self.form
        heading = self._pieces.of(entry.heading) if self._is_ranged_left else None
        if not heading or heading.tail in _BLANK or not heading.text:
            return self._broken(entry, None, shape)
        start = form.indent + (heading.head == "opening" and form.bracket * heading.size)
        placed = [(start, heading)]
        end = self._tails.follow(entry, placed, start + heading.width)
        if end > form.end + EPSILON or shape is not PLAIN_SHAPE:
            return self._broken(entry, heading, shape)
        lines = [line_of(entry, form, placed, start, end)]
        if not form.is_plain or lines[0].size > form.shaper.size:
            form.lay_out(lines)
        return lines

    def _broken(self, entry: Entry, heading: Atom | None, shape: Shape) -> list[Line]:
        """Line by line. A `heading` that leaves room for a locator still goes in as one piece."""
        form, has_tail = self.form, bool(entry.locators or entry.references)
        is_entry = self._breaks == "entry" or (self._breaks == "auto" and has_tail)
        builder = LineBuilder(entry, form, shape, is_entry=is_entry)
        items = self._tails.items(entry)
        reserve = self._tails.reserve(entry, items)
        self._set_heading(builder, heading, reserve)
        heading_lines = builder.number
        if items:
            self._tails.set(builder, items, reserve)
        if not builder.is_empty or not builder.items:
            builder.close()
        lines = [line for line in builder.items if line.role != "control"]
        if lines:
            form.lay_out(lines)
        if shape.insets or (len(lines) > 1 and builder.detours):
            shape = Shape(shape.insets, tuple(builder.detours))
            for line in lines:
                line.ensure_extras().shape = shape
        if len(lines) > 1 and (items or form.turnover > form.indent):
            _keep_together(lines, heading_lines)
        return builder.items

    def _set_heading(self, builder: LineBuilder, heading: Atom | None, reserve: Reserve) -> None:
        if heading:
            start = builder.x + (heading.head == "opening" and self.form.bracket * heading.size)
            needed = reserve.first if reserve.is_led else 0
            if start + heading.width + needed <= builder.right() + EPSILON:
                builder.add(heading, start)
                return
        fields = fields_of(builder.entry.heading, self.form.shaper, origin(builder.entry))
        for field, following in zip(fields, [*fields[1:], None], strict=True):
            # A word that ends at the axis is not moved off it for the sake of its locators.
            builder.reserve = NO_RESERVE if following or self._axis is not None else reserve
            self._set_field(builder, field, following)

    def _set_field(self, builder: LineBuilder, field: Field, following: Field | None) -> None:
        opener, form = field.opener, self.form
        if isinstance(opener, Tab):
            set_field(builder, opener, field, following)
            return
        if isinstance(opener, Break):
            if opener.kind == "line" or not builder.is_empty:
                builder.close()
            if opener.kind != "line":
                builder.control(Extras(rows=0, start=opener.kind))
        tabbed = following is not None and isinstance(following.opener, Tab)
        if self._axis is not None and not tabbed:
            spare = self._axis - builder.x - parted(field.atom_list, builder.context)[0]
            builder.x += max(spare, 0)
        align = "start" if tabbed else form.spec.align
        pour(builder, field.atom_list, form.turnover, align=align, figures=field.figures)


def _keep_together(lines: list[Line], heading_lines: int) -> None:
    """A heading stays with its first locator, and no line of an entry is alone in a column."""
    through = heading_lines if lines[0].entry.locators and heading_lines < 8 else 1
    for number, line in enumerate(lines[:-1]):
        at_edge = number < max(through, 1) or number == len(lines) - 2
        line.keep = line.keep or at_edge or len(lines) <= _KEPT_WHOLE
