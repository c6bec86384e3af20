import pytest

from sakuin.model.rich import Span
from support.compiling import build

PAPER = """term¦uf¦bt¦rt¦scope_note¦category
    かみ¦ようし¦¦インキ¦すいたもの¦2 材料
    わし¦¦かみ¦¦¦2 材料
    こうぞし¦¦わし¦¦¦10 産地
    インキ"""


def listed(name):
    compiled = build(PAPER, f"thesaurus.list={name}", kind="thesaurus")
    assert compiled.codes == []
    return [line.replace("\t", " ") for line in compiled.lines]


def test_the_main_list_has_the_inverse_relations():
    assert listed("main") == [
        "インキ", "  RT かみ",
        "かみ", "  SC 2 材料", "  SN すいたもの", "  UF ようし", "  NT わし", "  RT インキ",
        "こうぞし", "  SC 10 産地", "  BT わし",
        "ようし", "  USE かみ",
        "わし", "  SC 2 材料", "  BT かみ", "  NT こうぞし",
    ]  # fmt: skip


def test_the_other_lists():
    assert listed("hierarchy") == ["インキ", "かみ", "  わし", "    こうぞし"]
    assert listed("synonyms") == ["かみ", "  UF ようし", "ようし", "  USE かみ"]
    assert listed("category") == [
        "2 材料",
        "  かみ",
        "  わし",
        "10 産地",
        "  こうぞし",
        "カテゴリーなし",
        "  インキ",
    ]


def test_every_relation_links_to_its_term():
    entries = build(PAPER, kind="thesaurus").entries
    anchors = {entry.anchor: entry.heading for entry in entries}
    spans = [node for entry in entries for node in entry.heading if isinstance(node, Span)]
    assert [anchors[span.link] for span in spans] == [span.text for span in spans] != []


@pytest.mark.parametrize(
    ("table", "codes"),
    [
        ("term¦bt\nあ¦い", ["term-unregistered"]),
        ("term¦descriptor\nあ¦no", ["use-missing"]),
        ("term¦rt\nあ¦あ", ["term-self-related"]),
        ("term¦use¦descriptor\nあ¦い¦yes\nい", ["descriptor-has-use"]),
        ("term¦use\nあ¦い\nい¦う\nう", ["descriptor-has-use"]),
        ("term¦use¦nt\nあ¦い\nい\nう¦¦あ", ["non-descriptor-related"]),
        ("term¦nt¦bt\nあ¦い¦い\nい", ["relations-conflict"]),
        ("term¦nt¦rt\nあ¦い¦い\nい", ["relations-conflict"]),
        ("term¦use¦uf\nあ¦い¦い\nい", ["relations-conflict"] * 2),
        ("term¦nt\nあ¦い\nい¦う\nう¦え\nえ¦い", ["hierarchy-cycle"]),
        ("term¦nt\nあ¦い\nい¦う\nう¦あ", ["hierarchy-cycle"]),
        ("term¦nt¦bt\nあ¦い；う\nい¦え¦あ\nう¦え\nえ", []),
    ],
)
def test_contradictions(table, codes):
    assert build(table, "thesaurus.list=hierarchy", kind="thesaurus").codes == codes


def test_a_cycle_is_cut_at_the_step_that_leads_back():
    compiled = build(
        "term¦nt\nあ¦い\nい¦う\nう¦え\nえ¦い", "thesaurus.list=hierarchy", kind="thesaurus"
    )
    assert compiled.lines == ["あ", "  い", "    う", "      え"]
    assert compiled.diagnostics[0].line == 5


def test_a_hierarchy_that_multiplies_is_refused(monkeypatch):
    monkeypatch.setattr("sakuin.indexes.kinds.thesaurus.MAX_LINES", 1000)
    table = "term¦nt\n" + "\n".join(
        f"{s}{n}¦{f'a{n + 1};b{n + 1}' * (n < 30)}" for n in range(31) for s in "ab"
    )
    assert build(table, "thesaurus.list=hierarchy", kind="thesaurus").codes == [
        "hierarchy-too-large"
    ]
