"""Locators: from what the records say to what the index prints."""

from sakuin.indexes.locators.from_records import Locators

__all__ = ["Locators"]
