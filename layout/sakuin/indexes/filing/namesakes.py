"""Siblings that are spelt alike: one entry for each reading, each identity and each markup."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from sakuin.indexes.filing.readings import Readings
from sakuin.indexes.node import Node
from sakuin.locators import natural_key
from sakuin.model.rich import Rich, Ruby, join, plain
from sakuin.model.scripts import tidy


def merged(siblings: list[Node], readings: Readings) -> list[Node]:
    """Each in the place where its spelling first occurs."""
    texts = [node.text for node in siblings]
    if len(set(texts)) == len(texts):
        return siblings
    namesakes: dict[str, list[Node]] = {t: [] for t, times in Counter(texts).items() if times > 1}
    for node in [node for node in siblings if node.text in namesakes]:
        namesakes[node.text].append(node)
    result = []
    for text, node in zip(texts, siblings, strict=True):
        if text not in namesakes:
            result.append(node)
        elif namesakes[text][0] is node:
            result += _distinct(namesakes[text], readings)
    return result


def _distinct(namesakes: list[Node], readings: Readings) -> Iterator[Node]:
    readings.share(namesakes)
    alike: dict[tuple[str, str], dict[Rich, list[Node]]] = defaultdict(lambda: defaultdict(list))
    for node in namesakes:
        alike[_bare(node.shown), readings.sound(node)][node.wording].append(node)
    for (bare, _), by_wording in alike.items():
        for wording, members in by_wording.items():
            for twins in _by_identity(members):
                # Whichever came first, the same one of them must speak for all.
                first, *rest = sorted(twins, key=_preference) if len(twins) > 1 else twins
                for twin in rest:
                    first.absorb(twin)
                first.identity = "\0".join(
                    (natural_key(plain(wording)), natural_key(first.identity), bare, repr(wording))
                )
                yield first


def _bare(heading: Rich) -> str:
    """What tells markup apart. Ruby does not count, being only a way to give the reading."""
    if not isinstance(heading, str):
        heading = join(*(plain((node,)) if isinstance(node, Ruby) else node for node in heading))
    return "" if isinstance(heading, str) else repr(heading)


def _by_identity(nodes: list[Node]) -> Iterable[list[Node]]:
    """A record without an id goes with the one that has, where there is only one."""
    identities = {node.identity for node in nodes} - {""}
    if len(identities) < 2:
        return [nodes]
    twins: dict[str, list[Node]] = defaultdict(list)
    for node in nodes:
        twins[node.identity].append(node)
    return twins.values()


def _preference(node: Node) -> tuple[object, ...]:
    """The fullest first: not guessed, with an id, with ruby, with a divided reading."""
    is_plain = isinstance(node.shown, str)
    return (
        node.guessed,
        not node.identity,
        is_plain,
        -len(tidy(node.reading)),
        node.reading,
        repr(node.shown),
    )
