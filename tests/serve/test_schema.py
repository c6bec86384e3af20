import subprocess
import sys

from serve.harness import serving, write_job


def test_schemathesis_finds_no_server_error_and_no_undocumented_answer(tmp_path):
    with serving() as server:
        checks = "not_a_server_error,status_code_conformance,response_schema_conformance"
        command = [
            sys.executable, "-c", "from schemathesis.cli import schemathesis; schemathesis()",
            "run", f"{server.url}/openapi.json", "--checks", checks, "--max-examples", "25",
            "--seed", "1", "--suppress-health-check", "all", "--request-timeout", "90",
        ]  # fmt: skip
        result = subprocess.run(command, capture_output=True, cwd=tmp_path, timeout=600)
    assert result.returncode == 0, result.stdout.decode(errors="replace")


def test_only_the_public_routes_are_described(tmp_path):
    with serving(write_job(tmp_path)) as server:
        paths = server.http.get("/openapi.json").json()["paths"]
    assert set(paths) == {"/v1/render", "/v1/check", "/v1/styles", "/healthz"}
