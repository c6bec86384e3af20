import pickle
import random
import sys
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO, StringIO

import pytest

import sakuin
from support.outputs import written

CSV = "term,reading,page\n索引,さくいん,3\n組版,くみはん,5\n"
ROWS = [
    {"term": "索引", "reading": "さくいん", "page": 3},
    {"term": "組版", "reading": "くみはん", "page": 5},
]


def codes(error):
    return [found.code for found in error.value.diagnostics if found.severity == "error"]


def test_every_form_of_source_gives_the_same_index(tmp_path):
    path, job = tmp_path / "terms.csv", tmp_path / "job.yaml"
    path.write_text(CSV, "utf-8")
    job.write_text("inputs: [terms.csv]", "utf-8")
    sources = [path, str(path), [path], job, ROWS, iter(ROWS), BytesIO(CSV.encode("cp932"))]
    texts = {written(sakuin.build(source), "txt").decode() for source in sources}
    assert texts == {"# か\n組版\t5\n# さ\n索引\t3\n"}


def test_a_style_by_name_file_or_dict(tmp_path):
    path = tmp_path / "house.yaml"
    path.write_text("extends: b5-3col", "utf-8")
    styles = ["b5-3col", path, str(path), {"extends": "b5-3col"}, {"page": {"size": "B5"}}]
    assert {round(sakuin.build(ROWS, style=s).pages[0].width) for s in styles} == {516}


def test_a_stream_gets_what_a_path_gets(tmp_path):
    document = sakuin.build(ROWS, stage="final")
    document.write(tmp_path / "a.pdf")
    assert (tmp_path / "a.pdf").read_bytes() == written(document, None)


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ({"source": "no-such-file.csv"}, "unreadable"),
        ({"source": StringIO(CSV)}, "bad-value"),
        ({"source": [ROWS[0], 7]}, "record-not-mapping"),
        ({"kind": "subjekt"}, "unknown-name"),
        ({"style": "a5-3col"}, "unknown-name"),
        ({"stage": "draft"}, "bad-value"),
        ({"settings": {"grid.columns": 0}}, "bad-value"),
    ],
)
def test_every_fault_is_a_sakuin_error(arguments, code):
    with pytest.raises(sakuin.SakuinError) as error:
        sakuin.build(**{"source": ROWS, **arguments})
    assert codes(error) == [code]
    assert pickle.loads(pickle.dumps(error.value)).diagnostics == error.value.diagnostics


def test_an_error_in_setting_leaves_the_stream_empty():
    document = sakuin.build([{"term": "あ\U000f0000", "page": 1}], strict=True)
    stream = BytesIO()
    with pytest.raises(sakuin.SakuinError) as error:
        document.write(stream, "json")
    assert (codes(error), stream.getvalue()) == (["missing-glyph"], b"")


def random_rows(seed, count):
    chance = random.Random(seed)
    words = ("".join(chance.choices("あかさたなはまやらわ", k=5)) for _ in range(count))
    rows = [{"term": word, "page": chance.randrange(1, 300)} for word in words]
    return [*rows, {"term": "活版印刷", "page": seed + 1}]


def test_it_reports_progress_and_is_otherwise_silent(capfd):
    calls = []
    document = sakuin.build(random_rows(0, 300), progress=lambda *call: calls.append(call))
    written(document, "pdf")
    steps, done, totals = zip(*calls, strict=True)
    assert steps == ("compile", *["pages"] * len(document.pages))
    assert list(done) == sorted(done) and done[-1] == totals[-1] > 300
    assert capfd.readouterr() == ("", "")


def test_threads_give_the_bytes_of_one_thread():
    def job(seed):
        style, format = ("a5-2col", "a5-tate-3dan")[seed % 2], ("pdf", "html", "json")[seed % 3]
        settings = {"sort.order": ("jis", "iroha")[seed // 3], "kinsoku.level": seed % 4 + 1}
        document = sakuin.build(random_rows(seed, 150), style=style, settings=settings)
        return written(document, format), [str(found) for found in document.diagnostics]

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(6) as pool:
            together = list(pool.map(job, range(6)))
    finally:
        sys.setswitchinterval(interval)
    assert together == [job(seed) for seed in range(6)]


def test_the_sort_key_takes_a_styles_sort_keys():
    words = ["第10条", "第2条"]
    assert sorted(words, key=sakuin.sort_key) == words
    assert sorted(words, key=lambda word: sakuin.sort_key(word, numbers="value")) == words[::-1]
    with pytest.raises(sakuin.SakuinError, match="numbers"):
        sakuin.sort_key("あ", numbers="roman")


def test_the_line_composer_justifies_to_its_own_measure():
    text = "「索引」は、本の中の言葉（見出し）を五十音順に並べたものである。" * 8
    for chars in (7, 20, 90):
        lines = sakuin.LineComposer(chars, settings={"type.size": "10pt"}).compose(text)
        assert "".join(line.text for line in lines) == text
        assert all(line.end == pytest.approx(10 * chars, abs=5.01) for line in lines[:-1])
        assert not any(line.text[0] in "、。」）" or line.text[-1] in "「（" for line in lines)


def test_the_line_composer_reports_faults_and_carries_on():
    composer = sakuin.LineComposer(20, settings={"input.markup": True})
    with pytest.raises(sakuin.SakuinError) as error:
        composer.compose("<b>太字")
    assert codes(error) == ["markup-unclosed"]
    assert composer.compose("<b>太字</b>\n\U000f0000")[0].text == "太字"
    assert [(found.code, found.line) for found in composer.diagnostics] == [("missing-glyph", 3)]
