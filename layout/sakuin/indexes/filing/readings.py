"""The reading that a heading files by: its record's, its ruby, the dictionary's, or a guess."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sakuin.collate import Order
from sakuin.collate.dictionary import Dictionary
from sakuin.collate.hyphens import without_hyphens
from sakuin.collate.readings import Reader, ruby_reading
from sakuin.collate.romaji import is_romanised, words_in_kana
from sakuin.indexes.guesses import Guess
from sakuin.indexes.node import Node
from sakuin.model.diagnostics import Report
from sakuin.model.records import Located
from sakuin.model.rich import Rich, plain
from sakuin.model.scripts import find_kana, find_kanji, find_latin, spoken
from sakuin.style.schema import Style

_is_kana = re.compile("[ぁ-ヿ0-9 、,()（）>＞]+").fullmatch


class Readings:
    def __init__(
        self, style: Style, order: Order, report: Report, above: Readings | None = None
    ) -> None:
        """`above` is that of the level above, whose files need not be read again."""
        self._style, self._order, self._report = style, order, report
        keys = style.readings
        dictionary = above.reader.dictionary if above else Dictionary.load(keys.dictionary, report)
        self._confirmed: Dictionary = (
            above._confirmed if above else Dictionary.load(keys.confirmed, report)
        )
        self.reader: Reader = Reader(
            dictionary, latin=style.sort.latin == "kana" and not order.guess
        )
        self._by_letters = style.sort.latin == "letters"
        self.are_needed = order.by_reading or style.headings.reading != "none"
        self._reads_romaji = self.are_needed and not order.guess
        self._has_met_romaji = False

    def of(self, heading: Rich, given: str, at: Located) -> tuple[str, bool]:
        """A heading's reading, and whether it is a guess."""
        text = plain(heading)
        reading = self._without_guessing(heading, text, given, at)
        return (reading, False) if self.is_whole(reading) else self.guess(reading or text, at)

    def is_whole(self, reading: str) -> bool:
        return bool(reading) and not self.reader.find_unread(reading)

    def understood(self, text: str, given: str, at: Located) -> str:
        """The reading given for `text`, with its hyphens settled and, if asked, in kana."""
        is_romanised = self._is_romanised(text, given)
        self._has_met_romaji |= is_romanised
        if is_romanised and self._style.readings.romaji == "kana":
            if kana := self.reader.from_romaji(text, given):
                return kana
            self._report.add("reading-not-romaji", at, heading=text, reading=given)
        return without_hyphens(self.reader.analyser.divided_at_hyphens(text), given)

    def _is_romanised(self, text: str, reading: str) -> bool:
        return self._reads_romaji and is_romanised(text, reading)

    def _without_guessing(self, heading: Rich, text: str, given: str, at: Located) -> str:
        """There may still be kanji in it, or nothing at all."""
        draft = self.understood(text, given, at) if given else ruby_reading(heading)
        if self._by_letters and find_latin(text[:1]) and not find_latin(given[:1]):
            draft = ""
        return draft if self.is_whole(draft) else self.reader.look_up(draft or text) or draft

    def guess(self, text: str, at: Located, likely: str = "") -> tuple[str, bool]:
        """For a text that neither its record nor the dictionary can read.

        `likely` is how Sudachi read it in its sentence, which beats reading it alone.
        """
        if not self.are_needed:
            return text, False
        own_guess, confirmed = self._order.guess, self._confirmed.get(text)
        if own_guess or self.reader.find_unread(likely):
            likely = ""
        is_in_our_script = bool(find_kana(confirmed)) != bool(own_guess)
        if confirmed and is_in_our_script and spoken(likely or confirmed) == spoken(confirmed):
            return confirmed, False
        if not self._style.readings.guess:
            self._report.add("reading-missing", at, heading=text)
            return text, False
        return Guess.of(text, likely or (own_guess or self.reader.guess)(text)), True

    def settle(self, nodes: list[Node]) -> list[Node]:
        """Give each node what is certain of its reading. Gives those that it is not enough for."""
        if self._order.guess:
            _set_kana_aside(nodes)
        if not self._by_letters:
            nodes = [node for node in nodes if not _is_kana(node.reading)]
        for node in nodes:
            reading = self._without_guessing(node.shown, node.text, node.reading, node.source)
            # A heading that only reads as it is written, like ILO, may have a reading elsewhere.
            if reading != node.text or node.reading or not find_latin(reading):
                node.reading = reading
        return [node for node in nodes if not self.is_whole(node.reading)]

    def complete(self, nodes: list[Node]) -> None:
        """Guess for those that still have no whole reading."""
        for node in nodes:
            text = node.reading or node.text
            needs_none = node.sort_key and self._style.headings.reading == "none"
            if needs_none or node.guessed or self.is_whole(text):
                node.reading = text
            else:
                node.reading, node.guessed = self.guess(text, node.source)

    def share(self, namesakes: list[Node]) -> None:
        """A reading is often typed only the first time that its heading occurs."""
        read = [node for node in namesakes if self.is_whole(node.reading)]
        known = sorted({node.reading for node in read})
        by_identity = {node.identity: node.reading for node in read if node.identity}
        for node in namesakes:
            if self.is_whole(node.reading):
                continue
            if not known:
                self.complete([node])
            elif node.identity in by_identity:
                node.reading = min(n.reading for n in read if n.identity == node.identity)
            else:
                node.reading = known[0]
                if len({self.sound(each) for each in read}) > 1:
                    details = {
                        "heading": node.text,
                        "readings": "／".join(known),
                        "taken": known[0],
                    }
                    self._report.add("reading-ambiguous", node.source, column=0, **details)

    def sound(self, node: Node) -> str:
        """What is equal for two readings that were only typed differently: Saburo and Saburou."""
        if self._is_romanised(node.text, node.reading) and words_in_kana(node.reading):
            return "romaji:" + spoken(self.reader.from_romaji(node.text, node.reading))
        return spoken(node.reading)

    def report_romanised(self, filed: Sequence[Node]) -> None:
        """Japanese headings in two sequences, A to Z and kana, are seldom what was meant."""
        is_undecided = self._style.readings.romaji == "auto" and self._order.by_reading
        if not (is_undecided and self._has_met_romaji):
            return
        romanised = [
            node
            for node in filed
            if not node.sort_key and self._is_romanised(node.text, node.reading)
            if words_in_kana(node.reading)
        ]
        if romanised and any(find_kana(node.reading[:1]) for node in filed):
            first = romanised[0]
            details = {"count": len(romanised), "heading": first.text, "reading": first.reading}
            self._report.add("readings-romanised", first.source, column=0, **details)


def _set_kana_aside(nodes: list[Node]) -> None:
    """For an order with readings of its own, such as pinyin, kana only tell namesakes apart."""
    for node in nodes:
        if find_kana(node.reading) and find_kanji(node.text) and not node.guessed:
            node.identity, node.reading = node.identity + spoken(node.reading), ""
