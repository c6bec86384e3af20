"""Where phrases and words begin in Japanese text. Each library loads when it is first asked."""

from __future__ import annotations

from functools import cache, cached_property
from itertools import accumulate, pairwise
from typing import Any, Literal

from sakuin.compose.inline.context import Context
from sakuin.model.memo import Memo
from sakuin.model.scripts import find_kanji
from sakuin.system.sudachi import tokenizer

Boundary = Literal["phrase", "word", "affix", "anywhere"]

_FOLLOWS = {"助詞", "助動詞", "接尾辞"}  # parts of speech that belong to the word before
_KEPT = 1 << 12  # texts whose boundaries are remembered; the titles of a series repeat
_REACH = 3  # characters on each side of a place, by which budoux judges it


def at_best(text: str, offset: int) -> Boundary:
    """The most that the place before `text[offset]` can turn out to be.

    Phrases end in hiragana. Between kanji, what budoux finds is as often wrong (幾|何学) as right.
    """
    return "phrase" if "ぁ" <= text[offset - 1] <= "ゖ" else "word"


class Words:
    def __init__(self, _: Context) -> None:
        self._phrases = Memo(_starts_phrase, _KEPT)
        self._words = Memo(self._word_starts, _KEPT)

    def boundary(self, text: str, offset: int) -> Boundary:
        around = text[max(offset - _REACH, 0) : offset], text[offset : offset + _REACH]
        if at_best(text, offset) == "phrase" and self._phrases[around]:
            return "phrase"
        return self._words[text].get(offset, "anywhere")

    @cached_property
    def _tokenizer(self) -> Any:
        return tokenizer("A", fields={"pos"})

    def _word_starts(self, text: str) -> dict[int, Boundary]:
        morphemes = self._tokenizer.tokenize(text.encode(errors="replace").decode())
        return {
            after.begin(): "affix" if _are_bound(before, after) else "word"
            for before, after in pairwise(morphemes)
        }


def _are_bound(before: Any, after: Any) -> bool:
    """A word and its particle or affix, a number and its counter, or a kanji that stands alone."""
    first, second = before.part_of_speech(), after.part_of_speech()
    if second[0] in _FOLLOWS or first[0] == "接頭辞" or first[1] == "数詞":
        return True
    if first[2] == "サ変可能" and second[4] == "サ行変格":  # 研究|する
        return True
    if first[0] in _FOLLOWS or second[0] == "接頭辞":
        return False
    return any(len(text) == 1 and find_kanji(text) for text in (before.surface(), after.surface()))


def _starts_phrase(around: tuple[str, str]) -> bool:
    before, after = around
    return len(before) in accumulate(map(len, _phrase_parser().parse(before + after)))


@cache
def _phrase_parser() -> Any:
    import budoux

    return budoux.load_default_japanese_parser()
