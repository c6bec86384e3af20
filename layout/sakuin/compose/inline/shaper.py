"""Characters and Latin words to atoms, in one face, size and treatment of type."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from typing import Any

from sakuin.compose.inline import latin
from sakuin.compose.inline.atoms import Atom, Divide
from sakuin.compose.inline.combining import marked_runs
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.hyphenation import divide_word
from sakuin.compose.inline.rules import IDEOGRAPH, MARK, SEPARATOR, SPACE, WESTERN
from sakuin.compose.inline.runs import weld
from sakuin.model.lines import ASCENT, Bar, FaceFile, Font, Pose, Run, SizedFont
from sakuin.model.memo import Memo
from sakuin.model.scripts import is_common_kanji
from sakuin.typeface.typefaces import Chain, Flaw, ShapedText

_NO_KENTEN = {"opening", "closing", "comma", "full_stop", "ideographic_space", SPACE}  # JLReq 3.3.9
_DASH_OVERLAP = 0.02  # em; dashes that only touch show a seam on screen


@dataclass(frozen=True, slots=True)
class TextFormat:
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
    first_face: int = 0  # the place in the role's chain of the face to try first
    feature: str = ""  # an OpenType feature, such as hwid


class Shaper:
    def __init__(self, context: Context, text_format: TextFormat) -> None:
        self.context, self.text_format, self.size = context, text_format, text_format.size
        self._chain = context.chain(text_format.role)
        if text_format.first_face:
            self._chain = Chain(*self._chain.files, first=text_format.first_face)
        self.character = Memo(self._character).__getitem__
        """A Japanese character, in its vertical form where that applies."""
        self._ordinary: Atom | None = None  # a kanji that has been shaped in full
        self._words: dict[str, Atom] = {}
        self._variants: dict[tuple[object, ...], Shaper] = {}
        self.sized: Callable[[Font, float, Pose, float, float, float], SizedFont] = cache(SizedFont)

    def with_format(self, **changes: Any) -> Shaper:
        identity = tuple(changes.items())
        if identity not in self._variants:
            changed = replace(self.text_format, **changes)
            self._variants[identity] = self.context.shared(Shaper, changed)
        return self._variants[identity]

    def for_locators(self) -> Shaper:
        return self.with_format(
            locator=True, role=self.context.style.entries.locator_face or self.text_format.role
        )

    def for_phrase(self, phrase: str) -> Shaper:
        """A Latin name or phrase is set in one face: the first that has all of it."""
        if phrase.isascii():
            return self
        face = self.context.typefaces.covering(self._chain, "".join(phrase.split()))
        place = self._chain.files.index(face.file) if face else 0
        return self.with_format(first_face=place) if place else self

    def _character(self, cluster: str) -> Atom:
        return self._ordinary_kanji(cluster) or self._shaped(cluster)

    def _shaped(self, cluster: str) -> Atom:
        forms = self.context.rules(self.text_format.vertical).forms
        shown = "".join(forms.get(character, character) for character in cluster)
        if self.text_format.vertical and "･" <= shown[0] <= "ﾟ":  # half-width kana cannot stand
            shown = unicodedata.normalize("NFKC", shown).lstrip() or shown
        atom = self.cell(cluster, shown, may_turn=True)
        if atom.sized and not (atom.kerns or atom.flaws) and self.kanji(cluster, atom.sized):
            self._ordinary = atom
        return atom

    def _ordinary_kanji(self, cluster: str) -> Atom | None:
        """Ordinary kanji differ in their glyph alone."""
        like = self._ordinary
        if not (like and like.sized and (glyph := self.kanji(cluster, like.sized))):
            return None
        return Atom(
            cluster, like.width, like.size, IDEOGRAPH, IDEOGRAPH, (), like.sized, glyph, like.lead,
            like.advance, notes=like.notes,
        )  # fmt: skip

    def cell(self, text: str, shown: str, *, may_turn: bool = False) -> Atom:
        """`text` drawn as `shown`, in a cell as a Japanese character is."""
        rules, vertical = self.context.rules(self.text_format.vertical), self.text_format.vertical
        kind = rules.class_of.get(shown[0], IDEOGRAPH)
        if (gaiji := self.context.gaiji.get(text[0])) and gaiji.image:
            half, width = self.size / 2, self.size + self.text_format.track
            low = self.text_format.shift - half
            bar = Bar(0, self.size, low, low + self.size, gaiji.image)
            return Atom(text, width, self.size, bars=(bar,))
        shaped = self._shape_text(text, shown, vertical)
        pose: Pose = "upright" if vertical else "along"
        if vertical and may_turn and rules.turns(shown[0]):
            flat = self._shape_text(text, shown, False)
            shaped, pose = (flat, "along") if flat.glyphs == shaped.glyphs else (shaped, pose)
        body, anchor = rules.bodies.get(shown[0]) or rules.bodies.get(kind) or (shaped.width, "")
        if self.text_format.solid or self.context.style.type.fixed_pitch:
            body, anchor = (
                max(shaped.width, 1 if anchor or not self.text_format.solid else 0),
                (anchor or "centre"),
            )
        lead = (body - shaped.width) * {"end": 1, "centre": 0.5}.get(anchor, 0)
        return self._finish(self._atom(text, shaped, pose, body, lead), kind, kind)

    def word(self, text: str) -> Atom:
        """A Latin word or a space: proportional, kerned, and turned in a vertical line."""
        atom = self._words.get(text)
        if atom is None:
            atom = self._words[text] = self._word(text)
        return atom

    def _word(self, text: str) -> Atom:
        if text.isspace() and "\xa0" not in text:
            shaped = self._shape_text(text, " ", False)
            return self._finish(self._atom(text, shaped, "along", shaped.width), SPACE, SPACE)
        shaped = self._shape_text(text, text, False)
        clusters = (
            latin.clusters(text) if shaped.flaw == "missing" or self.text_format.kenten else []
        )
        if len(clusters) > 1:  # no one face has the whole word, or each letter takes a mark
            atom = weld([self.word(cluster) for cluster in clusters])
            return replace(atom, divide=self._divider(text))
        atom = self._atom(text, shaped, "along", shaped.width, letters=len(shaped.glyphs))
        # A locator is solid, so that 上12 and 3オ read as one: it has no wa-ou space.
        letter = MARK if self.text_format.locator else WESTERN
        head, tail = (letter if edge.isalnum() else MARK for edge in (text[0], text[-1]))
        atom.divide = self._divider(text) if len(text) > 1 else None
        return self._finish(atom, head, tail)

    def _divider(self, word: str) -> Divide:
        return partial(divide_word, self.word, self.context.style.spacing, word)

    def dash(self, character: str) -> Atom:
        """One cell of a rule. Its glyph is stretched so that its ink meets that of the next."""
        shown = self.context.rules(False).forms.get(character, character)
        shaped = self._shape_text(character, shown, False)
        start, end = self.context.typefaces.face(shaped.font.face).ink(ord(shaped.glyphs[0]))
        if shaped.flaw == "missing" or end - start < 0.5 or character in self.context.gaiji:
            return self.character(character)
        along = self.text_format.tall if self.text_format.vertical else self.text_format.wide
        cell = along + self.text_format.track / self.size
        wide = round((cell + _DASH_OVERLAP) / (end - start), 3)
        lead = -start - _DASH_OVERLAP / 2 / wide
        stretched = self.with_format(wide=wide, track=0.0)
        atom = stretched._atom(character, shaped, "along", cell / wide, lead)
        kind = self.context.rules(False).class_of.get(character, IDEOGRAPH)
        return self._finish(atom, kind, kind)

    def centred_mark(self, text: str) -> Atom:
        """Western punctuation turned between upright characters, its ink on the centre line."""
        atom = self.word(text)
        if not atom.sized or not atom.glyphs:
            return atom
        ink = self.context.typefaces.face(atom.sized.font.face).ink_centre(ord(atom.glyphs[0]))
        shift = self.text_format.shift + (ASCENT - 0.5 - ink) * self.size
        return replace(self.with_format(shift=shift).word(text), head=SEPARATOR, tail=SEPARATOR)

    def kanji(self, character: str, sized: SizedFont) -> str:
        """The glyph that `character` would have in `sized`, if it is an ordinary kanji; else ""."""
        if len(character) > 1 or not is_common_kanji(character) or character in self._special:
            return ""
        is_first_face = sized.font.face == self._chain.files[0]
        return self.context.typefaces.cell(sized.font, character) if is_first_face else ""

    @cached_property
    def _special(self) -> set[str]:
        """The characters that a table or the style says something about."""
        rules = self.context.rules(self.text_format.vertical)
        return {*rules.class_of, *rules.bodies, *rules.forms, *rules.turned, *self.context.gaiji}

    def remembered(self, key: str, make: Callable[[], Atom]) -> Atom:
        """An atom that is made once. `key` must not be a word."""
        if key not in self._words:
            self._words[key] = make()
        return self._words[key]

    def _shape_text(self, text: str, shown: str, upright: bool) -> ShapedText:
        typefaces, chain = self.context.typefaces, self._chain
        if (gaiji := self.context.gaiji.get(text[0])) and gaiji.font:
            chain, shown = Chain(FaceFile(gaiji.font)), gaiji.char or text
            if gaiji.glyph and (
                shaped := typefaces.shape_glyph_id(chain.files[0], gaiji.glyph, text, upright)
            ):
                return shaped
            if gaiji.glyph or not typefaces.covering(chain, shown):
                chain, shown = self._chain, "\U0010ffff"  # reported as missing
        return typefaces.shape(chain, text, shown, upright, self.text_format.feature)

    def _atom(
        self,
        text: str,
        shaped: ShapedText,
        pose: Pose,
        body: float,
        lead: float = 0,
        letters: int = 1,
    ) -> Atom:
        text_format = self.text_format
        scale = self.size * (text_format.tall if pose == "upright" else text_format.wide)
        kerns = {number: kern * scale for number, kern in shaped.kerns}
        track = text_format.track if shaped.glyphs else 0
        if track:
            kerns |= {number: kerns.get(number, 0) + track for number in range(1, letters)}
        inner = track * (letters - 1)
        sized = self.sized(
            shaped.font, self.size, pose, text_format.shift, text_format.wide, text_format.tall
        )
        flaws = ((shaped.flaw, text),) if shaped.flaw else ()
        if shaped.marked:
            runs, spacing = marked_runs(text, shaped.marked, sized, lead * scale, track)
            return Atom(text, body * scale + spacing, self.size, parts=runs, flaws=flaws)
        return Atom(
            text, body * scale + inner + track, self.size, sized=sized,
            glyphs=shaped.glyphs, lead=lead * scale, advance=shaped.advance * scale + inner,
            kerns=tuple(sorted(kerns.items())), flaws=flaws,
        )  # fmt: skip

    def _finish(self, atom: Atom, head: str, tail: str) -> Atom:
        atom.head, atom.tail = head, tail
        # A space never starts a turnover line (JLReq 3.1.6, 3.2.2).
        atom.blank = head in (SPACE, "ideographic_space")
        if self.text_format.kenten and head not in _NO_KENTEN:
            atom.notes, flaws = self.kenten(atom.width - self.text_format.track)
            atom.flaws += flaws
        return atom

    def kenten(self, width: float) -> tuple[list[tuple[float, Run]], tuple[tuple[Flaw, str], ...]]:
        """The mark for a character of this width (JLReq 3.3.9)."""
        mark = self.context.style.annotations.kenten or ("﹅" if self.text_format.vertical else "•")
        atom = self.beside(self.size / 2).cell(mark, mark)
        runs = weld([atom]).parts
        return [(at + (width - atom.width) / 2, run) for at, run in runs], atom.flaws

    def beside(self, size: float) -> Shaper:
        """A shaper for small type that touches this one's on the ruby side."""
        text_format = self.text_format
        across = self.size * (text_format.wide if text_format.vertical else text_format.tall)
        shift = text_format.shift + (across + size) / 2
        return self.context.shared(
            Shaper,
            TextFormat(text_format.role, size, text_format.vertical, shift=shift, solid=True),
        )
