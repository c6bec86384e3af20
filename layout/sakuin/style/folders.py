"""Where the shipped styles, tables and font sets are."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

from sakuin.style.yamlfile import load_yaml

_SOURCE_ROOT = Path(__file__).resolve().parents[2]
# A wheel puts the data beside the package; a checkout has it at the top level.
_DATA = _SOURCE_ROOT / "sakuin_data"
_ROOT = _DATA if _DATA.is_dir() else _SOURCE_ROOT.parent

STYLES = _ROOT / "styles"
FONTS = _ROOT / "fonts"


@cache
def table(name: str) -> Any:
    """A rule table from styles/tables. It is shared, so callers must not change it."""
    return load_yaml(STYLES / "tables" / f"{name}.yaml").value
