import re

import pytest

from serve.browsing import correct, downloaded, expect, line, pick, sheet
from serve.harness import RECORDS, serving


@pytest.fixture
def open_review(visit, editor):
    def open_review(locale="en"):
        page = visit(str(editor.http.base_url), locale)
        expect(line(page, "愛書家")).to_be_visible()
        return page

    return open_review


@pytest.fixture
def page(open_review):
    return open_review()


def test_search_correct_follow_and_undo(page, folder):
    page.keyboard.press("/")
    page.keyboard.insert_text("泉幣図説")
    page.keyboard.press("Enter")
    expect(page.locator("#records")).to_contain_text("terms.csv, line 12")
    expect(page.locator("[name=reading]")).to_have_value("せんぺいずせつ")
    correct(page, "reading", "わんわん")
    moved = sheet(page, 3).locator(".chosen")
    expect(moved).to_have_attribute("aria-label", re.compile("泉幣圖說"))
    expect(moved).to_be_in_viewport()
    expect(sheet(page, 3).locator(".badge")).to_have_text("Changed")
    assert "わんわん" in (folder / "corrections.yaml").read_text("utf-8")
    page.keyboard.press("Control+z")
    expect(sheet(page, 1).locator(".chosen")).to_be_in_viewport()
    expect(page.locator("[name=reading]")).to_have_value("せんぺいずせつ")
    expect(page.locator("#changed-count")).to_have_text("")


def test_merge_refer_note_delete_and_withdraw(page):
    for heading, form, text in (("赤字", "merge", "校正"), ("活字", "reference", "印刷")):
        pick(page, heading)
        page.click(f"#open-{form}")
        page.keyboard.insert_text(text)
        expect(page.locator("#headings option").first).to_have_attribute("value", text)
        page.keyboard.press("Enter")
        expect(page.locator("#printed")).to_contain_text(text)
    expect(line(page, "校正")).to_have_attribute("aria-label", "校正\t3, 7, 40")
    page.click("#open-note")
    page.keyboard.insert_text("著者に確認")
    page.keyboard.press("Enter")
    expect(page.locator("#findings")).to_contain_text("著者に確認")
    pick(page, "愛書家")
    page.click("#delete")
    expect(line(page, "愛書家")).to_have_count(0)
    page.click("#corrections-tab")
    expect(page.locator("#corrections li")).to_have_count(4)
    page.locator("#corrections li", has_text="愛書家").get_by_text("Withdraw").click()
    expect(line(page, "愛書家")).to_be_visible()


def test_the_work_list_from_the_keyboard_in_japanese(open_review, folder):
    page = open_review("ja")
    expect(page.locator("#worklist-tab")).to_have_text("要確認2")
    page.keyboard.press("w")
    expect(page.locator("#findings")).to_contain_text("推定")
    page.keyboard.press("Enter")
    expect(page.locator("[name=reading]")).to_be_focused()
    page.keyboard.insert_text("おくつけ")
    page.keyboard.press("Enter")
    expect(page.locator("#printed")).to_contain_text("コンピュータ")
    page.keyboard.press("a")
    expect(page.locator("#worklist-tab")).to_have_text("要確認")
    corrections = (folder / "corrections.yaml").read_text("utf-8")
    assert "おくつけ" in corrections
    assert "near-duplicate" in corrections
    page.click("#language")
    expect(page.locator("#worklist-tab")).to_have_text("To check")


def test_enter_during_conversion_does_not_submit(page, editor):
    pick(page, "校正")
    page.fill("[name=heading]", "")
    method = page.context.new_cdp_session(page)
    enter = {"type": "keyDown", "key": "Enter", "text": "\r"}
    method.send("Input.imeSetComposition", {"text": "こう", "selectionStart": 2, "selectionEnd": 2})
    method.send("Input.dispatchKeyEvent", {**enter, "windowsVirtualKeyCode": 13})
    method.send("Input.insertText", {"text": "校"})
    method.send("Input.dispatchKeyEvent", {**enter, "windowsVirtualKeyCode": 229})  # as Safari
    page.keyboard.insert_text("閲")
    page.keyboard.press("Enter")
    expect(line(page, "校閲")).to_be_visible()
    assert [each["keys"]["heading"] for each in editor.get("corrections")["items"]] == ["校閲"]


def test_two_editors(open_review):
    one, other = open_review(), open_review()
    for page in (one, other):
        pick(page, "印刷")
    other.fill("[name=locators]", "22")
    correct(one, "locators", "21")
    expect(line(other, "印刷")).to_have_attribute("aria-label", "印刷\t21")
    expect(other.locator("[name=locators]")).to_have_value("22")
    other.keyboard.press("Enter")
    expect(other.locator("#refusal [data-code=edit-stale]")).to_be_visible()
    expect(other.locator("#refusal .card")).to_contain_text("21")
    correct(other, "locators", "21, 22")
    expect(one.locator("[name=locators]")).to_have_value("21, 22")


