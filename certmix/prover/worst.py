"""From a float peak to an exact point: the worst point itself, or failing that one close by."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import nnls

from certmix.checker.bound import grids, region_floor
from certmix.exact.field import Scalar
from certmix.exact.polynomial import ONE, Polynomial
from certmix.numeric.budget import Budget
from certmix.numeric.fields import simplest_between, to_float, unify
from certmix.numeric.number import Number
from certmix.numeric.recognise import settle
from certmix.numeric.square import segment_minimum
from certmix.numeric.system import System, derivative, float_terms, normalised, substitute
from certmix.statement.model import regret

from .ascent import Landscape, Peak
from .constructor import Mix, regrets_at
from .diagonal import diagonal_floor

ACTIVE = 1e-7
VALUE = "#value"


@dataclass(frozen=True)
class ExactPoint:
    case: int
    point: Mapping[str, Scalar]
    value: Scalar
    mixes: tuple[Mix, ...] = ()  # where the constructor meets the value, off the grid's edges

    def scalars(self) -> list[Scalar]:
        weights = [w for mix in self.mixes for side in mix for w in side.values()]
        return [self.value, *self.point.values(), *weights]


def in_one_field(other: Scalar, points: Sequence[ExactPoint]) -> tuple[Scalar, list[ExactPoint]]:
    numbers = iter(unify([other, *(x for found in points for x in found.scalars())]))
    other, moved = next(numbers), []
    for found in points:
        value, point = next(numbers), {name: next(numbers) for name in found.point}
        mixes = [[{name: next(numbers) for name in side} for side in mix] for mix in found.mixes]
        moved.append(ExactPoint(found.case, point, value, tuple((a, b) for a, b in mixes)))
    return other, moved


def floors(land: Landscape, found: ExactPoint, closed: bool = False) -> list[Any] | None:
    """What the checker needs to see that the value is met; None if the point will not pass.

    With `closed`, a strict relation may hold with equality.
    """
    case, kind = land.reduced.case, land.constructor.kind
    relations = [replace(r, sense=">=") if closed and r.sense == ">" else r for r in case.relations]
    if not all(relation.holds(found.point) for relation in relations):
        return None
    if kind != "diagonal":
        return (
            []
            if all(region_floor(r, kind, found.point, found.value) for r in case.regions)
            else None
        )
    trees = []
    for region in case.regions:
        marks = [
            [x.get(row, 0) for row in region.rows]
            for x, _ in found.mixes
            if set(x) <= set(region.rows)
        ]
        trees.append(diagonal_floor(grids(region, found.point), found.value, marks))
    return trees if all(trees) else None


def _touching(land: Landscape, peak: Peak) -> list[Mix]:
    """Every vertex and every best mix of a face at which the peak's value is met."""
    point = land.reduced.floats(peak.x)
    mixes: list[Mix] = [({x: 1}, {y: 1}) for edge in land.constructor.edges for x, y in edge]
    balanced = {(tuple(rows), tuple(columns)): (rows, columns) for rows, columns in peak.mixes}
    for contact in land.constructor.contacts(point):
        mixes.append(balanced.pop((contact.face.rows, contact.face.columns), contact.mix))
    mixes += balanced.values()
    distinct = {}
    for mix in mixes:
        if max(regrets_at(mix, point)) < peak.value + ACTIVE or mix in peak.mixes:
            rows, columns = ({name: w for name, w in side.items() if w > 1e-6} for side in mix)
            key = tuple((name, round(w, 4)) for name, w in (*rows.items(), *columns.items()))
            distinct[key] = rows, columns
    return list(distinct.values())


def _symbolic(mix: Mix, label: str, guess: dict[str, float], diagonal: bool) -> Mix:
    """The mix with an unknown for each weight but the first of a side."""
    sides = []
    for number, side in enumerate(mix):
        names = [f"{label}.{0 if diagonal else number}.{k}" for k in range(1, len(side))]
        guess.update(zip(names, list(side.values())[1:], strict=True))
        weights = list(map(Polynomial.unknown, names))
        sides.append(dict(zip(side, [ONE - Polynomial.sum(weights), *weights], strict=True)))
    return sides[0], sides[1]


def _acceptable(land: Landscape, start: Peak, values: Mapping[str, float], least: float) -> bool:
    """A strict relation that the start keeps clear of must stay clear."""
    x = np.array([values[name] for name in land.names])
    strict = System([fact.terms for fact in land.inequalities if fact.strict], land.names)
    clear = strict(x) > np.where(strict(start.x) > 1e-9, 1e-10, -1e-12)
    return land.violation(x) < 1e-12 and land.value(x) > least and bool(clear.all())


def _active(land: Landscape, peak: Peak, tolerance: float) -> list[Polynomial]:
    slack = System([fact.terms for fact in land.inequalities], land.names)(peak.x)
    return [f.polynomial for f, s in zip(land.inequalities, slack, strict=True) if s < tolerance]


