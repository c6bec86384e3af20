import pytest

from sakuin.model import markup
from support.places import shared
from support.reading import read

TEXTS = [
    "botchan", "ginga", "gojunoto", "kokoro", "merosu", "rashomon", "rashomon-kyu",
    "shibue-chusai", "takekurabe-kyu", "wagahai",
]  # fmt: skip


@pytest.mark.parametrize(
    ("path", "kind", "count", "codes"),
    [
        ("aozora/catalogue.csv", "author", 19_440, set()),
        ("ndc/ndc9-relative-index.tsv", "subject", 28_930, set()),
        ("ndc/ndc9-in-mrdf10-layout.txt", "relative", 28_930, set()),
        ("bibliography/BCCWJ-NDC.xlsx", "title", 22_058, set()),
        ("bibliography/ndl_pdmocr_info.csv", "author", 2713, set()),
        ("bibliography/stations.tsv", "subject", 9126, {"header-absent"}),
        ("bibliography/wakayama-loans.csv", "author", 119, set()),
        ("bibliography/jecon-example.bib", "author", 83, set()),
        ("bibliography/jpa_sample.bib", "author", 60, set()),
        ("bibliography/test-japanese.bib", "author", 110, set()),
        ("idx/jinnai-search/main.idx", "subject", 254, {"idx-key-ignored", "mendex-keys-differ"}),
        ("idx/tatuyan-c/basic.idx", "subject", 403, {"mendex-keys-differ"}),
        ("idx/tatuyan-network/basic.idx", "subject", 151, set()),  # two lines are repeated
    ],
)
def test_every_record_is_read_with_no_options(path, kind, count, codes):
    result = read(shared(path), kind=kind)
    assert (len(result.records), {code for code, _ in result.problems}) == (count, codes)


@pytest.mark.parametrize("name", TEXTS)
def test_no_notation_is_left_in_an_aozora_text(name):
    result = read(shared(f"aozora/texts/{name}.txt"), kind="text")
    for record in result.records:
        markup.parse(record.fields["text"], record, result.report)
    text = "".join(result.values("text"))
    assert not [mark for mark in ("［＃", "《", "｜", "／＼", "底本：", "青空文庫") if mark in text]
    assert {code for code, _ in result.problems} <= {"aozora-gaiji"}
