"""The readings of keys that were cut out of a text, and so are in no record."""

from __future__ import annotations

from dataclasses import dataclass

from sakuin.collate import Heading
from sakuin.indexes.filing import Filing
from sakuin.indexes.words.concordance import Concordance
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.scripts import spoken
from sakuin.proof.corrections.correction import Address
from sakuin.proof.corrections.working_records import Refused
from sakuin.proof.headings import WORD, item_of
from sakuin.style.schema import Style


@dataclass(slots=True, kw_only=True, eq=False)
class _Key(Heading):
    entries: list[Entry]


class Keys:
    """A compiled index as its keys, each with its lines."""

    def __init__(self, index: Index, kind: str) -> None:
        self._index, self._kind = index, kind
        self._keys: list[_Key] = []
        self._by_word: dict[str, list[_Key]] = {}
        for entry in index.entries:
            item = None if entry.level else item_of(entry, kind)
            last = self._keys[-1] if self._keys else None
            if item and not (last and (last.text, last.reading) == (item.text, entry.reading)):
                self._keys.append(_Key(item.text, entry.reading, entries=[]))
                if item.field == WORD:
                    self._by_word.setdefault(item.text, []).append(self._keys[-1])
            if self._keys and entry.form != "group":
                self._keys[-1].entries.append(entry)

    def find(self, address: Address) -> list[_Key]:
        keys = self._by_word.get(address[WORD], [])
        if "reading" in address:
            return [key for key in keys if spoken(key.reading) == spoken(address["reading"])]
        if len(readings := sorted({spoken(key.reading) for key in keys})) > 1:
            raise Refused("correction-ambiguous", choices="／".join(readings))
        return keys

    def read(self, keys: list[_Key], reading: str) -> None:
        for key in keys:
            key.reading = reading
            for entry in key.entries:
                if not entry.level:
                    entry.reading, entry.guessed = reading, False

    def refile(self, style: Style) -> None:
        quiet = Report()  # compiling has reported whatever is wrong with the dictionaries
        filing = Concordance(style, quiet).filing if self._kind == "kwic" else Filing(style, quiet)
        keys = filing.collator.sorted(self._keys)
        self._index.entries = filing.grouped(keys, (key.entries for key in keys))
