"""How locators are read and printed: `locators`."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from sakuin.style.section import Section, holding, key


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
    hyphen: Literal["auto", "range", "compound"] = key(
        "auto", "2-9 is pages 2 to 9, or page 9 of part 2. auto goes by the whole column."
    )
    offset: int = key(0, "Added to each page number, Roman ones apart.", ge=-99999, le=99999)
    offset_from: int = key(0, "The first page, as the records have it, that moves.", ge=0)
    offsets: dict[Annotated[int, Field(ge=0)], Annotated[int, Field(ge=-99999, le=99999)]] = key(
        {}, "Several offsets, each with the first page that it moves: {120: 2, 200: 6}."
    )
    order: Literal["sorted", "input"] = key(
        "sorted", "Print an entry's locators in the order of the book, or of the records."
    )
    volume: Annotated[str, holding("{n}", "{circled}")] = key(
        "{circled}", "The wording of a volume number, from {circled} or {n}."
    )
    template: str = key(
        "", "Make locators from fields: {session} {meeting} {page}. Leading parts do not repeat."
    )

    @property
    def shifts(self) -> dict[int, int]:
        """The offset from each page on, as the records have it."""
        return ({self.offset_from: self.offset} if self.offset else {}) | self.offsets
