"""The compiled index: ordered entries of rich text, with no geometry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from sakuin.model.lengths import Length
from sakuin.model.records import Record
from sakuin.model.rich import Rich, join


@dataclass(slots=True)
class Entry:
    """One paragraph of an index: an entry, a group heading, a KWIC line or running text.

    `form` names its paragraph form in the style's `paragraphs`. An entry is the child of the
    nearest earlier entry of a lower `level`.
    """

    heading: Rich
    locators: Rich = ""  # as printed
    reading: str = ""  # what it was filed by
    records: Sequence[Record] = ()  # what it was made from
    level: int = 0
    references: Rich = ""  # see and see-also, as printed
    form: str = "entry"
    guessed: bool = False  # the reading is a guess
    context: tuple[str, str] | None = None  # a KWIC line's left and right; `heading` is the key
    mark: str = ""  # stands for it in running heads, in place of the top-level heading
    short: str = ""  # stands for it in a continued head, in place of the whole heading
    anchor: str = ""  # lets a Span link here
    break_before: Literal["", "column", "page", "recto"] = ""

    @property
    def tail(self) -> Rich:
        """The locators, then the references."""
        if self.locators and self.references:
            return join(self.locators, " ", self.references)
        return self.locators or self.references


@dataclass(slots=True)
class Index:
    """Entries in printing order. A group heading is an entry of the form `group`."""

    entries: list[Entry] = field(default_factory=list)
    flush_end: bool = False  # headings line up at their ends, as in a reverse index
    locator_stop: Length | None = None  # flush locators start this far before the line end instead
