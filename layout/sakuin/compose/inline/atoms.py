"""Atoms: the units between which a line is spaced and broken."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from sakuin.compose.inline.rules import IDEOGRAPH, MARK, SOLID, WESTERN, Glue, Rules
from sakuin.model.lines import Bar, PlacedRun, SizedFont, Stretch
from sakuin.model.rich import PartKind
from sakuin.typeface.typefaces import Flaw

EPSILON = 1e-4


class Need(IntEnum):
    """How badly a line needs an atom divided."""

    FILL = 0  # it would merely be stretched
    LOOSE = 1
    FORCED = 2  # there is no other break


Halves: TypeAlias = "tuple[Atom, Atom | None]"
Divide: TypeAlias = "Callable[[float, Need], Halves | None]"
"""Given the room left in a line, the part that fits and the rest, if there is any."""


@dataclass(slots=True)
class Atom:
    """A character, a Latin word, a base with its ruby, or a row of those. Shared: never changed.

    Lengths are points. `head` and `tail` are the character classes at its two ends.
    """

    text: str
    width: float
    size: float
    head: str = IDEOGRAPH
    tail: str = IDEOGRAPH
    parts: Sequence[PlacedRun] = ()  # the runs of a composite or a row
    sized: SizedFont | None = None  # where all its glyphs make one run, which others can join
    glyphs: str = ""
    lead: float = 0.0  # from the start of its body to the origin of its first glyph
    advance: float = 0.0  # how far drawing its glyphs moves the text position
    kerns: tuple[tuple[int, float], ...] = ()
    blank: bool = False  # a space, which takes no room at a line end
    notes: Sequence[PlacedRun] = ()  # ruby and kenten, drawn after the line so that it copies whole
    bars: Sequence[Bar] = ()
    overhang: tuple[float, float] = (0.0, 0.0)
    flaws: tuple[tuple[Flaw, str], ...] = ()
    stretches: Sequence[Stretch] = ()
    divide: Divide | None = None


class Bond(IntEnum):
    """How an atom is tied to the one before it."""

    FREE = 0
    SPAN = 1  # in a no-split span: broken only if that is longer than the line
    WORD = 2  # in a word or number: not spaced either
    KINSOKU = 3


class Marked(NamedTuple):
    """Atoms that are a link, or that a proof can show in colour."""

    start: int
    stop: int
    what: Literal["link", "page", "nobr"]
    target: str = ""


class Part(NamedTuple):
    """Atoms that the kind of index has marked as one part of an entry."""

    start: int
    stop: int
    what: PartKind


@dataclass(slots=True)
class AtomList:
    """The atoms of one tab field or paragraph."""

    atoms: list[Atom] = field(default_factory=list)
    bonds: dict[int, Bond] = field(default_factory=dict)
    unsplit: set[int] = field(default_factory=set)  # the atoms in no-split spans
    marked: list[Marked] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join([atom.text for atom in self.atoms])

    def bind(self, start: int, end: int, bond: Bond) -> None:
        """Tie together the atoms from `start` up to `end`."""
        for number in range(start + 1, end):
            self.bonds[number] = max(bond, self.bonds.get(number, bond))

    def keep_whole(self, start: int, end: int) -> None:
        """Make the atoms from `start` up to `end` a no-split span."""
        self.bind(start, end, Bond.SPAN)
        self.unsplit.update(range(start, end))
        self.marked.append(Marked(start, end, "nobr"))

    def glue(self, rules: Rules) -> list[Glue]:
        """Before each atom, in points."""
        table, glue = rules.glue, [SOLID]
        for before, after in pairwise(self.atoms):
            pair = table[before.tail][after.head]
            # JLReq 3.1.2: a space takes the size of the mark that owns it, wa-ou the Japanese one.
            owner = after if before.tail == WESTERN or after.head == "opening" else before
            glue.append(_scaled(pair, owner.size))
        for number, bond in self.bonds.items():
            if bond is Bond.WORD and not glue[number].natural:
                glue[number] = SOLID
        return glue

    def ties(self, rules: Rules) -> list[Bond]:
        """Before each atom, what forbids a break there. A break falls after spaces, not before."""
        ties = [Bond.KINSOKU]
        no_head, no_end, pairs = rules.no_head, rules.no_end, rules.pairs
        last = self.atoms[0].text[-1:] if self.atoms else ""
        for before, after in pairwise(self.atoms):
            first = after.text[:1]
            if after.blank or first in no_head or last in no_end or last + first in pairs:
                ties.append(Bond.KINSOKU)
            elif before.tail in _LATIN and after.head in _LATIN:
                ties.append(Bond.WORD)
            else:
                ties.append(Bond.FREE)
            last = last if after.blank else after.text[-1:]
        for number, bond in self.bonds.items():
            ties[number] = max(ties[number], bond)
        return ties


_LATIN = (WESTERN, MARK)


def natural_gaps(atoms: Sequence[Atom], rules: Rules) -> list[float]:
    """The natural part of `AtomList.glue`, which is all that a line needs unless it is fitted."""
    table, gaps = rules.glue, [0.0]
    for before, after in pairwise(atoms):
        if gap := table[before.tail][after.head].natural:
            gap *= (after if before.tail == WESTERN or after.head == "opening" else before).size
        gaps.append(gap)
    return gaps


@lru_cache(maxsize=1024)
def _scaled(glue: Glue, size: float) -> Glue:
    natural, shrink_step, shrink, stretch_step, stretch = glue
    return Glue(natural * size, shrink_step, shrink * size, stretch_step, stretch * size)
