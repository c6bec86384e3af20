"""Kind `catalogue`: a 四部分類目録 of 漢籍, with each 子目 under its collection."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from sakuin.collate import fold_variants
from sakuin.indexes.kind import Kind
from sakuin.indexes.reference_works import require_format, small
from sakuin.locators import natural_key
from sakuin.model.diagnostics import Report
from sakuin.model.fields import SEVERAL
from sakuin.model.index import Entry, Index
from sakuin.model.numerals import read_number
from sakuin.model.records import Record
from sakuin.model.rich import join
from sakuin.read.works.kanseki import CLASS_TAGS
from sakuin.style.schema import Style

_PARTS = "経史子集叢新"  # 經部 … 叢書部, 新學部, by their first characters
_FORMS = ("kanseki-part", "kanseki-class", "kanseki-genus", "kanseki-order")
_UNCLASSED = "未分類"
_DEEPEST = 20  # no line has room for more indents
_SPACE = "\u3000"


@dataclass(slots=True)
class _Class:
    name: str
    source: Record
    entries: list[Entry] = field(default_factory=list)
    classes: dict[str, _Class] = field(default_factory=dict)
    shelf: str = ""  # sorts as the lowest shelf mark in it does


def compile_catalogue(records: Sequence[Record], style: Style, report: Report) -> Index:
    require_format(records, "catalogue", "kanseki", "title_statement")
    top = _Class("", records[0])
    placed: dict[str, tuple[_Class, int]] = {}
    for record in records:  # the reader puts each 子目 after its collection
        home, level = placed.get(record.fields.get("parent", "")) or (_class_of(record, top), -1)
        placed[record.fields["id"]] = home, level + 1
        home.entries.append(_entry(record, min(level + 1, _DEEPEST)))
    parts = sorted(top.classes.items(), key=lambda item: (_PARTS + item[0][0]).index(item[0][0]))
    parts.sort(key=lambda item: item[1].name == _UNCLASSED)
    return Index([entry for _, part in parts for entry in _entries(part, ())])


def _class_of(record: Record, home: _Class) -> _Class:
    """Names that differ only in their variant characters (屬, 属) are one class."""
    names = [record.fields[tag].split(SEVERAL)[0] for tag in CLASS_TAGS if tag in record.fields]
    shelf = _shelf_key(record.fields["shelf"])
    for name in names or [_UNCLASSED]:
        home = home.classes.setdefault(fold_variants(name) or name, _Class(name, record))
        home.shelf = min(home.shelf or shelf, shelf or home.shelf)
    return home


def _shelf_key(mark: str) -> str:
    """史-IX-7 comes before 史-XV-4."""
    narrow = unicodedata.normalize("NFKC", mark)
    return natural_key(re.sub(r"\b[IVXL]+\b", lambda roman: str(read_number(roman[0])[0]), narrow))


def _entries(home: _Class, above: tuple[str, ...]) -> Iterator[Entry]:
    """Libraries differ in their order of classes, which their shelf marks show."""
    path = (*above, home.name)
    heading = Entry(home.name, records=(home.source,), form=_FORMS[len(above)])
    for entry in (heading, *home.entries):
        entry.mark = _SPACE.join(path[:2])
        yield entry
    classes = list(home.classes.values())
    if all(each.shelf for each in classes):
        classes.sort(key=lambda each: each.shelf)
    for each in classes:
        yield from _entries(each, path)


def _entry(record: Record, level: int) -> Entry:
    fields = record.fields
    names = ["responsibility", "imprint", "volumes", "no", "or", "se", "rn"]
    if level == 0:
        names.insert(3, "contained")  # its collection is not in this catalogue
    card = _SPACE.join(filter(None, (fields.get(name, "") for name in names)))
    heading = join(
        fields["title_statement"], _SPACE if card else "", small(card.replace(SEVERAL, _SPACE))
    )
    # A 子目 is found at its collection's shelf mark, unless it has a number of its own.
    inherited = level and fields["page"] == fields["shelf"] and not fields.get("si")
    locator = "" if inherited else fields["page"]
    return Entry(heading, locator, records=(record,), level=level, form="kanseki-entry")


kind = Kind(compile_catalogue, "kanseki-catalogue")
