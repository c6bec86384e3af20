"""How a heading prints: with its reading, spread to a width, or with a dash for its parent."""

from __future__ import annotations

import re
from dataclasses import replace

from sakuin.collate.readings import ruby_reading
from sakuin.indexes.furigana import with_ruby
from sakuin.indexes.node import Node
from sakuin.model.patterns import regex
from sakuin.model.rich import Jidori, Rich, Span, join, plain
from sakuin.model.scripts import KANA, KANJI, SELECTORS, find_kanji, undivided, without_selectors
from sakuin.style.keys.headings import Headings

_NAME = regex(f"[{KANJI}{KANA}{SELECTORS}]+(?:[ 　][{KANJI}{KANA}{SELECTORS}]+)?")
_QUALIFIED = regex(r"(.+?)([（(〔][^（(〔]*[）)〕])?", re.DOTALL)


def is_as_typed(style: Headings) -> bool:
    return style.reading == "none" and not style.jidori and not style.ditto


def printed(node: Node, parent: Node | None, style: Headings) -> Rich:
    heading = _heading(node, parent, style)
    return _within(node.wording, node.text, heading) if node.wording else heading


def _within(wording: Rich, text: str, heading: Rich) -> Rich:
    """`wording` with `heading` where it has `text`."""
    nodes = (wording,) if isinstance(wording, str) else wording
    for place, node in enumerate(nodes):
        if isinstance(node, str) and text in node:
            before, _, after = node.partition(text)
            return join(*nodes[:place], before, heading, after, *nodes[place + 1 :])
        if isinstance(node, Span) and text in plain(node.text):
            inner = replace(node, text=_within(node.text, text, heading))
            return join(*nodes[:place], inner, *nodes[place + 1 :])
    return wording


def _heading(node: Node, parent: Node | None, style: Headings) -> Rich:
    if parent and style.ditto and isinstance(node.shown, str):
        word, _ = _split(parent.text)
        if word in node.shown and word != node.shown:
            return node.shown.replace(word, style.ditto, 1)
    name, qualifier = _split(node.shown) if isinstance(node.shown, str) else (node.shown, "")
    text = _split(node.text)[0] if qualifier else node.text
    reading = _split(node.reading)[0] if qualifier else node.reading
    shows_reading = (
        style.reading != "none"
        and (style.reading_for == "all" or node.flagged)
        and find_kanji(text)
        and not find_kanji(reading)
        and not ruby_reading(name)
    )
    if shows_reading and style.reading == "ruby":
        name = _ruby(name, reading)
    if not parent and _is_short_name(text, style.jidori):
        name = (Jidori(name, style.jidori),)
    in_parentheses = shows_reading and style.reading == "parentheses"
    return join(name, f"（{undivided(reading)}）" if in_parentheses else "", qualifier)


def _split(text: str) -> tuple[str, str]:
    """A heading, and the qualifier that closes it."""
    found = _QUALIFIED.fullmatch(text) if text.endswith(("）", ")", "〕")) else None
    return (found[1], found[2] or "") if found else (text, "")


def _ruby(heading: Rich, reading: str) -> Rich:
    if isinstance(heading, str):
        return with_ruby(heading, reading)
    if len(heading) == 1 and isinstance(span := heading[0], Span):
        return (replace(span, text=_ruby(span.text, reading)),)
    # Ruby cannot lie across a change of type, and the reading must not be lost.
    return join(heading, f"（{undivided(reading)}）")


def _is_short_name(text: str, ems: int) -> bool:
    if not ems or not _NAME.fullmatch(text):
        return False
    return 1 < len("".join(without_selectors(text).split())) <= ems
