"""The grammar of locators, with its printer. docs/locators.md describes it.

Whatever reads or writes a page number goes through here. What `print_locators` and `typed` give,
`parse` reads back as the same locators.
"""

from sakuin.locators.codes import parse_codes
from sakuin.locators.doubts import Unreadable
from sakuin.locators.grammar import are_locators, parse, parse_folio
from sakuin.locators.locator import Folio, Locator, code_key, natural_key
from sakuin.locators.offsets import shifted
from sakuin.locators.printing import print_locators, typed
from sakuin.locators.ranging import merge
from sakuin.locators.tokens import volume_of

__all__ = [
    "Folio", "Locator", "Unreadable", "are_locators", "code_key", "merge", "natural_key", "parse",
    "parse_codes", "parse_folio", "print_locators", "shifted", "typed", "volume_of",
]  # fmt: skip
