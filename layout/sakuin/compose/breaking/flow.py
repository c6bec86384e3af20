"""Pouring the atoms of one field into a paragraph's lines."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.compose.breaking.breaker import Breaker, LineSpan, Place, Room
from sakuin.compose.breaking.line_builder import LineBuilder
from sakuin.compose.breaking.turnovers import NO_RESERVE, Reserve, Turnovers
from sakuin.compose.breaking.whole_paragraph import even_lines
from sakuin.compose.breaking.words import Words
from sakuin.compose.inline.atoms import EPSILON, AtomList
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.justify import looseness
from sakuin.compose.inline.rules import WESTERN
from sakuin.model.rich import Alignment, Figure

_WELL_FILLED = 0.8  # of its room; an entry's line that has less may end in a hyphen
_HYPHENATED_LINES = 20  # of an entry, at most; each hyphen costs a new search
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
) -> None:
    """Set `atom_list` from the builder's position, turning over at `hang` and ending by `limit`.

    With a `leader`, even an empty one, a tab leads to where the first line starts. The last line
    is left open.
    """
    waiting = list(reversed(figures))
    while waiting and (waiting[-1][0] == 0 or not atom_list.atoms):
        builder.figure(waiting.pop()[1])
    breaker, spans = _break(builder, atom_list, hang, limit, align)
    if leader is not None and not spans:
        builder.tab(builder.x)
    for number, span in enumerate(spans):
        if number:
            builder.close(keep=_is_widow(span))
            builder.x = builder.left(hang)
        offset, slack = _fit(builder, breaker, span, align)
        start = builder.x + offset
        if leader is not None and not number:
            builder.tab(start, leader)
        builder.put(span, atom_list, start, slack)
        while waiting and (waiting[-1][0] <= span.next.number or span.last):
            builder.figure(waiting.pop()[1])


def _break(
    builder: LineBuilder, atom_list: AtomList, hang: float, limit: float | None, align: Alignment
) -> tuple[Breaker, list[LineSpan]]:
    def room(ahead: int) -> tuple[float, float]:
        right = builder.right(ahead)
        if limit is not None:  # beside a figure, a tab field moves as a whole
            right = min(right, limit + builder.left(0, ahead) - builder.left(0))
        turnover = right - builder.left(hang, ahead)
        return (turnover if ahead else right - builder.x), turnover

    context, settled = builder.context, builder.settled()
    opens = builder.is_empty and not builder.number
    breaker = Breaker(atom_list, builder.form.rules, builder.form.bracket if opens else 0.0)
    if builder.is_entry:
        return breaker, entry_lines(breaker, room, context, builder.reserve, settled)
    spacing = context.style.spacing
    if align == "start" and spacing.breaks == "paragraph" and spacing.justify:
        return breaker, even_lines(breaker, room, settled, widows=not builder.entry.locators)
    return breaker, breaker.lines(room, settled)


def entry_lines(
    breaker: Breaker,
    room: Room,
    context: Context,
    reserve: Reserve = NO_RESERVE,
    settled: Sequence[int] = (),
) -> list[LineSpan]:
    """Lines that end between parts and phrases; or as prose does, if a word must be broken."""
    spans = breaker.lines(room, settled or [len(breaker.atom_list.atoms)])
    if not spans or (not settled and spans[0].width + reserve.whole <= spans[0].room + EPSILON):
        return spans
    done = len(settled)
    while done < len(spans):
        start = spans[done - 1].next if done else Place(0)
        ends = Turnovers(breaker, start, reserve, context.shared(Words)).ends(*room(done))
        spans = breaker.lines(room, [*(span.detour for span in spans[:done]), *ends])
        may_hyphenate = ends and context.style.spacing.hyphenate
        early = range(done, min(len(spans), _HYPHENATED_LINES) if may_hyphenate else 0)
        number = next((n for n in early if _wants_hyphen(spans[n], breaker)), None)
        if number is None:
            break
        # That line is filled as prose would be, and those after it are chosen again.
        spans, done = breaker.lines(room, [span.detour for span in spans[:number]]), number + 1
    last = spans[-1]
    last.room -= reserve.taken(last.room - last.width + last.shrink)
    return spans


def _wants_hyphen(span: LineSpan, breaker: Breaker) -> bool:
    """It is left short because a long Latin word comes next, and not to end at a join."""
    if span.last or span.width > span.room * _WELL_FILLED:
        return False
    word = breaker.atom_list.atoms[span.next.number]
    in_name = any(
        part.what == "name" and part.start <= span.next.number < part.stop
        for part in breaker.atom_list.parts
    )
    return word.head == WESTERN and span.width + word.width > span.room - word.size and not in_name


def _fit(
    builder: LineBuilder, breaker: Breaker, span: LineSpan, align: Alignment
) -> tuple[float, float]:
    """How far in a line starts, and the slack that its spacing must take up."""
    spare = span.room - span.width
    if spare <= EPSILON or align == "spread":
        return 0.0, spare
    if align != "start":
        if align == "centre" and span.printed:  # letter spacing after the last letter is not ink
            spare += builder.form.shaper.text_format.track
        return (spare / 2 if align == "centre" else spare), 0.0
    if span.last or builder.is_entry or not builder.context.style.spacing.justify:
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
