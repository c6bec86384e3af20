"""CSV and TSV, divided by commas, tabs or semicolons whatever the file is called."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from io import StringIO
from itertools import islice, repeat

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.read.limits import MAX_FIELD
from sakuin.read.lines import Row, blocks_of, lines_of
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.body import Body
from sakuin.read.tables.columns import recognise
from sakuin.read.tables.rows import records_in, split_header

_DELIMITERS = {"comma": ",", "tab": "\t", "semicolon": ";"}
_DECLARED = re.compile(r'\A"?sep=([,;\t|])"?[,;\t]*(?=\n)')  # Excel's own first line
_SAMPLE = 60


def rows_of(file: InputFile, usual: str) -> Iterator[Row]:
    """The file's rows. `usual` is the delimiter to prefer where the content leaves a choice."""
    return _rows(file, *_divided(file, usual))


def _divided(file: InputFile, usual: str) -> tuple[str, str]:
    """The text of the table, and its delimiter."""
    text = file.text
    delimiter = _DELIMITERS.get(file.style.input.delimiter)
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() :], delimiter or declared[1]
    return text, delimiter or _delimiter(text[: 1 << 16], usual)


def _rows(file: InputFile, text: str, delimiter: str) -> Iterator[Row]:
    if '"' in text and delimiter != "\t":
        return _unquoted(file, text, delimiter)
    if '"' in text:
        try:
            return iter(list(_unquoted(file, text, delimiter)))
        except SakuinError as error:
            # Most programs write TSV with no quoting, so a quote there may be only a character.
            if error.diagnostics[0].code != "csv-quote":
                raise
    return enumerate(map(str.split, lines_of(file, text), repeat(delimiter)), 1)


def _delimiter(head: str, usual: str) -> str:
    def merit(delimiter: str) -> tuple[int, int]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows += islice(csv.reader(StringIO(head), delimiter=delimiter), _SAMPLE)
        named = max((len({recognise(c.strip()) for c in row} - {None}) for row in rows), default=0)
        divided = Counter(len(row) > 1 for row in rows if row)
        if named == 1 and rows[0] and recognise(rows[0][0]) and delimiter == usual:
            return 1, divided[True]
        return named if named > 1 else 0, divided[True] if divided[True] >= divided[False] else 0

    found = [d for d in dict.fromkeys(("\t", usual, ",", ";")) if d in head or d == usual]
    found += [d for d in "|，" if d in head[:500] and merit(d)[0] > 1]  # only a header shows these
    if len(found) == 1:
        return usual
    # Headings and page lists are full of commas, but a tab is there only to divide.
    return max(found, key=lambda d: (merit(d), d == "\t" and d in head, d == usual))


def _unquoted(file: InputFile, text: str, delimiter: str) -> Iterator[Row]:
    # The csv module's limit is shared by the whole process, so it is only ever raised.
    csv.field_size_limit(max(csv.field_size_limit(), MAX_FIELD))
    edge = re.escape(delimiter)
    cell = rf'(?:^|(?<={edge}))[ \u3000]*+("[^"]*+(?:""[^"]*+)*+")[ \u3000]*+(?={edge}|$)'
    if any(padded in text for padded in (' "', '" ', '\u3000"', '"\u3000')):
        text = re.sub(cell, r"\1", text, flags=re.MULTILINE)
    reader = csv.reader(StringIO(text), delimiter=delimiter, strict=True)
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line and _swallows_rows(cells, delimiter):
                raise csv.Error
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        code = "field-too-long" if "limit" in str(error) else "csv-quote"
        raise SakuinError(problem(code, file.at(line), limit=MAX_FIELD)) from error


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """Two stray quotes on different lines make one cell of the rows between them."""
    others = max(len(cells) - 1, 1)
    for cell in cells:
        lines = cell.split("\n")
        if len(lines) > 2 and all(line.count(delimiter) == others for line in lines[1:-1]):
            return delimiter in lines[0] + lines[-1] and not lines[0].endswith(delimiter)
    return False


def _read(file: InputFile, usual: str) -> Sequence[Record]:
    text, delimiter = _divided(file, usual)
    header, rows = split_header(file, _rows(file, text, delimiter))
    if header is None:
        return []
    body = Body(file, header)
    if '"' in text:
        body.add_rows(rows)
    else:
        _cut_into_columns(body, text, delimiter)
    return records_in(body)


def _cut_into_columns(body: Body, text: str, delimiter: str) -> None:
    """With each line break as a cell, a column is a slice of the cells if all rows are alike."""
    step, line, start = len(body.columns) + 1, body.header.line + 1, 0
    for _ in range(body.header.line):
        start = text.find("\n", start) + 1 or len(text)
    for block in blocks_of(body.file, text, start=start):
        count = block.count("\n") + 1
        cells = block.replace("\n", f"{delimiter}\n{delimiter}").split(delimiter)
        if len(cells) + 1 == count * step and cells[step - 1 :: step].count("\n") == count - 1:
            body.add_columns(range(line, line + count), [cells[n::step] for n in range(step - 1)])
        else:
            body.add_rows(enumerate(map(str.split, block.split("\n"), repeat(delimiter)), line))
        line += count


csv_reader = Reader(lambda file: _read(file, ","))
tsv_reader = Reader(lambda file: _read(file, "\t"))
