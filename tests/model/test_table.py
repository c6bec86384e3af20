import pickle
import random

import pytest

from sakuin.model.records import Record
from sakuin.model.table import Excerpt, Table, column, columns_of, has_markup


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


def test_an_excerpt_stands_in_for_a_list():
    records = [Record({}, line=line) for line in range(5)]
    excerpt = Excerpt(records, [4, 2, 0, 1], 1, 3)
    assert excerpt == [records[2], records[0]] == pickle.loads(pickle.dumps(excerpt))
    assert (len(excerpt), excerpt[-1], excerpt[:1]) == (2, records[0], [records[2]])
    assert records[0] in excerpt and records[1] not in excerpt
