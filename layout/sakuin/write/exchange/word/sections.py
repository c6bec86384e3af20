"""Word's sections: the page, its columns, and what stands in its margins."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sakuin.style.hanmen import Hanmen
from sakuin.write.exchange.pieces import as_text
from sakuin.write.exchange.story import Stop, Story
from sakuin.write.exchange.word.styles import (
    GROUP_LABEL,
    HEADWORD,
    Styles,
    half_points,
    tabs,
    twips,
    w,
)
from sakuin.write.exchange.word.text import characters
from sakuin.write.exchange.xml import element, escaped

_NUMERALS = {
    "arabic": "decimal", "roman": "lowerRoman", "Roman": "upperRoman",
    "kanji": "ideographDigital", "kanji-tens": "japaneseCounting",
}  # fmt: skip
_RANGES = {"{range}": "{first} ― {last}", "{groups}": "{group} ― {last_group}"}
_FIELDS = {
    "{n}": "PAGE", "{first}": f'STYLEREF "{HEADWORD}"', "{last}": f'STYLEREF "{HEADWORD}" \\l',
    "{group}": f'STYLEREF "{GROUP_LABEL}"', "{last_group}": f'STYLEREF "{GROUP_LABEL}" \\l',
}  # fmt: skip


def section(story: Story, references: str, *, spans: bool, opens: bool) -> str:
    """A part is several sections if a paragraph in it `spans` the columns. The first `opens` it."""
    style, hanmen = story.style, Hanmen.of(story.style)
    start = "continuous" if not opens else "oddPage" if style.page.start == "recto" else "nextPage"
    first = {"start": style.folio.start} if opens and style.folio.start else {}
    columns = w(
        "cols", num=1 if spans else hanmen.columns, space=twips(hanmen.gap),
        sep=int(bool(style.grid.rule.at(hanmen.size))),
    )  # fmt: skip
    return w("sectPr", "".join((
        references, w("type", val=start), _page(story),
        w("pgNumType", fmt=_NUMERALS[style.folio.numerals], **first),  # type: ignore[arg-type]
        columns, w("titlePg") * opens, w("textDirection", val="tbRl") * hanmen.vertical,
    )))  # fmt: skip


def _page(story: Story) -> str:
    """Word centres a line in its pitch, so its text area is half a line gap larger on each side."""
    style, hanmen = story.style, Hanmen.of(story.style)
    out = (hanmen.pitch - hanmen.size) / 2 + 0.2
    across, down = (out, 0.2) if hanmen.vertical else (0.2, out)
    left, top = hanmen.left(hanmen.right_bound), hanmen.top  # of an odd page
    right, bottom = (
        hanmen.page_width - left - hanmen.width,
        hanmen.page_height - top - hanmen.height,
    )
    away = style.running_head.gap.at(hanmen.size) + 1.4 * style.folio.size.at(hanmen.size)
    margins = {
        "top": top - down, "right": right - across, "bottom": bottom - down, "left": left - across,
        "header": top - away, "footer": bottom - away, "gutter": 0,
    }  # fmt: skip
    size = w("pgSz", w=twips(hanmen.page_width), h=twips(hanmen.page_height))
    return size + w(
        "pgMar", "", **{side: twips(max(length, 0)) for side, length in margins.items()}
    )


def margin(story: Story, styles: Styles, edge: str, page: str) -> str:
    """The paragraph at the `head` or `foot` of an `odd` or `even` page, or of the `first`."""
    style, hanmen = story.style, Hanmen.of(story.style)
    is_odd = page == "odd" or (page == "first" and (style.folio.start or 1) % 2 == 1)
    outer = 2 if is_odd != hanmen.right_bound else 0
    places = ["", "", ""]  # left, centre and right
    for position, runs in _marginal_items(story, styles, page, is_odd):
        own_edge, _, side = position.replace("fore-edge", "head-outer").partition("-")
        if own_edge == edge:
            place = {"outer": outer, "inner": 2 - outer}.get(side, 1)
            both = filter(None, (runs, places[place]) if place else (places[place], runs))
            places[place] = w("r", characters("　")).join(both)
    stops = tabs([Stop(hanmen.width / 2, "centre"), Stop(hanmen.width, "end")])
    return w("p", w("pPr", stops) + w("r", w("tab")).join(places))


def _marginal_items(
    story: Story, styles: Styles, page: str, is_odd: bool
) -> Iterator[tuple[str, str]]:
    folio, head, body = story.style.folio, story.style.running_head, story.style.type.size.points
    items = [(folio.position, folio.format, folio.face, folio.size)]
    if page != "first":
        items += [(head.position, head.odd if is_odd else head.even, head.face, head.size)]
    for position, template, face, size in items:
        properties = w("rPr", styles.fonts(face) + w("sz", val=half_points(size.at(body))))
        yield position, "".join(_worded(template, story, properties))


def _worded(template: str, story: Story, properties: str) -> Iterator[str]:
    """Word prints an error for a style that no text has, so such a head gives the title."""
    for short, long in _RANGES.items():
        template = template.replace(short, long)
    if (not story.is_index and re.search("{first}|{last}", template)) or (
        "group}" in template and not story.has_groups
    ):
        template = "{title}"
    for part in filter(None, re.split(r"({\w+})", template)):
        if part in _FIELDS:
            yield _field(_FIELDS[part], properties)
        else:
            yield w(
                "r", properties + characters(as_text(story.title if part == "{title}" else part))
            )


def _field(code: str, properties: str) -> str:
    """It has no result yet: Word works out those in the margins whenever it lays out a page."""
    begin, separate, end = (w("fldChar", fldCharType=kind) for kind in ("begin", "separate", "end"))
    instruction = element("w:instrText", {"xml:space": "preserve"}, escaped(f" {code} "))
    return "".join(w("r", properties + each) for each in (begin, instruction, separate, end))
