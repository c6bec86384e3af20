"""Two headings that are probably one."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from sakuin.collate import fold_variants
from sakuin.model.memo import Memo
from sakuin.model.scripts import KANJI, find_kanji, hiragana, katakana
from sakuin.proof.checks.readings import are_namesakes
from sakuin.proof.checks.survey import Finding, Survey

_SPACING = re.compile(r"[ ・·=゠,‐‑.-](?<![^A-Za-z]\.)(?<![0-9][ ,-](?=[0-9]))")
_LOANS = {"ヴァ": "バ", "ヴィ": "ビ", "ヴェ": "ベ", "ヴォ": "ボ", "ヴ": "ブ", "ウィ": "ウイ",
          "ウェ": "ウエ", "ウォ": "ウオ", "ヰ": "イ", "ヱ": "エ"}  # fmt: skip
_LOAN = re.compile("|".join(_LOANS))
# In a short word the mark makes another word: ビル and ビール, カラ and カラー.
_LONG_MARK = re.compile("ー(?<=[ァ-ヶー]{3}ー)(?![ァ-ヶ])")
_LONG_WORD = re.compile("[ァ-ヶ]ー?(?:[ァ-ヶ]ー?){4,}")
_COUNTER = re.compile(f"[ヶケヵカが](?<=[{KANJI}0-9].)(?=[{KANJI}])")
_OKURIGANA = re.compile(f"(?<=[{KANJI}])[ぁ-ゖ]+")
_REPEAT = re.compile(f"々(?<=[{KANJI}].)")
_FOLDED = Memo[int, str](lambda code: hiragana(fold_variants(chr(code))).lower())
_PAUSES = re.compile("[ ・,、ー]")


def find(survey: Survey) -> Iterator[Finding]:
    """Each is reported against the spelling with most records."""
    reported: set[int] = set()
    for group in _candidates(survey):
        usual, *others = sorted(group, key=lambda number: -len(survey.entry(number).records))
        seen = {survey.texts[usual]}
        for number in others:
            text = survey.texts[number]
            if text in seen or number in reported or _are_two(survey, number, usual):
                continue
            seen.add(text)
            reported |= {number, usual}
            details = {"other": survey.texts[usual], "source": survey.source(usual)}
            yield Finding("near-duplicate", survey.places[number], details, survey.places[usual])


def _candidates(survey: Survey) -> Iterator[list[int]]:
    yield from survey.siblings_sharing(_spelling(survey.all_texts).split("\n"))
    # 受付 and 受け付け: the same kanji, read in the same way.
    for group in survey.siblings_sharing(survey.sounds):
        if any(_OKURIGANA.search(survey.texts[number]) for number in group):
            by_kanji: dict[str, list[int]] = {}
            for number in group:
                by_kanji.setdefault(_OKURIGANA.sub("", survey.texts[number]), []).append(number)
            yield from (alike for alike in by_kanji.values() if len(alike) > 1)


def _spelling(text: str) -> str:
    """What is left when width, case, spacing, variant kanji and loan spellings do not count."""
    text = _SPACING.sub("", unicodedata.normalize("NFKC", text))
    text = _LOAN.sub(lambda found: _LOANS[found[0]], _COUNTER.sub("ヶ", text))
    text = _LONG_WORD.sub(lambda word: word[0].replace("ー", ""), _LONG_MARK.sub("", text))
    return _REPEAT.sub(lambda mark: text[mark.start() - 1], text).translate(_FOLDED)


def _are_two(survey: Survey, one: int, other: int) -> bool:
    """Whether the records show that the difference is meant."""
    entries = survey.entry(one), survey.entry(other)
    if any(entry.references and not entry.locators for entry in entries):
        return True  # one is there only to send the reader on
    if survey.kind != "author" and are_namesakes(survey, one, other):
        return True
    if not (find_kanji(survey.texts[one]) and survey.is_read(one) and survey.is_read(other)):
        return False
    sounds = survey.sounds[one], survey.sounds[other]
    return sounds[0] != sounds[1] and _sound(sounds[0]) != _sound(sounds[1])


def _sound(reading: str) -> str:
    return _PAUSES.sub("", _spelling(katakana(reading)))
