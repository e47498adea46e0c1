"""Polynomials as Coq sees them: the field's generator is one more unknown, and is not reduced."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import lcm

from certmix.exact.field import Field
from certmix.exact.text import parse_integer, rational_text
from certmix.numeric.fields import to_fraction
from certmix.numeric.ring import Poly, Ring
from certmix.report.notation import signed_sum

GENERATOR = "th"
LONG = 60  # characters, from which a coefficient gets a name


def denominator(polynomials: Iterable[Poly]) -> int:
    return lcm(*(int(c.q) for p in polynomials for c in p.coeffs()))


def quick(text: str) -> str:
    """Long numerals in hexadecimal, which Coq reads eight times as fast."""
    return re.sub(r"\b\d{30,}\b", lambda digits: hex(parse_integer(digits[0])), text)


def integers(coefficients: Iterable[Fraction | int]) -> str:
    return quick(f"[{'; '.join(map(rational_text, coefficients))}]%Z")


@dataclass
class Ledger:
    """What the proofs of all cases need to have been set up before them."""

    signs: list[list[Fraction]]  # the polynomials that are to be positive at the generator
    constants: list[str]  # the definitions of long coefficients


class Algebra(Ring):
    def __init__(self, field: Field, names: Mapping[str, str], ledger: Ledger) -> None:
        """`names` gives each unknown its name in Coq."""
        super().__init__(field, names)
        self.field, self.ledger = field, ledger
        self.names = [*names.values(), GENERATOR]

    def text(self, p: Poly) -> str:
        terms = (
            (
                to_fraction(c),
                [n if k == 1 else f"{n}^{k}" for n, k in zip(self.names, powers, strict=True) if k],
            )
            for powers, c in p.terms()
        )
        return quick(signed_sum(terms))

    def positive(self, c: Poly) -> str:
        """A proof that a number of the field, with integer coordinates, is above 0."""
        parts = {powers[-1]: to_fraction(part) for powers, part in c.terms()}
        if set(parts) == {0}:
            return quick(f"whole {rational_text(parts[0])}")
        self.ledger.signs.append([parts.get(k, Fraction(0)) for k in range(max(parts) + 1)])
        return f"positive {integers(self.ledger.signs[-1])} computed"

    def coefficient(self, c: Poly) -> str:
        """The same for a leaf. Coq is slow on a long literal that a proof term repeats."""
        if len(proof := self.positive(c)) < LONG:
            return proof
        name, (rule, number) = f"k{len(self.ledger.constants)}", proof.split(" ", 1)
        value, reason = number, "apply whole"
        if rule != "whole":
            value = f"horner {number.removesuffix(' computed')} {GENERATOR}"
            reason = "apply positive. vm_compute. reflexivity"
        self.ledger.constants.append(
            f"Definition {name} : R := {value}.\n"
            f"Lemma {name}_positive : 0 < {name}. Proof. {reason}. Qed."
        )
        return f"{name}_positive"

    def above(self, low: Poly, high: Poly) -> str:
        """A tactic that proves low < high, for two numbers of the field."""
        k = denominator([gap := high - low])
        return f"apply (to_lt {rational_text(k)} ({self.positive(gap * k)})); same"


def is_above(p: Iterable[Fraction], centre: Fraction, radius: Fraction) -> bool:
    """`above` of field.v."""
    value = error = Fraction(0)
    for c in reversed(list(p)):
        value, error = c + centre * value, radius * abs(value) + (abs(centre) + radius) * error
    return value > error
