import json

import pytest

from support.reading import read

PEOPLE = "author", "author_reading", "role"


def bib(fields, entry="book"):
    return read(f'@string{{iw = "岩波"}}\n@{entry}{{k1,\n{fields}\n}}', "a.bib", kind="author")


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("author={夏目, 漱石}, yomi={なつめ, そうせき}", ("夏目 漱石", "なつめ そうせき", "")),
        (
            "author={森 鷗外 and 幸田 露伴}, sortname={もり おうがい}",
            ("森 鷗外||幸田 露伴", "もり おうがい||", ""),
        ),
        ("Author={Henri Poincar\\'{e} and others}", ("Poincaré, Henri", "", "")),
        ('author={G{\\"o}del, Kurt}, translator={森 鷗外}', ("Gödel, Kurt||森 鷗外", "", "||訳")),
        ("author={J. M. ケインズ}", ("ケインズ, J. M.", "", "")),
        ("author={{Barnes and Noble}}", ("Barnes and Noble", "", "")),
        ("editor={大槻 文彦}, yomi={おおつき ふみひこ}", ("大槻 文彦", "おおつき ふみひこ", "編")),
    ],
)
def test_bibtex_names(fields, expected):
    result = bib(fields)
    assert (result.values(*PEOPLE), result.problems) == ([expected], [])


def test_bibtex_fields():
    result = bib('title="{DNA}と\n  R\\&D", publisher=iw # {書店}, date={1917-01}, pages={3--9}')
    assert result.values("title", "publisher", "year", "pages", "page") == [
        ("DNAとR&D", "岩波書店", "1917", "3–9", "k1")
    ]
    assert (result.records[0].line, result.records[0].markup) == (2, False)


def test_a_paper_inherits_from_its_collection_but_is_not_its_editors():
    text = "@incollection{a,author={甲},title={論},crossref={b}}"
    text += "@book{b,editor={乙},title={集},year=1900}"
    values = read(text, "a.bib", kind="author").values("author", "title", "journal", "year")
    assert values == [("甲", "論", "集", "1900"), ("乙", "集", "", "1900")]


def test_bibtex_faults_are_all_reported():
    text = "@book{a,title={\\foo{甲}}}\n@book{a,title=bar}\n@book{c,title={丙}\n@book{d,title={丁}}"
    result = read(text, "a.bib", kind="title")
    assert result.values("title") == ["甲", "bar", "丁"]
    assert sorted(result.problems) == [
        ("bibtex-repeated", 2), ("bibtex-string-unknown", 2), ("bibtex-syntax", 3),
        ("tex-macro-unknown", 1),
    ]  # fmt: skip


def test_ris():
    text = (
        "TY  - JOUR\nAU  - 寺田, 寅彦\nAU  - Bragg, William\nTI  - 結晶と\n  X線\nPY  - 1913/04/\n"
        "KW  - 結晶\nKW  - 回折\nSP  - 135\nEP  - 136\nER  - \n\nTY  - BOOK\nTI  - 冬の華\n"
    )
    result = read(text, "export.txt", kind="author")
    assert result.values("author", "title", "year", "keywords", "pages", "page") == [
        ("寺田 寅彦||Bragg, William", "結晶とX線", "1913", "結晶；回折", "135–136", "1"),
        ("", "冬の華", "", "", "", "2"),
    ]
    assert result.problems == [("ris-unclosed", 13)]
    assert read(text, "a.ris", "input.columns.page=pages").values("page")[0] == "135–136"


def test_csl_json():
    item = {
        "id": "m1", "type": "book", "title": "On <i>Ginkgo</i> & <ferns>",
        "author": [{"family": "牧野", "given": "富太郎"}, {"literal": "東京植物学会"}],
        "translator": [{"family": "Siebold", "given": "Philipp", "dropping-particle": "von"}],
        "issued": {"date-parts": [[1900, 2]]},
    }  # fmt: skip
    result = read(json.dumps([item]), "a.json", kind="author")
    assert result.values("author", "role", "year", "title") == [
        ("牧野 富太郎||東京植物学会||Siebold, Philipp von", "||||訳", "1900",
         "On <i>Ginkgo</i> &amp; &lt;ferns>")
    ]  # fmt: skip
    assert result.records[0].markup
