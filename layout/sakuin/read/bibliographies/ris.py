"""RIS. Read here, line by line, so that each item knows its line and a cut-off one is noticed."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sakuin.model.records import Record
from sakuin.read.bibliographies.items import EDITOR, TRANSLATOR, item_record, name_as_typed, year_in
from sakuin.read.lines import numbered_lines
from sakuin.read.people import Person
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tidy import unwrap

# A word processor may have turned the hyphen into a dash.
_TAG = re.compile(r"([A-Z][A-Z0-9])\s{1,3}[-–—](?:\s+(.*))?")
_FIELDS = {
    "title": ("TI", "T1", "CT", "BT"), "journal": ("JF", "JO", "T2", "JA", "J2"),
    "year": ("PY", "Y1", "DA"), "volume": ("VL",), "issue": ("IS",), "publisher": ("PB",),
    "id": ("ID",),
}  # fmt: skip
_ROLES = {"AU": "", "A1": "", "A2": EDITOR, "ED": EDITOR, "A4": TRANSLATOR}
_PARTS = ("CHAP", "CONF", "CPAPER", "JOUR", "ENCYC", "DICT")

Item = dict[str, list[list[str]]]
"""The lines of each occurrence of each tag."""


def read(file: InputFile) -> list[Record]:
    return [
        _record(file, line, number, item) for number, (line, item) in enumerate(_items(file), 1)
    ]


def _items(file: InputFile) -> Iterator[tuple[int, Item]]:
    item: Item = {}
    start = 0
    last: list[str] = []
    for number, typed in numbered_lines(file):
        line = typed.strip()
        tagged = _TAG.fullmatch(line)
        if not tagged:
            # Outside an item, exporters write their own name and serial numbers.
            if item and line:
                last.append(line)
            continue
        if item and tagged[1] in ("TY", "ER"):
            if tagged[1] == "TY":
                file.report.add("ris-unclosed", file.at(start))
            yield start, item
            item = {}
        if tagged[1] != "ER":
            start = start if item else number
            last = [tagged[2] or ""]
            item.setdefault(tagged[1], []).append(last)
    if item:
        file.report.add("ris-unclosed", file.at(start))
        yield start, item


def _record(file: InputFile, line: int, number: int, item: Item) -> Record:
    own = {
        tag: "；".join(unwrap("\n".join(lines), "；" if tag == "KW" else "") for lines in values)
        for tag, values in item.items()
    }
    standard = {
        field: next(filter(None, map(own.get, tags)), "") for field, tags in _FIELDS.items()
    }
    standard |= {
        "id": standard["id"] or str(number),
        "year": year_in(standard["year"]),
        "keywords": own.get("KW", ""),
        "pages": "–".join(filter(None, (own.get("SP"), own.get("EP")))),
    }
    is_part = own.get("TY") in _PARTS and ("AU" in own or "A1" in own)
    people = [
        Person(name_as_typed(name.strip()), role)
        for tag, role in _ROLES.items()
        for lines in item.get(tag, ())
        for name in lines
        if name.strip(" ,，") and not (is_part and role == EDITOR)
    ]
    return item_record(file, line, own, standard, people)


reader = Reader(read)
