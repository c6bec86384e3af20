"""The structure of the file: parts, group headings, lists, tables and running text."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from urllib.parse import quote

from sakuin.model.index import Entry, Index
from sakuin.model.rich import (
    Tab,
    plain,
    walk,
)
from sakuin.style.keys.entries import Paragraph
from sakuin.write.html.phrasing import Phrasing
from sakuin.write.html.syntax import escaped, tag
from sakuin.write.writer import Volume

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_RUNNING = ("paragraph", "flush", "hanging", "centre", "end", "note", "box", "book-note")
_MOST_IN_NAVIGATION = 200

_Run = Sequence[tuple[int, Entry]]
"""Neighbouring entries of one shape, with their numbers."""


class _Part:
    def __init__(self, volume: Volume, number: int, inline: Phrasing) -> None:
        self._title, index = volume.parts[number]
        self._entries = [entry for entry in index.entries if entry.form != "book-title"]
        self._forms, self._inline, self.id = volume.style.paragraphs, inline, f"p{number + 1}"
        self._is_alone = len(volume.parts) == 1
        self._has_titles = any(self._form(entry).role == "title" for entry in self._entries)
        self.targets = {e.anchor: self._id(n) for n, e in enumerate(self._entries) if e.anchor}

    def _form(self, entry: Entry) -> Paragraph:
        return self._forms.get(entry.form) or Paragraph()

    def _id(self, number: int) -> str:
        anchor = self._entries[number].anchor
        return f"{self.id}-{quote(anchor, safe='').replace('%', '_') if anchor else number + 1}"

    def html(self) -> Iterator[str]:
        yield f'<section id="{self.id}">\n'
        if self._title and not self._is_alone:
            yield tag("h2", escaped(self._title)) + "\n"
        numbered = list(enumerate(self._entries))
        groups = [(self._id(n), plain(e.heading)) for n, e in numbered if self._is_heading(e)]
        yield _navigation(groups, f"{self._title}の見出し" if self._title else "見出し")
        for (write, _), run in groupby(zip(self._shapes(), numbered, strict=True), itemgetter(0)):
            yield "".join(write([pair for _, pair in run]))
        yield "</section>\n"

    def _is_heading(self, entry: Entry) -> bool:
        return self._form(entry).role != "entry"

    def _shapes(self) -> Iterator[tuple[Callable[[_Run], Iterator[str]], int]]:
        """How each entry is written, and which table it is in. Rows have the tabs of its header."""
        table = columns = 0
        for number, entry in enumerate(self._entries, 1):
            tabs = sum(isinstance(node, Tab) for node in walk(entry.heading))
            if self._form(entry).repeat:
                table, columns = number, tabs
            table *= 0 < tabs == columns
            if table:
                yield self._table, table
            elif self._is_heading(entry) or entry.form in _RUNNING:
                yield self._blocks, 0
            else:
                yield self._concordance if entry.context else self._list, 0

    def _blocks(self, run: _Run) -> Iterator[str]:
        for number, entry in run:
            if self._is_heading(entry):
                below_title = self._has_titles and self._form(entry).role == "group"
                rank = 2 + bool(self._title and not self._is_alone) + below_title
                yield tag(f"h{rank}", self._words(entry), id=self._id(number)) + "\n"
            else:
                yield self._paragraph(number, entry, _running_css(self._form(entry))) + "\n"

    def _list(self, run: _Run) -> Iterator[str]:
        levels: list[int] = []  # of the items that are open
        for number, entry in run:
            while len(levels) > 1 and entry.level <= levels[-2]:
                levels.pop()
                yield "</li></ul>"
            if levels and entry.level <= levels[-1]:
                levels[-1] = entry.level
                yield "</li>\n"
            else:
                levels.append(entry.level)
                yield "<ul>\n"
            yield "<li>" + self._paragraph(number, entry)
        yield "</li></ul>" * len(levels) + "\n"

    def _table(self, run: _Run) -> Iterator[str]:
        yield f"<table><thead>{self._row(*run[0], 'col')}</thead><tbody>\n"
        yield from (self._row(number, entry, "row") for number, entry in run[1:])
        yield "</tbody></table>\n"

    def _row(self, number: int, entry: Entry, scope: str) -> str:
        html, cells = "", self._inline.cells(entry.heading)
        for tab, text in cells + [(None, self._inline.text(entry.tail))] * bool(entry.tail):
            align = ' class="end"' if tab and tab.align == "end" else ""
            is_head = scope == "col" or not html
            html += (
                f'<th scope="{scope}"{align}>{text}</th>' if is_head else f"<td{align}>{text}</td>"
            )
        return tag("tr", html, id=self._id(number) if entry.anchor else "") + "\n"

    def _concordance(self, run: _Run) -> Iterator[str]:
        text = self._inline.text
        yield (
            '<table class="kwic"><col style="width:36%"><col><col style="width:18%">\n<thead><tr>'
            "<th>前の文脈</th><th>語と後の文脈</th><th>所在</th></tr></thead><tbody>\n"
        )
        for _, entry in run:
            left, right = entry.context or ("", "")
            before = tag("td", tag("div", tag("span", text(left)), "before"), "context")
            after = tag("td", tag("b", text(entry.heading), "gothic") + text(right), "context")
            yield f"<tr>{before}{after}{tag('td', text(entry.tail), 'place')}</tr>\n"
        yield "</tbody></table>\n"

    def _paragraph(self, number: int, entry: Entry, css: str = "") -> str:
        face = "gothic" if self._form(entry).face in ("gothic", "bold") else ""
        return tag("p", self._words(entry), face, css, self._id(number) if entry.anchor else "")

    def _words(self, entry: Entry) -> str:
        self._inline.entry = entry
        heading = self._inline.tabbed(entry.heading)
        return f"{heading}\u3000{self._inline.tail(entry)}" if entry.tail else heading


def _running_css(form: Paragraph) -> str:
    indent, turnover = form.indent.ems, form.turnover.ems
    rules = (
        (f"text-indent:{indent - turnover:g}em", indent != turnover),
        (f"padding-inline-start:{turnover:g}em", turnover),
        (f"font-size:{form.size.ems:g}em", form.size.ems not in (0, 1)),
        ("text-align:center", form.align == "centre"),
        ("text-align:end", form.align == "end"),
        ("border:1px solid;padding:.5em 1em;margin-block:1em", form.rule == "box"),
    )
    return ";".join(rule for rule, applies in rules if applies)


def _navigation(links: Sequence[tuple[str, str]], label: str) -> str:
    if not 1 < len(links) <= _MOST_IN_NAVIGATION:
        return ""
    items = "".join(f'<li><a href="#{id}">{escaped(text)}</a></li>' for id, text in links)
    return f'<nav aria-label="{escaped(label)}"><ul>{items}</ul></nav>\n'


def _is_contents(index: Index) -> bool:
    """It is empty until pages are set, and their folios mean nothing here."""
    return all(entry.form == "contents" for entry in index.entries)


def write_html(volume: Volume) -> Iterator[bytes]:
    inline, title = Phrasing(volume), escaped(volume.title)
    css = Path(__file__).with_name("index.css").read_text("utf-8")
    numbers = [n for n, (_, index) in enumerate(volume.parts) if not _is_contents(index)]
    parts = [_Part(volume, number, inline) for number in numbers]
    titled = [(part.id, volume.parts[n][0]) for n, part in zip(numbers, parts, strict=True)]
    direction = ' class="vertical"' if volume.style.is_vertical else ""
    yield (
        f'<!DOCTYPE html>\n<html lang="ja"{direction}>\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>\n{css}</style>\n</head>\n<body>\n<main>\n"
        f"<h1>{title}</h1>\n"
    ).encode()
    anywhere = {anchor: id for part in reversed(parts) for anchor, id in part.targets.items()}
    contents = _navigation([link for link in titled if link[1]], "目次")
    for part, (_, name) in zip(parts, titled, strict=True):
        if name:  # the contents follow a title page, which has no name
            yield contents.encode()
            contents = ""
        inline.targets = anywhere | part.targets  # a reference looks in its own part first
        yield from (piece.encode() for piece in part.html())
    yield b"</main>\n</body>\n</html>\n"
