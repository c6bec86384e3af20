"""Taking the place of mendex and upmendex: .idx in, .ind and .ilg out. See docs/mendex.md."""

from __future__ import annotations

import gc
import sys
from collections.abc import Sequence
from typing import NoReturn


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    if hasattr(sys.stderr, "reconfigure"):  # a CP932 or ASCII console cannot show every heading
        sys.stderr.reconfigure(errors="backslashreplace")
    gc.disable()  # an index is many small objects, and no cycles
    try:
        from sakuin.mendex.run import run

        sys.exit(run(sys.argv[1:] if arguments is None else arguments))
    except KeyboardInterrupt:
        sys.exit(130)
