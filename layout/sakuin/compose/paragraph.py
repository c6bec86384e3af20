"""One entry to its lines: the general path, which every shortcut must equal."""

from __future__ import annotations

from sakuin.compose.breaking.flow import pour
from sakuin.compose.breaking.line_builder import LineBuilder, origin
from sakuin.compose.forms import Form
from sakuin.compose.inline.atoms import EPSILON, AtomList, Bond
from sakuin.compose.inline.fields import Field, fields_of, rich_atoms
from sakuin.compose.reverse import parted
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
    builder = LineBuilder(entry, form, shape)
    fields = fields_of(entry.heading, form.shaper, origin(entry))
    for field, following in zip(fields, [*fields[1:], None], strict=True):
        _set(builder, field, following, axis)
    heading_lines = builder.number
    if entry.locators or entry.references:
        _set_tail(builder)
    if not builder.is_empty or not builder.items:
        builder.close()
    lines = [line for line in builder.items if line.role != "control"]
    if lines:
        form.lay_out(lines)
    if len(lines) > 1 or builder.shape.insets:
        for line in lines:
            line.ensure_extras().shape = builder.shape
        if entry.locators or entry.references or form.turnover > form.indent:
            keep_together(lines, heading_lines)
    return builder.items


def _set(builder: LineBuilder, field: Field, following: Field | None, axis: float | None) -> None:
    opener, form = field.opener, builder.form
    if isinstance(opener, Tab):
        set_field(builder, opener, field, following)
        return
    if isinstance(opener, Break):
        if opener.kind == "line" or not builder.is_empty:
            builder.close()
        if opener.kind != "line":
            builder.control(Extras(rows=0, start=opener.kind))
    tabbed = following is not None and isinstance(following.opener, Tab)
    if axis is not None and not tabbed:
        spare = axis - builder.x - parted(field.atom_list, builder.context)[0]
        builder.x += max(spare, 0)
    align = "start" if tabbed else form.spec.align
    pour(builder, field.atom_list, form.turnover, align=align, figures=field.figures)


def _set_tail(builder: LineBuilder) -> None:
    """Locators flush at the line end after a leader, or straight after the heading."""
    entry, form, entries = builder.entry, builder.form, builder.context.style.entries
    atom_list = rich_atoms(entry.tail, form.shaper.for_locators(), origin(entry))
    atom_list.rigid = True
    first, whole = _bind_items(atom_list, builder)
    gap = entries.gap.at(form.cell)
    flush = entries.locators == "flush" and bool(entry.locators)
    if flush and (stop := builder.context.locator_stop):
        if builder.x + gap / 2 > builder.right() - stop + EPSILON:
            builder.close(keep=True)
        tab = Tab(Length(points=-stop), "start", entries.leader)
        set_field(builder, tab, Field(tab, atom_list), None)
        return
    room = builder.right() - builder.x - gap
    if flush and whole > room + EPSILON:
        gap = max(gap, LEAST_LEADER * form.cell)
        room = builder.right() - builder.x - gap
    if first > room + EPSILON and not builder.is_empty:
        builder.close(keep=True)
        gap = 0
    if flush:
        pour(builder, atom_list, form.turnover, align="end", leader=entries.leader, clear=gap)
    else:
        builder.tab(builder.x + gap)
        pour(builder, atom_list, form.turnover, ragged=True)


def _bind_items(atom_list: AtomList, builder: LineBuilder) -> tuple[float, float]:
    """Allow breaks only between locators. Returns the widths of the first and of them all."""
    atoms = atom_list.atoms
    glue = atom_list.glue(builder.context.rules(builder.context.hanmen.vertical))
    width = printed = 0.0
    first = None
    last = ""
    for number, atom in enumerate(atoms):
        after_space = number and atoms[number - 1].blank and last not in "→⇒"
        if not atom.blank and (after_space or (last and last in _LIST_MARKS)):
            first = printed if first is None else first
        elif number:
            atom_list.bind(number - 1, number + 1, Bond.SPAN)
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
