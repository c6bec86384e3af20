"""A heading with its reading as ruby, over the kanji alone."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from sakuin.collate.alignment import Alignment, Likely
from sakuin.model.patterns import regex
from sakuin.model.rich import Rich, Ruby, join
from sakuin.model.scripts import (
    KANA,
    SELECTORS,
    find_kana,
    find_kanji,
    hiragana,
    shared_start,
    tidy,
    undivided,
)

# ヶ and its like belong to the kanji: 関ヶ原 is せきがはら.
_TO_BE_READ = regex(rf"(?:[ヵヶ{SELECTORS}]|[^\W{KANA}])+")
_SILENT = regex(f"[^\\w{KANA}]")
_ONLY_KANA = regex("[ぁ-ゖー]+")
_CHARACTER = regex(f".[{SELECTORS}]?")


def with_ruby(text: str, reading: str) -> Rich:
    """取り扱い with とりあつかい has と over 取 and あつか over 扱."""
    words, readings = re.split(r"(\s+)", text), tidy(reading).split()
    if len(words) > 1 and len(words) == 2 * len(readings) - 1:
        return join(*(w if n % 2 else with_ruby(w, readings[n // 2]) for n, w in enumerate(words)))
    if not find_kanji(text):
        return text
    characters, units = _CHARACTER.findall(text), re.split("[/／|｜ ]", tidy(reading))
    if len(characters) == len(units) > 1 and all(map(find_kanji, characters)):
        return (Ruby(tuple(zip(characters, units, strict=True))),)
    return join(*_aligned(text, undivided(tidy(reading))))


def _aligned(text: str, reading: str) -> Iterator[Rich]:
    """Kanji whose share of the reading is not certain have one ruby with what lies between them."""
    runs = [run.span() for run in _TO_BE_READ.finditer(text)]
    if runs == [(0, len(text))]:
        yield _over(text, _SILENT.sub("", reading))
        return
    if shares := _shares_between_kana(text, reading, runs):
        yield from (_over(piece, share) for piece, share in shares)
        return
    alignment = Alignment(text, reading, [Likely(*run, "") for run in runs])
    edges = sorted({edge for run in runs for edge in run} - {0, len(text)})
    places = {edge: place for edge in edges if (place := alignment.place(edge)) is not None}
    for (_, stop), (start, _) in pairwise(runs):
        if find_kana(text[stop:start].strip("ー")) and not alignment.of(stop, start):
            places.pop(stop, None)  # kana that the reading lacks
            places.pop(start, None)
    start, position = 0, 0
    for stop, end in (*places.items(), (len(text), len(alignment.reading))):
        yield _over(text[start:stop], alignment.reading[position:end])
        start, position = stop, end


def _shares_between_kana(
    text: str, reading: str, runs: list[tuple[int, int]]
) -> list[tuple[str, str]]:
    """Each run and each stretch of kana with its reading, if the kana fit in only one way.

    Most headings are such, and this is much quicker than an alignment.
    """
    edges = [0, *(edge for run in runs for edge in run), len(text)]
    pieces = [text[start:stop] for start, stop in pairwise(edges)]
    head, *middle, tail = map(hiragana, pieces[::2])
    sounds = hiragana(reading)
    if not (_ONLY_KANA.fullmatch(sounds) and sounds.startswith(head) and sounds.endswith(tail)):
        return []
    cuts, end = [0, len(head)], len(sounds) - len(tail)
    for kana in middle:
        place = sounds.find(kana, cuts[-1] + 1, end - 1)
        if place < 0 or sounds.find(kana, place + 1, end - 1) >= 0:
            return []
        cuts += [place, place + len(kana)]
    if cuts[-1] >= end or len(sounds) != len(reading):
        return []
    shares = (reading[start:stop] for start, stop in pairwise([*cuts, end, len(sounds)]))
    return list(zip(pieces, shares, strict=True))


def _over(text: str, reading: str) -> Rich:
    """Group ruby, less what the two have in common at each end."""
    if not find_kanji(text):
        return text
    written, sounds = hiragana(text), hiragana(reading)
    head = shared_start(written, sounds)
    tail = shared_start(written[head:][::-1], sounds[head:][::-1])
    base, ruby = text[head : len(text) - tail], reading[head : len(reading) - tail]
    if not (base and ruby):
        return text
    return join(text[:head], Ruby(((base, ruby),)), text[len(text) - tail :])