def test_sign_off_freeze_and_compare(page):
    page.keyboard.press("s")
    expect(page.locator("#progress")).to_have_text("1 of 3 signed off")
    page.click("#rounds-tab")
    page.click("#freeze")
    expect(page.locator("#round")).to_have_text("Proof 2")
    pick(page, "校正")
    correct(page, "locators", "41")
    expect(sheet(page, 1).locator(".badge")).to_have_text("Changed after sign-off")
    expect(page.locator("#progress")).to_have_text("0 of 3 signed off")
    expect(page.locator("#changes li")).to_have_text([re.compile("校正\\s41.*校正\\s40")])
    sheet(page, 1).get_by_text("Sign off").click()
    expect(page.locator("#progress")).to_have_text("1 of 3 signed off")


def test_downloads(page, folder):
    def fetch(name):
        page.click("#downloads summary")
        return downloaded(page, lambda: page.click(f'[data-download="{name}"]'))

    for stage in ("galley", "page"):
        name, pdf = fetch(f"download/{stage}.pdf")
        assert (name, pdf[:4]) == (f"{folder.name}-{stage}.pdf", b"%PDF")
    assert "索引\t5, 9" in fetch("download/page.txt")[1].decode()


def test_a_final_that_cannot_be_made_says_why(page, folder):
    (folder / "terms.csv").write_text("term,reading,see\n赤字,あかじ,朱筆\n", "utf-8")
    page.click("#finish")
    expect(page.locator("#checks .bad [data-code=dangling-reference]")).to_be_visible()
    expect(page.locator("#save-final")).to_be_disabled()


def test_typing_outlasts_a_click_elsewhere_and_bad_pages_are_refused_at_the_field(page, folder):
    pick(page, "印刷")
    page.fill("#locators", "20, あとで")
    pick(page, "校正")
    page.locator("#drafts").get_by_text("印刷").click()
    expect(page.locator("#locators")).to_have_value("20, あとで")
    page.press("#locators", "Enter")
    expect(page.locator("#locators-refusal")).to_contain_text("あとで")
    assert not (folder / "corrections.yaml").exists()
    correct(page, "locators", "20, 21")
    expect(line(page, "印刷")).to_have_attribute("aria-label", "印刷\t20, 21")
    pick(page, "校正")
    expect(page.locator("#drafts")).to_be_empty()


def test_adding_moving_renaming_and_redoing_from_the_keyboard(page, folder):
    def printed(text):
        expect(page.locator("#printed")).to_have_text(text)

    page.keyboard.press("i")
    page.keyboard.insert_text("秋田県")
    expect(page.locator("#add-reading")).to_have_value("あきたけん")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.insert_text("9, 12")
    page.keyboard.press("Enter")
    printed("秋田県9, 12")
    page.keyboard.press("Enter")
    expect(page.locator("#heading")).to_be_focused()
    correct(page, "heading", "山形県")
    expect(sheet(page, 2).locator(".chosen")).to_have_attribute("aria-label", "山形県\t9, 12")
    page.press("#open-move", "Enter")
    page.keyboard.insert_text("索引")
    page.keyboard.press("Enter")
    printed("索引山形県9, 12")
    page.press("#open-move", "Enter")
    page.press("#promote", "Enter")
    printed("山形県9, 12")
    page.keyboard.press("Control+z")
    printed("索引山形県9, 12")
    page.keyboard.press("Control+y")
    printed("山形県9, 12")
    page.click("#corrections-tab")
    expect(page.locator("#corrections li").first).to_contain_text(re.compile(r"20\d\d"))


def test_a_reference_is_changed_and_removed_and_a_break_is_forced(page, folder):
    (folder / "terms.csv").write_text(
        "term,reading,page,see_also\nアキ,,1,イロ\nイロ,,2,\nウラ,,3,\n", "utf-8"
    )
    pick(page, "アキ")
    page.locator("#references").get_by_text("Change").click()
    page.fill("#reference-text", "ウラ")
    page.keyboard.press("Enter")
    expect(page.locator("#printed")).to_contain_text("ウラ")
    page.locator("#references").get_by_text("Remove").click()
    expect(page.locator("#printed")).to_have_text("アキ1")
    pick(page, "ウラ")
    page.click("#open-break")
    page.select_option("#break-kind", "page")
    page.click("#break-form button")
    expect(sheet(page, 2).locator(".chosen")).to_have_attribute("aria-label", "ウラ\t3")


