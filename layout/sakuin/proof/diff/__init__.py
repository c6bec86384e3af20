"""Comparing two proofs: which entries changed, and which pages must be read again."""

from sakuin.proof.diff.change_bars import with_change_bars
from sakuin.proof.diff.comparison import Comparison, compare, fingerprints
from sakuin.proof.diff.entries import Change, Printed

__all__ = ["Change", "Comparison", "Printed", "compare", "fingerprints", "with_change_bars"]
