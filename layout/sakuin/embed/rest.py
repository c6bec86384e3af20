"""The rest of a paragraph, to be set again where the next frame has another measure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sakuin.model.index import Entry
from sakuin.model.lines import Line
from sakuin.model.rich import Break, Figure, Inline, Jidori, Rich, Ruby, Span, Warichu, join, plain
from sakuin.style.schema import Style

_SUFFIX = "\0rest"


@dataclass(slots=True)
class Rest(Entry):
    whole: Entry | None = None


def with_rest_forms(style: Style) -> Style:
    """Beside each paragraph form, one that begins as its turnover lines do."""
    opening = {"before": 0, "sink": 0, "lines": 1, "start": "anywhere"}
    forms = {
        name + _SUFFIX: form.model_copy(update={**opening, "indent": form.turnover})
        for name, form in style.paragraphs.items()
    }
    return style.model_copy(update={"paragraphs": style.paragraphs | forms})


def rest_of(lines: Sequence[Line]) -> Rest:
    """The text of a paragraph's last `lines`, as a paragraph of its own."""
    entry = lines[0].entry
    figures = sum(bool(line.extras and line.extras.figure) for line in lines)
    cutter = _Cutter(sum(_ink(line.text) for line in lines), figures)
    references, locators, heading = map(
        cutter.end_of, (entry.references, entry.locators, entry.heading)
    )
    whole = entry.whole if isinstance(entry, Rest) and entry.whole else entry
    return Rest(
        heading, locators, records=entry.records, level=entry.level, references=references,
        form=whole.form + _SUFFIX, mark=entry.mark, whole=whole,
    )  # fmt: skip


def _ink(text: str) -> int:
    """Spaces are not counted, since a line break swallows them."""
    return len("".join(text.split()))


class _Cutter:
    """Takes so many characters and figures, working from the end."""

    def __init__(self, characters: int, figures: int) -> None:
        self._characters, self._figures = characters, figures

    def end_of(self, text: Rich) -> Rich:
        nodes = (text,) if isinstance(text, str) else text
        return join(*reversed([self._end_of(node) for node in reversed(nodes)]))

    def _end_of(self, node: Inline) -> Inline:
        if isinstance(node, Figure):
            self._figures -= 1
            return node if self._figures >= 0 else ""
        if isinstance(node, Span | Warichu | Jidori):
            inside = self.end_of(node.text)
            return replace(node, text=inside) if inside else ""
        if self._characters <= 0:
            return ""
        if isinstance(node, Ruby):
            return Ruby(tuple(reversed([p for p in reversed(node.pairs) if self._take(p[0])])))
        if isinstance(node, str):
            return self._take(node)
        return node if isinstance(node, Break) or self._take(plain((node,))) else ""

    def _take(self, text: str) -> str:
        start = len(text)
        while start and self._characters > 0:
            start -= 1
            self._characters -= not text[start].isspace()
        return text[start:]
