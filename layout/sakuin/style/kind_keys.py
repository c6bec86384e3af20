"""Style keys for the kinds of index."""

from __future__ import annotations

from sakuin.style.section import Section


class KindKeys(Section):
    pass
