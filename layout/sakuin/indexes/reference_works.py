"""What the kinds for the classic reference works share."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.lengths import Length
from sakuin.model.records import Record
from sakuin.model.rich import Rich, Span

_SMALL = Length(ems=0.85)


def require_format(records: Sequence[Record], kind: str, format: str, field: str) -> None:
    """Refuse records that lack `field`, which the reader of `format` always fills."""
    for record in records:
        if field not in record.fields:
            raise SakuinError(problem("works-wrong-format", record, kind=kind, format=format))


def small(text: Rich) -> Rich:
    """A remark, in smaller type than what it is about."""
    return (Span(text, size=_SMALL),) if text else ""
