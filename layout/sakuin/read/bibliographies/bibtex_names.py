"""The people of a BibTeX entry. This is the format's syntax; the grammar is in `read.names`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import takewhile

from sakuin.model.markup import escape
from sakuin.model.scripts import find_kana
from sakuin.read.bibliographies.items import literal, people_in
from sakuin.read.latex.tex import from_tex, plain_of
from sakuin.read.names.bodies import has_body_words, is_western
from sakuin.read.names.personal import BOUND, full_name, is_particle
from sakuin.read.names.roles import EDITOR, TRANSLATOR, without_others
from sakuin.read.names.statements import LITERAL, Person, in_step
from sakuin.read.reader import InputFile

_PARTS = ("in", "supp", "bookinbook", "article", "conference")  # how their types begin
_EDITORS = ("editor", "editora", "editorb", "editorc")
_EDITOR_TYPES = {
    "": EDITOR, "editor": EDITOR, "compiler": EDITOR, "organizer": EDITOR, "redactor": "校訂",
    "reviser": "改訂", "collaborator": "協力", "director": "監督", "translator": TRANSLATOR,
}  # fmt: skip
_TOKEN = re.compile(r'\\.|[{}"]|[^\\{}"]+', re.DOTALL)
_EXTENDED = re.compile(r'(?:^|,)\s*"?\s*(?:family|given)\s*=', re.IGNORECASE)
_OPTION = re.compile(r"[a-z]+=\w+")  # for the whole list: useprefix=true and …
_USE_PREFIX = re.compile(r"\buseprefix\b(?!\s*=\s*false)")


def divided(source: str) -> list[str]:
    """The items of a list, which `and` divides outside braces."""
    from bibtexparser.middlewares.names import split_multiple_persons_names

    return list(split_multiple_persons_names(" ".join(source.split())))


def people_named(file: InputFile, line: int, fields: Mapping[str, str]) -> list[Person]:
    names = _Names(file, line, fields)
    authors = names.of("author", "")
    # The editors of a collection or a journal are not responsible for one paper in it.
    is_part = authors and (fields["entrytype"].startswith(_PARTS) or "booktitle" in fields)
    editors = [g for f in _EDITORS if not is_part for g in names.of(f, names.editor_role(f))]
    listed = [*authors, *editors, *names.of("translator", TRANSLATOR)]
    readings = names.readings("yomi") or names.readings("sortname")
    is_for_all = len(readings) == len(authors + editors)
    for index, reading in enumerate(
        readings[: None if is_for_all else len(authors or editors or listed)]
    ):
        group = listed[index]
        each = in_step(reading, len(group)) if group[1:] else [reading]
        if group and not each:
            file.report.add(
                "people-mismatch", file.at(line), field="yomi", count=len(group), text=reading
            )
        group[: len(each)] = [
            p._replace(reading=re.sub(" ?[,，] ?", " ", r))
            for p, r in zip(group, each, strict=False)
        ]
    return [person for group in listed for person in group if person.name]


class _Names:
    def __init__(self, file: InputFile, line: int, fields: Mapping[str, str]) -> None:
        self._file, self._line, self._fields = file, line, fields
        self._use_prefix = bool(_USE_PREFIX.search(fields.get("options", "")))

    def of(self, field: str, role: str) -> list[list[Person]]:
        """The people in each item of the list. Like the entry's other fields, they are markup."""
        return [
            [_as_markup(person) for person in self._people(source, role)]
            for source in self._sources(field)
        ]

    def readings(self, field: str) -> list[str]:
        """Surname first. A reading in kana is in that order already."""
        return [
            escape(self._text(source))
            if find_kana(source) and "=" not in source
            else "；".join(_as_markup(person).name for person in self._people(source, ""))
            for source in self._sources(field)
        ]

    def _sources(self, field: str) -> list[str]:
        sources = divided(self._fields[field]) if field in self._fields else []
        return [
            s for s in sources if s != "others" and (_EXTENDED.match(s) or not _OPTION.fullmatch(s))
        ]

    def editor_role(self, field: str) -> str:
        """A type in Japanese, such as 監修, is the role itself."""
        given = self._text(typed) if (typed := self._fields.get(f"{field}type")) else ""
        return _EDITOR_TYPES.get(given.lower(), EDITOR if is_western(given) else given)

    def _text(self, source: str) -> str:
        return plain_of(from_tex(source, self._file, self._line))

    def _people(self, source: str, role: str) -> list[Person]:
        if "=" in source and _EXTENDED.search(source):
            return [self._extended(source, role)]
        groups = list(_groups(source)) if "{" in source else [source]
        if len(groups) == 1 and _is_braced(source):
            return [literal(without_others(self._text(source)), role)]
        text = self._text(
            "".join(_bound(group) if _is_braced(group) else group for group in groups)
        )
        if "{" in source and has_body_words(text.replace(BOUND, " ")) and "," not in text:
            return [literal(text, role)]
        return [self._with_particle(person) for person in people_in(text, role)]

    def _with_particle(self, person: Person) -> Person:
        """`van Gogh, V.` files under G unless the entry says `useprefix`, as in biblatex."""
        if person.name.istitle():
            return person
        surname, _, rest = person.name.partition(", ")
        given, _, suffix = rest.partition(", ")
        if person.type or not given or has_body_words(person.name):
            return person
        before = list(takewhile(_is_prefix, surname.split()[:-1]))
        after = list(takewhile(_is_prefix, reversed(given.split())))[::-1]
        family = " ".join(surname.split()[len(before) :])
        given = " ".join(given.split()[: len(given.split()) - len(after)])
        name = _joined(family, given, " ".join(after + before), suffix, self._use_prefix)
        return person._replace(name=name)

    def _extended(self, source: str, role: str) -> Person:
        """`family=Beethoven, given=Ludwig, prefix=van`."""
        pairs = (item.strip().strip('"').partition("=") for item in _items(source))
        parts = {key.strip().lower(): self._text(value) for key, _, value in pairs}
        family, given = parts.get("family", ""), parts.get("given", "")
        use_prefix = parts.get("useprefix", str(self._use_prefix)).lower() in ("true", "1")
        name = _joined(family, given, parts.get("prefix", ""), parts.get("suffix", ""), use_prefix)
        kind = "" if family and given else LITERAL
        return Person(name, role, id=parts.get("id", ""), type=kind)


