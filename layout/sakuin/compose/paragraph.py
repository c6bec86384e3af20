"""One entry to its lines: the general path, which every shortcut must equal."""

from __future__ import annotations

from sakuin.compose.atoms import EPSILON, Bond, Strand
from sakuin.compose.flow import pour
from sakuin.compose.forms import Form
from sakuin.compose.inline import Field, fields_of, strand_of
from sakuin.compose.reverse import parted
from sakuin.compose.slate import Slate, origin
from sakuin.compose.tabs import set_field
from sakuin.model.index import Entry
from sakuin.model.lengths import Length
from sakuin.model.lines import PLAIN_SHAPE, Extras, Line, Shape
from sakuin.model.rich import Break, Tab

_LIST_MARKS = ",、，;；"
_KEPT_WHOLE = 3  # an entry of up to this many lines is not divided between columns
LEAST_LEADER = 2  # em, before locators that go on to further lines


def set_paragraph(
    entry: Entry, form: Form, shape: Shape = PLAIN_SHAPE, axis: float | None = None
) -> list[Line]:
    """With an `axis`, the heading ends there, as in a reverse index."""
    slate = Slate(entry, form, shape)
    fields = fields_of(entry.heading, form.pen, origin(entry))
    for field, following in zip(fields, [*fields[1:], None], strict=True):
        _set(slate, field, following, axis)
    heading_lines = slate.number
    if entry.locators or entry.references:
        _set_tail(slate)
    if not slate.is_empty or not slate.items:
        slate.close()
    lines = [line for line in slate.items if line.role != "control"]
    if lines:
        form.dress(lines)
    if len(lines) > 1 or slate.shape.insets:
        for line in lines:
            line.more().shape = slate.shape
        if entry.locators or entry.references or form.turnover > form.indent:
            keep_together(lines, heading_lines)
    return slate.items


def _set(slate: Slate, field: Field, following: Field | None, axis: float | None) -> None:
    opener, form = field.opener, slate.form
    if isinstance(opener, Tab):
        set_field(slate, opener, field, following)
        return
    if isinstance(opener, Break):
        if opener.kind == "line" or not slate.is_empty:
            slate.close()
        if opener.kind != "line":
            slate.control(Extras(rows=0, start=opener.kind))
    tabbed = following is not None and isinstance(following.opener, Tab)
    if axis is not None and not tabbed:
        spare = axis - slate.x - parted(field.strand, slate.shop)[0]
        slate.x += max(spare, 0)
    align = "start" if tabbed else form.spec.align
    pour(slate, field.strand, form.turnover, align=align, figures=field.figures)


def _set_tail(slate: Slate) -> None:
    """Locators flush at the line end after a leader, or straight after the heading."""
    entry, form, entries = slate.entry, slate.form, slate.shop.style.entries
    strand = strand_of(entry.tail, form.pen.for_locators(), origin(entry))
    strand.rigid = True
    first, whole = _bind_items(strand, slate)
    gap = entries.gap.at(form.cell)
    flush = entries.locators == "flush" and bool(entry.locators)
    if flush and (stop := slate.shop.locator_stop):
        if slate.x + gap / 2 > slate.right() - stop + EPSILON:
            slate.close(keep=True)
        tab = Tab(Length(points=-stop), "start", entries.leader)
        set_field(slate, tab, Field(tab, strand), None)
        return
    room = slate.right() - slate.x - gap
    if flush and whole > room + EPSILON:
        gap = max(gap, LEAST_LEADER * form.cell)
        room = slate.right() - slate.x - gap
    if first > room + EPSILON and not slate.is_empty:
        slate.close(keep=True)
        gap = 0
    if flush:
        pour(slate, strand, form.turnover, align="end", leader=entries.leader, clear=gap)
    else:
        slate.tab(slate.x + gap)
        pour(slate, strand, form.turnover, ragged=True)


def _bind_items(strand: Strand, slate: Slate) -> tuple[float, float]:
    """Allow breaks only between locators. Returns the widths of the first and of them all."""
    atoms = strand.atoms
    glue = strand.glue(slate.shop.rules(slate.shop.hanmen.vertical))
    width = printed = 0.0
    first = None
    last = ""
    for number, atom in enumerate(atoms):
        after_space = number and atoms[number - 1].blank and last not in "→⇒"
        if not atom.blank and (after_space or (last and last in _LIST_MARKS)):
            first = printed if first is None else first
        elif number:
            strand.bind(number - 1, number + 1, Bond.SPAN)
        width += glue[number].natural + atom.width
        if not atom.blank:
            printed, last = width, atom.text.rstrip()[-1:]
    return printed if first is None else first, printed


def keep_together(lines: list[Line], heading_lines: int) -> None:
    """A heading stays with its first locator, and no line of an entry is alone in a column."""
    through = heading_lines if lines[0].entry.locators and heading_lines < 8 else 1
    for number, line in enumerate(lines[:-1]):
        at_edge = number < max(through, 1) or number == len(lines) - 2
        line.keep = line.keep or at_edge or len(lines) <= _KEPT_WHOLE
