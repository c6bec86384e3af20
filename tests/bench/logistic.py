"""Logistic regression by Newton's method, for a few signs and some thousands of examples."""

import math
from collections import Counter
from typing import NamedTuple

PENALTY = 2  # on the square of each weight
ROUNDS = 6


class Example(NamedTuple):
    signs: dict
    is_true: bool
    offset: float = 0.0  # log odds that are already settled


def fit(books, names):
    """The weights of `names`, from the examples of each book. Every book counts alike."""
    rows = Counter()
    for examples in books:
        share = 300 / sum(example.is_true for example in examples)
        for signs, is_true, offset in examples:
            values = tuple(
                (n, round(signs[name], 1)) for n, name in enumerate(names) if signs.get(name)
            )
            rows[values, is_true, round(offset, 1)] += share
    weights = [0.0] * len(names)
    for _ in range(ROUNDS):
        weights = [a + b for a, b in zip(weights, _step(rows, weights), strict=True)]
    return {name: round(weight, 1) for name, weight in zip(names, weights, strict=True)}


def _step(rows, weights):
    size = range(len(weights))
    curvature = [[PENALTY * (i == j) for j in size] for i in size]
    slope = [-PENALTY * weight for weight in weights]
    for (values, is_true, offset), share in rows.items():
        chance = 1 / (1 + math.exp(-offset - sum(weights[i] * value for i, value in values)))
        for i, value in values:
            slope[i] += share * (is_true - chance) * value
            for j, other in values:
                curvature[i][j] += share * chance * (1 - chance) * value * other
    return _solve(curvature, slope)


def _solve(matrix, right):
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    for i in range(len(rows)):
        pivot = [value / rows[i][i] for value in rows[i]]
        rows = [[a - row[i] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
        rows[i] = pivot
    return [row[-1] for row in rows]
