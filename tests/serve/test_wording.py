import re

import pytest

from sakuin.model.diagnostics import catalogue, problem
from sakuin.serve.wording import _wording, for_page, templates, title_for


@pytest.mark.parametrize("language", ["en", "ja"])
def test_no_hint_on_the_page_names_a_flag_or_a_command(language):
    hints = {code: templates(code, language)[1] for code in catalogue()}
    assert not {
        code: hint for code, hint in hints.items() if re.search(r"--[a-z]{2}|sakuin [a-z]", hint)
    }


def test_the_pages_own_wording_is_for_codes_that_exist():
    assert {*_wording()["titles"], *_wording()["hints"]} <= set(catalogue())


def test_a_setting_is_offered_in_place_of_its_flag():
    shown = for_page(problem("encoding-invalid", bytes="ff", encoding="utf-8"), "ja")
    assert shown["settings"] == ["input.encoding"]
    assert shown["hint"]
    assert "input" not in shown["hint"]


def test_fields_kinds_and_keys_are_named_in_japanese_and_users_text_is_left_alone():
    missing = problem(
        "column-missing", kind="author", field="author", headers="page, --set grid.pitch"
    )
    message = for_page(missing, "ja")["message"]
    assert re.search("著者索引.*著者.*page, --set grid.pitch", message)
    assert "author" not in message
    assert (
        "行送り"
        in for_page(problem("bad-value", key="grid.pitch", reason="", description=""), "ja")[
            "message"
        ]
    )


def test_every_code_has_a_title_that_is_not_the_code():
    assert not [code for code in catalogue() if title_for(code, "ja") in ("", code)]
