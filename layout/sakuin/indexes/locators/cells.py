"""One record's locators, read as their column and the style say."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from sakuin.indexes.locators.column import Contents
from sakuin.locators import Locator, Unreadable, parse_codes, shifted, volume_of
from sakuin.locators.grammar import Grammar
from sakuin.model.fields import is_set
from sakuin.model.memo import Memo
from sakuin.model.rich import Rich, plain
from sakuin.style.keys.locators import Locators


class Fault(NamedTuple):
    code: str
    text: str


class CellReader:
    def __init__(self, style: Locators, contents: Contents, *, shift: bool) -> None:
        self._style, self._contents = style, contents
        self._shifts = shift and bool(style.shifts)
        self._grammars = Memo(self._grammar)

    def _grammar(self, is_compound: bool) -> Grammar:
        return Grammar(self._style.model_copy(update={"hyphen": "compound"} if is_compound else {}))

    def are_codes(self, fields: Mapping[str, str]) -> bool:
        return self._contents.codes or self._are_called_codes(fields)

    def _are_called_codes(self, fields: Mapping[str, str]) -> bool:
        if self._style.type != "auto":
            return self._style.type == "code"
        return fields.get("locator_type") == "code" or not fields.get("page")

    def read(self, cell: Rich, fields: Mapping[str, str], faults: list[Fault]) -> list[Locator]:
        """`cell` is the `page` of `fields`, or else their `id`, with its markup read."""
        if self._are_called_codes(fields):
            locators = parse_codes(cell)
        elif self._contents.codes:  # they may yet be pages such as 012, and keep their volume
            locators = self._in_volume(parse_codes(cell), fields, faults)
        else:
            locators = self._pages(cell, fields.get("locator_type") == "compound", faults)
            if self._contents.first_volume or "volume" in fields:
                locators = self._in_volume(locators, fields, faults)
            if self._shifts:
                locators = self._shifted(locators, faults)
        if "main" in fields and is_set(fields["main"]):
            return [locator._replace(main=True) for locator in locators]
        return locators

    def _pages(self, cell: Rich, is_compound: bool, faults: list[Fault]) -> list[Locator]:
        """A cell that is not understood whole is kept whole."""
        contents = self._contents
        try:
            locators = self._grammars[is_compound or contents.compound].parse(cell)
            for locator in locators:
                first = locator.first
                if first.suffix[:1] == "." and not (first.part or contents.sections):
                    raise Unreadable("locator-decimal", str(first))
                if contents.roman_volumes and first.numerals == "Roman":
                    raise Unreadable("locator-ambiguous", plain(cell))
        except Unreadable as fault:
            faults.append(Fault(fault.code, fault.text))
            return [Locator(code=cell)]
        return locators

    def _in_volume(
        self, locators: list[Locator], fields: Mapping[str, str], faults: list[Fault]
    ) -> list[Locator]:
        if fields.get("journal"):  # the volume is the journal's, and belongs to the citation
            return locators
        if volume := volume_of(fields.get("volume", "")):
            return [each._replace(volume=each.volume or volume) for each in locators]
        lacking = [each.first for each in locators if not (each.volume or each.code)]
        if self._contents.first_volume and (pages := [each for each in lacking if each.is_page]):
            faults.append(Fault("volume-missing", str(pages[0])))
        return locators

    def _shifted(self, locators: list[Locator], faults: list[Fault]) -> list[Locator]:
        moved = []
        for locator in locators:
            new = shifted(locator, self._style)
            if any(map(str.isnumeric, text := plain(locator.code))):
                faults.append(Fault("offset-unused", text))
            ends = (locator.first, new.first), (locator.last, new.last)
            if lost := [old for old, now in ends if now.number < min(old.number, 1)]:
                faults.append(Fault("page-before-first", str(lost[0])))
            else:
                moved.append(new)
        return moved
