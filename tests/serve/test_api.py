import json
from io import BytesIO
from zipfile import ZipFile

import pytest

import sakuin
from serve.harness import RECORDS, codes, serving, write_job

TERMS = [{"term": "索引", "reading": "さくいん", "page": 12}, {"term": "赤字", "reading": "あかじ"}]


@pytest.fixture(scope="module")
def http():
    with serving("--limit", "upload=1") as server:
        yield server.http


def upload(http, text=RECORDS, name="terms.csv", route="render", headers=None, **fields):
    files = {"file": (name, text.encode())}
    return http.post(f"/v1/{route}", files=files, data=fields, headers=headers)


def page_size(response):
    page = response.json()["pages"][0]
    return round(page["width"] / 72 * 25.4), round(page["height"] / 72 * 25.4)


def test_an_upload_gives_a_pdf_named_after_it(http):
    response = upload(http, name='../索引".csv', kind="subject", style="b5-3col", stage="galley")
    assert response.content.startswith(b"%PDF-")
    assert response.headers["content-type"] == "application/pdf"
    assert "filename*=UTF-8''%E7%B4%A2%E5%BC%95" in response.headers["content-disposition"]


def test_the_pages_are_those_of_the_pipeline(http, tmp_path):
    write_job(tmp_path)
    sakuin.build(tmp_path / "terms.csv").write(tmp_path / "pages.json")
    response = upload(http, (tmp_path / "terms.csv").read_text("utf-8"), to="json")
    assert response.content == (tmp_path / "pages.json").read_bytes()


def test_records_as_json(http):
    response = http.post("/v1/render", json={"records": TERMS, "to": "txt"})
    assert response.text.index("赤字") < response.text.index("索引\t12")


def test_several_files_make_one_index(http):
    files = [("file", (f"{n}.csv", f"term,page\nアキ,{n}\n".encode())) for n in (1, 5)]
    assert "アキ\t1, 5" in http.post("/v1/render", files=files, data={"to": "txt"}).text


def test_a_style_inline_as_keys_text_file_or_settings(http):
    style = {"extends": "a5-2col", "page": {"size": "B6"}}
    files = {"file": ("a.csv", RECORDS.encode()), "style": ("s.yaml", json.dumps(style).encode())}
    for response in (
        http.post("/v1/render", json={"records": TERMS, "style": style, "to": "json"}),
        http.post("/v1/render", json={"records": TERMS, "set": {"page.size": "B6"}, "to": "json"}),
        http.post("/v1/render", files=files, data={"to": "json"}),
        upload(http, style="extends: a5-2col\npage: {size: B6}", to="json"),
        upload(http, set=["page.size=B6", "grid.columns=1"], to="json"),
    ):
        assert page_size(response) == (128, 182)


def test_one_page_of_svg_is_itself_and_several_are_a_zip(http, tmp_path):
    write_job(tmp_path)
    records = (tmp_path / "terms.csv").read_text("utf-8")
    pages = ZipFile(BytesIO(upload(http, records, to="svg").content))
    assert pages.namelist() == ["page-0001.svg", "page-0002.svg", "page-0003.svg"]
    second = upload(http, records, to="svg", set="press.pages=2")
    assert second.headers["content-type"].startswith("image/svg+xml")
    assert second.headers["content-disposition"].startswith("attachment")


def test_warnings_come_with_the_file(http):
    response = upload(http, "term,reading,see\n赤字,あかじ,朱筆\n")
    found = json.loads(response.headers["sakuin-diagnostics"])
    assert ("dangling-reference", 2) in [(each["code"], each["line"]) for each in found]
    assert int(response.headers["sakuin-diagnostic-count"]) == len(found)


def test_a_flood_of_diagnostics_is_cut_short_and_counted(http):
    text = "term,see\n" + "".join(f"ア{n},イ{n}\n" for n in range(1010))
    found = upload(http, text, route="check").json()["diagnostics"]
    assert len(found) == 1001
    assert "10 more" in found[-1]["message"]
    assert upload(http, text, to="txt").headers["sakuin-diagnostic-count"] == "1010"


