"""A term's candidate pages, each with the chance that an indexer would list it."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from sakuin.book.anchors import anchor_at
from sakuin.book.book import Book
from sakuin.book.finding.forms import Likeness
from sakuin.book.finding.mentions import Fit, Mention, Mentions
from sakuin.book.finding.signs import may_stand_out, signs_at
from sakuin.book.finding.terms import Term
from sakuin.book.pages import Box, Page
from sakuin.book.text import Context, Span, Text
from sakuin.style.folders import table

Weights = Mapping[str, float]

_LOOKED_AT = 6  # mentions on a page
_INSIDE_WORDS = 0.02  # the highest score of a page that has the term only inside other words


@dataclass(slots=True, eq=False)
class Candidate:
    text: Text = field(repr=False)
    page: Page = field(repr=False)
    mentions: list[Mention] = field(repr=False)  # the most telling first
    signs: dict[str, float]
    score: float = 0.0
    best: bool = False

    @property
    def span(self) -> Span:
        return self.mentions[0].span

    @property
    def is_inside_words(self) -> bool:
        return self.mentions[0].fit == Fit.INSIDE

    @property
    def is_marked(self) -> bool:
        """Whether type or wording shows that the page treats the term, and does not just use it."""
        return not self.signs.keys().isdisjoint(("set_off", "heading", "defined"))

    @property
    def context(self) -> Context:
        return self.text.context(self.span)

    @property
    def anchor(self) -> str:
        return anchor_at(self.text, self.span)

    @property
    def boxes(self) -> list[Box]:
        return [box for each in self.mentions for box in self.text.boxes(each.span, self.page)]


class Ranking:
    def __init__(self, book: Book) -> None:
        self._text = book.text
        self._mentions = book.helper(Mentions)
        self._found: dict[Term, list[Candidate]] = {}

    def of(self, term: Term) -> list[Candidate]:
        if term not in self._found:
            rules = table("book-ranking")
            by_page: dict[Page, list[Mention]] = {}
            for mention in self._mentions.of(term):
                by_page.setdefault(mention.page, []).append(mention)
            candidates = [self._candidate(each, rules["pages"]) for each in by_page.values()]
            candidates.sort(key=lambda candidate: candidate.page.index)
            _add_signs_of_place(candidates)
            score(candidates, rules["pages"], rules["best"])
            self._found[term] = candidates
        return self._found[term]

    def _candidate(self, mentions: list[Mention], weights: Weights) -> Candidate:
        whole = [mention for mention in mentions if mention.fit < Fit.INSIDE] or mentions
        if len(whole) > _LOOKED_AT:
            whole.sort(key=lambda each: (each.fit, not may_stand_out(self._text, each.span)))
        signed = [(self._signs(mention), mention) for mention in whole[:_LOOKED_AT]]
        signed.sort(
            key=lambda each: ("in_part" in each[0], -sum(weights.get(n, 0) for n in each[0]))
        )
        good = {sign for signs, _ in signed for sign in signs if sign not in _AGAINST}
        bad = _AGAINST.intersection(*(signs for signs, _ in signed))
        signs = dict.fromkeys(sorted(good | bad), 1.0) | {"mentions": math.log(len(whole))}
        ranked = [mention for _, mention in signed] + whole[_LOOKED_AT:]
        return Candidate(self._text, whole[0].page, ranked, signs)

    def _signs(self, mention: Mention) -> set[str]:
        signs = signs_at(self._text, mention.span)
        form = mention.form
        if mention.fit == Fit.COMPOUND:
            signs = {"in_compound"} | (signs - {"set_off", "defined", "glossed", "whole_heading"})
        if form.likeness >= Likeness.PART:
            signs.add("in_part")
        found = unicodedata.normalize("NFKC", self._text.printed[slice(*mention.span)])
        if form.likeness == Likeness.VARIANT or _case(found)[1:] != _case(form.text)[1:]:
            signs.add("spelt_otherwise")
        return signs


_AGAINST = {
    "in_compound",
    "in_part",
    "spelt_otherwise",
    "small",
    "refers",
}  # count if true of every mention


def _case(text: str) -> list[bool]:
    return [char.isupper() for char in text if char.isupper() or char.islower()]


def _add_signs_of_place(candidates: list[Candidate]) -> None:
    whole = [each for each in candidates if not each.is_inside_words]
    for each in whole:
        if each.page.index < each.text.first_of_body:
            each.signs["prelims"] = 1.0
    sure = [each for each in whole if not each.signs.keys() & {"in_part", "refers"}] or whole
    for one, other in pairwise(sure):
        if other.page.index == one.page.index + 1:
            other.signs["follows"] = 1.0
    alone = [each for each in sure if "in_compound" not in each.signs]
    marked = [each for each in sure if each.is_marked]
    for sign, pages in ("first", sure), ("first", alone), ("first_marked", marked):
        for each in pages[:1]:
            each.signs[sign] = 1.0
    for candidate in candidates:
        candidate.signs["pages"] = math.log(len(sure) or 1)


def weighed(signs: Mapping[str, float], weights: Weights) -> float:
    return sum(weights.get(sign, 0) * value for sign, value in signs.items())


def chance(signs: Mapping[str, float], weights: Weights) -> float:
    return 1 / (1 + math.exp(-weights["any"] - weighed(signs, weights)))


def score(candidates: Sequence[Candidate], weights: Weights, least_best: float) -> None:
    for each in candidates:
        likely = chance(each.signs, weights)
        each.score = _INSIDE_WORDS * likely
        if not each.is_inside_words:
            each.score = _INSIDE_WORDS + (1 - _INSIDE_WORDS) * likely
    top = max(candidates, key=lambda each: each.score, default=None)
    for each in candidates:
        each.best = (each is top and not each.is_inside_words) or each.score >= least_best


def find_pages(book: Book, terms: Iterable[Term]) -> list[list[Candidate]]:
    """Each term's candidates, in the order of the book."""
    with book.lock:
        return list(map(book.helper(Ranking).of, terms))
