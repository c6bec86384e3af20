"""sakuin preflight"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import click

from sakuin.model.diagnostics import Report, SakuinError, language, problem
from sakuin.model.records import Source


@click.command()
@click.argument("file", metavar="FILE.pdf", type=click.Path(path_type=Path))
@click.option("--bleed", metavar="MM", type=click.FloatRange(0, 100), default=3.0,
              help="The least bleed; by default 3.")  # fmt: skip
@click.option("--multiple", metavar="N", type=click.IntRange(1), default=1,
              help="The pages must be a multiple of N.")  # fmt: skip
@click.option("--json", "as_json", is_flag=True, help="Print the faults as JSON.")
@click.option("--strict", is_flag=True, help="Make warnings errors.")
def command(file: Path, bleed: float, multiple: int, as_json: bool, strict: bool) -> None:
    """Check that a PDF is fit for the press, in black alone.

    Exits with 0 if it is, and else with 1. This is not a certified PDF/X validator.
    """
    from sakuin.proof.preflight import preflight

    report = Report(strict=strict)
    try:
        report.extend(preflight(file, bleed=bleed, multiple=multiple))
    except SakuinError as error:
        report.extend(error.diagnostics)
    if as_json:
        print(json.dumps([each.as_json(language()) for each in report.diagnostics]))
    else:
        verdict = [] if report.failed else [problem("press-fit", Source(str(file)))]
        print("\n".join(each.format(language()) for each in (*report.diagnostics, *verdict)))
    sys.stdout.flush()
    sys.exit(int(report.failed))
