"""Locators: from what the records say to what the index prints."""

from sakuin.indexes.locators.from_records import Locators
from sakuin.locators import code_key, natural_key

__all__ = ["Locators", "code_key", "natural_key"]
