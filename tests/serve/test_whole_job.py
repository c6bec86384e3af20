"""From an empty folder to the final, in Japanese and by clicks alone."""

import re
from io import BytesIO

import openpyxl

import sakuin
from sakuin.proof.preflight import preflight
from serve import materials
from serve.browsing import downloaded, expect, line
from serve.harness import opened
from support.outputs import text_of, written


def give(page, place, name, data):
    with page.expect_file_chooser() as chooser:
        page.click(f"{place} .drop-zone")
    chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})


def prints(page, text):
    expect(line(page, text.partition("\t")[0])).to_have_attribute("aria-label", text)


def final_of(page):
    expect(page.locator("[data-check=pdf].good")).to_be_visible()
    pdf = downloaded(page, lambda: page.click("#save-final"))[1]
    assert b"GTS_PDFX" in pdf
    assert preflight(pdf) == []
    return pdf


def test_from_a_workbook(visit, tmp_path):
    with opened(tmp_path) as server:
        page = visit(server.url, "ja")
        give(page, "#offer", "索引原稿.xlsx", materials.workbook(materials.terms()))
        page.get_by_label("シート").select_option("本表")
        expect(page.get_by_label("列名の行")).to_have_value("3")
        for column, field in zip("ABC", ("見出し", "読み", "ページ"), strict=True):
            page.get_by_label(f"{column} 列の内容").select_option(label=field)
        page.click("#to-styles")
        page.locator("#styles label", has_text="A5・横組・2 段").locator("img").click()
        page.click("#create")
        prints(page, "ICカード\t3")

        page.click("#modes [data-mode=design]")
        expect(page.locator("#page-count")).to_have_text("全 2 ページ")
        page.get_by_label("判型", exact=True).select_option("文庫")
        page.locator('[data-key="grid.pitch"] input').fill("20")
        page.keyboard.press("Enter")
        expect(page.locator("#page-count")).to_have_text("全 3 ページ")
        page.locator("#fit-pages").fill("2")
        page.get_by_text("ページに収める").click()
        expect(page.locator("#page-count")).to_have_text("全 2 ページ")

        page.click("#records-button")
        second = [("奥付", "", "89"), *(row for row in materials.terms() if row[0] != "奥付")]
        give(page, "#records-offer", "索引原稿.xlsx", materials.workbook(second))
        page.get_by_text("索引原稿.xlsx に差し替える").click()
        expect(page.locator("#records-changes li")).to_have_text(
            [re.compile(r"奥付\s89.*奥付\s88")]
        )
        page.locator("#records-dialog [data-closes]").click()

        page.click("#finish")
        expect(page.locator("[data-check=unsigned].open")).to_contain_text("2 ページ")
        expect(page.locator("#save-final")).to_be_disabled()
        page.get_by_text("読みを確認する").click()
        page.get_by_label("奥付", exact=True).check()
        page.click("#confirm-guesses")
        expect(page.locator("[data-check=guesses].good")).to_be_visible()
        page.get_by_text("そのページへ").click()
        for count in (1, 2):
            page.get_by_text("校了にする").locator("visible=true").and_(
                page.locator("button")
            ).first.click()
            expect(page.locator("#progress")).to_have_text(f"校了 {count} / 2 ページ")

        page.click("#finish")
        page.get_by_label("トンボを付ける", exact=True).check()
        expect(page.locator("#shop-options .own")).to_have_count(1)
        expect(page.locator("#checks .good")).to_have_count(4)
        pdf = final_of(page)
        corrected = downloaded(page, lambda: page.click("#save-workbook"))[1]

    assert re.search("電子工学.*カード", text_of(pdf)[0], re.DOTALL)
    assert written(sakuin.build(tmp_path / "索引原稿/job.yaml", stage="final")) == pdf
    assert (tmp_path / "索引原稿/kept/索引原稿.xlsx").exists()
    rows = list(openpyxl.load_workbook(BytesIO(corrected)).active.values)
    assert rows[0][:2] == ("項目名", "かな")
    assert ("奥付", "89") in [(row[0], row[2]) for row in rows]


def test_from_a_book_with_no_terms(visit, tmp_path):
    (tmp_path / "本文.pdf").write_bytes(first := materials.book())
    with opened(tmp_path / "本文.pdf") as server:
        page = visit(server.url, "ja")
        expect(page.locator("#styles img").first).to_be_visible()
        page.click("#create")
        for term in ("活版印刷", "写真植字"):
            page.get_by_label(term, exact=True).check()
        page.click("#add-proposals")
        expect(line(page, "写真植字")).to_be_visible()

        page.locator(".locator[title='本文の 2 ページを見る']").last.click()
        expect(page.locator("#candidates-for")).to_have_text("写真植字")
        expect(page.locator("#book-paper[data-folio='2'] .mark")).to_have_count(4)
        mention = page.locator("#candidates li", has_text="3 ページ").locator("button")
        was_taken = mention.get_attribute("aria-pressed") == "true"
        mention.click()
        prints(page, "写真植字\t2" if was_taken else "写真植字\t2, 3")

        expect(page.locator("#book-paper[data-folio='3'] .mark")).to_have_count(1)
        page.click("#book-back")
        expect(page.locator("#book-paper[data-folio='2'] .mark")).to_have_count(4)
        # 職人は写真植字を…: the two characters before は
        box = page.locator("#book-paper .mark").last.bounding_box()
        size, y = box["height"], box["y"] + box["height"] / 2
        page.mouse.move(box["x"] - 2.5 * size, y)
        page.mouse.down()
        page.mouse.move(box["x"] - 1.5 * size, y, steps=3)
        page.mouse.up()
        page.get_by_text("「職人」を索引に追加").click()
        expect(page.locator("#add-reading")).to_have_value("しょくにん")
        page.click("#add-submit")
        prints(page, "職人\t2")

        page.click("#edition-tab")
        give(page, "#edition-offer", "本文.pdf", materials.book(inserted=2))
        expect(page.locator("#edition-summary")).to_contain_text("項目")
        page.click("#take-edition")
        prints(page, "職人\t4")
        prints(page, "写真植字\t4" if was_taken else "写真植字\t4, 5")

        page.click("#finish")
        page.check("#knowingly")
        pdf = final_of(page)

    assert re.search(r"職人\W*4", text_of(pdf)[0])
    assert (tmp_path / "本文.pdf").read_bytes() == first
    assert written(sakuin.build(tmp_path / "job.yaml", stage="final")) == pdf


def test_a_file_may_be_chosen_before_the_server_has_listed_its_kinds(visit, tmp_path):
    (tmp_path / "本文.pdf").write_bytes(materials.book())
    with opened(tmp_path) as server:
        page, held = visit(server.url, "ja"), []
        page.route("**/folder/choices*", lambda route: held.append(route))
        page.reload()
        page.get_by_text("本文.pdf").click()
        held[-1].continue_()
        expect(page.locator("#styles img").first).to_be_visible()
