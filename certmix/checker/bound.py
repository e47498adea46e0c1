"""Certificates about a statement: a bound, the refutation of a bound, or a contradiction."""

from collections.abc import Mapping
from typing import Any

from certmix.exact.field import Field, Scalar
from certmix.exact.text import printable, scalar_text
from certmix.statement.derive import read_statement
from certmix.statement.model import Region, Statement, regret

from . import reader
from .claims import BoundClaim, ContradictionClaim, RefutationClaim, Witness
from .floor import Grid, Objective, check_floor, stays_above
from .reader import reject, within
from .rules import Goal, refute

_HEAD = ("format", "kind", "statement", "parameters")


def _statement(certificate: Any) -> Statement:
    with within("parameters"):
        given = reader.typed(certificate["parameters"], dict, "the parameters")
        parameters = {name: reader.rational(value) for name, value in given.items()}
    with within("its statement is bad"):
        statement = read_statement(reader.typed(certificate["statement"], str, "it"), parameters)
    if set(parameters) != set(statement.parameters):
        reject("parameters: every parameter of the statement must be given")
    return statement


def _refute_cases(trees: Any, statement: Statement, field: Field, bound: Scalar | None) -> None:
    listed = reader.sequence(trees, "the proofs, one for each case,", len(statement.cases))
    for number, (case, tree) in enumerate(zip(statement.cases, listed, strict=True), 1):
        with within(f"proof {number}"):
            refute(tree, Goal(case, statement.constructor, field, bound))


def grids(region: Region, point: Mapping[str, Scalar]) -> list[Grid]:
    return [[[point[regret(p, x, y)] for y in region.columns] for x in region.rows] for p in "RC"]


def region_floor(
    region: Region, constructor: str, point: Mapping[str, Scalar], lower: Scalar
) -> bool:
    """Whether the simple or the strong constructor's value on a region is at least `lower`."""
    if constructor == "strong":
        f, g = grids(region, point)
        return stays_above(f, g, lower)
    ends = (
        [[[point[regret(p, *a)], point[regret(p, *b)]]] for p in "RC"] for a, b in region.edges()
    )
    return all(stays_above(f, g, lower) for f, g in ends)


def _witness(value: Any, statement: Statement, field: Field) -> Witness:
    """A point that satisfies a case's relations, where the constructor gives `lower` or more."""
    diagonal = statement.constructor == "diagonal"
    number, values, claimed, *_ = reader.fields(
        value, "case", "point", "lower", *["floors"] * diagonal
    )
    case = statement.cases[reader.index(number, len(statement.cases), "the case")]
    numbers = [reader.scalar(v, field) for v in reader.fields(values, *case.unknowns)]
    point, lower = dict(zip(case.unknowns, numbers, strict=True)), reader.scalar(claimed, field)
    for relation in case.relations:
        if not relation.holds(point):
            reject(f"the point breaks the relation {printable(relation.text)}")
    for k, region in enumerate(case.regions):
        if diagonal:
            trees = reader.sequence(value["floors"], "the floors", len(case.regions))
            size, forms = len(region.rows), grids(region, point)
            check_floor(
                trees[k], Objective((size, size), 2, forms.__getitem__, 1, True), field, lower
            )
        elif not region_floor(region, statement.constructor, point, lower):
            reject(f"the constructor's value at the point is below {scalar_text(lower)}")
    return Witness(case, point, lower)


def check_bound(certificate: Any) -> BoundClaim:
    *_, described, claimed, trees, worst = reader.fields(
        certificate, *_HEAD, "field", "bound", "proofs", "worst"
    )
    statement, field = _statement(certificate), reader.number_field(described)
    with within("bound"):
        bound = reader.scalar(claimed, field)
    with within("worst point"):
        witness = _witness(worst, statement, field)
    _refute_cases(trees, statement, field, bound)
    return BoundClaim(statement, field, bound, witness)


def check_refutation(certificate: Any) -> RefutationClaim:
    *_, described, claimed, worst = reader.fields(certificate, *_HEAD, "field", "refuted", "worst")
    statement, field = _statement(certificate), reader.number_field(described)
    with within("refuted"):
        refuted = reader.scalar(claimed, field)
    with within("worst point"):
        witness = _witness(worst, statement, field)
        if witness.lower <= refuted:
            reject("its value does not exceed the bound that it is to refute")
    return RefutationClaim(statement, field, refuted, witness)


def check_contradiction(certificate: Any) -> ContradictionClaim:
    *_, described, trees = reader.fields(certificate, *_HEAD, "field", "proofs")
    statement = _statement(certificate)
    _refute_cases(trees, statement, reader.number_field(described), None)
    return ContradictionClaim(statement)
