import pytest
from pypdf import PdfWriter

from sakuin.book import read_book
from sakuin.model.diagnostics import SakuinError
from sakuin.style.job import BookSource
from support.books import SAMPLE, at, codes, draw_book, folios_of, prose, set_book


def read(tmp_path, printed, pages=None, **told):
    """`printed` has each page's folio, or _ for a blind one."""
    folios = [folio.replace("_", "").replace("+", " ") for folio in printed.split()]
    path = draw_book(tmp_path / "b.pdf", pages or [[prose(), prose()] for _ in folios], folios)
    return read_book(BookSource((path,), **told))


def folios(book):
    return " ".join(page.folio or "_" for page in book.pages)


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("_ _ iii iv _ 2 3 _ 5 6", "i ii iii iv 1 2 3 4 5 6"),
        ("_ (1) (2) i ii 1 2 3 4", "_ (1) (2) i ii 1 2 3 4"),
        ("八 九 一〇 _ 一二", "八 九 一〇 一一 一二"),
        ("八 九 _ 十一 十二", "八 九 十 十一 十二"),
        ("-+7+- -+8+- -+9+-", "7 8 9"),
        ("008 009 010", "8 9 10"),
        ("1+/+3 2+/+3 3+/+3", "1 2 3"),
        ("1-1 1-2 1-3 1-4 2-1 2-2 付-1 付-2", "1-1 1-2 1-3 1-4 2-1 2-2 付-1 付-2"),
        ("11 12 _ _ _ 14 15 16 17", "11 12 _ _ 13 14 15 16 17"),  # two plates
        ("1 2 3 4 (3) (2) (1)", "1 2 3 4 (3) (2) (1)"),  # from the back
        ("12+第1章+活字 1.2+書体+13 14+第1章+活字 1.3+字母+15", "12 13 14 15"),
        ("41", "41"),
    ],
)
def test_folios_come_from_what_the_pages_print(tmp_path, printed, expected):
    assert folios(read(tmp_path, printed)) == expected


def test_numbers_in_the_text_are_not_folios(tmp_path):
    pages = [
        [at(50, 60, f"例題{n + 3}", 20), "", prose(), f"({n + 7})", prose(), prose()]
        for n in range(3)
    ]
    book = read(tmp_path, "_ _ _", pages)
    assert (folios(book), codes(book.diagnostics)) == ("1 2 3", ["folios-not-found"])


def test_a_slug_outside_the_trim_marks_is_not_the_folio(tmp_path):
    pages = [
        [prose(), at(10, 590, f"honmon.indd   {n}", 6), at(300, 590, "2020/01/02 10:00", 6)]
        for n in (1, 2, 3, 4)
    ]
    book = read(tmp_path, "_ 34 35 _", pages)
    assert (folios(book), folios_of(book, "honmon")) == ("33 34 35 36", [])


@pytest.mark.parametrize(
    ("printed", "expected"), [("_ _ _ _", "i ii 5 6"), ("_ 8 9 10", "7 8 9 10")]
)
def test_labels_count_where_nothing_is_printed(tmp_path, printed, expected):
    writer = PdfWriter(clone_from=read(tmp_path, printed).pages[0].file)
    writer.set_page_label(0, 1, "/r")
    writer.set_page_label(2, 3, "/D", start=5)
    writer.write(tmp_path / "labelled.pdf")
    book = read_book(tmp_path / "labelled.pdf")
    assert (folios(book), codes(book.diagnostics)) == (expected, [])


@pytest.mark.parametrize("style", ["a5-text", "a5-tate-text"])
def test_spreads_are_cut_in_the_order_of_the_binding(tmp_path, style):
    paragraphs = [
        f"{word}の話。{prose(3)}<pagebreak/>" for word in ("活字", "組版", "校正", "製本")
    ]
    path = set_book(
        tmp_path / "b.pdf", paragraphs, style, "page", proof__spreads=True, folio__start=8
    )
    book = read_book(path)
    assert [folios_of(book, word) for word in ("活字", "組版", "校正", "製本")] == [
        ["8"],
        ["9"],
        ["10"],
        ["11"],
    ]
    assert len(read_book(BookSource((path,), spreads=False)).pages) == 2


def test_a_wide_page_with_one_folio_is_not_a_spread(tmp_path):
    path = draw_book(tmp_path / "b.pdf", [[prose(3)] for _ in range(4)], size=(800, 500))
    assert folios(read_book(path)) == "1 2 3 4"


def test_a_book_in_several_files(tmp_path):
    first = draw_book(tmp_path / "1.pdf", [[prose()] for _ in range(3)])
    second = draw_book(tmp_path / "2.pdf", [["活字の話。"], [prose()], [prose()]], ["", 5, 6])
    assert folios_of(read_book(BookSource((first, second))), "活字") == ["4"]


def test_folios_that_come_twice_are_warned_of_and_can_be_named(tmp_path):
    assert codes(read(tmp_path, "1 2 3 4 1 2 3 4").diagnostics) == ["folios-repeated"]
    book = read(tmp_path, "1 2 3 4 1 2 3 4", folios=((5, "付1"),))
    assert (folios(book), codes(book.diagnostics)) == ("1 2 3 4 付1 付2 付3 付4", [])


def test_text_without_a_folio_is_warned_of_and_can_be_numbered(tmp_path):
    pages = [[prose(2) for _ in range(9)] for _ in range(5)]
    assert codes(read(tmp_path, "_ _ 1 2 3", pages).diagnostics) == ["text-unnumbered"]
    assert folios(read(tmp_path, "_ _ 1 2 3", pages, folios=((1, "i"),))) == "i ii 1 2 3"


def test_told_folios_replace_printed_ones(tmp_path):
    assert folios(read(tmp_path, "1 2 3 4 5", folios=((3, "1"), (5, "none")))) == "_ _ 1 2 _"
    for told, code in (((9, "1"),), "book-no-such-page"), (((1, "いち"),), "book-bad-folio"):
        with pytest.raises(SakuinError, match=code):
            read(tmp_path, "1 2", folios=told)


WORDS = ["活字", "組版", "校正", "製本", "装丁", "用紙"]


def roles(tmp_path, last_page, **told):
    pages = [[f"{word}について述べる。", prose()] for word in WORDS]
    book = read(tmp_path, "1 2 3 4 5 6 7", [*pages, last_page], **told)
    return [page.role for page in book.pages if page.role != "text"]


def test_an_index_is_known_by_its_title_or_by_its_entries_being_true(tmp_path):
    true = [f"{word}　{page}" for page, word in enumerate(WORDS, 1)]
    figures = [f"{word}　{page}" for page, word in enumerate(reversed(WORDS), 1)]
    assert roles(tmp_path, true) == roles(tmp_path, ["事項索引", *figures]) == ["index"]
    assert roles(tmp_path, figures) == roles(tmp_path, ["索引", prose(), prose(), prose()]) == []
    assert roles(tmp_path, true, keep=(range(7, 8),), skip=(range(2, 3),)) == ["skipped"]


def test_the_sample_book():
    book = read_book(SAMPLE / "book.pdf")
    assert folios(book) == "i ii 1 2 3 4 5 6 7 8 9 10"
    assert [page.folio for page in book.pages if page.role == "contents"] == ["ii"]
