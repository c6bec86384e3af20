"""Writing the .ind: items, page lists and their folding, as an .ist words them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sakuin.mendex.groups import Filer
from sakuin.mendex.headings import Branch, Node
from sakuin.mendex.ist import Ist
from sakuin.mendex.options import Options
from sakuin.mendex.ranges import spans
from sakuin.model.diagnostics import Report
from sakuin.read.latex.marks import Span


class Ind:
    def __init__(self, ist: Ist, options: Options, report: Report) -> None:
        self._ist, self._report = ist, report
        self._filer = Filer(ist, options)
        self._range_from = 0 if options.no_ranges else 2 if ist["suffix_2p"] else 3

    def text(self, roots: Branch, first_page: int | None) -> Iterator[str]:
        ist, script = self._ist, ""
        yield ist["preamble"]
        if first_page is not None:
            yield f"{ist['setpage_prefix']}{first_page}{ist['setpage_suffix']}"
        for group, nodes in self._filer.file(roots.values()):
            if group.script != script:
                yield self._closing(script)
                yield ist.of_script("script_preamble", group.script)
            if script:
                yield ist["group_skip"]
            script = group.script
            if (heading := self._filer.heading(group)) is not None:
                yield ist["lethead_prefix"] + heading + ist["lethead_suffix"]
            for node in nodes:
                yield from self._items(node, 0, ist["item_0"])
        yield self._closing(script) + ist["postamble"]

    def _closing(self, script: str) -> str:
        """Only what was opened is closed."""
        ist = self._ist
        return ist.of_script("script_preamble", script) and ist.of_script(
            "script_postamble", script
        )

    def _items(self, node: Node, level: int, opening: str) -> Iterator[str]:
        """`opening` is all that is unwritten before the text: parents with no pages wait in it."""
        ist, below = self._ist, level + 1
        opening += node.text
        if node.marks:
            yield self._folded(opening + ist[f"delim_{level}"], self._pieces(node)) + ist["delim_t"]
        if node.children:
            item = ist[f"item_{level}{below}"] if node.marks else opening + ist[f"item_x{below}"]
            for _, children in self._filer.file(node.children.values()):
                for child in children:
                    yield from self._items(child, below, item)
                    item = ist[f"item_{below}"]

    def _pieces(self, node: Node) -> list[tuple[str, str]]:
        """Each with what may overrun the line: the comma after a range, but not after a page."""
        comma, pieces = self._ist["delim_n"], []
        *others, last = spans(node.marks, self._range_from, self._report)
        for span in others:
            worded = self._worded(span)
            is_range = span.explicit or span.count != 1
            pieces.append((worded, comma) if is_range else (worded + comma, ""))
        return [*pieces, (self._worded(last), "")]

    def _worded(self, span: Span) -> str:
        ist, text, count = self._ist, span.first.text, span.count
        if count != 1:
            suffix = ist["suffix_2p"] if count == 2 else ist["suffix_mp"] if count > 2 else ""
            suffix = (count == 3 and ist["suffix_3p"]) or suffix
            text += suffix or ist["delim_r"] + span.last.text
        if not span.encap:
            return text
        return f"{ist['encap_prefix']}{span.encap}{ist['encap_infix']}{text}{ist['encap_suffix']}"

    def _folded(self, opening: str, pieces: Sequence[tuple[str, str]]) -> str:
        """Lengths are in bytes."""
        numbers, parts = self._ist.numbers, [opening]
        length = len(opening.rpartition("\n")[2].encode())
        for piece, overrun in pieces:
            size = len(piece.encode())
            if length + size > numbers["line_max"]:
                parts.append("\n" + self._ist["indent_space"])
                length = numbers["indent_length"]
            parts.append(piece + overrun)
            length += size + len(overrun.encode())
        return "".join(parts)
