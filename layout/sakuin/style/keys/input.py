"""How records are read: `input`."""

from __future__ import annotations

from typing import Literal

from pydantic import field_validator

from sakuin.model.diagnostics import nearest
from sakuin.model.fields import STANDARD
from sakuin.style.section import Section, key

COLUMN_FIELDS = (
    *STANDARD, "surname", "surname_reading", "given_name", "given_name_reading", "first_page",
    "last_page", "citation",
)  # fmt: skip
"""What a column can hold: a standard field, or something that the reader makes one from."""


class Input(Section):
    markup: bool | None = key(None, "Read tags in the records. By default only for kind text.")
    encoding: str = key("auto", "utf-8, cp932, shift_jis_2004, euc-jp…; by default detected.")
    delimiter: Literal["auto", "comma", "tab", "semicolon"] = key(
        "auto", "What divides the cells of a CSV or TSV file."
    )
    header: int | None = key(
        None, "The row of the headers, or 0 for none; by default detected.", ge=0, le=10_000
    )
    columns: dict[str, str] = key(
        {}, "For a field, the header or number of its column; empty to leave the field out."
    )
    sheet: str = key("", "The sheet of a workbook, by name or number.")
    dates: bool = key(False, "Locators may be dates, which print as given.")
    keep_order: bool = key(True, "Leave the entries of a file that --to txt wrote in their order.")

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, name: str) -> str:
        try:
            if name != "auto":
                "".encode(name)
        except (LookupError, ValueError):
            raise ValueError(f"{name!r} is not a known encoding") from None
        return name

    @field_validator("columns")
    @classmethod
    def _known_fields(cls, columns: dict[str, str]) -> dict[str, str]:
        for field in columns.keys() - COLUMN_FIELDS:
            raise ValueError(f"{field!r} is not a field; try {nearest(field, COLUMN_FIELDS)!r}")
        return columns
