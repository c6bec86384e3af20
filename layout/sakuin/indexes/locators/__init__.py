"""Locators: from what the records say to what the index prints."""

from sakuin.indexes.locators.from_records import Locators
from sakuin.indexes.locators.locator import Locator, code_key, natural_key
from sakuin.indexes.locators.parsing import parse_codes, parse_pages
from sakuin.indexes.locators.printing import merge, print_locators

__all__ = [
    "Locator", "Locators", "code_key", "merge", "natural_key", "parse_codes", "parse_pages",
    "print_locators",
]  # fmt: skip
