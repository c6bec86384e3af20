"""Dividing a list of names at signs that also occur inside one name: commas, ・, spaces, `and`."""

from __future__ import annotations

import re

from sakuin.model.patterns import regex
from sakuin.model.scripts import KANJI, find_kanji
from sakuin.read.names.bodies import has_body_words, is_western
from sakuin.read.names.brackets import pieces_of, without_remark
from sakuin.read.names.personal import (
    are_initials,
    full_name,
    has_initial,
    is_eastern,
    is_particle,
    is_suffix,
)
from sakuin.read.names.tags import Tag, is_full_name, tags
from sakuin.read.names.vocabulary import is_listed

COMMA = regex("[,，、]")
_AND_SIGN = r",?\s+(?:and|AND|und|&|&amp;|＆)\s+"
_AND = regex(_AND_SIGN)
_COMMA_OR_AND = regex(f"{_AND_SIGN}|[,，、]")
_JAPANESE_AND = regex(f"、|{_AND_SIGN}(?!.*[部会社])")  # not that of Salt & Pepper編集部
_DOT = regex(r"[・･／＆]|(?<!<)/|&(?!\w+;)")
_STROKE = regex("[／/]")
_FOREIGN_NAME = regex(r"[ァ-ヺーA-Z.=]+(?:・[ァ-ヺーA-Z.=]+)+|[A-Z][a-z.]* [A-Za-z. ]+")
_AFTER_REMARK = regex(rf"(?<=[)）])\s*(?=[{KANJI}])")
_SPACE = regex(r"\s+")
_WIDE_SPACE = regex("　| {2}")
_JAPANESE_NAME = regex(rf"[{KANJI}ぁ-ゖ][^\s\d!-~]{{0,4}}\s?[^\s\d!-~]{{0,4}}")


class ListUnclear(Exception):
    """It may be one name or several."""


def names_in(text: str, *, is_one: bool = False, has_role: bool = False) -> list[str]:
    """With `is_one`, the format has a field for each name, so a comma most likely inverts it."""
    if is_western(text):
        return _western(text, is_one)
    names = [
        name
        for clause in pieces_of(text, _JAPANESE_AND)
        for name in _at_commas(pieces_of(clause, COMMA), is_one, has_role)
    ]
    return [each for name in names for each in _at_weak_signs(name)]


def _western(text: str, is_one: bool) -> list[str]:
    pieces = pieces_of(text, _COMMA_OR_AND)
    if len(pieces) < 2:
        parts = pieces_of(text, _DOT)
        is_list = len(parts) > 1 and all(" " in p and not has_body_words(p) for p in parts)
        return parts if is_list else pieces
    if any(map(has_body_words, pieces)) or has_body_words(text):
        return [text] if is_one else _around_a_body(text, pieces)
    clauses = [pieces_of(clause, COMMA) for clause in pieces_of(text, _AND)]
    if len(clauses) > 1 and all(map(_is_surname_alone, pieces)):
        if len(pieces) == 2:  # Marx and Engels, or Barnes and Noble
            raise ListUnclear
        if len(clauses[-1]) == 1:
            return pieces
    return [name for clause in clauses for name in _paired(clause, is_one)]


def _around_a_body(text: str, pieces: list[str]) -> list[str]:
    """A body's name has commas and `and` of its own, so only sure persons are taken from it."""
    if len(pieces) == 2 and (are_initials(pieces[1]) or has_initial(pieces[1])):  # Press, W. H.
        return [text]
    count = 0
    while count < len(pieces) - 1 and not has_body_words(pieces[count]):
        count += 1
    while count and not has_initial(pieces[count - 1]) and not _ends_in_initials(pieces[count - 1]):
        count -= 1
    is_legal_form = is_listed(pieces[max(count, 1)], "bodies", "legal_forms")
    if count and " " in pieces[count]:
        rest = text[text.rindex(pieces[count]) :]
        return [*_paired(pieces[:count], False), rest]
    if " " in pieces[0] and " " in pieces[1] and not (is_legal_form or has_body_words(pieces[0])):
        raise ListUnclear
    return [text]


def _ends_in_initials(piece: str) -> bool:
    return are_initials(piece.split()[-1])


def _is_surname_alone(piece: str) -> bool:
    *particles, last = without_remark(piece).split()
    return all(map(is_particle, particles)) and not has_initial(last) and not are_initials(last)


def _paired(pieces: list[str], is_one: bool) -> list[str]:
    """Join each surname to the given names or initials after its comma."""
    named = [piece for piece in pieces if not is_suffix(piece)]
    if len(named) == 2 and _is_inverted(named[0], named[1], is_one):
        return [", ".join(sorted(pieces, key=is_suffix))]
    if len(named) > 2 and all(map(_is_surname_alone, named)):
        if len(named) % 2 == 0 or is_one:  # Smith, John, Brown, Mary
            raise ListUnclear
        return named
    names: list[list[str]] = []
    for piece in pieces:
        is_open = bool(names) and len(names[-1]) == 1 and not has_initial(names[-1][0])
        is_given = is_open and (
            are_initials(piece) or (_is_surname_alone(names[-1][0]) and not _starts_a_name(piece))
        )
        if names and (is_suffix(piece) or is_given):
            names[-1].append(piece)
        else:
            names.append([piece])
    return [", ".join(name) for name in names]


def _starts_a_name(piece: str) -> bool:
    """M. Jones and Jones MK do; Mary K. does not."""
    first, last = piece.split()[0], piece.split()[-1]
    is_undotted = " " in piece and len(last) > 1 and last.isalpha() and are_initials(last)
    return (has_initial(first) and not are_initials(piece)) or is_undotted


