"""The two ends of a locator: which hyphen makes a range, and what a short range leaves out."""

from __future__ import annotations

from sakuin.locators.doubts import refusal
from sakuin.locators.locator import BRACKETS, Folio
from sakuin.locators.tokens import Token, folio_of
from sakuin.style.keys.locators import Locators

_LAST_PRELIM = 99  # c-12 and d-3 are more likely pages of parts


class Ends:
    def __init__(self, style: Locators) -> None:
        self._compound = style.hyphen == "compound"
        self._shortens = style.shorten != "none"
        self._folios: dict[str, Folio] = {}

    def of(self, start: list[Token], end: list[Token] | None) -> tuple[Folio, Folio]:
        """From the tokens before and after a dash, each list joined by hyphens."""
        if not end:
            if len(start) == 1 or not (half := self._range_hyphen(start)):
                only = self._joined(start)
                return only, only
            start, end = start[:half], start[half:]
        first = self._joined(start)
        if first.suffix and len(end) == 1 and end[0].lastgroup == "side":  # 3オ–ウ
            last = first._replace(suffix=end[0][0], raised="")
        else:
            last = self._joined(end)
            if first.part and not last.part and first.part not in BRACKETS:
                last = _in_part(first.part, last, end[0])
            if last.number < first.number and first.series == last.series:
                last = self._in_full(first, last)
        if _is_reversed(first, last):
            raise refusal(end[0], "range-reversed")
        return first, last

    def _folio(self, token: Token) -> Folio:
        if not (folio := self._folios.get(token[0])):
            if token.lastgroup != "folio" or not (folio := folio_of(token)):
                raise refusal(token)
            self._folios[token[0]] = folio
        return folio

    def _joined(self, chain: list[Token]) -> Folio:
        """2-9 and Z21-548 are one folio each, in the parts 2- and Z21-."""
        last = self._folio(chain[-1])
        if len(chain) == 1:
            return last
        above = list(map(self._folio, chain[:-1]))
        if any(folio.raised or folio.part in BRACKETS for folio in above) or last.part in BRACKETS:
            raise refusal(chain[0])
        return last._replace(part="".join(f"{folio}-" for folio in above) + last.part)

    def _range_hyphen(self, chain: list[Token]) -> int:
        """How many folios come before the hyphen that makes a range; 0 if none does."""
        if chain[-1].lastgroup == "side":
            return len(chain) - 1
        first, half = self._folio(chain[0]), len(chain) // 2
        if first.part and len(chain) == 2 * half and self._folio(chain[half]).part == first.part:
            return half  # 図1-図3, but 図1-3 is one figure
        if self._compound or len(chain) > 2:
            return 0
        last = self._folio(chain[1])
        if first.part or last.part:
            return int(first.part.endswith(":"))  # 2:21-24
        is_prelim = first.numerals == "roman" and first.number <= _LAST_PRELIM
        return int(first.numerals == last.numerals or is_prelim or first.is_page)

    def _in_full(self, first: Folio, last: Folio) -> Folio:
        """The 25 of 123–25 is 125."""
        start, end = str(first.number), str(last.number).zfill(last.digits)
        if len(end) >= len(start) or first.suffix or first.numerals.lower() == "roman":
            return last
        number = int(start[: -len(end)] + end)
        # 100-99 is more likely a slip than a hundred pages.
        is_slip = not self._shortens and 4 * (first.number - last.number) < number - first.number
        if number <= first.number or is_slip:
            return last
        return last._replace(number=number, numerals=first.numerals, digits=first.digits)


def _in_part(part: str, folio: Folio, token: Token) -> Folio:
    if part.startswith("巻") and not token.string[: token.start()].rstrip().endswith(("~", "〜")):
        raise refusal(token)  # 巻1–12 may be a volume and its page
    return folio._replace(part=part)


def _is_reversed(first: Folio, last: Folio) -> bool:
    if first.part != last.part:
        return False
    if first.numerals != last.numerals and first.series != last.series:
        return first.series > last.series
    if first.number != last.number:
        return first.number > last.number
    # Which of 左 and 右 comes first depends on the book.
    return bool(last.suffix) and first.place > last.place and first.suffix[:1] not in "左右"
