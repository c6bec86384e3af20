"""What the checks point out: `checks`."""

from __future__ import annotations

from typing import Literal

from pydantic import field_validator

from sakuin.style.section import Section, key

CheckCode = Literal[
    "reading-mismatch", "reading-conflict", "near-duplicate", "look-alike", "dangling-reference",
    "reference-chain", "reference-loop", "range-reversed", "page-past-end", "many-locators",
    "lone-subentry", "no-locator", "volume-missing",
]  # fmt: skip


class Checks(Section):
    off: list[CheckCode] = key([], "The codes of the checks not to make.")
    last_page: int = key(
        0, "The last page of the book; a later one is a finding. 0 if unknown.", ge=0
    )
    most_locators: int = key(10, "More locators in one string than this are a finding.", ge=1)

    @field_validator("off", mode="before")
    @classmethod
    def _one_or_several(cls, codes: object) -> object:
        if isinstance(codes, str):
            return [code.strip() for code in codes.split(",")]
        return [] if codes is None else codes
