"""The stretches of a book's text that could be headings."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import groupby

from sakuin.book.finding.signs import is_emphasised
from sakuin.book.text import Span, Text
from sakuin.book.words import Words
from sakuin.collate.sudachi import Word
from sakuin.model.scripts import KANJI, find_kanji

_ADDRESS = re.compile(r"(?:https?://|www\.)[!-~ ]+")
_LATIN = re.compile(
    r"(?:--|[.\\])?[A-Za-zＡ-Ｚａ-ｚ](?:[-./]?[A-Za-zＡ-Ｚａ-ｚ0-9０-９_])*(?:\(\)|\+\+)?"
)
_QUOTED = re.compile(r"(?<=[「『“])[^「『“」』”。、\n]{2,}(?=[」』”])")
_COMPOUND = re.compile(f"[{KANJI}ァ-ヶー]{{2,}}")  # taken whatever the analyser makes of it
# These match a string with one letter for each character of the text: see `_class_of`.
_NOUN_PHRASES = (
    re.compile(r"p*[nAa](?:[npsAa]|(?<=[Aa]) (?=[Aan])|(?<=[Aa]) ?0[0.]*(?=[ n]))*(?<![p ])"),
    re.compile(r"p*n[nps]*(?<!p)"),  # its Japanese part
    re.compile(r"A+|a+"),  # each Latin word
    re.compile(r"A+(?: A+)+"),
    re.compile(r"A+(?: A+)* ?0(?:[0.]*0)?(?![0n])"),  # with a version
)
_NAME = re.compile(r"[FGNK]+(?:・[FGNK]+)+|F+ ?G+|F+|G+|N+")
_NO_PREFIXES = ("各", "御", "お", "ご", "本", "同", "当", "全", "約", "第")
_NO_SUFFIXES = ("等", "ら", "たち", "達", "さん", "君", "氏", "様", "中", "上", "内", "時", "後")


def noun_phrases(text: Text, words: Words) -> Iterator[Span]:
    classes = list(_classes(text, words, _class_of))
    for found in _LATIN.finditer(text.printed, 0, text.searched):
        classes[found.start() : found.end()] = ("a" if found[0].islower() else "A") * len(found[0])
    for found in _ADDRESS.finditer(text.printed, 0, text.searched):
        classes[found.start() : found.end()] = "-" * len(found[0])
    letters = "".join(classes)
    return (Span(*found.span()) for each in _NOUN_PHRASES for found in each.finditer(letters))


def names_of_people(text: Text, words: Words) -> Iterator[Span]:
    for found in _NAME.finditer(_classes(text, words, _class_of_name)):
        if len(found[0]) > 1 and found[0].strip("K・"):
            yield Span(*found.span())


def phrases_set_off(text: Text, words: Words) -> Iterator[Span]:
    """In quotation marks, or in heavier type than the rest of their line."""
    for found in _QUOTED.finditer(text.printed, 0, text.searched):
        if _is_phrase(text, words, span := Span(*found.span())):
            yield span
    for span in _emphasised(text):
        if _COMPOUND.fullmatch(text.printed, *span) or _is_phrase(text, words, span):
            yield span


def _emphasised(text: Text) -> list[Span]:
    spans: list[Span] = []
    for _, line, start in text.lines:
        if start < text.searched and len(set(line.types)) > 1:
            places = range(start, start + len(line.text))
            for heavy, run in groupby(places, partial(is_emphasised, text)):
                if heavy:
                    first, *rest = run
                    stop = first + len(rest) + 1
                    goes_on = spans and spans[-1].stop == first  # from the line before
                    spans.append(Span(spans.pop().start if goes_on else first, stop))
    return spans


def _is_phrase(text: Text, words: Words, span: Span) -> bool:
    """Whole words that end in a noun, or a word or two that are cited; not what someone says."""
    first, last = words.at(span.start), words.at(span.stop - 1)
    if (first.start, last.stop) != span or first.word.pos.startswith(("助", "感動")):
        return False
    opens_paragraph = "\n" in text.printed[max(span.start - 2, 0) : span.start]
    is_cited = first.stop >= last.start and not (opens_paragraph or last.word.pos.startswith("助"))
    is_noun = last.word.pos.startswith(("名詞", "接尾"))
    is_plain = re.fullmatch(r"[^\W\d][\w ・-]*\w", text.printed[span.start : span.stop])
    return bool(is_plain) and (is_noun or is_cited)


def _classes(text: Text, words: Words, class_of: Callable[[Word], str]) -> str:
    known = cache(class_of)
    each = (known(word) * (stop - start) for start, stop, word in words.before(text.searched))
    return "".join(each)[: text.searched]


def _class_of(word: Word) -> str:
    """n a noun, p a prefix, s a suffix, 0 a number. A and a, for Latin words, are added later."""
    text, pos = word.text, word.pos
    if text in (" ", "."):
        return text
    if re.fullmatch(r"[\d.,]+", text):
        return "0"
    if pos.startswith("名詞"):
        is_formal = re.fullmatch("[ぁ-ん]{1,3}", text)  # こと, ため, とき
        return "n" if text[0].isalnum() and not is_formal else "-"
    if pos.startswith("形状詞-一般") and find_kanji(text[-1]):
        return "n"
    if pos.startswith("接頭辞") and text not in _NO_PREFIXES:
        return "p"
    return "s" if pos.startswith("接尾辞-名詞的") and text not in _NO_SUFFIXES else "-"


def _class_of_name(word: Word) -> str:
    """F a family name, G a given name, N either, K an initial or another word in katakana."""
    if "人名" in word.pos:
        return "F" if "-姓-" in word.pos else "G" if "-名-" in word.pos else "N"
    if word.text in (" ", "・", "＝"):
        return " " if word.text == " " else "・"
    return "K" if re.fullmatch("[ァ-ヶー]+|[A-ZＡ-Ｚ]", word.text) else "-"