def _as_markup(person: Person) -> Person:
    name, role, reading, identity, kind = person
    return Person(escape(name.replace(BOUND, " ")), escape(role), reading, escape(identity), kind)


def _is_prefix(word: str) -> bool:
    return word.islower() and is_particle(word)


def _joined(family: str, given: str, prefix: str, suffix: str, use_prefix: bool) -> str:
    if use_prefix or not given:
        return full_name(f"{prefix} {family}", given, suffix)
    return full_name(family, f"{given} {prefix}", suffix)


def _groups(source: str) -> Iterator[str]:
    """The outermost braced groups, and the text between them."""
    depth, start = 0, 0
    for token in _TOKEN.finditer(source):
        depth += (token[0] == "{") - (token[0] == "}")
        if depth <= 0:
            yield source[start : token.end()]
            start = token.end()
    if start < len(source):
        yield source[start:]


def _is_braced(group: str) -> bool:
    """A group that starts with a macro is an accented letter, such as {\\c c}, if it is short."""
    return group[:1] == "{" and not re.fullmatch(r"\{\\[^{} ]*(?: ?\w|\{[^{}]*\})?\}", group)


def _bound(group: str) -> str:
    return re.sub(r"(\\[A-Za-z]+ )| ", lambda space: space[1] or BOUND, group)


def _items(source: str) -> list[str]:
    """Divided at commas outside braces and quotation marks."""
    items, is_quoted = [""], False
    for group in _groups(source):
        is_quoted ^= group == '"'
        first, *rest = [group] if is_quoted or group[0] in "{\\" else group.split(",")
        items[-1] += first
        items += rest
    return items
