"""The text that someone has marked on a page: by dragging over it, or with a highlight."""

from __future__ import annotations

import colorsys
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sakuin.book.anchors import anchor_at
from sakuin.book.book import Book
from sakuin.book.finding.ranking import find_pages
from sakuin.book.finding.terms import Term
from sakuin.book.folding import fold
from sakuin.book.pages import Box, Page
from sakuin.book.text import Context, Span, Text
from sakuin.model.scripts import KANA, KANJI, find_kanji, hiragana

_STRAY = " \n、。，．,;:・"  # caught at either end by an unsteady hand
_BRACKETS = dict(zip("「『（(〈《“", "」』）)〉》”", strict=True))
_READING = "[ぁ-ゖー・ 　]+"
_COMMENTS = (
    rf"(?P<reading>[{KANA}\w 　]+)@(?P<heading>.+)",  # as in LaTeX
    rf"(?P<heading>.+?)\s*[|｜\n\t]\s*(?P<reading>[{KANA}・ 　]+)",
    rf"(?P<heading>.*?[^ぁ-ゖ 　].*?)\s*[（(《/／,，、：: 　](?P<reading>{_READING})[）)》]?",
    rf"(?P<heading>.*[{KANJI}].*?)\s*[/／,，]\s*(?P<reading>[ァ-ヶー・ 　]+)",
)
_LABELS = re.compile(r"(?:見出し語?|索引語|読み|よみ)\s*[:：]\s*")
_LEVELS = re.compile(r"\s*(?:[＞！]| > |(?<=[^ -~])[>!]|[>!](?=[^ -~]))\s*(?=\S)")
# Each colour's name, and the hue in degrees at which it ends.
_HUES = {
    "red": 15,
    "orange": 45,
    "yellow": 75,
    "green": 165,
    "blue": 255,
    "purple": 295,
    "pink": 345,
}


class Selection(NamedTuple):
    text: str
    reading: str  # from its ruby, or ""
    anchor: str
    context: Context


class Level(NamedTuple):
    heading: str
    reading: str = ""


class Marked(NamedTuple):
    """What one highlight asks for."""

    levels: list[Level]  # none if there is neither text under it nor a comment
    page: Page
    colour: str
    context: Context


def selected(book: Book, page: Page, boxes: Box | Sequence[Box]) -> Selection:
    """The characters whose middles are in the boxes. Its text is "" if there are none."""
    text = book.text
    spans = _spans(text, page, [boxes] if isinstance(boxes, Box) else boxes)
    if not spans:
        return Selection("", "", "", Context("", "", ""))
    words = "".join(text.printed[start:stop] for start, stop in spans).replace("\n", "")
    reading = hiragana(text.ruby(spans[0])) if len(spans) == 1 else ""
    with book.lock:
        anchor = anchor_at(text, spans[0])
    return Selection(words, "" if find_kanji(reading) else reading, anchor, text.context(spans[0]))


def page_anchor(book: Book, page: Page, term: Term) -> str:
    """At the term if the page has it, and else in the middle of the page; "" if it is blank."""
    for candidate in find_pages(book, [term])[0]:
        if candidate.page is page:
            return candidate.anchor
    lines = book.text.lines_on(page)
    if not lines:
        return ""
    _, line, start = lines[len(lines) // 2]
    with book.lock:
        return anchor_at(book.text, Span(start, start + min(len(line.text), 6)))


def highlights(book: Book) -> Iterator[Marked]:
    for page in book.pages:
        for highlight in page.highlights:
            selection = selected(book, page, highlight.boxes)
            levels = _levels(highlight.comment, selection)
            yield Marked(levels, page, colour_name(highlight.colour), selection.context)


def colour_name(colour: Sequence[float]) -> str:
    hue, saturation, _ = colorsys.rgb_to_hsv(*colour)
    if saturation < 0.08:
        return "grey"
    return next((name for name, end in _HUES.items() if 360 * hue < end), "red")


def _spans(text: Text, page: Page, boxes: Sequence[Box]) -> list[Span]:
    spans: list[Span] = []
    for _, line, start in text.lines_on(page):
        for n in range(len(line.text)):
            if any(box.holds_middle_of(line.box_at(n)) for box in boxes):
                place = start + n
                if spans and not text.printed[spans[-1].stop : place].strip():
                    spans[-1] = Span(spans[-1].start, place + 1)
                else:
                    spans.append(Span(place, place + 1))
    return [_trimmed(text.printed, spans[0])] if len(spans) == 1 else spans


def _trimmed(printed: str, span: Span) -> Span:
    start, stop = span
    while stop - start > 1:
        words = printed[start:stop]
        if words[0] in _STRAY or (words[0] in _BRACKETS and _BRACKETS[words[0]] not in words):
            start += 1
        elif words[-1] in _STRAY or any(
            words[-1] == closing and opening not in words for opening, closing in _BRACKETS.items()
        ):
            stop -= 1
        else:
            break
    return Span(start, stop)


def _levels(comment: str, selection: Selection) -> list[Level]:
    comment = _LABELS.sub("", re.sub(r"\r\n?", "\n", comment)).strip()
    if selection.text and (not comment or fold(comment) == fold(selection.text)):
        return [Level(selection.text, selection.reading)]
    if re.search("[^ぁ-ゖー]", selection.text) and re.fullmatch(_READING, comment):
        return [Level(selection.text, comment)]
    return [_level(part) for part in _LEVELS.split(comment, 2) if part.strip()]


def _level(text: str) -> Level:
    for pattern in _COMMENTS:
        if found := re.fullmatch(pattern, text):
            return Level(found["heading"].strip(), found["reading"].strip())
    return Level(" ".join(text.split()))
