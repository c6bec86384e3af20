"""What a kind of index is. Plug-ins declare theirs in the entry-point group `sakuin.kinds`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sakuin.indexes.guesses import guessed_entries
from sakuin.indexes.prefiled import compile_prefiled, is_prefiled
from sakuin.indexes.selection import select
from sakuin.model.diagnostics import Report
from sakuin.model.index import Index
from sakuin.model.records import Record, Source
from sakuin.style.schema import Style
from sakuin.system import registry


@dataclass(frozen=True, slots=True)
class Kind:
    compile: Callable[[Sequence[Record], Style, Report], Index]
    style: str = "a5-2col"  # the name of the style that it has by default


def compile_index(records: Sequence[Record], kind: str, style: Style, report: Report) -> Index:
    """The index of the records that the style selects.

    Faults of single records go to `report`. One that stops all work raises SakuinError.
    """
    compile_kind = registry.load("kinds", kind, Kind).compile
    selected = select(records, style.select, report)
    if selected and is_prefiled(selected, style):
        compile_kind = compile_prefiled
    elif kind in registry.plug_in_names("kinds"):
        selected = list(selected)  # which a plug-in may sort
    index = compile_kind(selected, style, report) if selected else Index()
    if guessed := guessed_entries(index):
        report.add("readings-guessed", Source(selected[0].file), count=len(guessed))
    return index
