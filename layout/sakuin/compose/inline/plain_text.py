"""Text without markup to atoms: Japanese by the character, Latin by the word."""

from __future__ import annotations

import re

from sakuin.compose.inline import latin
from sakuin.compose.inline.atoms import AtomList, Bond
from sakuin.compose.inline.shaper import Shaper
from sakuin.compose.inline.upright import write_upright
from sakuin.model.patterns import regex

_TOKEN = regex(f"({latin.PHRASE})|(――|——|{latin.CLUSTER})", re.DOTALL)
_SOLID_TOKEN = regex(f"({latin.PHRASE})|({latin.CLUSTER})", re.DOTALL)
_FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}


def write_text(shaper: Shaper, text: str, atom_list: AtomList) -> None:
    """Add the atoms of `text`."""
    atoms = atom_list.atoms
    for phrase, cluster in (_SOLID_TOKEN if shaper.text_format.solid else _TOKEN).findall(text):
        if cluster:
            atoms.append(shaper.character(cluster))
        elif shaper.context.style.type.fixed_pitch or not shaper.context.gaiji.keys().isdisjoint(
            phrase
        ):
            _write_cells(shaper, phrase, atom_list)
        elif not (shaper.text_format.vertical and write_upright(shaper, phrase, atom_list)):
            atoms += map(shaper.word, latin.WORDS.findall(phrase))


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
