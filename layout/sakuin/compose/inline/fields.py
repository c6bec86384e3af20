"""Rich text to lists of atoms, divided where there are tabs and breaks."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field, replace
from itertools import accumulate

from sakuin.compose.inline import composites, upright
from sakuin.compose.inline.atoms import AtomList, Bond, Marked, Part
from sakuin.compose.inline.plain_text import text_atoms, write_text
from sakuin.compose.inline.ruby import RubyAt, set_ruby
from sakuin.compose.inline.rules import MARK
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.diagnostics import unknown_name
from sakuin.model.records import Located
from sakuin.model.rich import Break, Figure, Inline, Jidori, Overlay, Rich, Ruby, Span, Tab, Warichu

_MAX_SIZE = 2000  # points; nested spans multiply
_PAGE_NUMBER = re.compile(r"(?<![\d.])[1-9]\d{0,4}(?![\d.])")


@dataclass(slots=True)
class Field:
    """What follows a tab or a break, or opens the paragraph."""

    opener: Tab | Break | None
    atom_list: AtomList = field(default_factory=AtomList)
    figures: list[tuple[int, Figure]] = field(default_factory=list)  # with the atom they precede
    ruby: list[RubyAt] = field(default_factory=list)


def fields_of(text: Rich, shaper: Shaper, at: Located | None) -> list[Field]:
    reader = _Reader(at)
    reader.read(text, shaper)
    for each in reader.fields:
        if each.ruby:
            set_ruby(each.atom_list, each.ruby)
        _bind_patterns(each.atom_list, shaper)
    return reader.fields


def rich_atoms(text: Rich, shaper: Shaper, at: Located | None) -> AtomList:
    """Text in which a tab or a break can be no more than a space."""
    atom_list, *others = (each.atom_list for each in fields_of(text, shaper, at))
    for other in others:
        atom_list.atoms += [shaper.word(" "), *other.atoms]
    return atom_list


class _Reader:
    def __init__(self, at: Located | None) -> None:
        self.fields = [Field(None)]
        self._at = at

    def read(self, text: Rich, shaper: Shaper) -> None:
        for node in (text,) if isinstance(text, str) else text:
            self._node(node, shaper)

    def _node(self, node: Inline, shaper: Shaper) -> None:
        current = self.fields[-1]
        atom_list = current.atom_list
        match node:
            case str():
                first, *others = node.split("\t")
                write_text(shaper, first, atom_list)
                for other in others:
                    self.fields.append(Field(Tab(), text_atoms(shaper, other)))
            case Span():
                self._span(node, shaper)
            case Tab() | Break():
                self.fields.append(Field(node))
            case Figure():
                current.figures.append((len(atom_list.atoms), node))
            case Ruby():
                current.ruby += RubyAt.reserve(node, shaper, atom_list)
            case Overlay():
                atom_list.atoms.append(composites.overlay(node.text, shaper))
            case Warichu():
                small = shaper.context.style.annotations.warichu_size.at(shaper.size)
                note = rich_atoms(node.text, shaper.with_format(size=small, track=0.0), self._at)
                composites.write_warichu(note, shaper, atom_list)
            case Jidori():
                name = rich_atoms(node.text, shaper, self._at)
                composites.write_jidori(name, node.ems, shaper, atom_list)

    def _span(self, span: Span, shaper: Shaper) -> None:
        inner = span_shaper(span, shaper, self._at)
        own_line = span.part == "source" and shaper.context.style.entries.source_on_own_line
        if own_line and self.fields[-1].atom_list.atoms:
            self.fields.append(Field(Break()))
        opened, start = len(self.fields) - 1, len(self.fields[-1].atom_list.atoms)
        if span.tcy and shaper.text_format.vertical:
            row = composites.row(
                rich_atoms(span.text, upright.flat(inner), self._at), shaper.context, False
            )
            self.fields[-1].atom_list.atoms.append(upright.across(inner, row))
        else:
            self.read(span.text, inner)
        for each in self.fields[opened:]:
            atom_list, end = each.atom_list, len(each.atom_list.atoms)
            if span.nobr and end > start:
                atom_list.keep_whole(start, end)
            if span.tcy:
                atom_list.bind(start, end, Bond.WORD)
            if span.link:
                atom_list.marked.append(Marked(start, end, "link", span.link))
            if span.part:
                atom_list.parts.append(Part(start, end, span.part))
            if span.script and end > start:  # JLReq 3.7.1: solid with its base, and never parted
                atom_list.atoms[start] = replace(atom_list.atoms[start], head=MARK)
                atom_list.bind(max(start - 1, 0), end, Bond.WORD)
            start = 0


def span_shaper(span: Span, shaper: Shaper, at: Located | None) -> Shaper:
    shaper = shaper.for_locators() if span.locator else shaper
    text_format = shaper.text_format
    size = min(max(span.size.at(shaper.size), 0.5), _MAX_SIZE) if span.size else shaper.size
    shift = text_format.shift
    if span.script:
        small = shaper.context.style.annotations.script_size.at(size)
        shift += (size - small) * (0.55 if span.script == "sup" else -0.75)
        size = max(small, 0.5)
    return shaper.with_format(
        role=_role(span, shaper, at), size=size, shift=shift,
        wide=min(max(text_format.wide * span.wide, 0.1), 4),
        tall=min(max(text_format.tall * span.tall, 0.1), 4),
        track=max(span.track.at(size), -size / 4) if span.track else text_format.track,
        kenten=text_format.kenten or span.kenten,
        locator=text_format.locator and not span.link,  # a target is set as its heading is
    )  # fmt: skip


def _role(span: Span, shaper: Shaper, at: Located | None) -> str:
    role, roles = span.face or shaper.text_format.role, shaper.context.roles
    if role not in roles:
        shaper.context.report.extend([unknown_name(role, "faces", roles, at)])
        role = shaper.text_format.role
    if not (span.bold or span.italic):
        return role
    wanted = [way for way in ("bold", "italic") if getattr(span, way) or way in role]
    return "-".join(wanted) if "-".join(wanted) in roles else role


def _bind_patterns(atom_list: AtomList, shaper: Shaper) -> None:
    """Tie up numbers and the style's no-split patterns, and mark page numbers for links."""
    rules, text = shaper.context.rules(shaper.text_format.vertical), atom_list.text
    found = [(m, "word") for m in rules.unbroken.finditer(text)]
    found += [(m, "nobr") for pattern in rules.nobr for m in pattern.finditer(text) if m[0]]
    if shaper.text_format.locator and shaper.context.style.links.book:
        found += [(m, "page") for m in _PAGE_NUMBER.finditer(text)]
    if not found:
        return
    ends = list(accumulate(len(atom.text) for atom in atom_list.atoms))
    linked = {
        n for first, last, _, target in atom_list.marked if target for n in range(first, last)
    }
    for match, what in found:
        start, end = bisect_right(ends, match.start()), bisect_left(ends, match.end()) + 1
        if what == "word":
            atom_list.bind(start, end, Bond.WORD)
        elif what == "nobr":
            atom_list.keep_whole(start, end)
        elif start not in linked:
            linked.update(range(start, end))
            atom_list.marked.append(Marked(start, end, "page", match[0]))
