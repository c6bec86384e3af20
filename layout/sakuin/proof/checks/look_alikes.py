"""Characters that were typed, or read by OCR, in place of one that looks the same."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from sakuin.model.scripts import KANJI, find_kanji, hiragana
from sakuin.proof.checks.readings import agree
from sakuin.proof.checks.survey import LONGEST, Finding, Survey, numbered
from sakuin.proof.headings import item_of
from sakuin.style.folders import table

_KATAKANA = "ァ-ヶー"
_HIRAGANA = "ぁ-ゖ"
_RADICALS = "\u2f00-\u2fd5"


class _Slip(NamedTuple):
    heading: int  # its number in the survey
    typed: str
    meant: str


def find(survey: Survey) -> Iterator[Finding]:
    reported: set[int] = set()
    for number, typed, meant in (*_in_headings(survey), *_in_readings(survey)):
        if number not in reported:
            reported.add(number)
            details = {"typed": _named(typed), "meant": _named(meant)}
            yield Finding("look-alike", survey.places[number], details)


def _named(char: str) -> str:
    return f"{char} (U+{ord(char):04X})"


@cache
def _suspects() -> tuple[re.Pattern[str], dict[str, str]]:
    """A pattern with a group for each kind of slip, and the character that each stands for."""
    rules = table("look-alikes")
    kanji, kana, foreign = (dict(rules[name].split()) for name in ("kanji", "kana", "foreign"))
    dashes = rules["dashes"]
    meant = kanji | kana | foreign | dict.fromkeys(dashes, "ー")
    meant |= {b: a for a, b in (kanji | kana).items()}

    def one_of(chars: Iterable[str]) -> str:
        return f"[{re.escape(''.join(chars))}]"

    K, H, L = f"[{_KATAKANA}]", f"[{_HIRAGANA}]", "[A-Za-z]"
    slips = {
        "kanji": f"(?<={one_of(kanji)})(?:(?<={K}.)|(?={K}))",
        "katakana": f"(?<={one_of(kanji.values())})(?<!{K}.)(?!{K})"
        f"(?:(?<=[{KANJI}].)|(?=[{KANJI}]))",
        "hiragana": f"(?<={one_of(kana)})(?<!{H}.)(?=ー?[ァ-ヶ])",
        "lone": f"(?<={one_of(kana.values())})(?<!{K}.)(?={H})",
        "dash": f"(?<={one_of(dashes)})(?<=[ァ-ヶ].)",
        "sure": f"(?<=[{_RADICALS}])|(?<={one_of(foreign)})"
        f"(?:(?<={L}.)(?={L})|(?={L}{{2}})|(?<={L}{{2}}.))",
        "mark": "(?<=[0-9A-Za-z０-９Ａ-Ｚ]ー)(?=[0-9A-Za-z０-９Ａ-Ｚ])",
    }
    # It starts with a set of characters, which the search can skip to.
    cases = "|".join(f"(?P<{name}>{slip})" for name, slip in slips.items())
    return re.compile(f"[{re.escape(''.join(meant))}{_RADICALS}](?:{cases})"), meant


def _in_headings(survey: Survey) -> Iterator[_Slip]:
    pattern, twins = _suspects()
    lines = survey.all_texts
    for number, found in numbered(pattern, lines):
        typed, slip = found[0], found.lastgroup or ""
        meant = "-" if slip == "mark" else twins.get(typed) or unicodedata.normalize("NFKC", typed)
        at = found.start() - lines.rfind("\n", 0, found.start()) - 1
        text = survey.texts[number]
        before, after = text[max(at - LONGEST, 0) : at], text[at + 1 : at + LONGEST]
        reading = survey.readings[number] if survey.is_read(number) else ""
        if _is_slip(slip, before, typed, meant, after, reading):
            yield _Slip(number, typed, meant)


def _is_slip(slip: str, before: str, typed: str, meant: str, after: str, reading: str) -> bool:
    """A given reading decides: 力メラ is read かめら, and ベクトル力 is not read べくとるか."""
    if slip in ("sure", "mark"):
        return True
    if slip == "hiragana":  # ロシアへ, アジアへシフト: a particle, unless no word comes before
        return (
            not before or not (before[-1].isalnum() or before[-1] in "」』）)") or after[0] == "ー"
        )
    if slip == "lone":  # 未来ヘの道
        return bool(find_kanji(before[-1:])) or bool(re.search(f"[{_HIRAGANA}]$", before))
    if reading and not find_kanji(reading):
        if slip == "katakana":
            return not agree(before + typed + after, reading) and agree(
                before + meant + after, reading
            )
        return _is_spelt(before, meant, after, reading)
    return _is_likely(slip, before, typed, after)


def _is_spelt(before: str, meant: str, after: str, reading: str) -> bool:
    """Whether the reading has the word in katakana that `meant` would make."""
    head = re.split(f"[^{_KATAKANA}]", before)[-1]
    tail = re.split(f"[^{_KATAKANA}]", after)[0]
    if hiragana(head + meant + tail) not in hiragana(reading):
        return False
    # 二 is read に anyway, and 工 may be followed by え: the kanji's own word must not go on.
    in_a_word = find_kanji(before[-1:] + after[:1])
    return meant == "ー" or not (in_a_word or (meant in "ニハチ" and not (head and tail)))


def _is_likely(slip: str, before: str, typed: str, after: str) -> bool:
    """With no reading to go by, only where the neighbours leave little doubt."""
    follows, precedes = (bool(re.match(f"[{_KATAKANA}]", c)) for c in (before[-1:], after[:1]))
    if slip == "katakana":  # 協カ, 人ロ and ー般, but not 三カ月 or the particles of 米ニ関スル
        if typed in "ニトハ" or (typed == "カ" and find_kanji(after[:1])):
            return False
        return typed == "ー" or bool(find_kanji(before[-1:]))
    if (
        slip == "dash" or typed == "一"
    ):  # but not コスト一覧, or the hyphen of ハーディ-ワインベルグ
        return follows and (
            not after[:1].isalnum() or (precedes and _is_mark(typed, before, after))
        )
    return precedes and (follows or (not before[-1:].isalnum() and typed not in "二八千"))


def _is_mark(typed: str, before: str, after: str) -> bool:
    """A dash between two whole words joins them."""
    return typed == "一" or not (re.search(f"[{_KATAKANA}]{{3}}$", before) and len(after) > 2)


def _in_readings(survey: Survey) -> Iterator[_Slip]:
    """A kanji in a reading has the reading guessed, so こんぴゅ一た would file as …いちた."""
    twins = dict(table("look-alikes")["kanji"].split())
    for number, place in enumerate(survey.places):
        entry = survey.entries[place]
        if entry.guessed and (item := item_of(entry, survey.kind)):
            kanji = set(re.findall(f"[{KANJI}]", item.reading))
            if kanji and kanji <= twins.keys() and not kanji & set(item.text):
                yield _Slip(number, min(kanji), twins[min(kanji)])
