"""What each kind of correction does to the records."""

from __future__ import annotations

from sakuin.indexes.columns import several
from sakuin.model.fields import PER_PERSON
from sakuin.model.records import Record, Source
from sakuin.model.scripts import spoken
from sakuin.proof.corrections.correction import Address
from sakuin.proof.corrections.lookup import REFERRING, head
from sakuin.proof.corrections.working_records import (
    Hit,
    Refused,
    WorkingRecords,
    path_of,
)
from sakuin.proof.headings import (
    DIVIDERS,
    LEVELS,
    POSTED_AGAIN,
    Item,
    as_path,
    divided,
    items_of,
    person_id,
    reading_field,
)

_SHARED = ("locator_type", "class")  # what a new record needs to stand beside the old ones


def own(working: WorkingRecords, hits: list[Hit]) -> list[Hit]:
    """Those that are the entry's own, and not its sub-entries'."""

    def is_own(hit: Hit) -> bool:
        below = LEVELS[LEVELS.index(hit.item.field) + 1 :] if hit.item.field in LEVELS else ()
        return not any(map(working[hit.row].fields.get, below))

    return list(filter(is_own, hits))


def rename(
    working: WorkingRecords, hits: list[Hit], heading: str | None, reading: str | None
) -> list[Hit]:
    renamed = []
    for row, item in hits:
        # A reading that only repeats a kana heading is no reading of the new one.
        kept = "" if heading and spoken(item.reading) == spoken(item.text) else item.reading
        new = item._replace(text=heading or item.text, reading=reading or kept)
        _put(
            working, Hit(row, item), {item.field: new.text, reading_field(item.field): new.reading}
        )
        if new.text != item.text:
            _keep_searching_for(working, Hit(row, item))
        renamed.append(Hit(row, new))
    return renamed


def _keep_searching_for(working: WorkingRecords, hit: Hit) -> None:
    """A record that takes its pages from the book keeps those found by its old heading."""
    fields = working[hit.row].fields
    has_place = any(map(fields.get, ("page", "id", "see")))
    if hit.item.field in LEVELS and not has_place and own(working, [hit]):
        forms = filter(None, (fields.get("search"), hit.item.text))
        working.change(hit.row, {"search": "；".join(forms)})


def _put(working: WorkingRecords, hit: Hit, values: Address) -> None:
    """Set fields; of those that hold several values, only the one at the hit's place."""
    field, place = hit.item.field, hit.item.place
    if field in DIVIDERS:
        lists = {name: _in_step(working[hit.row], field, name) for name in values}
        for name, value in values.items():
            lists[name][place] = value
        values = {name: _joined(items, field) for name, items in lists.items()}
    working.change(hit.row, values)


def _in_step(record: Record, field: str, name: str) -> list[str]:
    count = len(divided(record.fields[field], field))
    values = divided(record.fields.get(name, ""), field)
    return values if len(values) == count else [""] * count


def _joined(items: list[str], field: str) -> str:
    # A lone item with a comma in it would be divided again.
    closed = field in ("keywords", "uf") and len(items) == 1 and len(divided(items[0], field)) > 1
    return DIVIDERS[field].join([*items, *[""] * closed]) if any(items) else ""


def _companions(field: str) -> tuple[str, ...]:
    return PER_PERSON if field == "author" else (field, reading_field(field))


def delete(working: WorkingRecords, hits: list[Hit]) -> None:
    """One of several authors or keywords goes alone: the record still serves the others."""
    for row, item in reversed(hits):
        record = working[row]
        is_shared = item.field in DIVIDERS and len(items_of(record, item.field)) > 1
        if is_shared or item.field in POSTED_AGAIN:
            lists = {name: _in_step(record, item.field, name) for name in _companions(item.field)}
            for items in lists.values():
                del items[item.place]
            working.change(row, {name: _joined(items, item.field) for name, items in lists.items()})
        elif item.field == "term" and (others := items_of(record, "also_under")):
            delete(working, [Hit(row, others[0])])
            cleared = dict.fromkeys((*LEVELS, "see", "see_also", "sort_key"), "")
            working.change(row, cleared | {"term": others[0].text, "reading": others[0].reading})
        else:
            working.delete(row)


def merge(working: WorkingRecords, hits: list[Hit], into: Hit) -> list[Hit]:
    """Post the records, with their sub-entries, under the heading of `into`."""
    changes = [_merged(working, hit, into) for hit in hits]
    merged = []
    for hit, (field, values) in zip(hits, changes, strict=True):
        _put(working, hit, values)
        if working[hit.row].fields.get("sort_key") and own(working, [hit]):
            working.change(hit.row, {"sort_key": ""})
        item = into.item._replace(field=field, place=hit.item.place)
        merged.append(Hit(hit.row, item))
        for name in REFERRING:
            _refer_to(working, hit.row, name, several(working[hit.row].fields.get(name, "")))
    return merged


def _merged(working: WorkingRecords, hit: Hit, into: Hit) -> tuple[str, Address]:
    """The field that will hold the heading, and the new values."""
    field, target = hit.item.field, working[into.row]
    if field in LEVELS and into.item.field in (*LEVELS, *POSTED_AGAIN):
        return _reposted(working, hit, [*_above(working, into), into.item])
    if field != into.item.field and not (field in POSTED_AGAIN and into.item.field == "term"):
        raise Refused("correction-impossible", operation="merge")
    values = {field: into.item.text, reading_field(field): into.item.reading}
    if field == "author":
        values["author_id"] = person_id(target, into.item)
    if field == "title":
        values["subtitle"] = target.fields.get("subtitle", "")
    return field, values


