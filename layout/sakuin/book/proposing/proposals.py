"""Ranks a book's phrases by the chance that its index would have them."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from sakuin.book.book import Book
from sakuin.book.finding.ranking import Weights, chance
from sakuin.book.finding.signs import signs_at
from sakuin.book.folding import fold
from sakuin.book.pages import Page
from sakuin.book.proposing.phrases import names_of_people, noun_phrases, phrases_set_off
from sakuin.book.text import Context, Span, Text
from sakuin.book.words import Words
from sakuin.model.scripts import find_kanji, hiragana
from sakuin.style.folders import table

_LONGEST = 40
_LOOKED_AT = 30  # mentions of a phrase
_READING = re.compile("[（(]([ぁ-ゖー]{2,})[）)]")
_LATIN_BEFORE, _LATIN_AFTER = re.compile("[A-Za-z] ?$"), re.compile(" ?[A-Za-z]")


class Proposal(NamedTuple):
    term: str
    reading: str  # from ruby or brackets in the book, or ""
    score: float
    context: Context
    page: Page
    is_person: bool


@dataclass(slots=True)
class Phrase:
    spans: list[Span] = field(default_factory=list)
    named: int = 0  # how many of them were taken for a person's name
    spelling: str = ""  # the commonest
    signs: dict[str, float] = field(default_factory=dict)

    @property
    def is_person(self) -> bool:
        return 2 * self.named > len(self.spans)


def propose_terms(book: Book, count: int, people: bool = False) -> list[Proposal]:
    """With `people`, only names. A surname alone gives way to the one full name that has it."""
    with book.lock:
        phrases = ranked(book.helper(phrases_of), weights := table("book-ranking")["terms"])
        if people:
            phrases = _full_names([phrase for phrase in phrases if phrase.is_person])
        return [_proposal(book.text, phrase, weights) for phrase in phrases[:count]]


def ranked(phrases: list[Phrase], weights: Weights) -> list[Phrase]:
    return sorted(phrases, key=lambda each: (-chance(each.signs, weights), -len(each.spans)))


def phrases_of(book: Book) -> list[Phrase]:
    text, words = book.text, book.helper(Words)
    names = set(names_of_people(text, words))
    phrases: dict[str, Phrase] = {}
    for span in sorted({*noun_phrases(text, words), *phrases_set_off(text, words), *names}):
        key = fold(text.printed[span.start : span.stop])
        if len(key) <= _LONGEST and re.search(r"[^\W\d]", key):
            phrase = phrases.setdefault(key, Phrase())
            phrase.spans.append(span)
            phrase.named += span in names
    for phrase in phrases.values():
        spellings = Counter(text.printed[start:stop] for start, stop in phrase.spans)
        phrase.spelling = spellings.most_common(1)[0][0]
        phrase.signs = _signs_of_use(text, phrase.spans) | _signs_of_form(words, phrase)
    return list(phrases.values())


def _signs_of_use(text: Text, spans: list[Span]) -> dict[str, float]:
    some = spans[:_LOOKED_AT]
    counts = Counter(sign for span in some for sign in signs_at(text, span))
    return dict.fromkeys(counts, 1.0) | {
        "mentions": math.log(len(spans)),
        "once": len(spans) == 1,
        "small": counts["small"] == len(some),
        "among_latin": all(_is_among_latin(text.printed, span) for span in some),
    }


def _is_among_latin(printed: str, span: Span) -> bool:
    """As a word of an English sentence or of a program is."""
    start, stop = span
    return printed[start:stop].isascii() and bool(
        _LATIN_BEFORE.search(printed, max(start - 2, 0), start) or _LATIN_AFTER.match(printed, stop)
    )


def _signs_of_form(words: Words, phrase: Phrase) -> dict[str, float]:
    spelling, key = phrase.spelling, fold(phrase.spelling)
    start, stop = phrase.spans[0]
    parts = {words.at(place).word.pos for place in range(start, stop)}
    return {
        "short": len(key) < (3 if key.isascii() else 2),
        "adverbial": any("副詞可能" in pos or "助数詞" in pos for pos in parts),
        "suffixed": words.at(stop - 1).word.pos.startswith("接尾"),
        "digits": bool(re.search("[0-9]", key)),
        "latin_phrase": key.isascii() and bool(re.search(r"\b[a-z]+ | [a-z]+\b", spelling)),
        "katakana": bool(re.search("[ァ-ヶ]{2}", key)),
        "capitals": bool(re.search("[A-ZＡ-Ｚ].*[A-ZＡ-Ｚ]", spelling)),
        "identifier": bool(re.search(r"_|\(\)$|^[.-]", key)),
    }


def _full_names(names: list[Phrase]) -> list[Phrase]:
    longer: dict[str, list[Phrase]] = {}
    for name in names:
        key = fold(name.spelling)
        for part in {end for cut in range(2, len(key)) for end in (key[:cut], key[-cut:])}:
            longer.setdefault(part, []).append(name)
    choices = ((name, longer.get(fold(name.spelling), [])) for name in names)
    full = (others[0] if len(others) == 1 else name for name, others in choices)
    return list({name.spelling: name for name in full}.values())


def _reading_at(text: Text, span: Span) -> str:
    gloss = (
        _READING.match(text.printed, span.stop) if find_kanji(text.printed[span.stop - 1]) else None
    )
    return hiragana(text.ruby(span)) or (gloss[1] if gloss else "")


def _proposal(text: Text, phrase: Phrase, weights: Weights) -> Proposal:
    readings = (_reading_at(text, span) for span in phrase.spans[:_LOOKED_AT])
    reading = next((each for each in readings if each and not find_kanji(each)), "")
    first = phrase.spans[0]
    return Proposal(
        phrase.spelling, reading, chance(phrase.signs, weights), text.context(first),
        text.page_at(first.start), phrase.is_person,
    )  # fmt: skip
