"""An anchor names a place by its words, `前の文【語】後の文`, and so outlasts a reflow."""

from __future__ import annotations

import re
from operator import add

from sakuin.book.folding import fold
from sakuin.book.text import Span, Text
from sakuin.model.scripts import shared_start

_ANCHOR = re.compile(r"(?:(.*?)【(.+?)】)?(.*)", re.DOTALL)
_REACHES = (16, 40, 100, 250)  # characters on either side
_ENOUGH = 12  # characters of the context that must still adjoin the place
_ALIKE = 0.6  # failing that, the share of the context that must still be near it


def anchor_at(text: Text, span: Span) -> str:
    """With as much context as tells it from other places."""
    for reach in _REACHES:
        context = text.context(span, reach)
        if len(text.places(fold("".join(context)), 2)) < 2:
            break
    return str(context)


def resolve(text: Text, anchor: str) -> Span | None:
    """None if the words are gone, or if several places fit equally well."""
    before, match, after = map(fold, _ANCHOR.findall(anchor)[0])
    if not match:  # a plain quotation
        match, after = after, ""
    places = text.places(match)

    def around(place: int) -> tuple[str, str]:
        stop = place + len(match)
        return text.key[max(place - len(before), 0) : place], text.key[stop : stop + len(after)]

    def adjoining(place: int) -> float:
        own_before, own_after = around(place)
        return shared_start(before[::-1], own_before[::-1]) + shared_start(after, own_after)

    def alike(place: int) -> float:
        wanted = _pairs(before) | _pairs(after)
        return len(wanted & _pairs("\n".join(around(place)))) / (len(wanted) or 1)

    for fitness, least in (adjoining, min(_ENOUGH, len(before + after))), (alike, _ALIKE):
        fits = sorted(((fitness(place), place) for place in places), reverse=True)
        if fits and fits[0][0] >= least and (len(fits) == 1 or fits[0][0] > fits[1][0]):
            return text.span_of(fits[0][1], fits[0][1] + len(match))
    return None


def _pairs(text: str) -> set[str]:
    return set(map(add, text, text[1:]))
