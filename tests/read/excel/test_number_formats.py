import pytest

from sakuin.read.excel.number_formats import shown, shown_text


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (2.5, "0.000_);[Red]\\(0.000\\)", "2.500"),
        (-2.5, "0.000_);[Red]\\(0.000\\)", "(2.500)"),
        (-4, "0", "-4"),
        (9.1, "000.0##", "009.1"),
        (913, "000.###", "913"),
        (1.005, "0.00", "1.01"),
        (0, "0;;", ""),
        (0.25, "#.00", ".25"),
        (407, '0"-"00', "4-07"),
        (8, '"p. "General', "p. 8"),
        (8, "第0巻", "第8巻"),
        (8, '"a;b"0', "a;b8"),
        (1234567, "#,##0", "1,234,567"),
        (1234567, '0.0,,"M"', "1.2M"),
        (0.125, "0.0%", "12.5%"),
        (12345, "0.00E+00", "1.23E+04"),
        (12345, "##0.0E+0", "12.3E+3"),
        (99999, "0.0E+0", "1.0E+5"),
        (2.75, "# ?/?", "2 3/4"),
        (0.5, "?/8", "4/8"),
        (150, '[<100]"上"0;[<200]"中"0;"下"0', "中150"),
        (12, "[$-411]0", "12"),
        (12, "[$¥-411]0", "¥12"),
        (125, "[DBNum1][$-411]General", "百二十五"),
        (12, "[DBNum3]0", "１２"),
        (7, "@", "7"),
        (45000, "yyyy/m/d(aaa)", "2023/3/15(水)"),
        (45000, '[$-411]ggge"年"m"月"', "令和5年3月"),
        (45000.75, "d-mmm h:mm AM/PM", "15-Mar 6:00 PM"),
        (1.5, "[h]:mm", "36:00"),
    ],
)
def test_shown(value, code, text):
    assert shown(float(value), code).strip() == text


@pytest.mark.parametrize("code", ["[DBNum2]General", "[NatNum12]0", "0" * 300])
def test_not_understood(code):
    with pytest.raises(ValueError):
        shown(12.0, code)


def test_text_and_the_other_epoch():
    assert shown_text("紙", '0;0;0;"『"@"』"') == "『紙』"
    assert shown(1.0, "yyyy-mm-dd", from_1904=True) == "1904-01-02"
