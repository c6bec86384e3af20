import pytest

from sakuin.model.diagnostics import Report
from sakuin.read import InputFile
from sakuin.read.manuscript.levels import Paragraph
from sakuin.read.manuscript.records import records_of_manuscript
from support.compiling import style_with
from support.reading import compiled, read

FIELDS = ("term", "sub", "page", "see")
PAPER = [
    ("紙", "", "4, 9-11", ""),
    ("紙", "目方", "10", ""),
    ("墨", "", "21", ""),
    ("料紙", "", "", "紙"),
]


def entries(text, *names, name="a.txt"):
    result = read(text, name)
    return result.values(*(names or FIELDS)), result.problems


@pytest.mark.parametrize(
    "text",
    [
        "紙　　4, 9-11\n　目方　　10\n墨　　21\n料紙　→紙\n",
        "紙 4, 9-11\n  目方 10\n墨 21\n料紙→紙\n",
        "紙\t4, 9-11\n\t目方\t10\n墨\t21\n料紙\t→ 紙\n",
        "紙……4, 9-11\n　目方………10\n墨 …… 21\n料紙……→紙\n",
        "紙・・・・4, 9-11\n・目方・・・10\n墨・・・・21\n料紙（→紙）\n",
        "紙 . . . . 4, 9-11\n    目方 ..... 10\n墨 . . . . 21\n料紙 -> 紙\n",
        "紙, 4, 9-11\n  目方, 10\n墨, 21\n料紙. See 紙\n",
        "見出し　ページ\n紙／4, 9-11\n〃　目方／10\n墨／21\n料紙　→紙\n",
        "紙：4, 9-11\n―― 目方：10\n墨：21\n料紙　紙を見よ\n",
        "事項索引\n\n【か行】\n紙　4, 9-11\n　目方　10\n\n■さ\n墨　21\n\nら行\n料紙　→紙を見よ\n",
        "カ\n紙　4,\n　　　9-11\n　目方　10\nス\n墨　21\nリ\n料紙\n　→紙\n",
        "か\n　紙　4, 9-11\n　　目方　10\nす\n　墨　21\nり\n　料紙　→紙\n",
        "# 索引\n\n## か\n\n- 紙 4, 9-11\n  - 目方 10\n- 墨 21\n- 料紙 →紙\n",
        "　　　　― か ―\n紙　4, 9-11。\n　目方 10\n墨　21.\n料紙　☞紙\n",
    ],
)
@pytest.mark.parametrize("name", ["a.txt", "a.md", "<stdin>"])
def test_one_index_as_different_editors_type_it(text, name):
    assert entries(text, name=name) == (PAPER, [])


def test_a_manuscript_called_csv():
    assert entries("紙　　4, 9-11\n　目方　　10\n墨　　21\n料紙　→紙\n", name="a.csv") == (
        PAPER,
        [],
    )


def test_dashes_stand_for_parents_and_print_as_typed():
    text = "紙　4\n――の目方　10\n――――の単位　11\n再生――　12\n墨　21\n　――の色　22\n　産地　23\n"
    assert entries(text, "term", "sub", "sub2")[0] == [
        ("紙", "", ""),
        ("紙", "――の目方", ""),
        ("紙", "――の目方", "――の単位"),
        ("紙", "再生――", ""),
        ("墨", "", ""),
        ("墨", "――の色", ""),
        ("墨", "産地", ""),
    ]


@pytest.mark.parametrize(
    ("line", "heading", "pages"),
    [
        ("Windows 95　12", "Windows 95", "12"),
        ("憲法 第9条　12, 15", "憲法 第9条", "12, 15"),
        ("山本　五十六　12", "山本　五十六", "12"),
        ("Henry VIII 12, 15", "Henry VIII", "12, 15"),
        ("Keynes, J. M.　iii, 12", "Keynes, J. M.", "iii, 12"),
        ("Sample, J., 1900-1980　5", "Sample, J., 1900-1980", "5"),
        ("序文　xii", "序文", "xii"),
        ("1984　7", "1984", "7"),
        ("A→D変換　12", "A→D変換", "12"),
        ("→　12", "→", "12"),
        ("--help　12", "--help", "12"),
        ("Holy See　12", "Holy See", "12"),
        ("平家物語　上12, 15　下3", "平家物語", "上12, 15　下3"),
        ("図書館　010.2", "図書館", "010.2"),
        ("C　12", "C", "12"),
        ("製本 40", "製本", "40"),
    ],
)
def test_where_the_heading_ends(line, heading, pages):
    found, problems = entries(f"紙　4, 5\n墨　21\n{line}\n筆　30\n", "term", "page")
    assert (found[2], problems) == ((heading, pages), [])


