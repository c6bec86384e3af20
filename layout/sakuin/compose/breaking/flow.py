"""Pouring one strand into a paragraph's lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sakuin.compose.breaking.breaker import Breaker, LineSpan
from sakuin.compose.breaking.line_builder import LineBuilder
from sakuin.compose.inline.atoms import EPSILON, AtomList
from sakuin.compose.inline.justify import looseness
from sakuin.model.rich import Alignment, Figure

_RAGGED = 2.5  # an index entry looser than this reads better unjustified


def pour(
    builder: LineBuilder,
    atom_list: AtomList,
    hang: float,
    *,
    limit: float | None = None,
    align: Alignment = "start",
    figures: Sequence[tuple[int, Figure]] = (),
    leader: str | None = None,
    clear: float = 0.0,
    ragged: bool = False,
) -> None:
    """Set `strand` from the slate's position, turning over at `hang` and ending by `limit`.

    With a `leader`, even an empty one, a tab leads to where the first line starts, at least
    `clear` further on. The last line is left open.
    """
    waiting = list(reversed(figures))
    while waiting and (waiting[-1][0] == 0 or not atom_list.atoms):
        builder.figure(waiting.pop()[1])
    whole = not ragged and align == "start"
    breaker, spans = _break(builder, atom_list, builder.x + clear, hang, limit, whole=whole)
    if leader is not None and not spans:
        builder.tab(builder.x)
    for number, span in enumerate(spans):
        if number:
            builder.close(keep=_is_widow(span))
            builder.x = builder.left(hang)
        offset, slack = _fit(builder, breaker, span, align, ragged)
        start = builder.x + offset + (0 if number else clear)
        if leader is not None and not number:
            builder.tab(start, leader)
        builder.put(span, atom_list, start, slack)
        while waiting and (waiting[-1][0] <= span.next.number or span.last):
            builder.figure(waiting.pop()[1])


def _break(
    builder: LineBuilder,
    atom_list: AtomList,
    start: float,
    hang: float,
    limit: float | None,
    *,
    whole: bool,
) -> tuple[Breaker, list[LineSpan]]:
    def room(ahead: int) -> tuple[float, float]:
        right = builder.right(ahead)
        if limit is not None:  # beside a figure, a tab field moves as a whole
            right = min(right, limit + builder.left(0, ahead) - builder.left(0))
        turnover = right - builder.left(hang, ahead)
        return (turnover if ahead else right - start), turnover

    context, first = builder.context, builder.number
    breaker = Breaker(
        atom_list, context.rules(context.hanmen.vertical), opens=builder.is_empty and not first,
        indented=builder.form.indent - builder.form.head >= builder.form.cell / 2,
    )  # fmt: skip
    # When a paragraph is set again beside a figure, the lines before that must break as they did.
    earlier = dict(builder.shape.detours)
    again = builder.shape.insets[-1][0] if builder.shape.insets else 0
    settled = [earlier.get(number, 0) for number in range(first, again)]
    spacing = context.style.spacing
    if not (whole and spacing.breaks == "paragraph" and spacing.justify):
        return breaker, breaker.lines(room, settled)
    spans = breaker.paragraph(room, settled, widows=not builder.entry.locators)
    if detours := [(first + n, span.detour) for n, span in enumerate(spans) if span.detour]:
        builder.shape = replace(builder.shape, detours=(*builder.shape.detours, *detours))
    return breaker, spans


def _fit(
    builder: LineBuilder, breaker: Breaker, span: LineSpan, align: Alignment, ragged: bool
) -> tuple[float, float]:
    """How far in a line starts, and the slack that its spacing must take up."""
    spare = span.room - span.width
    if spare <= EPSILON or align == "spread":
        return 0.0, spare
    if align != "start":
        if align == "centre" and span.printed:  # letter spacing after the last letter is not ink
            spare += builder.form.shaper.text_format.track
        return (spare / 2 if align == "centre" else spare), 0.0
    if span.last or ragged or not builder.context.style.spacing.justify:
        return 0.0, 0.0
    slack = breaker.slack(span)
    ratio = looseness(span.glue[: span.printed], slack)
    if ratio > _RAGGED and builder.entry.locators:
        return 0.0, 0.0
    if ratio > 1 + EPSILON:
        builder.flag("loose")
    return 0.0, slack


def _is_widow(span: LineSpan) -> bool:
    """JLReq 3.5.4: a last line of one character must not be alone on a page."""
    return span.last and span.printed <= 2 and len(span.atoms[0].text) == 1
