"""Style keys for composing lines."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import StringConstraints, field_validator, model_validator

from sakuin.model.lengths import Length
from sakuin.model.rich import Alignment, TabAlignment
from sakuin.style.section import Ems, File, Pattern, Section, SignedEms, TypeSize, key

Character = Annotated[str, StringConstraints(min_length=1, max_length=1)]
Leader = Annotated[str, StringConstraints(max_length=1)]
Numbers = Literal["tcy", "kanji", "upright", "turned"]


class Type(Section):
    size: TypeSize = key("11Q", "Size of the body type.")
    face: str = key("mincho", "Role of the body type in the font set.")
    font_set: str = key("noto", "Name of a font set under fonts/.", pattern=r"^[\w-]+$")
    fixed_pitch: bool = key(False, "Give every character one whole cell, as a line printer does.")
    track: Ems = key(0, "Space added after each character; the grid's cells grow by it.")

    @field_validator("size")
    @classmethod
    def _absolute(cls, size: Length) -> Length:
        if size.ems:
            raise ValueError("the body size cannot be given in em")
        return size


class UserFace(Section):
    file: File = key(..., "An OpenType or TrueType font file.")
    number: int = key(0, "Which font of a collection (.ttc).", ge=0, le=999)
    fallback: bool = key(False, "Try it after the font set's faces instead of before them.")


class Gaiji(Section):
    image: File | None = key(None, "A picture of the character.")
    font: File | None = key(None, "A font that has the character.")
    char: Character | None = key(None, "The character of that font to draw; by default the same.")
    glyph: int | None = key(None, "The glyph id to draw, for one that has no code.", ge=1, le=65535)

    @model_validator(mode="after")
    def _one_source(self) -> Gaiji:
        if (self.image is None) == (self.font is None):
            raise ValueError("give either image or font")
        if self.image and (self.char or self.glyph):
            raise ValueError("char and glyph go with font, not with image")
        return self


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


class TabStop(Section):
    at: SignedEms = key(..., "Position from the line head; if negative, from the line end.")
    align: TabAlignment = key("start", "How the field lines up on the stop.")
    leader: Leader = key("", "Character that fills the space before the field.")
    char: Character = key(".", "The character that align: char lines up.")
    width: Ems | None = key(None, "Width of the field; by default up to the line end.")


class Paragraph(Section):
    indent: Ems = key(0, "Indent of the first line.")
    turnover: Ems = key(0, "Indent of further lines.")
    level_indent: Ems = key(1, "Added to both indents for each level below the top.")
    end_indent: Ems = key(0, "Space kept free at the line end.")
    align: Alignment = key("start", "Alignment of a line that is not full.")
    size: TypeSize = key("1em", "Type size; em is the body size.")
    face: str = key("", "Role in the font set; by default the body's.")
    track: Ems = key(0, "Letter spacing.")
    lines: int = key(1, "Lines of the grid that it takes (行取り), centred.", ge=1, le=50)
    before: int = key(0, "Blank lines before it, dropped at the head of a column.", ge=0, le=50)
    after: int = key(0, "Blank lines after it, dropped at the head of a column.", ge=0, le=50)
    sink: int = key(0, "Blank lines before it, kept at the head of a column.", ge=0, le=100)
    keep: bool = key(False, "Never split it, and keep it with the next line.")
    repeat: bool = key(False, "Repeat it at the head of each later column, as a table's header.")
    span: bool = key(False, "Set it across all columns (段抜き).")
    rule: Literal["none", "under", "sides", "box"] = key("none", "A rule that goes with it.")
    start: Literal["anywhere", "column", "page", "recto"] = key("anywhere", "Where it may start.")
    role: Literal["entry", "group", "title"] = key(
        "entry", "A group or a title gets a bookmark, and that role in page JSON."
    )
    tabs: list[TabStop] | None = key(None, "Its own tab stops, in place of the style's.")


class Entries(Section):
    leader: Leader = key("…", "Character of the leader before locators; empty for none.")
    locators: Literal["flush", "run-on"] = key(
        "flush", "Locators at the line end, or straight after the heading."
    )
    gap: Ems = key("1/2em", "Least space between a heading and its locators.")
    locator_face: str = key("", "Role of the locators in the font set; by default the body's.")
    run_in: bool = key(False, "Run sub-entries on after their parent (追込み).")
    run_in_separator: str = key("；", "What divides run-in sub-entries.")
    continued: Literal["column", "page", "none"] = key(
        "column", "After which breaks a parent is repeated."
    )
    continued_label: str = key("（続き）", "What follows a repeated parent.")


class Concordance(Section):
    axis: float = key(0.45, "Share of the context area that lies before the key.", ge=0, le=0.9)
    gap: Ems = key("1/2em", "Space on each side of the key.")
    face: str = key("gothic", "Role of the key in the font set.")
    locator_size: TypeSize = key("0.85em", "Type size of the locator.")


class Annotations(Section):
    ruby_size: TypeSize = key("1/2em", "Size of ruby; em is the size of its base.")
    ruby_overhang: float = key(1, "How far ruby may overhang kana, in ruby characters.", ge=0, le=2)
    warichu_size: TypeSize = key("1/2em", "Size of warichu.")
    script_size: TypeSize = key("0.6em", "Size of subscripts and superscripts.")
    kenten: Character | None = key(None, "The kenten; by default • across and ﹅ down.")


class LineKeys(Section):
    type: Type = key({}, "The body type.")
    fonts: dict[str, list[UserFace]] = key({}, "Your own faces, by role.")
    gaiji: dict[Character, Gaiji] = key({}, "Characters drawn from a picture or another font.")
    kinsoku: Kinsoku = key({}, "Where a line may not break.")
    spacing: Spacing = key({}, "Spacing and justification.")
    vertical: Vertical = key({}, "Numbers, Latin and punctuation in vertical lines.")
    tabs: list[TabStop] = key([], "Tab stops. With none, there is one every 4 em.")
    paragraphs: dict[str, Paragraph] = key({}, "Paragraph forms, by name.")
    entries: Entries = key({}, "Leaders, locators and sub-entries.")
    concordance: Concordance = key({}, "The layout of a KWIC line.")
    annotations: Annotations = key({}, "Ruby, kenten, warichu and scripts.")
