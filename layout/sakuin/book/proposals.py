"""Terms for a book that has no list: its noun phrases and names, the likeliest headings first."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from sakuin.book.book import Book
from sakuin.book.finding.ranking import chance
from sakuin.book.finding.signs import is_emphasised, signs_at
from sakuin.book.folding import fold
from sakuin.book.pages import Page
from sakuin.book.text import Context, Span, Text
from sakuin.book.words import PlacedWord, Words
from sakuin.collate.sudachi import Word
from sakuin.model.scripts import find_kanji, hiragana
from sakuin.style.folders import table

_LONGEST = 32
_ADDRESS = re.compile(r"(?:https?://|www\.)[!-~ ]+")
_LATIN = re.compile(
    r"(?:--|[.\\])?[A-Za-zＡ-Ｚａ-ｚ](?:[-./]?[A-Za-zＡ-Ｚａ-ｚ0-9０-９_])*(?:\(\)|\+\+)?"
)
_QUOTED = re.compile(r"(?<=[「『“])[^「『“」』”。、\n]{2,}(?=[」』”])")
# Over a letter for each character: n noun, p prefix, s suffix, A or a Latin word, with a capital
# or without, and the same for spaces, ・ and digits.
_PHRASES = (
    re.compile(r"p*[nAa](?:[npsAa]|(?<=[Aa]) (?=[Aan])|(?<=[Aa]) ?[0-9.]+(?=[ n]))*(?<![p ])"),
    re.compile(r"p*n[nps]*(?<!p)"),
    re.compile(r"A+|a+"),
    re.compile(r"A+(?: A+)+"),
)
_FORMAL = ("名詞-数詞", "名詞-助動詞語幹")
_NAME = re.compile(r"(?:F+ ?G+|[FGN]+(?:・[FGNK]+)+|K+(?:・K+)*・[FGN]+)|[FGN]+")


class Proposal(NamedTuple):
    term: str
    reading: str  # from ruby in the book, or ""
    score: float
    context: Context
    page: Page
    is_person: bool


@dataclass(slots=True)
class Phrase:
    """All that the book shows of one candidate."""

    spans: list[Span] = field(default_factory=list)
    signs: dict[str, float] = field(default_factory=dict)
    is_person: bool = False


class Vocabulary:
    def __init__(self, book: Book) -> None:
        self._text = text = book.text
        self._words = book.helper(Words)
        self._printed = text.printed[: text.span_of(0, len(text.key)).stop] if text.key else ""
        words = self._words.before(len(self._printed))
        names = set(self._names(words))
        self.phrases: dict[str, Phrase] = {}
        for span in sorted({*self._noun_phrases(words), *self._set_off(), *names}):
            key = fold(self._printed[span.start : span.stop])
            if 0 < len(key) <= _LONGEST and re.search(r"[^\W\d]", key):
                phrase = self.phrases.setdefault(key, Phrase())
                phrase.spans.append(span)
                phrase.is_person |= span in names
        for key, phrase in self.phrases.items():
            phrase.signs = self._signs(key, phrase.spans)

    def proposals(self, weights: Mapping[str, float]) -> list[Proposal]:
        made = (self._proposal(phrase, weights) for phrase in self.phrases.values())
        return sorted(made, key=lambda proposal: -proposal.score)

    def _proposal(self, phrase: Phrase, weights: Mapping[str, float]) -> Proposal:
        text, first = self._text, phrase.spans[0]
        readings = (hiragana(text.ruby(span)) for span in phrase.spans[:20])
        reading = next((each for each in readings if each and not find_kanji(each)), "")
        return Proposal(
            self._spelling(phrase.spans), reading, chance(phrase.signs, weights),
            text.context(first), text.page_at(first.start), phrase.is_person,
        )  # fmt: skip

    def _spelling(self, spans: list[Span]) -> str:
        return Counter(self._printed[start:stop] for start, stop in spans).most_common(1)[0][0]

    def _noun_phrases(self, words: list[PlacedWord]) -> Iterator[Span]:
        kinds = [*"".join(_kind(word) * (stop - start) for start, stop, word in words)]
        for found in _LATIN.finditer(self._printed):
            kinds[found.start() : found.end()] = ("a" if found[0].islower() else "A") * len(
                found[0]
            )
        for found in _ADDRESS.finditer(self._printed):
            kinds[found.start() : found.end()] = "-" * len(found[0])
        letters = "".join(kinds)[: len(self._printed)]
        return (Span(*found.span()) for each in _PHRASES for found in each.finditer(letters))

    def _set_off(self) -> Iterator[Span]:
        """In quotation marks, or in heavier type than the rest of its line."""
        yield from (Span(*found.span()) for found in _QUOTED.finditer(self._printed))
        for _, line, start in self._text.lines:
            if start < len(self._printed) and len(set(line.types)) > 1:
                for heavy, run in groupby(line.types, lambda t: is_emphasised(t, self._text.body)):
                    stop = start + len(list(run))
                    words = self._printed[start:stop].rstrip()
                    if heavy and re.fullmatch(r"[^\W\d][\w ・-]*", words):
                        yield Span(start, start + len(words))
                    start = stop

    def _names(self, words: list[PlacedWord]) -> Iterator[Span]:
        letters = "".join(_kind_of_name(word) * (stop - start) for start, stop, word in words)
        for found in _NAME.finditer(letters, 0, len(self._printed)):
            if len(found[0]) > 1:
                yield Span(*found.span())

    def _signs(self, key: str, spans: list[Span]) -> dict[str, float]:
        text = self._text
        counts = Counter(sign for span in spans[:40] for sign in signs_at(text, span))
        signs = dict.fromkeys(counts.keys() - {"small"}, 1.0)
        pages = len({text.page_at(span.start) for span in spans})
        signs |= {"mentions": math.log(len(spans)), "pages": math.log(pages)}
        signs["only_small"] = counts["small"] == len(spans[:40])
        signs["in_prose"] = any(_is_in_prose(text, span) for span in spans[:40])
        spelling = self._spelling(spans)
        words = self._words.of(spelling)
        signs["short"] = len(key) < (3 if key.isascii() else 2)
        signs["long"] = len(words) > 4 and not key.isascii()
        signs["katakana"] = bool(re.search("[ァ-ヶ]{2}", key))
        signs["hiragana"] = bool(re.search("[ぁ-ん]", key))
        signs["latin"] = key.isascii()
        signs["mixed"] = not key.isascii() and bool(re.search("[a-z]", key))
        signs["capitals"] = bool(re.search("[A-Z].*[A-Z]", spelling))
        signs["digits"] = bool(re.search("[0-9]", key))
        signs["one_word"] = len(words) == 1 and not key.isascii()
        signs["action"] = "サ変" in words[-1].pos
        signs["adverbial"] = any("副詞可能" in w.pos or "助数詞" in w.pos for w in words)
        signs["suffixed"] = words[-1].pos.startswith("接尾")
        signs["proper"] = any("固有" in w.pos for w in words)
        signs["in_longer"] = math.log(max(len(text.places(key)) / len(spans), 1))
        return signs


def _is_in_prose(text: Text, span: Span) -> bool:
    return bool(re.match(r"[」』”)）]? ?[ぁ-ん、，]", text.printed[span.stop : span.stop + 3]))


def _kind(word: Word) -> str:
    if word.text in " ." or word.text.isdigit():
        return "0" if word.text.isdigit() else word.text[0]
    if word.pos.startswith("名詞") and not word.pos.startswith(_FORMAL):
        plain_kana = all("ぁ" <= char <= "ん" for char in word.text)
        return "-" if (plain_kana and len(word.text) < 4) or not word.text[0].isalnum() else "n"
    if word.pos.startswith("名詞-数詞") or (
        word.pos.startswith("形状詞-一般") and find_kanji(word.text[-1])
    ):
        return "n"
    if word.pos.startswith("接頭辞") and word.text not in "各御おご本同当全約第":
        return "p"
    return (
        "s"
        if word.pos.startswith("接尾辞-名詞的") and word.text not in "等らたち達さん君氏"
        else "-"
    )


def _kind_of_name(word: Word) -> str:
    """F a family name, G a given name, N either, K any other word in katakana."""
    if "人名" in word.pos:
        return "F" if "-姓-" in word.pos else "G" if "-名-" in word.pos else "N"
    if word.text in (" ", "・", "＝"):
        return " " if word.text == " " else "・"
    return "K" if re.fullmatch("[ァ-ヶー]+|[A-ZＡ-Ｚ]", word.text) else "-"


def propose_terms(book: Book, count: int, people: bool = False) -> list[Proposal]:
    """With `people`, only names. A surname alone gives way to the one full name that it is in."""
    with book.lock:
        ranked = book.helper(_ranked)
    if people:
        ranked = _without_short_names([each for each in ranked if each.is_person])
    return ranked[:count]


def _ranked(book: Book) -> list[Proposal]:
    return book.helper(Vocabulary).proposals(table("book-ranking")["terms"])


def _without_short_names(names: list[Proposal]) -> list[Proposal]:
    longer: dict[str, list[Proposal]] = {}
    for name in names:
        term = unicodedata.normalize("NFKC", name.term)
        for cut in range(2, len(term)):
            for part in {term[:cut], term[-cut:]}:
                longer.setdefault(part, []).append(name)
    full = (each[0] if len(each := longer.get(name.term, [])) == 1 else name for name in names)
    return list({name.term: name for name in full}.values())
