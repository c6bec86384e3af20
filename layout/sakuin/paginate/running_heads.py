"""The wording of running heads (柱), cut short only where there is no room."""

from __future__ import annotations

import re
from bisect import bisect_left

from sakuin.compose.composer import Composer
from sakuin.compose.inline import latin
from sakuin.model.lines import Line
from sakuin.model.pages import Page
from sakuin.model.rich import plain

_FIELD = re.compile(r"\{(\w+)\}")
_LONGEST = 200  # characters of one heading; no page has room for more


def worded(template: str, **fields: str) -> str:
    return _FIELD.sub(lambda match: fields.get(match[1], match[0]), template)


def running_head(
    composer: Composer, page: Page, template: str, title: str, groups: list[Line], room: float
) -> Line | None:
    spec = composer.context.style.running_head
    size, down = spec.size.at(composer.context.hanmen.size), spec.position == "fore-edge"
    ends = [
        next((_mark(p.line) for p in lines if p.line.role in ("entry", "turnover")), "")
        for lines in (page.lines, reversed(page.lines))
    ]
    names = [plain(group.entry.heading) for group in groups] or [""]

    def with_headings_of(chars: int) -> Line:
        first, last = (_shortened(end, chars) for end in ends)
        text = worded(
            template, title=title, first=first, last=last, range=_range(first, last),
            group=names[0], groups=_range(names[0], names[-1]),
        )  # fmt: skip
        return composer.label(text.strip(" 　"), "running-head", spec.face, size, down)

    most = min(spec.chars or _LONGEST, max(map(len, ends)))
    line = with_headings_of(most)
    if line.end > room and most > 1:
        fitting = bisect_left(range(1, most), True, key=lambda n: with_headings_of(n).end > room)
        line = with_headings_of(max(fitting, 1))
    return line if line.text else None


def _mark(line: Line) -> str:
    entry = line.parents[0] if line.parents and not line.entry.mark else line.entry
    return entry.mark or entry.short or plain(entry.heading).split("\t")[0]


def _shortened(text: str, chars: int) -> str:
    if len(text) <= chars:
        return text
    clusters = latin.clusters(text[: 4 * chars + 4])
    return text if len(clusters) <= chars else "".join(clusters[:chars]).rstrip("（「『( 　") + "…"


def _range(first: str, last: str) -> str:
    return first if first == last else f"{first} ― {last}"
