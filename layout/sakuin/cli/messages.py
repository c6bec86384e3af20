"""Diagnostics and progress on standard error."""

from __future__ import annotations

import json
import os
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, NoReturn

from sakuin.model.diagnostics import Diagnostic, SakuinError, problem
from sakuin.model.diagnostics import language as language
from sakuin.model.records import Source
from sakuin.system.files import why

if TYPE_CHECKING:
    from sakuin.pipeline import Progress

_MOST_OF_A_CODE = 100  # warnings and notes; errors are all shown


@dataclass(frozen=True, slots=True)
class Terminal:
    verbose: bool = False
    as_json: bool = False

    def say(self, diagnostics: Iterable[Diagnostic]) -> None:
        shown = [each for each in diagnostics if self.verbose or each.severity != "info"]
        if self.as_json:
            print(json.dumps([each.as_json(language()) for each in shown]), file=sys.stderr)
            return
        counts: Counter[str] = Counter()
        for each in shown:
            counts[each.code] += each.severity != "error" and not self.verbose
            if counts[each.code] <= _MOST_OF_A_CODE:
                print(each.format(language()), file=sys.stderr)
        for code, count in counts.items():
            if count > _MOST_OF_A_CODE:
                more = problem("more-of-the-same", count=count - _MOST_OF_A_CODE, of=code)
                print(more.format(language()), file=sys.stderr)

    @contextmanager
    def failing(self) -> Iterator[None]:
        try:
            yield
        except SakuinError as error:
            self.say(error.diagnostics)
            sys.exit(1)


def fail(error: Exception) -> NoReturn:
    """The last resort: whatever went wrong, no traceback."""
    if isinstance(error, SakuinError):
        Terminal().say(error.diagnostics)
    elif isinstance(error, OSError):
        Terminal().say(
            [problem("unwritable", Source(str(error.filename or "-")), reason=why(error))]
        )
        # What could not be written is still buffered, and would fail again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    else:
        Terminal().say([problem("internal-error", reason=f"{type(error).__name__}: {error}")])
    sys.exit(1)


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    """Only on a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("compile", total=None)

        def show(step: str, done: int, total: int) -> None:
            bar.update(task, description=step, completed=done, total=total if done else None)

        yield show
