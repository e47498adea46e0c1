"""Numbers and polynomials of one certificate as formulas that a person can read."""

import re
from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from itertools import chain, count, groupby

from certmix.exact import univariate
from certmix.exact.field import Element, Field, Scalar
from certmix.exact.polynomial import Polynomial
from certmix.exact.text import rational_text
from certmix.numeric.fields import coordinates, generator_in_powers
from certmix.numeric.number import SHORT, Number, polynomial_text
from certmix.statement.model import Statement

from .document import Line, Math


def fresh(wanted: str, taken: Collection[str], *, numbered: bool = False) -> str:
    """A name, or with `numbered` a prefix for numbered names, that the user has not used."""
    options = chain([wanted, wanted.swapcase()], (wanted * k for k in count(2)))
    pattern = r"\d+" if numbered else ""
    return next(n for n in options if not any(re.fullmatch(n + pattern, name) for name in taken))


def names_in(statement: Statement) -> set[str]:
    unknowns = (
        name for case in statement.cases for name in (*case.unknowns, *case.rows, *case.columns)
    )
    return {*statement.parameters, *statement.definitions, *unknowns}


def power_product(factors: Iterable[str]) -> list[str]:
    runs = ((name, len(list(run))) for name, run in groupby(factors))
    return [name if power == 1 else f"{name}^{power}" for name, power in runs]


def signed_sum(terms: Iterable[tuple[Fraction | int, Sequence[str]]]) -> str:
    """Rational multiples of products, the positive ones first."""
    text = ""
    for c, factors in sorted((t for t in terms if t[0]), key=lambda term: term[0] < 0):
        number = [rational_text(c).lstrip("-")] if c not in (1, -1) or not factors else []
        text += (" - " if c < 0 else " + ") + "*".join([*number, *factors])
    return text[3:] if text.startswith(" +") else "-" + text[3:] if text else "0"


class Notation:
    """Irrational numbers are polynomials in one symbol: the bound if it generates the field."""

    def __init__(self, field: Field, taken: Collection[str], bound: Scalar | None = None) -> None:
        self.field, self.bound_name = field, fresh("B", taken)
        value = Number(0 if bound is None else bound)
        self.in_bound = field.degree > 1 and len(value.polynomial) == field.degree + 1
        self.base = value if self.in_bound else Number(field.generator)
        self.symbol = self.bound_name if self.in_bound else fresh("t", taken)
        self._generator = generator_in_powers(value.value, field.degree) if self.in_bound else []

    def coordinates(self, x: Scalar) -> Sequence[Fraction]:
        if not self.in_bound or not isinstance(x, Element):
            return coordinates(x, 1)
        found: univariate.Coefficients = ()
        for c in reversed(x.coefficients):
            found = univariate.add(univariate.multiply(found, tuple(self._generator)), (c,))
        return univariate.divide(found, tuple(map(Fraction, self.base.polynomial)))[1]

    def terms(
        self, x: Scalar, factors: Sequence[str]
    ) -> list[tuple[Fraction | int, Sequence[str]]]:
        """x times a product, for `signed_sum`."""
        parts = [
            (c, power_product([self.symbol] * k)) for k, c in enumerate(self.coordinates(x)) if c
        ]
        if len(parts) > 1 and factors:
            return [(1, [f"({signed_sum(parts)})", *factors])]
        return [(c, [*power, *factors]) for c, power in parts]

    def scalar(self, x: Scalar) -> str:
        return signed_sum(self.terms(x, []))

    def vector(self, entries: Iterable[Scalar]) -> str:
        return f"({', '.join(map(self.scalar, entries))})"

    def polynomial(self, p: Polynomial) -> str:
        order = sorted(p.terms, key=lambda m: (-len(m), m))
        return signed_sum(t for m in order for t in self.terms(p.terms[m], power_product(m)))

    def legend(self) -> Line:
        """What the symbol stands for, where the claim has not said so."""
        if self.field.degree == 1 or self.in_bound:
            return []
        return [" Here ", *definition(self.symbol, self.base), "."]


def definition(name: str, value: Number, rounding: str = "nearest") -> Line:
    decimal = value.decimal(10, rounding)
    if value.is_rational:
        return [Math(f"{name} = {value.text}" + f" ~ {decimal}" * (len(value.text) > 5))]
    equation = Math(f"{polynomial_text(value.polynomial, name)} = 0")
    exact = f" = {value.text}" if len(value.polynomial) == 3 and len(value.text) <= SHORT else ""
    return [Math(f"{name}{exact} ~ {decimal}"), ", a root of ", equation]
