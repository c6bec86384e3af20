import pytest

from sakuin.model.rich import plain
from support.compiling import build

THESAURUS = """見出し語,読み,UF,NT
紙,かみ,用紙；ペーパー,和紙；洋紙
和紙,わし,,楮紙
楮紙,こうぞがみ,,
洋紙,ようし,,
"1,2-判",はん,,
墨,すみ,筆墨,
筆,ふで,筆墨,
"""


@pytest.fixture
def under(tmp_path):
    (tmp_path / "thesaurus.csv").write_text(THESAURUS, "cp932")
    setting = f"thesaurus.file={tmp_path / 'thesaurus.csv'}"
    return lambda table, *more, kind="keyword": build(table, setting, *more, kind=kind)


def test_a_non_descriptor_is_posted_under_its_descriptors_with_a_reference(under):
    compiled = under("id¦keywords\nA¦ﾍﾟｰﾊﾟｰ\nB¦紙；ペーパー\nC¦筆墨\nD¦1,2-判")
    assert compiled.lines == [
        "紙 A, B", "墨 C", "1,2-判 D", "筆墨 →墨；筆", "筆 C", "ペーパー →紙",
    ]  # fmt: skip
    assert compiled.codes == ["readings-guessed"]


def test_an_unregistered_keyword_is_kept_and_reported_with_the_nearest_term(under):
    compiled = under("id¦keywords\nA¦こうぞかみ\nB¦ペイパー\nC¦xyz")
    assert compiled.lines == ["xyz C", "こうぞかみ A", "ペイパー B"]
    assert [(d.line, d.details["nearest"]) for d in compiled.diagnostics if d.file == "in.csv"] == [
        (2, "楮紙"), (3, "ペーパー"), (4, "―"),
    ]  # fmt: skip


def test_broader_terms_are_posted_on_request(under):
    table = "id¦keywords\nA¦楮紙；洋紙"
    assert under(table).lines == ["楮紙 A", "洋紙 A"]
    assert under(table, "thesaurus.broader=true").lines == ["紙 A", "楮紙 A", "洋紙 A", "和紙 A"]
    assert build(table, "thesaurus.broader=true", kind="keyword").codes == [
        "thesaurus-file-missing"
    ]


def test_a_records_own_reading_wins_over_the_thesaurus(under):
    compiled = under("id¦keywords¦keywords_reading\nA¦楮紙\nB¦楮紙¦ちょし")
    assert [(entry.reading, plain(entry.locators)) for entry in compiled.entries] == [
        ("ちょし", "A, B")
    ]


def test_statistics_count_a_record_once_and_list_unused_descriptors(under):
    compiled = under("id¦year¦keywords\nA¦1974¦紙；ペーパー\nB¦1975¦ペーパー", kind="keyword-stats")
    rows = [heading.split("\t") for heading in compiled.headings]
    assert rows[:3] == [
        ["キーワード", "1974", "1975", "計"],
        ["紙", "1", "1", "2"],
        ["楮紙", "0", "0", "0"],
    ]
    assert [row[0] for row in rows[3:]] == ["墨", "1,2-判", "筆", "ペーパー →紙", "洋紙", "和紙"]


def test_kwoc_is_under_the_thesaurus_too(under):
    compiled = under("id¦title¦keywords\nA¦すく¦ペーパー", kind="kwoc")
    assert compiled.lines == ["紙", "  すく A", "ペーパー →紙"]


def test_a_thesaurus_that_cannot_be_read_stops_the_run(tmp_path):
    setting = f"thesaurus.file={tmp_path / 'none.csv'}"
    assert build("id¦keywords\nA¦あ", setting, kind="keyword").codes == ["unreadable"]


def test_a_narrower_term_that_skips_a_level_is_reported_and_kept():
    compiled = build("term¦nt\nあ¦い；え\nい¦う\nう¦え\nえ", kind="thesaurus")
    (found,) = compiled.diagnostics
    assert (found.code, found.line) == ("hierarchy-skips-level", 2)
    assert found.details == {"term": "あ", "other": "え", "between": "う"}
    assert "  NT\tえ" in compiled.lines[:3]
