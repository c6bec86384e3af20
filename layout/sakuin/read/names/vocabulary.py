"""The word lists of styles/tables/names.yaml."""

from __future__ import annotations

from functools import cache, lru_cache

from sakuin.style.folders import table


@cache
def words(*path: str) -> frozenset[str]:
    listed = table("names")
    for name in path:
        listed = listed[name]
    return frozenset(listed.split())


@lru_cache(maxsize=4096)
def is_listed(word: str, *path: str) -> bool:
    """For a Latin word, whatever its case and its final period."""
    return word.lower().rstrip(".,") in words(*path)
