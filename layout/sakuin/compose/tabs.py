"""Tab fields (JLReq 3.6)."""

from __future__ import annotations

from dataclasses import replace

from sakuin.compose.atoms import EPSILON, Strand
from sakuin.compose.composites import row
from sakuin.compose.flow import pour
from sakuin.compose.inline import Field
from sakuin.compose.slate import Slate, origin
from sakuin.model.lengths import Length
from sakuin.model.rich import Alignment, Tab

_DEFAULT_STOPS = 4  # em apart
_NARROWEST = 3  # em: text is not turned over in a narrower field than this


def set_field(slate: Slate, tab: Tab, field: Field, following: Field | None) -> None:
    cell = slate.form.cell
    tab = _resolved(slate, tab)
    stop, width = _position(slate, tab), _width(slate, field.strand)
    if tab.align in ("start", "spread"):
        _start_aligned(slate, tab, field, following, stop, width)
        return
    start = stop - _lead_in(slate, tab, field.strand, width)
    start = min(start, slate.right() - width)
    clear = slate.x + (0 if slate.is_empty else cell / 2)
    if start < clear - EPSILON and clear + width > slate.right() + EPSILON and not slate.is_empty:
        slate.close(keep=True)
        clear = slate.x
    start = max(start, clear)  # a field that would overlap is butted against the one before
    hang, figures = slate.form.turnover, field.figures
    if start + width > slate.right() + EPSILON:
        pour(slate, field.strand, hang, align="end", figures=figures, leader=tab.leader or "")
    else:
        slate.tab(start, tab.leader or "")
        pour(slate, field.strand, hang, figures=figures)


def _start_aligned(
    slate: Slate, tab: Tab, field: Field, following: Field | None, stop: float, width: float
) -> None:
    cell = slate.form.cell
    if stop < slate.x - EPSILON and not slate.is_empty:
        slate.close(keep=True)
        stop = _position(slate, tab)
    limit = min(_field_end(slate, tab, following, stop), slate.right())
    hang = stop - slate.left(0)
    if limit - stop < min(width, _NARROWEST * cell) - EPSILON and not tab.width:
        limit = slate.right()
        if limit - stop < min(width, _NARROWEST * cell) - EPSILON:  # no room: start a line
            if not slate.is_empty:
                slate.close(keep=True)
            stop, hang, limit = slate.x, slate.form.turnover, slate.right()
    slate.tab(stop, tab.leader or "")
    spread = tab.align == "spread" and width <= limit - stop
    align: Alignment = "spread" if spread else "start"
    bounded = limit if limit < slate.right() - EPSILON else None
    pour(slate, field.strand, hang, limit=bounded, align=align, figures=field.figures)


def _field_end(slate: Slate, tab: Tab, following: Field | None, stop: float) -> float:
    """A field has its own width, or reaches to just before the next one whose place is given."""
    cell = slate.form.cell
    if tab.width:
        return stop + max(tab.width.at(cell), cell)
    if following and isinstance(after := following.opener, Tab) and after.at:
        width = _width(slate, following.strand)
        start = _position(slate, after) - _lead_in(slate, after, following.strand, width)
        if start > stop:
            return stop + max((start - stop - cell / 2 + EPSILON) // cell, 1) * cell
    return slate.right()


def _resolved(slate: Slate, tab: Tab) -> Tab:
    """The tab with the position, alignment and leader of its stop, where it gives none."""
    cell = slate.form.cell
    if tab.at is None:
        return _next_stop(slate, tab)
    if abs(tab.at.at(cell)) > slate.form.measure - slate.form.head + EPSILON:
        slate.shop.report.add(
            "tab-outside", origin(slate.entry), at=f"{tab.at.at(cell) / cell:g}",
            measure=f"{slate.form.measure / cell:g}",
        )  # fmt: skip
        if tab.align != "end":
            return Tab(Length(points=slate.x - slate.left(slate.form.head) + cell), "start")
    return replace(tab, align=tab.align or "start")


def _next_stop(slate: Slate, tab: Tab) -> Tab:
    """The first stop beyond the text; with none left, the first of the next line."""
    form = slate.form
    stops = [Tab(s.at, s.align, s.leader, s.char, s.width) for s in form.stops]
    if not stops and tab.align == "end":
        stops = [Tab(Length(points=form.measure - form.head))]
    elif not stops:
        count = int((form.end - form.head) / form.cell - 1) // _DEFAULT_STOPS
        stops = [Tab(Length(ems=_DEFAULT_STOPS * (n + 1))) for n in range(max(count, 1))]
    stops.sort(key=lambda stop: _position(slate, stop))
    # Text that just reaches a stop would run into the next field, so it counts as passed.
    stop = next((s for s in stops if _position(slate, s) > slate.x + EPSILON), None)
    if stop is None:
        stop = stops[0]
        if not slate.is_empty:
            slate.close(keep=True)
    return Tab(
        stop.at, tab.align or stop.align or "start",
        stop.leader if tab.leader is None else tab.leader,
        stop.char if tab.char == "." else tab.char, tab.width or stop.width,
    )  # fmt: skip


def _position(slate: Slate, tab: Tab) -> float:
    at = tab.at.at(slate.form.cell) if tab.at else 0.0
    from_end = at < 0 or (at == 0 and tab.align == "end")
    position = slate.right() + at if from_end else slate.left(slate.form.head) + at
    return min(max(position, slate.left(slate.form.head)), slate.right())


def _width(slate: Slate, strand: Strand) -> float:
    atoms = list(strand.atoms)
    while atoms and atoms[-1].blank:
        atoms.pop()
    overhang = atoms[0].overhang[0] + atoms[-1].overhang[1] if atoms else 0
    return row(Strand(atoms), slate.shop, slate.shop.hanmen.vertical).width + overhang


def _lead_in(slate: Slate, tab: Tab, strand: Strand, width: float) -> float:
    """How much of a field lies before its stop."""
    if tab.align == "char":
        for number, atom in enumerate(strand.atoms):
            if tab.char and tab.char in atom.text:
                before = atom.text[: atom.text.index(tab.char)]
                whole = _width(slate, Strand(strand.atoms[: number + 1])) - atom.width
                pen = slate.form.pen.but(size=atom.size)
                return whole + (pen.word(before).width if before else 0)
        return width
    return {"end": width, "centre": width / 2}.get(tab.align or "", 0.0)