def test_the_habit_of_the_file_says_whose_a_number_is():
    assert entries("Apollo 11, 23\nMoon, 4\nSun, 5, 9\n", "term", "page")[0][0] == (
        "Apollo 11",
        "23",
    )
    assert entries("Apollo 11, 23\nMoon 4\nSun 5, 9\n", "term", "page")[0][0] == (
        "Apollo",
        "11, 23",
    )
    assert entries("紙 4 9\n墨 21 30\n筆 7\n", "page") == (["4 9", "21 30", "7"], [])
    assert entries("Windows 95\n　起動　3\n紙　4\n", "term", "page")[0][0] == ("Windows 95", "")
    assert (
        entries("ビタミン C\n　欠乏　3\nC\n　配列　4\n", "term")[0]
        == ["ビタミン C"] * 2 + ["C"] * 2
    )


@pytest.mark.parametrize(
    "line",
    [
        "Windows 95",
        "筆　3　硯　7",
        "筆　3; 手入れ　7",
        "筆3, 12",
        "筆　3 →墨　8",
        "同上　9",
        "某甲　1862-1922　9",
        "筆　3　7",
        "筆 3, 1Oほか, 15",
    ],
)
def test_a_line_that_could_be_read_otherwise_is_a_warning(line):
    assert entries(f"紙　4, 5\n墨　21, 30\n{line}\n")[1] == [("manuscript-line", 3)]


def test_faulty_pages_are_left_to_the_grammar_of_locators():
    result = compiled("紙　4\n墨　21, 2O?\n筆　5\n")
    assert "墨\t21, 2O?" in result.lines
    assert ("locator-unknown", 2) in result.problems


@pytest.mark.parametrize(
    ("tail", "page", "see", "also"),
    [
        ("　3　→紙；墨　⇒筆", "3", "紙；墨", "筆"),
        ("　3（⇒筆）", "3", "", "筆"),
        ("　3　筆をも見よ", "3", "", "筆"),
        ("　3　→筆も見よ", "3", "", "筆"),
        (", 3. See also 筆", "3", "", "筆"),
        ("　→Windows 95", "", "Windows 95", ""),
    ],
)
def test_references(tail, page, see, also):
    found, _ = entries(f"紙　4\n墨　5\n硯{tail}\n", "term", "page", "see", "see_also")
    assert found[2] == ("硯", page, see, also)


@pytest.mark.parametrize(
    "form", ["{0}《{1}》　{2}", "{1}@{0}　{2}", "{0}（{1}）　{2}", "{0}　{1}　{2}", "{0}\t{1}\t{2}"]
)
def test_readings(form):
    rows = [("料紙", "りょうし", "4"), ("墨", "すみ", "5"), ("硯", "すずり", "6")]
    assert (
        entries("\n".join(form.format(*row) for row in rows), "term", "reading", "page")[0] == rows
    )


def test_one_qualifier_in_kana_is_no_reading():
    assert entries("紙（ちり）　4\n墨　5\n硯　6\n", "term")[0][0] == "紙（ちり）"


def test_sub_entries_that_look_like_pages():
    found, _ = entries("某法\n　9条　12\n　21条\n　　1項　14\n紙　3\n", "sub", "sub2", "page")
    assert found[1:4] == [("9条", "", "12"), ("21条", "", ""), ("21条", "1項", "14")]


def test_numbered_lines_a_ditto_and_an_outline_without_pages():
    assert entries("1. 紙　4\n2. 墨　5\n3. 筆　6\n", "term")[0] == ["紙", "墨", "筆"]
    assert entries("紙　4\n〃　5\n", "term", "page")[0] == [("紙", "4"), ("紙", "5")]
    assert entries("紙\n　目方\n　寸法\n墨\n", "sub")[0] == ["", "目方", "寸法", ""]


def test_a_stray_space_is_not_taken_for_an_indent_in_silence():
    assert entries("紙　3\n　目方　4\n　寸法　5\n 墨　7\n")[1] == [("manuscript-indent", 4)]


def test_an_index_of_persons():
    result = compiled("某田 甲　12\n　紙の話　14\n", kind="author")
    assert result.lines == ["某田 甲\t12", "  紙の話\t14"]


def test_a_fourth_level_joins_the_third():
    found, problems = entries("甲　1\n 乙　2\n  丙　3\n   丁　4\n", "sub2")
    assert (found[3], problems) == ("丙　丁", [("idx-levels-joined", 4)])


