"""What all the lines of one part of a volume are composed with: its style, rules and faces."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import TypeVar, TypeVarTuple, cast

from sakuin.compose.inline.rules import Rules
from sakuin.model.diagnostics import Report, SakuinError, unknown_name
from sakuin.style.hanmen import Hanmen
from sakuin.style.schema import Style
from sakuin.typeface.font_set import role_chains
from sakuin.typeface.typefaces import Chain, Flaw, Typefaces

T = TypeVar("T")
Args = TypeVarTuple("Args")


class Context:
    def __init__(
        self,
        style: Style,
        report: Report,
        typefaces: Typefaces | None = None,
        *,
        trusted: bool = True,
    ) -> None:
        self.style, self.report = style, report
        self.trusted = trusted  # records may name image files
        self.typefaces = typefaces or Typefaces()
        self.hanmen = Hanmen.of(style)
        self.gaiji = style.gaiji
        self.locator_stop: float | None = None  # from the line end
        self.has_codes = False  # among its locators
        self.roles = {role: Chain(*files) for role, files in role_chains(style).items() if files}
        self.flaws: set[tuple[Flaw, str]] = set()  # reported already, with their records
        self._rules: dict[bool, Rules] = {}
        self._shared: dict[Hashable, object] = {}

    def rules(self, vertical: bool) -> Rules:
        """Both are needed: a vertical page has horizontal running heads and tate-chu-yoko."""
        if vertical not in self._rules:
            self._rules[vertical] = Rules(self.style, vertical)
        return self._rules[vertical]

    def chain(self, role: str) -> Chain:
        if role not in self.roles:
            raise SakuinError(unknown_name(role, "faces", self.roles))
        return self.roles[role]

    def shared(self, make: Callable[[Context, *Args], T], *args: *Args) -> T:
        """`make(self, *args)`, made once. Shapers and leaders cache atoms, so they are shared."""
        if (made := self._shared.get((make, args))) is None:
            made = self._shared[make, args] = make(self, *args)
        return cast(T, made)

    def numbers(self, in_locator: bool) -> str:
        """How numbers stand in vertical lines. Class numbers are all turned, or none is."""
        vertical = self.style.vertical
        if not in_locator:
            return vertical.numbers
        if vertical.locators != "auto":
            return vertical.locators
        return "turned" if self.has_codes and vertical.numbers != "kanji" else vertical.numbers
