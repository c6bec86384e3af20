"""Spacing and breaking: `kinsoku`, `spacing`, `vertical` and `annotations`."""

from __future__ import annotations

from typing import Literal

from sakuin.style.section import (
    Character,
    Ems,
    Pattern,
    Section,
    TypeSize,
    key,
)

Numbers = Literal["tcy", "kanji", "upright", "turned"]


class Change(Section):
    add: str = key("", "Characters to forbid there as well.")
    remove: str = key("", "Characters to allow there after all.")


class KinsokuChanges(Section):
    line_head: Change = key({}, "Changes to the characters that may not start a line.")
    line_end: Change = key({}, "Changes to the characters that may not end a line.")


class Kinsoku(KinsokuChanges):
    level: int = key(4, "JLReq strictness, from 1 (newspapers) to 4 (strict books).", ge=1, le=4)
    hanging: bool = key(False, "Let 、 and 。 hang outside the measure (ぶら下げ).")
    horizontal: KinsokuChanges = key({}, "Further changes, in horizontal setting only.")
    vertical: KinsokuChanges = key({}, "Further changes, in vertical setting only.")
    nobr: list[Pattern] = key([], "Regular expressions whose matches are never split.")


class Spacing(Section):
    justify: bool = key(True, "Stretch and shrink full lines to the measure.")
    breaks: Literal["paragraph", "line"] = key(
        "paragraph", "Choose a paragraph's breaks as a whole, or each line as it comes."
    )
    latin: Ems = key("1/4em", "Space between Japanese and Latin text (和欧間).")
    bracket: int = key(1, "Pattern for an opening bracket at line head (JLReq 3.1.5).", ge=1, le=3)
    question: bool = key(True, "A full em after ？ and ！ that end a sentence.")
    hyphenate: bool = key(False, "Hyphenate Latin words to avoid a loose line.")
    language: str = key("en_US", "The language of Latin words.", pattern=r"^[A-Za-z_-]{2,20}$")
    classes: dict[str, str] = key({}, "Characters to move into a class of tables/classes.yaml.")


class Vertical(Section):
    numbers: Numbers = key("tcy", "How numbers in text are set in vertical lines.")
    locators: Literal["auto", Numbers] = key(
        "auto", "The same for locators. auto turns them if any is a class number or long id."
    )
    tcy_digits: int = key(3, "Longest tate-chu-yoko number; longer ones stand upright.", ge=1, le=5)
    acronyms: int = key(4, "Longest run of capitals that stands upright.", ge=0, le=20)
    forms: dict[Character, Character] = key({}, "Additions to tables/vertical-forms.yaml.")


class Annotations(Section):
    ruby_size: TypeSize = key("1/2em", "Size of ruby; em is the size of its base.")
    ruby_overhang: float = key(1, "How far ruby may overhang kana, in ruby characters.", ge=0, le=2)
    warichu_size: TypeSize = key("1/2em", "Size of warichu.")
    script_size: TypeSize = key("0.6em", "Size of subscripts and superscripts.")
    kenten: Character | None = key(None, "The kenten; by default • across and ﹅ down.")
