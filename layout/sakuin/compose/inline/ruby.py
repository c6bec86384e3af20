"""Mono, group and jukugo ruby (JLReq 3.3)."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import partial

from sakuin.compose.inline import latin
from sakuin.compose.inline.atoms import EPSILON, Atom, AtomList, Need
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.plain_text import text_atoms
from sakuin.compose.inline.runs import weld
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.rich import Ruby

Pairs = tuple[tuple[str, str], ...]
_KANA = re.compile("[ぁ-ゖァ-ヺ]")


@dataclass(frozen=True, slots=True)
class RubyAt:
    """Ruby whose atom is made once its neighbours are known, since it may overhang them."""

    number: int
    pairs: Pairs
    shaper: Shaper

    @classmethod
    def reserve(cls, ruby: Ruby, shaper: Shaper, atom_list: AtomList) -> list[RubyAt]:
        """Jukugo ruby is mono ruby if each reading fits its base, else one group (JLReq 3.3.7)."""
        units: list[Pairs] = [(pair,) for pair in ruby.pairs]
        if any(_excess(unit, shaper) > EPSILON for unit in units):
            units = [ruby.pairs]
        start = len(atom_list.atoms)
        atom_list.atoms += [Atom("", 0, shaper.size)] * len(units)
        return [cls(start + number, unit, shaper) for number, unit in enumerate(units)]


def set_ruby(atom_list: AtomList, reserved: list[RubyAt]) -> None:
    atoms, taken = atom_list.atoms, {each.number for each in reserved}
    for each in reserved:
        shaper = each.shaper
        reach = shaper.context.style.annotations.ruby_overhang * _small(shaper).size
        classes = shaper.context.rules(shaper.text_format.vertical).overhung
        allowed = []
        for side, step in (("before", -1), ("after", 1)):
            number = each.number + step
            other = atoms[number] if 0 <= number < len(atoms) and number not in taken else None
            free = other and not other.notes and (
                other.head in classes[side] or _KANA.fullmatch(other.text)
            )  # fmt: skip
            # JLReq 3.3.8: two readings that approach over one kana must not seem to join.
            allowed.append((reach / 2 if number + step in taken else reach) if free else 0.0)
        atoms[each.number] = _atom(each.pairs, shaper, (allowed[0], allowed[1]))


def _small(shaper: Shaper) -> Shaper:
    return shaper.beside(shaper.context.style.annotations.ruby_size.at(shaper.size))


def _atom_lists(pairs: Pairs, shaper: Shaper) -> tuple[AtomList, AtomList]:
    base, reading = ("".join(texts) for texts in zip(*pairs, strict=True))
    plain = shaper.with_format(kenten=False)
    return text_atoms(plain, base), text_atoms(_small(shaper), reading)


def _excess(pairs: Pairs, shaper: Shaper) -> float:
    base, reading = (
        row(s, shaper.context, shaper.text_format.vertical) for s in _atom_lists(pairs, shaper)
    )
    return reading.width - base.width


def _atom(pairs: Pairs, shaper: Shaper, allowed: tuple[float, float] = (0.0, 0.0)) -> Atom:
    base, reading = _atom_lists(pairs, shaper)
    base_width, ruby_width = (
        row(s, shaper.context, shaper.text_format.vertical).width for s in (base, reading)
    )
    half = max(ruby_width - base_width, 0) / 2
    before, after = min(half, allowed[0]), min(half, allowed[1])
    width = max(base_width, ruby_width - before - after)
    body = _spread(base, width - base_width, shaper, 0.0, shaper.size * 100)
    if half or len(base.atoms) == 1:  # mono ruby is solid and centred (JLReq 3.3.5)
        start = -before if half else (width - ruby_width) / 2
        ruby = _spread(reading, 0, shaper, start, 0)
    else:
        ruby = _spread(reading, width - ruby_width, shaper, 0.0, _small(shaper).size)
    return replace(
        body, width=width, notes=[*ruby.parts, *ruby.notes], bars=[*body.bars, *ruby.bars],
        flaws=body.flaws + ruby.flaws, overhang=(before, after), size=shaper.size,
        divide=partial(_divide, pairs, shaper),
    )  # fmt: skip


def _spread(
    atom_list: AtomList, slack: float, shaper: Shaper, start: float, most_at_ends: float
) -> Atom:
    """Share `slack` as 1 : 2 : 1 between the head, the inner gaps and the end (JLReq 3.3.6)."""
    count = len(atom_list.atoms)
    if not count:
        return weld([])
    outer = slack / 2 if count == 1 else min(slack / (2 * count), most_at_ends)
    inner = (slack - 2 * outer) / max(count - 1, 1)
    glue = atom_list.glue(shaper.context.rules(shaper.text_format.vertical))
    return weld(atom_list.atoms, [start + outer, *(g.natural + inner for g in glue[1:])])


def _divide(pairs: Pairs, shaper: Shaper, room: float, need: Need) -> tuple[Atom, Atom] | None:
    """Jukugo ruby parts between its characters; group ruby only if longer than the line."""
    if len(pairs) == 1 and need is Need.FORCED:
        bases, readings = (latin.clusters(text) for text in pairs[0])
        marks = [len(readings) * n // len(bases) for n in range(len(bases) + 1)]
        pairs = tuple(
            (base, "".join(readings[marks[n] : marks[n + 1]])) for n, base in enumerate(bases)
        )
    rules = shaper.context.rules(shaper.text_format.vertical)
    head = None
    for count in range(1, len(pairs)):
        longer = _atom(pairs[:count], shaper)
        if longer.width > room + EPSILON:
            break
        if pairs[count][0][0] not in rules.no_head and longer.text[-1] not in rules.no_end:
            head = longer, count
    return (head[0], _atom(pairs[head[1] :], shaper)) if head else None
