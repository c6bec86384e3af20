"""sakuin init"""

from __future__ import annotations

import json
import shlex
import sys
from pathlib import Path

import click

from sakuin.cli.messages import Terminal

_JOB = """\
version: 1
title: 索引
inputs: [{records}]
kind: {kind}
style: style.yaml
"""
_STYLE = """\
# yaml-language-server: $schema=style.schema.json
# `sakuin styles style.yaml` shows every key with its value.
version: 1
extends: {style}
"""
_MAKEFILE = """\
# make galley, make page or make final writes build/STAGE.pdf.
SAKUIN ?= {sakuin}

.PHONY: page galley final check review
page galley final: %: build/%.pdf

build/%.pdf: job.yaml $(wildcard corrections.yaml)
\t$(SAKUIN) build job.yaml --stage $* -o $@ --deps build/$*.d

check:
\t$(SAKUIN) check job.yaml

review:
\t$(SAKUIN) serve job.yaml

-include $(wildcard build/*.d)
"""
_PROSE = "索引は本の終りに置く。読者は索引を引いて、読みたいページを探す。\n"
_RECORDS = {
    "subject": "索引語,読み,副見出し,副見出し読み,ページ\n"
    "索引,さくいん,,,12-15\n索引,さくいん,配列,はいれつ,14\n校正,こうせい,,,3\n",
    "author": "著者,著者読み,標題,標題読み,ページ\n"
    "夏目 漱石,なつめ そうせき,こころ,こころ,12\n"
    "樋口 一葉,ひぐち いちよう,たけくらべ,たけくらべ,3\n",
    "kwic": _PROSE,
    "text": _PROSE,
}


@click.command()
@click.argument("folder", default=".", type=click.Path(file_okay=False, path_type=Path))
@click.option("--kind", type=click.Choice(list(_RECORDS)), default="subject", show_default=True)
@click.option("--style", metavar="NAME", help="The style to start from.")
def command(folder: Path, kind: str, style: str | None) -> None:
    """Start a job in FOLDER: a job file, a style, a few records and a Makefile."""
    from sakuin.indexes import Kind
    from sakuin.model.diagnostics import SakuinError, language, problem
    from sakuin.model.records import Source
    from sakuin.pipeline.output import to_file
    from sakuin.style.describe import json_schema
    from sakuin.style.load import load_style
    from sakuin.system import registry

    records = "text.txt" if _RECORDS[kind] is _PROSE else "records.csv"
    with Terminal().failing():
        style = style or registry.load("kinds", kind, Kind).style
        load_style(style, trusted=False)
        sakuin = f"{shlex.quote(Path(sys.executable).as_posix())} -m sakuin"
        files = {
            "job.yaml": _JOB.format(records=records, kind=kind),
            "style.yaml": _STYLE.format(style=style),
            "style.schema.json": json.dumps(json_schema(), ensure_ascii=False),
            records: "\ufeff" + _RECORDS[kind],  # Excel needs the mark to read UTF-8
            "Makefile": _MAKEFILE.format(sakuin=sakuin),
        }
        if taken := [folder / name for name in files if (folder / name).exists()]:
            raise SakuinError(*(problem("exists-already", Source(str(path))) for path in taken))
        for name, text in files.items():
            to_file([text.encode()], folder / name)
    click.echo("\n".join(problem("job-started", records=folder / records).wording(language())))
