"""Style keys for the classic reference works."""

from __future__ import annotations

from sakuin.style.section import Section


class WorksKeys(Section):
    pass
