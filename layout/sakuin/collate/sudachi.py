"""Words and their readings from Sudachi, which is imported only when it is first needed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from sakuin.collate import unihan
from sakuin.collate.variants import fold_for_sudachi
from sakuin.model.patterns import regex
from sakuin.model.scripts import HYPHENS, ONE_KANJI, SELECTORS, find_kanji, find_latin, hiragana
from sakuin.system.sudachi import tokenizer

# Sudachi refuses more than 49,149 bytes, and 65,535 once normalised: ㍿ grows fourfold, ﷺ more.
_CHUNK = 1900
_LAST_PAUSE = regex(r".*[。！？\n]|.*[、，\s]|.*", re.DOTALL)
_UNSELECTED = regex(f"[^{SELECTORS}]")
_HYPHENATED = regex(
    f"(?<![ァ-ヺー{HYPHENS}])(?:[ァ-ヺー]{{2,20}}+[{HYPHENS}]){{1,2}}[ァ-ヺー]{{2,20}}+(?![{HYPHENS}])"
)
_SPACED = regex("[^ ]+| +")
_SURROGATE = regex("[\ud800-\udfff]")


class Word(NamedTuple):
    """What Sudachi knows of a word. A reading is the word itself where it has no kanji."""

    text: str
    reading: str
    lemma: str
    lemma_reading: str
    normalised: str
    pos: str  # 名詞-固有名詞-人名-姓-
    latin_reading: str  # in kana, for a Latin word that is in the dictionary


W_co = TypeVar("W_co", bound=Word | None, covariant=True)


class Found(NamedTuple, Generic[W_co]):
    """A stretch of a text, with its word if it has been analysed."""

    start: int
    stop: int
    word: W_co


class Analyser:
    """Not for sharing between threads."""

    def __init__(self, *, shortest: bool = False) -> None:
        self._mode = "A" if shortest else "C"
        self._words: dict[tuple[int, str], Word] = {}

    @cached_property
    def _tokenizer(self) -> Any:
        return tokenizer(self._mode)

    def rest(self) -> None:
        """Let go of the dictionary, which is large, until it is next needed."""
        self.__dict__.pop("_tokenizer", None)
        self._words.clear()

    def words(self, text: str) -> Iterator[Found[Word]]:
        """Each word with its start and stop in `text`."""
        usual = _SURROGATE.sub("〓", fold_for_sudachi(text))
        if len(usual) == len(text):
            return self._words_of(usual)
        places = [*(found.start() for found in _UNSELECTED.finditer(text)), len(text)]
        return (Found(places[a], places[b], word) for a, b, word in self._words_of(usual))

    def divided_at_hyphens(self, text: str) -> str:
        """With a space for each hyphen that joins two words of katakana: ボイル-シャルル.

        Any other stands for ー, as in コンピュ-タ.
        """
        return _HYPHENATED.sub(self._divided, text)

    def _divided(self, run: re.Match[str]) -> str:
        parts = re.split(f"[{HYPHENS}]", run[0])
        takes_no_vowel = all(part[-1] in "ンー" for part in parts[:-1])
        are_words = all(map(self._knows, parts)) and not self._knows("ー".join(parts))
        return " ".join(parts) if takes_no_vowel or are_words else run[0]

    def _knows(self, text: str) -> bool:
        return not any(morpheme.is_oov() for morpheme in self._tokenizer.tokenize(text))

    def _words_of(self, text: str) -> Iterator[Found[Word]]:
        known, offset = self._words, 0
        while offset < len(text):
            chunk = text[offset : offset + _CHUNK]
            if offset + _CHUNK < len(text) and (pause := _LAST_PAUSE.match(chunk)):
                chunk = pause[0]
            for morpheme in self._tokenizer.tokenize(chunk):
                surface = morpheme.raw_surface()
                start, offset = offset, offset + len(surface)
                if " " in surface and len(pieces := _SPACED.findall(surface)) > 1:
                    yield from self._apart(pieces, start)
                elif surface:
                    identity = morpheme.word_id(), surface
                    word = known.get(identity) or known.setdefault(identity, _word(morpheme))
                    yield Found(start, offset, word)

    def _apart(self, pieces: list[str], offset: int) -> Iterator[Found[Word]]:
        """The dictionary has English phrases, such as "steering wheel", as single words."""
        for piece in pieces:
            yield from (Found(offset + a, offset + b, w) for a, b, w in self._words_of(piece))
            offset += len(piece)


def _word(morpheme: Any) -> Word:
    text, lemma = morpheme.raw_surface(), morpheme.dictionary_form()
    kana = "" if morpheme.is_oov() else hiragana(morpheme.reading_form())
    reading = lemma_reading = _reading(text, kana)
    if kana and lemma != text:
        lemma_reading = _reading(
            lemma, hiragana(morpheme.dictionary_form_morpheme().reading_form())
        )
    else:
        lemma = text
    pos = "".join(f"{part}-" for part in morpheme.part_of_speech()[:4] if part != "*")
    latin = kana if find_latin(text) and not find_latin(kana) else ""
    return Word(text, reading, lemma, lemma_reading, morpheme.normalized_form(), pos, latin)


def _reading(text: str, kana: str) -> str:
    if not find_kanji(text):
        return text
    if kana and not find_kanji(kana) and kana != "きごう" * (text in "々〆〻"):
        return kana
    return ONE_KANJI.sub(lambda kanji: [*unihan.all_readings(kanji[0]), kanji[0]][0], text)
