from collections import Counter

from support.places import ROOT


def test_no_folder_has_more_than_18_modules():
    source = ROOT / "layout" / "sakuin"
    folders = Counter(path.parent for path in source.rglob("*") if path.suffix in (".py", ".js"))
    assert [folder.name for folder, count in folders.items() if count > 18] == []
