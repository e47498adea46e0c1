"""Known values, slow and obvious methods, and small certificates to tamper with."""

import copy
import json
import random
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest

import certmix

ROOT = Path(__file__).parents[1]
GOLDEN = (1, -3, 1)
POLYNOMIALS = {
    "kps": (-3, 4),
    "dmp06": (-1, 2),
    "dmp07": GOLDEN,
    "bbm38": GOLDEN,
    "cdffjs": GOLDEN,
    "bbm36": (25, -108, 108),
    "ts": (1, -4, 4, -4, 4),
    "dfm": (-1, 3),
}
ALGORITHMS = [*POLYNOMIALS, "lili26"]
GRID = 'rows = ["a", "b"]\ncolumns = ["c", "d"]\n'
# Its best (2,2) mix of the first two rows and columns is irrational.
IRRATIONAL_GAME = ([[6, 2, 6], [3, 1, 9], [0, 1, 1]], [[0, 5, 7], [9, 2, 7], [3, 3, 1]])


def shipped(name):
    return json.loads((ROOT / "certificates" / f"{name}.json").read_text())


@cache
def _proved(text, bound):
    (outcome,) = certmix.prove_all([text], bound=bound)
    return outcome.result.certificate if outcome.result else outcome.error.certificate


def proved(text, bound=None):
    """A certificate of any kind for a statement, which the test may change."""
    return copy.deepcopy(_proved(text, bound))


def steps(tree):
    yield tree
    for child in tree.get("children", []):
        yield from steps(child)


def first(tree, rule):
    return next(step for step in steps(tree) if step["rule"] == rule)


def rejected(certificate, reason):
    with pytest.raises(certmix.InvalidCertificateError, match=reason):
        certmix.check(certificate)


def unit(matrix):
    flat = [Fraction(entry) for row in matrix for entry in row]
    return [
        [(Fraction(e) - min(flat)) / (max(flat) - min(flat) or 1) for e in row] for row in matrix
    ]


def payoff(matrix, x, y):
    return sum(
        u * v * e
        for u, row in zip(x, matrix, strict=True)
        for v, e in zip(y, row, strict=True)
        if u and v
    )


def pures(size):
    return [[int(i == k) for i in range(size)] for k in range(size)]


def regrets(r, c, x, y):
    """By trying every pure deviation."""
    return (
        max(payoff(r, e, y) for e in pures(len(x))) - payoff(r, x, y),
        max(payoff(c, x, e) for e in pures(len(y))) - payoff(c, x, y),
    )


def mixed(weights, strategies):
    return [
        sum(w * e for w, e in zip(weights, column, strict=True))
        for column in zip(*strategies, strict=True)
    ]


def random_weights(rng, size):
    weights = [rng.choice([0, 0, 1, 2, 7]) for _ in range(size)]
    weights[rng.randrange(size)] += 1
    return [Fraction(w, sum(weights)) for w in weights]


def awkward_game(seed, largest=5):
    """Often with ties, duplicate or dominated rows, a constant matrix or long numbers."""
    rng = random.Random(seed)
    m, n = rng.randint(1, largest), rng.randint(1, largest)
    levels = rng.choice([1, 2, 9, 1000])
    r, c = ([[Fraction(rng.randint(0, levels)) for _ in range(n)] for _ in range(m)] for _ in "RC")
    match seed % 7:
        case 0:
            r[-1], c[-1] = list(r[0]), list(c[0])
        case 1:
            r[-1] = [entry - 1 for entry in r[0]]
        case 2:
            c = [[Fraction(5)] * n for _ in range(m)]
        case 3:
            r = [[e + Fraction(rng.randint(-1, 1), 10**40 + 7) for e in row] for row in r]
        case 4:
            c = [[-entry for entry in row] for row in r]
    return r, c
