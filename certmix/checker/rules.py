"""The proof rules of a bound.

A tree refutes "the hypotheses hold and the constructor's value exceeds the bound". A rule
takes a step, the hypotheses above it and the goal, and returns what each child may add to them.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from operator import mul
from typing import Any

from certmix.exact.field import Field, Scalar, bits, ratio
from certmix.exact.polynomial import ONE, Polynomial
from certmix.exact.text import quote, scalar_text
from certmix.statement.model import Case, Relation, regret

from . import reader
from .reader import MAX_DEPTH, reject, within

MAX_FACTORS = 24
MAX_WORK = 1_000_000  # products of two short coefficients, in the tree of one case

Product = Callable[[Polynomial, Polynomial], Polynomial]
Hypotheses = tuple[Relation, ...]
Mix = tuple[Mapping[str, Scalar], Mapping[str, Scalar]]  # positive weights on rows and on columns


@dataclass
class Goal:
    case: Case
    constructor: str
    field: Field
    bound: Scalar | None  # None when the relations alone are to be refuted
    work: int = 0

    def multiply(self, p: Polynomial, q: Polynomial) -> Polynomial:
        self.work += _size(p) * _size(q)
        if self.work > MAX_WORK:
            reject(f"the proof is past the limit of {MAX_WORK} multiplications")
        return p * q


def _size(p: Polynomial) -> int:
    return sum(1 + bits(c) // 512 for c in p.terms.values())


def interpolated(player: str, mix: Mix) -> Polynomial:
    """The grid's regrets, weighted: at least the true regret of the mix, by convexity."""
    rows, columns = mix
    return Polynomial(
        ((regret(player, x, y),), rows[x] * columns[y]) for x in rows for y in columns
    )


def read_mix(value: Any, goal: Goal) -> Mix:
    """Each side is the name of a strategy, or an object of weights on names."""
    sides = []
    for side in reader.sequence(value, "a mix", 2):
        named = (
            {side: "1"} if isinstance(side, str) else reader.typed(side, dict, "a side of a mix")
        )
        found = reader.weights(list(named.values()), goal.field, len(named), "a mix")
        sides.append({name: weight for name, weight in zip(named, found, strict=True) if weight})
    return sides[0], sides[1]


def _excesses(goal: Goal, *mixes: Mix) -> list[Polynomial]:
    """fR - B and fC - B at each mix, if the constructor ranges over all of them in one region."""
    if goal.bound is None:
        reject("a proof of contradiction cannot use the constructor")
    if goal.constructor == "simple" and any(len(side) > 1 for mix in mixes for side in mix):
        reject("the simple constructor has only the edges of the grid")
    for region in goal.case.regions:
        if all(set(x) <= set(region.rows) and set(y) <= set(region.columns) for x, y in mixes):
            pairs = zip(region.rows, region.columns, strict=False)
            if goal.constructor != "diagonal" or all(
                x.get(row, 0) == y.get(column, 0) for row, column in pairs for x, y in mixes
            ):
                return [interpolated(player, mix) - goal.bound for mix in mixes for player in "RC"]
    return reject("no region of the constructor holds these strategies with these weights")


def edge_cases(
    a_r: Polynomial, a_c: Polynomial, b_r: Polynomial, b_c: Polynomial, times: Product = mul
) -> list[Hypotheses]:
    """The four ways for a segment to stay above B, given each end's regrets less B."""
    cross = times(a_r, b_c) - times(a_c, b_r)

    def case(above: list[Polynomial], below: list[Polynomial], *last: Polynomial) -> Hypotheses:
        strict = [Relation(p, ">") for p in (*above, *last)]
        return (*strict[:2], *(Relation(-p, ">=") for p in below), *strict[2:])

    return [
        case([a_r, b_r], []),
        case([a_c, b_c], []),
        case([a_r, b_c], [a_c, b_r], cross),
        case([a_c, b_r], [a_r, b_c], -cross),
    ]


def edge(step: Any, _above: Hypotheses, goal: Goal) -> list[Hypotheses]:
    _, ends, _ = reader.fields(step, "rule", "ends", "children")
    a, b = (read_mix(end, goal) for end in reader.sequence(ends, "the ends", 2))
    if goal.constructor == "diagonal":
        reject("the diagonal constructor has no edges")
    if a[0] != b[0] and a[1] != b[1]:
        reject("the ends of an edge must share their row or their column")
    a_r, a_c, b_r, b_c = _excesses(goal, a, b)
    return edge_cases(a_r, a_c, b_r, b_c, goal.multiply)


