"""Rich text to strands of atoms, divided where there are tabs and breaks."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field, replace
from itertools import accumulate

from sakuin.compose import composites, latin
from sakuin.compose.atoms import Bond, Strand
from sakuin.compose.pen import Pen
from sakuin.compose.ruby import RubyAt, set_ruby
from sakuin.compose.rules import MARK
from sakuin.model.diagnostics import unknown_name
from sakuin.model.records import Located
from sakuin.model.rich import Break, Figure, Inline, Jidori, Overlay, Rich, Ruby, Span, Tab, Warichu

_MAX_SIZE = 2000  # points; nested spans multiply
_PAGE_NUMBER = re.compile(r"(?<![\d.])[1-9]\d{0,4}(?![\d.])")


@dataclass(slots=True)
class Field:
    """What follows a tab or a break, or opens the paragraph."""

    opener: Tab | Break | None
    strand: Strand = field(default_factory=Strand)
    figures: list[tuple[int, Figure]] = field(default_factory=list)  # with the atom they precede
    ruby: list[RubyAt] = field(default_factory=list)


def fields_of(text: Rich, pen: Pen, at: Located | None) -> list[Field]:
    reader = _Reader(at)
    reader.read(text, pen)
    for each in reader.fields:
        if each.ruby:
            set_ruby(each.strand, each.ruby)
        _bind_patterns(each.strand, pen)
    return reader.fields


def strand_of(text: Rich, pen: Pen, at: Located | None) -> Strand:
    """Text in which a tab or a break can be no more than a space."""
    strand, *others = (each.strand for each in fields_of(text, pen, at))
    for other in others:
        strand.atoms += [pen.word(" "), *other.atoms]
    return strand


class _Reader:
    def __init__(self, at: Located | None) -> None:
        self.fields = [Field(None)]
        self._at = at

    def read(self, text: Rich, pen: Pen) -> None:
        for node in (text,) if isinstance(text, str) else text:
            self._node(node, pen)

    def _node(self, node: Inline, pen: Pen) -> None:
        current = self.fields[-1]
        strand = current.strand
        match node:
            case str():
                first, *others = node.split("\t")
                pen.write(first, strand)
                for other in others:
                    self.fields.append(Field(Tab(), pen.strand(other)))
            case Span():
                self._span(node, pen)
            case Tab() | Break():
                self.fields.append(Field(node))
            case Figure():
                current.figures.append((len(strand.atoms), node))
            case Ruby():
                current.ruby += RubyAt.reserve(node, pen, strand)
            case Overlay():
                strand.atoms.append(composites.overlay(node.text, pen))
            case Warichu():
                small = pen.shop.style.annotations.warichu_size.at(pen.size)
                note = strand_of(node.text, pen.but(size=small, track=0.0), self._at)
                composites.write_warichu(note, pen, strand)
            case Jidori():
                name = strand_of(node.text, pen, self._at)
                composites.write_jidori(name, node.ems, pen, strand)

    def _span(self, span: Span, pen: Pen) -> None:
        inner = self._pen(span, pen)
        opened, start = len(self.fields) - 1, len(self.fields[-1].strand.atoms)
        if span.tcy and pen.setting.vertical:
            row = composites.row(strand_of(span.text, latin.flat(inner), self._at), pen.shop, False)
            self.fields[-1].strand.atoms.append(latin.across(inner, row))
        else:
            self.read(span.text, inner)
        for each in self.fields[opened:]:
            strand, end = each.strand, len(each.strand.atoms)
            if span.nobr and end > start:
                strand.keep_whole(start, end)
            if span.tcy:
                strand.bind(start, end, Bond.WORD)
            if span.link:
                strand.marked.append((start, end, "link", span.link))
            if span.script and end > start:  # JLReq 3.7.1: solid with its base, and never parted
                strand.atoms[start] = replace(strand.atoms[start], head=MARK)
                strand.bind(max(start - 1, 0), end, Bond.WORD)
            start = 0

    def _pen(self, span: Span, pen: Pen) -> Pen:
        pen = pen.for_locators() if span.locator else pen
        setting = pen.setting
        size = min(max(span.size.at(pen.size), 0.5), _MAX_SIZE) if span.size else pen.size
        shift = setting.shift
        if span.script:
            small = pen.shop.style.annotations.script_size.at(size)
            shift += (size - small) * (0.55 if span.script == "sup" else -0.75)
            size = max(small, 0.5)
        return pen.but(
            role=self._role(span, pen), size=size, shift=shift,
            wide=min(max(setting.wide * span.wide, 0.1), 4),
            tall=min(max(setting.tall * span.tall, 0.1), 4),
            track=max(span.track.at(size), -size / 4) if span.track else setting.track,
            kenten=setting.kenten or span.kenten,
        )  # fmt: skip

    def _role(self, span: Span, pen: Pen) -> str:
        role, roles = span.face or pen.setting.role, pen.shop.roles
        if role not in roles:
            pen.shop.report.extend([unknown_name(role, "faces", roles, self._at)])
            role = pen.setting.role
        if not (span.bold or span.italic):
            return role
        wanted = [way for way in ("bold", "italic") if getattr(span, way) or way in role]
        return "-".join(wanted) if "-".join(wanted) in roles else role


def _bind_patterns(strand: Strand, pen: Pen) -> None:
    """Tie up numbers and the style's no-split patterns, and mark page numbers for links."""
    rules, text = pen.shop.rules(pen.setting.vertical), strand.text
    found = [(m, "word") for m in rules.unbroken.finditer(text)]
    found += [(m, "nobr") for pattern in rules.nobr for m in pattern.finditer(text) if m[0]]
    if pen.setting.locator and pen.shop.style.links.book:
        found += [(m, "page") for m in _PAGE_NUMBER.finditer(text)]
    if not found:
        return
    ends = list(accumulate(len(atom.text) for atom in strand.atoms))
    linked = {n for first, last, _, target in strand.marked if target for n in range(first, last)}
    for match, what in found:
        start, end = bisect_right(ends, match.start()), bisect_left(ends, match.end()) + 1
        if what == "word":
            strand.bind(start, end, Bond.WORD)
        elif what == "nobr":
            strand.keep_whole(start, end)
        elif start not in linked:
            linked.update(range(start, end))
            strand.marked.append((start, end, "page", match[0]))
