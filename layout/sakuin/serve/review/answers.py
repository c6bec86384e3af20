"""What the page asks of a proof. These run in the worker that holds it."""

from __future__ import annotations

from collections import Counter
from itertools import islice

from sakuin.model.diagnostics import Language, SakuinError
from sakuin.model.fields import STANDARD
from sakuin.model.index import Entry
from sakuin.model.pages import PlacedLine
from sakuin.model.records import Record, sources_of
from sakuin.model.rich import plain
from sakuin.pipeline import CompiledPart
from sakuin.proof.corrections import address_of, editable
from sakuin.proof.corrections.applied import break_before
from sakuin.proof.corrections.apply import takes_references
from sakuin.proof.corrections.drafting import fresh_reading, printed_locators, references
from sakuin.proof.corrections.locators import LocatorLines
from sakuin.proof.corrections.placing import can_add, can_move
from sakuin.proof.headings import WORD, item_of
from sakuin.read.tidy import tidy_cell
from sakuin.serve.review.entries import Entries, Ref
from sakuin.serve.review.locator_boxes import locator_boxes
from sakuin.serve.review.proof import Json, Proof
from sakuin.serve.review.worklist import Item
from sakuin.serve.wording import for_page

_MOST_RECORDS = 50
_LONGEST = 2000  # characters shown of one value


def lines(proof: Proof, sheet: int) -> list[Json]:
    return [
        {"number": n, "ref": _ref(proof, n), "box": placed.box, "text": placed.line.text,
         "locators": _locator_boxes(proof, n, placed) if proof.document.job.book else []}
        for n, placed in proof.lines(proof.sheet(sheet))
    ]  # fmt: skip


def _locator_boxes(proof: Proof, number: int, placed: PlacedLine) -> list[Json]:
    style = proof.entries.parts[proof.entries.part_of(number)].style.locators
    return [each._asdict() for each in locator_boxes(placed, proof.entries.all[number], style)]


def entry(proof: Proof, ref: Ref | int, step: int, language: Language) -> Json:
    """The entry that `ref` names now, or its neighbour."""
    number = proof.entries.find(ref) if isinstance(ref, Ref) else ref
    return details(proof, max(min(number + step, len(proof.entries.all) - 1), 0), language)


def details(proof: Proof, number: int, language: Language) -> Json:
    entries = proof.entries
    entry, part = entries.all[number], entries.parts[entries.part_of(number)]
    shown, sheet, box = proof.place(number)
    targets = references(part, entry)
    findings = proof.worklist.about.get(number, ()) if proof.is_finished else ()
    return {
        "ref": _ref(proof, number),
        "place": {"revision": proof.revision, "number": shown, "sheet": sheet, "box": box},
        "values": editable(part, entry)._asdict(),
        "can": _possible(entries, number),
        "references": [{"kind": name, "target": t} for name in targets for t in targets[name]],
        "break": break_before(entries.all, number),
        "tail": plain(entry.tail)[:_LONGEST],
        "pages": [str(each.first) for each in printed_locators(part, entry) if not each.code],
        "term": term(part, entry) if proof.document.job.book else None,
        "context": entry.context and [entry.context[0][-30:], entry.context[1][:30]],
        "guessed": entry.guessed,
        "findings": [_worded(item, language) for item in findings],
        "records": list(map(_record, entry.records[:_MOST_RECORDS])),
        "recordCount": len(entry.records),
    }


def _possible(entries: Entries, number: int) -> dict[str, bool]:
    entry, part = entries.all[number], entries.parts[entries.part_of(number)]
    item, moves = item_of(entry, part.kind), can_move(part, entry)
    is_in_records = item is not None and item.field != WORD
    return {
        "merge": is_in_records,
        "reference": is_in_records and takes_references(part.kind, address_of(part, entry)),
        "note": bool(entry.records),
        "break": bool(entry.records),
        "delete": is_in_records or (item is None and bool(entry.records)),
        "addBelow": can_add(part, entry),
        "move": moves,
        "promote": moves and entries.parent(number) is not None,
        "demote": moves and entries.sibling_before(number) is not None,
    }


def term(part: CompiledPart, entry: Entry) -> Json | None:
    """What to look for in the book. A parent with no record of its own has its first child's."""
    from sakuin.book import term_of

    if not entry.records:
        return None
    heading, forms = term_of(entry.records[0])
    is_own = part.kind != "subject" or len(heading) <= entry.level + 1
    return {"heading": heading if is_own else heading[: entry.level + 1], "forms": forms * is_own}


def reading(proof: Proof, part: int, heading: str) -> Json:
    """What to offer for a heading that is being typed."""
    return fresh_reading(proof.entries.part(part), tidy_cell(heading[:_LONGEST]))._asdict()


def locators(proof: Proof, part: int, text: str, language: Language) -> Json:
    """How a line that is being typed will be read, or why it cannot be."""
    typed_in = proof.entries.part(part)
    lines = LocatorLines(typed_in.working, typed_in.style)
    try:
        return {"printed": lines.printing(lines.from_printed(text, [])), "problem": None}
    except SakuinError as error:
        return {"printed": "", "problem": for_page(error.diagnostics[0], language)}


def guesses(proof: Proof, limit: int) -> Json:
    guessed = proof.entries.guessed
    items = [
        {"word": word, "reading": str(proof.entries.all[number].reading),
         "ref": _ref(proof, number), "folio": proof.folio(number)}
        for word, (number, *_) in islice(guessed.items(), limit)
    ]  # fmt: skip
    return {"total": len(guessed), "items": items}


def corrections(proof: Proof, listed: list[Json]) -> list[Json]:
    """Each with whether the records have caught up with it, and its locators as they print."""
    parts = [part for part in proof.entries.parts if not part.job.generate]
    needless = {
        d.line for d in proof.document.report.diagnostics if d.code == "correction-needless"
    }
    outcomes = (part.corrections.retired for part in parts if part.corrections)
    retired = {repr(c.as_keys()) for each in outcomes for c, at in each if at.line in needless}

    def item(keys: Json) -> Json:
        part = next((each for each in parts if each.name == keys.get("part")), parts[0])
        line = keys.get("locators", keys.get("add", {}).get("page"))
        printed = line and LocatorLines(part.working, part.style).printing(line)
        return {"keys": keys, "retired": repr(keys) in retired, "locators": printed}

    return list(map(item, listed))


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
    return {**for_page(item.finding, language), "acceptable": item.is_acceptable}


def _ref(proof: Proof, number: int) -> Json:
    return proof.entries.ref(number).model_dump()
