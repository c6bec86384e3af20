"""What the scripts of Japanese text are, and the tidying that keys need."""

from __future__ import annotations

import re
import unicodedata

from sakuin.model.patterns import regex

ROWS = (
    "あいうえお", "かきくけこ", "さしすせそ", "たちつてと", "なにぬねの",
    "はひふへほ", "まみむめも", "やゆよ", "らりるれろ", "わゐゑをん",
)  # fmt: skip
GOJUON = "".join(ROWS)
VOWEL_OF = {
    kana: vowel
    for vowel, column in {
        "あ": "あかさたなはまやらわがざだばぱぁゃゎ", "い": "いきしちにひみりゐぎじぢびぴぃ",
        "う": "うくすつぬふむゆるぐずづぶぷゔぅゅ", "え": "えけせてねへめれゑげぜでべぺぇ",
        "お": "おこそとのほもよろをごぞどぼぽぉょ", "ん": "ん",
    }.items()
    for kana in column
}  # fmt: skip

# For use inside a regular expression's brackets.
KANA = "ぁ-ゖゝゞァ-ヺーヽヾ"
IDEOGRAPHS = "\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
KANJI = f"{IDEOGRAPHS}々〆〻"
SELECTORS = "\ufe00-\ufe0f\U000e0100-\U000e01ef"
HANGUL = "\uac00-\ud7af"
PRIVATE_USE = "\ue000-\uf8ff"  # where 外字 are kept
HYPHENS = "\\-－−‐"
LATIN = "A-Za-zＡ-Ｚａ-ｚÀ-ÖØ-öø-ɏḀ-ỿ"

STRAY_SPACE = r"[^\S ]|  |^ | $"  # any but a single space between words

ONE_KANJI = re.compile(f"[{KANJI}]")
find_kanji = ONE_KANJI.search
find_kana = re.compile(f"[{KANA}ｦ-ﾟ]").search
find_latin = re.compile(f"[{LATIN}]").search
IDEOGRAPH_RUNS = regex(f"([{IDEOGRAPHS}]+)")

_TO_HIRAGANA = {code + 0x60: code for code in (*range(0x3041, 0x3097), 0x309D, 0x309E)}
_TO_KATAKANA = {hiragana: katakana for katakana, hiragana in _TO_HIRAGANA.items()}
_HALF_WIDTH = regex("[｡-ﾟ]+")
_LOOSE_MARK = regex("[^\u3099-\u309c][\u3099-\u309c]")
_COMBINING = str.maketrans("゛゜", "\u3099\u309a")
_HYPHEN = regex(f"(?<=[{KANA}])[{HYPHENS}](?![{HYPHENS}])")
_UNTIDY = re.compile(f"[\u3099-\u309c｡-ﾟ{HYPHENS}{SELECTORS}]|{STRAY_SPACE}").search
_SELECTOR = regex(f"[{SELECTORS}]")
_DIVIDER = regex(f"(?<=[{KANA}])[/／|｜](?=[{KANA}])")


def is_common_kanji(char: str) -> bool:
    """In the main block. These have no other spelling, and an index meets thousands of them."""
    return "一" <= char <= "鿿"


def hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def without_selectors(text: str) -> str:
    return _SELECTOR.sub("", text)


def spell_out_repeats(text: str) -> str:
    """佐々木 as 佐佐木, for orders that look at each kanji."""
    return (
        re.sub(f"([{IDEOGRAPHS}])[々〻]", r"\1\1", text) if "々" in text or "〻" in text else text
    )


def shared_start(one: str, other: str) -> int:
    """How many characters the two start with in common."""
    differing = (n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differing, min(len(one), len(other)))


def widened(text: str) -> str:
    """With its kana at full width, each joined to its voicing mark."""
    text = _HALF_WIDTH.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return _LOOSE_MARK.sub(_composed, text)


def tidy(text: str) -> str:
    """`widened`, with single spaces. A hyphen after kana is ー, unless the text has a true one."""
    if not _UNTIDY(text):
        return text
    text = without_selectors(widened(text))
    return " ".join((text if "ー" in text else _HYPHEN.sub("ー", text)).split())


def _composed(found: re.Match[str]) -> str:
    composed = unicodedata.normalize("NFC", found[0].translate(_COMBINING))
    return composed if len(composed) == 1 else found[0]


def undivided(reading: str) -> str:
    """Without the strokes that divide a reading by character: い/とう."""
    return _DIVIDER.sub("", reading)


def spoken(reading: str) -> str:
    """What is equal for two readings that were only typed differently."""
    folded = unicodedata.normalize("NFKC", hiragana(undivided(tidy(reading)))).casefold()
    return re.sub("[ ・,、]", "", folded) or folded
