"""The tables under styles/tables, with a style's changes, ready for look-up."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cache
from typing import Any, NamedTuple

from sakuin.model.diagnostics import SakuinError, unknown_name
from sakuin.style.folders import table
from sakuin.style.schema import Style

IDEOGRAPH, WESTERN, MARK, SPACE, SEPARATOR = "ideograph", "western", "mark", "space", "separator"
LAST_RESORT = 4  # the stretch step that has no limit


class Glue(NamedTuple):
    """The space between two characters, in em, and how far it gives at which step."""

    natural: float = 0.0
    shrink_step: int = 0
    shrink: float = 0.0
    stretch_step: int = 0
    stretch: float = 0.0


SOLID = Glue()


class Rules:
    def __init__(self, style: Style, vertical: bool) -> None:
        classes, spacing = table("classes"), table("spacing")
        upright = table("vertical-forms")["classes"] if vertical else {}
        self.class_of = _classes(classes["classes"], upright, style.spacing.classes)
        self.bodies: dict[str, tuple[float, str]] = classes["bodies"]
        self.forms: dict[str, str] = dict(classes["forms"])
        self.in_context = re.compile("|".join([*classes["in_context"].values(), "[‘’]"]))
        self.dashes: str = classes["dashes"]
        self.turned: dict[str, bool] = {}
        self.kanji_digits: dict[str, str] = {}
        self.before_number = self.after_number = ""
        if vertical:
            forms = table("vertical-forms")
            self.forms |= forms["forms"] | style.vertical.forms
            self.turned, self.kanji_digits = forms["turned"], forms["kanji_digits"]
            self.before_number, self.after_number = forms["before_number"], forms["after_number"]
        names = [*classes["classes"], IDEOGRAPH, WESTERN, MARK, SPACE, SEPARATOR]
        self.glue = _glue(names, spacing, style)
        proportional = not style.type.fixed_pitch
        self.line_end: dict[str, float] = spacing["line_end"] if proportional else {}
        pattern = spacing["bracket_patterns"][str(style.spacing.bracket)]
        self.bracket: list[float] = pattern if proportional else [0, 0]
        self.overhung: dict[str, list[str]] = spacing["ruby_overhang"]
        self._kinsoku(style, vertical)

    def turns(self, character: str) -> bool:
        """Whether it lies along a vertical line, where the face has no vertical glyph for it."""
        return self.turned.get(character, not bisect_right(_upright_bounds(), ord(character)) % 2)

    def _kinsoku(self, style: Style, vertical: bool) -> None:
        rules, chosen = table("kinsoku"), style.kinsoku
        changes = (chosen, chosen.vertical if vertical else chosen.horizontal)
        self.no_head = self._forbidden(rules["line_head"], chosen.level)
        self.no_end = self._forbidden(rules["line_end"], chosen.level)
        for change in changes:
            self.no_head = (self.no_head | set(change.line_head.add)) - set(change.line_head.remove)
            self.no_end = (self.no_end | set(change.line_end.add)) - set(change.line_end.remove)
        self.pairs = {p for r in rules["pairs"] if r["level"] <= chosen.level for p in r["pairs"]}
        self.hanging = set(rules["hanging"] if chosen.hanging else ())
        self.unbroken = re.compile("|".join(rules["unbroken"]))
        self.nobr = [re.compile(pattern) for pattern in chosen.nobr]

    def _forbidden(self, rules: list[dict[str, Any]], level: int) -> set[str]:
        forbidden: set[str] = set()
        for rule in rules:
            if rule["level"] <= level:
                members = {c for c, name in self.class_of.items() if name in rule["classes"]}
                forbidden |= (members | set(rule.get("characters", ""))) - set(
                    rule.get("except", "")
                )
        return forbidden


@cache
def _upright_bounds() -> list[int]:
    """The first code point of each range, and the first after it."""
    ranges = (each.partition("-") for each in table("vertical-forms")["upright"].split())
    return [n for first, _, last in ranges for n in (int(first, 16), int(last or first, 16) + 1)]


def _classes(
    shipped: dict[str, str], upright: dict[str, str], moved: dict[str, str]
) -> dict[str, str]:
    known = [*shipped, IDEOGRAPH]
    for name in moved.keys() - known:
        raise SakuinError(unknown_name(name, "character classes", known))
    layers = (shipped, upright, moved)
    return {c: name for layer in layers for name, members in layer.items() for c in members}


def _glue(names: list[str], spacing: dict[str, Any], style: Style) -> dict[str, dict[str, Glue]]:
    """For each class, the glue to each class that may follow it."""
    size = style.type.size.points
    amounts = {"latin": style.spacing.latin.at(size) / size, "question": 1.0}

    def members(side: list[str]) -> list[str]:
        return [name for group in side for name in spacing["groups"].get(group, [group])]

    pairs: dict[str, dict[str, Glue]] = {name: {} for name in names}
    for rule in spacing["rules"]:
        if rule["space"] == "question" and not style.spacing.question:
            continue
        natural = amounts.get(rule["space"], rule["space"])
        shrink_step, least = rule.get("shrink", (0, natural))
        stretch_step, most = rule.get("stretch", (0, natural))
        glue = Glue(
            natural, shrink_step, max(natural - least, 0), stretch_step, max(most - natural, 0)
        )
        if style.type.fixed_pitch:
            glue = Glue(stretch_step=stretch_step and LAST_RESORT)
        elif not style.spacing.justify:
            glue = glue._replace(shrink_step=0, shrink=0)
        for before in members(rule.get("before", names)):
            for after in members(rule.get("after", names)):
                pairs[before].setdefault(after, glue)
    return pairs
