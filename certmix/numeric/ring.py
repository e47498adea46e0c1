"""Polynomials over a number field in flint, where the field's generator is one more unknown."""

from collections.abc import Iterable
from typing import Any

from flint import fmpq_mpoly_ctx

from certmix.exact.field import Field, Scalar
from certmix.exact.polynomial import Polynomial

from .fields import coordinates, to_fmpq

Poly = Any  # of flint


class Ring:
    """The generator is the last unknown. Nothing is reduced by its polynomial, `modulus`."""

    def __init__(self, field: Field, unknowns: Iterable[str]) -> None:
        self.unknowns = list(unknowns)
        self.ring = fmpq_mpoly_ctx.get(("v", len(self.unknowns) + 1), "lex")
        self.generator = self.ring.gens()[-1]
        self.modulus = sum(c * self.generator**k for k, c in enumerate(field.polynomial))

    def lift(self, value: Polynomial | Scalar) -> Poly:
        return self.ring.from_dict(
            {
                (*map(monomial.count, self.unknowns), power): to_fmpq(part)
                for monomial, c in Polynomial.of(value).terms.items()
                for power, part in enumerate(coordinates(c, 1))
                if part
            }
        )
