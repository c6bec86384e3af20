"""One person's name: where its surname is, and how it is written surname first."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from sakuin.model.patterns import regex
from sakuin.model.scripts import HANGUL, IDEOGRAPHS, PRIVATE_USE
from sakuin.read.names.bodies import has_body_words, is_western
from sakuin.read.names.vocabulary import is_listed

BOUND = "\u2060"
"""Stands for a space inside one word, as in BibTeX's `Charles {de Gaulle}`."""

_EASTERN = regex(f"[ぁ-ゖ{IDEOGRAPHS}{HANGUL}{PRIVATE_USE}]")
_WORD = regex(r"[^\s.．]+(?:[.．] ?-[^\s.．]+)*[.．]?")  # an initial ends a word: H.Gregory
_NAME_WORD = regex(rf"(?:[^\W\d_]|[-‐'’ʻ`.．\u0300-\u036f{BOUND}])+|[\"“(].+[\"”)]")
_INITIAL = regex(r"\w(?:[.．]? ?-\w)*[.．]?|\w\w[.．]")
_INITIALS_AND_KANA = regex(r"((?:[A-ZＡ-Ｚ][.．・][ 　・]?)+)([ァ-ヺー][ァ-ヺー=＝゠-]+)")
_KOREAN_OR_CHINESE = regex(r"[A-Z][a-z]{1,4} [A-Z][a-z]{0,5}-[a-z]{1,6}")  # Ban Ki-moon
_INVERTED = regex(r"[^\s,.]+,")
_REMARK = regex(r"(.+?)(\s*[(（][^()（）]*[)）])")


class Parts(NamedTuple):
    surname: str
    given: str = ""  # with any particle: Ludwig van
    suffix: str = ""
    is_reordered: bool = False  # it was typed with the surname last


class OrderUnclear(Exception):
    """The words make a name, but any of them could be its surname."""


def is_eastern(name: str) -> bool:
    """Whether the name is in a script whose surnames come first."""
    return bool(_EASTERN.search(name))


def full_name(surname: str, given: str = "", suffix: str = "") -> str:
    parts = [part.strip() for part in (surname, given, suffix) if part.strip()]
    return (" " if is_eastern(surname) else ", ").join(parts)


def inverted(name: str, *, given_first: bool = False) -> str:
    """Surname first where that is sure, and else as typed."""
    if _INVERTED.match(name):
        return name
    try:
        parts = parts_of(name, given_first=given_first)
    except OrderUnclear:
        return name
    return full_name(*parts[:3]) if parts and parts.is_reordered else name


def parts_of(name: str, *, given_first: bool = False) -> Parts | None:
    """None for what is not a foreign personal name, or has no given name to tell from a surname.

    `given_first` settles a doubt, for a format that has that order as its rule.
    """
    if initialled := _INITIALS_AND_KANA.fullmatch(name):
        return Parts(initialled[2], initialled[1].strip("・ 　"), is_reordered=True)
    if not is_western(name) or "<" in name or has_body_words(name):
        return None
    if remarked := _REMARK.fullmatch(name):
        parts, remark = parts_of(remarked[1], given_first=given_first), remarked[2]
        if parts and parts.suffix:
            return parts._replace(suffix=parts.suffix + remark)
        return parts and parts._replace(given=parts.given + remark)
    before, *after = (part.strip() for part in re.split("[,，]", name))
    if not all(map(is_suffix, after)):
        return Parts(before, ", ".join(after))
    return _from_words(before, after, given_first)


def is_suffix(word: str) -> bool:
    return is_listed(word, "suffixes") and word not in ("Ii", "JR", "SR")


def is_particle(word: str) -> bool:
    return is_listed(word, "particles") and not (word.isupper() and len(word) < 3)


def are_initials(text: str) -> bool:
    """J. M., J.-P., JM, or the same before a particle: L. van."""
    if text.isalpha() and text.istitle():
        return len(text) == 1
    words = [word for word in _WORD.findall(text) if not (word.islower() and is_particle(word))]
    return bool(words) and all(_is_initial(word) or _is_run_of_initials(word) for word in words)


def has_initial(text: str) -> bool:
    return any(map(_is_initial, _WORD.findall(text)))


def _is_eastern_surname(word: str) -> bool:
    return is_listed(word, "surnames_first") or is_listed(word, "surnames_also_given")


def _is_initial(word: str) -> bool:
    if len(word) > 1 and word.isalpha():
        return False
    return word[0].isupper() and bool(_INITIAL.fullmatch(word)) and not is_suffix(word)


