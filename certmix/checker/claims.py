"""What an accepted certificate has shown, and the same in words."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from certmix.exact.field import Element, Field, Scalar
from certmix.exact.text import printable, quote, rational_text, scalar_text
from certmix.statement.model import Case, Relation, Statement, Step

from .floor import Vector
from .game import Mixing


def _in_theta(coefficients: Sequence[Fraction | int]) -> str:
    """The generator is written t', which no user's name can be."""
    powers = ["", "*t'", *(f"*t'^{k}" for k in range(2, len(coefficients)))]
    terms = [rational_text(c) + power for c, power in zip(coefficients, powers, strict=False) if c]
    return " + ".join(terms).replace("+ -", "- ")


def _exactly(x: Scalar, *, up: bool = False) -> str:
    if not isinstance(x, Element):
        short, exact = scalar_text(x, up=up), rational_text(x)
        return exact if short == exact else f"{short} (exactly {exact})"
    low, high = map(rational_text, x.field.interval)
    return (
        f"{scalar_text(x, up=up)} (exactly {_in_theta(x.coefficients)}, where t' is the root of "
        f"{_in_theta(x.field.polynomial)} between {low} and {high})"
    )


def _title(text: str) -> str:
    """In quotes and on one line, so that it cannot pass for the checker's own words."""
    return quote(" ".join(text.replace("'", "`").split()))


def _case_lines(case: Case) -> Iterator[str]:
    yield from (f"variable: {name} in [0, 1]" for name in case.variables)
    for item in case.program:
        if isinstance(item, Step):
            yield f"step: {item.text}" + f", with {', '.join(item.values)}" * bool(item.values)
        elif isinstance(item, Relation):
            yield f"{'assumed' if item.origin == 'assumed' else 'when'}: {item.text}"
    mixes = (f"{', '.join(r.rows)} with {', '.join(r.columns)}" for r in case.regions)
    yield f"mixes: {'; '.join(mixes)}"


def premises(statement: Statement) -> list[str]:
    """All that a claim about a statement rests on, case by case."""
    cases, lines = statement.cases, [f"constructor: {statement.constructor}"]
    for name, value in statement.parameters.items():
        default = statement.defaults[name]
        changed = f", not {rational_text(default)} as in the text" * (value != default)
        lines.append(f"parameter: {name} = {rational_text(value)}{changed}")
    lines += [f"let: {name} = {text}" for name, text in statement.definitions.items()]
    for number, case in enumerate(cases, 1):
        head = f"case {number}"
        lines += [f"{head}:" if case.name == head else f"{head} {_title(case.name)}:"] * bool(
            case.name
        )
        lines += ["  " * bool(case.name) + line for line in _case_lines(case)]
    if not any(r.origin == "assumed" for case in cases for r in case.relations):
        lines.append("nothing is assumed but payoffs in [0, 1]")
    if foreign := sorted({word for word in re.findall(r"\w+", str(lines)) if not word.isascii()}):
        lines.append(f"beware of look-alikes; not in ASCII: {', '.join(map(ascii, foreign))}")
    return [printable(line) for line in lines]


def _about(statement: Statement, *sentences: str) -> list[str]:
    given = [f"statement: {_title(statement.name)}", *premises(statement)]
    return [*sentences, *(f"  {line}" for line in given)]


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
            f"The regret is at most {_exactly(self.bound, up=True)}.",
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
            f"The bound {_exactly(self.refuted)} does not follow.",
            "At a point of the relations the constructor gives "
            f"{scalar_text(self.witness.lower)} or more.",
        )


@dataclass(frozen=True)
class ContradictionClaim:
    statement: Statement

    def describe(self) -> list[str]:
        return _about(self.statement, "The relations are contradictory in every case.")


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
