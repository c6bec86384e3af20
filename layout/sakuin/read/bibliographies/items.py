"""What BibTeX, RIS and CSL-JSON share: personal names, and an item as a Record."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.model.scripts import HANGUL, IDEOGRAPHS
from sakuin.read.limits import MAX_FIELD
from sakuin.read.people import Person, person_fields
from sakuin.read.reader import InputFile
from sakuin.style.keys.input import COLUMN_FIELDS

EDITOR, TRANSLATOR = "編", "訳"

_JAPANESE = re.compile(f"[ぁ-ゖ{IDEOGRAPHS}{HANGUL}]")
_INITIALS = re.compile(r"((?:[A-ZＡ-Ｚ][.．・][ ・]?)+)([ァ-ヿ]+)")


def is_japanese(name: str) -> bool:
    """Whether the name is in a script whose surnames come first."""
    return bool(_JAPANESE.search(name))


def full_name(family: str, given: str, suffix: str = "") -> str:
    parts = [part.strip() for part in (family, given, suffix) if part.strip()]
    return (" " if is_japanese(family) else ", ").join(parts)


def name_as_typed(name: str) -> str:
    """Surname first, from `Keynes, John`, `夏目, 漱石`, `夏目 漱石` or `J. M. ケインズ`."""
    if initialled := _INITIALS.fullmatch(name):
        return full_name(initialled[2], initialled[1].strip("・ "))
    return full_name(*[*re.split("[,，]", name, maxsplit=2), ""][:3])


def year_in(date: str) -> str:
    return found[0] if (found := re.search(r"\d{4}", date)) else date


def item_record(
    file: InputFile,
    line: int,
    own: dict[str, str],
    standard: dict[str, str],
    people: Sequence[Person],
) -> Record:
    """`own` holds the item's fields under the format's names, which `input.columns` may choose."""
    if any(len(value) > MAX_FIELD for value in (*own.values(), *standard.values())):
        raise SakuinError(problem("field-too-long", file.at(line), limit=MAX_FIELD))
    # An item is cited by its id; its pages are those of the journal, and would mislead as locators.
    fields = {name: value for name, value in own.items() if name not in COLUMN_FIELDS}
    fields |= standard | person_fields(people) | {"page": standard["id"], "locator_type": "code"}
    chosen = file.style.input.columns
    fields |= {field: (fields | own).get(name, "") for field, name in chosen.items()}
    if chosen.get("page") == "pages":
        del fields["locator_type"]
    return Record({name: value for name, value in fields.items() if value}, file.name, line)
