"""What a statement means: cases, each a set of relations among named unknowns."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, product
from typing import Literal

from certmix.exact.field import Scalar, sign
from certmix.exact.polynomial import Polynomial

Sense = Literal[">=", ">", "=="]
Origin = Literal["range", "assumed", "case", "step", "proof"]
Profile = tuple[str, str]
Ratio = tuple[Polynomial, Polynomial]  # a numerator and a denominator

# A guarantee speaks of every strategy through these two. No user's name can hold a prime.
ANY_ROW, ANY_COLUMN = "x'", "y'"


def regret(player: str, row: str, column: str) -> str:
    """The unknown for a regret of player "R" or "C"."""
    return f"f{player}({row}, {column})"


def best(player: str, row: str, column: str) -> str:
    """The unknown for the player's best payoff against the other's side of a profile."""
    return f"bestR({column})" if player == "R" else f"bestC({row})"


def payoff(player: str, row: str, column: str) -> Polynomial:
    unknown = Polynomial.unknown
    return unknown(best(player, row, column)) - unknown(regret(player, row, column))


@dataclass(frozen=True)
class Relation:
    """`polynomial sense 0`, with the words that it came from."""

    polynomial: Polynomial
    sense: Sense
    text: str = ""
    origin: Origin = "proof"
    source: str = ""  # the step that guarantees it

    def holds(self, point: Mapping[str, Scalar]) -> bool:
        allowed = {">=": (0, 1), ">": (1,), "==": (0,)}[self.sense]
        return sign(self.polynomial.evaluate(point)) in allowed


@dataclass(frozen=True)
class Step:
    text: str
    kind: str
    outputs: tuple[str, ...]
    inputs: tuple[str, ...]
    values: tuple[str, ...]  # further unknowns that it returns, such as rho
    guarantees: tuple[Relation, ...]  # each holds for every x' and y'
    objective: tuple[Scalar, Scalar] = (0, 0)  # W = objective[0]*R + objective[1]*C
    weight: Ratio | None = None  # of a blend


@dataclass(frozen=True)
class Root:
    """sqrt(radicand) = u/(1 - u) for the unknown u, which so lies in [0, 1] like all others."""

    unknown: str
    radicand: Ratio
    guarantees: tuple[Relation, ...]


@dataclass(frozen=True)
class Region:
    rows: tuple[str, ...]
    columns: tuple[str, ...]

    def edges(self) -> Iterator[tuple[Profile, Profile]]:
        """Pairs of profiles that differ on one side; a lone profile is paired with itself."""
        profiles = list(product(self.rows, self.columns))
        if len(profiles) == 1:
            yield profiles[0], profiles[0]
        yield from ((a, b) for a, b in combinations(profiles, 2) if a[0] == b[0] or a[1] == b[1])


@dataclass(frozen=True)
class Case:
    name: str
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    regions: tuple[Region, ...]
    unknowns: tuple[str, ...]
    relations: tuple[Relation, ...]
    program: tuple[Step | Root | Relation, ...]  # what a run does and finds true, in order
    definitions: Mapping[str, Polynomial]  # the `let` names that have a meaning here
    variables: tuple[str, ...]  # declared by the user, or returned by a step as rho is


@dataclass(frozen=True)
class Statement:
    text: str
    name: str
    constructor: str
    parameters: Mapping[str, Fraction]
    definitions: Mapping[str, str]
    cases: tuple[Case, ...]
    defaults: Mapping[str, Fraction]  # the parameters as the text has them
