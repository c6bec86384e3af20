"""Registered printing conditions, by their reference names and by what print shops call them."""

from __future__ import annotations

import re
import unicodedata

from sakuin.style.folders import table


def usual_names() -> dict[str, str]:
    """By reference name."""
    return {name: others[0] for name, others in table("printing-conditions")["conditions"].items()}


def is_reference_name(name: str) -> bool:
    return name in usual_names() or bool(re.fullmatch(table("printing-conditions")["also"], name))


def reference_name(given: str) -> str | None:
    for name, others in table("printing-conditions")["conditions"].items():
        if _folded(given) in map(_folded, [name, *others]):
            return str(name)
    return next(filter(is_reference_name, (given, given.upper())), None)


def _folded(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))
