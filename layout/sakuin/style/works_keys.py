"""Style keys for the classic reference works."""

from __future__ import annotations

from typing import Annotated

from pydantic import StringConstraints

from sakuin.style.filing_keys import holding
from sakuin.style.section import Section, key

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


class WorksKeys(Section):
    wlsp: Wlsp = key({}, "The 分類語彙表.")
    ndc: Ndc = key({}, "The Nippon Decimal Classification.")
    kanseki: Kanseki = key({}, "Catalogues of Chinese classics (漢籍).")
