"""Romanised Japanese, in Hepburn or Kunrei spelling, as kana."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache

from sakuin.model.patterns import regex
from sakuin.model.scripts import VOWEL_OF, find_kana, find_kanji, find_latin

_ROWS = {
    "": "あいうえお", "k": "かきくけこ", "s": "さしすせそ", "t": "たちつてと", "n": "なにぬねの",
    "h": "はひふへほ", "m": "まみむめも", "y": "やいゆえよ", "r": "らりるれろ", "w": "わいうえお",
    "g": "がぎぐげご", "z": "ざじずぜぞ", "d": "だぢづでど", "b": "ばびぶべぼ", "p": "ぱぴぷぺぽ",
}  # fmt: skip
_PALATAL = {consonant + "y": row[1] for consonant, row in _ROWS.items() if consonant not in "yw"}
_PALATAL |= {"sh": "し", "ch": "ち", "j": "じ", "jy": "じ"}
_GLIDES = {"a": "ゃ", "i": "", "u": "ゅ", "e": "ぇ", "o": "ょ"}
_KANA = {c + v: kana for c, row in _ROWS.items() for v, kana in zip("aiueo", row, strict=True)}
_KANA |= {c + v: kana + small for c, kana in _PALATAL.items() for v, small in _GLIDES.items()}
_KANA |= {"tsu": "つ", "fu": "ふ", "dzu": "づ"}
_OTHERS = {"n": "ん", "n'": "ん", "m": "ん", "h": "お", "'": ""}
_UNIT = regex(
    "|".join(sorted(_KANA, key=len, reverse=True))
    + r"|n'?|m(?=[bmp])|(?<=o)h|([bcdfgjkpstz])(?=\1)|t(?=ch)|'"
)
_BETWEEN_WORDS = regex(r"[\s,，、・.:：;；/／=＝()（）\[\]「」『』!?！？―]+")
_LONG_VOWELS = {"a": "aa", "i": "ii", "u": "uu", "e": "ee", "o": "ou"}
_MARKED = regex("([aiueo])[\u0304\u0302]")
_SOUNDS = regex(".[ゃゅょぇ]?")
_SAID_ALIKE = str.maketrans("ぢづを", "じずお")
_LOOSE_MARK = regex("[\u3099\u309a]")
_LONGEST_READING = 12  # letters to one character
_LONGEST_NAME = 8  # characters; a longer word is not matched against its kanji


def to_kana(word: str) -> str:
    """`word` in hiragana, letter for letter; "" unless all of it is romanised Japanese."""
    letters = _letters(word)
    units = [found[0] for found in _UNIT.finditer(letters)]
    if "".join(units) != letters:
        return ""
    return "".join(_KANA.get(unit) or _OTHERS.get(unit, "っ") for unit in units)


def words_of(text: str) -> list[str]:
    return list(filter(None, _BETWEEN_WORDS.split(text)))


def words_in_kana(reading: str) -> list[str]:
    """`to_kana` of each word, numbers staying as they are; nothing unless it reads them all."""
    words = [word if word.isdigit() else to_kana(word) for word in words_of(reading)]
    return words if all(words) else []


def is_romanised(text: str, reading: str) -> bool:
    """Whether `text` is Japanese, and `reading` is in Latin letters."""
    if not find_latin(reading) or find_kana(reading) or find_kanji(reading) or find_latin(text[:1]):
        return False
    return bool(find_kanji(text) or find_kana(text))


def spells(word: str, kana: str) -> bool:
    """Whether `word` is one of the ways to romanise `kana`."""
    return bool(re.fullmatch(_spellings(kana), _letters(word).replace("'", "")))


def divided(words: list[str], kana: str) -> list[str]:
    """`kana` cut as `words` are, as far as they spell it; from there on, the words in kana."""
    pieces: list[str] = []
    for place, word in enumerate(words):
        stops = range(min(len(kana), len(word) + 2), 0, -1)
        following = to_kana(words[place + 1])[:1] if place + 1 < len(words) else ""
        found = [stop for stop in stops if spells(word, kana[:stop])]
        if not found:
            return pieces + words_in_kana(" ".join(words[place:]))
        stop = next((stop for stop in found if kana.startswith(following, stop)), found[0])
        pieces.append(kana[:stop])
        kana = kana[stop:]
    return pieces


def as_written(word: str, written: str, readings: Callable[[str], Iterable[str]]) -> str:
    """`to_kana`, with what romanising hides taken from the `readings` of the characters.

    Ichiro is いちろう if it is written 一郎, Ono おおの if 大野, and Kenichi けんいち if 健一.
    """
    letters = _letters(word).replace("'", "")

    @cache
    def best(place: int, start: int) -> tuple[int, str] | None:
        """The rest in kana, after the number of characters whose reading is not a known one."""
        if place == len(written):
            return (0, "") if start == len(letters) else None
        known = _known(readings(written[place]), letters, start, is_first=not place)
        stops = range(start + 1, min(start + _LONGEST_READING, len(letters)) + 1)
        steps = [(0, *each) for each in known]
        steps += [(1, kana, stop) for stop in stops if (kana := to_kana(letters[start:stop]))]
        ways = [(n + rest[0], kana + rest[1]) for n, kana, stop in steps
                if (rest := best(place + 1, stop))]  # fmt: skip
        return min(ways, key=lambda way: way[0], default=None)

    found = best(0, 0) if len(written) <= _LONGEST_NAME and "'" not in _letters(word) else None
    return found[1] if found and found[0] < len(written) else to_kana(word)


def _letters(word: str) -> str:
    decomposed = unicodedata.normalize("NFKD", word).lower().replace("’", "'").replace("-", "'")
    return _MARKED.sub(lambda found: _LONG_VOWELS[found[1]], decomposed)


def _known(
    readings: Iterable[str], letters: str, start: int, *, is_first: bool
) -> list[tuple[str, int]]:
    """Those of `readings` that `letters` may spell from `start`, each with where it stops."""
    ways = list(readings)
    if not is_first:  # 連濁
        voiced = (unicodedata.normalize("NFC", f"{way[0]}\u3099{way[1:]}") for way in ways)
        ways += [way for way in voiced if not _LOOSE_MARK.search(way)]
    stops = range(start + 1, min(start + _LONGEST_READING, len(letters)) + 1)
    return [
        (way, stop)
        for way in ways
        for stop in stops
        if re.fullmatch(_spellings(way), letters[start:stop])
    ]


@cache
def _spellings(kana: str) -> str:
    """A pattern for every way to romanise `kana`."""
    sounds = _SOUNDS.findall(kana)
    return "".join(map(_ways, sounds, ["", *(VOWEL_OF.get(sound[-1], "") for sound in sounds)]))


def _ways(sound: str, vowel_before: str) -> str:
    if sound == "ー" or vowel_before + sound in ("おう", "おお", "うう"):
        return "[aiueoh]?" if sound == "ー" else "[uoh]?"
    if sound in "んっ":
        return "[nm]" if sound == "ん" else "[bcdfgjkpstz]"
    alike = (sound, sound.translate(_SAID_ALIKE))
    return f"(?:{'|'.join(letters for letters, kana in _KANA.items() if kana in alike) or '!'})"
