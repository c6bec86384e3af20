"""ICML, an InCopy story: InDesign places it with its styles."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sakuin.write.exchange.paragraphs import stories_of
from sakuin.write.exchange.pieces import as_text
from sakuin.write.exchange.story import Effects, Paragraph, ParagraphStyle, Piece, Stop, Stories
from sakuin.write.exchange.xml import element, escaped
from sakuin.write.writer import Volume, Writer

_HEAD = """<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<?aid style="50" type="snippet" readerVersion="6.0" featureSet="513" product="8.0(370)" ?>
<?aid SnippetType="InCopyInterchange"?>
"""
_NO_CHARACTER_STYLE = "$ID/NormalCharacterStyle"
_NO_PARAGRAPH_STYLE = "$ID/NormalParagraphStyle"
_ALIGN = {
    "start": "LeftAlign", "end": "RightAlign", "centre": "CenterAlign",
    "spread": "FullyJustified", "char": "CharacterAlign",
}  # fmt: skip
_STARTS = {"column": "NextColumn", "page": "NextPage", "recto": "NextOddPage"}
_EFFECTS = {
    "sup": ("Position", "Superscript"), "sub": ("Position", "Subscript"),
    "kenten": ("KentenKind", "KentenSesameDot"), "warichu": ("Warichu", "true"),
    "tcy": ("Tatechuyoko", "true"),
}  # fmt: skip


def _write(volume: Volume) -> Iterator[bytes]:
    stories = stories_of(volume)
    characters = [_unstyled("Character", _NO_CHARACTER_STYLE)]
    characters += (_character_style(*each) for each in stories.named_effects.items())
    paragraphs = [_unstyled("Paragraph", _NO_PARAGRAPH_STYLE)]
    paragraphs += map(_paragraph_style, stories.paragraph_styles.values())
    document = _lines(
        element("RootCharacterStyleGroup", {"Self": "character_styles"}, _lines(*characters)),
        element("RootParagraphStyleGroup", {"Self": "paragraph_styles"}, _lines(*paragraphs)),
        _story(volume, stories),
    )
    root = element("Document", {"DOMVersion": "8.0", "Self": "index"}, document)
    yield f"{_HEAD}{root}\n".encode()


def _lines(*elements: str) -> str:
    return "\n" + "\n".join(elements) + "\n"


def _reference(kind: str, name: str) -> str:
    """A colon would divide a style's group from its name."""
    return f"{kind}Style/{name.replace('%', '%25').replace(':', '%3a')}"


def _unstyled(kind: str, name: str) -> str:
    return element(f"{kind}Style", {"Self": name, "Name": name})


def _based_on(parent: str, more: str = "") -> str:
    return element("Properties", None, element("BasedOn", {"type": "object"}, parent) + more)


def _character_style(name: str, effects: Effects) -> str:
    own = dict(_EFFECTS[each] for each in effects if each in _EFFECTS)
    if font := " ".join(each.title() for each in effects if each in ("bold", "italic")):
        own["FontStyle"] = font
    named = {"Self": _reference("Character", name), "Name": name}
    return element("CharacterStyle", named | own, _based_on(_NO_CHARACTER_STYLE))


def _paragraph_style(style: ParagraphStyle) -> str:
    attributes = {
        "Self": _reference("Paragraph", style.name), "Name": style.name, "PointSize": style.size,
        "Justification": _ALIGN[style.align], "KeepWithNext": int(style.keep),
        "SpaceBefore": style.before, "SpaceAfter": style.after,
        **_indents(style.indent, style.turnover),
    }  # fmt: skip
    more = element("Leading", {"type": "unit"}, f"{style.leading:.3f}") + _tab_list(style.stops)
    return element("ParagraphStyle", attributes, _based_on(_NO_PARAGRAPH_STYLE, more))


def _indents(indent: float, turnover: float) -> dict[str, object]:
    return {"LeftIndent": turnover, "FirstLineIndent": indent - turnover}


def _tab_list(stops: Sequence[Stop]) -> str:
    items = (
        element(
            "Alignment", {"type": "enumeration"}, _ALIGN["start" if align == "spread" else align]
        )
        + element("AlignmentCharacter", {"type": "string"}, ".")
        + element("Leader", {"type": "string"}, escaped(leader))
        + element("Position", {"type": "unit"}, f"{at:.3f}")
        for at, align, leader in stops
    )
    listed = "".join(element("ListItem", {"type": "record"}, item) for item in items)
    return element("TabList", {"type": "list"}, listed)


def _story(volume: Volume, stories: Stories) -> str:
    paragraphs = [paragraph for story in stories.parts for paragraph in story.paragraphs]
    direction = {"StoryOrientation": "Vertical" if volume.style.is_vertical else "Horizontal"}
    ranges = (_paragraph(each, stories, is_last=each is paragraphs[-1]) for each in paragraphs)
    attributes = {
        "Self": "story", "TrackChanges": "false", "StoryTitle": as_text(volume.title),
        "AppliedTOCStyle": "n", "AppliedNamedGrid": "n",
    }  # fmt: skip
    return element("Story", attributes, _lines(element("StoryPreference", direction), *ranges))


def _paragraph(paragraph: Paragraph, stories: Stories, *, is_last: bool) -> str:
    style, inside = paragraph.style, ""
    own: dict[str, object] = {"AppliedParagraphStyle": _reference("Paragraph", style.name)}
    if paragraph.turnover != style.turnover:
        own |= _indents(style.indent, paragraph.turnover)
    if paragraph.start:
        own["StartParagraph"] = _STARTS[paragraph.start]
    if paragraph.stops != style.stops:
        inside = element("Properties", None, _tab_list(paragraph.stops))
    inside += "".join(_piece(piece, stories) for piece in paragraph.pieces)
    end = element("CharacterStyleRange", {"AppliedCharacterStyle": _NO_CHARACTER_STYLE}, "<Br/>")
    return element("ParagraphStyleRange", own, inside if is_last else inside + end)


def _piece(piece: Piece, stories: Stories) -> str:
    name = stories.character_styles.get(piece.effects)
    own = {"AppliedCharacterStyle": _reference("Character", name) if name else _NO_CHARACTER_STYLE}
    if piece.ruby:
        own |= {"RubyFlag": "1", "RubyType": "GroupRuby", "RubyString": piece.ruby}
    content = element("Content", None, escaped(piece.text).replace("\n", "\u2028"))
    return element("CharacterStyleRange", own, content)


writer = Writer(_write, "application/xml")
