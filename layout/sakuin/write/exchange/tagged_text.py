"""InDesign tagged text: UTF-16 with a byte-order mark and CR LF, as <UNICODE-WIN> asks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sakuin.write.exchange.paragraphs import stories_of
from sakuin.write.exchange.story import Paragraph, ParagraphStyle, Piece, Stop, Stories
from sakuin.write.writer import Volume, Writer

_HEAD = "\ufeff<UNICODE-WIN>", "<Version:7><FeatureSet:InDesign-Japanese>"
_ESCAPES = str.maketrans({"\\": "\\\\", "<": "\\<", ">": "\\>", "\n": "<0x000A>"})
_IN_VALUES = _ESCAPES | str.maketrans({mark: "\\" + mark for mark in ":=,;"})
_ALIGN = {
    "start": "Left",
    "end": "Right",
    "centre": "Center",
    "spread": "JustifyFull",
    "char": "Char",
}
_STARTS = {"column": "Column", "page": "Page", "recto": "OddPage"}
_EFFECTS = {
    "sup": "<cPosition:Superscript>",
    "sub": "<cPosition:Subscript>", "kenten": "<cKentenKind:1>", "warichu": "<cWarichu:1>",
    "tcy": "<cTatechuyoko:1>",
}  # fmt: skip


def _write(volume: Volume) -> Iterator[bytes]:
    stories = stories_of(volume)
    lines = [*_HEAD, *_definitions(stories)]
    lines += (_paragraph(each, stories) for story in stories.parts for each in story.paragraphs)
    yield "\r\n".join(lines).encode("utf-16-le")  # a last line end would add an empty paragraph


def _definitions(stories: Stories) -> Iterator[str]:
    for name, effects in stories.named_effects.items():
        typeface = " ".join(each.title() for each in effects if each in ("bold", "italic"))
        tags = (f"<cTypeface:{typeface}>" if typeface else "") + "".join(
            _EFFECTS.get(each, "") for each in effects
        )
        yield f"<DefineCharStyle:{_value(name)}=<Nextstyle:{_value(name)}>{tags}>"
    for name, style in stories.paragraph_styles.items():
        yield f"<DefineParaStyle:{_value(name)}=<Nextstyle:{_value(name)}>{_tags(_layout(style))}>"


def _layout(style: ParagraphStyle) -> dict[str, str]:
    lengths = {
        "cSize": style.size, "cLeading": style.leading, "pSpaceBefore": style.before,
        "pSpaceAfter": style.after,
    }  # fmt: skip
    return {
        **{name: f"{length:.3f}" for name, length in lengths.items()},
        **_indents(style.indent, style.turnover),
        "pTextAlignment": _ALIGN[style.align],
        "pKeepWithNext": str(int(style.keep)),
        "pTabRuler": _ruler(style.stops),
    }


def _indents(indent: float, turnover: float) -> dict[str, str]:
    return {"pLeftIndent": f"{turnover:.3f}", "pFirstLineIndent": f"{indent - turnover:.3f}"}


def _ruler(stops: Sequence[Stop]) -> str:
    return "".join(
        "\\,".join(
            (f"{at:.3f}", _ALIGN["start" if align == "spread" else align], ".", "0", _value(leader))
        )
        + "\\;"
        for at, align, leader in stops
    )


def _paragraph(paragraph: Paragraph, stories: Stories) -> str:
    """Naming a paragraph's style ends what the one before it had overridden."""
    style = paragraph.style
    own: dict[str, str] = {}
    if paragraph.turnover != style.turnover:
        own |= _indents(style.indent, paragraph.turnover)
    if paragraph.stops != style.stops:
        own["pTabRuler"] = _ruler(paragraph.stops)
    if paragraph.start:
        own["pBreakBefore"] = _STARTS[paragraph.start]
    text = "".join(_piece(piece, stories) for piece in paragraph.pieces)
    return f"<ParaStyle:{_value(style.name)}>{_tags(own)}{text}"


def _piece(piece: Piece, stories: Stories) -> str:
    text = piece.text.translate(_ESCAPES)
    if piece.ruby:
        ruby = {"cMojiRuby": "0", "cRuby": "1", "cRubyString": piece.ruby.translate(_ESCAPES)}
        text = _tags(ruby) + text + _tags(dict.fromkeys(ruby, ""))
    if piece.effects:
        text = f"<CharStyle:{_value(stories.character_styles[piece.effects])}>{text}<CharStyle:>"
    return text


def _tags(values: dict[str, str]) -> str:
    return "".join(f"<{name}:{value}>" for name, value in values.items())


def _value(text: str) -> str:
    return text.translate(_IN_VALUES)


writer = Writer(_write, "text/plain; charset=utf-16", suffix="txt")
