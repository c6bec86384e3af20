import pytest

from sakuin.model.records import Upload
from support.reading import compiled, read


def cards(*records):
    return "\n".join(record.replace(" ", "\n").replace("_", " ") for record in records)


COLLECTION = cards(
    "nu:2 ti:遺書,二卷 au:宋,朱熹,輯 oy:3",
    "nu:1 fi:叢書部 sf:雜叢類 ti:備要, ko:4 ko2:3 si:叢-I-1",
    "nu:3 ti:全書 oy:1 ko:2",
    "nu:4 ti:詩品,三卷 st:補遺,一卷 au:梁,鍾嶸,撰 au2:清,吳騫,撰,補遺 oy:0001 co:備要",
)


def card(tags):
    return compiled(cards(f"nu:1 fi:史部 {tags}"), kind="catalogue").lines[1].removesuffix("\t1")


@pytest.mark.parametrize(
    ("tags", "wording"),
    [
        ("ti:甲,十卷 ti2:乙,一卷 st:丙,一卷 pt:丁", "甲十卷乙一卷　附丙一卷　即丁"),
        ("ti:甲 au:宋,_朱熹,_同輯 au:宋,_呂祖謙,_同輯", "甲　宋朱熹呂祖謙同輯"),
        ("ti:甲 au:梁,蕭統,輯, au2:清,胡克家,撰,考異", "甲　梁蕭統輯　考異清胡克家撰"),
        (
            "ti:甲 tp:前 yr:光緒元年 tp:後 yr:光緒三年 pb:王氏 ed:刊本",
            "甲　前光緒元年後三年王氏刊本",
        ),
        ("ti:甲 tp:前 tp2:後 yr:同治二年 yr2:光緒三年 ed2:刊本", "甲　前同治二年後光緒三年刊本"),
        ("ti:甲 ed:刊本 yr:光緒中 sd:經韻樓 vi:2", "甲　光緒中刊本　經韻樓藏板　2冊"),
        ("ti:甲 co:備要 no:缺葉 or:某館 se:某文庫 rn:77", "甲　備要所収　缺葉　某館　某文庫　77"),
    ],
)
def test_the_wording_of_a_card(tags, wording):
    assert card(tags) == wording


def test_works_are_indented_under_their_collection_in_its_order():
    result = compiled(COLLECTION, kind="catalogue")
    assert result.lines == [
        "叢書部", "雜叢類", "備要\t叢-I-1", "  詩品三卷　附補遺一卷　梁鍾嶸撰　補遺清吳騫撰",
        "  全書", "    遺書二卷　宋朱熹輯",
    ]  # fmt: skip
    assert result.problems == []


def test_classes_follow_the_four_parts_and_then_the_shelf():
    text = cards(
        "nu:1 fi:集部 ti:甲", "nu:2 fi:史部 sf:金石類 ti:乙 si:史-XV-1",
        "nu:3 fi:史部 sf:傳記類 ti:丙 si:史-IX-1", "nu:4 fi:經部 ti:丁", "nu:5 fi:経部 ti:戊",
    )  # fmt: skip
    headings = [line.split("\t")[0] for line in compiled(text, kind="catalogue").lines]
    assert headings == ["經部", "丁", "戊", "史部", "傳記類", "丙", "金石類", "乙", "集部", "甲"]


def test_links_reach_across_files_and_to_any_depth():
    chain = [f"nu:{n} ti:書{n} ko:{n + 1} oy:{n - 1}" for n in range(2, 3000)]
    files = cards("nu:1 ti:書1 ko:2", *chain), cards("nu:3000 ti:末 oy:2999")
    result = compiled(tuple(Upload("a.txt", text.encode()) for text in files), kind="catalogue")
    assert (len(result.entries), result.problems) == (3001, [])


@pytest.mark.parametrize(
    ("records", "problem"),
    [
        (["nu:1 ti:甲 ko:9"], ("kanseki-link-broken", 1)),
        (["nu:1 ti:甲 ko:2", "nu:2 ti:乙"], ("kanseki-link-one-way", 4)),
        (["nu:1 ti:甲 ko:2 oy:2", "nu:2 ti:乙 ko:1 oy:1"], ("kanseki-cycle", 1)),
        (["nu:1 ti:甲 ko:3", "nu:2 ti:乙 ko:3", "nu:3 ti:丙 oy:1"], ("kanseki-link-conflict", 4)),
        (["nu:1 ti:甲 xx:乙"], ("kanseki-tag-unknown", 3)),
        (["nu:1 ti:甲 乙"], ("kanseki-line", 3)),
    ],
)
def test_faults_are_reported_and_no_record_is_lost(records, problem):
    result = read(cards(*records), "a.txt", kind="catalogue")
    assert (len(result.records), result.problems) == (len(records), [problem])


def test_the_title_index():
    result = compiled(
        COLLECTION, "a.txt", "kanseki.contained={title}本", kind="title", style="kanseki-index"
    )
    assert sorted(result.lines) == sorted([
        "全書　備要本\t叢-I-1", "備要\t叢-I-1", "補遺（吳騫）　備要本\t叢-I-1",
        "詩品（鍾嶸）　備要本\t叢-I-1", "遺書（朱熹 輯）　全書本\t叢-I-1",
    ])  # fmt: skip


def test_the_author_index():
    assert compiled(COLLECTION, kind="author", style="kanseki-index").lines == [
        "朱熹（宋）", "  遺書　全書所収（輯）\t叢-I-1", "吳騫（清）", "  補遺　備要所収\t叢-I-1",
        "鍾嶸（梁）", "  詩品　備要所収\t叢-I-1",
    ]  # fmt: skip


@pytest.mark.parametrize("order", ["strokes", "radical"])
def test_variant_forms_file_together_and_print_as_given(order):
    text = cards("nu:1 ti:說文", "nu:2 ti:説苑", "nu:3 ti:說郛", "nu:4 ti:語林", "nu:5 ti:論語")
    lines = compiled(text, "a.txt", f"sort.order={order}", kind="title").lines
    assert "說文說苑說郛" in "".join(line[:2] for line in lines).replace("説", "說")
    assert "説苑\t2" in lines


def test_given_pinyin_files_a_title():
    text = cards("nu:1 ti:樂府 TI:yue4_fu3", "nu:2 ti:甲 ti2:樂善 TI2:le4_shan4 TI:jia3")
    lines = compiled(text, "a.txt", "sort.order=pinyin", kind="title").lines
    assert lines == ["甲\t2", "樂善\t2", "樂府\t1"]
