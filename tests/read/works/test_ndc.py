from sakuin.model.records import Upload
from support.places import shared
from support.reading import compiled


def mrdf(table, *rows):
    return "".join(
        f"{n:08}{table}{notation:19}{rest}\r\n" for n, (notation, rest) in enumerate(rows)
    )


SCHEDULE = mrdf(
    "A", ("749", "00010 印刷"), ("749", "00020Printing"), ("749", "00040 技術を扱う"),
    ("749", "00050 版画→ 730"), ("749.13", "00010 校正"), ("749.13", "00060 →：021"),
    ("749.9", "01010 製本"), ("749.9", "01060 → 022.8"),
)  # fmt: skip
INDEX = mrdf(
    "X", ("749.13", "00070 校正（印刷）||コウセイ（インサツ）"),
    ("021.4", "00070 校正 (編集)||コウセイ (ヘンシュウ)"),
    ("749", "00070 紙||カミ"), ("749.3", "00070 紙（材料）||カミ（ザイリョウ）"),
    ("749.3", "00070 紙>厚紙||カミ>アツガミ"), ("2-153", "00070@美濃||ミノ"),
    ("749.2", "00070#本木昌造||モトキショウゾウ"),
)  # fmt: skip


def test_the_schedule():
    assert compiled(SCHEDULE, kind="schedule").lines == [
        "749\t印刷　Printing", "  ＊技術を扱う", "  ＊版画→ 730", "    749.13\t校正",
        "      →：021", "  [749.9]\t製本　→ 022.8",
    ]  # fmt: skip


def test_the_relative_index():
    result = compiled(INDEX, kind="relative")
    assert result.lines == [
        "紙\t749", "  （材料）\t749.3", "  厚紙\t749.3", "校正（印刷）\t749.13",
        "  （編集）\t021.4", "美濃［地］\t2-153", "本木昌造［人］\t749.2",
    ]  # fmt: skip
    forms = [entry.form for entry in result.entries if entry.level]
    assert forms == ["ndc-qualifier-1", "entry", "ndc-qualifier-2"]
    assert result.problems == []


def test_the_marks_can_be_changed():
    result = compiled(INDEX, "a.txt", "ndc.geographic=＊", "ndc.personal=", kind="relative")
    assert result.lines[-2:] == ["美濃＊\t2-153", "本木昌造\t749.2"]


def test_index_numbers_are_checked_against_the_schedule():
    both = Upload("rx.txt", INDEX.encode()), Upload("cl.txt", SCHEDULE.encode())
    for kind, alone in (("relative", INDEX), ("schedule", SCHEDULE)):
        result = compiled(both, kind=kind)
        assert result.problems == [("mrdf-number", 2)]
        assert result.lines == compiled(alone, kind=kind).lines


def test_faults():
    assert compiled(INDEX + "途中で折れた行\n", kind="relative").problems == [("mrdf-record", 8)]
    assert compiled("索引\n" + INDEX, kind="relative").problems == [("mrdf-record", 1)]
    assert compiled(INDEX.replace("||ミノ", "ミノ"), kind="relative").problems == [
        ("mrdf-record", 6)
    ]
    assert compiled(INDEX, kind="schedule").problems == [("schedule-no-schedule", 1)]


def test_ndc9_gives_the_same_index_from_either_layout():
    table, fixed = (
        compiled(shared(f"ndc/{name}"), kind="relative", style="ndc-relative").lines
        for name in ("ndc9-relative-index.tsv", "ndc9-in-mrdf10-layout.txt")
    )
    assert table == fixed
    start = table.index("体育館（建築）\t526.78")
    assert table[start + 1] == "  （スポーツ）\t780.67"
