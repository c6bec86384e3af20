"""The strings to look for, derived from a heading."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from enum import IntEnum
from functools import cache
from itertools import accumulate, groupby
from typing import NamedTuple

from sakuin.book.finding.terms import Term
from sakuin.book.folding import fold
from sakuin.book.words import Words
from sakuin.collate.sudachi import Word
from sakuin.model.scripts import KANJI, find_kanji, katakana
from sakuin.style.folders import table

_QUALIFIED = re.compile(r"(.+?) ?[(\[〔【〈]([^(\[〔【〈]+)[)\]〕】〉]")
_QUOTED = re.compile(r"[「『“\"《〈](.+)[」』”\"》〉]")
_INVERTED = re.compile(r"([^,、]+)[,、] ?([^,、]+)(?:,.*)?")
_DITTO = re.compile(r"^[-―—─–~〜]+(?=[^\x00-\x7f])|(?<=[^\x00-\x7f])[-―—─–~〜]+$|[―—─]{2}")
_ELLIPSIS = re.compile(r" ?(?:[~〜]|\.{3}) ?")
_CONTENT = ("名詞", "動詞-一般", "形容詞", "形状詞", "副詞", "接頭辞", "接尾辞")
_INFLECTED = ("動詞", "形容詞", "助動詞", "接尾辞-形容詞")
_LONGEST = 200
_MOST_SPELLINGS = 24


class Likeness(IntEnum):
    """How surely a mention of a form is one of the term."""

    SAME = 0
    VARIANT = 1  # another spelling, an inflection, a name turned round
    PART = 2  # a surname alone, or a phrase's words near each other
    GUESS = 3  # looked for only when nothing else is found


class Form(NamedTuple):
    text: str
    likeness: Likeness
    near: tuple[str, ...] = ()  # folded strings that must be in the same sentence
    on_page: tuple[str, ...] = ()  # folded strings of which one must be on the same page
    then: str = ""  # folded; it must follow after a particle, a gloss or an alternative
    is_stem: bool = False  # kana may follow
    is_surname: bool = False


def forms_of(term: Term, words: Words) -> list[Form]:
    *parents, last = (_narrow(level) for level in term.heading or ("",))
    forms = [Form(_narrow(form), Likeness.SAME) for form in term.forms]
    forms += _of_sub_entry(parents, last, words) if parents else _of_heading(last, words)
    distinct: dict[object, Form] = {}
    for form in sorted(forms, key=lambda form: form.likeness):
        if key := fold(form.text):
            distinct.setdefault((key, form.near, form.on_page, form.then), form)
    return list(distinct.values())


def _narrow(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text[:_LONGEST]).split())


def _bare(heading: str) -> str:
    """Without its qualifier and quotation marks."""
    if qualified := _QUALIFIED.fullmatch(heading):
        heading = qualified[1]
    quoted = _QUOTED.fullmatch(heading)
    return quoted[1] if quoted else heading


def _of_heading(heading: str, words: Words) -> Iterator[Form]:
    bare = _bare(heading)
    yield Form(heading, Likeness.SAME)
    yield Form(bare, Likeness.SAME)
    if bare.endswith("()"):
        yield Form(bare[:-1], Likeness.VARIANT)
        yield Form(bare[:-2], Likeness.PART)
    qualified = _QUALIFIED.fullmatch(heading)
    if qualified and not re.search(r"\w", bare):
        yield Form(qualified[2], Likeness.VARIANT)  # the name of a sign
    elif qualified and bare.isascii() != qualified[2].isascii():
        yield Form(qualified[2], Likeness.GUESS)  # a translation
    analysed = words.of(bare)
    yield from (Form(text, Likeness.VARIANT) for text in _spellings(bare, analysed))
    yield from _of_name(bare, analysed)
    if stem := _stem(analysed):
        yield Form(stem, Likeness.VARIANT, is_stem=True)
    yield from _of_phrase(bare, analysed)
    yield from _of_compound(bare, analysed)
    reading = "".join(word.reading for word in analysed)
    if len(reading) > 3 and find_kanji(bare):
        yield from (Form(kana, Likeness.GUESS) for kana in (reading, katakana(reading)))


def _of_sub_entry(parents: list[str], sub: str, words: Words) -> Iterator[Form]:
    parent, sub = _bare(parents[-1]), _bare(sub)
    if len(parents) > 1:
        parent = _DITTO.sub(lambda _: _bare(parents[0]), parent)
    if _DITTO.search(sub):
        yield from _of_heading(_DITTO.sub(lambda _: parent, sub), words)
        sub = _DITTO.sub("", sub)
    if fold(parent) in fold(sub):
        yield from _of_heading(sub, words)
        return
    sub = re.sub("^[のとをにがは](?=[^ぁ-ん])|(?<=[^ぁ-ん])(?:における|[のとをにがは])$", "", sub)
    for joint in ("", "の"):
        yield Form(f"{parent}{joint}{sub}", Likeness.SAME)
        yield Form(f"{sub}{joint}{parent}", Likeness.SAME)
    names = tuple(
        fold(form.text) for form in _of_heading(parent, words) if not (form.near or form.then)
    )
    for form in _of_heading(sub, words):
        if form.likeness <= Likeness.VARIANT:
            yield form._replace(likeness=Likeness.VARIANT, near=(fold(parent),))
            yield form._replace(likeness=Likeness.PART, on_page=names)
            yield form._replace(likeness=Likeness.GUESS)


def _spellings(text: str, analysed: list[Word]) -> list[str]:
    found = [text, "".join(_usual_spelling(word) for word in analysed)]
    for pattern, replacement in _spelling_rules():
        for known in found[:_MOST_SPELLINGS]:
            found.append(pattern.sub(replacement, known))
            for each in list(pattern.finditer(known))[:4]:
                found.append(known[: each.start()] + each.expand(replacement) + known[each.end() :])
        found = list(dict.fromkeys(found))
    return found[1:]


def _usual_spelling(word: Word) -> str:
    """Sudachi's, unless it changes the script: it gives テーブル for table."""
    same_start = word.normalised[:1] == word.text[:1] and word.lemma == word.text
    return word.normalised if same_start and not word.text.isascii() else word.text


