"""Spellings in the book that are close to a term that it does not have."""

from __future__ import annotations

from collections import Counter
from difflib import SequenceMatcher

from sakuin.book.book import Book
from sakuin.book.finding.terms import Term
from sakuin.book.folding import fold
from sakuin.book.text import Span, Text
from sakuin.book.words import Words

_MOST = 3
_MOST_PLACES = 300  # of any one piece of the term
_ALIKE = 0.66


def near_spellings(book: Book, term: Term) -> list[str]:
    key = fold(term.heading[-1])[:60] if term.heading else ""
    with book.lock:
        words = book.helper(Words)
        spans = (_whole_words(words, span) for span in _likely_spans(book.text, key))
        counts = Counter(book.text.printed[start:stop].strip() for start, stop in spans)
    likeness = {text: SequenceMatcher(None, key, fold(text)).ratio() for text in counts}
    least = _ALIKE if len(key) > 2 else 0.5
    close = [text for text in counts if least <= likeness[text] and "\n" not in text]
    if len(key) == 2:  # one kanji in common says little, unless they sound the same
        with book.lock:
            close = [text for text in close if _sound(words, text) == _sound(words, key)]
    return sorted(close, key=lambda text: (-likeness[text], -counts[text]))[:_MOST]


def _sound(words: Words, text: str) -> str:
    return "".join(word.reading for word in words.of(text))


def _likely_spans(text: Text, key: str) -> list[Span]:
    """Where most of the term's pieces stand at the right distances from each other."""
    size = 2 if len(key) > 3 else 1
    votes: Counter[int] = Counter()
    for shift in range(len(key) - size + 1):
        places = text.places(key[shift : shift + size])[:_MOST_PLACES]
        votes.update(place - shift for place in places)
    starts = sorted(votes, key=lambda n: -2 * votes[n] - votes.get(n - 1, 0) - votes.get(n + 1, 0))
    return [
        text.span_of(start, stop)
        for start in starts[: 20 if len(key) > 2 else 2 * _MOST_PLACES]
        for stop in (start + len(key) - 1, start + len(key))
        if 0 <= start < stop - 1 < len(text.key)
    ]


def _whole_words(words: Words, span: Span) -> Span:
    return Span(words.at(span.start).start, words.at(span.stop - 1).stop)
