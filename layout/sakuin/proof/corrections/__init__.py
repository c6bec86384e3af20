"""Corrections (訂正): changes that are kept apart from the records and applied on every build.

    shown = editable(part, entry)
    append(job.corrections, correct(part, entry, heading="索引語", reading="さくいんご"))

`drafting` and `placing` make a correction from an entry, `file` keeps it, `apply` changes the
records by it, and `applied` the compiled index. docs/checks.md describes the file.
"""

from sakuin.proof.corrections.addresses import address_of
from sakuin.proof.corrections.applied import Applied, report_outcomes
from sakuin.proof.corrections.apply import apply_corrections
from sakuin.proof.corrections.correction import Address, Correction, Filed, new_correction
from sakuin.proof.corrections.drafting import (
    Editable,
    accept_finding,
    correct,
    correct_record,
    editable,
)
from sakuin.proof.corrections.file import append, load, locked, remove

__all__ = [
    "Address", "Applied", "Correction", "Editable", "Filed", "accept_finding", "address_of",
    "append", "apply_corrections", "correct", "correct_record", "editable", "load", "locked",
    "new_correction", "remove", "report_outcomes",
]  # fmt: skip
