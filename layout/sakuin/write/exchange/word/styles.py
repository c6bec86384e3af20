"""Word's styles, and the properties that paragraphs and runs share with them.

The schema fixes the order of the properties, and Word refuses a file that departs from it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from sakuin.style.schema import Style
from sakuin.write.exchange.story import Effects, ParagraphStyle, Stop, Stories
from sakuin.write.exchange.xml import element

# Running heads quote the text in these character styles.
HEADWORD, GROUP_LABEL = "Index Headword", "Index Group Label"

_BUILT_IN = re.compile(r"Index (?:[1-9]|Heading)")  # Word keeps these names in lower case
_ALIGN = {"start": "left", "end": "right", "centre": "center", "spread": "distribute"}
_TABS = {"start": "left", "end": "right", "centre": "center", "spread": "left", "char": "decimal"}
_LEADERS = {"": "none", ".": "dot", "-": "hyphen", "_": "underscore", "―": "hyphen"}
_USUAL_FAMILIES = {"mincho": "游明朝", "gothic": "游ゴシック"}


def w(name: str, inside: str = "", **attributes: object) -> str:
    return element(f"w:{name}", {f"w:{key}": value for key, value in attributes.items()}, inside)


def twips(points: float) -> int:
    return round(points * 20)


def half_points(points: float) -> int:
    return max(round(points * 2), 2)


def tabs(stops: Sequence[Stop], cleared: Sequence[Stop] = ()) -> str:
    own = {
        twips(at): w("tab", val=_TABS[align], leader=_LEADERS.get(leader, "dot"), pos=twips(at))
        for at, align, leader in stops
    }
    gone = {twips(stop.at): w("tab", val="clear", pos=twips(stop.at)) for stop in cleared}
    return w("tabs", "".join(tab for _, tab in sorted((gone | own).items()))) if own or gone else ""


def indents(indent: float, turnover: float) -> str:
    first = {"hanging" if indent < turnover else "firstLine": twips(abs(indent - turnover))}
    return w("ind", left=twips(turnover), **first)  # type: ignore[arg-type]


class Styles:
    def __init__(self, stories: Stories, style: Style) -> None:
        self._stories, self._style = stories, style
        names = [*stories.paragraph_styles, *stories.named_effects, HEADWORD, GROUP_LABEL]
        self.ids = {name: f"Index{number}" for number, name in enumerate(names, 1)}

    def fonts(self, role: str) -> str:
        """The style's own family for the role if it names one, else one that comes with Word."""
        role = "gothic" if role in ("gothic", "bold", "bold-italic") else "mincho"
        own = (face.family for face in self._style.fonts.get(role, ()) if not face.fallback)
        family = next(filter(None, own), _USUAL_FAMILIES[role])
        return w("rFonts", ascii=family, eastAsia=family, hAnsi=family, hint="eastAsia")

    def effects(self, effects: Effects, squeeze: int = 0) -> str:
        """`squeeze` is the width of the characters, in per cent."""
        small = half_points(self._style.type.size.points * 0.85)
        properties = {
            "gothic": self.fonts("gothic"), "bold": w("b"), "italic": w("i"),
            "squeeze": w("w", val=squeeze),
            "small": w("sz", val=small), "sup": w("vertAlign", val="superscript"),
            "sub": w("vertAlign", val="subscript"),
            "kenten": w("em", val="comma" if self._style.is_vertical else "dot"),
            "warichu": w("eastAsianLayout", combine=1),
            "tcy": w("eastAsianLayout", vert=1, vertCompress=1),
        }  # fmt: skip
        effects += ("squeeze",) * bool(squeeze)
        by_element = {
            re.split("[ /]", xml)[0]: xml for name, xml in properties.items() if name in effects
        }
        return "".join(by_element.values())

    def definitions(self) -> Iterator[str]:
        size = w("sz", val=half_points(self._style.type.size.points))
        usual = w("rPr", self.fonts("mincho") + size + w("lang", val="en-US", eastAsia="ja-JP"))
        yield w("docDefaults", w("rPrDefault", usual))
        yield w("style", w("name", val="Normal"), type="paragraph", default=1, styleId="Normal")
        plain = w("name", val="Default Paragraph Font")
        yield w("style", plain, type="character", default=1, styleId="DefaultParagraphFont")
        for style in self._stories.paragraph_styles.values():
            yield self._style_of("paragraph", style.name, self._layout(style))
        for name, effects in {HEADWORD: (), GROUP_LABEL: (), **self._stories.named_effects}.items():
            yield self._style_of("character", name, w("rPr", self.effects(effects)))

    def _style_of(self, kind: str, name: str, properties: str) -> str:
        is_built_in = bool(_BUILT_IN.fullmatch(name))
        head = w("name", val=name.lower() if is_built_in else name)
        head += (w("basedOn", val="Normal") if kind == "paragraph" else "") + w("qFormat")
        return w(
            "style",
            head + properties,
            type=kind,
            customStyle=int(not is_built_in),
            styleId=self.ids[name],
        )

    def _layout(self, style: ParagraphStyle) -> str:
        spacing = w(
            "spacing", before=twips(style.before), after=twips(style.after),
            line=twips(style.leading), lineRule="exact",
        )  # fmt: skip
        paragraph = (
            w("keepNext") * style.keep + tabs(style.stops) + w("snapToGrid", val=0) + spacing
            + indents(style.indent, style.turnover) + w("jc", val=_ALIGN[style.align])
        )  # fmt: skip
        weight = w("b") * ("bold" in style.face) + w("i") * ("italic" in style.face)
        run = self.fonts(style.face) + weight + w("sz", val=half_points(style.size))
        return w("pPr", paragraph) + w("rPr", run)
