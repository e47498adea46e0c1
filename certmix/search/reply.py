"""The step `least_regret_reply`, which is a zero-sum game of the replier against both deviators."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np
from flint import fmpq_mat

from certmix.checker.floor import Vector, cleared
from certmix.exact.field import ratio
from certmix.numeric.fields import quotients, to_fraction
from certmix.numeric.matrix_game import float_supports, solve_matrix_game
from certmix.statement.model import Step

from .context import Context, Offer, best_reply


def least_regret_reply(step: Step, context: Context, side: int) -> Iterator[Offer]:
    """Its rows are the other player's gain from each deviation, and last the replier's regret."""
    arena, other = context.arena, 1 - side
    given, matrix = arena.strategies[step.inputs[0]], arena.game[other]
    kept, replies = arena.payoffs(other, other, given), arena.payoffs(side, other, given)
    top = max(replies)
    regrets = [top - payoff for payoff in replies]

    def offer(reply: Vector, weights: Vector) -> Offer:
        omega = sum(weights[:-1])
        dual = (
            tuple(ratio(w, omega) for w in weights[:-1])
            if omega
            else best_reply(arena, other, reply)
        )
        return Offer((reply, dual), (omega,))

    rough = (arena.floats.r, arena.floats.c)[other] - np.array(quotients(kept, 1))
    rows, columns = float_supports(np.vstack([rough, quotients(regrets, 1)]), context.budget)
    if found := _from_supports(matrix.entries, matrix.denominator, kept, regrets, rows, columns):
        yield offer(*found)
    table = [
        [ratio(e, matrix.denominator) - k for e, k in zip(row, kept, strict=True)]
        for row in matrix.entries
    ]
    saddle = solve_matrix_game([*table, regrets], context.budget)
    yield offer(saddle.y, saddle.x)


def _from_supports(
    entries: Any,
    denominator: Any,
    kept: Vector,
    regrets: Vector,
    rows: list[int],
    columns: list[int],
) -> tuple[Vector, Vector] | None:
    """The solution with these supports, if it has no negative weight.

    The best deviation's payoff u is an unknown of its own, beside the regret t. That keeps the
    given strategy's long numbers to two equations, where the game itself has them in every entry.
    """
    deviations = [i for i in rows if i < len(entries)]
    equations = [[*(entries[i][j] for j in columns), -denominator, 0] for i in deviations]
    equations.append([*(-kept[j] for j in columns), 1, -1])
    if len(deviations) < len(rows):
        equations.append([*(regrets[j] for j in columns), 0, -1])
    equations.append([1] * len(columns) + [0, 0])
    if (size := len(equations)) != len(columns) + 2:
        return None
    whole = [cleared(equation) for equation in equations]
    system = fmpq_mat(whole)
    last = fmpq_mat(size, 1, [0] * (size - 1) + [1])
    try:
        primal, dual = (
            [to_fraction(e) for e in a.solve(last).entries()] for a in (system, system.transpose())
        )
    except ZeroDivisionError:
        return None
    count = len(deviations)
    weights = {i: dual[k] * whole[k][-2] for k, i in enumerate(deviations)}
    weights[len(entries)] = dual[count + 1] * whole[count + 1][-1]
    reply = dict(zip(columns, primal, strict=False))
    if min(*weights.values(), *reply.values()) < 0:
        return None
    return [reply.get(j, Fraction(0)) for j in range(len(kept))], [
        weights.get(i, 0) for i in range(len(entries) + 1)
    ]
