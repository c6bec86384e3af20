import re
from typing import get_args

import pytest

from sakuin.model.diagnostics import Report, SakuinError
from sakuin.style.describe import descriptions, json_schema
from sakuin.style.keys.input import COLUMN_FIELDS
from sakuin.style.labels import _japanese, names_of, style_keys, title_of
from sakuin.style.load import load_style
from sakuin.system import registry


def values_of(schema):
    inner = [*schema.get("anyOf", ()), *filter(None, [schema.get("items")])]
    return [*schema.get("enum", ()), *(value for each in inner for value in values_of(each))]


def test_every_key_has_a_japanese_title_and_none_is_left_over():
    assert set(_japanese()["keys"]) == {key.dotted for key in style_keys()}
    assert all(label["title"] for label in _japanese()["keys"].values())


def test_every_choice_has_a_japanese_name():
    schema = json_schema()
    unnamed = {
        (name, value)
        for section in (schema, *schema["$defs"].values())
        for name, key in section["properties"].items()
        for value in values_of(key)
        if name != "off" and str(value) not in key["x-label"].get("choices", ())
    }
    assert not unnamed


def test_every_suggested_value_is_one_that_the_style_takes():
    for key in style_keys():
        annotation = key.section.model_fields.get(key.name)
        if annotation and annotation.annotation is str and not get_args(annotation.annotation):
            for value in _japanese()["keys"][key.dotted].get("choices", ()):
                load_style(
                    settings=[f"{key.dotted.replace('paragraphs.', 'paragraphs.group.')}={value}"]
                )


def test_every_style_kind_and_field_has_a_japanese_name():
    assert set(names_of("styles")) == set(descriptions(Report()))
    assert set(names_of("kinds")) == set(registry.names("kinds"))
    assert set(names_of("fields")) >= set(COLUMN_FIELDS)


def test_titles_follow_the_path():
    assert title_of("running_head.position") == "柱 › 位置"
    assert title_of("paragraphs.group.lines") == "段落形式 › 行取り"
    assert title_of("terms.csv") == title_of("locators.md") == ""


@pytest.mark.parametrize(
    "setting",
    ["grid.columns=0", "grid.columns=99", "grid.columns=二", "type.size=大", "type.size=1em", "page.size=Z9",
     "direction=斜め", "grid.rule=-1mm", "thumbs.show=多分", "references.see=→", "entries.leader=……",
     "sort.scripts=[kana]", "locators.dash=", "press.pages=五", "fit.min_pitch=密", "kwic.stop=語", "grid=3"],
)  # fmt: skip
def test_a_refused_value_is_explained_in_japanese(setting):
    with pytest.raises(SakuinError) as refused:
        load_style(settings=[setting])
    message, hint = refused.value.diagnostics[0].wording("ja")
    assert not re.search(r"\b(is|it|should|not|the|of)\b", message + hint)
    assert hint
