"""How headings and cross-references print: `headings` and `references`."""

from __future__ import annotations

from typing import Annotated, Literal

from sakuin.style.section import Section, holding, key


class Headings(Section):
    reading: Literal["none", "ruby", "parentheses"] = key(
        "none", "Show the reading of a heading that has kanji."
    )
    reading_for: Literal["all", "flagged"] = key(
        "all", "Show it for all headings, or for those with the flag column filled."
    )
    jidori: int = key(
        0, "Spread shorter main headings to so many characters (字取り).", ge=0, le=20
    )
    ditto: str = key("", "What stands for the parent's word in a sub-entry, such as ――.")


class References(Section):
    see: Annotated[str, holding("{target}")] = key(
        "→{target}", "The wording of a see-reference, such as {target}を見よ."
    )
    see_also: Annotated[str, holding("{target}")] = key(
        "⇒{target}", "The wording of a see-also, such as {target}をも見よ."
    )
    separator: str = key("；", "What divides several targets.")
