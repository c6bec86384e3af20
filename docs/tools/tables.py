"""Rewrites the manual's generated tables from the code.

A page asks for one with the lines `<!-- generated: NAME -->` and `<!-- end -->`. What stands
between them is replaced by the lines that `TABLES[NAME]` gives.
"""

import re
from collections.abc import Iterator
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any, NamedTuple

import click
import yaml
from markdown_text import code_list, table
from messages import messages
from style_reference import built_in_styles, job_keys, style_keys

from sakuin.cli import sakuin
from sakuin.read.tables.columns import needs_of

DOCS = Path(__file__).resolve().parents[1]
COLUMNS = DOCS.parent / "styles" / "tables" / "columns.yaml"
REGION = re.compile(r"(<!-- generated: ([\w-]+) -->\n).*?(<!-- end -->)", re.DOTALL)


class BuiltIn(NamedTuple):
    name: str
    value: Any
    summary: str  # the first line of its module's docstring


def built_in(group: str) -> Iterator[BuiltIn]:
    for point in sorted(entry_points(group=f"sakuin.{group}"), key=lambda point: point.name):
        if point.module.startswith("sakuin."):
            summary = import_module(point.module).__doc__.partition("\n")[0]
            yield BuiltIn(point.name, point.load(), summary)


def kinds() -> Iterator[str]:
    rows = [
        (
            kind.summary.removeprefix("Kind "),
            code_list(needs_of(kind.name)),
            f"`{kind.value.style}`",
        )
        for kind in built_in("kinds")
    ]
    return table(("kind", "needs one of", "default style"), rows)


def orders() -> Iterator[str]:
    rows = [(f"`{order.name}`", order.summary) for order in built_in("orders")]
    return table(("`sort.order`", "how headings file"), rows)


def fields() -> Iterator[str]:
    known = yaml.safe_load(COLUMNS.read_text("utf-8"))["fields"]
    rows = [(f"`{field}`", ", ".join(headers[:3])) for field, headers in known.items() if headers]
    return table(("field", "its usual headers"), rows)


def options() -> Iterator[str]:
    """An option that an earlier command has too, with the same meaning, is only named."""
    described: set[tuple[str, str]] = set()
    for name in sakuin.list_commands(click.Context(sakuin)):
        command = sakuin.get_command(click.Context(sakuin), name)
        own = [each for each in command.params if isinstance(each, click.Option)]
        if not own:
            continue
        context = click.Context(command)
        rows = {each: option_row(each, context) for each in own}
        new = [row for row in rows.values() if row not in described]
        again = [each.opts[0] for each, row in rows.items() if row in described]
        described.update(new)
        yield f"### sakuin {' '.join([name, *command.collect_usage_pieces(context)[1:]])}"
        yield from ["", *table(("option", "effect"), new), ""] if new else [""]
        yield from [f"As above: {code_list(again)}.", ""] if again else []


def option_row(option: click.Option, context: click.Context) -> tuple[str, str]:
    usage, _ = option.get_help_record(context)
    return f"`{usage}`", option.help or f"By default {option.default}."


TABLES = {
    "options": options,
    "job-keys": job_keys,
    "fields": fields,
    "kinds": kinds,
    "orders": orders,
    "built-in-styles": built_in_styles,
    "style-keys": style_keys,
    "messages": messages,
}


def regenerated(page: str) -> str:
    def filled(region: re.Match[str]) -> str:
        lines = "\n".join(TABLES[region[2]]()).strip()
        return f"{region[1]}\n{lines}\n\n{region[3]}"

    return REGION.sub(filled, page)


if __name__ == "__main__":
    for path in DOCS.glob("*.md"):
        old = path.read_text("utf-8")
        if (new := regenerated(old)) != old:
            path.write_text(new, "utf-8", newline="\n")