def probe(step: Any, _above: Hypotheses, goal: Goal) -> list[Hypotheses]:
    _, at, _ = reader.fields(step, "rule", "at", "children")
    if goal.constructor == "simple":
        reject("the simple constructor has no probes")
    return [(Relation(excess, ">"),) for excess in _excesses(goal, read_mix(at, goal))]


def split(step: Any, _above: Hypotheses, goal: Goal) -> list[Hypotheses]:
    _, on, _ = reader.fields(step, "rule", "on", "children")
    p = reader.polynomial(on, goal.field, goal.case.unknowns)
    return [(Relation(p, ">="),), (Relation(-p, ">"),)]


def vanishing(cited: Any, above: Hypotheses) -> Polynomial:
    """The polynomial of an equality [k], or of the first of two opposite inequalities [k, l]."""
    listed = reader.sequence(cited, "the equality")
    used = [above[reader.index(k, len(above), "a hypothesis in scope")] for k in listed]
    if len(used) == 1 and used[0].sense == "==":
        return used[0].polynomial
    if len(used) == 2 and used[0].polynomial.terms:
        p, q = used[0].polynomial, used[1].polynomial
        monomial = min(p.terms)
        factor = ratio(q.terms.get(monomial, 0), p.terms[monomial])
        if factor < 0 and not (q - p * factor).terms:
            return p
    return reject("it cites neither an equality nor two opposite inequalities")


def leaf(step: Any, above: Hypotheses, goal: Goal) -> list[Hypotheses]:
    """Terms that are at least 0, one of them positive, cannot sum to 0."""
    _, terms, multiples = reader.fields(step, "rule", "terms", "multiples")
    parts, positive = [], False
    for number, term in enumerate(reader.sequence(terms, "the terms")):
        with within(f"term {number}"):
            value, factors = reader.fields(term, "coefficient", "factors", optional=["square"])
            if (coefficient := reader.scalar(value, goal.field)) < 0:
                reject("the coefficient is negative")
            if len(reader.sequence(factors, "the factors")) > MAX_FACTORS:
                reject(f"past the limit of {MAX_FACTORS} factors")
            used = [above[reader.index(k, len(above), "a hypothesis in scope")] for k in factors]
            product = ONE
            for hypothesis in used:
                product = goal.multiply(product, hypothesis.polynomial)
            if "square" in term:
                base = reader.polynomial(term["square"], goal.field, goal.case.unknowns)
                product = goal.multiply(product, goal.multiply(base, base))
            elif coefficient > 0 and all(hypothesis.sense == ">" for hypothesis in used):
                positive = True
            parts.append(goal.multiply(product, Polynomial.of(coefficient)))
    for number, multiple in enumerate(reader.sequence(multiples, "the multiples")):
        with within(f"multiple {number}"):
            cited, by = reader.fields(multiple, "equality", "by")
            zero = vanishing(cited, above)
            factor = reader.polynomial(by, goal.field, goal.case.unknowns)
            parts.append(goal.multiply(zero, factor))
    if not positive:
        reject("no term is strictly positive")
    if rest := Polynomial.sum(parts).terms:
        monomial, value = min(rest.items(), key=lambda term: term[0])
        reject(
            f"the identity fails: the coefficient of {'*'.join(monomial) or 1} "
            f"is {scalar_text(value)} on the left and 0 on the right"
        )
    return []


RULES: dict[str, Callable[[Any, Hypotheses, Goal], list[Hypotheses]]] = {
    "edge": edge,
    "probe": probe,
    "split": split,
    "leaf": leaf,
}


def rule_name(step: Any, known: Mapping[str, object], depth: int) -> str:
    if depth > MAX_DEPTH:
        reject(f"the tree is past the limit of {MAX_DEPTH} levels")
    name: str = reader.typed(reader.typed(step, dict, "a step").get("rule"), str, "a step's rule")
    if name not in known:
        reject(f"the rule {quote(name)} is unknown")
    return name


def step_place(path: tuple[int, ...]) -> str:
    """Steps are named by the children taken from the root, counted from 1."""
    shown = ".".join(map(str, path[:30])) + "..." * (len(path) > 30)
    return f"step {shown}" if path else "the root step"


def refute(tree: Any, goal: Goal) -> None:
    pending: list[tuple[Any, Hypotheses, tuple[int, ...]]] = [(tree, goal.case.relations, ())]
    while pending:
        step, above, path = pending.pop()
        with within(step_place(path)):
            name = rule_name(step, RULES, len(path))
            with within(name):
                added = RULES[name](step, above, goal)
                children = reader.sequence(step.get("children", []), "the children", len(added))
        for k in reversed(range(len(added))):
            pending.append((children[k], above + added[k], (*path, k + 1)))
