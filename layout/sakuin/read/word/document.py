"""The paragraphs, tables, fields and bookmarks of a .docx (ECMA-376 part 1, clause 17)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.read.archive import Archive
from sakuin.read.limits import MAX_COLUMNS, MAX_FIELD
from sakuin.read.reader import InputFile
from sakuin.read.runs import Run
from sakuin.read.tidy import tidy_text
from sakuin.read.word.readings import NAMESPACE
from sakuin.read.word.styles import Styles, local, value, whole_number

# Deleted text, properties, and the second copy of a drawing for older programs.
_SKIPPED = {"del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "rt", "tblPr", "tcPr", "trPr"}
_CHARACTERS = {
    "tab": "\t",
    "ptab": "\t",
    "br": "\n",
    "cr": "\n",
    "noBreakHyphen": "-",
    "sym": "\ufffd",
}
_GENERATED = ("INDEX", "TOC")


class Ruby(NamedTuple):
    base: str
    reading: str


@dataclass(slots=True, eq=False)
class Paragraph:
    number: int  # it serves as the line
    story: str  # `document`, `footnotes` or `endnotes`
    style: str = ""
    indent: float = 0
    level: int | None = None
    heading_rank: int = 0
    is_generated: bool = False  # it is in Word's own index or table of contents
    runs: list[Run | Ruby] = field(default_factory=list)
    length: int = 0

    @property
    def text(self) -> str:
        return "".join(run[0] for run in self.runs)


class Place(NamedTuple):
    paragraph: Paragraph
    offset: int


class Field(NamedTuple):
    place: Place
    code: list[Run]

    @property
    def name(self) -> str:
        code = "".join(run.text for run in self.code).replace('"', " ")
        return next(iter(code.split(maxsplit=1)), "").upper()


Cell = list[Paragraph]
Table = list[list[Cell]]


class Document:
    """Making one may raise what archive.DAMAGE lists."""

    def __init__(self, file: InputFile) -> None:
        self._file, archive = file, Archive(file)
        self.paragraphs: list[Paragraph] = []
        self.tables: list[Table] = []
        self.fields: list[Field] = []
        self.bookmarks: dict[str, list[Place]] = {}  # by name in lower case: its start and end
        self._bookmark_names: dict[str | None, str] = {}
        self._open: list[tuple[Field, bool]] = []  # each with whether its result has begun
        top = {link.type: link.part for link in archive.links("").values()}
        main = top.get("officeDocument", "word/document.xml")
        links = [link for link in archive.links(main).values() if link.part in archive]
        parts = {link.type: link.part for link in links}
        self._styles = Styles(archive.tree(parts["styles"]) if "styles" in parts else None)
        own = (archive.tree(link.part) for link in links if link.type == "customXml")
        self.readings = next(
            (root for root in own if root.tag.startswith(f"{{{NAMESPACE}}}")), None
        )
        self._story = "document"
        for block in archive.items(main, "{*}document/{*}body"):
            if local(block.tag) != "document":  # which comes last, for what is left of it
                self._read(block, None, frozenset())
        for story in ("footnotes", "endnotes"):
            if story in parts:
                self._story = story
                self._read(archive.tree(parts[story]), None, frozenset())

    def _read(self, element: Element, paragraph: Paragraph | None, tags: frozenset[str]) -> None:
        name = local(element.tag)
        if name in _SKIPPED:
            return
        if name == "tbl":
            self.tables.append([list(self._cells(row)) for row in _within(element, "tr")])
            return
        if name == "p":
            paragraph = self._paragraph(element.find("{*}pPr"))
        elif name == "r":
            tags = self._styles.tags(element.find("{*}rPr"))
        elif name.startswith("bookmark"):
            self._bookmark(element, paragraph)
        elif paragraph and self._inline(name, element, paragraph, tags):
            return
        for child in element:
            self._read(child, paragraph, tags)

    def _paragraph(self, properties: Element | None) -> Paragraph:
        styles = self._styles
        paragraph = Paragraph(
            len(self.paragraphs) + 1, self._story, styles.name(properties),
            styles.indent(properties), styles.level(properties), styles.heading_rank(properties),
        )  # fmt: skip
        self.paragraphs.append(paragraph)
        return paragraph

    def _cells(self, row: Element) -> Iterator[Cell]:
        """A cell that is merged across is followed by empty ones."""
        yield from [[]] * min(
            whole_number(row.find("{*}trPr/{*}gridBefore"), "val") or 0, MAX_COLUMNS
        )
        for cell in _within(row, "tc") if row.find("{*}trPr/{*}del") is None else ():
            start = len(self.paragraphs)
            self._read(cell, None, frozenset())
            yield self.paragraphs[start:]
            span = whole_number(cell.find("{*}tcPr/{*}gridSpan"), "val") or 1
            yield from [[]] * (min(span, MAX_COLUMNS) - 1)

    def _inline(
        self, name: str, element: Element, paragraph: Paragraph, tags: frozenset[str]
    ) -> bool:
        """Whether it has been dealt with, children and all."""
        here = Place(paragraph, paragraph.length)
        if name == "fldSimple":
            self.fields.append(Field(here, [Run(value(element, "instr") or "")]))
            return False
        if name == "fldChar":
            self._field_mark(value(element, "fldCharType"), here)
        elif name == "ruby":
            base, reading = (_text_in(element.find(f"{{*}}{part}")) for part in ("rubyBase", "rt"))
            self._add(paragraph, Ruby(base, reading), tags)
        elif name in ("t", "instrText"):
            self._add(paragraph, Run(tidy_text(element.text or ""), tags), tags)
        elif name in _CHARACTERS and value(element, "type") not in ("page", "column"):
            self._add(paragraph, Run(_CHARACTERS[name]), tags)
            if name == "sym":
                self._file.report.add(
                    "docx-symbol", self._file.at(paragraph.number), font=value(element, "font")
                )
        else:
            return False
        return True

    def _field_mark(self, kind: str | None, here: Place) -> None:
        if kind == "begin":
            self.fields.append(Field(here, []))
            self._open.append((self.fields[-1], False))
        elif self._open:
            opened, _ = self._open.pop()
            self._open += [(opened, True)] * (kind == "separate")

    def _add(self, paragraph: Paragraph, run: Run | Ruby, tags: frozenset[str]) -> None:
        """To the code of the innermost field that is still being given, or else to the text."""
        if in_code := [opened for opened, has_result in self._open if not has_result]:
            in_code[-1].code.append(Run(run[0], tags))
        elif "hidden" not in tags:
            paragraph.runs.append(run)
            paragraph.length += len(run[0])
            paragraph.is_generated |= any(opened.name in _GENERATED for opened, _ in self._open)
            if paragraph.length > MAX_FIELD:
                raise SakuinError(
                    problem("field-too-long", self._file.at(paragraph.number), limit=MAX_FIELD)
                )

    def _bookmark(self, element: Element, paragraph: Paragraph | None) -> None:
        """Between paragraphs, a start goes with what follows and an end with what precedes."""
        key, name = value(element, "id"), value(element, "name")
        if name:
            self._bookmark_names[key] = name.lower()
        if key in self._bookmark_names:
            paragraph = paragraph or (self._paragraph(None) if name else self.paragraphs[-1])
            places = self.bookmarks.setdefault(self._bookmark_names[key], [])
            places.append(Place(paragraph, paragraph.length))


def _within(parent: Element, name: str) -> Iterator[Element]:
    """Rows and cells may be wrapped in content controls."""
    for child in parent:
        if local(child.tag) == name:
            yield child
        elif local(child.tag) in ("sdt", "sdtContent", "customXml"):
            yield from _within(child, name)


def _text_in(element: Element | None) -> str:
    return (
        tidy_text("".join(t.text or "" for t in element.iterfind(".//{*}t")))
        if element is not None
        else ""
    )
