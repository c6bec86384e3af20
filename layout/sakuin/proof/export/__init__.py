"""Corrected records as a table, in the user's own columns, that reads back to the same index."""

from sakuin.proof.export.table import exported

__all__ = ["exported"]
