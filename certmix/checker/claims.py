"""What an accepted certificate has shown, and the same in words."""

from collections.abc import Mapping
from dataclasses import dataclass

from certmix.exact.field import Element, Field, Scalar
from certmix.exact.text import printable, rational_text, scalar_text
from certmix.statement.model import Case, Relation, Statement, Step

from .floor import Vector
from .game import Mixing


def _in_theta(coefficients: Vector) -> str:
    powers = ["", "*t", *(f"*t^{k}" for k in range(2, len(coefficients)))]
    terms = [scalar_text(c) + power for c, power in zip(coefficients, powers, strict=False) if c]
    return " + ".join(terms).replace("+ -", "- ")


def _exactly(x: Scalar, *, up: bool = False) -> str:
    if not isinstance(x, Element):
        return scalar_text(x, up=up)
    low, high = map(scalar_text, x.field.interval)
    return (
        f"{scalar_text(x, up=up)} (exactly {_in_theta(x.coefficients)}, where t is the root of "
        f"{_in_theta(x.field.polynomial)} between {low} and {high})"
    )


def premises(statement: Statement) -> list[str]:
    """All that a claim about a statement rests on, case by case."""
    lines = [f"constructor: {statement.constructor}"]
    lines += [f"parameter: {n} = {rational_text(v)}" for n, v in statement.parameters.items()]
    lines += [f"let: {name} = {text}" for name, text in statement.definitions.items()]
    for case in statement.cases:
        indent = "  " * bool(case.name)
        lines += [f"{case.name}:"] * bool(case.name)
        for item in case.program:
            if isinstance(item, Step):
                lines.append(f"{indent}step: {item.text}")
            elif isinstance(item, Relation):
                lines.append(
                    f"{indent}{'assumed' if item.origin == 'assumed' else 'when'}: {item.text}"
                )
        mixes = (f"{', '.join(r.rows)} with {', '.join(r.columns)}" for r in case.regions)
        lines.append(f"{indent}mixes: {'; '.join(mixes)}")
    if not any(r.origin == "assumed" for case in statement.cases for r in case.relations):
        lines.append("nothing is assumed but payoffs in [0, 1]")
    return [printable(line) for line in lines]


def _about(statement: Statement, *sentences: str) -> list[str]:
    head = f"{printable(statement.name)}: {sentences[0]}"
    return [head, *sentences[1:], *(f"  {line}" for line in premises(statement))]


@dataclass(frozen=True)
class Witness:
    case: Case
    point: Mapping[str, Scalar]
    lower: Scalar


@dataclass(frozen=True)
class BoundClaim:
    statement: Statement
    field: Field
    bound: Scalar
    witness: Witness

    @property
    def optimal(self) -> bool:
        return self.witness.lower == self.bound

    def describe(self) -> list[str]:
        lower = "it" if self.optimal else scalar_text(self.witness.lower)
        return _about(
            self.statement,
            f"the regret is at most {_exactly(self.bound, up=True)}.",
            f"These relations and this constructor give no bound below {lower}.",
        )


@dataclass(frozen=True)
class RefutationClaim:
    statement: Statement
    field: Field
    refuted: Scalar
    witness: Witness

    def describe(self) -> list[str]:
        return _about(
            self.statement,
            f"the bound {_exactly(self.refuted)} does not follow.",
            "At a point of the relations the constructor gives "
            f"{scalar_text(self.witness.lower)} or more.",
        )


@dataclass(frozen=True)
class ContradictionClaim:
    statement: Statement

    def describe(self) -> list[str]:
        return _about(self.statement, "the relations are contradictory in every case.")


@dataclass(frozen=True)
class MixingClaim:
    mixing: Mixing
    field: Field
    alpha: Vector
    beta: Vector
    regrets: tuple[Scalar, Scalar]
    lower: Scalar

    @property
    def regret(self) -> Scalar:
        return max(self.regrets)

    @property
    def optimal(self) -> bool:
        return self.regret == self.lower

    def describe(self) -> list[str]:
        m, n = (len(payoffs.entries) for payoffs in self.mixing.game)
        return [
            f"In a {m} x {n} game with payoffs "
            f"{'as given' if self.mixing.raw else 'mapped onto [0, 1]'}, "
            f"a mix of {len(self.alpha)} row and {len(self.beta)} column strategies "
            f"has regret {_exactly(self.regret, up=True)}.",
            "No mix of them has a regret below "
            f"{'that' if self.optimal else scalar_text(self.lower)}.",
        ]


@dataclass(frozen=True)
class InstanceClaim:
    proved: BoundClaim
    case: Case
    strategies: Mapping[str, Vector]
    values: Mapping[str, Scalar]
    best_mix: MixingClaim
    tight: bool

    @property
    def statement(self) -> Statement:
        return self.proved.statement

    def describe(self) -> list[str]:
        verdict = "meets the bound: it is tight" if self.tight else "stays below the bound"
        return [f"A legal run {verdict}.", *self.best_mix.describe(), *self.proved.describe()]


Claim = BoundClaim | RefutationClaim | ContradictionClaim | MixingClaim | InstanceClaim
