"""Style keys for the checks."""

from __future__ import annotations

from sakuin.style.section import Section


class CheckKeys(Section):
    pass