def exact_peak(land: Landscape, peak: Peak, budget: Budget) -> ExactPoint | None:
    """Solve the optimality conditions. The point may lie on the edge of a strict relation."""
    budget.spend(20 + len(land.names) ** 2 / 5)
    reduced, point = land.reduced, land.reduced.floats(peak.x)
    guess = {VALUE: peak.value} | dict(zip(land.names, peak.x.tolist(), strict=True))
    equalities = [fact.polynomial for fact in land.equalities]
    tight, inner = _active(land, peak, ACTIVE), []
    for k, mix in enumerate(_touching(land, peak)):
        rows, columns = _symbolic(mix, f"#{k}", guess, land.constructor.kind == "diagonal")
        mix_is_inner = len(rows) > 1 and len(columns) > 1
        inner += [(rows, columns)] * mix_is_inner
        for player, value in zip("RC", regrets_at(mix, point), strict=True):
            if value > peak.value - (1e-3 if mix_is_inner else 1e-5):
                parts = (
                    rows[x] * columns[y] * Polynomial.unknown(regret(player, x, y))
                    for x in rows
                    for y in columns
                )
                tight.append(
                    substitute(Polynomial.sum(parts), reduced.values) - Polynomial.unknown(VALUE)
                )
    primal = list(guess)
    conditions = [normalised(p) for p in (*tight, *equalities, *(-p for p in equalities))]
    gradients = System([float_terms(p) for p in conditions], primal).jacobian(
        np.array(list(guess.values()))
    )
    multipliers, error = nnls(gradients.T, -np.eye(len(primal))[0], maxiter=100 * len(conditions))
    lagrangian = Polynomial.unknown(VALUE)
    for k in np.flatnonzero(multipliers > 1e-5).tolist():
        guess[f"#multiplier{k}"] = multipliers[k]
        lagrangian += conditions[k] * Polynomial.unknown(f"#multiplier{k}")
    stationary = [derivative(lagrangian, name) for name in primal]
    wanted = [
        VALUE,
        *land.names,
        *sorted({u for mix in inner for s in mix for w in s.values() for u in w.unknowns}),
    ]
    # Without multipliers the optimum is degenerate, and the tight conditions must fix it alone.
    for further in ([stationary] if error < 1e-2 and multipliers.max() < 1e5 else []) + [[]]:
        exact = settle(
            [p for p in (*tight, *equalities, *further) if p.terms],
            guess if further else {name: guess[name] for name in primal},
            wanted,
            lambda v: v[VALUE] > peak.value - 1e-9 and _acceptable(land, peak, v, v[VALUE] - 1e-10),
            finest=1e-6,
        )
        if exact and -1e-10 < to_float(exact[VALUE]) - peak.value < 1e-5:
            weights = [
                [{n: w.evaluate(exact) for n, w in side.items()} for side in mix] for mix in inner
            ]
            mixes = tuple((a, b) for a, b in weights if min((*a.values(), *b.values())) > 0)
            found = ExactPoint(land.number, reduced.complete(exact), exact[VALUE], mixes)
            if floors(land, found, closed=True) is not None:
                return found
    return None


def nearby_point(
    land: Landscape, peak: Peak, budget: Budget, loss: float = 1e-7
) -> ExactPoint | None:
    """An exact point of the relations whose value is little below the peak's."""
    equalities = [fact.polynomial for fact in land.equalities]
    strict = any(fact.strict for fact in land.inequalities)
    for margin, everywhere in ((loss / 10 * strict, False), (loss / 10, True), (1e-5, True)):
        moved = land.climb(peak.x, budget, margin, everywhere) if margin else peak
        if moved is None:
            continue
        exact = settle(
            equalities + ([] if everywhere else _active(land, moved, 1e-10)),
            dict(zip(land.names, moved.x.tolist(), strict=True)),
            land.names,
            partial(_acceptable, land, moved, least=moved.value - loss),
        )
        if exact is not None:
            found = _valued(land, ExactPoint(land.number, land.reduced.complete(exact), 0), loss)
            if floors(land, found) is not None:
                return found
    return None


def point_above(
    land: Landscape, summit: ExactPoint, inner: ExactPoint, level: Scalar
) -> ExactPoint | None:
    """For a summit on the edge of a strict relation: a point just inside, above a lower level."""
    level, (summit, inner) = in_one_field(level, [summit, inner])
    gap = summit.value - level
    for share in (gap * Fraction(1, 10**k) for k in (0, 2, 6)):
        point = {name: v + share * (inner.point[name] - v) for name, v in summit.point.items()}
        found = replace(summit, point=point, value=level + gap * Fraction(1, 2))
        if floors(land, found) is not None:
            return found
    return None


def _valued(land: Landscape, found: ExactPoint, loss: float) -> ExactPoint:
    if land.constructor.kind == "simple":
        ends = (
            [Number(found.point[regret(p, *end)]) for end in edge for p in "RC"]
            for edge in land.constructor.edges
        )
        return replace(found, value=min(segment_minimum(*four)[0] for four in ends).value)
    value = Fraction(land.constructor.value({name: to_float(v) for name, v in found.point.items()}))
    below = simplest_between(value - Fraction(loss), value - Fraction(loss) / 10)
    return replace(found, value=max(below, Fraction(0)))
