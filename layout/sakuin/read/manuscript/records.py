"""From the lines of a manuscript to records, one for each entry."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from sakuin.model.fields import reading_of
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.scripts import find_kanji
from sakuin.read.manuscript.entry import Parts, Splitter, Width, is_locators
from sakuin.read.manuscript.levels import (
    Line,
    Paragraph,
    barely_indented,
    headings_among,
    levels_of,
    lines_of,
    take_marks,
)
from sakuin.read.manuscript.typed import Typed
from sakuin.read.reader import InputFile

_OF_TERMS = ("term", "sub", "sub2")
_LEVELS = {"author": ("author", "title", "subtitle"), "title": ("title", "subtitle")}
_HEADING = "(?P<heading>.{1,200}?)"
_READING = "(?P<reading>[ぁ-ゖァ-ヺ][ぁ-ゖァ-ヺー・ 　]{0,200}+)"
_MARKED_READING = regex(rf"{_HEADING}\s*[《｛]{_READING}[》｝]")
_BEFORE_AT = regex(rf"{_READING}[@＠]{_HEADING}")
# These may be a qualifier or a given name, and are readings only where most headings have one.
_HABITUAL_READING = regex(
    rf"{_HEADING}(?:\s*([（(［\[【〔])|\s+|[/／]){_READING}(?(2)[）)］\]】〕])"
)
_READING_FIRST = regex(rf"(?P<reading>[ぁ-ゖ][ぁ-ゖー]{{1,60}}+)\s+{_HEADING}")
_UNFINISHED = regex(r".{8}(?:[のとにをはがるな・，、]|[a-z]-| (?:of|and|the|in|for|on|to))$")
_SHORT_LIST = 30  # lines
_LONG_LINE = 32  # half-ems: a typist turns no shorter line over
_GROUP = regex(r"# ([^\t]{1,12})")
_PART = regex(r"== [^\t]+")


def records_of_manuscript(
    file: InputFile, paragraphs: Iterable[Paragraph], *, markup: bool = False
) -> list[Record]:
    """With `markup`, the paragraphs are Sakuin markup, and so are the records."""
    lines = _without_parts(file, lines_of(paragraphs, markup=markup))
    splitter = Splitter([line.text for line in lines], file.style.references)
    groups = _printed_groups(lines, splitter)
    skipped = groups.keys() or headings_among(lines)
    entries = [line for place, line in enumerate(lines) if place not in skipped]
    if not groups:
        entries = _without_turnovers(entries, splitter)
        take_marks(entries)
        for line in barely_indented(entries):
            file.report.add("manuscript-indent", file.at(line.number))
        for line in _maybe_wrapped(entries, splitter):
            file.report.add("manuscript-wrapped", file.at(line.number), text=line.text[:40])
        if splitter.may_be_list and not skipped and _may_be_names(entries):
            file.report.add("manuscript-or-list", file.at(entries[0].number))
    names = _OF_TERMS if groups else _LEVELS.get(file.kind, _OF_TERMS)
    rows = _fields(file, entries, splitter, names, is_printed=bool(groups))
    records = [
        Record(fields, file.name, line.number, markup)
        for line, fields in zip(entries, rows, strict=True)
    ]
    if groups and file.style.input.keep_order:
        _note_groups(records, lines, groups)
    elif not groups:
        _take_readings(records, names)
    return records


def _without_parts(file: InputFile, lines: list[Line]) -> list[Line]:
    """`--to txt` starts each part of a volume with `== title`."""
    titles = [line for line in lines if _PART.fullmatch(line.text) and not line.indent]
    titles = [line for line in titles if line.level is None]
    if not titles or titles[0] is not lines[0]:
        return lines
    for line in titles[1:]:
        file.report.add("manuscript-parts", file.at(line.number), title=line.text[3:43])
    numbers = {line.number for line in titles}
    return [line for line in lines if line.number not in numbers]


def _printed_groups(lines: Sequence[Line], splitter: Splitter) -> dict[int, str]:
    """The group headings by place, if the file is exactly as `--to txt` prints an index."""
    groups = {
        place: found[1]
        for place, line in enumerate(lines)
        if not line.indent and (found := _GROUP.fullmatch(line.text))
        if place + 1 < len(lines) and not lines[place + 1].indent
    }
    has_title = any(re.search("索引|(?i:index)", label) for label in groups.values())
    is_tabbed = splitter.usual == Width.TAB or 2 * splitter.entries < splitter.lines - len(groups)
    is_exact = bool(lines) and lines[-1].number - lines[0].number + 1 == len(lines)
    is_exact = is_exact and all(line.indent % 2 == 0 and line.level is None for line in lines)
    return groups if is_tabbed and is_exact and not has_title else {}


def _note_groups(records: Sequence[Record], lines: Sequence[Line], groups: dict[int, str]) -> None:
    label, labels = "", {}
    for place, line in enumerate(lines):
        labels[line.number] = label = groups.get(place, label)
    for record in records:
        record.fields["filed_under"] = labels[record.line]


def _may_be_names(lines: Sequence[Line]) -> bool:
    """Names with numbers are mostly Latin ones, and a long list of them repeats: ISO 9001."""
    if any(line.indent or line.dashes or line.level is not None for line in lines):
        return False
    names = [line.text.rpartition(" ")[0] for line in lines]
    is_latin = 2 * sum(name[-1:].isascii() for name in names) > len(names)
    return is_latin and (len(names) < _SHORT_LIST or 2 * len(set(names)) < len(names))


def _without_turnovers(lines: Sequence[Line], splitter: Splitter) -> list[Line]:
    """A line of nothing but locators or references goes on from the line above.

    So does one that closes its bracket.
    """
    entries: list[Line] = []
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        above = entries[-1] if entries else None
        is_parent = following is not None and following.indent > line.indent > 0
        if above and not is_parent and _goes_on(above, line, splitter):
            is_list = above.text[-1].isdecimal() and line.text[0].isdecimal()
            gap = ", " if is_list else " " if above.text[-1] in ",，、" else "　"
            above.typed = above.typed.joined(gap, line.typed)
        elif above and _closes_bracket(above, line):
            is_latin = above.text[-1].isascii() and line.text[0].isascii()
            above.typed = above.typed.joined(" " * is_latin, line.typed)
        else:
            entries.append(line)
    return entries


def _closes_bracket(above: Line, line: Line) -> bool:
    if line.level is not None or line.indent <= above.indent or "\t" in above.text:
        return False
    return any(
        above.text.count(opening) - above.text.count(closing) == 1
        and line.text.count(closing) - line.text.count(opening) == 1
        for opening, closing in ("（）", "()", "「」", "『』")
    )


def _maybe_wrapped(lines: Sequence[Line], splitter: Splitter) -> Iterator[Line]:
    """Lone sub-entries of a heading with no pages that breaks off, or fills the widest line."""
    lone = [
        (above, line)
        for above, line, below in zip(lines, lines[1:], [*lines[2:], None], strict=False)
        if line.indent > above.indent and line.level is None and not line.dashes
        if below is None or below.indent <= above.indent
    ]
    widest = max(map(_width, lines)) if lone else 0
    for above, line in lone:
        is_full = _width(above) >= max(widest - 4, _LONG_LINE)
        breaks_off = is_full or _UNFINISHED.search(above.text)
        if breaks_off and splitter.split(above.text, is_parent=True).heading == len(above.text):
            yield line


def _width(line: Line) -> float:
    return line.indent + sum(1 if character.isascii() else 2 for character in line.text)


def _goes_on(above: Line, line: Line, splitter: Splitter) -> bool:
    if line.level is not None:
        return False
    if splitter.is_reference(line.text):
        return True
    if (
        "\t" in line.text
        or not line.text[0].isdecimal()
        or not is_locators(line.text.rstrip(",，、"))
    ):
        return False
    is_deeper = line.indent > above.indent and not re.search(r"[^\s,，、]\s", line.text)
    # Under a heading, `1945, 12` may be a sub-entry and its page.
    return above.text[-1] in ",，、" or (is_deeper and splitter.usual != Width.COMMA)


def _fields(
    file: InputFile,
    lines: Sequence[Line],
    splitter: Splitter,
    names: Sequence[str],
    *,
    is_printed: bool,
) -> Iterator[dict[str, str]]:
    levels = list(levels_of(lines))
    path: list[str] = []
    for line, level, following in zip(lines, levels, [*levels[1:], 0], strict=False):
        parts = splitter.split(line.text, is_parent=following > level)
        heading = line.typed.part(0, parts.heading).source.replace("\t", " ")
        if heading != "〃" or not path or is_printed:
            path[level:] = [heading]
        at = file.at(line.number)
        if len(path) > len(names):
            file.report.add("idx-levels-joined", at, count=len(path))
        last = len(names) - 1
        fields = dict(zip(names, [*path[:last], "　".join(path[last:])], strict=False))
        fields |= _tail(line.typed, parts, file.style.references.separator)
        if parts.is_doubtful or (heading == "同上" and not is_printed):
            pages = line.text[parts.start : parts.stop] or "-"
            file.report.add("manuscript-line", at, heading=line.text[: parts.heading], pages=pages)
        yield {name: value for name, value in fields.items() if value}


def _tail(line: Typed, parts: Parts, separator: str) -> dict[str, str]:
    fields = {"page": line.part(parts.start, parts.stop).source.replace("\t", " ")}
    between = re.escape(separator.strip() or "；")
    for field, start, stop in parts.references:
        found = re.finditer(rf"(?:(?!{between})[^；])+", line.text[start:stop])
        targets = (line.part(start + each.start(), start + each.end()).source for each in found)
        fields[field] = "；".join(filter(None, (fields.get(field), *map(str.strip, targets))))
    return fields


def _take_readings(records: Sequence[Record], names: Sequence[str]) -> None:
    """Part each heading from the reading that is typed with it: 活字《かつじ》, かつじ@活字."""
    headings = {r.fields[names[0]] for r in records if find_kanji(r.fields.get(names[0], ""))}
    patterns = [_MARKED_READING, _BEFORE_AT]
    for pattern in (_HABITUAL_READING, _READING_FIRST):
        having = sum(bool(pattern.fullmatch(heading)) for heading in headings)
        patterns += [pattern] * (having > 1 and 3 * having > 2 * len(headings))
    for fields in (record.fields for record in records):
        for name in fields.keys() & set(names) - {"subtitle"}:
            found = next(filter(None, (each.fullmatch(fields[name]) for each in patterns)), None)
            if found:
                fields[name], fields[reading_of(name)] = found["heading"], found["reading"].strip()
