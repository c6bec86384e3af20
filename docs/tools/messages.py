"""Writes docs/messages.md from the catalogue of diagnostics."""

from pathlib import Path

from sakuin.model.diagnostics import catalogue

TARGET = Path(__file__).resolve().parents[1] / "messages.md"
HEAD = """# Messages

Generated from the catalogue by `make docs`. A message has the form
`file:line:column: severity[code]: text`, and then a hint. Codes are stable; wording may improve.

| severity | |
|---|---|
| error | the run fails, and writes nothing |
| warning | the run succeeds, unless `--strict` is given |
| note | never fails a run |
| info | shown only with `-v` |

A final makes errors of `missing-glyph`, `overflow` and `dangling-reference`. Messages are in
Japanese where the locale is, or with `SAKUIN_LANG=ja`. After 100 warnings of one code the rest are
counted; `-v` and `--diagnostics json` give them all.

| code | severity | message | hint |
|---|---|---|---|
"""


def page() -> str:
    rows = []
    for code, entry in sorted(catalogue().items()):
        cells = [text.replace("|", "\\|").replace("<", "&lt;") for text in entry["en"]]
        rows.append(f"| `{code}` | {entry['severity']} | {' | '.join(cells)} |\n")
    return HEAD + "".join(rows)


if __name__ == "__main__":
    TARGET.write_text(page(), "utf-8")
