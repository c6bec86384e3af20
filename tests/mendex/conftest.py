import pytest


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("STYLE", "DICTIONARY", "DEFAULTSTYLE", "DEFAULTDICTIONARY"):
        monkeypatch.delenv(f"INDEX{name}", raising=False)
    monkeypatch.delenv("PTEX_KANJI_ENC", raising=False)
