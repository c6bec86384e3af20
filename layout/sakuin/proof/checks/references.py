"""References that lead to another reference, or never to a page."""

from __future__ import annotations

from collections.abc import Iterator

from sakuin.model.index import Entry
from sakuin.model.rich import Span, walk
from sakuin.proof.checks.survey import Finding, Survey


def find(survey: Survey) -> Iterator[Finding]:
    """Those that dangle are reported by compiling."""
    entries = survey.entries
    referring = [place for place, entry in enumerate(entries) if entry.references]
    if not referring:
        return
    anchors = {entry.anchor: place for place, entry in enumerate(entries) if entry.anchor}
    targets = {
        place: [anchors[link] for link in _links(entries[place]) if link in anchors]
        for place in referring
    }
    signposts = {place for place in referring if _is_signpost(survey, place)}
    closed = _closed(signposts, targets)
    for place in referring:
        for target in targets[place]:
            is_loop = target == place or place in closed
            if is_loop or target in signposts:
                code = "reference-loop" if is_loop else "reference-chain"
                yield Finding(code, place, {"target": survey.heading(target)})


def _links(entry: Entry) -> list[str]:
    return [node.link for node in walk(entry.references) if isinstance(node, Span) and node.link]


def _is_signpost(survey: Survey, place: int) -> bool:
    """It has nothing but references."""
    entry, following = survey.entries[place], survey.entries[place + 1 : place + 2]
    return not entry.locators and not any(each.level > entry.level for each in following)


def _closed(signposts: set[int], targets: dict[int, list[int]]) -> set[int]:
    """The signposts from which every way leads only to more of them, without end."""
    sources: dict[int, list[int]] = {}
    for place in signposts:
        for target in targets[place]:
            sources.setdefault(target, []).append(place)
    ways_out = [p for p in signposts if not targets[p] or not signposts.issuperset(targets[p])]
    closed = signposts.difference(ways_out)
    while ways_out:
        opened = closed.intersection(sources.get(ways_out.pop(), ()))
        closed -= opened
        ways_out += opened
    return closed
