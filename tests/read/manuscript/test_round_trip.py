"""What `--to txt` prints reads back as the same index."""

import io
import random

import pytest

import sakuin
from support.reading import compiled

WORDS = [
    "工夫", "市場", "紙", "Windows 95", "1984", "C", "あ", "A→B", "# 記号", "――の話", "ビタミン B12",
    "索引", "Smith, J.", "山本　五十六", "インク", "カ行", "・点", "<b>&", "墨（すみ）", "see also 甲",
]  # fmt: skip
PAGES = [
    "1",
    "2",
    "3",
    "3*",
    "4",
    "2-6",
    "5-9*",
    "12",
    "iv",
    "xii",
    "上7",
    "下2",
    "30n2",
    "123-125",
]
STYLES = [
    {},
    {"locators.shorten": "minimal", "locators.separator": "，"},
    {"references.see": "{target}を見よ", "references.see_also": "{target}をも見よ"},
    {"sort.order": "iroha"},
    {"headings.ditto": "――"},
]


def as_text(source, settings):
    sakuin.build(source, settings=settings).write(text := io.BytesIO(), "txt")
    return text.getvalue().decode()


def random_records(rng):
    def heading(field, reading):
        word = rng.choice(WORDS)
        sound = "".join(rng.choices("あかさんい", k=2))
        return {field: word, reading: word if word in ("あ", "インク") else sound}

    mains = [heading("term", "reading") for _ in range(12)]
    for _ in range(40):
        record = dict(rng.choice(mains))
        for level in ("sub", "sub2")[: rng.choice((0, 0, 1, 2))]:
            record |= heading(level, f"{level}_reading")
        if rng.random() < 0.85:
            record["page"] = rng.choice(PAGES)
        if "page" not in record or rng.random() < 0.1:
            record[rng.choice(("see", "see_also"))] = rng.choice(("紙", "Windows 95", "市場"))
        yield record


@pytest.mark.parametrize("seed", range(25))
def test_any_index(seed, tmp_path):
    settings = STYLES[seed % len(STYLES)]
    printed = as_text(list(random_records(random.Random(seed))), settings)
    (path := tmp_path / "index.txt").write_text(printed, "utf-8")
    assert as_text(path, settings).splitlines() == printed.splitlines()


PRINTED = "# か\n工夫\t3\n活字\t4, 5, 6\n工夫\t9\n# さ\nしおり\t7\n"


def test_the_order_is_kept_unless_the_style_says_not():
    kept = compiled(PRINTED)
    assert kept.lines == ["工夫\t3", "活字\t4, 5, 6", "工夫\t9", "しおり\t7"]
    assert kept.problems == [("order-kept", 0)]
    afresh = compiled(PRINTED, "a.txt", "input.keep_order=false")
    assert afresh.lines == ["活字\t4–6", "工夫\t3, 9", "しおり\t7"]


def test_a_line_added_under_the_wrong_group_is_a_warning():
    assert ("order-kept-misfiled", 4) in compiled("# か\n活字\t4\n# さ\nかみ\t8\n").problems


def test_kana_out_of_order_show_that_the_file_is_still_to_be_filed():
    assert compiled("# か\nこより\t4\nかみ\t8\n").lines == ["かみ\t8", "こより\t4"]


def test_parts_of_a_volume_are_not_merged_in_silence():
    result = compiled("== 事項\n# か\n紙\t4\n== 人名\n# さ\n某\t8\n")
    assert ("manuscript-parts", 4) in result.problems