def test_paragraphs_with_markup_and_levels_of_their_own():
    file = InputFile("a.docx", b"", style_with(), Report(), "subject")
    paragraphs = [
        Paragraph(1, "<i>Morus alba\t<b>3</b>, 5</i>", level=0),
        Paragraph(2, "<ruby>楮<rt>こうぞ</rt></ruby>&amp;桑\t7 →<i>甲；乙</i>", level=1),
        Paragraph(3, "皮\t9", indent=420),
    ]
    first, second, _ = records_of_manuscript(file, paragraphs, markup=True)
    assert first.fields == {"term": "<i>Morus alba</i>", "page": "<i><b>3</b>, 5</i>"}
    assert second.fields["sub"] == "<ruby>楮<rt>こうぞ</rt></ruby>&amp;桑"
    assert (second.fields["see"], second.markup) == ("<i>甲</i>；<i>乙</i>", True)


def test_a_paragraph_that_is_given_a_level_is_an_entry_as_typed():
    file = InputFile("a.docx", b"", style_with(), Report(), "subject")
    typed = [("索引", 0), ("C", 0), ("- 符号\t3", 0), ("1945\txii", 1), ("1946", 1)]
    paragraphs = [Paragraph(n, text, level * 200, level) for n, (text, level) in enumerate(typed)]
    records = records_of_manuscript(file, paragraphs)
    headings = [record.fields.get("sub") or record.fields["term"] for record in records]
    assert headings == ["索引", "C", "- 符号", "1945", "1946"]


def test_markdown_marks_in_a_list():
    assert entries("- *Morus* 3, **5**\n- 紙 4\n", "term", "page", name="a.md")[0][0] == (
        "<i>Morus</i>",
        "3, <b>5</b>",
    )


@pytest.mark.parametrize("kind", ["text", "kwic"])
def test_running_text_is_no_manuscript(kind):
    assert read("紙　4\n墨　21\n", "a.txt", kind=kind).values("text") == ["紙　4", "墨　21"]


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("Windows 95\nWindows 98\nISO 9001\n", ["manuscript-or-list"]),
        ("紙 4\n墨 21\nDTP 9\n", []),
        ("ink 4, 7\npaper 21\n", []),
        ("I\nink 4\nP\npaper 21\n", []),
    ],
)
def test_lines_that_may_be_names_with_numbers(text, codes):
    assert [code for code, _ in read(text, "a.txt").problems] == codes


@pytest.mark.parametrize(
    "names",
    [["Windows 95", "Linux", "ISO 9001", "Unix"], ["山本 五十六", "直木 三十五", "夏目 漱石"]],
)
def test_a_list_in_which_some_names_end_in_numbers(names):
    assert read("\n".join(names), "a.txt").values("term") == names


def test_a_heading_that_turns_over_inside_brackets_is_joined():
    found = entries("手漉き紙（流し\n　漉き）　4\n墨　21\n", "term", "sub", "page")
    assert found == ([("手漉き紙（流し漉き）", "", "4"), ("墨", "", "21")], [])


@pytest.mark.parametrize(
    ("lines", "is_doubtful"),
    [
        ("手漉きの紙に見られる\n　簀の目　4", True),
        ("重要無形文化財手漉和紙製造技術保存連\n　絡協議会　4", True),
        ("Association for the history of\n  papermaking　4", True),
        ("手漉きの紙\n　簀の目　4", False),
        ("重要無形文化財手漉和紙製造技術保存会　3\n　沿革　4", False),
        ("重要無形文化財手漉和紙製造技術保存会\n　沿革　4\n　会員　5", False),
        ("重要無形文化財手漉和紙製造技術保存会\n　―― 沿革　4", False),
    ],
)
def test_a_sub_entry_that_may_be_the_rest_of_its_heading(lines, is_doubtful):
    assert entries(f"{lines}\n墨　21\n")[1] == [("manuscript-wrapped", 2)] * is_doubtful


def test_readings_before_their_headings():
    found = entries("かみ　紙　4\nいんく　インク　5\nすみ　墨　21\n", "term", "reading")
    assert found == ([("紙", "かみ"), ("インク", "いんく"), ("墨", "すみ")], [])


def test_a_long_vowel_typed_for_a_dash():
    assert entries("紙　4\nーの目方　10\n", "term", "sub")[0] == [("紙", ""), ("紙", "ーの目方")]


def test_initials_and_dates_belong_to_a_name():
    text = "カント Kant, I. 1724-1804　8\nマルクス Marx, K. 1818-83\n　資本論　9\n紙　4\n"
    assert entries(text, "term", "page")[0][:2] == [
        ("カント Kant, I. 1724-1804", "8"),
        ("マルクス Marx, K. 1818-83", ""),
    ]
