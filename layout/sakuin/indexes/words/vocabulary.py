"""The words of passages: where each is, what it files as, and whether it is wanted."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from sakuin.collate.dictionary import read_lines
from sakuin.collate.sudachi import Word
from sakuin.indexes.filing import Filing
from sakuin.indexes.words.go_list import GoList, usual
from sakuin.indexes.words.passages import Passage
from sakuin.indexes.words.units import OwnReading, Unit, joined, ruby_of, units_of
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.records import Source
from sakuin.model.scripts import find_kanji, hiragana, shared_start
from sakuin.style.keys.kinds import Kwic

_PARTS_OF_SPEECH = (
    "名詞", "代名詞", "形状詞", "連体詞", "副詞", "接続詞", "感動詞", "動詞", "形容詞", "助動詞",
    "助詞", "接頭辞", "接尾辞", "記号", "補助記号",
)  # fmt: skip


class Key(NamedTuple):
    """A word as it is filed. `reading` is from its record or ruby, and `guess` from Sudachi."""

    text: str
    reading: str
    guess: str


class Occurrence(NamedTuple):
    start: int
    stop: int
    key: Key


class Vocabulary:
    def __init__(self, style: Kwic, filing: Filing) -> None:
        self._style, self._filing = style, filing
        for name in style.pos:
            if name.partition("-")[0] not in _PARTS_OF_SPEECH:
                choices = " ".join(_PARTS_OF_SPEECH)
                raise SakuinError(problem("unknown-pos", name=name, choices=choices))
        self._pos = tuple(f"{name}-" for name in style.pos)
        stop = [*style.stop, *(read_lines(style.stop_file) if style.stop_file else ())]
        self._stop = {usual(word.strip()) for word in stop}
        self._go = GoList(style)
        self._patterns = [re.compile(pattern) for pattern in style.patterns]
        self.has_go_list = bool(self._go or self._patterns)
        self._keys: dict[tuple[str, Word | None, str], Key | None] = {}

    def keys(self, passage: Passage) -> Iterator[Occurrence]:
        """Each wanted word. Annotations are no words, and do not part the word that they are in."""
        if not passage.annotations:
            return self._occurrences(passage)
        bare = replace(passage)
        bare.remove(passage.annotations)
        removed = {place for span in passage.annotations for place in range(*span)}
        places = [place for place in range(len(passage.text)) if place not in removed]
        return (
            Occurrence(places[start], places[stop - 1] + 1, key)
            for start, stop, key in self._occurrences(bare)
        )

    def whole(self, passage: Passage) -> Occurrence:
        """For a title with no word to index, which must not vanish for that."""
        reading = self._filing.readings.understood(
            passage.text, passage.reading, passage.records[0]
        )
        return Occurrence(0, len(passage.text), Key(passage.text, reading, ""))

    def _occurrences(self, passage: Passage) -> Iterator[Occurrence]:
        text, keys, own = passage.text, self._keys, None
        units = self._units(passage)
        if passage.reading:
            units = list(units)
            reading = self._filing.readings.understood(text, passage.reading, passage.records[0])
            own = OwnReading(text, reading, units)
        if self._go:
            units = self._with_parts(text, list(units))
        ruby = {start: (stop, reading) for start, stop, reading in passage.ruby}
        for unit in units:
            start, stop, word = unit
            reading = own.of(unit) if own else ""
            if not reading and (start in ruby or (ruby and stop - start > 1)):
                reading = ruby_of(text, start, stop, ruby)
            identity = text[start:stop], word, reading
            if key := keys[identity] if identity in keys else self._key(*identity):
                yield Occurrence(start, stop, key)

    def _units(self, passage: Passage) -> Iterable[Unit]:
        units = units_of(passage, self._style.unit, self._filing.reader.analyser)
        if self._go:
            units = joined(list(units), self._go.spans(passage.text))
        if passage.ruby and self._style.unit == "word":  # what one ruby reads is one word
            units = joined(list(units), [span[:2] for span in passage.ruby], widen=True)
        return units

    def _with_parts(self, text: str, units: list[Unit]) -> list[Unit]:
        """The wanted units, and the words of the go-list that lie inside others."""
        identities = ((text[unit.start : unit.stop], unit.word, "") for unit in units)
        keys = [self._keys[each] if each in self._keys else self._key(*each) for each in identities]
        wanted = [unit for unit, key in zip(units, keys, strict=True) if key]
        return [*wanted, *self._go.inside(text, units, {unit[:2] for unit in wanted})]

    def _key(self, written: str, word: Word | None, ruby: str) -> Key | None:
        key = None
        if self._is_wanted(written, word):
            key = Key(written, ruby, word.reading if word and find_kanji(written) else "")
            if word and self._style.by == "lemma" and word.lemma != word.text:
                key = _lemma(written, word, ruby)
        self._keys[written, word, ruby] = key
        return key

    def _is_wanted(self, written: str, word: Word | None) -> bool:
        forms = set(map(usual, (written, word.lemma, word.normalised) if word else (written,)))
        if not any(map(str.isalnum, written)) or forms & self._stop:
            return False
        if self.has_go_list:
            spellings = {written, usual(written), word.lemma if word else written}
            return self._go.has(forms) or any(
                pattern.fullmatch(form) for pattern in self._patterns for form in spellings
            )
        return not (word and self._pos) or word.pos.startswith(self._pos)

    def report_missed(self, at: Source, report: Report) -> None:
        self._go.report(at, report)


def _lemma(written: str, word: Word, ruby: str) -> Key:
    """The dictionary form in the text's own kanji, with the reading that ruby gives its stem."""
    stem = shared_start(word.text, word.lemma)
    lemma = written[:stem] + word.lemma[stem:] if len(written) == len(word.text) else word.lemma
    ending, ruby = word.text[stem:], hiragana(ruby)
    reading = ruby.removesuffix(ending) + word.lemma[stem:] if stem and ruby else ""
    return Key(
        lemma,
        reading if ruby.endswith(ending) else "",
        word.lemma_reading if find_kanji(lemma) else "",
    )
