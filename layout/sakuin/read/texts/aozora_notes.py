"""One line of Aozora Bunko text, with its ruby and ［＃…］ notes, to Sakuin markup."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from sakuin.model.markup import escape
from sakuin.model.scripts import KANJI, SELECTORS
from sakuin.read.texts.aozora_characters import gaiji, restore_characters, small_kana
from sakuin.read.texts.aozora_pieces import Piece, markup_of, with_ruby, with_tags, without_tag

_BRACKETED = "[^［］]"
for _ in range(3):  # a note may quote a 外字 whose description has another
    _BRACKETED = f"(?:[^［］]|［{_BRACKETED}{{0,300}}+］)"
_NOTE = f"［＃{_BRACKETED}{{0,1000}}+］"
_TOKEN = re.compile(rf"※?{_NOTE}|《(?:[^《》［]|{_NOTE}){{1,200}}+》|｜")
_GAIJI = re.compile(rf"※({_NOTE})")
_REFERRING = re.compile(r"「(.+)」(?:の左)?[にはの](.+)")
_RUBY_NOTE = re.compile(r"「(.+?)」(?:の左)?に「(.+)」の(?:ルビ|注記|傍記)")
# Remarks on the source edition, and layout that an index has no use for.
_REMARK = re.compile(
    r"底本|ママ|^ルビの|入力者|^本文終わり|ページの左右中央|字詰め|横組み|キャプション|罫囲み"
)
_KUNTEN = re.compile(r"[一二三四上中下甲乙丙丁天地人]?レ?")
_SCRIPTS = (
    f"{KANJI}{SELECTORS}〇ヶ仝〓",
    "ぁ-ゟ〳-〵", "ァ-ヿ\u31f0-\u31ff〳-〵",
    "A-Za-z\u00c0-\u024f0-9'", "Ａ-Ｚａ-ｚ０-９\u0370-\u04ff",
)  # fmt: skip
_BASE = re.compile("|".join(f"[{script}]+" for script in _SCRIPTS) + "|.")  # on reversed text
_STYLES = (
    ("傍点|傍線|[鎖破波]線", "em"), ("太字", "b"), ("斜体", "i"), ("縦中横", "tcy"),
    ("下付き小文字|行左小書き", "sub"), ("上付き小文字|行右小書き", "sup"), ("割り?注", "warichu"),
    ("小さな文字", 'span size="0.8em"'), ("大きな文字", 'span size="1.2em"'),
)  # fmt: skip
_HEADINGS = {"大": "chapter", "中": "section", "小": "subsection"}
_BREAKS = {
    "改ページ": "<pagebreak/>", "改見開き": "<pagebreak/>", "改丁": '<pagebreak to="recto"/>',
    "改段": "<columnbreak/>",
}  # fmt: skip
_FLUSH_END = re.compile(r"地付き|地から\d+字上げ|地寄せ")
_INDENT = re.compile(r"字下げ|天付き")
_TO_LINE_END = '<tab at="0" align="end" leader=""/>'
_REACH = 400  # pieces that a note may look back over

Complain = Callable[[str, str], None]
"""Takes a diagnostic's code and the note at fault."""


@dataclass(slots=True)
class Block:
    """What `ここから…` has turned on, until `ここで…終わり`."""

    form: str = ""
    tags: tuple[str, ...] = ()


