"""The tags of Sakuin markup: their attributes, and the rich text that each one makes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, get_args

from sakuin.model.lengths import Length, parse_length
from sakuin.model.rich import (
    Break,
    BreakKind,
    Figure,
    FigurePlace,
    Inline,
    Jidori,
    Overlay,
    Rich,
    Ruby,
    Span,
    Tab,
    TabAlignment,
    Warichu,
    join,
    plain,
    walk,
)

MAX_REPEATED = 10_000  # characters and nodes that one <repeat> may yield


@dataclass(frozen=True, slots=True)
class Reading:
    """An <rt>, on its way to its <ruby>."""

    text: str


Children = list[Any]
Build = Callable[[Children, dict[str, Any]], Rich | Inline | Reading]


@dataclass(frozen=True, slots=True)
class Tag:
    build: Build
    attributes: Mapping[str, Callable[[str], Any]] = field(default_factory=dict)
    needs: str = ""


def _whole(low: int, high: int) -> Callable[[str], int]:
    def convert(text: str) -> int:
        if not (text.strip().isdecimal() and len(text) < 12 and low <= int(text) <= high):
            raise ValueError(f"{text[:20]!r} is not a whole number from {low} to {high}")
        return int(text)

    return convert


def _one_of(*choices: str) -> Callable[[str], str]:
    def convert(text: str) -> str:
        word = "centre" if text == "center" else text
        if word not in choices:
            raise ValueError(f"{text!r} is not one of {', '.join(choices)}")
        return word

    return convert


def _ems(text: str) -> Length:
    return parse_length(text, "em")


def _size(text: str) -> Length:
    size = _ems(text)
    if not 1 <= size.at(10) <= 500:
        raise ValueError(f"{text!r} is too small or too large for type")
    return size


def _ratio(text: str) -> float:
    """0.8, 80 and 80% all mean four fifths."""
    ratio = _ems(text).ems
    ratio = ratio / 100 if ratio > 4 and "%" not in text else ratio
    if not 0.1 <= ratio <= 4:
        raise ValueError(f"{text!r} is not a ratio from 10% to 400%")
    return ratio


def _character(text: str) -> str:
    if len(text) > 1:
        raise ValueError(f"{text!r} is more than one character")
    return text


def _plain_only(children: Children) -> str:
    text = join(*children)
    if not isinstance(text, str):
        raise ValueError("it holds plain text only")
    return text


def _in_one_line(children: Children) -> Rich:
    text = join(*children)
    if any(isinstance(node, Tab | Break | Figure | Warichu) for node in walk(text)):
        raise ValueError("it cannot hold a tab, a break, a figure or a warichu")
    return text


def _span(**fixed: Any) -> Build:
    return lambda children, attributes: Span(join(*children), **fixed, **attributes)


def _break(kind: BreakKind) -> Build:
    return lambda _, attributes: Break(attributes.get("to", kind))


def _repeat(children: Children, attributes: dict[str, Any]) -> Rich:
    text = join(*children)
    weight = sum(len(plain((node,))) or 1 for node in walk(text))
    if weight * attributes["n"] > MAX_REPEATED:
        raise ValueError(f"it would yield more than {MAX_REPEATED} characters")
    return join(*[text] * attributes["n"])


def _ruby(children: Children, _: dict[str, Any]) -> Rich:
    pairs = []
    base: Children = []
    for child in children:
        if isinstance(child, Reading):
            pairs.append((_plain_only(base), child.text))
            base = []
        else:
            base.append(child)
    if not pairs or not all(text for text, _ in pairs):
        raise ValueError("it needs base text followed by <rt>reading</rt>")
    return join(Ruby(tuple(pairs)), *base)


def _figure(_: Children, attributes: dict[str, Any]) -> Figure:
    return Figure(**attributes)


TAGS: dict[str, Tag] = {
    "b": Tag(_span(bold=True)),
    "i": Tag(_span(italic=True)),
    "em": Tag(_span(kenten=True)),
    "sub": Tag(_span(script="sub")),
    "sup": Tag(_span(script="sup")),
    "nobr": Tag(_span(nobr=True)),
    "tcy": Tag(lambda children, _: Span(_in_one_line(children), tcy=True)),
    "span": Tag(
        _span(), {"size": _size, "face": str, "wide": _ratio, "tall": _ratio, "track": _ems}
    ),
    "ruby": Tag(_ruby),
    "rt": Tag(lambda children, _: Reading(_plain_only(children))),
    "warichu": Tag(lambda children, _: Warichu(_in_one_line(children))),
    "overlay": Tag(lambda children, _: Overlay(_plain_only(children))),
    "jidori": Tag(
        lambda children, given: Jidori(_in_one_line(children), given["n"]),
        {"n": _whole(1, 200)},
        needs="n",
    ),
    "repeat": Tag(_repeat, {"n": _whole(0, MAX_REPEATED)}, needs="n"),
    "tab": Tag(
        lambda _, attributes: Tab(**attributes),
        {
            "at": _ems,
            "align": _one_of(*get_args(TabAlignment)),
            "leader": _character,
            "char": _character,
            "width": _ems,
        },
    ),
    "br": Tag(_break("line")),
    "columnbreak": Tag(_break("column")),
    "pagebreak": Tag(_break("page"), {"to": _one_of("page", "recto")}),
    "fig": Tag(
        _figure,
        {
            "lines": _whole(1, 1000),
            "chars": _whole(1, 1000),
            "src": str,
            "caption": str,
            "label": str,
            "place": _one_of(*get_args(FigurePlace)),
            "side": _one_of("start", "end"),
            "span": lambda text: _one_of("column", "page")(text) == "page",
        },
        needs="lines",
    ),
}

EMPTY = frozenset({"tab", "br", "columnbreak", "pagebreak", "fig"})