@cache
def _spelling_rules() -> list[tuple[re.Pattern[str], str]]:
    rules = table("book-text")["spellings"]
    return [(re.compile(old.replace("漢", f"[{KANJI}]")), new) for old, new in rules]


def _of_name(text: str, analysed: list[Word]) -> Iterator[Form]:
    names = [word for word in analysed if word.text.strip(" ・=.")]
    surname = ""
    if inverted := _INVERTED.fullmatch(text):
        surname, given = inverted[1].strip(), inverted[2]
        yield Form(surname + given, Likeness.VARIANT)
        for first in dict.fromkeys((given, re.split("[ ・]", given)[0])):
            for joint in (" ", "・", ". "):
                yield Form(f"{first}{joint}{surname}", Likeness.VARIANT)
    elif len(names) == 2 and "人名" in names[0].pos and "人名-名" in names[1].pos:
        surname = names[0].text
        yield Form(names[1].text, Likeness.PART, is_surname=True)
    elif names and "人名" in names[0].pos and re.fullmatch(f"[{KANJI}]{{1,4}} [^ -~]{{1,5}}", text):
        surname = text.split()[0]
    elif "・" in text and names and all("人名" in w.pos or len(w.text) < 2 for w in names[-2:]):
        surname = text.rpartition("・")[2]
    if surname:
        yield Form(surname, Likeness.PART, is_surname=True)


def _stem(analysed: list[Word]) -> str:
    """読みやす of 読みやすい, and 短く of 短くする."""
    if not analysed or not (analysed[-1].pos.startswith(_INFLECTED) or analysed[-1].text == "さ"):
        return ""
    text = "".join(word.text for word in analysed)
    stem = text.removesuffix("する") if text.endswith("する") else text[:-1]
    return stem if len(stem) > 1 or re.match(f"[{KANJI}]", stem) else ""


def _of_phrase(text: str, analysed: list[Word]) -> Iterator[Form]:
    """Its parts near each other: those between particles, or where the script changes."""
    parts = [part for part in _ELLIPSIS.split(text) if part]
    if len(parts) < 2:
        groups = groupby(analysed, _script_of_content)
        parts = [_stem(run) or "".join(w.text for w in run) for kind, group in groups
                 if kind and (run := list(group))]  # fmt: skip
    if len(parts) > 1:
        longest = max(parts, key=lambda part: len(part.encode()))
        others = tuple(fold(part) for part in parts if part != longest)
        yield Form(longest, Likeness.PART, near=others, is_stem=True)
        # The name of a thing with the word for its kind, as in "article クラス".
        if len(parts) == 2 and parts[0].isascii() and not parts[1].isascii():
            yield Form(parts[0], Likeness.PART, on_page=(fold(parts[1]),))
            if len(parts[0]) > 3:
                yield Form(parts[0], Likeness.GUESS)


def _of_compound(text: str, analysed: list[Word]) -> Iterator[Form]:
    """Its halves with something between: 用紙のサイズ, 派生（derived）表, 関数・式インデックス."""
    if text.isascii() and " " not in text:
        return
    for cut in accumulate(len(word.text) for word in analysed[:-1][:4]):
        first, rest = text[:cut].strip(), fold(text[cut:])
        if len(first) > 1 and len(rest) > 1:
            yield Form(first, Likeness.PART, then=rest)


def _script_of_content(word: Word) -> str:
    if word.text.isascii():
        return "latin"
    return "japanese" if word.pos.startswith(_CONTENT) else ""
