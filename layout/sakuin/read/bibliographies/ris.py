"""RIS. Read here, line by line, so that each item knows its line and a cut-off one is noticed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from sakuin.model.records import Record
from sakuin.read.bibliographies.items import (
    from_html,
    item_record,
    literal,
    people_in,
    with_rich_text,
    year_in,
)
from sakuin.read.lines import numbered_lines
from sakuin.read.names.roles import EDITOR, TRANSLATOR
from sakuin.read.names.statements import Person
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tidy import unwrap

# A word processor may have turned the hyphen into a dash.
_TAG = re.compile(r"([A-Z][A-Z0-9])\s{1,3}[-–—](?:\s+(.*))?")
_FIELDS = {
    "title": ("TI", "T1", "CT"), "journal": ("JF", "T2", "JO", "BT", "JA", "J2"),
    "year": ("PY", "Y1", "DA"), "volume": ("VL",), "issue": ("IS",), "publisher": ("PB",),
    "id": ("ID",),
}  # fmt: skip
# What a tag means depends on the type of item, as in Zotero. A book's T2 is its series, its A2 the
# editor of that series, and its A3 its own editor.
_BOOKS = ("BOOK", "EBOOK", "EDBOOK", "CLSWK", "SER")
_REPORTS = ("RPRT", "GOVDOC", "STAND")
_PARTS = (
    "CHAP",
    "ECHAP",
    "CONF",
    "CPAPER",
    "JOUR",
    "EJOUR",
    "ABST",
    "MGZN",
    "NEWS",
    "ENCYC",
    "DICT",
)
_A2_NO_EDITOR = ("BILL", "CASE", "PAT", "PCOMM", "ICOMM", "SLIDE", "SOUND", "MUSIC")
_A4_NO_TRANSLATOR = ("CASE", "CONF", "CPAPER", "MPCT", "ADVS")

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
    own = {tag: _text(tag, values) for tag, values in item.items()}
    item_type = own.get("TY", "").upper()
    standard = {
        field: next(filter(None, map(own.get, tags)), "") for field, tags in _FIELDS.items()
    }
    if item_type in _BOOKS + _REPORTS:
        standard["journal"] = ""
    if not standard["title"] and own.get("BT"):
        standard |= {"title": own["BT"], "journal": ""}
    standard |= {
        "id": standard["id"] or str(number),
        "year": year_in(standard["year"]),
        "keywords": own.get("KW", ""),
        "pages": "–".join(filter(None, (own.get("SP"), own.get("EP")))),
    }
    people = [
        person
        for tag, role in _roles(item_type, own).items()
        for lines in item.get(tag, ())
        for name in lines
        for person in _people(from_html(name), role)
    ]
    return with_rich_text(item_record(file, line, own, standard, people))


def _text(tag: str, values: list[list[str]]) -> str:
    texts = (unwrap("\n".join(lines), "；" if tag == "KW" else "") for lines in values)
    return from_html("；".join(dict.fromkeys(filter(None, texts))))


def _roles(item_type: str, own: dict[str, str]) -> dict[str, str]:
    """The tags that name those responsible for the item itself, and not for what it is in."""
    has_author = own.get("AU") or own.get("A1")
    roles = dict.fromkeys(("AU", "A1"), EDITOR if item_type == "EDBOOK" else "")
    if item_type in _BOOKS + _REPORTS:
        roles |= {"ED": EDITOR, "A3": EDITOR} if item_type in _BOOKS else {"ED": EDITOR}
        # Without a series there is no series editor: many exporters put a book's editor in A2.
        if not (own.get("T2") or own.get("T3") or own.get("A3")):
            roles["A2"] = EDITOR
    elif not (item_type in _PARTS and has_author):
        roles |= {"ED": EDITOR} if item_type in _A2_NO_EDITOR else {"A2": EDITOR, "ED": EDITOR}
    return roles if item_type in _A4_NO_TRANSLATOR else roles | {"A4": TRANSLATOR}


def _people(name: str, role: str) -> Sequence[Person]:
    """EndNote marks a body with a comma at its end, or by doubling its first comma."""
    if name.endswith((",", "，")) or ",," in name:
        whole = name.rstrip(" ,，").replace(",,", ",")
        return [literal(whole, role)] if whole else []
    return people_in(name, role)


reader = Reader(read)
