"""The words of passages: where each is, what it files as, and whether it is wanted."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from sakuin.collate.dictionary import read_lines
from sakuin.collate.sudachi import Word
from sakuin.collate.variants import fold_variants
from sakuin.indexes.filing import Filing
from sakuin.indexes.words.passages import Passage
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.records import Source
from sakuin.model.scripts import SELECTORS, find_kanji, shared_start
from sakuin.style.keys.kinds import Kwic

_PARTS_OF_SPEECH = (
    "名詞", "代名詞", "形状詞", "連体詞", "副詞", "接続詞", "感動詞", "動詞", "形容詞", "助動詞",
    "助詞", "接頭辞", "接尾辞", "記号", "補助記号",
)  # fmt: skip
_MARKS = f"[{SELECTORS}\u3099\u309a]*"
_CHARACTER = re.compile(rf"[^\W_]{_MARKS}")
_SEGMENT = re.compile(rf"(?:[^\W_]{_MARKS})+")

Found = tuple[int, int, Word | None]


class Key(NamedTuple):
    """A word as it is filed. `reading` is from ruby, and `guess` from Sudachi."""

    text: str
    reading: str
    guess: str


class Vocabulary:
    def __init__(self, style: Kwic, filing: Filing) -> None:
        self._style, self._analyser = style, filing.reader.analyser
        for name in style.pos:
            if name.partition("-")[0] not in _PARTS_OF_SPEECH:
                choices = " ".join(_PARTS_OF_SPEECH)
                raise SakuinError(problem("unknown-pos", name=name, choices=choices))
        self._pos = tuple(f"{name}-" for name in style.pos)
        stop = [*style.stop, *(read_lines(style.stop_file) if style.stop_file else ())]
        self._stop = {fold_variants(word.strip()) for word in stop}
        self._go = {fold_variants(word): word for word in style.words if word}
        self._unseen = set(self._go)
        longest_first = sorted(self._go, key=len, reverse=True)
        self._phrases = re.compile("|".join(map(re.escape, longest_first))) if self._go else None
        self._patterns = [re.compile(pattern) for pattern in style.patterns]
        self.has_go_list = bool(self._go or self._patterns)
        self._keys: dict[tuple[str, Word | None, str], Key | None] = {}

    def keys(self, passage: Passage, divisions: list[int]) -> Iterator[tuple[int, int, Key]]:
        """Each wanted word with its start and stop. `divisions` are where segments end."""
        text, keys = passage.text, self._keys
        found = self._units(text, divisions)
        if self._phrases:
            found = _joined(list(found), self._phrase_spans(text, self._phrases))
        ruby = {start: (stop, reading) for start, stop, reading in passage.ruby}
        if ruby and self._style.unit == "word":  # what one ruby reads is one word
            found = _joined(list(found), [span[:2] for span in passage.ruby], widen=True)
        for start, stop, word in found:
            written = text[start:stop]
            reading = _read(text, start, stop, ruby) if ruby else ""
            if passage.reading and not reading and find_kanji(written):
                reading = _confirmed(written, word, passage)
            identity = written, word, reading
            key = keys[identity] if identity in keys else self._key(*identity)
            if key:
                yield start, stop, key

    def _units(self, text: str, divisions: list[int]) -> Iterator[Found]:
        if self._style.unit == "word":
            return self._analyser.words(text)
        if self._style.unit == "character":
            return ((*found.span(), None) for found in _CHARACTER.finditer(text))
        edges = zip([0, *divisions], [*divisions, len(text)], strict=True)
        return ((*found.span(), None) for edge in edges for found in _SEGMENT.finditer(text, *edge))

    def _phrase_spans(self, text: str, phrases: re.Pattern[str]) -> list[tuple[int, int]]:
        usual = fold_variants(text)
        return [
            found.span() for found in phrases.finditer(usual if len(usual) == len(text) else text)
        ]

    def _key(self, written: str, word: Word | None, ruby: str) -> Key | None:
        key = None
        if self._is_wanted(written, word):
            key = Key(written, ruby, word.reading if word and find_kanji(written) else "")
            if word and self._style.by == "lemma" and word.lemma != word.text:
                key = _lemma(written, word, ruby)
        self._keys[written, word, ruby] = key
        return key

    def _is_wanted(self, written: str, word: Word | None) -> bool:
        forms = {fold_variants(written), *((word.lemma, word.normalised) if word else ())}
        if not any(map(str.isalnum, written)) or forms & self._stop:
            return False
        if self.has_go_list:
            self._unseen -= forms
            spellings = {written, fold_variants(written), word.lemma if word else written}
            return not forms.isdisjoint(self._go) or any(
                pattern.fullmatch(form) for pattern in self._patterns for form in spellings
            )
        return not (word and self._pos) or word.pos.startswith(self._pos)

    def report_unseen(self, at: Source, report: Report) -> None:
        for word in sorted(self._unseen):
            report.add("word-not-found", at, word=self._go[word])


def _lemma(written: str, word: Word, ruby: str) -> Key:
    """The dictionary form in the text's own kanji, with the reading that ruby gives its stem."""
    stem = shared_start(word.text, word.lemma)
    lemma = written[:stem] + word.lemma[stem:] if len(written) == len(word.text) else word.lemma
    ending = word.text[stem:]
    reading = ruby.removesuffix(ending) + word.lemma[stem:] if stem and ruby else ""
    return Key(
        lemma,
        reading if ruby.endswith(ending) else "",
        word.lemma_reading if find_kanji(lemma) else "",
    )


def _confirmed(written: str, word: Word | None, passage: Passage) -> str:
    """The word's reading, if the reading of the whole title bears it out."""
    if written == passage.text:
        return passage.reading
    return word.reading if word and word.reading in passage.reading else ""


def _read(text: str, start: int, stop: int, ruby: dict[int, tuple[int, str]]) -> str:
    """The word with ruby in place of its kanji, or "" unless ruby reads them all."""
    parts, has_ruby = [], False
    while start < stop:
        end, reading = ruby.get(start, (start + 1, ""))
        if end > stop or (not reading and find_kanji(text[start])):
            return ""
        parts.append(reading or text[start])
        start, has_ruby = max(end, start + 1), has_ruby or bool(reading)
    return "".join(parts) if has_ruby else ""


def _joined(
    found: list[Found], spans: list[tuple[int, int]], *, widen: bool = False
) -> Iterator[Found]:
    """`found`, with the units that a span covers made one.

    A span that ends inside a unit takes all of it if `widen`; otherwise it joins nothing.
    """
    place = 0
    for start, stop in spans:
        while place < len(found) and found[place][1] <= start:
            yield found[place]
            place += 1
        last = place
        while last + 1 < len(found) and found[last + 1][0] < stop:
            last += 1
        if last > place and (widen or (found[place][0], found[last][1]) == (start, stop)):
            words = [word for _, _, word in found[place : last + 1] if word]
            found[last] = found[place][0], found[last][1], _compound(words) if words else None
            place = last
    yield from found[place:]


def _compound(words: list[Word]) -> Word:
    """It inflects as its last word does, and counts as a noun if that is a mere suffix."""
    *firsts, last = words
    text, reading = "".join(w.text for w in firsts), "".join(w.reading for w in firsts)
    pos = last.pos if last.pos.startswith(("名詞", "動詞", "形", "副詞")) else "名詞-普通名詞-一般-"
    lemma = text + last.lemma
    return Word(
        text + last.text,
        reading + last.reading,
        lemma,
        reading + last.lemma_reading,
        lemma,
        pos,
        "",
    )
