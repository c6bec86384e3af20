"""Starting a job: the files that `sakuin init` and the browser put in a new job's folder."""

from __future__ import annotations

import json
import shlex
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from sakuin.indexes import Kind
from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.pipeline.output import to_file
from sakuin.style.describe import json_schema
from sakuin.style.load import load_style
from sakuin.style.yamlfile import Parsed
from sakuin.system import registry

JOB = "job.yaml"

_STYLE_HEAD = """\
# yaml-language-server: $schema=style.schema.json
# `sakuin styles style.yaml` shows every key with its value.
"""
_MAKEFILE = """\
# make galley, make page or make final writes build/STAGE.pdf.
SAKUIN ?= {sakuin}

.PHONY: page galley final check review
page galley final: %: build/%.pdf

build/%.pdf: job.yaml $(wildcard corrections.yaml confirmed-readings.csv job-rounds/rounds.json)
\t$(SAKUIN) build job.yaml --stage $* -o $@ --deps build/$*.d

check:
\t$(SAKUIN) check job.yaml

review:
\t$(SAKUIN) serve job.yaml

-include $(wildcard build/*.d)
"""
_HEADERS = "索引語,読み,副見出し,副見出し読み,ページ\n"
_PROSE = "索引は本の終りに置く。読者は索引を引いて、読みたいページを探す。\n"
_EXAMPLES = {
    "subject": f"{_HEADERS}"
    "索引,さくいん,,,12-15\n索引,さくいん,配列,はいれつ,14\n校正,こうせい,,,3\n",
    "author": "著者,著者読み,標題,標題読み,ページ\n"
    "夏目 漱石,なつめ そうせき,こころ,こころ,12\n"
    "樋口 一葉,ひぐち いちよう,たけくらべ,たけくらべ,3\n",
    "kwic": _PROSE,
    "text": _PROSE,
}


def start_job(
    folder: Path,
    inputs: Sequence[str] = (),
    *,
    kind: str = "subject",
    style: str | None = None,
    title: str = "索引",
    keys: Mapping[str, Any] | None = None,
    book: Sequence[str] = (),
) -> Path:
    """Write a job file, a style and a Makefile, and return the first. Nothing is overwritten.

    `inputs` and `book` name files from `folder`. With no inputs, it writes records to start from.
    `keys` are nested style keys, on top of the named `style`.
    """
    files = {} if inputs else _first_records(kind, has_book=bool(book))
    job = {"version": 1, "title": title, "inputs": list(inputs or files), "kind": kind}
    job |= {"style": "style.yaml", **({"book": list(book)} if book else {})}
    python = shlex.quote(Path(sys.executable).as_posix())
    files |= {
        "style.yaml": _STYLE_HEAD + _as_yaml(_style_keys(kind, style, keys or {})),
        "style.schema.json": json.dumps(json_schema(), ensure_ascii=False),
        "Makefile": _MAKEFILE.format(sakuin=f"{python} -m sakuin"),
        JOB: _as_yaml(job),  # last, so that a job is never found without its files
    }
    if taken := [folder / name for name in files if (folder / name).exists()]:
        raise SakuinError(*(problem("exists-already", Source(str(path))) for path in taken))
    for name, text in files.items():
        to_file([text.encode()], folder / name)
    return folder / JOB


def records_name(kind: str) -> str:
    """The file of records that a job without inputs starts from."""
    return "text.txt" if _EXAMPLES.get(kind) is _PROSE else "records.csv"


def _first_records(kind: str, *, has_book: bool) -> dict[str, str]:
    text = _EXAMPLES.get(kind, _EXAMPLES["subject"])
    if has_book:  # the terms will come from it
        text = text.partition("\n")[0] + "\n"
    return {records_name(kind): "\ufeff" + text}  # Excel needs the mark to read UTF-8


def _style_keys(kind: str, style: str | None, keys: Mapping[str, Any]) -> dict[str, Any]:
    """Readers look for IC（電子工学） before ICカード, though JIS X 4061 counts the qualifier."""
    style = style or registry.load("kinds", kind, Kind).style
    own = {**keys, "sort": {"qualifiers": "tie", **keys.get("sort", {})}}
    load_style(style, [Parsed(own, "")], trusted=False)
    return {"version": 1, "extends": style, **own}


def _as_yaml(keys: dict[str, Any]) -> str:
    return yaml.safe_dump(keys, allow_unicode=True, sort_keys=False, width=1 << 20)
