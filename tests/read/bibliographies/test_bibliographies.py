import json

import pytest

from sakuin.model.records import Upload
from support.reading import compiled, read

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


def headings(text, name):
    result = compiled(text, name, "author.form=short", "author.roles=false", kind="author")
    assert [code for code, _ in result.problems if code != "readings-guessed"] == []
    return [line.partition("\t")[0] for line in result.lines]


@pytest.mark.parametrize(
    ("author", "expected"),
    [
        ("Ann B. Sample et al.", ["Sample, Ann B."]),
        ("Yang Liu and ANN SAMPLE and et al.", ["Liu, Yang", "SAMPLE, ANN"]),
        ("王, Xiao Ming and 他", ["王 Xiao Ming"]),
        ("Sample AB", ["Sample AB"]),
        ("van Gogh, Vincent and Ludwig van Beethoven", ["Beethoven, Ludwig van", "Gogh, Vincent van"]),
        ("Charles {de Gaulle} and {van Dyk}, A.", ["de Gaulle, Charles", "van Dyk, A."]),
        (r"Fran{\c c}ois~Sample", ["Sample, François"]),
        ("King, Jr., Martin Luther", ["King, Martin Luther, Jr."]),
        ("García Márquez, Gabriel José", ["García Márquez, Gabriel José"]),
        ("A. Marx, B. Engels, C. Bebel", ["Bebel, C.", "Engels, B.", "Marx, A."]),
        (r"{Red Hat} and {\'Ecole Normale}", ["École Normale", "Red Hat"]),
        ("World Health Organization", ["World Health Organization"]),
        ("{J. M. ケインズ}", ["J. M. ケインズ"]),
        ("given=Ann, family=Berg, prefix=van, suffix=Jr.", ["Berg, Ann van, Jr."]),
        ("given=Ann, family=Berg, prefix=van, useprefix=true", ["van Berg, Ann"]),
        ('"family={Ernst and Young, Inc.}" and family=森, given=鷗外', ["Ernst and Young, Inc.", "森 鷗外"]),
        ("山田太郎・鈴木花子 ほか", ["鈴木花子", "山田太郎"]),
    ],
)  # fmt: skip
def test_bibtex_headings(author, expected):
    assert headings(f"@book{{k, title={{T}}, author={{{author}}}}}", "a.bib") == expected


def test_bibtex_roles_and_readings():
    fields = "editor={甲野 一}, editortype={監修}, editora={乙野 二}, editoratype={compiler}"
    assert bib(fields).values("role") == ["監修||編"]
    assert bib("author={甲野 一}, editor={乙野 二}", "article").values("author") == ["甲野 一"]
    fields = (
        "author={山田太郎・鈴木花子 and 落合, 勝昭}, yomi={やまだ・すずき and おちあい, かつあき}"
    )
    assert bib(fields).values("author_reading") == ["やまだ||すずき||おちあい かつあき"]


def test_biblatex_inheritance():
    text = """
        @inbook{part, title={章}, date={1950}, crossref={alias}}
        @book{vol, ids={alias}, title={巻}, sorttitle={かん}, crossref={all}, xdata={house}}
        @mvbook{all, author={甲}, yomi={こう}, title={全集}, subtitle={副}, year=1940}
        @inbook{chapter, chapter=2, author={乙}, crossref={vol}}
        @book{one, title={別}, author={丙 and xdata=house-editor-2}}
        @xdata{house, publisher={丁社}, editor={戊 and 己}}
        @set{both, entryset={vol,one}}"""
    result = read(text, "a.bib", kind="title")
    fields = "title", "title_reading", "subtitle", "journal", "year", "publisher", "author_reading"
    assert result.values(*fields)[:4] == [
        ("章", "", "", "巻", "1950", "丁社", "こう"),
        ("巻", "かん", "", "全集", "1940", "丁社", "こう||||"),
        ("全集", "", "副", "", "1940", "", "こう"),
        ("巻", "かん", "", "全集", "1940", "丁社", ""),
    ]
    assert (result.values("author")[4:], result.problems) == (["丙||己"], [])


def test_a_parent_that_is_missing_or_its_own_child():
    text = "@book{a,title={甲},crossref={b}}\n@book{b,title={乙},crossref={a}}\n@book{c,xdata={z}}"
    assert read(text, "a.bib", kind="title").problems == [
        ("bibtex-parent-missing", 2), ("bibtex-parent-missing", 3),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ("TY BOOK|A3 甲|A2 乙|T2 叢書|A4 丙", ("甲||丙", "編||訳", "")),
        ("TY BOOK|A2 甲", ("甲", "編", "")),
        ("TY EDBOOK|AU 甲", ("甲", "編", "")),
        ("TY CHAP|AU 甲|A2 乙|A3 丙|T2 論集", ("甲", "", "論集")),
        ("TY THES|AU 甲|A3 乙", ("甲", "", "")),
        ("TY CONF|AU 甲|A4 乙|JO 略|T2 予稿集", ("甲", "", "予稿集")),
        ("TY JOUR|AU Red Hat,|AU Acme,, Tokyo|JF R&amp;D", ("Red Hat||Acme, Tokyo", "", "R&D")),
    ],
)
def test_ris_roles_depend_on_the_type(tags, expected):
    text = "".join(f"{tag[:2]}  - {tag[3:]}\n" for tag in f"{tags}|ER ".split("|"))
    assert read(text, "a.ris", kind="author").values("author", "role", "journal") == [expected]


def test_ris_tags_and_bodies():
    text = (
        "TY  - JOUR\nTI  - <i>Ginkgo</i> & O<sub>2</sub>\nAU  - Red Hat,\nAU  - Ann Sample\nER  -"
    )
    assert read(text, "a.ris").values("title") == ["<i>Ginkgo</i> &amp; O<sub>2</sub>"]
    assert headings(text, "a.ris") == ["Red Hat", "Sample, Ann"]


def test_csl_names_that_are_never_inverted():
    names = [
        {"literal": "Red Hat"}, {"family": "García Márquez"},
        {"family": "Alembert", "given": "Jean", "non-dropping-particle": "d'"},
    ]  # fmt: skip
    text = json.dumps([{"id": "a", "type": "book", "title": "T", "author": names}])
    assert headings(text, "a.json") == ["d'Alembert, Jean", "García Márquez", "Red Hat"]


def test_strings_and_parents_are_shared_by_the_files_of_a_job():
    files = (
        Upload("strings.bib", b'@string{pub = "Sample Press"}'),
        Upload("papers.bib", b"@incollection{c, title={Ink}, crossref={p}}"),
        Upload("books.bib", b"@book{p, title={Paper}, publisher=pub, year=2001}"),
    )
    result = read(files, kind="title")
    assert result.values("journal", "publisher", "year")[0] == ("Paper", "Sample Press", "2001")
    assert [record.file for record in result.records] == ["papers.bib", "books.bib"]
    assert result.problems == []


def test_a_forgotten_comma_loses_no_field():
    result = bib('author={A. Sample}\n title="E = mc" year=2001')
    assert result.values("author", "title", "year") == [("Sample, A.", "E = mc", "2001")]
    assert {code for code, _ in result.problems} == {"bibtex-comma-missing"}
