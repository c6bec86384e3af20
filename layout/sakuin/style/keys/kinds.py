"""The indexes of words: `kwic`, `permuted` and `thesaurus`."""

from __future__ import annotations

import re
from typing import Literal

from pydantic import field_validator

from sakuin.style.section import File, Pattern, Section, key


class Kwic(Section):
    unit: Literal["word", "character", "segment"] = key(
        "word", "Index Sudachi's words, each character (一字索引), or the text's own divisions."
    )
    dividers: str = key("/／|｜ 　", "The characters that divide segments.", min_length=1)
    by: Literal["surface", "lemma"] = key("surface", "File a word as written, or by its lemma.")
    sort: Literal["right", "left", "ending"] = key(
        "right", "Order a word's lines by right or left context, or file by word ending (語尾配列)."
    )
    pos: list[str] = key(
        ["名詞", "動詞", "形容詞", "形状詞", "副詞"],
        "Parts of speech to index, such as 名詞 or 名詞-固有名詞; [] for every word.",
    )
    stop: list[str] = key([], "Words to leave out.")
    stop_file: File | None = key(None, "A file of more such words, one to a line.")
    words: list[str] = key([], "Index only these words and the matches of patterns.")
    inside_words: bool = key(False, "Find kwic.words inside other words too: 猫 in 猫背.")
    patterns: list[Pattern] = key([], "Regular expressions that a whole word is to match.")
    headwords: bool = key(False, "Put a line with the word and its count before its lines.")
    locator: str = key(
        "", "The locator, from {work}, {chapter}, {paragraph}, {page}, {line} and other fields."
    )
    marks: Pattern | None = key(
        None, "Page and line marks in the text: a regular expression with groups page and line."
    )

    @field_validator("marks")
    @classmethod
    def _named_groups(cls, marks: str | None) -> str | None:
        if marks is not None and not {"page", "line"} & set(re.compile(marks).groupindex):
            raise ValueError("it needs a group (?P<page>…) or (?P<line>…)")
        return marks


class Permuted(Section):
    form: Literal["rotated", "aligned"] = key(
        "rotated", "Bring each part to the front (解析，不安定性), or line the parts up on an axis."
    )
    dividers: str = key("・･", "The characters that divide a term into parts.", min_length=1)
    stop: list[str] = key([], "Parts that make no entry, unless they start the term.")


class Thesaurus(Section):
    list: Literal["main", "hierarchy", "category", "synonyms"] = key("main", "The list to print.")
    file: File | None = key(
        None, "The thesaurus that controls the keywords of kinds keyword, keyword-stats and kwoc."
    )
    broader: bool = key(False, "Post a record under all the broader terms of its keywords too.")
