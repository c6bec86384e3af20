"""Readings that contradict their heading, or one another."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import count

from sakuin.model.scripts import KANJI, ONE_KANJI, find_kana, hiragana, spoken, tidy
from sakuin.proof.checks.survey import Finding, Survey
from sakuin.proof.headings import item_of, person_id

_VOWELS = {
    kana: vowel
    for vowel, row in zip("あいうえお", (
        "あかさたなはまやらわがざだばぱぁゃゎ", "いきしちにひみりゐぎじぢびぴぃ",
        "うくすつぬふむゆるぐずづぶぷゔぅゅ", "えけせてねへめれゑげぜでべぺぇ",
        "おこそとのほもよろをごぞどぼぽぉょ",
    ), strict=True)
    for kana in row
}  # fmt: skip
_SMALL = dict(zip("ぁぃぅぇぉっゃゅょゎ", "あいうえおつやゆよわ", strict=True))
_LARGE = {large: small for small, large in _SMALL.items()}  # old print has no small kana
_ALSO_SAID = {
    "は": "わ", "へ": "え", "を": "お", "ぢ": "じ", "づ": "ず", "ゐ": "い", "ゑ": "え", "ひ": "い",
    "ふ": "う", "ほ": "お", "ゔ": "ぶ", "む": "ん",
}  # fmt: skip
"""Particles and historical spellings, which a reading may give as they are spoken."""
_V = {"ゔぁ": "ば", "ゔぃ": "び", "ゔぇ": "べ", "ゔぉ": "ぼ"}
_SPOKEN = dict(
    zip("あかさたなはまやらわがざだばぱゃ", "おこそとのほもよろおごぞどぼぽょ", strict=True)
)
_SPOKEN |= {
    e: f"{i}ょ" for e, i in zip("けせてねへめれげぜでべ", "きしちにひみりぎじじび", strict=True)
}
_SPOKEN |= {i: f"{i}ゅ" for i in "きしちにりぎじぢ"}
_LONG = re.compile(f"([{''.join(_SPOKEN)}])[うふ]")
_KANA_RUN = re.compile("[ぁ-ゔァ-ヴ][ぁ-ゔァ-ヴー]*")
_NOT_KANA = re.compile("[^ぁ-ゔー\n]+")
_QUALIFIER = re.compile(r"[（(〔［\[【][^（(〔［\[【]*[）)〕］\]】]")
_SILENT = re.compile(r"[^\wゝゞー]")
_VOICED = re.compile("[がぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽ]")
_COUNTER = re.compile(f"(?<=[{KANJI}0-9])[ケカ](?=[{KANJI}])")  # 霞ケ関, 三カ月
_ENOUGH = 20  # readings that would have a dakuten, to tell that they are left off on purpose


def mismatches(survey: Survey) -> Iterator[Finding]:
    """The kana of a heading must be in its reading, in order and in their places."""
    voiceless = not _VOICED.search(survey.all_sounds) and (
        len(_VOICED.findall(survey.all_in_hiragana)) >= _ENOUGH
    )
    outlines = _NOT_KANA.sub("*", survey.all_in_hiragana).split("\n")
    doubtful = [
        number
        for number, outline, sound in zip(count(), outlines, survey.sounds)
        if outline != "*" and outline != sound and not _in_order(outline.split("*"), sound)
    ]
    for number in filter(survey.is_read, doubtful if survey.texts else ()):
        reading = survey.readings[number]
        if _agrees_but_for_qualifier(survey.texts[number], survey.sounds[number]):
            continue
        # In TeX it is usual to type only as much of the reading as the order needs.
        cut_short = survey.entry(number).records[0].file.lower().endswith(".idx")
        if find_kana(reading) and not agree(survey.texts[number], reading, voiceless, cut_short):
            yield Finding("reading-mismatch", survey.places[number], {"reading": reading})


def _agrees_but_for_qualifier(text: str, sound: str) -> bool:
    """A reading often leaves the qualifier out."""
    outline = _NOT_KANA.sub("*", hiragana(_QUALIFIER.sub("", text)))
    return outline == sound or (outline != "*" and _in_order(outline.split("*"), sound))


def _in_order(runs: list[str], sound: str) -> bool:
    """The usual case, quickly: the runs of kana as they are, with something between them."""
    if len(runs) == 1 or not (sound.startswith(runs[0]) and sound.endswith(runs[-1])):
        return False
    position, end = len(runs[0]), len(sound) - len(runs[-1])
    for run in runs[1:-1]:
        if (position := sound.find(run, position + 1, end)) < 0:
            return False
        position += len(run)
    return position < end


def agree(text: str, reading: str, voiceless: bool = False, cut_short: bool = False) -> bool:
    """With all the freedom that cataloguers take: は as わ, ー as a vowel, no qualifier."""
    text, reading = (unicodedata.normalize("NFKC", tidy(each)) for each in (text, reading))
    texts = {text, _QUALIFIER.sub("", text), re.split(r"[>:]| -|―", text)[0]} - {""}
    sounds = {_SILENT.sub("", each) for each in (reading, _QUALIFIER.sub("", reading))}
    return any(
        _spells(
            form(hiragana(_COUNTER.sub("箇", each))), form(hiragana(sound)), voiceless, cut_short
        )
        for form in (str, _modern)
        for each in texts
        for sound in sounds
    )


def _modern(text: str) -> str:
    """Historical spellings as they are spoken: けふ as きょう, やう as よう, くわ as か."""
    text = re.sub("[くぐ][わゎ]", lambda found: "か" if found[0][0] == "く" else "が", text)
    return _LONG.sub(lambda found: _SPOKEN[found[1]] + "う", text)


def _spells(text: str, sound: str, voiceless: bool, cut_short: bool) -> bool:
    """Walks the heading, keeping every position in the reading that it may have reached."""
    reached, before = {0}, ""
    for unit in re.findall(f"{'|'.join(_V)}|.", text):
        if not reached or (cut_short and len(sound) in reached):
            break
        if _KANA_RUN.match(unit) or unit == "ー":
            ways = _ways(unit, before, voiceless)
            reached = {at + len(way) for at in reached for way in ways if sound.startswith(way, at)}
        elif not unit.isspace() and unit != "・":  # it may be read as anything, or not at all
            reached = set(range(min(reached), len(sound) + 1))
        before = unit
    return len(sound) in reached


def _ways(unit: str, before: str, voiceless: bool) -> set[str]:
    vowel = _VOWELS.get(before[-1:], "")
    if unit == "ー":
        return {"ー", "", vowel, {"え": "い", "お": "う"}.get(vowel, "")}
    ways = {unit, *(table.get(unit, unit) for table in (_V, _ALSO_SAID, _LARGE))}
    if vowel and (unit == vowel or (vowel, unit) in (("え", "い"), ("お", "う"))):
        ways.add("ー")
    if ONE_KANJI.match(before):  # rendaku
        ways |= {unicodedata.normalize("NFC", unit + mark) for mark in "\u3099\u309a"}
    if voiceless:
        ways |= {re.sub("[\u3099\u309a]", "", unicodedata.normalize("NFD", way)) for way in ways}
    return ways | {"".join(_SMALL.get(kana, kana) for kana in way) for way in ways}


def conflicts(survey: Survey) -> Iterator[Finding]:
    """One spelling filed in two places. Each is reported against the one with most records."""
    for group in survey.siblings_sharing(survey.texts):
        usual, *others = sorted(group, key=lambda number: -len(survey.entry(number).records))
        seen = {spoken(survey.readings[usual])}
        for number in others:
            sound = spoken(survey.readings[number])
            if sound not in seen and not are_namesakes(survey, number, usual):
                seen.add(sound)
                details = {"reading": survey.readings[number], "other": survey.readings[usual]}
                details["source"] = survey.source(usual)
                yield Finding(
                    "reading-conflict", survey.places[number], details, survey.places[usual]
                )


def are_namesakes(survey: Survey, one: int, other: int) -> bool:
    """Whether the records say that these are two people, or two people's works."""

    def identity(number: int) -> str:
        entry = survey.entry(number)
        item, record = item_of(entry, survey.kind), entry.records[0]
        if item and item.field == "title" and survey.kind != "author":
            return record.fields.get("author", "")
        return person_id(record, item) if item else ""

    identities = identity(one), identity(other)
    return all(identities) and identities[0] != identities[1]
