"""Tagged 漢籍 records: one `tag:value` to a line, each record starting at its `nu`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import zip_longest

from sakuin.model.diagnostics import nearest
from sakuin.model.fields import PER_PERSON, SEVERAL
from sakuin.model.records import Record
from sakuin.read.kanseki_card import TAGS, Card, Tag
from sakuin.read.kanseki_links import link
from sakuin.read.limits import MAX_FIELD
from sakuin.read.people import Person, person_fields
from sakuin.read.reader import InputFile, Reader

CLASS_TAGS = ("fi", "sf", "tg", "ki")

_LINE = re.compile(r"([A-Za-z]{2})([0-9]{0,6})\s*[:：](.*)")
_NUMBERED = ("nu", "ko", "oy")


def read(file: InputFile) -> list[Record]:
    records = []
    for card in _cards(file):
        if not any(title.name for title in card.titles):
            file.report.add("kanseki-no-title", file.at(card.line))
        else:
            records.append(Record(_fields(card, file), file.name, card.line))
    return records


def _cards(file: InputFile) -> list[Card]:
    cards: list[Card] = []
    for number, line in enumerate(map(str.strip, file.text.split("\n")), 1):
        found = _LINE.fullmatch(line)
        if len(line) > MAX_FIELD:
            file.report.add("field-too-long", file.at(number), limit=MAX_FIELD)
        elif found and found[1] not in TAGS:
            file.report.add(
                "kanseki-tag-unknown",
                file.at(number),
                tag=found[1],
                nearest=nearest(found[1], TAGS),
            )
        elif found and (found[3].strip() if found[1] == "nu" else cards):
            name, value = found[1], found[3].strip()
            if name == "nu":
                cards.append(Card(number))
            if value.strip(",， "):
                value = unicodedata.normalize("NFKC", value) if name in _NUMBERED else value
                cards[-1].tags.append(Tag(name, int(found[2] or 1), value))
        elif line:
            file.report.add("kanseki-line", file.at(number), text=line[:40])
    return cards


def _fields(card: Card, file: InputFile) -> dict[str, str]:
    fields = {
        name: SEVERAL.join(card.values(name)) for name in {tag.name: None for tag in card.tags}
    }
    by_pinyin = file.style.sort.order == "pinyin"  # in another order it is no reading
    titles = [title for title in card.titles if title.name]
    authors = [author for author in card.authors if author.name]
    people = [Person(a.name, a.role, a.pinyin * by_pinyin, a.dynasty) for a in authors]
    return fields | person_fields(people) | {
        "id": fields.get("nu", "0"),
        "title": titles[0].name,
        "title_reading": titles[0].pinyin * by_pinyin,
        "titles": SEVERAL.join(title.name for title in titles),
        "titles_reading": SEVERAL.join(title.pinyin * by_pinyin for title in titles),
        "scope": SEVERAL.join(author.scope for author in authors),
        "class_name": " ".join(card.values(tag)[0] for tag in CLASS_TAGS if tag in fields),
        "dynasty": authors[0].dynasty if authors else "",
        "title_statement": card.title_statement(),
        "responsibility": card.responsibility(),
        "imprint": card.imprint(),
        "volumes": card.volumes(),
        "year": "".join(card.values("yr")[:1]),
        "publisher": "".join(card.values("pb")[:1]),
    }  # fmt: skip


def finish(records: list[Record], file: InputFile) -> list[Record]:
    linked = link(records, file.report)
    by_id = {record.fields["id"]: record.fields for record in linked}
    for record in linked:
        fields = record.fields
        parent = by_id.get(fields.get("parent", ""), {})
        # A 子目 stands on the shelf inside its collection.
        fields["shelf"] = fields.get("si", "").replace(SEVERAL, "；") or parent.get("shelf", "")
        collection = fields.get("co", "").replace(SEVERAL, "") or parent.get("title", "")
        wording = file.style.kanseki.contained if collection else ""
        fields["contained"] = wording.replace("{title}", re.sub("所[收収]$", "", collection))
        fields |= {"page": fields["shelf"] or fields["id"], "locator_type": "code"}
        fields |= {field: fields.get(tag, "") for field, tag in file.style.input.columns.items()}
    postings = {"title": _by_title, "subject": _by_title, "author": _by_author}.get(file.kind)
    if postings is None:
        return linked
    return [Record(r.fields | own, r.file, r.line) for r in linked for own in postings(r.fields)]


def _in_step(fields: dict[str, str], *names: str) -> Iterator[tuple[str, ...]]:
    return zip_longest(*(fields.get(name, "").split(SEVERAL) for name in names), fillvalue="")


def _cited(title: str, fields: dict[str, str]) -> str:
    return f"{title}（{fields['contained']}）" if fields["contained"] else title


def _by_title(fields: dict[str, str]) -> Iterator[dict[str, str]]:
    """Appendices and other names of a work are indexed too."""
    for name, reading in _in_step(fields, "titles", "titles_reading"):
        title = {"title": name, "title_reading": reading, "subtitle": fields["contained"]}
        yield title | {"term": _cited(name, fields), "reading": reading}


def _by_author(fields: dict[str, str]) -> Iterator[dict[str, str]]:
    """Each person, with the title that the person is responsible for."""
    for *person, scope in _in_step(fields, *PER_PERSON, "scope") if "author" in fields else ():
        own = dict(zip(PER_PERSON, person, strict=True))
        own |= {"dynasty": own["author_id"], "subtitle": fields["contained"]}
        yield own | {"title": scope, "title_reading": ""} if scope else own


reader = Reader(read, finish=finish)
