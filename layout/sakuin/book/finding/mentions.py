"""The places where a term's forms stand in the text, and how each stands among its neighbours."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from sakuin.book.book import Book
from sakuin.book.finding.forms import Form, Likeness, forms_of
from sakuin.book.finding.terms import Term
from sakuin.book.folding import fold
from sakuin.book.pages import Page
from sakuin.book.text import Span
from sakuin.book.words import Words
from sakuin.model.scripts import find_kanji

_NEAR = 25  # characters on either side, within the sentence
_FEW = 100
_LONGEST_INSERTION = 16
_INSERTION = re.compile(r"[のにをな]|\([^()]+\)|(?:[・/][^\Wぁ-ん]+)+")
_NO_CHANCE = 5  # so many kanji or kana are not inside other words by chance
_PARTICLES = "のはがをにともやへで"
_PLURAL = re.compile(r"e?s(?![A-Za-z])")
_has_letters = re.compile(r"\w").search
_SENTENCE_END = re.compile("[。\n]")


class Fit(IntEnum):
    WORD = 0
    COMPOUND = 1  # 京都 in 京都大学
    INSIDE = 2  # 京都 in 東京都
    NONE = 3  # cat in locate


class Mention(NamedTuple):
    span: Span
    page: Page
    form: Form
    fit: Fit


class Mentions:
    def __init__(self, book: Book) -> None:
        self._text = book.text
        self._words = book.helper(Words)
        self._found: dict[Term, list[Mention]] = {}
        self._pages: dict[str, set[Page]] = {}

    def of(self, term: Term) -> list[Mention]:
        """In the order of the text, and none overlapping a likelier one."""
        if term not in self._found:
            mentions: list[Mention] = []
            taken: set[int] = set()
            for form in forms_of(term, self._words):
                if form.likeness == Likeness.GUESS and any(m.fit < Fit.INSIDE for m in mentions):
                    break
                for mention in self._of_form(form, taken):
                    mentions.append(mention)
                    taken.update(range(*mention.span))
            if any(mention.fit < Fit.INSIDE for mention in mentions):
                # ロック in ブロック is chance; 式 in 数式 may be meant.
                mentions = [m for m in mentions if m.fit < Fit.INSIDE or find_kanji(m.form.text)]
            self._found[term] = sorted(mentions, key=lambda mention: mention.span)
        return self._found[term]

    def _of_form(self, form: Form, taken: set[int]) -> Iterator[Mention]:
        pages = self._pages_with(form.on_page) if form.on_page else None
        worst = Fit.INSIDE if form.likeness == Likeness.SAME else Fit.COMPOUND
        for span in self._spans(form):
            if span.start in taken or span.stop - 1 in taken:
                continue
            page = self._text.page_at(span.start)
            is_placed = (pages is None or page in pages) and self._has_near(span, form.near)
            if is_placed and (fit := self._fit(span, form)) <= worst:
                yield Mention(span, page, form, fit)

    def _spans(self, form: Form) -> Iterator[Span]:
        text, key = self._text, fold(form.text)
        if not form.then:
            return iter(text.search(key))
        ends = text.places(form.then)
        if len(ends) < _FEW:  # then it is quicker to look back from them
            reach = len(key) + _LONGEST_INSERTION
            starts: Sequence[int] = [text.key.rfind(key, max(n - reach, 0), n) for n in ends]
        else:
            starts = text.places(key)
        spans = (
            self._with_rest(start, start + len(key), form.then) for start in starts if start >= 0
        )
        return filter(None, spans)

    def _with_rest(self, start: int, stop: int, rest: str) -> Span | None:
        key = self._text.key
        found = key.find(rest, stop + 1, stop + _LONGEST_INSERTION + len(rest))
        if found < 0 or not _INSERTION.fullmatch(key, stop, found):
            return None
        return self._text.span_of(start, found + len(rest))

    def _pages_with(self, keys: Iterable[str]) -> set[Page]:
        for key in set(keys) - self._pages.keys():
            self._pages[key] = {self._text.page_at(span.start) for span in self._text.search(key)}
        return set().union(*(self._pages[key] for key in keys))

    def _has_near(self, span: Span, keys: tuple[str, ...]) -> bool:
        if not keys:
            return True
        printed = self._text.printed
        before = _SENTENCE_END.split(printed[max(span.start - _NEAR, 0) : span.start])[-1]
        after = _SENTENCE_END.split(printed[span.stop : span.stop + _NEAR])[0]
        around = f"{fold(before)}\n{fold(after)}"
        return all(key in around for key in keys)

    def _fit(self, span: Span, form: Form) -> Fit:
        found = self._text.printed[span.start : span.stop]
        if not _has_letters(form.text):  # a sign is itself, not one that looks like it
            return Fit.WORD if _narrow(found) == form.text else Fit.INSIDE
        fit = max(self._edge(span.start, form, False), self._edge(span.stop, form, True))
        if form.is_surname and fit < Fit.INSIDE and self._is_another_name(span):
            return Fit.NONE
        # A paragraph may only seem to end, but pieces of two are more often no word at all.
        broken = "\n" in found or (" " in found and " " not in form.text and len(form.text) < 4)
        return max(fit, Fit.INSIDE if broken and len(form.text) < 4 else Fit.WORD)

    def _edge(self, place: int, form: Form, is_end: bool) -> Fit:
        pair = self._text.printed[max(place - 1, 0) : place + 1]
        if len(pair) < 2:
            return Fit.WORD
        before, after = map(_script, pair)
        if before == after and before in ("latin", "digit"):
            return self._latin_edge(place, is_end)
        if "_" in pair or {before, after} == {"latin", "digit"}:
            return Fit.COMPOUND if {before, after} <= {"latin", "digit", "_"} else Fit.WORD
        if not {before, after} <= {"kanji", "katakana", "hiragana"}:
            return Fit.WORD
        if is_end and ((form.is_stem and after == "hiragana") or pair[1] == "ー"):
            return Fit.WORD
        if "hiragana" in (before, after) and "katakana" in (before, after):
            return Fit.WORD
        if self._text.type_at(place).weight != self._text.type_at(place - 1).weight:
            return Fit.WORD
        if is_end and before == "kanji" and pair[1] in _PARTICLES and len(form.text) > 1:
            return Fit.WORD  # the analyser cuts a word that it lacks anywhere
        word = self._words.at(place)
        if word.start != place and len(form.text) < _NO_CHANCE:
            return Fit.INSIDE
        return Fit.WORD if "hiragana" in (before, after) else Fit.COMPOUND

    def _latin_edge(self, place: int, is_end: bool) -> Fit:
        text = self._text
        if is_end and _PLURAL.match(text.printed, place):
            return Fit.WORD
        if text.type_at(place) != text.type_at(place - 1):  # a note's mark, or a logo
            return Fit.COMPOUND
        humped = text.printed[place - 1].islower() and text.printed[place].isupper()
        return Fit.INSIDE if humped else Fit.NONE

    def _is_another_name(self, span: Span) -> bool:
        """夏目 in 夏目鏡子, or 森 where it is a wood. The term's full name was found before."""
        own = self._words.at(span.start).word
        if len(own.text) == 1 and "人名" not in own.pos:
            return True
        following = self._words.at(span.stop).word
        preceding = self._words.at(max(span.start - 1, 0))
        return "人名-名" in following.pos or (
            preceding.stop == span.start and "人名-姓" in preceding.word.pos
        )


def _narrow(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


@cache
def _script(char: str) -> str:
    char = unicodedata.normalize("NFKC", char)[0]
    if find_kanji(char):
        return "kanji"
    if "ぁ" <= char <= "ゞ":
        return "hiragana"
    if "ァ" <= char <= "ヾ" and char != "・":
        return "katakana"
    return "digit" if char.isdigit() else "latin" if char.isalpha() else char
