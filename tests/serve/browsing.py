"""Working the pages in Chromium as an editor does."""

from pathlib import Path

import pytest

expect = pytest.importorskip("playwright.sync_api").expect


def line(page, text):
    return page.locator(f'.line[aria-label^="{text}"]').first


def sheet(page, number):
    return page.locator(f'.sheet[data-sheet="{number}"]')


def pick(page, heading):
    line(page, heading).click()
    expect(page.locator("[name=heading]")).to_have_value(heading)


def correct(page, field, value):
    page.fill(f"[name={field}]", value)
    page.keyboard.press("Enter")


def downloaded(page, act):
    with page.expect_download() as download:
        act()
    return download.value.suggested_filename, Path(download.value.path()).read_bytes()
