"""Where the checkout's own files, and the outside data, are."""

from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"


def shared(path):
    """A file or folder of outside data. It is no part of the project, so a test may have to skip."""
    found = ROOT.parent / "shared" / "data" / path
    if not found.exists():
        pytest.skip(f"../shared/data/{path} is not here")
    return found
