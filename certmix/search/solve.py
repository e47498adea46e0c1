"""`certmix.solve`: the search phase, then exact optimal mixing."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from certmix.algorithms import Parameters, Source, exact_parameters, load_statement
from certmix.checker.game import Mixing
from certmix.exact.errors import InputError, UndecidedError
from certmix.exact.text import rational_text
from certmix.games.game import as_game
from certmix.mixing.mix import best_mix
from certmix.mixing.result import MixResult
from certmix.numeric.budget import DEFAULT_TIME_LIMIT, Budget, OutOfTimeError, Progress, silent
from certmix.numeric.number import Number
from certmix.prover.result import BoundResult
from certmix.prover.shipped import certified_bound
from certmix.statement.model import Region, Statement, Step
from certmix.statement.steps import WITH_SLACK

from .arena import Arena, onto_unit_interval
from .context import Context
from .run import Run, require_runnable, run_steps

DEFAULT_DELTA = Fraction(1, 100)
LEAST_DELTA = Fraction(1, 10**9)
DEFAULT_BUDGET = 2000
SEARCH_TIME_LIMIT = 600.0


@dataclass(frozen=True, repr=False, kw_only=True)
class SolveResult(MixResult):
    """The best mix of the strategies that an algorithm found."""

    run: Run
    region: Region  # the one that holds the mix
    proof: BoundResult  # of the algorithm's bound, for the slack of this run
    scale: Number  # 1, unless raw payoffs leave [0, 1]

    @property
    def algorithm(self) -> str:
        return self.proof.name

    @property
    def guarantee(self) -> Number:
        """The certified bound on the regret of every legal run."""
        guarantee: Number = self.proof.bound * self.scale
        return guarantee

    @property
    def delta(self) -> Fraction | None:
        return self.proof.parameters.get("delta")

    @property
    def strategies(self) -> dict[str, tuple[Fraction, ...]]:
        """What the steps returned, under the statement's names."""
        return {
            name: tuple(Number(w).as_fraction() for w in s)
            for name, s in self.run.strategies.items()
        }

    @property
    def values(self) -> dict[str, Fraction]:
        return {name: Number(value).as_fraction() for name, value in self.run.values.items()}

    def to_json(self) -> dict[str, Any]:
        return super().to_json() | {
            "algorithm": self.algorithm,
            "guarantee": self.guarantee.to_json(),
            "bound": self.guarantee.to_json(),
            "within_guarantee": self.regret <= self.guarantee,
            "delta": None if self.delta is None else rational_text(self.delta),
            "case": self.run.case.name,
            "region": {"rows": list(self.region.rows), "columns": list(self.region.columns)},
            "strategies": {
                name: list(map(rational_text, s)) for name, s in self.strategies.items()
            },
            "values": {name: rational_text(value) for name, value in self.values.items()},
            "assumptions": self.proof.assumptions,
            "unmet_assumptions": list(self.run.unmet),
        }


def solve(
    game: Any,
    algorithm: Source = "dfm",
    *,
    delta: Fraction | float | str | None = None,
    parameters: Parameters | None = None,
    raw: bool = False,
    seed: int | None = None,
    budget: int = DEFAULT_BUDGET,
    time_limit: float | None = SEARCH_TIME_LIMIT,
    progress: Progress = silent,
) -> SolveResult:
    """Run an algorithm of steps on a game, and mix its strategies exactly.

    `delta` is the slack of `stationary_point` and `dmp_pair`: the statement's own if that is
    positive, else 1/100. `seed` varies the start. `budget` is the number of pairs of supports
    that `dmp_pair` may try. Raises UndecidedError when that or the time limit runs out.
    """
    statement, game = _with_slack(algorithm, parameters, delta), as_game(game)
    require_runnable(statement)
    if budget < 1 or (seed is not None and seed < 0):
        raise InputError("the budget must be positive, and the seed not negative")
    clock = Budget(time_limit, progress)
    payoffs, scale = onto_unit_interval(game.payoffs, raw)
    random = None if seed is None else np.random.default_rng(seed)
    slack = statement.parameters.get("delta", Fraction(0))
    try:
        run = run_steps(statement, Context(Arena(payoffs), slack, random, budget, clock))
    except OutOfTimeError:
        raise UndecidedError(
            f"the search did not end within the time limit of {time_limit:g} s"
        ) from None
    mixes = []
    for region in run.case.regions:
        rows, columns = (
            [run.strategies[name] for name in side] for side in (region.rows, region.columns)
        )
        mixes.append((best_mix(game, Mixing(game.payoffs, rows, columns, raw), clock), region))
    best, region = min(mixes, key=lambda pair: pair[0].regret)
    proof = certified_bound(
        statement, Budget(min(time_limit or DEFAULT_TIME_LIMIT, DEFAULT_TIME_LIMIT), progress)
    )
    return SolveResult(
        game,
        best.claim,
        best.optimum,
        best.stopped,
        run=run,
        region=region,
        proof=proof,
        scale=Number(scale),
    )


def _with_slack(
    algorithm: Source, parameters: Parameters | None, delta: Fraction | float | str | None
) -> Statement:
    statement = load_statement(algorithm, parameters)
    given = None if delta is None else exact_parameters({"delta": delta})["delta"]
    if given is not None and not 0 <= given <= 1:
        raise InputError("the slack delta must be between 0 and 1")
    steps = (item for case in statement.cases for item in case.program if isinstance(item, Step))
    if not any(step.kind in WITH_SLACK for step in steps):
        return statement
    slack = (statement.parameters["delta"] or DEFAULT_DELTA) if given is None else given
    if not LEAST_DELTA <= slack <= 1:
        raise InputError(
            "this algorithm searches in floats, so a run needs a slack delta from 1e-9 to 1"
        )
    return load_statement(algorithm, {**(parameters or {}), "delta": slack})
