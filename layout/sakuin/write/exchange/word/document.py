"""The package: python-docx holds the parts, and we fill them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from io import BytesIO
from itertools import groupby, islice
from operator import attrgetter
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from sakuin.model.rich import plain
from sakuin.read.word.readings import NAMESPACE
from sakuin.style.hanmen import Hanmen
from sakuin.write.exchange.paragraphs import stories_of
from sakuin.write.exchange.pieces import as_text
from sakuin.write.exchange.story import Stories, Story
from sakuin.write.exchange.word.sections import margin, section
from sakuin.write.exchange.word.styles import Styles, w
from sakuin.write.exchange.word.text import Text
from sakuin.write.exchange.xml import element
from sakuin.write.writer import Volume

_PAGES = {"default": "odd", "even": "even", "first": "first"}
_BATCH = 2000  # paragraphs parsed at a time
_WORD_2013 = "15"  # an earlier mode would open as "compatibility mode"


def write_docx(volume: Volume) -> Iterator[bytes]:
    stories = stories_of(volume)
    styles, document = Styles(stories, volume.style), docx.Document()
    _drop_template_parts(document)
    _fill(document.styles.element, styles.definitions())
    _fill(document.settings.element, _settings(volume))
    _fill(document.element.body, _body(document, stories, styles))
    _add_readings(document, stories)
    about = document.core_properties
    about.title, about.language = as_text(volume.title)[:255], "ja-JP"
    about.author = about.comments = about.last_modified_by = ""
    about.created = about.modified = volume.date
    document.save(saved := BytesIO())
    yield _without_dates(saved)


def _drop_template_parts(document: Any) -> None:
    unused = ("thumbnail", "customXml", "stylesWithEffects", "numbering", "extended-properties")
    for owner in (document.part, document.part.package):
        for key, link in list(owner.rels.items()):
            if link.reltype.endswith(unused):
                del owner.rels[key]


def _fill(parent: Any, children: Iterable[str]) -> None:
    del parent[:]
    rest = iter(children)
    while batch := "".join(islice(rest, _BATCH)):
        parent.extend(parse_xml(f"<w:body {nsdecls('w', 'r')}>{batch}</w:body>"))


def _settings(volume: Volume) -> Iterator[str]:
    if Hanmen.of(volume.style).gutter is not None:
        yield w("mirrorMargins")
    yield w("evenAndOddHeaders")
    yield w("characterSpacingControl", val="compressPunctuation")
    if volume.style.kinsoku.level == 4:
        yield w("strictFirstAndLastChars")
    mode = {"w:name": "compatibilityMode", "w:uri": "http://schemas.microsoft.com/office/word"}
    yield w("compat", element("w:compatSetting", {**mode, "w:val": _WORD_2013}))


def _body(document: Any, stories: Stories, styles: Styles) -> Iterator[str]:
    """A section's properties go in its last paragraph; those of the last section, after it."""
    text = Text(stories, styles)
    for story in stories.parts:
        references = "".join(_margins(document, story, styles))
        by_span = groupby(story.paragraphs, attrgetter("spans"))
        for number, (spans, members) in enumerate(by_span):
            *others, last = members
            yield from (text.paragraph(paragraph, story) for paragraph in others)
            own = section(story, references, spans=spans, opens=not number)
            is_end = story is stories.parts[-1] and last is story.paragraphs[-1]
            yield text.paragraph(last, story) + own if is_end else text.paragraph(last, story, own)


def _margins(document: Any, story: Story, styles: Styles) -> Iterator[str]:
    makers = {"head": document.part.add_header_part, "foot": document.part.add_footer_part}
    for edge, add_part in makers.items():
        for kind, page in _PAGES.items():
            part, key = add_part()
            _fill(part.element, [margin(story, styles, edge, page)])
            yield element(f"w:{edge}erReference", {"w:type": kind, "r:id": key})


def _add_readings(document: Any, stories: Stories) -> None:
    """Out of sight, so that the index files as it did when it is read back."""
    entries = (each.entry for story in stories.parts for each in story.paragraphs)
    listed = "".join(
        element("h", {
            "level": entry.level, "text": as_text(plain(entry.heading)),
            "reading": "" if entry.guessed else as_text(entry.reading),
        })
        for entry in entries
        if entry.reading and not entry.context
    )  # fmt: skip
    xml = element("readings", {"xmlns": NAMESPACE, "version": 1}, listed).encode()
    part = Part(PackURI("/customXml/item1.xml"), "application/xml", xml, document.part.package)
    document.part.relate_to(part, RELATIONSHIP_TYPE.CUSTOM_XML)


def _without_dates(saved: BytesIO) -> bytes:
    """The same input gives the same bytes, but python-docx dates each part by the clock."""
    with ZipFile(saved) as dated, ZipFile(packed := BytesIO(), "w") as undated:
        for name in dated.namelist():
            undated.writestr(ZipInfo(name), dated.read(name), ZIP_DEFLATED)
    return packed.getvalue()
