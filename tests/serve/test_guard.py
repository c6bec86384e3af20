import pytest
from click.testing import CliRunner

from sakuin.cli.serve import command
from serve.harness import codes, serving

TOKEN = "correct horse"


@pytest.fixture(scope="module")
def server():
    with serving() as server:
        yield server


@pytest.mark.parametrize(
    ("headers", "code"),
    [
        ({"host": "elsewhere.test"}, "host-foreign"),
        ({"host": "localhost.elsewhere.test:8000"}, "host-foreign"),
        ({"origin": "http://elsewhere.test"}, "origin-foreign"),
        ({"origin": "http://127.0.0.1:1"}, "origin-foreign"),
        ({"origin": "null"}, "origin-foreign"),
        ({"sec-fetch-site": "cross-site"}, "origin-foreign"),
        ({"sec-fetch-site": "same-site"}, "origin-foreign"),
    ],
)
def test_a_page_elsewhere_can_neither_read_nor_send(server, headers, code):
    for method, path in (("GET", "/v1/styles"), ("POST", "/v1/render")):
        response = server.http.request(method, path, headers=headers)
        assert (response.status_code, codes(response)) == (403, [code])


def test_loopback_names_our_own_origin_and_links_are_welcome(server):
    assert server.url.startswith("http://127.0.0.1:")
    for headers in (
        {"host": "localhost:8000"}, {"host": "[::1]:8000"}, {"host": "[::1]"},
        {"origin": server.url}, {"sec-fetch-site": "cross-site"},
    ):  # fmt: skip
        response = server.http.get("/", headers=headers)
        assert response.status_code == 200
        assert "frame-ancestors 'none'" in response.headers["content-security-policy"]


def test_a_token_is_needed_for_all_but_health():
    with serving("--token", TOKEN) as server:
        get = server.http.get
        assert get("/healthz").json() == {"status": "ok"}
        for path in ("/", "/?token=wrong", "/openapi.json", "/v1/styles", "/static/dom.js"):
            assert get(path, headers={"authorization": "Bearer wrong"}).status_code == 401
        bearer = {"authorization": f"Bearer {TOKEN}", "host": "press.test"}
        assert get("/openapi.json", headers=bearer).status_code == 200
        assert get("/", headers={**bearer, "origin": "http://elsewhere.test"}).status_code == 403
        entrance = get("/", params={"token": TOKEN})
        assert entrance.headers["location"] == "/"
        assert "HttpOnly" in entrance.headers["set-cookie"]
        assert get("/openapi.json").status_code == 200


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["--host", "0.0.0.0"], 1, "token-needed"),
        (["--host", ""], 1, "token-needed"),
        (["--token", "short"], 1, "token-needed"),
        (["--limit", "speed=3"], 2, "upload, time"),
        (["--limit", "workers=0"], 2, "range"),
        (["--port", "0", "absent.yaml"], 1, "unreadable"),
        (["--port", "0", __file__], 1, "review-needs-job"),
    ],
)
def test_a_bad_start_is_explained(arguments, status, said):
    result = CliRunner().invoke(command, arguments, env={"SAKUIN_TOKEN": None})
    assert result.exit_code == status
    assert said in result.stderr


def test_a_port_in_use_is_explained(server):
    result = CliRunner().invoke(command, ["--port", server.url.rpartition(":")[2]])
    assert result.exit_code == 1
    assert "cannot-listen" in result.stderr
