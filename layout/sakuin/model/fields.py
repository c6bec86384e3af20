"""The standard field names: the vocabulary that readers and kinds share."""

from __future__ import annotations

SEVERAL = "||"
"""Divides the people in `author` and, in step with it, in each of PER_PERSON."""

PER_PERSON = ("author", "author_reading", "author_id", "author_type", "role")

_NO = frozenset(("", "0", "０", "0.0", "false", "no", "n", "-", "×", "なし", "いいえ"))

STANDARD = {
    "term": "heading",
    "reading": "its reading",
    "sub": "sub-entry",
    "sub_reading": "its reading",
    "sub2": "third level",
    "sub2_reading": "its reading",
    "page": "locators, one or several",
    "locator_type": "`code` where they are class numbers or ids, which print as given",
    "volume": "volume that the locators are in, or a journal's volume",
    "main": "not empty: the locators are main references",
    "see": "heading to see instead",
    "see_also": "heading to see as well",
    "also_under": "second heading to post the record under (副出)",
    "also_under_reading": "its reading",
    "sort_key": "files the heading, whatever its reading",
    "flag": "not empty: show this heading's reading",
    "search": "other spellings to look for in the book, several",
    "filed_under": "the group heading that it has in an index that is already in order",
    "author": "name, surname first: `夏目 漱石`, `Keynes, John Maynard`",
    "author_reading": "its reading, divided in the same way",
    "author_id": "keeps namesakes apart",
    "author_type": "`person` or `body`",
    "role": "著, 編, 訳…",
    "dynasty": "漢籍: the first author's dynasty",
    "contained": "漢籍: the collection that holds the work",
    "title": "title",
    "title_reading": "its reading",
    "subtitle": "subtitle",
    "id": "record number; the locator where there is no `page`",
    "year": "year of publication",
    "journal": "journal or containing work",
    "issue": "issue",
    "publisher": "publisher",
    "article_class": "class of article (記事区分)",
    "keywords": "keywords, several",
    "keywords_reading": "their readings",
    "class": "class notation",
    "class_name": "caption of that class",
    "use": "thesaurus: USE",
    "uf": "thesaurus: used for",
    "bt": "thesaurus: broader terms",
    "nt": "thesaurus: narrower terms",
    "rt": "thesaurus: related terms",
    "scope_note": "thesaurus: scope note",
    "category": "thesaurus: subject category",
    "category_reading": "its reading",
    "text": "a paragraph of running text",
    "form": "its paragraph form",
    "work": "the work that it is in",
    "chapter": "the chapter that it is in",
    "paragraph": "its number in the chapter",
    "line_starts": "where its printed lines start: JSON [[offset, page, line], …]",
}


def reading_of(field: str) -> str:
    """The field that holds the reading of `field`."""
    return "reading" if field == "term" else f"{field}_reading"


def is_set(value: str) -> bool:
    """Whether a cell that serves as a tick box is ticked."""
    return value.lower() not in _NO
