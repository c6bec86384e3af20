"""Giving headings their readings, merging those that are one, and putting them in order."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, islice

from sakuin.collate import Collator, Heading
from sakuin.collate.dictionary import Dictionary
from sakuin.collate.readings import Reader, ruby_reading
from sakuin.indexes.guesses import Guess
from sakuin.indexes.locators import natural_key
from sakuin.indexes.node import Node
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry
from sakuin.model.records import Located
from sakuin.model.rich import Rich, Ruby, join, plain
from sakuin.model.scripts import find_kana, find_kanji, find_latin, spoken, tidy
from sakuin.style.schema import Style


class Filing:
    """A style's readings and order, for one run."""

    def __init__(self, style: Style, report: Report, dictionary: Dictionary | None = None) -> None:
        self._style, self._report = style, report
        self.collator = Collator(style.sort, style.groups)
        order = self.collator.order
        latin = style.sort.latin == "kana" and order.guess is None
        dictionary = dictionary or Dictionary.load(style.readings.dictionary, report)
        self.reader = Reader(dictionary, latin=latin)
        self._by_letters = style.sort.latin == "letters"
        self.needs_readings = order.by_reading or style.headings.reading != "none"

    @cached_property
    def below(self) -> Filing:
        """The same for sub-entries. Nobody looks for one by its first kanji or its ending."""
        sort = self._style.sort
        order = sort.sub_order or ("jis" if sort.order in ("phonebook", "reverse") else sort.order)
        if order == sort.order:
            return self
        return Filing(sorting(self._style, order=order), self._report, self.reader.dictionary)

    def reading(self, heading: Rich, given: str, at: Located) -> tuple[str, bool]:
        """A heading's reading, and whether it is a guess."""
        text = plain(heading)
        draft = self._draft(heading, text, given)
        if certain := self._certain(draft, text):
            return certain, False
        return self.guess(draft or text, at)

    def _draft(self, heading: Rich, text: str, given: str) -> str:
        """What the record says of the reading. There may still be kanji in it."""
        if self._by_letters and find_latin(text[:1]) and not find_latin(given[:1]):
            return ""
        return given or ruby_reading(heading)

    def _certain(self, draft: str, text: str) -> str:
        if draft and not self.reader.find_unread(draft):
            return draft
        return self.reader.look_up(draft or text)

    def guess(self, text: str, at: Located, likely: str = "") -> tuple[str, bool]:
        """For a text that neither its record nor the dictionary can read.

        `likely` is how Sudachi read it in its sentence, which beats reading it alone.
        """
        if not self.needs_readings:
            return text, False
        if not self._style.readings.guess:
            self._report.add("reading-missing", at, heading=text)
            return text, False
        if own_guess := self.collator.order.guess:
            likely = own_guess(text)
        elif not likely or self.reader.find_unread(likely):
            likely = self.reader.guess(text)
        return Guess.of(text, likely), True

    def are_final(self, readings: list[str]) -> bool:
        """Whether headings with these readings are filed by them as they are."""
        if self._by_letters or self.collator.order.guess:
            return False
        return all(readings) and not self.reader.find_unread("".join(readings))

    def file(self, nodes: Iterable[Node]) -> list[Node]:
        """Siblings merged and in order, and so on down."""
        nodes = list(nodes)
        find_unread = self.reader.find_unread
        if self.collator.order.guess:
            _set_kana_aside(nodes)
        all_read = self.are_final([node.reading for node in nodes])
        for node in () if all_read else nodes:
            if self._by_letters or not node.reading or find_unread(node.reading):
                draft = self._draft(node.shown, node.text, node.reading)
                node.reading = self._certain(draft, node.text) or draft
        if not all_read or len({node.text for node in nodes}) < len(nodes):
            nodes = list(self._merged(nodes))
        for node in nodes:
            if node.branch:
                node.children = self.below.file(node.branch.values())
                _inherit_sort_key(node)
        return self.collator.sorted(nodes)

    def _merged(self, nodes: list[Node]) -> Iterator[Node]:
        firsts: dict[str, Node] = {}
        namesakes: dict[str, list[Node]] = defaultdict(list)
        for node in nodes:
            if firsts.setdefault(node.text, node) is not node:
                namesakes[node.text].append(node)
        find_unread = self.reader.find_unread
        for text, node in firsts.items():
            if text in namesakes:
                yield from self._merge_namesakes([node, *namesakes[text]])
                continue
            if not node.reading or find_unread(node.reading):
                self._complete(node)
            yield node

    def _complete(self, node: Node) -> None:
        if node.sort_key and self._style.headings.reading == "none":
            node.reading = node.reading or node.text
        else:
            node.reading, node.guessed = self.guess(node.reading or node.text, node.source)

    def _merge_namesakes(self, nodes: list[Node]) -> Iterator[Node]:
        """One spelling makes an entry for each reading, each identity and each markup."""
        self._share_readings(nodes)
        alike: dict[tuple[str, str, Rich], list[Node]] = defaultdict(list)
        for node in nodes:
            alike[_bare(node.shown), spoken(node.reading), node.wording].append(node)
        for (bare, _, wording), members in alike.items():
            for twins in _by_identity(members):
                # Whichever came first, the same one of them must speak for all.
                first, *rest = sorted(twins, key=_preference)
                for twin in rest:
                    first.absorb(twin)
                first.identity = "\0".join(
                    (natural_key(plain(wording)), natural_key(first.identity), bare, repr(wording))
                )
                yield first

    def _share_readings(self, nodes: list[Node]) -> None:
        """A reading is often typed only the first time that its heading occurs."""
        unread = [n for n in nodes if not n.reading or self.reader.find_unread(n.reading)]
        known = sorted({node.reading for node in nodes} - {node.reading for node in unread})
        by_identity = {n.identity: n.reading for n in sorted(nodes, key=_preference, reverse=True)
                       if n.identity and n.reading in known}  # fmt: skip
        is_ambiguous = len(set(map(spoken, known))) > 1
        for node in unread:
            if not known:
                self._complete(node)
            elif node.identity in by_identity:
                node.reading = by_identity[node.identity]
            else:
                node.reading = known[0]
                if is_ambiguous:
                    details = {
                        "heading": node.text,
                        "readings": "／".join(known),
                        "taken": known[0],
                    }
                    self._report.add("reading-ambiguous", node.source, column=0, **details)

    def group_heading(self, label: str) -> list[Entry]:
        """The entry for a label of `Collator.groups`, if it has one."""
        label = self._style.groups.labels.get(label, label)
        return [Entry(label, form="group")] if label else []

    def grouped(self, headings: Sequence[Heading], blocks: Iterable[list[Entry]]) -> list[Entry]:
        """The entries of each of the sorted `headings`, under their group headings."""
        entries: list[Entry] = []
        rest = map(self._marked, headings, blocks) if self.collator.order.mark else iter(blocks)
        for label, members in self.collator.groups(headings):
            entries += self.group_heading(label)
            entries += chain.from_iterable(islice(rest, len(members)))
        return entries

    def _marked(self, heading: Heading, block: list[Entry]) -> list[Entry]:
        shown = self.collator.mark(heading)
        for entry in block:
            entry.mark = shown if entry.level == 0 else ""
        return block


def sorting(style: Style, **keys: str) -> Style:
    """`style` with some of its `sort` keys changed."""
    return style.model_copy(update={"sort": style.sort.model_copy(update=keys)})


def _set_kana_aside(nodes: list[Node]) -> None:
    """For an order with readings of its own, such as pinyin, kana only tell namesakes apart."""
    for node in nodes:
        if find_kana(node.reading) and find_kanji(node.text) and not node.guessed:
            node.identity, node.reading = node.identity + spoken(node.reading), ""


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


def _inherit_sort_key(node: Node) -> None:
    """A sort key that every sub-entry repeats was meant for their heading."""
    if not (node.sort_key or node.records):
        keys = {child.sort_key for child in node.children}
        node.sort_key = keys.pop() if len(keys) == 1 else ""
