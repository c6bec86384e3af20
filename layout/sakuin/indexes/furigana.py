"""A heading with its reading as ruby, over the kanji alone."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from sakuin.collate import unihan
from sakuin.model.patterns import regex
from sakuin.model.rich import Inline, Rich, Ruby, join
from sakuin.model.scripts import (
    KANA,
    SELECTORS,
    find_kanji,
    hiragana,
    shared_start,
    tidy,
    undivided,
)

# ヶ and its like belong to the kanji: 関ヶ原 is せきがはら.
_OKURIGANA = regex(rf"((?:(?![ヵヶ])[{KANA}]|[^\w{SELECTORS}])+)")
_SILENT = regex(f"[^\\w{KANA}]")
# A reading may modernise old kana, and spell the particles は, へ and を as they sound.
_AS_SPOKEN = str.maketrans("はひふへほをゐゑぢづっゃゅょ", "わいうえおおいえじずつやゆよ")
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
    reading = _SILENT.sub("", undivided(tidy(reading)))
    for spelling in ({}, _AS_SPOKEN):
        with suppress(ValueError):
            return join(*_aligned(_OKURIGANA.split(text), reading, spelling))
    return _over(text, reading)


def _aligned(runs: list[str], reading: str, spelling: dict[int, int]) -> Iterator[Rich | Inline]:
    """`runs` are by turns what needs ruby and what does not, the first and last perhaps empty."""
    sounds, start = hiragana(reading).translate(spelling), 0
    bases, kanas = runs[::2], [*runs[1::2], ""]
    # Punctuation alone gives no anchor in the reading, so it goes under the ruby.
    pending = ""
    for place, (base, kana) in enumerate(zip(bases, kanas, strict=True)):
        anchor, base = hiragana(_SILENT.sub("", kana)).translate(spelling), pending + base
        is_last = not any(bases[place + 1 :][:2])
        if base and not anchor and not is_last:
            pending = base + kana
            continue
        stop = _anchor_place(base, anchor, sounds, start, is_last)
        yield _over(base, reading[start:stop])
        yield kana
        pending, start = "", stop + len(anchor)
        if is_last:
            return


def _anchor_place(base: str, anchor: str, sounds: str, start: int, is_last: bool) -> int:
    if is_last:
        places = [len(sounds) - len(anchor)]
    elif not base:
        places = [start]
    else:  # a known reading settles 物の怪 as もの・の・け, not も・の・のけ
        known = [r for r in unihan.all_readings(base) if sounds.startswith(r, start)]
        places = [*(start + len(r) for r in known), sounds.find(anchor, start + len(base))]
    for place in places:
        if place >= start + bool(base) and sounds.startswith(anchor, place):
            return place
    raise ValueError(anchor)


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
