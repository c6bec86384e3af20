"""The index as one HTML file: headings, nested lists and links, with no script and no pages."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from functools import cached_property
from html import escape
from io import BytesIO
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from sakuin.model.index import Entry, Index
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
    walk,
)
from sakuin.style.line_keys import Paragraph
from sakuin.write.pdf.images import flattened
from sakuin.write.writer import Volume, Writer

_NOT_TEXT = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SHORT_NUMBER = re.compile(r"(?<![0-9A-Za-z.#])[0-9]{1,3}(?![0-9A-Za-z]|\.[0-9])")
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_RUNNING = ("paragraph", "flush", "hanging", "centre", "end", "note", "box", "book-note")
_RUBY = "<rp>（</rp><rt>{}</rt><rp>）</rp>"
_MOST_IN_NAVIGATION = 200

_CSS = """
:root{color-scheme:light dark;line-break:strict;text-autospace:normal;overflow-wrap:anywhere}
body{font:1rem/1.7 serif;max-inline-size:44em;margin-inline:auto;padding:1em 1.5em}
body:has(table){max-inline-size:72em}
.vertical{writing-mode:vertical-rl}
h1,h2,h3,h4,nav,.gothic{font-family:sans-serif}
h1{font-size:1.7em;text-align:center}
h2,h3,h4{font-size:1.15em;margin-block:1.4em .4em;border-block-end:1px solid #888}
ul{list-style:none;margin:0;padding:0}
li ul{padding-inline-start:1em}
nav ul{display:flex;flex-wrap:wrap;gap:.2em 1em}
nav a{display:block;min-inline-size:1.5em;text-align:center}
p{margin:0;text-align:justify}
li>p{padding-inline-start:2em;text-indent:-2em;text-align:start}
p *{text-indent:0}
:target{background:#fd06}
em{font-style:normal;text-emphasis:filled}
table{border-collapse:collapse;inline-size:100%;table-layout:fixed}
td{padding:0}
thead{position:absolute;clip-path:inset(50%)}
.context{white-space:nowrap;overflow:hidden}
.before{display:flex;justify-content:end}
.place{font-size:.85em;padding-inline-start:1em}
.cell,.jidori{display:inline-block}
.cell{box-sizing:border-box;padding-inline-end:.5em}
.jidori{text-align-last:justify}
.nobr{white-space:nowrap}
.tcy{text-combine-upright:all}
.overlay{display:inline-grid;place-items:center}
.overlay>*{grid-area:1/1}
.figure{display:block;margin-block:.5em;text-align:center}
.figure img{display:block;margin-inline:auto;max-inline-size:100%}
.gaiji{inline-size:1em;block-size:1em;vertical-align:middle}
"""


def escaped(text: str) -> str:
    """For HTML and XML alike. A character that they forbid shows as U+FFFD."""
    return _NOT_TEXT.sub("\ufffd", escape(text, quote=False).replace('"', "&quot;"))


def data_uri(image: Path) -> str:
    picture = BytesIO()
    flattened(image, gray=False).save(picture, "PNG")
    return f"data:image/png;base64,{b64encode(picture.getvalue()).decode()}"


def _tag(name: str, inside: str, classes: str = "", css: str = "", id: str = "") -> str:
    given = (("id", id), ("class", classes), ("style", css))
    attributes = "".join(f' {key}="{value}"' for key, value in given if value)
    return f"<{name}{attributes}>{inside}</{name}>"


class _Inline:
    """Rich text as phrasing content."""

    def __init__(self, volume: Volume) -> None:
        self._volume, self._style = volume, volume.style
        self._em = volume.style.type.size.points
        self._gaiji = {
            ord(char): f'<img class="gaiji" alt="{escaped(char)}" src="{data_uri(gaiji.image)}">'
            for char, gaiji in volume.style.gaiji.items()
            if gaiji.image and not char.isascii()
        }
        self.targets: dict[str, str] = {}  # the id of each anchor
        self.folder = Path()  # of the record being written

    def text(self, text: Rich) -> str:
        return self._string(text) if isinstance(text, str) else "".join(map(self._node, text))

    def fields(self, text: Rich) -> str:
        """Each field before a tab is a cell that reaches to the tab's stop."""
        cells, field, position = [], "", 0.0
        for node in (text,) if isinstance(text, str) else text:
            if isinstance(node, Tab):
                stop = node.at.at(self._em) / self._em if node.at else 0
                width = stop - position if stop > position else 6
                cells.append(_tag("span", f"{field} ", "cell", f"min-inline-size:{width:.3g}em"))
                field, position = "", position + width
            else:
                field += self._node(node)
        return "".join(cells) + field

    def _string(self, text: str) -> str:
        html = escaped(text)
        if self._style.is_vertical:
            html = _SHORT_NUMBER.sub(r'<span class="tcy">\g<0></span>', html)
        return html.translate(self._gaiji) if self._gaiji else html

    def _node(self, node: Inline) -> str:
        match node:
            case str():
                return self._string(node)
            case Span():
                return self._span(node)
            case Ruby(pairs):
                read = (self._string(base) + _RUBY.format(escaped(ruby)) for base, ruby in pairs)
                return _tag("ruby", "".join(read))
            case Warichu(text):
                return _tag("small", self.text(text))
            case Overlay(text):
                return _tag("span", "".join(_tag("span", escaped(c)) for c in text), "overlay")
            case Jidori(text, ems):
                return _tag("span", self.text(text), "jidori", f"min-inline-size:{ems:g}em")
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
        html = _tag("span", html, classes, css) if classes or css else html
        for name, on in (
            ("b", span.bold or span.face == "bold"), ("i", span.italic or span.face == "italic"),
            ("em", span.kenten), (span.script, span.script),
        ):  # fmt: skip
            html = _tag(name, html) if on else html
        target = self.targets.get(span.link)
        return f'<a href="#{target}">{html}</a>' if target else html

    def _figure(self, figure: Figure) -> str:
        image, path = "", self.folder / figure.src
        if figure.src and path in self._images:
            label = escaped(figure.label or figure.caption or "図版")
            size = f"max-block-size:{figure.lines * 1.7:g}em"
            image = f'<img alt="{label}" style="{size}" src="{data_uri(path)}">'
        caption = escaped(figure.caption or ("" if image else figure.label))
        return _tag("span", image + caption, "figure") if image or caption else ""

    @cached_property
    def _images(self) -> set[Path]:
        """Only what the pages would show: setting them checks that a record may name the file."""
        return {path for page in self._volume.pages for _, path in page.all_images()}


class _Part:
    def __init__(self, volume: Volume, number: int, inline: _Inline) -> None:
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
            yield _tag("h2", escaped(self._title)) + "\n"
        numbered = list(enumerate(self._entries))
        groups = [(self._id(n), plain(e.heading)) for n, e in numbered if self._is_heading(e)]
        yield _navigation(groups, f"{self._title}の見出し" if self._title else "見出し")
        for shape, run in groupby(numbered, lambda pair: self._shape(pair[1])):
            write = {"list": self._list, "table": self._table, "block": self._blocks}[shape]
            yield "".join(write(list(run)))
        yield "</section>\n"

    def _is_heading(self, entry: Entry) -> bool:
        return self._form(entry).role != "entry"

    def _shape(self, entry: Entry) -> str:
        if self._is_heading(entry) or entry.form in _RUNNING:
            return "block"
        return "table" if entry.context else "list"

    def _blocks(self, run: Sequence[tuple[int, Entry]]) -> Iterator[str]:
        for number, entry in run:
            if self._is_heading(entry):
                below_title = self._has_titles and self._form(entry).role == "group"
                rank = 2 + bool(self._title and not self._is_alone) + below_title
                yield _tag(f"h{rank}", self._words(entry), id=self._id(number)) + "\n"
            else:
                yield self._paragraph(number, entry, _running_css(self._form(entry))) + "\n"

    def _list(self, run: Sequence[tuple[int, Entry]]) -> Iterator[str]:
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

    def _table(self, run: Sequence[tuple[int, Entry]]) -> Iterator[str]:
        text = self._inline.text
        yield (
            '<table><col style="width:36%"><col><col style="width:18%">\n<thead><tr>'
            "<th>前の文脈</th><th>語と後の文脈</th><th>所在</th></tr></thead><tbody>\n"
        )
        for _, entry in run:
            left, right = entry.context or ("", "")
            before = _tag("td", _tag("div", _tag("span", text(left)), "before"), "context")
            after = _tag("td", _tag("b", text(entry.heading), "gothic") + text(right), "context")
            yield f"<tr>{before}{after}{_tag('td', text(entry.tail), 'place')}</tr>\n"
        yield "</tbody></table>\n"

    def _paragraph(self, number: int, entry: Entry, css: str = "") -> str:
        face = "gothic" if self._form(entry).face in ("gothic", "bold") else ""
        return _tag("p", self._words(entry), face, css, self._id(number) if entry.anchor else "")

    def _words(self, entry: Entry) -> str:
        if entry.records and any(isinstance(node, Figure) for node in walk(entry.heading)):
            self._inline.folder = Path(entry.records[0].file).parent
        heading = self._inline.fields(entry.heading)
        return f"{heading}\u3000{self._inline.text(entry.tail)}" if entry.tail else heading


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


def _write(volume: Volume) -> Iterator[bytes]:
    inline, title = _Inline(volume), escaped(volume.title)
    numbers = [n for n, (_, index) in enumerate(volume.parts) if not _is_contents(index)]
    parts = [_Part(volume, number, inline) for number in numbers]
    titled = [(part.id, volume.parts[n][0]) for n, part in zip(numbers, parts, strict=True)]
    direction = ' class="vertical"' if volume.style.is_vertical else ""
    yield (
        f'<!DOCTYPE html>\n<html lang="ja"{direction}>\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>{_CSS}</style>\n</head>\n<body>\n<main>\n"
        f"<h1>{title}</h1>\n{_navigation([link for link in titled if link[1]], '目次')}"
    ).encode()
    anywhere = {anchor: id for part in reversed(parts) for anchor, id in part.targets.items()}
    for part in parts:
        inline.targets = anywhere | part.targets  # a reference looks in its own part first
        yield from (piece.encode() for piece in part.html())
    yield b"</main>\n</body>\n</html>\n"


writer = Writer(_write, "text/html; charset=utf-8")