@dataclass(slots=True)
class Line:
    block: Block
    complain: Complain
    form: str = ""
    page_break: str = ""
    pieces: list[Piece] = field(default_factory=list)
    _tags: tuple[str, ...] = ()
    _ruby_start: int | None = None

    def read(self, source: str) -> Line:
        self.form, self._tags = self.block.form, self.block.tags
        source = restore_characters(source)
        position = 0
        for token in _TOKEN.finditer(source):
            self._text(source[position : token.start()])
            position = token.end()
            self._token(token[0])
        self._text(source[position:])
        self._drop_ruby_start()
        return self

    @property
    def plain(self) -> str:
        return "".join(piece.text for piece in self.pieces)

    @property
    def markup(self) -> str:
        return "".join(markup_of(self.pieces))

    def _text(self, text: str, *tags: str) -> None:
        if "［＃" in text:
            self.complain("aozora-note-unknown", text[text.index("［＃") :][:30])
        if text:
            self.pieces.append(Piece(text, with_tags(self._tags, *tags)))

    def _token(self, token: str) -> None:
        if token == "｜":
            self._drop_ruby_start()
            self._ruby_start = len(self.pieces)
        elif token[0] == "《":
            self._ruby(re.sub(_NOTE, "", self._resolved(token[1:-1])))
        elif token[0] == "※" and (kana := small_kana(token[3:])) and not gaiji(token):
            self._text(kana, 'span size="0.75em"')
        elif token[0] == "※":
            self._text(self._resolved(token))
        else:
            self._note(self._resolved(token[2:-1]))

    def _resolved(self, text: str) -> str:
        def character(match: re.Match[str]) -> str:
            if not (found := gaiji(match[1]) or small_kana(match[1][2:])):
                self.complain("aozora-gaiji", match[1])
            return found or "〓"

        return _GAIJI.sub(character, text) if "※" in text else text

    def _drop_ruby_start(self) -> None:
        """A ｜ that no ruby follows is a character."""
        if self._ruby_start is not None:
            self.pieces.insert(self._ruby_start, Piece("｜", self._tags))
        self._ruby_start = None

    def _ruby(self, reading: str) -> None:
        start, self._ruby_start = self._ruby_start, None
        if start is None:
            base = _BASE.match(self._tail(60, past_ruby=False)[::-1])
            start = self._cut(len(base[0])) if base else len(self.pieces)
        if not (reading and self._annotate(start, reading)):
            self._text(f"《{reading}》")

    def _annotate(self, start: int, reading: str) -> bool:
        covered = self.pieces[start:]
        if not any(piece.text for piece in covered):
            return False
        self.pieces[start:] = with_ruby(covered, reading)
        return True

    def _tail(self, length: int, *, past_ruby: bool = True) -> str:
        """The last `length` characters so far, or as many as there are."""
        text = ""
        for piece in reversed(self.pieces[-_REACH:]):
            if len(text) >= length or (not past_ruby and (piece.ruby or (piece.verbatim and text))):
                break
            text = piece.text[-length:] + text
        return text[-length:]

    def _cut(self, length: int) -> int:
        """The index of the piece at which the last `length` characters start."""
        index = len(self.pieces)
        while length > 0:
            index -= 1
            length -= len(self.pieces[index].text)
        piece = self.pieces[index]
        if length == 0 or piece.ruby:
            return index
        halves = (Piece(piece.text[:-length], piece.tags), Piece(piece.text[-length:], piece.tags))
        self.pieces[index : index + 1] = halves
        return index + 1

    def _note(self, note: str) -> None:
        if note in _BREAKS:
            self.page_break = _BREAKS[note]
        elif note == "改行":
            self._text("\u3000")
        elif note[:1] == "（" and note[-1] == "）":  # 訓点送り仮名
            self.pieces.append(Piece("", self._tags, verbatim=f"<sup>{escape(note[1:-1])}</sup>"))
        elif note and _KUNTEN.fullmatch(note):
            self.pieces.append(Piece("", self._tags, verbatim=f"<sub>{note}</sub>"))
        elif not (self._referring(note) or _REMARK.search(note) or self._switch(note)):
            self.complain("aozora-note-unknown", f"［＃{note[:60]}］")

    def _referring(self, note: str) -> bool:
        """A note on the words just before it: ［＃「…」に傍点］."""
        found = _RUBY_NOTE.fullmatch(note) or _REFERRING.fullmatch(note)
        if not found or re.search("底本で|底本の|底本は", note):
            return False
        target, what = _TOKEN.sub("", found[1]), found[2]
        if found.re is _REFERRING and (heading := _heading(what)) is not None:
            self.form = heading or self.form
            if heading:
                return True
        tag = "b" if "見出し" in what else _style(what)
        if not target or self._tail(len(target)) != target:
            return False
        if found.re is _RUBY_NOTE:
            return self._annotate(self._cut(len(target)), what)
        for piece in self.pieces[self._cut(len(target)) :] if tag else ():
            piece.tags = () if piece.verbatim == _TO_LINE_END else with_tags(piece.tags, tag)
        return bool(tag)

    def _switch(self, note: str) -> bool:
        """A note that turns something on or off, for the line or for a block of lines."""
        if note.startswith("「"):
            return False
        ending, block = note.endswith("終わり"), note.startswith(("ここから", "ここで"))
        heading = _heading(note)
        if tag := "b" if heading == "" else _style(note):
            self._tags = without_tag(self._tags, tag) if ending else with_tags(self._tags, tag)
            self.block.tags = self._tags if block else self.block.tags
            return True
        flush_end = _FLUSH_END.search(note) or "字上げ" in note
        form = heading or ("end" if flush_end else "note" if _INDENT.search(note) else "")
        if form and block:
            self.block.form = "" if ending else form
        if form == "end" and not ending and self._tail(1):
            self.pieces.append(Piece("", verbatim=_TO_LINE_END))
        elif form and not ending:
            self.form = form
        return bool(form)


def _heading(note: str) -> str | None:
    """The form of a heading; empty for one that is run in with its paragraph."""
    found = re.search("(同行|窓)?([大中小])見出し", note)
    return found and ("" if found[1] else _HEADINGS[found[2]])


def _style(note: str) -> str:
    return next((tag for pattern, tag in _STYLES if re.search(pattern, note)), "")
