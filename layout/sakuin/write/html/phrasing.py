"""Rich text as the content of an HTML paragraph."""

from __future__ import annotations

import re
from functools import cached_property
from itertools import pairwise
from pathlib import Path

from sakuin.model.index import Entry
from sakuin.model.rich import (
    Break,
    Figure,
    Inline,
    Jidori,
    Overlay,
    Rich,
    Ruby,
    Span,
    Tab,
    Warichu,
    plain,
)
from sakuin.system.images import named_by
from sakuin.write.html.syntax import data_uri, escaped, tag
from sakuin.write.writer import Volume

_UPRIGHT = re.compile(r"(?<![0-9A-Za-z.#])(?:[0-9]{1,3}|[A-Z])(?![0-9A-Za-z]|\.[0-9])")
_RUBY = "<rp>（</rp><rt>{}</rt><rp>）</rp>"
_FIELD_EMS = 6  # where a tab names no stop that lies ahead


class Phrasing:
    def __init__(self, volume: Volume) -> None:
        self._volume, self._style = volume, volume.style
        self._em = volume.style.type.size.points
        self._gaiji = {
            ord(char): f'<img class="gaiji" alt="{escaped(char)}" src="{data_uri(gaiji.image)}">'
            for char, gaiji in volume.style.gaiji.items()
            if gaiji.image and not char.isascii()
        }
        self.targets: dict[str, str] = {}  # the id of each anchor
        self.entry = Entry("")  # the one being written

    def text(self, text: Rich) -> str:
        return self._string(text) if isinstance(text, str) else "".join(map(self._node, text))

    def tail(self, entry: Entry) -> str:
        """A Latin comma would lie on its side in a vertical line."""
        locators = self.text(entry.locators)
        locators = locators.replace(", ", "、") if self._style.is_vertical else locators
        return " ".join(filter(None, (locators, self.text(entry.references))))

    def cells(self, text: Rich) -> list[tuple[Tab | None, str]]:
        """Each field, with the tab that opens it."""
        fields: list[tuple[Tab | None, list[str]]] = [(None, [])]
        for node in (text,) if isinstance(text, str) else text:
            if isinstance(node, Tab):
                fields.append((node, []))
            else:
                fields[-1][1].append(self._node(node))
        return [(tab, "".join(parts)) for tab, parts in fields]

    def tabbed(self, text: Rich) -> str:
        """Each field before a tab reaches to the tab's stop."""
        cells, html, position = self.cells(text), "", 0.0
        for (_, field), (tab, _) in pairwise(cells):
            stop = tab.at.at(self._em) / self._em if tab and tab.at else 0
            width = stop - position if stop > position else _FIELD_EMS
            html += tag("span", f"{field} ", "cell", f"min-inline-size:{width:.3g}em")
            position += width
        return html + cells[-1][1]

    def _string(self, text: str) -> str:
        html = escaped(text)
        if self._style.is_vertical:
            html = _UPRIGHT.sub(r'<span class="tcy">\g<0></span>', html)
        return html.translate(self._gaiji) if self._gaiji else html

    def _node(self, node: Inline) -> str:
        match node:
            case str():
                return self._string(node)
            case Span():
                return self._span(node)
            case Ruby(pairs):
                read = (self._string(base) + _RUBY.format(escaped(ruby)) for base, ruby in pairs)
                return tag("ruby", "".join(read))
            case Warichu(text):
                return tag("small", self.text(text))
            case Overlay(text):
                return tag("span", "".join(tag("span", escaped(c)) for c in text), "overlay")
            case Jidori(text, ems):
                return tag("span", self.text(text), "jidori", f"min-inline-size:{ems:g}em")
            case Figure():
                return self._figure(node)
            case Break(kind):
                return "<br>" if kind == "line" else " "
            case _:
                return "\u3000"

    def _span(self, span: Span) -> str:
        html = escaped(plain(span.text)) if span.tcy else self.text(span.text)
        wanted = {"gothic": span.face == "gothic", "nobr": span.nobr, "tcy": span.tcy}
        classes = " ".join(name for name, on in wanted.items() if on)
        sizes = (("font-size", span.size), ("letter-spacing", span.track))
        css = ";".join(f"{key}:{to.at(self._em) / self._em:.3g}em" for key, to in sizes if to)
        html = tag("span", html, classes, css) if classes or css else html
        for name, on in (
            ("b", span.bold or span.face == "bold"), ("i", span.italic or span.face == "italic"),
            ("em", span.kenten), (span.script, span.script),
        ):  # fmt: skip
            html = tag(name, html) if on else html
        target = self.targets.get(span.link)
        return f'<a href="#{target}">{html}</a>' if target else html

    def _figure(self, figure: Figure) -> str:
        image, path = "", named_by(self.entry, figure.src)
        if figure.src and path in self._images:
            label = escaped(figure.label or figure.caption or "図版")
            size = f"max-block-size:{figure.lines * 1.7:g}em"
            image = f'<img alt="{label}" style="{size}" src="{data_uri(path)}">'
        caption = escaped(figure.caption or ("" if image else figure.label))
        return tag("span", image + caption, "figure") if image or caption else ""

    @cached_property
    def _images(self) -> set[Path]:
        """Only what the pages would show: setting them checks that a record may name the file."""
        return {path for page in self._volume.pages for _, path in page.all_images()}
