"""Constructions of several characters: warichu, overlay and 字取り."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import replace
from functools import partial
from itertools import accumulate
from typing import TYPE_CHECKING

from sakuin.compose.inline import latin, upright
from sakuin.compose.inline.atoms import EPSILON, Atom, AtomList, Bond, Halves, Need, natural_gaps
from sakuin.compose.inline.justify import adjust
from sakuin.compose.inline.plain_text import text_atoms
from sakuin.compose.inline.rules import IDEOGRAPH
from sakuin.compose.inline.runs import weld
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.lines import PlacedRun, SizedFont

if TYPE_CHECKING:
    from sakuin.compose.inline.context import Context

_ENCLOSING = "○◯〇●□■◇◆△▽◎"
_ENCLOSED_SIZE = 0.62


def row(atom_list: AtomList, context: Context, vertical: bool) -> Atom:
    """Atoms at their natural spacing, as one."""
    atoms = atom_list.atoms
    return weld(atoms, natural_gaps(atoms, context.rules(vertical)), atom_list.marked)


def overlay(text: str, shaper: Shaper) -> Atom:
    """Characters centred on one cell. After a ring or a box, the rest is made to fit inside it."""
    clusters = latin.clusters(text)
    layers = [shaper.character(cluster) for cluster in clusters]
    if len(clusters) > 1 and clusters[0] in _ENCLOSING:
        small = shaper.with_format(size=shaper.size * _ENCLOSED_SIZE, track=0.0, kenten=False)
        inside = "".join(clusters[1:])
        flat = upright.flat(small)
        squeeze = min(
            1, small.size / (row(text_atoms(flat, inside), shaper.context, False).width or 1)
        )
        if shaper.text_format.vertical:
            layers[1:] = [
                upright.across(small, row(text_atoms(flat, inside), shaper.context, False))
            ]
        else:
            narrow = small.with_format(wide=small.text_format.wide * squeeze)
            layers[1:] = [row(text_atoms(narrow, inside), shaper.context, False)]
    width = max((layer.width for layer in layers), default=0.0)
    ends = [0.0] + [(width + layer.width) / 2 for layer in layers]
    gaps = [(width - layer.width) / 2 - end for layer, end in zip(layers, ends, strict=False)]
    return replace(weld(layers, gaps), width=width, head=IDEOGRAPH, tail=IDEOGRAPH)


def write_warichu(note: AtomList, shaper: Shaper, atom_list: AtomList) -> None:
    """Two lines of small type in the height of one (JLReq 3.4). It may run on to the next line."""
    if note.atoms:
        atom_list.atoms.append(_Warichu(note, shaper).atom(0))


class _Warichu:
    def __init__(self, note: AtomList, shaper: Shaper) -> None:
        rules = shaper.context.rules(shaper.text_format.vertical)
        self._shaper, self._atoms = shaper, note.atoms
        self._gaps = [glue.natural for glue in note.glue(rules)]
        self._ties = [*note.ties(rules), Bond.FREE]
        self._ends = [
            0.0,
            *accumulate(a.width + g for a, g in zip(note.atoms, self._gaps, strict=True)),
        ]

    def _width(self, start: int, end: int) -> float:
        return self._ends[end] - self._ends[start] - self._gaps[start] if end > start else 0.0

    def _middle(self, start: int, end: int, loosely: bool = False) -> int:
        """The first legal break that leaves the second line no longer than the first."""
        half = (self._ends[start] + self._ends[end]) / 2
        for middle in range(max(bisect_left(self._ends, half - EPSILON) - 1, start + 1), end):
            legal = loosely or not self._ties[middle]
            if legal and self._width(start, middle) >= self._width(middle, end) - EPSILON:
                return middle
        return end

    def atom(self, start: int, end: int | None = None, loosely: bool = False) -> Atom:
        end = len(self._atoms) if end is None else end
        middle = self._middle(start, end, loosely)
        half = max(atom.size for atom in self._atoms[start:end]) / 2
        lines = [
            weld(self._atoms[first:last], [0.0, *self._gaps[first + 1 : last]])
            for first, last in ((start, middle), (middle, end))
        ]
        parts = [
            part
            for line, shift in zip(lines, (half, -half), strict=True)
            for part in _shifted([*line.parts, *line.notes], shift)
        ]
        upper, lower = lines
        return Atom(
            upper.text + lower.text, self._width(start, middle), self._shaper.size, parts=parts,
            bars=[*upper.bars, *lower.bars], flaws=upper.flaws + lower.flaws,
            divide=partial(self._divide, start),
        )  # fmt: skip

    def _divide(self, start: int, room: float, need: Need) -> tuple[Atom, Atom] | None:
        most = bisect_left(self._ends, self._ends[start] + 2 * room + self._shaper.size)
        for loosely in (False, True) if need is Need.FORCED else (False,):
            for end in range(min(most, len(self._atoms) - 1), start + 1, -1):
                fits = self._width(start, self._middle(start, end, loosely)) <= room + EPSILON
                if fits and (loosely or not self._ties[end]):
                    return self.atom(start, end, loosely), self.atom(end)
        return None


def _shifted(runs: list[PlacedRun], shift: float) -> list[PlacedRun]:
    shifted: dict[SizedFont, SizedFont] = {
        run.sized: replace(run.sized, shift=run.sized.shift + shift) for _, run in runs
    }
    return [(at, replace(run, sized=shifted[run.sized])) for at, run in runs]


def write_jidori(name: AtomList, ems: float, shaper: Shaper, atom_list: AtomList) -> None:
    """Spread a name to a fixed length (JLReq 3.7.3).

    With a space in it, surname and given name each stay together and the space takes up the rest,
    so that 森 鷗外 and 夏目 漱石 line up at both ends. In seven or more, each is spread to three.
    """
    atoms, cell = list(name.atoms), shaper.size + shaper.text_format.track
    spaces = [n for n, atom in enumerate(atoms) if atom.text.isspace()]
    glue = name.glue(shaper.context.rules(shaper.text_format.vertical))[: len(atoms)]
    divided = len(spaces) == 1 and 0 < spaces[0] < len(atoms) - 1
    slack = ems * cell - sum(a.width + g.natural for a, g in zip(atoms, glue, strict=True))
    if divided:
        slack += atoms[spaces[0]].width
    start = len(atom_list.atoms)
    if not atoms or slack < -EPSILON:
        atom_list.atoms += atoms
        atom_list.bonds |= {start + number: bond for number, bond in name.bonds.items()}
        return
    gaps = [each.natural for each in glue] if divided else adjust(glue, slack)
    if divided:
        for first, count in ((0, spaces[0]), (spaces[0] + 1, len(atoms) - spaces[0] - 1)):
            if ems >= 7 and count == 2 and slack >= cell:
                gaps[first + 1] += cell
                slack -= cell
        atoms[spaces[0]] = replace(atoms[spaces[0]], width=slack)
    whole = replace(weld(atoms, gaps), width=ems * cell)
    atom_list.atoms.append(replace(whole, divide=partial(unweld, shaper, name.atoms)))


def unweld(shaper: Shaper, atoms: list[Atom], room: float, need: Need) -> Halves | None:
    """Give up a construction that is longer than its line, and keep its characters."""
    if need is not Need.FORCED:
        return None
    fitting = bisect_left(list(accumulate(atom.width for atom in atoms)), room + EPSILON)
    if not fitting:
        return atoms[0].divide(room, need) if len(atoms) == 1 and atoms[0].divide else None
    rest = replace(weld(atoms[fitting:]), divide=partial(unweld, shaper, atoms[fitting:]))
    return weld(atoms[:fitting]), rest if rest.text else None
