"""Which records are taken: `select`."""

from __future__ import annotations

from pydantic import field_validator, model_validator

from sakuin.style.section import Section, key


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
