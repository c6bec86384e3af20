"""Which entries of an .idx have one heading. That depends on their TeX, not on how it prints."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from sakuin.model.diagnostics import Report
from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.model.scripts import find_kanji, spoken
from sakuin.read.latex.idx_syntax import Level

Path = tuple[Level, ...]
"""A heading and its parents, each with the key that it files by."""

_FIELDS = ("term", "sub", "sub2")


def given_keys(levels: Iterable[Level]) -> dict[str, str]:
    """For each text, the first key that an entry gives it."""
    given: dict[str, str] = {}
    for key, text in levels:
        if key and key != text:
            given.setdefault(text, key)
    return given


def paths_of(typed: Sequence[Path]) -> dict[Path, Path]:
    """Kanji with no key take the one that another entry gives them."""
    distinct = dict.fromkeys(typed)
    given = given_keys(level for levels in distinct for level in levels)

    def keyed(level: Level) -> Level:
        key = level.key or level.text
        is_unread = key == level.text and find_kanji(key)
        return Level(given.get(key, key) if is_unread else key, level.text)

    return {levels: tuple(map(keyed, levels)) for levels in distinct}


def identities(headings: Mapping[Path, Record], report: Report) -> dict[Path, dict[str, str]]:
    """The fields that keep apart headings which print alike, such as R and \\texttt{R}."""
    apart: dict[Path, dict[str, str]] = defaultdict(dict)
    for depth, name in enumerate(_FIELDS):
        stop = depth + 1 if depth < len(_FIELDS) - 1 else None  # deeper levels join the last
        alike: dict[tuple[Path, str], dict[Level, list[Path]]] = defaultdict(dict)
        for path, record in headings.items():
            if len(path) > depth:
                source = Level(*map("!".join, zip(*path[depth:stop], strict=True)))
                alike[path[:depth], record.fields[name]].setdefault(source, []).append(path)
        for sources in (each for each in alike.values() if len(each) > 1):
            _report_slips({each: headings[paths[0]] for each, paths in sources.items()}, report)
            for source, paths in sources.items():
                for path in paths:
                    apart[path][f"{name}_identity"] = escape(f"{source.text}\t{source.key}")
    return apart


def _report_slips(sources: Mapping[Level, Record], report: Report) -> None:
    """Headings that only spaces, or the spelling of a key, tell apart were hardly meant as two."""
    texts: dict[str, str] = {}
    keys: dict[tuple[str, str], str] = {}
    for (key, text), record in sources.items():
        if (other := texts.setdefault("".join(text.split()), text)) != text:
            report.add("idx-listed-twice", record, text=text, other=other)
        elif (other := keys.setdefault((text, spoken(key)), key)) != key:
            report.add("mendex-keys-differ", record, heading=text, key=key, other=other)
