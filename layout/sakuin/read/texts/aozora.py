"""A text from Aozora Bunko (青空文庫), without its header and colophon."""

from __future__ import annotations

import re
from functools import partial
from pathlib import PurePath

from sakuin.model.records import Record
from sakuin.read.limits import MAX_PARAGRAPH
from sakuin.read.lines import numbered_lines
from sakuin.read.reader import InputFile, Reader
from sakuin.read.texts.aozora_notes import Block, Line
from sakuin.read.texts.paragraphs import Paragraphs

_RULE = re.compile(r"-{20,}")
_COLOPHON = re.compile(r"底本[：:]|［＃本文終わり］")
_TITLE_LINES = 6  # title, original title, subtitles, author, translator

Lines = list[tuple[int, str]]


def read(file: InputFile) -> list[Record]:
    lines = [(number, line.strip()) for number, line in numbered_lines(file, MAX_PARAGRAPH)]
    heading, body = _divide(lines)
    title = Line(Block(), lambda *_: None).read(heading[0]).plain if heading else ""
    paragraphs = Paragraphs(file, title or PurePath(file.name).stem, markup=True)
    block, page_break = Block(), ""
    for number, source in body:
        line = Line(block, partial(_complain, file, number)).read(source)
        page_break = line.page_break or page_break
        if label := line.plain.strip():
            paragraphs.add(number, page_break + line.markup.strip(), line.form, label)
            page_break = ""
    return paragraphs.records


def _complain(file: InputFile, line: int, code: str, note: str) -> None:
    file.report.add(code, file.at(line), note=note)


def _divide(lines: Lines) -> tuple[list[str], Lines]:
    """The title lines and the body. An excerpt, with no legend or colophon, is all body."""
    texts = [text for _, text in lines]
    end = next((i for i, text in enumerate(texts) if _COLOPHON.match(text)), len(texts))
    first = next((i for i, text in enumerate(texts) if text), 0)
    rules = [i for i, text in enumerate(texts[: min(end, 100)]) if _RULE.fullmatch(text)]
    if len(rules) > 1 and sum(map(bool, texts[: rules[0]])) <= _TITLE_LINES:
        return list(filter(None, texts[: rules[0]])), lines[rules[1] + 1 : end]
    blank = next((i for i in range(first, end) if not texts[i]), end)
    titled = blank < end and not any(
        re.search("。|［＃.{0,40}見出し", t) for t in texts[first:blank]
    )
    if titled and (1 if end < len(texts) else 2) <= blank - first <= _TITLE_LINES:
        return texts[first:blank], lines[blank:end]
    return [], lines[:end]


reader = Reader(read)
