"""The composing room of one part of a volume: its style, rules, faces and pens."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.compose.atoms import Atom
from sakuin.compose.leaders import Leader
from sakuin.compose.pen import Pen, Setting
from sakuin.compose.rules import IDEOGRAPH, Rules
from sakuin.compose.stick import Stick
from sakuin.model.diagnostics import Report, SakuinError, unknown_name
from sakuin.style.hanmen import Hanmen
from sakuin.style.schema import Style
from sakuin.typeface.case import Case, Chain, Flaw
from sakuin.typeface.font_set import role_chains


class Shop:
    def __init__(
        self, style: Style, report: Report, case: Case | None = None, *, trusted: bool = True
    ) -> None:
        self.style, self.report = style, report
        self.trusted = trusted  # records may name image files
        self.case = case or Case()
        self.hanmen = Hanmen.of(style)
        self.gaiji = style.gaiji
        self.locator_stop: float | None = None  # from the line end
        self.has_codes = False  # among its locators
        self.roles = {role: Chain(*files) for role, files in role_chains(style).items() if files}
        self.flaws: set[tuple[Flaw, str]] = set()  # reported already, with their records
        self._leaders: dict[tuple[str, Pen], Leader] = {}
        self._rules: dict[bool, Rules] = {}
        self._pens: dict[Setting, Pen] = {}

    def rules(self, vertical: bool) -> Rules:
        """Both are needed: a vertical page has horizontal running heads and tate-chu-yoko."""
        if vertical not in self._rules:
            self._rules[vertical] = Rules(self.style, vertical)
        return self._rules[vertical]

    def chain(self, role: str) -> Chain:
        if role not in self.roles:
            raise SakuinError(unknown_name(role, "faces", self.roles))
        return self.roles[role]

    def pen(self, setting: Setting) -> Pen:
        if setting not in self._pens:
            self._pens[setting] = Pen(self, setting)
        return self._pens[setting]

    def leader(self, character: str, pen: Pen) -> Leader:
        if (character, pen) not in self._leaders:
            self._leaders[character, pen] = Leader(character, pen)
        return self._leaders[character, pen]

    def numbers(self, in_locator: bool) -> str:
        """How numbers stand in vertical lines. Class numbers are all turned, or none is."""
        vertical = self.style.vertical
        if not in_locator:
            return vertical.numbers
        if vertical.locators != "auto":
            return vertical.locators
        return "turned" if self.has_codes and vertical.numbers != "kanji" else vertical.numbers

    def weld(self, atoms: Sequence[Atom], gaps: Sequence[float] = ()) -> Atom:
        """One atom of several, set solid or with `gaps` before each."""
        stick = Stick()
        end = stick.set(atoms, gaps or [0.0] * len(atoms), 0.0)
        return Atom(
            "".join(atom.text for atom in atoms), end, stick.size,
            atoms[0].head if atoms else IDEOGRAPH, atoms[-1].tail if atoms else IDEOGRAPH,
            parts=stick.runs, notes=stick.notes, bars=stick.bars, flaws=tuple(stick.flaws),
        )  # fmt: skip