def move(working: WorkingRecords, hits: list[Hit], parent: Hit | None) -> list[Hit]:
    """Make it, with its sub-entries, a sub-entry of `parent`, or with none a main heading."""
    above = [*_above(working, parent), parent.item] if parent else []
    is_its_own = parent is not None and f"{name_of(working, parent)}＞".startswith(
        f"{name_of(working, hits[0])}＞"
    )
    if is_its_own or any(hit.item.field not in LEVELS for hit in hits):
        raise Refused("correction-impossible", operation="under")
    changes = [_reposted(working, hit, [*above, hit.item]) for hit in hits]
    for hit, (_, values) in zip(hits, changes, strict=True):
        working.change(hit.row, values)
    return [Hit(row, item._replace(field=LEVELS[len(above)])) for row, item in hits]


def _above(working: WorkingRecords, hit: Hit) -> list[Item]:
    """The headings that it is filed under, from the top."""
    names = LEVELS[: LEVELS.index(hit.item.field)] if hit.item.field in LEVELS else ()
    return [item for name in names for item in items_of(working[hit.row], name)]


def _reposted(working: WorkingRecords, hit: Hit, path: list[Item]) -> tuple[str, Address]:
    """With `path` in place of its heading and those above: the heading's field, and all levels."""
    below = LEVELS[LEVELS.index(hit.item.field) + 1 :]
    items = [*path, *(item for name in below for item in items_of(working[hit.row], name))]
    if len(items) > len(LEVELS):
        raise Refused("correction-too-deep")
    values = dict.fromkeys((*LEVELS, *map(reading_field, LEVELS)), "")
    for name, item in zip(LEVELS, items, strict=False):
        values |= {name: item.text, reading_field(name): item.reading}
    return LEVELS[len(path) - 1], values


def name_of(working: WorkingRecords, hit: Hit) -> str:
    """The heading as a reference names it."""
    return "＞".join(item.text for item in (*_above(working, hit), hit.item))


def redirect(working: WorkingRecords, old: str, new: str) -> None:
    """References follow a heading that is renamed or merged."""
    for field in REFERRING if old != new else ():
        for row in working.rows_with(field, head(old)):
            before = several(working[row].fields.get(field, ""))
            if (after := [_redirected(target, old, new) for target in before]) != before:
                _refer_to(working, row, field, after)


def _refer_to(working: WorkingRecords, row: int, field: str, targets: list[str]) -> None:
    """Each target once, and never the record's own heading."""
    fields = working[row].fields
    itself = "＞".join(filter(None, map(fields.get, LEVELS))) or fields.get("author")
    kept = dict.fromkeys(target for target in targets if target and target != itself)
    if list(kept) != several(fields.get(field, "")):
        working.change(row, {field: "；".join(kept)})


def _redirected(target: str, old: str, new: str) -> str:
    path = target if "<" in target else as_path(target)
    return new + path[len(old) :] if path == old or path.startswith(f"{old}＞") else target


def beside(working: WorkingRecords, hit: Hit, address: Address, at: Source) -> Hit:
    """A new record under the same heading, as yet with no locator or reference."""
    record, (field, place, text, reading) = working[hit.row], hit.item
    if field == "title":  # any of its fields may be part of what it prints
        fields = record.fields | dict.fromkeys(("see", "see_also", "main", *POSTED_AGAIN), "")
        fields |= {"page": "", "id": ""}
    else:
        above = LEVELS[: LEVELS.index(field)] if field in LEVELS else ()
        kept = (*_SHARED, *above, *map(reading_field, above))
        fields = {name: record.fields[name] for name in kept if name in record.fields}
        if field == "author":
            fields |= {name: _in_step(record, field, name)[place] for name in PER_PERSON}
        field = path_of(address)[-1] if field in POSTED_AGAIN else field
        fields |= {field: text, reading_field(field): reading}
    row = working.add(Record(fields, *at, record.markup))
    return Hit(row, hit.item._replace(field=field, place=0))


def references_of(working: WorkingRecords, hits: list[Hit], name: str) -> list[str]:
    """The entry's targets in the field `name`, see or see_also."""
    cells = (working[hit.row].fields.get(name, "") for hit in own(working, hits))
    return list(dict.fromkeys(target for cell in cells for target in several(cell) if target))


def refer(
    working: WorkingRecords, hits: list[Hit], address: Address, at: Source, name: str, target: str
) -> list[Hit]:
    """Add a reference to the field `name`, see or see_also."""
    alone = [hit for hit in own(working, hits) if hit.item.field not in DIVIDERS]
    if set(several(target)) <= set(references_of(working, hits, name)):
        return hits
    hit = alone[0] if alone else beside(working, hits[0], address, at)
    targets = [*several(working[hit.row].fields.get(name, "")), *several(target)]
    working.change(hit.row, {name: "；".join(dict.fromkeys(filter(None, targets)))})
    return hits if alone else [*hits, hit]


def drop_reference(working: WorkingRecords, hits: list[Hit], target: str) -> None:
    for row, _ in own(working, hits):
        for name in ("see", "see_also"):
            targets = several(working[row].fields.get(name, ""))
            kept = [each for each in targets if as_path(each) != as_path(target)]
            if kept != targets:
                working.change(row, {name: "；".join(kept)})
