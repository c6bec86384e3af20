"""One correction, as `corrections.yaml` has it."""

from __future__ import annotations

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, BeforeValidator, model_validator

from sakuin.model.diagnostics import catalogue, nearest
from sakuin.model.fields import STANDARD
from sakuin.model.records import Source
from sakuin.proof.headings import HEADING_FIELDS, WORD
from sakuin.read.tables.columns import recognise
from sakuin.read.tidy import tidy_cell
from sakuin.style.section import Section, key
from sakuin.style.validate import validate

Address = dict[str, str]
"""The values by which an entry or a record is found, under the names of their fields."""

TOP = "top"
"""The value of `under` that makes a main heading."""

_FOR_ANY = {"part", "note", "by", "date"}
_ALONE = {"delete", "merge", "under"}
_OPERATIONS = {
    "entry": {"heading", "reading", "locators", "was", "see", "see_also", "drop_reference", "set",
              "break", "accept", "take", "leave", *_ALONE},
    "record": {"set", "delete", "break", "accept"},
    "add": {"break", "accept"},
    WORD: {"reading", "break"},
}  # fmt: skip


def _standard(fields: Address) -> Address:
    """A column may be named by its header, as it is in the records."""
    named = {}
    for name, value in fields.items():
        match = None if name in (*STANDARD, WORD) else recognise(name)
        field = match.field if match and match.field in STANDARD else name
        if field in named:
            raise ValueError(f"it gives {field} twice")
        named[field] = tidy_cell(value)
    if not named:
        raise ValueError("it names no field")
    return named


def _filled(text: str) -> str:
    if not text:
        raise ValueError("it is empty")
    return text


def _code(code: str) -> str:
    codes = [name for name, message in catalogue().items() if message["severity"] == "warning"]
    if code not in codes:
        raise ValueError(f"no warning has the code '{code}'; did you mean {nearest(code, codes)}?")
    return code


_Fields = Annotated[Address, AfterValidator(_standard)]
_Text = Annotated[str, AfterValidator(tidy_cell)]
_Filled = Annotated[_Text, AfterValidator(_filled)]
_Anchors = Annotated[list[str], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]


class Correction(Section):
    """What it addresses (`entry`, `record` or `add`), and what it does there."""

    entry: _Fields | None = key(None, "An entry, with all that is under it: {term: 索引}.")
    record: _Fields | None = key(None, "One record, by the values of its fields.")
    add: _Fields | None = key(None, "The fields of a new record.")
    part: _Filled | None = key(None, "The title, kind or number of one part of a volume.")
    heading: _Filled | None = key(None, "The new heading.")
    reading: _Filled | None = key(None, "The new reading.")
    locators: _Text | None = key(None, "The new locators, typed as in the records.")
    was: _Text | None = key(None, "The locators that they replace.")
    see: _Filled | None = key(None, "A heading to see instead.")
    see_also: _Filled | None = key(None, "A heading to see as well.")
    drop_reference: _Filled | None = key(None, "A heading to refer to no longer.")
    values: _Fields | None = key(None, "New values for any fields.", alias="set")
    delete: bool = key(False, "Leave it out.")
    merge: _Fields | None = key(None, "The entry to merge it into.")
    under: _Fields | Literal["top"] | None = key(None, "Its new parent, or top for none.")
    break_before: Literal["column", "page", "recto", "none"] | None = key(
        None, "Start a new column, page or recto with it.", alias="break"
    )
    take: _Anchors = key([], "Places in the book whose pages it lists.")
    leave: _Anchors = key([], "Places in the book whose pages it does not list.")
    accept: Annotated[str, AfterValidator(_code)] | None = key(
        None, "The code of a finding that is right as it stands."
    )
    note: Annotated[str, AfterValidator(_filled)] | None = key(None, "A remark, shown on proofs.")
    by: _Text = key("", "Who made it.")
    date: _Text = key("", "When it was made, and seen to apply.")

    @model_validator(mode="after")
    def _makes_sense(self) -> Correction:
        given = set(self.as_keys())
        targets = given & {"entry", "record", "add"}
        if len(targets) != 1:
            raise ValueError("a correction needs one of entry, record and add")
        target = WORD if WORD in (self.entry or ()) else min(targets)
        operations = given - targets - _FOR_ANY
        for name, address in (("entry", self.entry), ("merge", self.merge), ("under", self.parent)):
            if address and not any(map(address.get, (*HEADING_FIELDS, WORD))):
                raise ValueError(f"{name} needs one of {', '.join((*HEADING_FIELDS, WORD))}")
        if misplaced := sorted(operations - _OPERATIONS[target]):
            raise ValueError(f"{misplaced[0]} does not go with {target}")
        if len(operations) > 1 and (alone := sorted(operations & _ALONE)):
            raise ValueError(f"{alone[0]} must be a correction of its own")
        if "was" in operations and "locators" not in operations:
            raise ValueError("was goes with locators")
        if not (operations or self.note or self.add):
            raise ValueError("it does not say what to do")
        return self

    @property
    def address(self) -> Address:
        return self.entry or self.record or self.add or {}

    @property
    def parent(self) -> Address | None:
        """The entry that it is to be moved under."""
        return self.under if isinstance(self.under, dict) else None

    @property
    def is_mark(self) -> bool:
        """Whether it says something that no record can, and so is always needed."""
        return any((self.note, self.accept, self.break_before, self.take, self.leave))

    def as_keys(self) -> dict[str, Any]:
        """What the file says, and `new_correction` takes."""
        return self.model_dump(by_alias=True, exclude_defaults=True)


class Filed(NamedTuple):
    """A correction and where it is written."""

    correction: Correction
    source: Source


def new_correction(keys: dict[str, Any]) -> Correction:
    """From the keys of the file format. Raises SakuinError if they make no sense."""
    return validate(Correction, keys, lambda _: Source(""))


def describe(address: Address) -> str:
    """An address, short enough for a message."""
    return "／".join(value[:40] for value in list(filter(None, address.values()))[:6])
