"""Style keys for readings, order, locators and references."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import AfterValidator, Field, StringConstraints, field_validator, model_validator

from sakuin.style.section import File, Section, key

Script = Literal["symbols", "digits", "latin", "kana"]
Kanji = Annotated[str, StringConstraints(min_length=1, max_length=1)]


def holding(*places: str) -> AfterValidator:
    """For a wording that is useless without one of these places."""

    def check(text: str) -> str:
        if not any(place in text for place in places):
            raise ValueError(f"it must contain {' or '.join(places)}")
        return text

    return AfterValidator(check)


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
    guess: bool = key(True, "Guess a missing reading. If false, each one is an error.")

    @field_validator("dictionary", mode="before")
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


class Headings(Section):
    reading: Literal["none", "ruby", "parentheses"] = key(
        "none", "Show the reading of a heading that has kanji."
    )
    reading_for: Literal["all", "flagged"] = key(
        "all", "Show it for all headings, or for those with the flag column filled."
    )
    jidori: int = key(
        0, "Spread shorter main headings to so many characters (字取り).", ge=0, le=20
    )
    ditto: str = key("", "What stands for the parent's word in a sub-entry, such as ――.")


class Locators(Section):
    type: Literal["auto", "page", "code"] = key(
        "auto", "Pages, or codes that print as given. auto goes by the header and the values."
    )
    separator: str = key(", ", "What divides locators.", min_length=1)
    dash: str = key("–", "What joins the ends of a range.", min_length=1)
    range_from: int = key(3, "So many consecutive pages make a range; 0 for never.", ge=0, le=1000)
    shorten: Literal["none", "two-digits", "minimal"] = key(
        "none", "Print 123–125 in full, as 123–25, or as 123–5."
    )
    hyphen: Literal["range", "compound"] = key(
        "range", "2-9 in a record is pages 2 to 9, or page 9 of part 2."
    )
    offset: int = key(0, "Added to each page number, Roman ones apart.", ge=-99999, le=99999)
    offset_from: int = key(0, "The first page, as the records have it, that moves.", ge=0)
    volume: Annotated[str, holding("{n}", "{circled}")] = key(
        "{circled}", "The wording of a volume number, from {circled} or {n}."
    )
    template: str = key(
        "", "Make locators from fields: {session} {meeting} {page}. Leading parts do not repeat."
    )


class References(Section):
    see: Annotated[str, holding("{target}")] = key(
        "→{target}", "The wording of a see-reference, such as {target}を見よ."
    )
    see_also: Annotated[str, holding("{target}")] = key(
        "⇒{target}", "The wording of a see-also, such as {target}をも見よ."
    )
    separator: str = key("；", "What divides several targets.")


class Condition(Section):
    field: str = key("", "The column to test, by standard name or by header.")
    equals: list[str] | None = key(None, "Its value is this, or one of these.")
    prefix: list[str] | None = key(None, "It starts with this, or with one of these.")
    contains: list[str] | None = key(None, "It contains this, or one of these.")
    range: tuple[float | None, float | None] | None = key(
        None, "Its year or number is within [first, last]; null leaves an end open."
    )
    all_of: list[Condition] = key([], "Each of these conditions holds.", alias="and")
    any_of: list[Condition] = key([], "At least one of these conditions holds.", alias="or")
    none_of: list[Condition] = key([], "None of these conditions holds.", alias="not")

    @field_validator("equals", "prefix", "contains", "all_of", "any_of", "none_of", mode="before")
    @classmethod
    def _one_or_several(cls, value: object) -> object:
        return value if value is None or isinstance(value, list) else [value]

    @model_validator(mode="after")
    def _field_and_test(self) -> Condition:
        tests = (self.equals, self.prefix, self.contains, self.range)
        if bool(self.field) != any(test is not None for test in tests):
            raise ValueError("field goes with equals, prefix, contains or range")
        return self


class FilingKeys(Section):
    select: Condition = key({}, "Which records to take; by default all.")
    readings: Readings = key({}, "Where readings come from.")
    sort: Sort = key({}, "The filing order.")
    groups: Groups = key({}, "Group headings.")
    headings: Headings = key({}, "How headings print.")
    locators: Locators = key({}, "How locators are read and printed.")
    references: References = key({}, "See and see-also.")
