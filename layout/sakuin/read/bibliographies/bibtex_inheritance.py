"""The fields that an entry takes from others, by biblatex's rules for `xdata` and `crossref`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.read.bibliographies.bibtex_names import divided
from sakuin.read.limits import MAX_FIELD, MAX_NESTING
from sakuin.read.reader import InputFile

Fields = dict[str, str]

_NEVER_INHERITED = frozenset((
    "id", "entrytype", "ids", "crossref", "xref", "xdata", "entryset", "entrysubtype", "execute",
    "label", "options", "presort", "related", "relatedoptions", "relatedstring", "relatedtype",
    "shorthand", "shorthandintro", "sortkey",
))  # fmt: skip
_TITLES = ("title", "subtitle", "titleaddon")
_OF_THE_TITLE = (*_TITLES, "shorttitle", "sorttitle", "indextitle", "indexsorttitle")
# An entry that has one field of a group inherits none of it.
_GROUPS = (
    ("year", "date"), ("journal", "journaltitle"), ("number", "issue"),
    ("publisher", "institution", "school"), ("yomi", "sortname"),
)  # fmt: skip
_ONE_FIELD = re.compile(r"xdata=(.+?)-([a-z]+)(?:-([1-9]\d{0,3}))?")


class Entry(NamedTuple):
    file: InputFile
    line: int
    fields: Fields

    @property
    def at(self) -> Source:
        return self.file.at(self.line)


class Database:
    """The entries of a job. A key means the entry in the same file, if there is one."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries: dict[str, dict[str, Entry]] = {}  # by key, then by file
        for entry in entries:
            for key in (entry.fields["id"], *_keys(entry.fields.get("ids", ""))):
                self._entries.setdefault(key.casefold(), {}).setdefault(entry.file.name, entry)
        self._resolved: dict[int, Fields] = {}
        self._resolving: list[int] = []

    def resolved(self, entry: Entry) -> Fields:
        if id(entry) not in self._resolved:
            if len(self._resolving) > MAX_NESTING:
                raise SakuinError(problem("nested-too-deep", entry.at, limit=MAX_NESTING))
            self._resolving.append(id(entry))
            own = self._with_xdata(entry, entry.fields)
            self._resolved[id(entry)] = self._with_crossref(entry, own)
            self._resolving.pop()
        return self._resolved[id(entry)]

    def _parent(self, entry: Entry, field: str, key: str) -> Fields:
        by_file = self._entries.get(key.casefold(), {})
        found = by_file.get(entry.file.name) or next(iter(by_file.values()), None)
        if found and id(found) not in self._resolving:
            return self.resolved(found)
        entry.file.report.add("bibtex-parent-missing", entry.at, field=field, key=key[:60])
        return {}

    def _with_xdata(self, entry: Entry, fields: Fields) -> Fields:
        """As in biber, a field of the @xdata replaces the entry's own."""
        fields = {
            name: self._with_references(entry, value) if "xdata=" in value else value
            for name, value in fields.items()
        }
        for key in _keys(fields.get("xdata", "")):
            shared = self._parent(entry, "xdata", key).items()
            fields |= {k: v for k, v in shared if k not in ("id", "entrytype", "ids", "xdata")}
        return fields

    def _with_references(self, entry: Entry, value: str) -> str:
        """`xdata=key-field` stands for a field, and `xdata=key-field-2` for an item of a list."""
        items, size = [], 0
        for item in divided(value):
            if found := _ONE_FIELD.fullmatch(item):
                whole = self._parent(entry, "xdata", found[1]).get(found[2], item)
                item = [*divided(whole)[int(found[3]) - 1 :], item][0] if found[3] else whole
            items.append(item)
            if (size := size + len(item)) > MAX_FIELD:
                raise SakuinError(problem("field-too-long", entry.at, limit=MAX_FIELD))
        return " and ".join(items)

    def _with_crossref(self, entry: Entry, fields: Fields) -> Fields:
        key = fields.get("crossref", "").strip()
        parent = self._parent(entry, "crossref", key) if key else {}
        return _inherited(parent, fields) | fields if parent else fields


def _keys(listed: str) -> list[str]:
    return [key for part in listed.split(",") if (key := part.strip())]


def _inherited(parent: Fields, child: Fields) -> Fields:
    withheld = set(_NEVER_INHERITED)
    withheld.update(name for group in _GROUPS if child.keys() & group for name in group)
    if "author" in child or ("editor" in child and "author" not in parent):
        withheld.update(("yomi", "sortname"))  # they read the parent's names
    titles = {}
    # A child with no title of its own, such as a numbered chapter, goes by its parent's.
    if "title" in child:
        withheld.update(_OF_THE_TITLE)
        parent_type = parent["entrytype"]
        prefix = (
            "main"
            if parent_type[:2] == "mv"
            else "journal"
            if parent_type == "periodical"
            else "book"
        )
        titles = {prefix + name: parent[name] for name in _TITLES if name in parent}
    return titles | {name: value for name, value in parent.items() if name not in withheld}
