"""The tokens of a cell: volumes, folios, what joins the ends of a range, and what divides."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from sakuin.locators.cell import narrowed, raised
from sakuin.locators.locator import BRACKETS, RAISED_DIGITS, ROMAN_CHARACTERS, Folio
from sakuin.model.numerals import KANJI_NUMERALS, NUMBER, is_well_formed, read_number
from sakuin.model.patterns import regex
from sakuin.style.folders import table

Token = re.Match[str]
"""Its `lastgroup` says what it is."""

CIRCLED = "".join(
    map(chr, (*range(0x2460, 0x2474), *range(0x3251, 0x3260), *range(0x32B1, 0x32C0)))
)
_ENCLOSED = "①-⒇㉑-㉟㊱-㊿❶-❿㊤㊥㊦"
_HYPHENS = r"\-‐‑−ー"
_DASHES = "~〜–—―‒─"
_END = "(?:$|[-,*])"  # what mostly follows a number: looking for it first saves trying all else
_OPENS = r"[(\[〔<〈§¶]"  # what else but a letter or a digit can start a folio
_COUNT = f"(?:[0-9]{{1,9}}+|[{KANJI_NUMERALS}]{{1,9}}+)"
_LETTER = f"[^\\W\\d_A-Za-zぁ-ん{KANJI_NUMERALS}{_ENCLOSED}Ⅰ-Ⅻ{RAISED_DIGITS}]"
_VOLUME_NAME = regex(r"(?i:vol(?:ume)?\.? ?|巻[之第の]?|第)?(.+?)巻?")
_NO_CARETS = str.maketrans("", "", "^{}")
_NUMBER = regex(NUMBER)


@lru_cache(maxsize=64)
def tokeniser(separator: str, dash: str, volume: str) -> re.Pattern[str]:
    """For a style that prints with these. Its matches cover the whole of any text."""
    separator, dash = narrowed(separator).strip(), narrowed(dash).strip()
    gap = " ?" if separator else ""  # inside a locator, unless a space is what the style divides by
    own_divider, own_dash = (f"{re.escape(mark)}|" if mark else "" for mark in (separator, dash))
    if dash and dash in _HYPHENS:
        own_dash = ""
    return re.compile(
        "(?=(?s:.))(?:"  # nothing need be tried at the end of the text
        f"(?P<dash> *(?:{own_dash}--|[{_DASHES}]) *)"
        f"|(?P<hyphen> *[{_HYPHENS}] *)"
        rf"|(?P<divider>(?:{own_divider}[\s,、;・|]|(?<= )/|[.。]$)+)"
        r"|(?P<mark>\*\*?|[_=])"
        f"|(?P<volume>{_volume(narrowed(volume).strip(), gap)})"
        f"|(?P<folio>{_folio(gap)})"
        r"|(?P<side>[上中下左右]段?|[オウ表裏a-hv])"
        "|(?P<other>.))"
    )


def _one_of(words: Iterable[str]) -> str:
    return f"(?:{'|'.join(map(re.escape, sorted(words, key=len, reverse=True)))})"


def _volume(wording: str, gap: str) -> str:
    """A name is a volume's only if a page follows. `wording` is the style's own."""
    words = table("locators")
    single = f"[{words['volumes']}]"
    count = f"(?:{_COUNT}|[IVX]++|[Ⅰ-Ⅻ]++|{single})"
    before, place, after = re.split(r"(\{n\}|\{circled\})", wording, maxsplit=1)
    number = count if place == "{n}" else rf"[{_ENCLOSED}]|\([0-9]+\)"
    closing = re.escape(after) or ("(?=:)" if place == "{n}" else "")
    own = f"{re.escape(before)}(?P<own>{number}){closing}"
    own = own if wording != "{circled}" else "(?P<own>(?!))"
    names = (
        f"[{_ENCLOSED}]",  # ①
        f"第?{count}巻",  # 第2巻, 上巻
        rf"(?:巻[之第の]?|(?i:vol(?:ume)?)\.? ?){count}",  # 巻之二, vol. 2
        # 第2部, but not in 第2部第3章
        f"第?{_COUNT}{_one_of(words['divisions'])}(?![ ・]?第?{_COUNT}[部編章節号])",
        f"{_LETTER}{{2,6}}(?<=[{words['named_volumes']}])",  # 資料編
        f"{single}(?!{_LETTER})",  # 下, but not in 下図
        "[Ⅰ-Ⅻ]++",
        "[IVX]++(?=[:.]? [0-9]++(?![巻:]))" if gap else "(?!)",  # II 12, II: 12
        r"(?:\([^()]+\)|\[[^\[\]]+\]|〔[^〔〕]+〕)(?![ :・.-])|【[^【】]+】",  # (51)12
    )
    # After a bare comma, as in 巻1, 3, the number may be another volume's.
    joint = rf", ?(?=pp?\.|{_COUNT}頁)| ?[-:・.]? ?"
    page = rf"(?=[*_]*[^\W_ー巻Ⅰ-Ⅻ{_ENCLOSED}{RAISED_DIGITS}]|[*_]*{_OPENS})"
    usual = f"(?![0-9]*+{_END})(?P<name>{'|'.join(names)})"
    return f"(?:{own}|{usual})(?:{joint}){page}"


def _folio(gap: str) -> str:
    """[p.] [part] number [頁] [suffix] [raised], with no letter or digit straight after it."""
    words = table("locators")
    labels = (
        rf"(?i:{_one_of(words['parts'])})\.? ?",  # 図 3, Fig. 3
        # 付-1, 付録A-3, and 巻3 with no page
        f"(?:巻|{_LETTER}{{1,6}}(?<![{words['named_volumes']}]))(?:[A-Z](?=[-0-9]))?-?",
        "[A-Za-z]{1,8}-",
        r"(?:[A-Za-z]{2,8}\.?|[A-Z]|[A-Zf]\. ?)(?=[0-9])",  # S12, f. 3; but l2 is a slip
        f"[^\\WⅠ-Ⅻ]{{1,12}}(?<![{words['named_volumes']}]):",  # 2:15
    )
    other_words = f"(?i:{_one_of(words['not_parts'])})"
    label = f"(?!頁|{other_words}(?![A-Za-z]|{_LETTER})|[{words['volumes']}](?!{_LETTER}))"
    label += f"(?:{'|'.join(labels)})"
    before = rf"(?i:{_one_of(words['before_page'])})(?:\. ?| |(?![A-Za-z]))"
    after = rf"(?: ?{_one_of(words['after_page'])}|pp?(?![a-z]))"
    return (
        rf"(?:{before})?(?P<part>[(\[〔<〈]|{label})??(?P<number>{NUMBER}|[Ⅰ-Ⅻ]+)"
        rf"(?P<close>[)\]〕>〉])?{after}?(?P<suffix>{_suffix(gap)})"
        rf"(?P<raised>(?:[{RAISED_DIGITS}]|\^\{{[^{{}}^]+\}})+|\^[0-9a-z]+)?"
        rf"(?![^\W_ー{_ENCLOSED}]|[(^:])"
    )


def _suffix(gap: str) -> str:
    """The lower levels of a section, then up to three places."""
    units = f"[{table('locators')['units']}]"
    # The 4 of 12n3-4 is a note too, and the 7 of 3オ5-7 a line.
    counts = f"{_COUNT}(?:[{_HYPHENS}{_DASHES}]{_COUNT}(?![\\w.]))?"
    # In 12, 15(上巻) the remark is about both pages.
    names_no_volume = "(?![^()]*(?:巻|冊|(?i:vol)))"
    places = (
        "[上中下左右]{1,2}[段欄]?",  # a column
        f"丁?[オウ表裏](?:{counts}行?)?",  # the side of a leaf, and its line
        "[丁葉]",
        rf"{gap}(?:nn?\.{gap}|nn?|脚?[注註])(?:{counts})?",  # a note
        f"図(?:{counts})?",
        rf"{gap}ff?\.?|以[下降]|[†‡※★☆]|[₀-₉]+",
        "(?<![A-Za-zⅠ-Ⅻ頁])[a-hlrtvA-DLR]",  # 12a, 3v
        f"{units}(?:の?第?{_COUNT}{units}?){{0,4}}|の{_COUNT}",  # 709条2項, 15の1
        rf"(?:(?<=[0-9]){gap})?\({names_no_volume}[^()]+\)(?![*_]*[^\W_{RAISED_DIGITS}]|{_OPENS})",
    )
    return rf"(?={_END})|(?:\.[0-9]{{1,3}}){{0,5}}(?:{'|'.join(places)}){{0,3}}"


def folio_of(token: Token) -> Folio | None:
    """None if its brackets do not pair, or its numerals make no number."""
    part, number, close, suffix, note = token.group("part", "number", "close", "suffix", "raised")
    if number[0] in ROMAN_CHARACTERS:
        number = unicodedata.normalize("NFKC", number)
    if BRACKETS.get(part) != close or not is_well_formed(number):
        return None
    value, numerals = read_number(number)
    note = raised(note.translate(_NO_CARETS)) if note else ""
    digits = len(number) if number[0] == "0" and number != "0" else 0
    return Folio(value, numerals, part or "", suffix.lstrip(), note, digits)


@lru_cache(maxsize=1024)
def volume_of(text: str) -> str:
    """The one name for a volume: 第一巻, vol. 1, ① and 1 are all `1`."""
    text = narrowed(text).strip()
    name = text[1:-1] if text[:1] + text[-1:] in ("()", "[]", "〔〕", "【】") else text
    if found := _VOLUME_NAME.fullmatch(name):
        return _volume_number(found[1]) or name
    return name


def _volume_number(text: str) -> str:
    if len(text) == 1 and unicodedata.category(text) == "No" and text.isnumeric():  # ①, ⑴
        return f"{unicodedata.numeric(text):g}"
    text = unicodedata.normalize("NFKC", text)
    if text in tuple(table("locators")["volumes"]):
        return text
    if not (_NUMBER.fullmatch(text) and is_well_formed(text)):
        return ""
    value, numerals = read_number(text)
    if numerals.lower() != "roman":
        return str(value)
    if value >= 40:  # C and D are more likely letters
        return ""
    tens, rest = divmod(value, 10) if value > len(ROMAN_CHARACTERS) else (0, value)
    return "Ⅹ" * tens + (ROMAN_CHARACTERS[rest - 1] if rest else "")
