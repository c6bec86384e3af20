import pytest


@pytest.fixture(scope="session", autouse=True)
def english_messages():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SAKUIN_LANG", "en")
        patch.delenv("SAKUIN_TRACEBACK", raising=False)
        yield
