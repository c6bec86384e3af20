import pickle
import random

import pytest

from sakuin.model.records import Record
from sakuin.model.table import Table, column, columns_of, grouped, has_markup, having, places_of


@pytest.mark.parametrize("asked", [0, 5, 900])
def test_a_table_is_the_list_of_its_records_however_they_are_asked_for(asked):
    terms, lines = [f"語{n}" for n in range(1200)], range(2, 2402, 2)
    table = Table({"term": terms, "page": terms[::-1]}, "t.csv", lines, True)
    listed = [
        Record({"term": term, "page": page}, "t.csv", line, True)
        for term, page, line in zip(terms, terms[::-1], lines, strict=True)
    ]
    places = random.Random(1).sample(range(-1200, 1200), asked)
    early = [table[place] for place in places]
    for records in (table, listed):
        assert (column(records, "term"), set(column(records, "sub"))) == (terms, {""})
        assert (columns_of(records), has_markup(records)) == ({"term", "page"}, True)
    assert (table[3:9:2], table[1199:1300]) == (listed[3:9:2], listed[1199:])
    assert table == listed and all(table[n] is each for n, each in zip(places, early, strict=True))
    with pytest.raises(IndexError):
        table[1200]


def test_a_change_to_the_records_shows_in_their_columns():
    table = Table({"term": ["あ", "い"]}, "t.csv", [2, 3], False)
    for record in table:
        record.fields["page"] = "7"
    assert (column(table, "page"), columns_of(table)) == (["7", "7"], {"term", "page"})


def test_records_are_grouped_by_their_values_and_keep_their_order():
    terms, subs = ["b", "a\0", "b", "a", "a"], ["", "", "", "\0", "x"]
    table = Table({"term": terms, "sub": subs, "page": list("12345")}, "t.csv", range(2, 7), False)
    for records in (table, [table[n] for n in range(5)]):
        groups, values = grouped(records, ["term", "sub"])
        pages = [column(group, "page") for group in groups]
        assert sorted(zip(values["term"], values["sub"], pages, strict=True)) == [
            ("a", "\0", ["4"]), ("a", "x", ["5"]), ("a\0", "", ["2"]), ("b", "", ["1", "3"]),
        ]  # fmt: skip
        last = groups[-1]
        assert last == [table[0], table[2]] == pickle.loads(pickle.dumps(last))
        assert (len(last), last[-1], last[:1], last.line) == (2, table[2], [table[0]], 2)
        assert places_of(last) == [("t.csv", 2), ("t.csv", 4)]
        assert having(records, ["sub"]) == [table[3], table[4]]
