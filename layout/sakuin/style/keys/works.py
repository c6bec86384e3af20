"""The classic reference works: `wlsp`, `ndc` and `kanseki`."""

from __future__ import annotations

from typing import Annotated

from pydantic import StringConstraints

from sakuin.style.section import Section, holding, key

Geta = Annotated[str, StringConstraints(pattern="〓")]


class Wlsp(Section):
    geta: dict[Geta, str] = key(
        {}, "Words that the database spells with 〓, and their true spelling."
    )


class Ndc(Section):
    geographic: str = key("［地］", "What follows a place name in the relative index.")
    personal: str = key("［人］", "What follows a personal name in the relative index.")


class Kanseki(Section):
    contained: Annotated[str, holding("{title}")] = key(
        "{title}所収", "How an index names the collection that holds a work."
    )
