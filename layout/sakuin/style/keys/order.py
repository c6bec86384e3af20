"""Filing: `readings`, `sort` and `groups`."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field, StringConstraints, field_validator

from sakuin.style.section import File, Section, holding, key

Script = Literal["symbols", "digits", "latin", "kana"]
Kanji = Annotated[str, StringConstraints(min_length=1, max_length=1)]


class Sort(Section):
    order: str = key(
        "jis",
        "jis, phonebook, strokes, radical, on-reading, pinyin, reverse, iroha, code, input, "
        "or a plug-in's order.",
    )
    sub_order: str = key(
        "", "The order of sub-entries. By default the same, but jis under phonebook and reverse."
    )
    by: Literal["word", "letter"] = key(
        "word", "Word by word (語順), where a space counts, or letter by letter (字順)."
    )
    long_vowel: Literal["vowel", "ignore"] = key("vowel", "File ー as a vowel, or ignore it.")
    scripts: list[Script] = key(
        ["symbols", "digits", "latin", "kana"], "The order of symbols, digits, latin and kana."
    )
    numbers: Literal["digit", "value"] = key(
        "digit", "Compare numbers digit by digit, or by value (第2条 before 第10条)."
    )
    latin: Literal["given", "kana", "letters"] = key(
        "given", "File Latin by the reading as given, always by a kana reading, or always as spelt."
    )
    qualifiers: Literal["auto", "tie", "count"] = key(
        "auto",
        "Ignore a closing （qualifier） or ＞subdivision until a tie, or count it. auto counts it "
        "only in jis order, as the standard does.",
    )
    ignore: str = key('「」『』〈〉《》“”‘’"', "Characters that are ignored until a tie.")
    kanji: Literal["jis", "unicode", "strokes"] = key(
        "jis", "The order of kanji where readings tie: JIS X 0208, code point, or stroke count."
    )
    variants: bool = key(True, "In orders of kanji, file a variant (圖) with its usual form (図).")
    strokes: dict[Kanji, Annotated[int, Field(ge=1, le=99)]] = key(
        {}, "Stroke counts to use in place of the built-in ones."
    )

    @field_validator("scripts")
    @classmethod
    def _each_once(cls, scripts: list[Script]) -> list[Script]:
        if sorted(scripts) != ["digits", "kana", "latin", "symbols"]:
            raise ValueError("name symbols, digits, latin and kana, each once")
        return scripts


class Readings(Section):
    dictionary: list[File] = key(
        [], "Files of words and readings: CSV, TSV or mendex's format. A later one wins."
    )
    confirmed: list[File] = key(
        [],
        "Files of guesses that were confirmed. Unlike a dictionary's, a word here is never used "
        "to read a longer one.",
    )
    guess: bool = key(True, "Guess a missing reading. If false, each one is an error.")
    romaji: Literal["auto", "letters", "kana"] = key(
        "auto",
        "File a Japanese heading with a romanised reading under A to Z, or as if it were in kana. "
        "auto is letters, with a warning where others are read in kana.",
    )

    @field_validator("dictionary", "confirmed", mode="before")
    @classmethod
    def _one_or_several(cls, files: object) -> object:
        return files if isinstance(files, list) else [] if files is None else [files]


class Groups(Section):
    by: Literal["row", "kana", "none"] = key(
        "row", "A group heading for each row of kana (あ, か…), for each kana, or none at all."
    )
    kana: Literal["hiragana", "katakana"] = key("hiragana", "The script of kana group headings.")
    format: Annotated[str, holding("{label}")] = key(
        "{label}", "The wording of a kana group heading, such as {label}行."
    )
    labels: dict[str, str] = key(
        {}, "Other wording for any group heading: {記号: Symbols}. latin makes one group of A to Z."
    )
