"""The whole style: every stage's keys together."""

from __future__ import annotations

from typing import Literal

from sakuin.style.check_keys import CheckKeys
from sakuin.style.filing_keys import FilingKeys
from sakuin.style.kind_keys import KindKeys
from sakuin.style.line_keys import LineKeys
from sakuin.style.page_keys import PageKeys
from sakuin.style.reading_keys import ReadingKeys
from sakuin.style.section import key
from sakuin.style.works_keys import WorksKeys


class Style(CheckKeys, WorksKeys, KindKeys, FilingKeys, ReadingKeys, LineKeys, PageKeys):
    """A parameter file with all that it extends, checked."""

    version: Literal[1] = key(1, "The version of the style format.")
    description: str = key("", "One line about the style, shown by sakuin styles.")

    @property
    def is_vertical(self) -> bool:
        return self.direction == "vertical"
