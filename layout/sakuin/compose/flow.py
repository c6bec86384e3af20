"""Pouring one strand into a paragraph's lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sakuin.compose.atoms import EPSILON, Strand
from sakuin.compose.breaks import Breaker, Take
from sakuin.compose.justify import looseness
from sakuin.compose.slate import Slate
from sakuin.model.rich import Alignment, Figure

_RAGGED = 2.5  # an index entry looser than this reads better unjustified


def pour(
    slate: Slate,
    strand: Strand,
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
    while waiting and (waiting[-1][0] == 0 or not strand.atoms):
        slate.figure(waiting.pop()[1])
    whole = not ragged and align == "start"
    breaker, takes = _break(slate, strand, slate.x + clear, hang, limit, whole=whole)
    if leader is not None and not takes:
        slate.tab(slate.x)
    for number, take in enumerate(takes):
        if number:
            slate.close(keep=_is_widow(take))
            slate.x = slate.left(hang)
        offset, slack = _fit(slate, breaker, take, align, ragged)
        start = slate.x + offset + (0 if number else clear)
        if leader is not None and not number:
            slate.tab(start, leader)
        slate.put(take, strand, start, slack)
        while waiting and (waiting[-1][0] <= take.next.number or take.last):
            slate.figure(waiting.pop()[1])


def _break(
    slate: Slate, strand: Strand, start: float, hang: float, limit: float | None, *, whole: bool
) -> tuple[Breaker, list[Take]]:
    def room(ahead: int) -> tuple[float, float]:
        right = slate.right(ahead)
        if limit is not None:  # beside a figure, a tab field moves as a whole
            right = min(right, limit + slate.left(0, ahead) - slate.left(0))
        turnover = right - slate.left(hang, ahead)
        return (turnover if ahead else right - start), turnover

    shop, first = slate.shop, slate.number
    breaker = Breaker(
        strand, shop.rules(shop.hanmen.vertical), opens=slate.is_empty and not first,
        indented=slate.form.indent - slate.form.head >= slate.form.cell / 2,
    )  # fmt: skip
    # When a paragraph is set again beside a figure, the lines before that must break as they did.
    earlier = dict(slate.shape.detours)
    again = slate.shape.insets[-1][0] if slate.shape.insets else 0
    settled = [earlier.get(number, 0) for number in range(first, again)]
    spacing = shop.style.spacing
    if not (whole and spacing.breaks == "paragraph" and spacing.justify):
        return breaker, breaker.lines(room, settled)
    takes = breaker.paragraph(room, settled, widows=not slate.entry.locators)
    if detours := [(first + n, take.detour) for n, take in enumerate(takes) if take.detour]:
        slate.shape = replace(slate.shape, detours=(*slate.shape.detours, *detours))
    return breaker, takes


def _fit(
    slate: Slate, breaker: Breaker, take: Take, align: Alignment, ragged: bool
) -> tuple[float, float]:
    """How far in a line starts, and the slack that its spacing must take up."""
    spare = take.room - take.width
    if spare <= EPSILON or align == "spread":
        return 0.0, spare
    if align != "start":
        if align == "centre" and take.printed:  # letter spacing after the last letter is not ink
            spare += slate.form.pen.setting.track
        return (spare / 2 if align == "centre" else spare), 0.0
    if take.last or ragged or not slate.shop.style.spacing.justify:
        return 0.0, 0.0
    slack = breaker.slack(take)
    ratio = looseness(take.glue[: take.printed], slack)
    if ratio > _RAGGED and slate.entry.locators:
        return 0.0, 0.0
    if ratio > 1 + EPSILON:
        slate.flag("loose")
    return 0.0, slack


def _is_widow(take: Take) -> bool:
    """JLReq 3.5.4: a last line of one character must not be alone on a page."""
    return take.last and take.printed <= 2 and len(take.atoms[0].text) == 1
