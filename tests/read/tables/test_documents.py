import pytest

from sakuin.model.records import Record
from sakuin.read import Reader, sources
from sakuin.system import registry
from support.reading import read


@pytest.mark.parametrize(
    ("name", "text", "lines"),
    [
        ("a.json", '[\n{"用語": "甲", "頁": 1.0},\n{"用語": "乙", "頁": [3, 7]}]', [2, 3]),
        (
            "a.json",
            '{"v": 1, "rows": [\n{"term":"甲","page":1},\n{"term":"乙","page":"3, 7"}]}',
            [2, 3],
        ),
        ("a.json", '[["term", "page"], ["甲", 1], ["乙", [3, 7]]]', [2, 3]),
        ("a.jsonl", '{"term": "甲", "page": 1}\n\n{"page": [3, 7], "term": "乙"}\n', [1, 3]),
        ("-", '{"term": "甲", "page": 1}\n{"page": [3, 7], "term": "乙"}\n', [1, 2]),
        ("a.yaml", "- {term: 甲, page: 1, see: null}\n- term: 乙\n  page: [3, 7]\n", [1, 2]),
        ("a.yml", "records:\n- {term: 甲, page: 1}\n- {term: 乙, page: '3, 7'}\n", [2, 3]),
    ],
)
def test_shapes(name, text, lines):
    result = read(text, name)
    assert result.values("term", "page", "see") == [("甲", "1", ""), ("乙", "3, 7", "")]
    assert ([record.line for record in result.records], result.problems) == (lines, [])


def test_values_stay_as_written():
    assert read('[{"term": "甲", "class": 1.3100}]', "a.json").values("page") == ["1.3100"]
    text = "- {term: null, class: 010, main: false}\n- {term: no, class: 1.10, main: true}"
    assert read(text, "a.yaml").values("term", "page", "main") == [
        ("null", "010", ""),
        ("no", "1.10", "true"),
    ]


@pytest.mark.parametrize(
    ("name", "text", "problem"),
    [
        ("a.json", '[{"term": "甲"},\n{"term" "乙"}]', ("json-syntax", 2)),
        ("a.json", '[{"term": "甲"},\n3]', ("record-not-mapping", 2)),
        ("a.json", '[{"term": "甲", "term": "乙"}]', ("json-duplicate-key", 0)),
        ("a.json", '[{"term": "甲", "sub": {"a": 1}}]', ("value-nested", 0)),
        ("a.json", "[" * 100_000, ("nested-too-deep", 0)),
        ("a.yaml", "- " + "[" * 100 + "]" * 100, ("yaml-too-complex", 1)),
        ("a.csv", "term\n甲\n" + "乙" * 1_000_001, ("field-too-long", 3)),
        ("a.csv", 'term\n"' + "乙" * 1_000_001 + '"', ("field-too-long", 2)),
        ("a.csv", "term" + ",a" * 1000, ("too-many-columns", 1)),
        ("a.idx", "\\indexentry{" + "{" * 999 + "}" * 1000 + "{1}", ("nested-too-deep", 1)),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults_and_limits(name, text, problem):
    assert read(text, name).problems == [problem]


def test_a_file_past_the_limit(monkeypatch):
    monkeypatch.setattr(sources, "MAX_FILE", 8)
    assert read("term\n甲\n乙\n").problems == [("file-too-large", 0)]


@pytest.fixture
def plug_in(monkeypatch):
    def install(function):
        load = registry.load
        reader = Reader(function, (".cards",))
        monkeypatch.setattr(registry, "plug_in_names", lambda group: ["cards"])
        monkeypatch.setattr(
            registry,
            "load",
            lambda g, name, *rest: reader if name == "cards" else load(g, name, *rest),
        )

    return install


def test_a_plug_in_is_found_by_suffix_and_its_values_are_tidied(plug_in):
    plug_in(lambda file: [Record({"term": word}) for word in file.text.split("/")])
    result = read("甲 / 乙".encode("cp932"), "a.CARDS")
    assert [(r.fields["term"], r.file) for r in result.records] == [
        ("甲", "a.CARDS"),
        ("乙", "a.CARDS"),
    ]