def _is_inverted(first: str, second: str, is_one: bool) -> bool:
    """Whether the comma is that of `Marx, Karl` rather than of `Karl Marx, Friedrich Engels`."""
    if has_initial(first) or (" " in first and _ends_in_initials(first)):
        return are_initials(second)
    if is_one or _is_surname_alone(first) or are_initials(second) or first[0].islower():
        return True
    if " " not in second:  # García Márquez, Gabriel; but not Dieter Meier, KPMG
        return not second.isupper() or first.isupper()
    return second.endswith(".") and _ends_in_initials(second)


def _at_commas(pieces: list[str], is_one: bool, has_role: bool) -> list[str]:
    if len(pieces) == 2 and _is_one_person(pieces[0], pieces[1], is_one, has_role):
        return [full_name(*pieces)]
    pairs = list(zip(pieces[::2], pieces[1::2], strict=False))
    if len(pieces) > 2 and len(pieces) % 2 == 0 and all(_is_sure_pair(*pair) for pair in pairs):
        return [full_name(*pair) for pair in pairs]  # 夏目, 漱石, 森, 鷗外
    names: list[str] = []
    for piece in pieces:
        if names and is_western(piece) and (are_initials(piece) or is_suffix(piece)):
            names[-1] += f", {piece}"
        else:
            names.append(piece)
    return names


def _is_sure_pair(surname: str, given: str) -> bool:
    if len(surname + given) > 7 or not (is_eastern(surname) and _may_be_parts(surname, given)):
        return False
    found = tags(surname + given)
    return is_full_name(surname + given) or (
        max(len(surname), len(given)) < 3 and Tag.SURNAME not in found[1:]
    )


def _may_be_parts(surname: str, given: str) -> bool:
    is_divided = re.search(r"[\s・(（]", surname) or re.search(r"\s", without_remark(given))
    return not (is_divided or has_body_words(surname) or has_body_words(given))


def _is_one_person(first: str, second: str, is_one: bool, has_role: bool) -> bool:
    """Whether the comma is that of `夏目, 漱石` rather than of `森鷗外, 夏目漱石`."""
    if is_eastern(first):
        return _is_surname_and_given(first, without_remark(second), is_one, has_role)
    if is_one:
        return True
    # ゲーテ, ヨハン; but a statement with a role has its names as on the title page.
    is_alike = not is_eastern(second) and (is_western(second) or not is_western(first))
    return is_alike and not has_role and not re.search(r"[\s・]", first)


def _is_surname_and_given(first: str, second: str, is_one: bool, has_role: bool) -> bool:
    if is_one and len(first) < 3:
        return True
    if not _may_be_parts(first, second) or (
        has_role and not is_one and min(len(first), len(second)) > 2
    ):
        return False
    shorter, longer = sorted((len(first), len(second)))
    if is_one:  # the format has put the surname first, unless these are plainly two names
        is_whole = shorter > 3 or (shorter > 2 and tags(first) == (Tag.SURNAME, Tag.GIVEN))
        return not (is_whole and find_kanji(first) and find_kanji(second)) or _is_half(first)
    if is_full_name(first + second):
        return True
    if tags(first + second) == (Tag.SURNAME, Tag.SURNAME) and len(second) > 1:
        return False
    if len(first) > 2 and is_full_name(first) and (tags(first)[1:] or is_full_name(second)):
        return False
    if len(second) > 3 and is_full_name(second):
        return False
    if tags(first) == (Tag.SURNAME,) and not has_role:
        return True
    return longer <= 2 if has_role else longer <= 3 or (shorter <= 2 and len(first) < 4)


def _is_half(piece: str) -> bool:
    return tags(piece) in ((Tag.SURNAME,), (Tag.GIVEN,))


def _at_weak_signs(text: str) -> list[str]:
    """・, a stroke or a space divides only whole names: not 藤子・F・不二雄, nor 森 鷗外."""
    if text.isalpha():
        return [text]
    pieces = pieces_of(text, _STROKE)  # unlike ・, a stroke is in no foreigner's name
    if len(pieces) > 1 and all(_is_person(p) or _FOREIGN_NAME.fullmatch(p) for p in pieces):
        return pieces
    for sign in (_DOT, _AFTER_REMARK):
        pieces = pieces_of(text, sign)
        if len(pieces) > 1 and all(_is_person(p, or_surname=True) for p in pieces):
            return pieces
    for sign in (_WIDE_SPACE, _SPACE):
        pieces = pieces_of(text, sign)
        is_long = len(text) > 7 and min(map(len, pieces)) > 2  # 長谷川 健太郎 needs no dictionary
        if len(pieces) > 1 and is_long and all(map(_is_person, pieces)):
            return pieces
    if len(pieces) > 3 and len(pieces) % 2 == 0:
        pairs = list(zip(pieces[::2], pieces[1::2], strict=True))
        if all(_is_sure_pair(*pair) for pair in pairs):
            return [full_name(*pair) for pair in pairs]
    return [text]


def _is_person(piece: str, *, or_surname: bool = False) -> bool:
    name = without_remark(piece)
    if not (_JAPANESE_NAME.fullmatch(name) and find_kanji(name)) or has_body_words(name):
        return False
    if name != piece or is_full_name(name):
        return True
    if _is_half(name):
        return or_surname and tags(name) == (Tag.SURNAME,)
    return 2 < len(name) < 7 and name[-1] not in "部局所室院省館科"
