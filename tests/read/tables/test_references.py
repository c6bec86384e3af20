import pytest

from support.reading import read


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        (",→紙,", ("", "紙", "")),
        (",紙を見よ,", ("", "紙", "")),
        ("3,紙をも見よ,墨", ("3", "", "墨；紙")),
        ("3,See also 紙,", ("3", "", "紙")),
        (",→紙 ⇒墨,", ("", "紙", "墨")),
        ("3,,→紙；墨", ("3", "", "紙；墨")),
        ("→紙,,", ("", "紙", "")),
        ('"3, 5, ⇒紙",,', ("3, 5", "", "紙")),
        ("12→15,,", ("12→15", "", "")),
        (",A→B変換,", ("", "A→B変換", "")),
        (",→キー,", ("", "→キー", "")),
    ],
)
def test_the_wording_of_a_reference_is_not_part_of_its_target(row, expected):
    result = read(f"索引語,ページ,相互参照,関連項目\n料紙,{row}\n→キー,9,,\n")
    assert (result.values("page", "see", "see_also")[0], result.problems) == (expected, [])
