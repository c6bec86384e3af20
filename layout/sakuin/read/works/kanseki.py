"""Tagged 漢籍 records: one `tag:value` to a line, each record starting at its `nu`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import zip_longest

from sakuin.model.diagnostics import nearest
from sakuin.model.fields import PER_PERSON, SEVERAL
from sakuin.model.records import Record
from sakuin.read.lines import numbered_lines
from sakuin.read.names.statements import Person, person_fields
from sakuin.read.reader import InputFile, Reader
from sakuin.read.works.kanseki_card import TAGS, Card, Tag
from sakuin.read.works.kanseki_links import link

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
    for number, typed in numbered_lines(file):
        line = typed.strip()
        found = _LINE.fullmatch(line)
        if found and found[1] not in TAGS:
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


def _people(fields: dict[str, str]) -> list[tuple[Person, str]]:
    """Each with the title that the person is responsible for, if not all."""
    rows = _in_step(fields, "author", "role", "author_reading", "author_id", "scope")
    return [
        (Person(name, role.removeprefix("同"), reading, dynasty), scope)
        for name, role, reading, dynasty, scope in rows
        if name
    ]


def _credit(people: list[Person]) -> dict[str, str]:
    return dict.fromkeys(PER_PERSON, "") | person_fields(people)


def _by_title(fields: dict[str, str]) -> Iterator[dict[str, str]]:
    """Appendices and other names of a work are indexed too."""
    people = _people(fields)
    general = [person for person, scope in people if not scope]
    for place, (name, reading) in enumerate(_in_step(fields, "titles", "titles_reading")):
        own = [person for person, scope in people if scope and scope in name]
        title = {"title": name, "title_reading": reading, "subtitle": fields["contained"]}
        credit = _credit(own if own and place else general + own)
        yield title | credit | {"term": _cited(name, fields), "reading": reading}


def _by_author(fields: dict[str, str]) -> Iterator[dict[str, str]]:
    for person, scope in _people(fields):
        own = _credit([person]) | {"dynasty": person.id, "subtitle": fields["contained"]}
        yield own | {"title": scope, "title_reading": ""} if scope else own


reader = Reader(read, finish=finish)
