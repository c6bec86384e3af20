"""Locators: from what the records say to what the index prints."""

from sakuin.indexes.locators.from_records import Locators
from sakuin.indexes.locators.locator import Locator, merge
from sakuin.locators import code_key, natural_key

__all__ = ["Locator", "Locators", "code_key", "merge", "natural_key"]