def test_corrections_that_a_stale_editor_saves_over_are_offered_back(page, folder):
    pick(page, "校正")
    correct(page, "locators", "41")
    expect(line(page, "校正")).to_have_attribute("aria-label", "校正\t41")
    (folder / "corrections.yaml").write_text("version: 1\ncorrections: []\n")
    page.locator("#lost").get_by_text("Put them back").click()
    expect(page.locator("#lost")).to_be_hidden()
    assert "41" in (folder / "corrections.yaml").read_text("utf-8")


def test_design_from_the_keyboard(page, folder):
    page.keyboard.press("2")
    expect(page.locator("#choose-style")).to_be_focused()
    pitch = page.locator('[data-key="grid.pitch"] input')
    for _ in range(30):
        page.keyboard.press("Tab")
        if pitch.evaluate("field => field === document.activeElement"):
            break
    page.keyboard.type("5\n")
    expect(page.locator(".setting [data-code=pitch-too-small]")).to_be_visible()
    page.keyboard.press("Control+a")
    page.keyboard.type("32\n")
    expect(page.locator("#page-count")).to_have_text("6 pp.")
    assert "pitch: 32H" in (folder / "style.yaml").read_text("utf-8")
    page.keyboard.press("Escape")
    page.keyboard.press("Control+z")
    expect(pitch).to_have_value("16")
    assert (folder / "style.yaml").read_text("utf-8") == "extends: a5-2col\n"


def test_views_zoom_and_jumps(page):
    width = sheet(page, 1).bounding_box()["width"]
    page.keyboard.press("+")
    assert sheet(page, 1).bounding_box()["width"] == pytest.approx(1.25 * width, abs=1)
    for place, position in (("３", "3 / 3"), ("カ", "1 / 3")):
        page.keyboard.press("g")
        page.keyboard.insert_text(place)
        page.keyboard.press("Enter")
        expect(page.locator("#position")).to_have_text(position)
    page.click("[data-view=galley]")
    expect(sheet(page, 1).locator(".folio")).to_have_text("Sheet 1")
    expect(sheet(page, 1).locator("img")).to_be_visible()
    pick(page, "印刷")
    expect(page.locator(".chosen")).to_have_attribute("aria-label", "印刷\t20")


def test_record_text_stays_text(page):
    text = "<img src=x onerror=alert(1)>"
    page.fill("#query", "たぐ")
    page.locator("#results li").click()
    for place in ("#results", "#printed", "#records"):
        expect(page.locator(place)).to_contain_text(text)
    expect(page.locator("#lists img, #inspector img")).to_have_count(0)


def test_a_broken_style_then_a_right_bound_one(page, folder):
    page.click("[data-view=spread]")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#position")).to_have_text("2 / 3")
    assert sheet(page, 2).bounding_box()["x"] < sheet(page, 3).bounding_box()["x"]
    page.keyboard.press("Home")
    (folder / "style.yaml").write_text("extends: a5-2col\ngird: {}\n")
    expect(page.locator("#errors")).to_contain_text("style.yaml, line 2")
    expect(line(page, "愛書家")).to_be_visible()
    (folder / "style.yaml").write_text("extends: a5-tate-3dan\n")
    expect(page.locator("#errors")).to_be_hidden()
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#position")).to_have_text(re.compile("^2 /"))
    assert sheet(page, 2).bounding_box()["x"] > sheet(page, 3).bounding_box()["x"]


def test_of_1200_pages_only_a_few_exist_at_a_time(page, folder):
    rows = "".join(f"ワ{n:04},{n}\n" for n in range(1, 3700))
    (folder / "terms.csv").write_text(f"term,page\n{rows}", "utf-8")
    (folder / "style.yaml").write_text("extends: a5-2col\ngrid: {columns: 1, lines: 3}\ntitle: ''")
    expect(page.locator("#position")).to_have_text(re.compile(r"/ 12\d\d"))
    page.keyboard.press("End")
    expect(line(page, "ワ3699")).to_be_in_viewport()
    assert page.locator(".sheet").count() <= 4


def test_dropping_a_file_gives_a_pdf_or_the_errors(visit):
    drop = """([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }"""
    with serving("--token", "correct-horse") as server:
        page = visit(server.url)
        page.goto(f"{server.url}/?token=correct-horse")
        page.select_option("#style", "b5-3col")
        page.evaluate(drop, ["索引.csv", RECORDS])
        name, pdf = downloaded(page, lambda: page.click("#make"))
        assert (name, pdf[:4]) == ("索引.pdf", b"%PDF")
        page.select_option("#kind", "author")
        page.click("#make")
        expect(page.locator("#outcome .error")).to_contain_text("author")
