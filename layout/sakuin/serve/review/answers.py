"""What the page asks of a proof. These run in the worker that holds it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from sakuin.model.diagnostics import Diagnostic, Language, SakuinError
from sakuin.model.fields import STANDARD
from sakuin.model.index import Entry
from sakuin.model.records import Record, Source, sources_of
from sakuin.model.rich import plain
from sakuin.pipeline import CompiledPart
from sakuin.proof.corrections import Correction, Filed, apply_corrections, correct, editable
from sakuin.serve.review.entries import Ref
from sakuin.serve.review.proof import Json, Proof
from sakuin.serve.review.worklist import Item

_MOST_RECORDS = 50
_LONGEST = 2000  # characters shown of one value


def lines(proof: Proof, sheet: int) -> list[Json]:
    return [
        {"number": n, "ref": _ref(proof, n), "box": placed.box, "text": placed.line.text}
        for n, placed in proof.lines(proof.pages[sheet])
    ]


def entry(proof: Proof, ref: Ref | int, step: int, language: Language) -> Json:
    """The entry that `ref` names now, or its neighbour."""
    number = proof.entries.find(ref) if isinstance(ref, Ref) else ref
    return details(proof, max(min(number + step, len(proof.entries.all) - 1), 0), language)


def details(proof: Proof, number: int, language: Language) -> Json:
    entries = proof.entries
    entry, part = entries.all[number], entries.parts[entries.part_of(number)]
    shown, sheet, box = proof.place(number)
    values = editable(part, entry)
    return {
        "ref": _ref(proof, number),
        "place": {"revision": proof.revision, "number": shown, "sheet": sheet, "box": box},
        "values": values._asdict(),
        "can": {
            "merge": values.heading is not None,
            "reference": _is_possible(part, entry, see_also="→"),
            "note": bool(entry.records),
            "delete": _is_possible(part, entry, delete=True),
        },
        "tail": plain(entry.tail)[:_LONGEST],
        "context": entry.context and [entry.context[0][-30:], entry.context[1][:30]],
        "guessed": entry.guessed,
        "findings": [_worded(item, language) for item in proof.worklist.about.get(number, ())],
        "records": list(map(_record, entry.records[:_MOST_RECORDS])),
        "recordCount": len(entry.records),
    }


def _is_possible(part: CompiledPart, entry: Entry, **operation: object) -> bool:
    """Not every kind has references, and a KWIC line cannot be deleted. Trying shows which."""
    try:
        return why_not(part, correct(part, entry, **operation), entry.records[:1]) is None
    except SakuinError:
        return False


def why_not(
    part: CompiledPart, correction: Correction, records: Sequence[Record]
) -> Diagnostic | None:
    """What would be reported if the correction were applied to these records."""
    filed = Filed(correction, Source(""))
    tried = apply_corrections([filed], records, part.kind, part.style, [correction.part])
    return next((why for _, why in tried.refused), None)


def _record(record: Record) -> Json:
    """A column is held under its own header and its standard name; the editor knows the first."""
    own = {name: value for name, value in record.fields.items() if name not in STANDARD}
    rest = {name: value for name, value in record.fields.items() if value not in own.values()}
    fields = [(name, value[:_LONGEST]) for name, value in (rest | own).items() if value]
    return {"source": sources_of([record])[0], "fields": fields}


def search(proof: Proof, query: str, limit: int) -> Json:
    found = proof.finder.find(query)
    return {"total": len(found), "items": [_hit(proof, number) for number in found[:limit]]}


def _hit(proof: Proof, number: int) -> Json:
    entry = proof.entries.all[number]
    detail = entry.reading
    if entry.context:
        detail = f"{entry.context[0][-10:]}【{plain(entry.heading)}】{entry.context[1][:10]}"
    detail = f"{detail}　{plain(entry.tail)[:40]}".strip()
    return {"ref": _ref(proof, number), "folio": proof.folio(number), "detail": detail}


def worklist(proof: Proof, code: str, limit: int, language: Language) -> Json:
    items = [item for item in proof.worklist.items if code in ("", item.finding.code)]
    return {
        "counts": dict(Counter(item.finding.code for item in proof.worklist.items).most_common()),
        "total": len(items),
        "items": [_to_do(proof, item, language) for item in items[:limit]],
    }


def _to_do(proof: Proof, item: Item, language: Language) -> Json:
    finding, number = item
    listed = _worded(item, language)
    listed["id"] = f"{finding.file}:{finding.line} {finding.message}"  # outlasts a new proof
    if number is not None:
        listed |= {"ref": _ref(proof, number), "folio": proof.folio(number)}
        listed["id"] += f" {proof.entries.part_of(number)}"
    return listed


def _worded(item: Item, language: Language) -> Json:
    return {**item.finding.as_json(language), "acceptable": item.is_acceptable}


def _ref(proof: Proof, number: int) -> Json:
    return proof.entries.ref(number).model_dump()