def test_bad_records_give_the_diagnostics_of_the_pipeline(http, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = "term,reading\n<b>赤字,あかじ\n"
    (tmp_path / "terms.csv").write_text(text, "utf-8")
    with pytest.raises(sakuin.SakuinError) as raised:
        sakuin.build("terms.csv", settings={"input.markup": True})
    shown = [each for each in raised.value.diagnostics if each.severity != "info"]
    for language, route in (("en", "render"), ("ja", "check")):
        headers = {"accept-language": language}
        response = upload(http, text, route=route, headers=headers, set="input.markup=true")
        assert response.status_code == 422
        assert response.json()["diagnostics"] == [each.as_json(language) for each in shown]


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ({"kind": "subjet"}, "unknown-name"),
        ({"style": "a5"}, "unknown-name"),
        ({"to": "doc"}, "unknown-name"),
        ({"stage": "draft"}, "bad-value"),
        ({"stlye": "a5-2col"}, "unknown-key"),
        ({"style": "grid: [1"}, "yaml-syntax"),
        ({"kind": ["title", "author"]}, "field-repeated"),
        ({"file": "terms.csv"}, "file-as-text"),
    ],
)
def test_a_bad_option_is_named(http, fields, code):
    response = upload(http, **fields)
    assert (response.status_code, codes(response)) == (422, [code])


@pytest.mark.parametrize(
    ("media_type", "body", "status"),
    [
        ("application/json", b"{", 400),
        ("application/json", b"[" * 100_000, 400),
        ("application/json", b"[]", 422),
        ("application/json", b"{}", 422),
        ("multipart/form-data", b"x", 400),
        ("multipart/form-data; boundary=b", b"x", 400),
        ("text/csv", b"term", 415),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_body_is_explained(http, media_type, body, status):
    response = http.post("/v1/render", content=body, headers={"content-type": media_type})
    assert response.status_code == status
    assert response.json()["diagnostics"][0]["message"]


def test_check_lists_findings(http):
    found = upload(http, route="check").json()["diagnostics"]
    assert any("コンピューター" in each["message"] for each in found)


def test_styles_kinds_and_formats_are_listed(http):
    choices = http.get("/v1/styles").json()
    assert {s["name"]: s["direction"] for s in choices["styles"]}["a5-tate-3dan"] == "vertical"
    assert {"name": "kwic", "style": "a4-kwic"} in choices["kinds"]
    assert "pdf" in choices["formats"]


def test_unknown_routes_and_methods(http):
    assert codes(http.get("/review/state")) == ["no-such-route"]
    assert codes(http.get("/static/%2e%2e/app.py")) == ["no-such-route"]
    assert http.get("/v1/render").headers["allow"] == "POST"


@pytest.mark.parametrize(
    "style",
    [
        "PATH",
        "extends: PATH",
        "extends: URL/static/style.yaml",
        "press: {profile: PATH}",
        "fonts: {mincho: [{file: PATH}]}",
        "gaiji: {〓: {image: PATH}}",
        "readings: {dictionary: [PATH]}",
    ],
)
def test_an_uploaded_style_names_no_file(http, tmp_path, style):
    write_job(tmp_path)
    style = style.replace("PATH", str(tmp_path / "style.yaml")).replace("URL", str(http.base_url))
    response = upload(http, style=style)
    assert (response.status_code, codes(response)) == (422, ["file-not-allowed"])


def test_an_uploaded_record_names_no_file(http, tmp_path):
    from PIL import Image

    Image.new("L", (600, 600)).save(tmp_path / "private.png")
    text = f'図<fig lines="3" src="{tmp_path / "private.png"}"/>\n'
    response = upload(http, text, "text.txt", kind="text")
    assert (response.status_code, codes(response)) == (422, ["file-not-allowed"])


def test_an_uploaded_job_file_is_only_records(http, tmp_path):
    write_job(tmp_path)
    response = upload(http, f"inputs: [{tmp_path / 'terms.csv'}]", "job.yaml", to="txt")
    assert response.status_code == 422
    assert "愛書家" not in response.text


def test_a_large_upload_is_refused_with_or_without_a_length(http):
    assert codes(upload(http, "x" * (1 << 20))) == ["request-too-large"]
    chunks = (b" " * (1 << 16) for _ in range(17))
    response = http.post("/v1/render", content=chunks, headers={"content-type": "application/json"})
    assert (response.status_code, codes(response)) == (413, ["request-too-large"])
