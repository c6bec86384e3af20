import json

import pytest

import sakuin
from sakuin.book import read_book
from sakuin.book.anchors import resolve
from sakuin.model.diagnostics import SakuinError
from sakuin.style.job import BookSource, Job
from sakuin.style.job_file import load_job
from support.books import SAMPLE, candidates, codes, draw_book, prose

LINES = [
    "これを*活字*と呼ぶことにしておきたい。",
    "棚から活字を拾って小さな箱に入れる。",
    "古くなった活字は溶かして鋳直される。",
]


def job(folder, book="book.pdf", terms="term,reading,page\n活字,かつじ,\n", more=""):
    (folder / "terms.csv").write_text(terms, "utf-8")
    (folder / "job.yaml").write_text(
        f"version: 1\ninputs: terms.csv\nbook: {book}\n{more}", "utf-8"
    )
    return folder / "job.yaml"


def set_lines(folder, pages, lines=LINES):
    """Each line on its page."""
    on_page = dict(zip(pages, lines, strict=True))
    return draw_book(
        folder / "book.pdf", [[prose(), on_page.get(n, ""), prose()] for n in range(1, 10)]
    )


def pages(path):
    document = sakuin.build(path)
    entries = [sakuin.plain(entry.tail) for entry in document.index.entries if entry.records]
    return entries, codes(document.report.diagnostics)


def test_the_book_gives_pages_only_to_records_that_have_none(tmp_path):
    set_lines(tmp_path, [2, 3, 4])
    terms = "term,reading,page,see\n活字,かつじ,,\n棚,たな,9,\n箱,はこ,,棚\n量子,りょうし,,\n"
    assert pages(job(tmp_path, terms=terms)) == (
        ["2", "9", "→棚", ""],
        ["term-not-found", "no-locator"],
    )
    assert pages(job(tmp_path, "{files: book.pdf, pages: all}")) == (["2–4"], [])
    assert pages(job(tmp_path, more="set: {locators.offset: 5}")) == (["2"], [])
    assert tmp_path / "book.pdf" in sakuin.build(job(tmp_path)).files


def test_an_editor_s_choices_survive_a_reflow(tmp_path):
    first, _, last = candidates(read_book(set_lines(tmp_path, [1, 3, 5])), "活字")
    correction = {"entry": {"term": "活字"}, "take": [last.anchor], "leave": [first.anchor]}
    (tmp_path / "corrections.yaml").write_text(
        json.dumps({"version": 1, "corrections": [correction]})
    )
    assert pages(job(tmp_path)) == (["5"], [])
    set_lines(tmp_path, [3, 5, 8])
    assert pages(job(tmp_path)) == (["8"], [])
    set_lines(tmp_path, [3, 5], LINES[:2])
    assert pages(job(tmp_path)) == ([""], ["anchor-lost", "no-locator"])


@pytest.mark.parametrize(
    ("anchor", "folio"),
    [
        ("もう直すところがないと決めることを【校了】という。", "6"),
        ("直すところが無いと決めるのを【校了】と言う。校了のあとは、文字もノンブルも", "6"),
        ("索引は校了を待って", "9"),
        ("【校了】", None),
        ("どこにもない文の中の【校了】の話をする", None),
        ("", None),
    ],
)
def test_an_anchor_is_found_by_its_context_or_not_at_all(anchor, folio):
    text = read_book(SAMPLE / "book.pdf").text
    span = resolve(text, anchor)
    assert (span and text.page_at(span.start).folio) == folio


def test_the_keys_of_book(tmp_path):
    keys = "{files: [a.pdf, b.pdf], folios: {3: i, 7: 1}, skip: [1, 4-5], keep: 9, spreads: true, running_heads: false}"
    assert load_job(job(tmp_path, keys)).book == BookSource(
        (tmp_path / "a.pdf", tmp_path / "b.pdf"), "best", ((3, "i"), (7, "1")),
        (range(1, 2), range(4, 6)), (range(9, 10),), True, False,
    )  # fmt: skip


@pytest.mark.parametrize(
    "keys", ["{files: a.pdf, skip: 9-2}", "[]", "{pages: all}", "{files: a.pdf, folio: 1}", "3"]
)
def test_a_wrong_key_is_reported_at_its_line(tmp_path, keys):
    with pytest.raises(SakuinError, match=r"job\.yaml:3: "):
        load_job(job(tmp_path, keys))


def test_an_untrusted_job_names_no_book():
    with pytest.raises(SakuinError, match="file-not-allowed"):
        Job([], trusted=False, book=BookSource((SAMPLE / "book.pdf",)))


def test_the_sample_is_built_without_a_warning():
    entries, found = pages(SAMPLE / "job.yaml")
    assert all(entries) and set(found) <= {"readings-guessed"}


def test_a_concordance_of_a_pdf_has_its_pages_and_lines():
    document = sakuin.build(SAMPLE / "book.pdf", "kwic", settings={"kwic.words": ["校了"]})
    assert [sakuin.plain(entry.tail) for entry in document.index.entries if entry.records] == [
        "6-2",
        "6-2",
        "9-5",
    ]
    with pytest.raises(SakuinError, match="book-as-records"):
        sakuin.build(SAMPLE / "book.pdf")
