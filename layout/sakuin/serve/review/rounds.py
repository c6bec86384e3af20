"""Moved to proof/rounds.py."""

from sakuin.proof.rounds import Fingerprints, Register, Round, Rounds

__all__ = ["Fingerprints", "Register", "Round", "Rounds"]
