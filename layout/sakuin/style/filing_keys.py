"""Style keys for readings, order, locators and references."""

from __future__ import annotations

from sakuin.style.section import Section


class FilingKeys(Section):
    pass
