"""Keys with their occurrences, filed and turned into KWIC lines."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from math import ceil

from sakuin.indexes.filing import Filing, sorting
from sakuin.indexes.headings import printed
from sakuin.indexes.node import Node
from sakuin.indexes.words.passages import Passage
from sakuin.indexes.words.vocabulary import Key, Occurrence
from sakuin.locators import natural_key
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record
from sakuin.model.rich import join, plain
from sakuin.model.scripts import SELECTORS, find_kana, find_kanji, find_latin, spoken
from sakuin.style.hanmen import Hanmen
from sakuin.style.schema import Style

_SPARE = 4  # brackets and stops close up, so more characters fit than the line has ems
_DECIDING = 16  # characters of context that are collated; past them, codes decide
_NARROW = re.compile(f"[\0-\u2e7f｡-ﾟ\u3099\u309a{SELECTORS}]")
_ATTACHED = re.compile(f"[\u3099\u309a\u0300-\u036f{SELECTORS}]*")


@dataclass(slots=True, kw_only=True, eq=False)
class _Headword(Node):
    has_namesake: bool = False
    places: array[int]  # by threes: passage, start, stop


def read_key(key: Key, filing: Filing, at: Record) -> tuple[str, bool]:
    """Its record's reading, else the dictionary's, else a guess; and whether it is a guess."""
    if key.reading:
        return filing.reading(key.text, key.reading, at)
    if certain := filing.reader.look_up(key.text):
        return certain, False
    return filing.readings.guess(key.text, at, key.guess)


class Concordance:
    def __init__(self, style: Style, report: Report) -> None:
        self._style, self._headings = style.kwic, style.headings
        if style.kwic.sort == "ending":
            style = sorting(style, order="reverse")
        self.filing = Filing(style, report)
        chars, axis = Hanmen.of(style).chars, style.concordance.axis
        self._reach = ceil(chars * axis) + _SPARE, ceil(chars * (1 - axis)) + _SPARE
        self._passages: list[Passage] = []
        self._places: dict[Key, array[int]] = {}
        self._locator_keys: dict[str, str] = {}

    def add(self, passage: Passage, keys: Iterable[Occurrence]) -> bool:
        """Whether there was any key."""
        number, places, any_key = len(self._passages), self._places, False
        self._passages.append(passage)
        for start, stop, key in keys:
            if key not in places:
                places[key] = array("i")
            places[key].extend((number, start, stop))
            any_key = True
        return any_key

    def index(self) -> Index:
        collator = self.filing.collator
        headwords = collator.sorted(self._headwords())
        self.filing.reader.analyser.rest()
        entries = self.filing.grouped(headwords, map(self._lines, headwords))
        return Index(entries, collator.order.flush_end)

    def _headwords(self) -> list[_Headword]:
        """A guess that agrees with ruby elsewhere is the same word, and no longer a guess."""
        headwords: dict[tuple[str, str], _Headword] = {}
        # A Latin word is read as any record reads it, like a heading of any other kind.
        latin = {k.text: k for k in sorted(self._places) if k.reading and find_latin(k.text)}
        for key, places in self._places.items():
            key = key if key.reading else latin.get(key.text, key)
            source = self._passages[places[0]].records[0]
            reading, guessed = read_key(key, self.filing, source)
            is_read = find_kanji(key.text) or (key.reading and not find_kana(key.text))
            sound = spoken(reading) if self.filing.readings.are_needed and is_read else ""
            new = _Headword(
                key.text, reading, shown=key.text, source=source, guessed=guessed, places=places
            )
            if (known := headwords.setdefault((key.text, sound), new)) is not new:
                known.places.extend(places)
                known.guessed, known.reading = min(
                    (known.guessed, known.reading), (guessed, reading)
                )
        spellings = Counter(text for text, _ in headwords)
        for headword in headwords.values():
            headword.has_namesake = spellings[headword.text] > 1
        return list(headwords.values())

    def _lines(self, headword: _Headword) -> list[Entry]:
        numbers = iter(headword.places)
        places = list(zip(numbers, numbers, numbers, strict=True))
        lines = [self._line(headword, *place) for place in sorted(places)]
        if len(lines) > 1 and self.filing.collator.order.keys:
            lines.sort(key=self._by_right if self._style.sort == "right" else self._by_left)
        if self._style.headwords:
            word = printed(headword, None, self._headings)
            if headword.has_namesake and self._headings.reading == "none":
                word = join(word, f"〔{headword.reading}〕")
            heading = join(word, f"（{len(lines)}）")
            head = Entry(heading, "", headword.reading, lines[0].records, form="headword")
            head.guessed, head.mark = headword.guessed, headword.text
            lines.insert(0, head)
        return lines

    def _line(self, headword: _Headword, number: int, start: int, stop: int) -> Entry:
        passage = self._passages[number]
        text, (before, after) = passage.text, self._reach
        left, right = text[max(start - before, 0) : start], text[stop : stop + after]
        # A narrow character may take as little as a quarter of an em.
        if narrow := len(_NARROW.findall(left)):
            left = text[_whole(text, max(start - before - 3 * narrow, 0), start) : start]
        if narrow := len(_NARROW.findall(text, stop, stop + after + 1)):
            right = text[stop : _whole(text, stop + after + 3 * narrow, len(text))]
        key = headword.text
        entry = Entry(key, passage.locator(start), headword.reading, passage.records)
        if stop - start != len(key) or not text.startswith(key, start):
            entry.heading, entry.mark = text[start:stop], key
        entry.guessed, entry.context = headword.guessed, (left, right)
        return entry

    def _by_right(self, line: Entry) -> tuple[str, ...]:
        left, right = line.context or ("", "")
        # A lemma's lines fall into its forms, since the form is where the context starts.
        following = plain(line.heading) + right[:_DECIDING]
        return self.filing.collator.collation.base(following), right, left, self._place(line)

    def _by_left(self, line: Entry) -> tuple[str, ...]:
        left, right = line.context or ("", "")
        nearest_first = self.filing.collator.collation.base_from_end(left[-_DECIDING:])
        return nearest_first, left, right, self._place(line)

    def _place(self, line: Entry) -> str:
        locator = plain(line.locators)
        if locator not in self._locator_keys:
            self._locator_keys[locator] = natural_key(locator)
        return self._locator_keys[locator]


def _whole(text: str, position: int, limit: int) -> int:
    """`position`, moved past any mark that belongs to the character before it."""
    marks = _ATTACHED.match(text, min(position, limit), limit)
    return marks.end() if marks else position
