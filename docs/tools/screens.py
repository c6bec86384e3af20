"""Takes the manual's pictures of the browser, by working through a job as an editor would.

It needs Chromium. The pictures go to docs/images, or to the folder that is given.
"""

import csv
import io
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import openpyxl
from PIL import Image

import sakuin

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests"))

from serve.harness import PATIENCE, chromium, opened  # noqa: E402

OUT = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs/images"
HEADERS = {"term": "索引語", "reading": "読み", "sub": "副見出し", "sub_reading": "副見出し読み",
           "page": "ページ", "see": "を見よ", "see_also": "をも見よ", "sub2": "孫見出し",
           "sub2_reading": "孫見出し読み"}  # fmt: skip


def write_workbook(path: Path) -> None:
    """The subject sample, as an author might send it: with some readings left out."""
    with (ROOT / "samples/subject/terms.csv").open(encoding="utf-8") as file:
        records = list(csv.DictReader(file))
    terms = [record["term"] for record in records]
    book = openpyxl.Workbook()
    book.active.append(list(HEADERS.values()))
    for number, record in enumerate(records):
        if number % 19 == 18 and terms.count(record["term"]) == 1:
            record["reading"] = ""
        book.active.append([record[field] for field in HEADERS])
    book.save(path)


def write_book(path: Path) -> None:
    settings = {"page.size": "文庫", "grid.lines": 13, "grid.chars": 24, "press.pdfx": "none"}
    essay = ROOT / "samples/kwic/essay.txt"
    sakuin.build(essay, kind="text", stage="final", settings=settings).write(path)


def shoot(page: Any, name: str) -> None:
    page.wait_for_function(
        "() => !document.querySelector('.busy, [aria-busy], .frame:empty, #status:not(.current)')"
    )
    page.evaluate("document.fonts.ready")
    page.wait_for_timeout(500)
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    few = picture.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    few.save(OUT / f"{name}.png", optimize=True)


def from_workbook(page: Any) -> None:
    page.get_by_text("索引語.xlsx").click()
    page.fill("#job-title", "事項索引")
    page.wait_for_selector("#table table")
    shoot(page, "start-table")
    page.click("#to-styles")
    page.wait_for_selector("#styles img")
    shoot(page, "start-styles")
    page.click("#create")
    page.wait_for_selector(".line")
    page.click("#worklist-tab")
    page.locator('.line[aria-label^="赤字"]').click()
    page.fill("#locators", "140-143, 147, 152")
    page.keyboard.press("Enter")
    page.wait_for_selector('.line.chosen[aria-label$="152"]')
    shoot(page, "review")
    page.click("#open-guesses")
    for box in (
        page.locator("#guesses [type=checkbox]").first,
        page.locator("#guesses [type=checkbox]").nth(1),
    ):
        box.check()
    shoot(page, "guesses")
    page.keyboard.press("Escape")
    page.keyboard.press("Escape")
    page.click("[data-view=spread]")
    page.click("#modes [data-mode=design]")
    page.wait_for_selector(".setting")
    page.locator("#viewer").press("PageDown")
    shoot(page, "design")
    page.click("#finish")
    page.wait_for_selector(".check")
    shoot(page, "finish")


def from_book(page: Any) -> None:
    page.get_by_text("本文.pdf").click()
    page.click("#create")
    page.wait_for_selector("#proposals input")
    page.check("#all-proposals")
    page.click("#add-proposals")
    page.click("[data-mode=correct]:not(body)")
    page.click("[data-view=single]")
    page.click("#modes [data-mode=book]")
    page.click("#pages-tab")
    page.locator('.line[aria-label^="索引\t"]').click()
    page.wait_for_selector("#book-paper .mark")
    page.wait_for_selector("#candidates li")
    page.wait_for_selector("#notice", state="hidden")
    shoot(page, "book")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        (folder := Path(scratch, "本づくりの基礎")).mkdir()
        write_workbook(folder / "索引語.xlsx")
        write_book(folder / "本文.pdf")
        with opened(folder) as server, chromium() as browser:
            page = browser.new_page(locale="ja", viewport={"width": 1366, "height": 768})
            page.set_default_timeout(1000 * PATIENCE)
            for steps in (from_workbook, from_book):
                page.goto(f"{server.url}/?start")
                steps(page)
