"""Giving headings their readings, merging those that are one, and putting them in order."""

from sakuin.indexes.filing.filing import Filing, sorting

__all__ = ["Filing", "sorting"]
