"""Opening Sudachi. Its dictionary is large, so it is imported only when it is needed."""

from __future__ import annotations

from typing import Any

from sakuin.model.diagnostics import SakuinError, problem


def tokenizer(mode: str, fields: set[str] | None = None) -> Any:
    """Mode A gives the shortest words and C the longest. It is not for sharing between threads."""
    from sudachipy import Dictionary

    try:
        return Dictionary(dict="core").tokenizer(mode=mode, fields=fields)
    except UnicodeEncodeError:
        raise SakuinError(problem("sudachi-path")) from None
