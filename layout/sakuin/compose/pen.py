"""A pen: one face, size and treatment of type. It turns plain text into atoms."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from typing import TYPE_CHECKING

from sakuin.compose import latin
from sakuin.compose.atoms import Atom, Bond, Strand
from sakuin.compose.rules import IDEOGRAPH, MARK, SEPARATOR, SPACE, WESTERN
from sakuin.model.lines import ASCENT, Bar, Cut, FaceFile, Font, Pose, Run
from sakuin.model.patterns import regex
from sakuin.model.scripts import is_common_kanji
from sakuin.typeface.case import Chain, Flaw, Sort

if TYPE_CHECKING:
    from sakuin.compose.shop import Shop

_TOKEN = regex(f"({latin.PHRASE})|(――|——|{latin.CLUSTER})", re.DOTALL)
_SOLID_TOKEN = regex(f"({latin.PHRASE})|({latin.CLUSTER})", re.DOTALL)
_NO_KENTEN = {"opening", "closing", "comma", "full_stop", "ideographic_space", SPACE}  # JLReq 3.3.9
_FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}


@dataclass(frozen=True, slots=True)
class Setting:
    role: str
    size: float
    vertical: bool
    wide: float = 1.0
    tall: float = 1.0
    shift: float = 0.0
    track: float = 0.0
    kenten: bool = False
    locator: bool = False
    solid: bool = False  # punctuation keeps its whole cell, as in a KWIC line


class Pen:
    def __init__(self, shop: Shop, setting: Setting) -> None:
        self.shop, self.setting, self.size = shop, setting, setting.size
        self._chain = shop.chain(setting.role)
        self._characters: dict[str, Atom] = {}
        self._ordinary: Atom | None = None  # a kanji that the general path has set
        self._words: dict[str, Atom] = {}
        self._variants: dict[tuple[object, ...], Pen] = {}
        self.cut: Callable[[Font, float, Pose, float, float, float], Cut] = cache(Cut)

    def but(self, **changes: object) -> Pen:
        identity = tuple(changes.items())
        if identity not in self._variants:
            self._variants[identity] = self.shop.pen(replace(self.setting, **changes))  # type: ignore[arg-type]
        return self._variants[identity]

    def for_locators(self) -> Pen:
        return self.but(
            locator=True, role=self.shop.style.entries.locator_face or self.setting.role
        )

    def write(self, text: str, strand: Strand) -> None:
        """Add the atoms of `text`."""
        atoms, known = strand.atoms, self._characters
        for phrase, cluster in (_SOLID_TOKEN if self.setting.solid else _TOKEN).findall(text):
            if cluster:
                atoms.append(known.get(cluster) or self.character(cluster))
            elif self.shop.style.type.fixed_pitch or not self.shop.gaiji.keys().isdisjoint(phrase):
                self._write_cells(phrase, strand)
            elif not (self.setting.vertical and latin.write_upright(self, phrase, strand)):
                latin.write_words(self, phrase, strand)

    def strand(self, text: str) -> Strand:
        strand = Strand()
        self.write(text, strand)
        return strand

    def _write_cells(self, phrase: str, strand: Strand) -> None:
        """Latin letter by letter, though its words stay whole."""
        for word in latin.WORDS.findall(phrase):
            start = len(strand.atoms)
            for cluster in latin.clusters(word):
                if self.shop.style.type.fixed_pitch:
                    shown = " " if word.isspace() else cluster
                    strand.atoms.append(self.cell(cluster, shown.translate(_FULL_WIDTH)))
                else:
                    own = cluster[0] in self.shop.gaiji
                    strand.atoms.append(self.character(cluster) if own else self.word(cluster))
            strand.bind(start, len(strand.atoms), Bond.WORD)

    def character(self, cluster: str) -> Atom:
        """A Japanese character, in its vertical form where that applies."""
        if cluster not in self._characters:
            self._characters[cluster] = self._ordinary_kanji(cluster) or self._shaped(cluster)
        return self._characters[cluster]

    def _shaped(self, cluster: str) -> Atom:
        forms = self.shop.rules(self.setting.vertical).forms
        shown = "".join(forms.get(character, character) for character in cluster)
        atom = self.cell(cluster, shown)
        if atom.cut and not (atom.kerns or atom.flaws) and self.kanji(cluster, atom.cut):
            self._ordinary = atom
        return atom

    def _ordinary_kanji(self, cluster: str) -> Atom | None:
        """Ordinary kanji differ in their glyph alone."""
        like = self._ordinary
        if not (like and like.cut and (glyph := self.kanji(cluster, like.cut))):
            return None
        return Atom(
            cluster, like.width, like.size, IDEOGRAPH, IDEOGRAPH, like.cut, glyph, like.lead,
            like.advance, notes=like.notes,
        )  # fmt: skip

    def cell(self, text: str, shown: str) -> Atom:
        """`text` drawn as the Japanese character `shown`."""
        rules, vertical = self.shop.rules(self.setting.vertical), self.setting.vertical
        kind = rules.class_of.get(shown[0], IDEOGRAPH)
        if (gaiji := self.shop.gaiji.get(text[0])) and gaiji.image:
            half, width = self.size / 2, self.size + self.setting.track
            low = self.setting.shift - half
            bar = Bar(0, self.size, low, low + self.size, gaiji.image)
            return Atom(text, width, self.size, bars=(bar,))
        sort = self._sort(text, shown, vertical)
        pose: Pose = "upright" if vertical else "along"
        if vertical and shown[0] in rules.turned:
            flat = self._sort(text, shown, False)
            sort, pose = (flat, "along") if flat.glyphs == sort.glyphs else (sort, pose)
        body, anchor = rules.bodies.get(shown[0]) or rules.bodies.get(kind) or (sort.width, "")
        if self.setting.solid or self.shop.style.type.fixed_pitch:
            body, anchor = (
                max(sort.width, 1 if anchor or not self.setting.solid else 0),
                (anchor or "centre"),
            )
        lead = (body - sort.width) * {"end": 1, "centre": 0.5}.get(anchor, 0)
        return self._finish(self._atom(text, sort, pose, body, lead), kind, kind)

    def word(self, text: str) -> Atom:
        """A Latin word or a space: proportional, kerned, and turned in a vertical line."""
        atom = self._words.get(text)
        if atom is None:
            atom = self._words[text] = self._word(text)
        return atom

    def _word(self, text: str) -> Atom:
        if text.isspace() and "\xa0" not in text:
            sort = self._sort(text, " ", False)
            return self._finish(self._atom(text, sort, "along", sort.width), SPACE, SPACE)
        sort = self._sort(text, text, False)
        clusters = latin.clusters(text) if sort.flaw == "missing" or self.setting.kenten else []
        if len(clusters) > 1:  # no one face has the whole word, or each letter takes a mark
            atom = self.shop.weld([self.word(cluster) for cluster in clusters])
            return replace(atom, divide=partial(latin.divide_word, self, text))
        atom = self._atom(text, sort, "along", sort.width, letters=len(sort.glyphs))
        head, tail = (WESTERN if edge.isalnum() else MARK for edge in (text[0], text[-1]))
        atom.divide = partial(latin.divide_word, self, text) if len(text) > 1 else None
        return self._finish(atom, head, tail)

    def centred_mark(self, text: str) -> Atom:
        """Western punctuation turned between upright characters, its ink on the centre line."""
        atom = self.word(text)
        if not atom.cut or not atom.glyphs:
            return atom
        ink = self.shop.case.face(atom.cut.font.face).ink_centre(ord(atom.glyphs[0]))
        shift = self.setting.shift + (ASCENT - 0.5 - ink) * self.size
        return replace(self.but(shift=shift).word(text), head=SEPARATOR, tail=SEPARATOR)

    def kanji(self, character: str, cut: Cut) -> str:
        """The glyph that `character` would have in `cut`, if it is an ordinary kanji; else ""."""
        if len(character) > 1 or not is_common_kanji(character) or character in self._special:
            return ""
        is_first_face = cut.font.face == self._chain.files[0]
        return self.shop.case.cell(cut.font, character) if is_first_face else ""

    @cached_property
    def _special(self) -> set[str]:
        """The characters that a table or the style says something about."""
        rules = self.shop.rules(self.setting.vertical)
        return {*rules.class_of, *rules.bodies, *rules.forms, *rules.turned, *self.shop.gaiji}

    def remembered(self, key: str, make: Callable[[], Atom]) -> Atom:
        """An atom that is made once. `key` must not be a word."""
        if key not in self._words:
            self._words[key] = make()
        return self._words[key]

    def _sort(self, text: str, shown: str, upright: bool) -> Sort:
        case, chain = self.shop.case, self._chain
        if (gaiji := self.shop.gaiji.get(text[0])) and gaiji.font:
            chain, shown = Chain(FaceFile(gaiji.font)), gaiji.char or text
            if gaiji.glyph and (
                sort := case.sort_by_id(chain.files[0], gaiji.glyph, text, upright)
            ):
                return sort
            if gaiji.glyph or not case.covering(chain, shown):
                chain, shown = self._chain, "\U0010ffff"  # reported as missing
        return case.sort(chain, text, shown, upright)

    def _atom(
        self, text: str, sort: Sort, pose: Pose, body: float, lead: float = 0, letters: int = 1
    ) -> Atom:
        setting = self.setting
        scale = self.size * (setting.tall if pose == "upright" else setting.wide)
        kerns = {number: kern * scale for number, kern in sort.kerns}
        track = setting.track if sort.glyphs else 0
        if track:
            kerns |= {number: kerns.get(number, 0) + track for number in range(1, letters)}
        inner = track * (letters - 1)
        cut = self.cut(sort.font, self.size, pose, setting.shift, setting.wide, setting.tall)
        return Atom(
            text, body * scale + inner + track, self.size, cut=cut,
            glyphs=sort.glyphs, lead=lead * scale, advance=sort.advance * scale + inner,
            kerns=tuple(sorted(kerns.items())), flaws=((sort.flaw, text),) if sort.flaw else (),
        )  # fmt: skip

    def _finish(self, atom: Atom, head: str, tail: str) -> Atom:
        atom.head, atom.tail = head, tail
        # A space never starts a turnover line (JLReq 3.1.6, 3.2.2).
        atom.blank = head in (SPACE, "ideographic_space")
        if self.setting.kenten and head not in _NO_KENTEN:
            atom.notes, flaws = self.kenten(atom.width - self.setting.track)
            atom.flaws += flaws
        return atom

    def kenten(self, width: float) -> tuple[list[tuple[float, Run]], tuple[tuple[Flaw, str], ...]]:
        """The mark for a character of this width (JLReq 3.3.9)."""
        mark = self.shop.style.annotations.kenten or ("﹅" if self.setting.vertical else "•")
        atom = self.beside(self.size / 2).cell(mark, mark)
        runs = self.shop.weld([atom]).parts
        return [(at + (width - atom.width) / 2, run) for at, run in runs], atom.flaws

    def beside(self, size: float) -> Pen:
        """A pen for small type that touches this one's on the ruby side."""
        setting = self.setting
        across = self.size * (setting.wide if setting.vertical else setting.tall)
        shift = setting.shift + (across + size) / 2
        return self.shop.pen(Setting(setting.role, size, setting.vertical, shift=shift, solid=True))
