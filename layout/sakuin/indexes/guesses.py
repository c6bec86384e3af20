"""The guessed readings of an index, as a reading dictionary for an editor to correct."""

from __future__ import annotations

import csv
import io

from sakuin.collate.dictionary import as_cell
from sakuin.model.index import Entry, Index
from sakuin.model.rich import plain


class Guess(str):
    """A guessed reading that remembers its word, which the entry may print otherwise."""

    word = ""

    @classmethod
    def of(cls, word: str, reading: str) -> Guess:
        guess = cls(reading)
        guess.word = word
        return guess


def guessed_entries(index: Index) -> dict[str, Entry]:
    """The first entry for each word whose reading is a guess."""
    firsts: dict[str, Entry] = {}
    for entry in index.entries:
        if entry.guessed:
            reading = entry.reading
            firsts.setdefault(
                reading.word if isinstance(reading, Guess) else plain(entry.heading), entry
            )
    return firsts


def guesses_csv(index: Index) -> str:
    """Each guess once, in the order of the index, with the place where it was first needed."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(("term", "reading", "source"))
    for word, entry in guessed_entries(index).items():
        source = "".join(f"{record.file}:{record.line}" for record in entry.records[:1])
        writer.writerow(map(as_cell, (word, entry.reading, source)))
    return text.getvalue()
