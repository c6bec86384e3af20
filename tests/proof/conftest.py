import pytest
import yaml
from click.testing import CliRunner

from sakuin.cli import sakuin
from sakuin.model.rich import plain
from sakuin.pipeline import run
from sakuin.proof.corrections import append
from sakuin.style.job_file import load_job


class ReviewedJob:
    """A folder with a job in it."""

    def __init__(self, folder):
        self.folder = folder
        self.job, self.corrections = folder / "job.yaml", folder / "corrections.yaml"

    def records(self, text, name="terms.csv", **keys):
        (self.folder / name).write_text(text, "utf-8")
        keys = keys if "parts" in keys else {"inputs": name, **keys}
        self.job.write_text(yaml.safe_dump(keys, allow_unicode=True), "utf-8")
        return self

    def type(self, *corrections):
        listed = "".join(f"- {{{each}}}\n" for each in corrections)
        self.corrections.write_text(f"version: 1\ncorrections:\n{listed}", "utf-8")
        return self

    def add(self, *corrections):
        append(self.corrections, *corrections)
        return self

    def document(self):
        return run(load_job(self.job))

    def part(self, number=0):
        return self.document().parts[number]

    def lines(self, number=0):
        entries = [each for each in self.part(number).index.entries if each.form != "group"]
        return [f"{'  ' * e.level}{plain(e.heading)} {plain(e.tail)}".rstrip() for e in entries]

    def warnings(self):
        return [d for d in self.document().report.diagnostics if d.severity == "warning"]

    def found(self):
        return [(d.code, d.details.get("heading")) for d in self.part().findings()]

    @staticmethod
    def entry(part, start, nth=0):
        entries = [each for each in part.index.entries if each.form != "group"]
        return [each for each in entries if plain(each.heading).startswith(start)][nth]


@pytest.fixture
def review(tmp_path):
    return ReviewedJob(tmp_path)


@pytest.fixture(scope="session")
def cli():
    def invoke(*arguments):
        return CliRunner().invoke(sakuin, list(map(str, arguments)), catch_exceptions=False)

    return invoke


@pytest.fixture(scope="session")
def terms():
    """Some pages of entries, in kana so that nothing has to be guessed."""
    kana = "あいうえおかきくけこさしすせそたちつてと"
    rows = [f"{a}{b}のこと,,{n * 7 % 290 + 1}" for n, (a, b) in enumerate(
        (a, b) for a in kana for b in kana
    )]  # fmt: skip
    return "\n".join(["term,reading,page", *rows, ""])
