import json
import random

import jsonschema
import pytest
import yaml

import sakuin
from sakuin.model.lengths import parse_length
from sakuin.style.describe import json_schema, resolved
from sakuin.style.hanmen import Hanmen
from sakuin.style.load import load_style, style_names
from sakuin.style.paper import paper_size
from sakuin.style.yamlfile import parse_yaml
from support.commands import run
from support.typeset import refusal, text

MM = 72 / 25.4


def written(folder, name, content):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(content, "utf-8")
    return folder / name


@pytest.mark.parametrize(
    ("source", "points"),
    [
        ("11Q", 2.75 * MM),
        ("16H", 4 * MM),
        ("9pt", 9),
        ("3 mm", 3 * MM),
        ("1/6in", 12),
        ("2em", 20),
        ("１０級", 2.5 * MM),
    ],
)
def test_lengths(source, points):
    assert parse_length(source).at(10) == pytest.approx(points)


def test_a_length_is_a_value_or_a_value_error():
    rng = random.Random(1)
    for _ in range(3000):
        source = "".join(
            rng.choices([*"0123456789./-+ e%", "mm", "Q", "in", "em", "inf"], k=rng.randint(0, 6))
        )
        try:
            assert abs(parse_length(source, "em").at(10)) <= 14_400
        except ValueError as error:
            assert "is not a length" in str(error)


@pytest.mark.parametrize(
    ("name", "size"),
    [("B5", (182, 257)), ("四六判", (127, 188)), ("文庫", (105, 148)), ("150x220mm", (150, 220))],
)
def test_paper(name, size):
    assert paper_size(name) == pytest.approx((size[0] * MM, size[1] * MM))


def test_extends_merges_key_by_key_and_paths_start_from_the_file_that_names_them(tmp_path):
    written(
        tmp_path,
        "house/base.yaml",
        "extends: b5-3col\nkinsoku: {level: 2}\npress: {profile: p.icc}\n",
    )
    style = load_style(
        written(tmp_path, "book.yaml", "extends: house/base.yaml\nkinsoku.hanging: true\n")
    )
    assert (style.page.size, style.kinsoku.level, style.kinsoku.hanging) == ("B5", 2, True)
    assert style.press.profile == tmp_path / "house" / "p.icc"


def test_errors_give_the_line_and_the_nearest_key_all_at_once(tmp_path):
    path = written(
        tmp_path,
        "s.yaml",
        "extends: a5-2col\ngrid:\n  colums: 3\ntype: {size: big}\nhanging: true\n",
    )
    errors = sorted(refusal(lambda: load_style(path)), key=lambda each: each.line)
    assert [(each.file, each.line) for each in errors] == [(str(path), n) for n in (3, 4, 5)]
    assert "grid.columns" in errors[0].hint and "kinsoku.hanging" in errors[2].hint


def test_a_grid_that_does_not_fit_is_refused_with_the_numbers(tmp_path):
    (error,) = refusal(
        lambda: load_style(written(tmp_path, "s.yaml", "extends: a5-2col\ngrid: {chars: 40}\n"))
    )
    assert error.line == 2 and "225.5 × 174.8 mm" in error.message and "148 × 210" in error.message


@pytest.mark.parametrize(
    "setting", ["direction=vertical", "page.size=文庫", "grid.columns=3", "type.size=16Q"]
)
def test_the_grid_is_fitted_again(setting):
    hanmen = Hanmen.of(load_style("a5-2col", [setting]))
    assert 0.75 < hanmen.width / hanmen.page_width < 0.85
    assert 0.75 < hanmen.height / hanmen.page_height < 0.85


def test_given_chars_are_kept_in_either_order():
    for settings in (["grid.chars=12", "grid.columns=3"], ["grid.columns=3", "grid.chars=12"]):
        assert Hanmen.of(load_style("a5-2col", settings)).chars == 12


@pytest.mark.parametrize(
    ("content", "code"),
    [("extends: s.yaml", "extends-cycle"), ("extends: a5-2cols", "unknown-name"), ("version: 2", "newer-format"),
     ("grid: [", "yaml-syntax"), ("- a", "not-a-mapping"), ("title: a\ntitle: b", "yaml-duplicate-key"),
     ("a: " + "[" * 999 + "]" * 999, "yaml-too-complex"), ("grid: {pitch: 1mm}", "pitch-too-small"),
     ("kinsoku: {nobr: ['(']}", "bad-value"), ("extends: missing.yaml", "unreadable"),
     ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)), "yaml-too-complex")],
    ids=range(11),
)  # fmt: skip
def test_bad_files(tmp_path, content, code):
    assert refusal(lambda: load_style(written(tmp_path, "s.yaml", content)))[0].code == code


def test_yaml_keeps_what_only_looks_like_a_value():
    assert parse_yaml("[no, 010, 1:30, 2026-01-02, 3, true]", "").value == [
        "no",
        "010",
        "1:30",
        "2026-01-02",
        3,
        True,
    ]


@pytest.mark.parametrize(
    "keys",
    [
        {"extends": "../x.yaml"},
        {"fonts": {"mincho": [{"file": "x.otf"}]}},
        {"press": {"profile": "x"}},
    ],
)
def test_an_untrusted_style_names_no_file(keys):
    assert refusal(lambda: load_style(keys, trusted=False))[0].code == "file-not-allowed"


def test_a_corrupt_font_is_named(tmp_path):
    path = written(tmp_path, "x.otf", "OTTO not a font")
    (error,) = refusal(lambda: text("あ", keys={"fonts.mincho": [{"file": str(path)}]}))
    assert (error.code, error.file) == ("font-unreadable", str(path))


@pytest.mark.parametrize("name", style_names())
def test_a_built_in_style_matches_the_schema_and_prints_as_a_file_that_sets_alike(name, tmp_path):
    jsonschema.validate(yaml.safe_load(style_names()[name].read_text("utf-8")), json_schema())
    printed = written(tmp_path, "resolved.yaml", resolved(load_style(name)))
    assert load_style(printed).model_dump(exclude={"grid"}) == load_style(name).model_dump(
        exclude={"grid"}
    )
    assert Hanmen.of(load_style(printed)) == Hanmen.of(load_style(name))


def test_the_1976_printer_page():
    hanmen = Hanmen.of(load_style("printer-1976"))
    assert (hanmen.chars, hanmen.cell, hanmen.pitch) == pytest.approx((55, 3.2 * MM, 12))
    pages = sakuin.build([{"text": "あA「、」1" * 30}], "text", "printer-1976").pages
    assert all(round(p.line.end / hanmen.cell, 6) % 1 == 0 for p in pages[0].lines[:3])


def test_the_styles_command():
    assert b"a5-tate-3dan" in run("styles").stdout
    assert (
        yaml.safe_load(run("styles", "b5-3col", "--set", "kinsoku.level=2").stdout)["kinsoku"][
            "level"
        ]
        == 2
    )
    assert "parts" in json.loads(run("styles", "--schema", "job").stdout)["properties"]
