"""Whole volumes from outside data: every record is there, and every line is sound."""

import re
from itertools import pairwise

import pytest

import sakuin
from sakuin.model.rich import plain
from sakuin.style.hanmen import Hanmen
from support.places import shared

NO_HEAD = set(
    "、。，．）」』〕］｝〉》】・：；？！ー々ゝゞヽヾぁぃぅぇぉっゃゅょァィゥェォッャュョ"
)
NO_END = set("（「『〔［｛〈《【")
TATE = {"style": "a5-tate-3dan"}
VOLUMES = [
    ("ndc/ndc9-relative-index.tsv", "subject", {}, 28_930),
    ("ndc/ndc9-relative-index.tsv", "subject", TATE, 28_930),
    ("aozora/catalogue.csv", "author", {}, 19_440),
    ("aozora/catalogue.csv", "author", TATE, 19_440),
    ("aozora/texts/botchan.txt", "kwic", {}, 450),
    ("aozora/texts/botchan.txt", "kwic", {"settings": {"direction": "vertical"}}, 450),
    ("aozora/texts/takekurabe-kyu.txt", "text", {"style": "a5-tate-3dan"}, 40),
]


@pytest.mark.parametrize(("file", "kind", "options", "records"), VOLUMES)
def test_volume(file, kind, options, records):
    document = sakuin.build(shared(file), kind, **options)
    measure = Hanmen.of(document.parts[0].style).measure
    rows, printed = set(), []
    for page in document.pages:
        lines = [p for p in page.lines if p.line.role not in ("folio", "running-head")]
        for placed in lines:
            line = placed.line
            assert line.start >= -0.01 and line.end <= measure + 0.01, line.text
            rows.update(record.line for record in line.entry.records)
            if line.role != "continued":
                printed.append(line)
        for first, second in pairwise(lines):
            a, b = first.box, second.box
            assert min(a[2], b[2]) <= max(a[0], b[0]) or min(a[3], b[3]) <= max(a[1], b[1])
    for before, line in pairwise(printed):
        if line.role == "turnover" or line.entry.context:
            assert line.text[0] not in NO_HEAD, line.text
        if line.role == "turnover":
            assert before.text[-1] not in NO_END, before.text
    entries = document.index.entries
    if kind == "kwic":
        assert len(printed) == len(entries) and len(rows) > records
    else:
        wanted = "".join(plain(entry.heading) + plain(entry.tail) for entry in entries)
        assert re.sub(r"\s", "", "".join(line.text for line in printed)) == re.sub(
            r"\s", "", wanted
        )
        assert len(rows) == records or kind == "text"