def _is_run_of_initials(word: str) -> bool:
    """HK and JRR, but not the surnames LI and ITO."""
    letters = word.rstrip(".")
    if not (letters.isalpha() and letters.isupper()) or _is_eastern_surname(word):
        return False
    return len(letters) < 3 or (len(letters) == 3 and not re.search("[AEIOUY]", letters))


def _from_words(name: str, suffixes: list[str], given_first: bool) -> Parts | None:
    found = list(_WORD.finditer(name))
    words = [word[0] for word in found]
    if len(words) > 2 and is_suffix(words[-1]):
        if words[-1] == "II" and not has_initial(name):  # John Paul II
            raise OrderUnclear
        suffixes = [words.pop(), *suffixes]
    if len(words) < 2 or is_suffix(words[-1]) or not all(map(_is_name_word, words)):
        return None
    if words[-1].islower() or is_suffix(words[0]):
        return None
    if words[-1].rstrip(".") in ("V", "VI", "VII", "VIII", "IX", "XIV", "XV", "XVI"):
        return Parts(name[: found[len(words) - 1].start()].strip(), words[-1])
    start, stop = _surname(words, given_first)
    first, last = found[start].start(), found[stop - 1].end()
    rest = name[:first] + name[last : found[len(words) - 1].end()]
    return Parts(name[first:last], rest.strip(), ", ".join(suffixes), is_reordered=start > 0)


def _is_name_word(word: str) -> bool:
    is_small = is_particle(word) or is_listed(word, "conjunctions")
    return _is_initial(word) or (
        bool(_NAME_WORD.fullmatch(word)) and (is_small or not word.islower())
    )


def _surname(words: list[str], given_first: bool) -> tuple[int, int]:
    """The start and the stop of the surname among two words or more."""
    spelt = [n for n, word in enumerate(words) if not are_initials(word)]
    if not spelt:
        return 0, len(words)
    if spelt[0] == 0 and spelt[-1] < len(words) - 1:  # Tanaka HK
        return 0, spelt[-1] + 1
    capitals = [n for n in spelt if words[n].isupper()]
    if capitals and not all(words[n].isupper() for n in spelt):
        return _in_capitals(words, capitals)
    if is_particle(words[0]) and not (
        words[0].istitle() and is_listed(words[0], "particles_also_given")
    ):
        return 0, len(words)  # van Gogh, Le Corbusier
    if spelt[-1] < len(words) - 1:  # J. Smith K.
        raise OrderUnclear
    if len(words) == len(spelt):
        if is_listed(words[0], "surnames_first") and not _is_eastern_surname(words[-1]):
            return 0, 1
        if _KOREAN_OR_CHINESE.fullmatch(" ".join(words)):
            return 0, 1
        is_doubtful = _is_eastern_surname(words[0]) or (
            capitals and not _is_eastern_surname(words[-1])
        )
        if is_doubtful and not given_first:
            raise OrderUnclear
    return _last_name_start(words), len(words)


def _in_capitals(words: list[str], capitals: list[int]) -> tuple[int, int]:
    """YAMADA Taro, or Gabriel GARCÍA MÁRQUEZ."""
    start, stop = capitals[0], capitals[-1] + 1
    # Smith JAB may have three initials, and Ann LEE a surname.
    may_be_initials = start > 0 and stop - start == 1 and len(words[start]) == 3
    if may_be_initials and not (_is_eastern_surname(words[start]) or len(words) > 2):
        raise OrderUnclear
    if stop - start != len(capitals) or (start > 0 and stop < len(words)):
        raise OrderUnclear
    return start, stop


def _last_name_start(words: list[str]) -> int:
    """A particle with a capital belongs to the surname (Le Guin); a small one does not (van)."""
    start = len(words) - 1
    if start > 2 and words[start - 1].islower() and is_listed(words[start - 1], "conjunctions"):
        start -= 2
    elif start > 1 and is_listed(_unaccented(words[start - 1]), "first_of_two_surnames"):
        start -= 1
    before = start
    while before > 1 and is_particle(words[before - 1]):
        before -= 1
        start = before if words[before][0].isupper() else start
    return start


def _unaccented(word: str) -> str:
    return unicodedata.normalize("NFD", word).encode("ascii", "ignore").decode()


def has_doubtful_middle(name: str) -> bool:
    """Whether the word before the last could be a surname too: Ralph Vaughan Williams."""
    parts = parts_of(name)
    if not parts or not parts.is_reordered or " " in parts.surname or parts.surname.isupper():
        return False
    given = _WORD.findall(parts.given)
    return len(given) > 1 and given[-1].isalpha() and given[-1].istitle() and len(given[-1]) > 1
