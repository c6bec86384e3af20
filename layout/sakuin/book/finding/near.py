"""Spellings in the book that are close to a term that it does not have."""

from __future__ import annotations

from collections import Counter
from difflib import SequenceMatcher

from sakuin.book.book import Book
from sakuin.book.finding.terms import Term
from sakuin.book.folding import fold
from sakuin.book.text import Span, Text
from sakuin.book.words import Words
from sakuin.collate import unihan

_MOST = 3
_MOST_PLACES = 300  # of any one piece of the term
_NO_ENDS = ("助詞", "補助記号", "記号", "空白", "名詞-数詞")
_ALIKE = 0.66


def near_spellings(book: Book, term: Term) -> list[str]:
    key = fold(term.heading[-1])[:60] if term.heading else ""
    with book.lock:
        words = book.helper(Words)
        spans = (_whole_words(words, span) for span in _likely_spans(book.text, key))
        counts = Counter(book.text.printed[start:stop] for start, stop in filter(None, spans))
    likeness = {text: SequenceMatcher(None, key, fold(text)).ratio() for text in counts}
    least = _ALIKE if len(key) > 2 else 0.5
    close = [text for text in counts if least <= likeness[text] and "\n" not in text]
    if len(key) == 2:  # one kanji in common says little, unless they sound the same
        close = [text for text in close if _sound_alike(fold(text), key)]
    return sorted(close, key=lambda text: (-likeness[text], -counts[text]))[:_MOST]


def _sound_alike(one: str, other: str) -> bool:
    return len(one) == len(other) and all(
        a == b or not set(unihan.on_readings(a)).isdisjoint(unihan.on_readings(b))
        for a, b in zip(one, other, strict=True)
    )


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


def _whole_words(words: Words, span: Span) -> Span | None:
    """None if it starts or ends with a particle, a number or a sign."""
    first, last = words.at(span.start), words.at(span.stop - 1)
    if any(each.word.pos.startswith(_NO_ENDS) for each in (first, last)):
        return None
    return Span(first.start, last.stop)
