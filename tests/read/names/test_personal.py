import random

import pytest

from sakuin.read.names.personal import OrderUnclear, inverted, parts_of


@pytest.mark.parametrize(
    ("typed", "heading"),
    [
        ("John Maynard Keynes", "Keynes, John Maynard"),
        ("J.M.Keynes", "Keynes, J.M."),
        ("J. -P. Sartre", "Sartre, J. -P."),
        ("Hanako MORINO", "MORINO, Hanako"),
        ("Hanako ITO", "ITO, Hanako"),
        ("Gabriel GARCÍA MÁRQUEZ", "GARCÍA MÁRQUEZ, Gabriel"),
        ("Ludwig van Beethoven", "Beethoven, Ludwig van"),
        ("Ursula K. Le Guin", "Le Guin, Ursula K."),
        ("Jean de La Fontaine", "La Fontaine, Jean de"),
        ("José Ortega y Gasset", "Ortega y Gasset, José"),
        ("Van Morrison", "Morrison, Van"),
        ("Martin Luther King Jr.", "King, Martin Luther, Jr."),
        ("Martin Luther King, Jr.", "King, Martin Luther, Jr."),
        ("W. H. Press", "Press, W. H."),
        ("Ann Sample (1900-1980)", "Sample, Ann (1900-1980)"),
        ("Лев Толстой", "Толстой, Лев"),
        ("J.M.ケインズ", "ケインズ, J.M."),
    ],
)
def test_the_surname_comes_first(typed, heading):
    assert (inverted(typed), inverted(heading)) == (heading, heading)


@pytest.mark.parametrize(
    "typed",
    [
        "Keynes J. M.", "Keynes JM", "Tolkien JRR", "van der Berg HK", "MORINO Hanako", "Homer",
        "Suzuki Hanako", "Le Corbusier", "Henry VIII", "Francis of Assisi",
        "World Health Organization", "Acme Widgets Inc.", "bell hooks", "Studio 54", "",
        "ジョン・スミス", "G.ガルシア・マルケス",
    ],
)  # fmt: skip
def test_what_needs_no_inverting(typed):
    parts = parts_of(typed)
    assert inverted(typed) == typed and not (parts and parts.is_reordered)


@pytest.mark.parametrize("typed", ["ANN SAMPLE", "Sample JAB", "John Paul II", "Yang Liu"])
def test_an_unclear_order_is_left(typed):
    with pytest.raises(OrderUnclear):
        parts_of(typed)
    assert inverted(typed) == typed


def test_inverting_loses_nothing_and_happens_once():
    words = [
        "Ann",
        "SAMPLE",
        "van",
        "De",
        "la",
        "y",
        "J.",
        "K.-L.",
        "HK",
        "Jr.",
        "III",
        "Ito",
        "O'Neil",
        "of",
        "(x)",
        "3",
        ",",
        "Press",
    ]
    chance = random.Random(1)
    for _ in range(3000):
        typed = " ".join(chance.choices(words, k=chance.randint(1, 5)))
        once = inverted(typed)
        assert sorted(filter(str.isalnum, once)) == sorted(filter(str.isalnum, typed)), typed
        assert inverted(once) == once, typed
