"""A game with algebraic payoffs and the choices that an algorithm's steps make in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from certmix.checker.floor import Grid, Vector
from certmix.checker.game import Bimatrix, Payoffs
from certmix.exact.field import Scalar
from certmix.numeric.fields import unify
from certmix.numeric.number import Number
from certmix.statement.model import Statement


@dataclass(frozen=True)
class Instance:
    name: str
    algorithm: str  # a shipped name, or else the statement's text
    statement: Statement
    r: Grid
    c: Grid
    strategies: Mapping[str, Vector]
    values: Mapping[str, Scalar]
    stated: Number | None = None  # the regret that its file claims

    @cached_property
    def game(self) -> Bimatrix:
        return Payoffs(self.r), Payoffs(list(zip(*self.c, strict=True)))

    def scalars(self) -> list[Scalar]:
        vectors = (*self.r, *self.c, *self.strategies.values(), self.values.values())
        return [x for vector in vectors for x in vector]

    def joined(self, others: Sequence[Scalar] = ()) -> tuple["Instance", list[Scalar]]:
        """The same instance and the other numbers, all in one field."""
        numbers = iter(unify([*self.scalars(), *others]))
        r, c = ([[next(numbers) for _ in row] for row in grid] for grid in (self.r, self.c))
        strategies = {name: [next(numbers) for _ in s] for name, s in self.strategies.items()}
        values = {name: next(numbers) for name in self.values}
        return replace(self, r=r, c=c, strategies=strategies, values=values), list(numbers)
