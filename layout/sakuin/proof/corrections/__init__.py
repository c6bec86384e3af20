"""Corrections (訂正): changes that are kept apart from the records and applied on every build.

    shown = editable(part, entry)
    append(job.corrections, correct(part, entry, heading="索引語", reading="さくいんご"))

docs/checks.md describes the file.
"""

from sakuin.proof.corrections.addresses import (
    Editable,
    accept_finding,
    accept_reading,
    address_of,
    correct,
    correct_record,
    editable,
    entries_at,
)
from sakuin.proof.corrections.apply import Applied, apply_corrections, report_unapplied
from sakuin.proof.corrections.correction import Address, Correction, Filed, new_correction
from sakuin.proof.corrections.file import append, load, locked, remove

__all__ = [
    "Address", "Applied", "Correction", "Editable", "Filed", "accept_finding", "accept_reading",
    "address_of", "append", "apply_corrections", "correct", "correct_record", "editable",
    "entries_at", "load", "locked", "new_correction", "remove", "report_unapplied",
]  # fmt: skip
