"""Mixing certificates and floor trees."""

import copy
import random
from fractions import Fraction
from itertools import product

import pytest

import certmix
from certmix.checker.floor import corners, halves, stays_above
from certmix.checker.game import Payoffs
from certmix.checker.verify import require_statement
from certmix.exact.field import bits
from tests.support import GRID, IRRATIONAL_GAME, rejected

GOOD = certmix.mix(IRRATIONAL_GAME, [1, 2], [1, 2]).certificate


def changed(**optimum):
    certificate = copy.deepcopy(GOOD)
    certificate["optimum"] |= optimum
    return certificate


def cut(**members):
    return {"rule": "cut", "side": 0, "ends": [0, 1], "at": "1/2", "children": []} | members


def test_the_good_one_is_irrational_and_optimal():
    result = certmix.check(GOOD, against=IRRATIONAL_GAME)
    assert (len(result.regret.polynomial), result.optimal) == (3, True)


@pytest.mark.parametrize(
    ("optimum", "reason"),
    [
        ({"regret": "0"}, "the regret at the weights is .*, not 0"),
        ({"alpha": ["1", "0"]}, "the regret at the weights is"),
        ({"alpha": ["2", "-1"]}, "alpha is outside the simplex"),
        ({"beta": ["1"]}, "beta must have 2 entries"),
        (
            {
                "lower": [
                    str(Fraction(GOOD["optimum"]["lower"][0]) + Fraction(1, 10**400)),
                    GOOD["optimum"]["lower"][1],
                ]
            },
            "below the claimed value",
        ),
        ({"tree": {}}, "rule must be a string"),
        ({"tree": cut()}, "must have 2 entries, not 0"),
        ({"tree": cut(at="1")}, "strictly between"),
        ({"tree": cut(at="0")}, "strictly between"),
        ({"tree": cut(ends=[1, 1])}, "strictly between"),
        ({"tree": cut(ends=[0, -1])}, "an end must be an integer from 0 to 1"),
        ({"tree": cut(side=2)}, "the side must be"),
        ({"tree": {"rule": "average", "forms": [], "weights": []}}, "outside the simplex"),
        ({"tree": {"rule": "average", "forms": [2], "weights": ["9"]}}, "outside the simplex"),
        ({"tree": {"rule": "average", "forms": [0], "weights": ["1"]}}, "average falls below"),
        ({"tree": {"rule": "squares", "forms": [0, 3]}}, "both forms fall below"),
        ({"tree": {"rule": "squares", "forms": [0, 6]}}, "a form must be an integer from 0 to 5"),
    ],
    ids=range(17),
)
def test_bad_optima(optimum, reason):
    rejected(changed(**optimum), reason)


def test_a_positive_lower_bound_needs_a_tree():
    certificate = changed()
    del certificate["optimum"]["tree"]
    rejected(certificate, "needs a tree")
    certificate["optimum"]["lower"] = "0"
    assert certmix.check(certificate).optimal is False


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"R": {"entries": [], "denominator": "1"}}, "there must be an entry"),
        ({"R": {"entries": [[1, 2], [3]], "denominator": "1"}}, "same length"),
        ({"R": {"entries": [[1]], "denominator": "1"}}, "differ in shape"),
        ({"R": {"entries": [[True]], "denominator": "1"}}, "a rational must be"),
        ({"R": GOOD["game"]["R"] | {"denominator": "-1"}}, "denominator must be positive"),
        ({"R": GOOD["game"]["C"]}, "the regret at the weights is"),
        ({"rows": ["only one"]}, "the labels must have 3"),
        ({"title": 3}, "the title must be a string"),
    ],
    ids=range(8),
)
def test_bad_games(change, reason):
    rejected(GOOD | {"game": GOOD["game"] | change}, reason)


def test_bad_strategies_and_scale():
    rejected(GOOD | {"rows": []}, "rows: there must be a strategy")
    rejected(GOOD | {"columns": [["1", "1", "0"], ["0", "1", "0"]]}, "outside the simplex")
    rejected(GOOD | {"rows": GOOD["rows"] * 999}, "limit of 2500 pairs")
    rejected(GOOD | {"raw": 0}, "raw must be true or false")
    rejected(GOOD | {"raw": True}, "the regret at the weights is")


def test_against_another_game_or_a_statement():
    r, c = IRRATIONAL_GAME
    for other in ((c, r), ([row[:2] for row in r], [row[:2] for row in c])):
        with pytest.raises(certmix.InvalidCertificateError, match="another game"):
            certmix.check(GOOD, against=other)
    with pytest.raises(certmix.InvalidCertificateError, match="about a game"):
        require_statement(certmix.check(GOOD).claim, GRID, "mine.toml")


@pytest.mark.parametrize("seed", range(60))
def test_the_test_on_squares_agrees_with_a_fine_grid(seed):
    rng, steps = random.Random(seed), 40
    f, g = ([[rng.randint(0, 6) for _ in "01"] for _ in "01"] for _ in "fg")
    least = min(
        max(
            sum(
                u * v * h[i][j]
                for i, u in enumerate((steps - p, p))
                for j, v in enumerate((steps - q, q))
            )
            for h in (f, g)
        )
        for p, q in product(range(steps + 1), repeat=2)
    )
    sampled = Fraction(least, steps**2)
    assert not stays_above(f, g, sampled + Fraction(1, 10**30))
    assert stays_above(f, g, sampled - Fraction(6, steps))  # the most that the grid can miss


def test_irrational_cuts_do_not_lengthen_the_vertices():
    vertices, at = corners(2), certmix.Number("sqrt(2) - 1").value
    for k in range(20):
        vertices = halves(vertices, 0, 1, Fraction(1, 3) if k < 2 else at)[k % 2]
    assert max(bits(entry) for vertex in vertices for entry in vertex) < 200


@pytest.mark.parametrize("seed", range(10))
def test_packed_products_are_plain_ones(seed):
    rng, size = random.Random(seed), 10 ** (9 * seed)
    entries = [[rng.randint(-size, size) for _ in range(4)] for _ in range(3)]
    for weights in ([1, 2, 0, 3], [2**64 - 1, 0, 0, 0], [2**64, 1, 1, 1], [0] * 4):
        plain = [sum(e * w for e, w in zip(row, weights, strict=True)) for row in entries]
        assert Payoffs(entries).against(weights) == plain
