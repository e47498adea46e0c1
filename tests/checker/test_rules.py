"""The four rules of a bound's tree."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

import certmix
from certmix.checker import rules
from certmix.exact.polynomial import Polynomial
from tests.support import GRID, first, proved, rejected, shipped, steps

DIAGONAL = GRID + 'constructor = "diagonal"\nassume = ["fR(a, c) == 0", "fC(b, d) == 0"]'
TWELFTHS = st.integers(0, 12).map(lambda k: Fraction(k, 12))


def leaf(*terms, multiples=()):
    return {"rule": "leaf", "terms": list(terms), "multiples": list(multiples)}


def term(coefficient, *factors, **square):
    return {"coefficient": str(coefficient), "factors": list(factors), **square}


def with_tree(tree, name="paper/dmp06"):
    return shipped(name) | {"proofs": [tree]}


@given(TWELFTHS, TWELFTHS, TWELFTHS, TWELFTHS, TWELFTHS)
@pytest.mark.parametrize("offset", [Fraction(0), Fraction(1, 100)])
def test_the_four_edge_cases_are_the_linear_program(offset, a_r, a_c, b_r, b_c, bound):
    rows = [[float(b_r - a_r), -1], [float(b_c - a_c), -1]]
    value = linprog([0, 1], rows, [float(-a_r), float(-a_c)], bounds=[(0, 1), (None, None)]).fun
    exact = Fraction(value).limit_denominator(1000)
    for level in (bound + offset, exact - offset, exact + offset):
        cases = rules.edge_cases(*(Polynomial.of(end - level) for end in (a_r, a_c, b_r, b_c)))
        assert any(all(r.holds({}) for r in case) for case in cases) == (exact > level)


@pytest.mark.parametrize(
    ("tree", "reason"),
    [
        (leaf(), "no term is strictly positive"),
        (leaf(term(0)), "no term is strictly positive"),
        ({}, "a step's rule must be a string"),
        (None, "a step must be an object"),
        ({"rule": "trust"}, "rule 'trust' is unknown"),
        ({"rule": "split", "on": [], "children": []}, "must have 2 entries, not 0"),
        ({"rule": "split", "on": []}, "key 'children' is missing"),
        (
            leaf(term(1)),
            "the root step: leaf: the identity fails.*is 1 on the left and 0 on the right",
        ),
        (leaf(term(1), term(-1)), "term 1: the coefficient is negative"),
        (
            leaf(term(1, 8), multiples=[{"equality": [8], "by": [["-1", []]]}]),
            "no term is strictly",
        ),
        (leaf(term(1, square=[])), "no term is strictly positive"),
        (leaf(term(1, *[0] * 25)), "limit of 24 factors"),
        (leaf(term(1, square=[["1", ["fR(i, j)"] * 41]])), "monomial is past the limit of degree"),
        (leaf(term(1, square=[["1", ["fR(i, j)"] * 21]])), "product is past the limit of degree"),
        (leaf(term(1, square=[["1", ["B"]]])), "not an unknown of the case"),
    ],
    ids=range(15),
)
def test_empty_and_malformed_justifications(tree, reason):
    rejected(with_tree(tree), reason)


@pytest.mark.parametrize("cited", [[0], [0, 1], [0, 0], [0, 2], [], [8, 8], [8, 9, 8]])
def test_only_an_equality_may_be_multiplied_by_anything(cited):
    tree = leaf(term(1), multiples=[{"equality": cited, "by": [["-1", []]]}])
    rejected(with_tree(tree), "neither an equality nor two opposite inequalities")


def test_two_opposite_inequalities_are_an_equality():
    text = 'rows = ["i"]\ncolumns = ["j"]\nassume = ["fR(i, j) <= 0", "2*fC(i, j) <= fR(i, j)"]'
    certificate = proved(text)
    cited = [
        m["equality"] for step in steps(certificate["proofs"][0]) for m in step.get("multiples", [])
    ]
    assert [0, 4] in cited
    assert certmix.check(certificate).bound == 0


def test_a_square_is_not_strict():
    """x^2 - x*x = 0 would refute anything if the square counted as positive."""
    x = [["1", ["fC(i, j)"]]]
    rejected(
        with_tree(
            leaf(term(1, square=x), multiples=[{"equality": [8], "by": [["-1", ["fC(i, j)"]]]}])
        ),
        "no term is strictly",
    )


def test_a_hypothesis_does_not_outlive_its_branch():
    """-1 >= 0 closes its own branch as number 10. In the other, 10 is 1 > 0."""
    absurd = leaf(term(1), term(1, 10))
    rejected(
        with_tree({"rule": "split", "on": [["-1", []]], "children": [absurd, absurd]}),
        "step 2: leaf: the identity fails",
    )
    rejected(with_tree(absurd), "a hypothesis in scope must be an integer from 0 to 9")


@pytest.mark.parametrize("name", ["paper/bbm38", "paper/kps", "paper/bbm36"])
def test_an_unfinished_proof_is_rejected_wherever_it_stops(name):
    branching = [
        k for k, step in enumerate(steps(shipped(name)["proofs"][-1])) if "children" in step
    ]
    assert branching
    for k in branching:
        certificate = shipped(name)
        list(steps(certificate["proofs"][-1]))[k]["children"].pop()
        rejected(certificate, "the children must have")


@pytest.mark.parametrize(
    ("ends", "reason"),
    [
        ([["x", "y"], ["r", "b"]], "must share their row or their column"),
        ([["y", "x"], ["y", "r"]], "no region"),
        ([["x", "y"], ["x", "nobody"]], "no region"),
        (
            [[{"x": "1/2", "r": "1/2"}, "y"], [{"x": "1/2", "r": "1/2"}, "b"]],
            "only the edges of the grid",
        ),
    ],
)
def test_bad_edges(ends, reason):
    certificate = shipped("paper/bbm38")
    certificate["proofs"][0]["ends"] = ends
    rejected(certificate, reason)


def test_an_edge_may_not_cross_regions():
    certificate = proved(GRID + 'assume = ["fR(a, c) == 0", "fC(b, c) == 0"]')
    certificate["statement"] += (
        '\nregions = [{rows = ["a"], columns = ["c"]}, {rows = ["b"], columns = ["c"]}]'
    )
    rejected(certificate, "no region")


@pytest.mark.parametrize("weights", [("3/2", "-1/2"), ("1/2", "1/4"), ("0", "0")])
def test_probe_weights_lie_in_the_simplex(weights):
    certificate = shipped("paper/kps")
    first(certificate["proofs"][0], "probe")["at"][0] = dict(
        zip(("i1", "i2"), weights, strict=True)
    )
    rejected(certificate, "outside the simplex")


def test_each_constructor_has_only_its_own_steps():
    probe = {"rule": "probe", "at": ["i", "j"], "children": []}
    rejected(with_tree(probe), "simple constructor has no probes")
    edge = {"rule": "edge", "ends": [["a", "c"], ["a", "c"]], "children": []}
    rejected(proved(DIAGONAL) | {"proofs": [edge]}, "diagonal constructor has no edges")
    rejected(proved(DIAGONAL) | {"proofs": [probe | {"at": ["a", "d"]}]}, "no region")


def test_a_contradiction_may_not_lean_on_the_constructor():
    certificate = shipped("paper/dmp06") | {"kind": "contradiction"}
    del certificate["bound"], certificate["worst"]
    rejected(certificate, "cannot use the constructor")


def test_limits_of_depth_and_work(monkeypatch):
    tree = leaf()
    for _ in range(300):
        tree = {"rule": "split", "on": [], "children": [tree, leaf()]}
    rejected(with_tree(tree), "limit of 200 levels")
    wide = [
        ["1", ["fR(i, j)"] * i + ["fR(k, j)"] * j + ["fC(i, j)"] * k]
        for i in range(7)
        for j in range(7)
        for k in range(7)
    ]
    monkeypatch.setattr("certmix.exact.polynomial.MAX_PRODUCT_TERMS", 1000)
    rejected(with_tree(leaf(term(1, square=wide))), "limit of 1000 terms")
    monkeypatch.setattr(rules, "MAX_WORK", 5)
    rejected(shipped("paper/dmp06"), "limit of 5 multiplications")
