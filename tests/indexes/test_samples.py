from itertools import product

import pytest

import sakuin
from support.places import SAMPLES

NAMES = [
    "subject", "author", "speakers", "title", "keyword", "keyword-stats", "keyword-thesaurus",
    "kwic", "kwoc", "permuted", "thesaurus", "classified", "text",
]  # fmt: skip


@pytest.mark.parametrize(
    ("name", "style"),
    [*product(NAMES, [None, "a5-2col", "a5-tate-3dan"]), ("diet-subjects", None)],  # its own grid
)
def test_each_sample_is_set_without_a_warning(name, style):
    document = sakuin.build(SAMPLES / name / "job.yaml", style=style)
    assert [str(d) for d in document.diagnostics if d.severity in ("error", "warning")] == []
    assert len(document.pages) >= 1
