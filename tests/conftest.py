from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of outside data, which is not part of the project."""
    if not (SHARED / "data").is_dir():
        pytest.skip("the shared data is not beside the checkout")
    return SHARED


@pytest.fixture(scope="session", autouse=True)
def english_messages():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SAKUIN_LANG", "en")
        patch.delenv("SAKUIN_TRACEBACK", raising=False)
        yield
