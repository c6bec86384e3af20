"""Records to an Index: one file for each kind. docs/kinds.md describes them."""

from sakuin.indexes.kind import Kind, compile_index

__all__ = ["Kind", "compile_index"]
