"""Notes inside ruby, and inside other notes."""

import pytest

from support.reading import read

UNCODED = "※［＃「金＋※［＃「區＋鳥」、第3水準1-94-69］」、12-3］"


def aozora(body):
    return read(f"題\n作者\n\n{body}\n\n底本：なし\n", "a.txt", kind="text")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            "｜登［＃レ］山《とざん》",
            "<nobr><ruby>登<rt>とざ</rt></ruby><sub>レ</sub><ruby>山<rt>ん</rt></ruby></nobr>",
        ),
        ("登［＃レ］《のぼる》山", "<ruby>登<rt>のぼる</rt></ruby><sub>レ</sub>山"),
        ("登［＃レ］山［＃「登［＃レ］山」に傍点］", "<em>登<sub>レ</sub>山</em>"),
        (
            "硯《けん》［＃「硯」の左に「すずり」のルビ］",
            "<ruby>硯<rt>けん</rt></ruby><sup>（すずり）</sup>",
        ),
        ("底本［＃「底本」に傍点］", "<em>底本</em>"),
    ],
)
def test_nothing_is_lost(source, expected):
    result = aozora(source)
    assert (result.values("text"), result.problems) == ([expected], [])


def test_a_character_described_by_another_takes_emphasis_and_not_its_code():
    result = aozora(f"{UNCODED}［＃「{UNCODED}」に傍点］")
    assert (result.values("text"), result.problems) == (["<em>〓</em>"], [("aozora-gaiji", 4)])


def test_volume_page_and_line_are_not_a_code():
    assert aozora("※［＃「木＋某」、1-23-4］").values("text") == ["〓"]
    assert aozora("※［＃「區＋鳥」、1-94-69］").values("text") == ["鷗"]
