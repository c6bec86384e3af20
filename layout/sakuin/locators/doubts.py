"""Why a cell is refused: it is not in the grammar, or editors type it with two meanings."""

from __future__ import annotations

from sakuin.locators.cell import UNKNOWN_MARKUP
from sakuin.locators.locator import BRACKETS, Folio, Locator
from sakuin.locators.tokens import Token
from sakuin.model.patterns import regex

_THOUSANDS = regex(r"(?<![0-9,])[0-9]{1,2},(?:0[0-9]{2}|[0-9]{3}(?=, )|(?<=, .,)[0-9]{3})(?![0-9])")
_NOTE_NUMBER = regex(r"(?:n|注|註)\.? ?([0-9]+)$")
_DIGITS = regex("[0-9]{1,9}")
_WORD = regex(r"[^,、;]+")


class Unreadable(Exception):
    """`code` is that of the message that says why, and `text` is the words at fault."""

    def __init__(self, code: str, text: str) -> None:
        super().__init__(code, text)
        self.code, self.text = code, text


def refusal(token: Token, code: str = "locator-unknown") -> Unreadable:
    """It names the text round the token, from comma to comma."""
    words = (word for word in _WORD.finditer(token.string) if word.end() > token.start())
    return Unreadable(code, next(words, token)[0].strip().replace(UNKNOWN_MARKUP, ""))


def check_commas(text: str) -> None:
    """1,034 is one page, and so may be the 1,234 of a list whose other commas have spaces."""
    if found := _THOUSANDS.search(text):
        raise Unreadable("locator-thousands", found[0])


def is_list_with_slashes(text: str) -> bool:
    """1/12 may be a volume and its page, and 2024/1/5 a date. 1/12/30 is a list."""
    pages = [int(page) if _DIGITS.fullmatch(page) else -1 for page in text.split("/")]
    return len(pages) > 2 and pages[0] >= 0 and pages == sorted(pages)


def check_spaced(before: Folio, folio: Folio, token: Token) -> None:
    """With only a space between them, 第3章 15 and 12 図3 may each be one place."""
    gap = token.string[max(token.start() - 2, 0) : token.start()]
    if gap[-1:] == " " and gap[0].isalnum() and _is_labelled(before) != _is_labelled(folio):
        raise Unreadable("locator-ambiguous", f"{before} {folio}")


def _is_labelled(folio: Folio) -> bool:
    """Whether it says what it counts, as 図3 and 3章 do."""
    return folio.part not in BRACKETS and not folio._replace(numerals="arabic").is_page


def check_bare(earlier: list[Locator], folio: Folio, token: Token) -> None:
    """A bare number may go on from the locator before it: 図3, 5 or 12n3, 4."""
    if folio.is_page and _may_continue(earlier, folio.number):
        is_called_page = token[0] != str(folio) and not folio.suffix
        if not is_called_page:
            raise Unreadable("locator-ambiguous", f"{earlier[-1].last}, {folio}")


def _may_continue(earlier: list[Locator], number: int) -> bool:
    before, volume = earlier[-1].last, earlier[-1].volume
    if before.numerals == "Roman" and not before.part:  # I, 12; II, 3 names two volumes
        return any(each.first.is_page and each.volume == volume for each in earlier)
    if before.part and before.part not in BRACKETS and before.part != "第":
        page = next((each.last for each in reversed(earlier) if each.last.is_page), None)
        pages_go_on = page and page.number <= number and not before.part.endswith(("-", ":"))
        return not pages_go_on and (before.number < number or before.part.startswith("巻"))
    note = before.suffix and _NOTE_NUMBER.search(before.suffix)
    return bool(note and int(note[1]) < number < before.number)
