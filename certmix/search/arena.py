"""A game on [0, 1] with the strategies found so far, and the exact test of a guarantee."""

from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from certmix.checker.floor import Vector, cleared, dot
from certmix.checker.game import Bimatrix, Payoffs
from certmix.exact.field import Scalar, ratio
from certmix.exact.polynomial import Polynomial
from certmix.mixing.view import quotients
from certmix.numeric.descent import Regrets
from certmix.numeric.system import substitute
from certmix.statement.model import ANY_COLUMN, ANY_ROW, Relation

ROW, COLUMN = 0, 1


def onto_unit_interval(game: Bimatrix, raw: bool) -> tuple[Bimatrix, Scalar]:
    """The game to search in, and the factor from its regrets to the reported ones.

    Raw payoffs outside [0, 1] get one scale for both players, so that R - C keeps its meaning.
    """
    if raw and all(0 <= p.least <= p.most <= p.denominator for p in game):
        return game, 1
    scale = (max(ratio(p.most - p.least, p.denominator) for p in game) or 1) if raw else 1
    shifted = []
    for p in game:
        entries = (
            [[entry - p.least for entry in row] for row in p.entries] if p.least else p.entries
        )
        shifted.append(Payoffs(entries, whole(p.denominator * scale) if raw else p.unit(raw=False)))
    return (shifted[0], shifted[1]), scale


def whole(x: Scalar) -> Scalar:
    return x.numerator if isinstance(x, Fraction) and x.denominator == 1 else x


class Arena:
    def __init__(self, game: Bimatrix) -> None:
        self.game = game
        self.sizes = len(game[ROW].entries), len(game[COLUMN].entries)
        self.strategies: dict[str, Vector] = {}
        self.values: dict[str, Scalar] = {}
        self.rounded: set[str] = set()  # values that stand in for irrational roots
        self._products: dict[tuple[int, int, int], tuple[Vector, Vector]] = {}

    @cached_property
    def floats(self) -> Regrets:
        r, c = (np.array([quotients(row, p.denominator) for row in p.entries]) for p in self.game)
        return Regrets(r, r, c, c)

    @cached_property
    def _transposed(self) -> list[Payoffs]:
        return [Payoffs(list(zip(*p.entries, strict=True)), p.denominator) for p in self.game]

    def payoffs(self, player: int, side: int, strategy: Vector) -> Vector:
        """A player's payoffs when `side` plays the strategy, and the other side each pure one."""
        if (key := (player, side, id(strategy))) not in self._products:
            matrix = self._transposed[player] if side == player else self.game[player]
            multiple = cleared(strategy)
            divisor = sum(multiple) * matrix.denominator
            self._products[key] = (
                strategy,
                [ratio(entry, divisor) for entry in matrix.against(multiple)],
            )
        return self._products[key][1]

    def regret(self, player: int, own: Vector, other: Vector) -> Scalar:
        replies = self.payoffs(player, 1 - player, other)
        return max(replies) - average(own, replies)

    def value(self, unknown: str) -> Scalar:
        if unknown in self.values:
            return self.values[unknown]
        function, names = _split(unknown)
        player = "RC".index(function[-1])
        if function.startswith("best"):
            return max(self.payoffs(player, 1 - player, self.strategies[names[0]]))
        return self.regret(
            player, self.strategies[names[player]], self.strategies[names[1 - player]]
        )

    def evaluate(self, polynomial: Polynomial) -> Scalar:
        return polynomial.evaluate(
            {unknown: self.value(unknown) for unknown in polynomial.unknowns}
        )

    def holds(self, relation: Relation) -> bool:
        """For every x' and y', where no term has both: the worst of each is found on its own."""
        named = {
            u: Polynomial.of(self.value(u)) for u in relation.polynomial.unknowns if "'" not in u
        }
        linear = substitute(relation.polynomial, named)
        totals: list[Vector] = [[0] * size for size in self.sizes]
        for (unknown,), c in ((m, c) for m, c in linear.terms.items() if m):
            side = int(ANY_COLUMN in unknown)
            totals[side] = [
                t + c * v for t, v in zip(totals[side], self._over_pure(unknown, side), strict=True)
            ]
        ends = (linear.constant + extreme(totals[0]) + extreme(totals[1]) for extreme in (min, max))
        return all(Relation(Polynomial.of(end), relation.sense).holds({}) for end in ends)

    def _over_pure(self, unknown: str, side: int) -> Vector:
        function, names = _split(unknown)
        player = "RC".index(function[-1])
        tops = self._tops[player]
        if function.startswith("best"):
            return tops
        other = next(name for name in names if name not in (ANY_ROW, ANY_COLUMN))
        payoffs = self.payoffs(player, 1 - side, self.strategies[other])
        if side == player:
            tops = [max(payoffs)] * len(payoffs)
        return [top - payoff for top, payoff in zip(tops, payoffs, strict=True)]

    @cached_property
    def _tops(self) -> list[Vector]:
        return [[ratio(max(line), p.denominator) for line in p.entries] for p in self._transposed]


def average(weights: Vector, values: Vector) -> Scalar:
    used: Any = [pair for pair in zip(weights, values, strict=True) if pair[0]]
    return dot(*zip(*used, strict=True))


def _split(unknown: str) -> tuple[str, list[str]]:
    function, _, names = unknown[:-1].partition("(")
    return function, names.split(", ")
