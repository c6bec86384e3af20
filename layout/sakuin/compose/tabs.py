"""Tab fields (JLReq 3.6)."""

from __future__ import annotations

from dataclasses import replace

from sakuin.compose.breaking.flow import pour
from sakuin.compose.breaking.line_builder import LineBuilder, origin
from sakuin.compose.inline.atoms import EPSILON, AtomList
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.fields import Field
from sakuin.model.lengths import Length
from sakuin.model.rich import Alignment, Tab

_DEFAULT_STOPS = 4  # em apart
_NARROWEST = 3  # em: text is not turned over in a narrower field than this


def set_field(builder: LineBuilder, tab: Tab, field: Field, following: Field | None) -> None:
    cell = builder.form.cell
    tab = _resolved(builder, tab)
    stop, width = _position(builder, tab), _width(builder, field.atom_list)
    if tab.align in ("start", "spread"):
        _start_aligned(builder, tab, field, following, stop, width)
        return
    start = stop - _lead_in(builder, tab, field.atom_list, width)
    start = min(start, builder.right() - width)
    clear = builder.x + (0 if builder.is_empty else cell / 2)
    if (
        start < clear - EPSILON
        and clear + width > builder.right() + EPSILON
        and not builder.is_empty
    ):
        builder.close(keep=True)
        clear = builder.x
    start = max(start, clear)  # a field that would overlap is butted against the one before
    hang, figures = builder.form.turnover, field.figures
    if start + width > builder.right() + EPSILON:
        pour(builder, field.atom_list, hang, align="end", figures=figures, leader=tab.leader or "")
    else:
        builder.tab(start, tab.leader or "")
        pour(builder, field.atom_list, hang, figures=figures)


def _start_aligned(
    builder: LineBuilder, tab: Tab, field: Field, following: Field | None, stop: float, width: float
) -> None:
    cell = builder.form.cell
    if stop < builder.x - EPSILON and not builder.is_empty:
        builder.close(keep=True)
        stop = _position(builder, tab)
    limit = min(_field_end(builder, tab, following, stop), builder.right())
    hang = stop - builder.left(0)
    if limit - stop < min(width, _NARROWEST * cell) - EPSILON and not tab.width:
        limit = builder.right()
        if limit - stop < min(width, _NARROWEST * cell) - EPSILON:  # no room: start a line
            if not builder.is_empty:
                builder.close(keep=True)
            stop, hang, limit = builder.x, builder.form.turnover, builder.right()
    builder.tab(stop, tab.leader or "")
    spread = tab.align == "spread" and width <= limit - stop
    align: Alignment = "spread" if spread else "start"
    bounded = limit if limit < builder.right() - EPSILON else None
    pour(builder, field.atom_list, hang, limit=bounded, align=align, figures=field.figures)


def _field_end(builder: LineBuilder, tab: Tab, following: Field | None, stop: float) -> float:
    """A field has its own width, or reaches to just before the next one whose place is given."""
    cell = builder.form.cell
    if tab.width:
        return stop + max(tab.width.at(cell), cell)
    if following and isinstance(after := following.opener, Tab) and after.at:
        width = _width(builder, following.atom_list)
        start = _position(builder, after) - _lead_in(builder, after, following.atom_list, width)
        if start > stop:
            return stop + max((start - stop - cell / 2 + EPSILON) // cell, 1) * cell
    return builder.right()


def _resolved(builder: LineBuilder, tab: Tab) -> Tab:
    """The tab with the position, alignment and leader of its stop, where it gives none."""
    cell = builder.form.cell
    if tab.at is None:
        return _next_stop(builder, tab)
    if abs(tab.at.at(cell)) > builder.form.measure - builder.form.head + EPSILON:
        builder.context.report.add(
            "tab-outside", origin(builder.entry), at=f"{tab.at.at(cell) / cell:g}",
            measure=f"{builder.form.measure / cell:g}",
        )  # fmt: skip
        if tab.align != "end":
            return Tab(Length(points=builder.x - builder.left(builder.form.head) + cell), "start")
    return replace(tab, align=tab.align or "start")


def _next_stop(builder: LineBuilder, tab: Tab) -> Tab:
    """The first stop beyond the text; with none left, the first of the next line."""
    form = builder.form
    stops = [Tab(s.at, s.align, s.leader, s.char, s.width) for s in form.stops]
    if not stops and tab.align == "end":
        stops = [Tab(Length(points=form.measure - form.head))]
    elif not stops:
        count = int((form.end - form.head) / form.cell - 1) // _DEFAULT_STOPS
        stops = [Tab(Length(ems=_DEFAULT_STOPS * (n + 1))) for n in range(max(count, 1))]
    stops.sort(key=lambda stop: _position(builder, stop))
    # Text that just reaches a stop would run into the next field, so it counts as passed.
    stop = next((s for s in stops if _position(builder, s) > builder.x + EPSILON), None)
    if stop is None:
        stop = stops[0]
        if not builder.is_empty:
            builder.close(keep=True)
    return Tab(
        stop.at, tab.align or stop.align or "start",
        stop.leader if tab.leader is None else tab.leader,
        stop.char if tab.char == "." else tab.char, tab.width or stop.width,
    )  # fmt: skip


def _position(builder: LineBuilder, tab: Tab) -> float:
    at = tab.at.at(builder.form.cell) if tab.at else 0.0
    from_end = at < 0 or (at == 0 and tab.align == "end")
    position = builder.right() + at if from_end else builder.left(builder.form.head) + at
    return min(max(position, builder.left(builder.form.head)), builder.right())


def _width(builder: LineBuilder, atom_list: AtomList) -> float:
    atoms = list(atom_list.atoms)
    while atoms and atoms[-1].blank:
        atoms.pop()
    overhang = atoms[0].overhang[0] + atoms[-1].overhang[1] if atoms else 0
    return row(AtomList(atoms), builder.context, builder.context.hanmen.vertical).width + overhang


def _lead_in(builder: LineBuilder, tab: Tab, atom_list: AtomList, width: float) -> float:
    """How much of a field lies before its stop."""
    if tab.align == "char":
        for number, atom in enumerate(atom_list.atoms):
            if tab.char and tab.char in atom.text:
                before = atom.text[: atom.text.index(tab.char)]
                whole = _width(builder, AtomList(atom_list.atoms[: number + 1])) - atom.width
                shaper = builder.form.shaper.with_format(size=atom.size)
                return whole + (shaper.word(before).width if before else 0)
        return width
    return {"end": width, "centre": width / 2}.get(tab.align or "", 0.0)
