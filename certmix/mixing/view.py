"""A mixing problem in floats, to guide the search, with exact answers where floats cannot tell."""

from collections.abc import Sequence

import numpy as np

from certmix.checker.floor import Grid, Vector, dot
from certmix.checker.game import Mixing
from certmix.exact.field import Scalar, ratio
from certmix.numeric.descent import Regrets
from certmix.numeric.fields import quotients
from certmix.numeric.lp import Floats
from certmix.numeric.number import Number

CLOSE = 1e-10  # floats nearer than this are compared exactly


def barycentric(vertices: Grid) -> Floats:
    return np.array([quotients(vertex, sum(vertex)) for vertex in vertices])


class View:
    """Player k's regret is max(pure[k] @ theirs) - own' mixed[k] theirs, in units of `unit`."""

    def __init__(self, mixing: Mixing) -> None:
        self.mixing, self.objective = mixing, mixing.objective
        tables = [np.array([*pure, *mixed], dtype=object) for pure, mixed in mixing.sides]
        tables = [table - table.max(axis=0) for table in tables]  # no regret changes
        spread = -min(table.min() for table in tables) or 1
        self.unit = ratio(spread, self.objective.scale)
        self.pure: list[Floats] = []
        self.mixed: list[Floats] = []
        for (pure, _), table in zip(mixing.sides, tables, strict=True):
            rough = np.reshape(quotients(table.ravel().tolist(), spread), table.shape)
            self.pure.append(rough[: len(pure)])
            self.mixed.append(rough[len(pure) :])
        self.regrets = Regrets(self.pure[0], self.mixed[0], self.pure[1], self.mixed[1])
        self.first_form = (0, len(self.pure[0]))

    def level(self, value: Scalar) -> float:
        """A regret in the floats' units."""
        return float(Number(value) / Number(self.unit))

    def forms_at(
        self, player: int, replies: Sequence[int], alphas: Floats, betas: Floats
    ) -> Floats:
        """The player's gains from these replies, at each pair of vertices."""
        own, theirs = (betas, alphas) if player else (alphas, betas)
        gains: Floats = (self.pure[player][replies] @ theirs.T)[:, None, :] - own @ self.mixed[
            player
        ] @ theirs.T
        return gains.transpose(0, 2, 1) if player else gains

    def best_replies(self, player: int, point: Vector, rough: Floats | None = None) -> list[int]:
        """Exactly the player's best replies to a point of the other's simplex."""
        values = self.pure[player] @ (barycentric([point])[0] if rough is None else rough)
        near: list[int] = np.flatnonzero(values > values.max() - CLOSE).tolist()
        if len(near) > 1:
            exact = [dot(self.mixing.sides[player][0][k], point) for k in near]
            top = max(exact)
            near = [k for k, value in zip(near, exact, strict=True) if value == top]
        return near
