"""Text without markup to atoms: Japanese by the character, Latin by the word."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from sakuin.compose.inline import latin
from sakuin.compose.inline.atoms import Atom, AtomList, Bond
from sakuin.compose.inline.rules import SEPARATOR, Rules
from sakuin.compose.inline.shaper import Shaper
from sakuin.compose.inline.upright import write_upright
from sakuin.model.patterns import regex

_TOKEN = regex(f"({latin.PHRASE})|({latin.CLUSTER})", re.DOTALL)
_AT_PHRASES = regex(f"({latin.PHRASE})")
_FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}
_DEPENDS_ON_CONTEXT = regex("[．，’―—─]")
_FOLLOWS = regex(f"[{latin.COMBINING}{latin.RAISED}°′″]")
_CLINGS = regex(f"[{latin.COMBINING}{latin.RAISED}°′″．，‘’]")
_IN_WORD = regex(f"[0-9０-９Ａ-Ｚａ-ｚ{latin.LETTERS}]")
# What stands for a mark while text is cut into tokens, once its context has said what it is.
_APOSTROPHE, _IN_NUMBER = "'", "\uffff"


def write_text(shaper: Shaper, text: str, atom_list: AtomList) -> None:
    """Add the atoms of `text`."""
    if _DEPENDS_ON_CONTEXT.search(text):
        _write_in_context(shaper, text, atom_list)
        return
    for number, stretch in enumerate(_AT_PHRASES.split(text)):
        if number % 2:
            _write_latin(shaper, stretch, atom_list)
        elif stretch:
            atom_list.atoms += map(shaper.character, latin.clusters(stretch))


def depends_on_context(text: str, rules: Rules) -> bool:
    """Whether a mark in it might be set otherwise if the text were cut between two characters."""
    return bool(_CLINGS.search(text) and (rules.in_context.search(text) or _FOLLOWS.search(text)))


def _write_in_context(shaper: Shaper, text: str, atom_list: AtomList) -> None:
    rules, atoms = shaper.context.rules(shaper.text_format.vertical), atom_list.atoms
    for token in _TOKEN.finditer(_classified(text, rules)):
        start, end = token.span()
        typed = text[start:end]
        if token[1]:
            _write_latin(shaper, typed, atom_list)
        elif token[2] == _IN_NUMBER != typed:
            atoms.append(shaper.remembered(f" inner {typed}", partial(_inner_mark, shaper, typed)))
        elif typed in rules.dashes and typed in (text[start - 1 : start], text[end : end + 1]):
            atoms.append(shaper.remembered(f" dash {typed}", partial(shaper.dash, typed)))
            if text[start - 1 : start] == typed:
                atom_list.bind(len(atoms) - 2, len(atoms), Bond.WORD)
        else:
            atoms.append(shaper.character(typed))


def _classified(text: str, rules: Rules) -> str:
    """`text` with a stand-in for each apostrophe, and each mark inside a number or a name."""
    characters, quoting = list(text), False
    for mark in rules.in_context.finditer(text):
        place = mark.start()
        if mark[0] == "‘":
            quoting = True
        elif mark[0] != "’":
            characters[place] = _IN_NUMBER
        elif _is_apostrophe(text, place, quoting):
            characters[place] = _APOSTROPHE
        else:
            quoting = False
    return "".join(characters)


def _is_apostrophe(text: str, place: int, quoting: bool) -> bool:
    """It touches a Latin letter or a digit, and is not needed to close a quotation."""
    before, after = (bool(at >= 0 and _IN_WORD.match(text, at)) for at in (place - 1, place + 1))
    return (before and after) or ((before or after) and not quoting)


def _inner_mark(shaper: Shaper, typed: str) -> Atom:
    """Set solid. In a vertical line a period is a middle dot (JLReq 3.1.3)."""
    if typed == "．" and shaper.text_format.vertical:
        atom = shaper.cell(typed, shaper.context.rules(True).kanji_digits["."])
    else:
        atom = shaper.character(typed)
    return replace(atom, head=SEPARATOR, tail=SEPARATOR)


def _write_latin(shaper: Shaper, phrase: str, atom_list: AtomList) -> None:
    context = shaper.context
    if context.style.type.fixed_pitch or not context.gaiji.keys().isdisjoint(phrase):
        _write_cells(shaper, phrase, atom_list)
    elif not (shaper.text_format.vertical and write_upright(shaper, phrase, atom_list)):
        atom_list.atoms += map(shaper.for_phrase(phrase).word, latin.WORDS.findall(phrase))


def text_atoms(shaper: Shaper, text: str) -> AtomList:
    atom_list = AtomList()
    write_text(shaper, text, atom_list)
    return atom_list


def _write_cells(shaper: Shaper, phrase: str, atom_list: AtomList) -> None:
    """Latin letter by letter, though its words stay whole."""
    for word in latin.WORDS.findall(phrase):
        start = len(atom_list.atoms)
        for cluster in latin.clusters(word):
            if shaper.context.style.type.fixed_pitch:
                shown = " " if word.isspace() else cluster
                atom_list.atoms.append(shaper.cell(cluster, shown.translate(_FULL_WIDTH)))
            else:
                own = cluster[0] in shaper.context.gaiji
                atom_list.atoms.append(shaper.character(cluster) if own else shaper.word(cluster))
        atom_list.bind(start, len(atom_list.atoms), Bond.WORD)
