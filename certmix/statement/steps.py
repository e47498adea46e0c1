"""The steps of a search, and what each guarantees.

In the texts below _x and _y stand for every row strategy x' and every column strategy y'.
"""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from certmix.exact.errors import InputError
from certmix.exact.field import Scalar
from certmix.exact.polynomial import Polynomial
from certmix.exact.text import quote

from .expression import Scope, parse, suggest, unparse
from .model import ANY_COLUMN, ANY_ROW, Relation, regret


@dataclass(frozen=True)
class Kind:
    arguments: str  # a letter each: s a strategy, W an objective, p a weight
    outputs: str  # r a row, c a column; = the side of the first argument, ~ the other side
    values: tuple[str, ...] = ()
    guarantees: tuple[str, ...] = ()  # {0}, {1}, ... are the outputs, then the strategy arguments
    mirrored: tuple[str, ...] = ()  # in their place, when the first argument is a column


KINDS = {
    "any_row": Kind("", "r"),
    "any_column": Kind("", "c"),
    "best_response": Kind("s", "~", (), ("fC({1}, {0}) == 0",), ("fR({0}, {1}) == 0",)),
    "max_payoff": Kind("W", "rc", (), ("W(_x, _y) <= W({0}, {1})",)),
    "zero_sum": Kind("W", "rc", (), ("W(_x, {1}) <= W({0}, {1}) <= W({0}, _y)",)),
    "blend": Kind("ssp", "="),  # see blend.py
    "stationary_point": Kind(
        "",
        "rcrc",
        ("rho",),
        (
            "fR({0}, {1}) == fC({0}, {1})",
            "fR({2}, {1}) <= delta",
            "fC({0}, {3}) <= delta",
            "fR({0}, {1}) - delta <= {rho}*(R({2}, _y) - R(_x, {1}) - R({0}, _y) + R({0}, {1}))"
            " + (1 - {rho})*(C(_x, {3}) - C(_x, {1}) - C({0}, _y) + C({0}, {1}))",
        ),
    ),
    "dmp_pair": Kind(
        "",
        "rcrc",
        ("vR", "vC"),
        (
            "R({2}, {3}) >= {vR} - delta",
            "R({2}, {1}) >= {vR} - delta",
            "R({0}, {3}) >= {vR} - delta",
            "{vR} >= R(_x, {1})",
            "C({2}, {3}) >= {vC} - delta",
            "C({2}, {1}) >= {vC} - delta",
            "C({0}, {3}) >= {vC} - delta",
            "{vC} >= C({0}, _y)",
        ),
    ),
    # "At least f" is "at least both regrets". As the left side is at most f(x, y') for every
    # y', the two inequalities also say that the reply minimises f.
    "least_regret_reply": Kind(
        "s",
        "~=",
        ("omega",),
        (
            "fR({1}, {0}) == 0",
            "{omega}*(R({1}, _y) - R({2}, _y)) + (1 - {omega})*fC({2}, _y) >= fR({2}, {0})",
            "{omega}*(R({1}, _y) - R({2}, _y)) + (1 - {omega})*fC({2}, _y) >= fC({2}, {0})",
        ),
        (
            "fC({0}, {1}) == 0",
            "{omega}*(C(_x, {1}) - C(_x, {2})) + (1 - {omega})*fR(_x, {2}) >= fR({0}, {2})",
            "{omega}*(C(_x, {1}) - C(_x, {2})) + (1 - {omega})*fR(_x, {2}) >= fC({0}, {2})",
        ),
    ),
}
WITH_SLACK = ("stationary_point", "dmp_pair")


def parse_step(text: str) -> tuple[str, list[str], list[ast.expr]]:
    """The kind, the output names and the arguments of `a, b = kind(arguments)`."""
    match parse(text):
        case ast.Assign(
            targets=[target], value=ast.Call(func=ast.Name(id=kind), keywords=[]) as call
        ):
            outputs = list(map(unparse, target.elts if isinstance(target, ast.Tuple) else [target]))
        case _:
            raise InputError(f"{quote(text)} is not a step such as 'r = best_response(y)'")
    if kind not in KINDS:
        raise InputError(f"unknown step {quote(kind)}{suggest(kind, KINDS)}")
    if (len(call.args), len(outputs)) != (len(KINDS[kind].arguments), len(KINDS[kind].outputs)):
        raise InputError(
            f"{kind} takes {len(KINDS[kind].arguments)} argument(s) and returns "
            f"{len(KINDS[kind].outputs)} strategies, unlike {quote(text)}"
        )
    return kind, outputs, call.args


def read_objective(node: ast.expr, scope: Scope) -> tuple[Scalar, Scalar]:
    """The coefficients of R and C in W."""
    players = {name: Polynomial.unknown(name) for name in "RC"}
    terms = replace(scope, values=scope.values | players).polynomial(node).terms
    if not set(terms) <= {("R",), ("C",)}:
        raise InputError(f"{quote(unparse(node))} is not a rational combination of R and C")
    return terms.get(("R",), 0), terms.get(("C",), 0)


def spell_objective(objective: tuple[Scalar, Scalar], profile: str) -> str:
    """W at a profile, in the expression language."""
    parts = [f"{c}*{p}{profile}" for p, c in zip("RC", objective, strict=True) if c]
    return (" " + " + ".join(parts)).replace("+ -", "- ").replace(" 1*", " ").replace(
        " -1*", " -"
    ).strip() or "0"


def instances(
    general: Relation, rows: tuple[str, ...], columns: tuple[str, ...]
) -> Iterator[Relation]:
    """A guarantee with each named strategy, and where it can a best response, for x' and y'."""
    choices = []
    for primed, named, regrets in (
        (ANY_ROW, rows, {regret("R", ANY_ROW, y) for y in (*columns, ANY_COLUMN)}),
        (ANY_COLUMN, columns, {regret("C", x, ANY_COLUMN) for x in (*rows, ANY_ROW)}),
    ):
        holders = {u for u in general.polynomial.unknowns if primed in u}
        # Where the strategy shows in just one of its own regrets, a best response zeroes that.
        responds = len(holders) == 1 and holders <= regrets
        choices.append([*named, *([primed] if responds else [])] if holders else [primed])
    for row, column in product(*choices):

        def fill(text: str, row: str = row, column: str = column) -> str:
            return text.replace(ANY_ROW, row).replace(ANY_COLUMN, column)

        filled = general.polynomial.rename(fill).terms.items()
        kept = Polynomial((m, c) for m, c in filled if not any("'" in u for u in m))
        text = fill(general.text).replace(ANY_ROW, "best").replace(ANY_COLUMN, "best")
        yield replace(general, polynomial=kept, text=text)
