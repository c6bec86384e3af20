"""The indexes of names and works: `author` and `titles`."""

from __future__ import annotations

from typing import Annotated, Literal

from sakuin.style.section import Section, holding, key

NameType = Literal["person", "body", "foreign"]


class Author(Section):
    form: Literal["titles", "short", "long"] = key(
        "titles", "Under each name: its titles, locators alone, or titles with their sources."
    )
    template: str = key("", "What to print for each work, in place of the form's own wording.")
    heading: Annotated[str, holding("{name}")] = key(
        "{name}", "The heading, from {name}, {affiliation} and the record's fields."
    )
    order: Literal["title", "year", "locator"] = key(
        "title", "The order of the works under a name."
    )
    roles: bool = key(True, "Mark the works that a person translated, edited and so on.")
    names: list[NameType] = key(
        ["person", "body", "foreign"], "Which names to index; foreign ones are in Latin letters.",
        min_length=1,
    )  # fmt: skip
    apart: bool = key(False, "Give each of those its own section, in that order.")
    invert: bool = key(True, "Turn John Maynard Keynes into Keynes, John Maynard.")


class Titles(Section):
    template: str = key(
        "", "What to print for a work in kinds title, kwoc and classified; by default its title."
    )
