"""The same problems for SCIP, in floats. Nothing here uses certmix's prover or its mixing."""

import time
from itertools import combinations, product

import numpy as np
from pyscipopt import Model, quicksum

from certmix.statement.model import regret

GAP = 1e-6
WEIGHTS = np.linspace(0, 1, 4001)


def _model(seconds):
    model = Model()
    model.hideOutput()
    model.setParam("limits/time", max(seconds, 0.1))
    model.setParam("limits/absgap", GAP)
    return model


def segment_value(a_r, a_c, b_r, b_c):
    """The least larger regret on a segment: at an end, or where the two lines cross."""
    with np.errstate(all="ignore"):
        p = np.clip(np.nan_to_num(np.divide(a_r - a_c, a_r - a_c - b_r + b_c)), 0, 1)
    crossing = np.maximum(a_r + p * (b_r - a_r), a_c + p * (b_c - a_c))
    return np.minimum(crossing, np.minimum(np.maximum(a_r, a_c), np.maximum(b_r, b_c)))


def _regrets(values, rows, column):
    return [sum(w * values[regret(p, x, column)] for x, w in rows.items()) for p in "RC"]


def _lowest_inner_segment(case, point):
    """Sample each square: the value of its lowest segment, and that segment."""
    found = [(2.0, None)]
    for region in case.regions:
        for (x, other), ends in product(
            combinations(region.rows, 2), combinations(region.columns, 2)
        ):
            rows = {x: 1 - WEIGHTS, other: WEIGHTS}
            values = segment_value(*(f for y in ends for f in _regrets(point, rows, y)))
            p = WEIGHTS[values.argmin()]
            found.append((values.min(), [({x: 1 - p, other: p}, y) for y in ends]))
    return min(found, key=lambda pair: pair[0])


def _maximise(case, segments, seconds):
    model = _model(seconds)
    unknown = {name: model.addVar(lb=0, ub=1) for name in case.unknowns}
    for relation in case.relations:
        terms = relation.polynomial.terms.items()
        side = quicksum(float(c) * np.prod([unknown[u] for u in m] or [1]) for m, c in terms)
        model.addCons(side == 0 if relation.sense == "==" else side >= 0)
    value = model.addVar(lb=0, ub=1)
    for segment in segments:  # by duality, its value is at least t if one weight shows that
        weight = model.addVar(lb=0, ub=1)
        for f, g in (_regrets(unknown, *end) for end in segment):
            model.addCons(weight * f + (1 - weight) * g >= value)
    model.setObjective(value, "maximize")
    model.optimize()
    if not model.getNSols():
        return None, -1.0 if model.getStatus() == "infeasible" else model.getDualbound()
    return {name: model.getVal(v) for name, v in unknown.items()}, model.getDualbound()


def statement_range(statement, seconds):
    """Floats below and above the least bound; (-1, -1) for a contradiction.

    The strong constructor gets a further segment each round, through the last point's best mix.
    """
    lower = upper = -1.0
    deadline = time.monotonic() + seconds
    for number, case in enumerate(statement.cases):
        stop = time.monotonic() + (deadline - time.monotonic()) / (len(statement.cases) - number)
        edges = [
            [({x: 1}, y) for x, y in edge] for region in case.regions for edge in region.edges()
        ]
        segments, ceiling = list(edges), 1.0
        while True:
            point, bound = _maximise(case, segments, stop - time.monotonic())
            ceiling = min(ceiling, bound)
            if point is None:
                break
            value = min(
                segment_value(*(f for end in e for f in _regrets(point, *end))) for e in edges
            )
            strong = statement.constructor == "strong"
            inner, segment = _lowest_inner_segment(case, point) if strong else (2.0, None)
            lower = max(lower, min(value, inner))
            if (
                inner >= value
                or ceiling < lower + 2 * GAP
                or time.monotonic() > stop
                or segment in segments
            ):
                break
            segments.append(segment)
        upper = max(upper, ceiling)
    return float(lower), float(upper)


def mixing_range(r, c, rows, columns, seconds=60):
    """Floats below and above the least regret of a mix, from float arrays on their raw payoffs."""
    r, c = ((p - p.min()) / (np.ptp(p) or 1) for p in (r, c))
    model = _model(seconds)
    alpha, beta = ([model.addVar(lb=0, ub=1) for _ in side] for side in (rows, columns))
    value = model.addVar(lb=0, ub=1)
    for own, theirs, pure, mine in (
        (alpha, beta, r @ columns.T, rows),
        (beta, alpha, c.T @ rows.T, columns),
    ):
        model.addCons(quicksum(own) == 1)
        best, payoffs = model.addVar(lb=0, ub=1), (mine @ pure).tolist()
        for line in pure.tolist():
            model.addCons(quicksum(p * w for p, w in zip(line, theirs, strict=True)) <= best)
        pairs = product(enumerate(own), enumerate(theirs))
        model.addCons(best - quicksum(payoffs[i][j] * u * v for (i, u), (j, v) in pairs) <= value)
    model.setObjective(value)
    model.optimize()
    return model.getDualbound(), model.getPrimalbound()
