"""`certmix.mix`."""

from collections.abc import Callable, Iterator
from typing import Any

from certmix.checker.game import Mixing
from certmix.checker.mixing import MAX_PAIRS, check_optimum
from certmix.exact.errors import InputError
from certmix.exact.field import Scalar
from certmix.games.game import Game, as_game
from certmix.games.strategy import read_strategies
from certmix.numeric import encode
from certmix.numeric.budget import DEFAULT_TIME_LIMIT, Budget, Progress, silent
from certmix.numeric.fields import field_of, unify

from .cells import Step
from .result import MixResult
from .search import Optimum, Search
from .view import View

MAX_STRATEGIES = 1000


def mix(
    game: Any,
    rows: Any,
    columns: Any,
    *,
    raw: bool = False,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    progress: Progress = silent,
) -> MixResult:
    """The convex combination of the given strategies with the least regret, exactly.

    A strategy is a position counted from 1, a label, or a weight for each pure strategy. Payoffs
    are mapped onto [0, 1] per player unless `raw`. If the time limit ends the search, the least
    regret lies between `lower` and `regret`, and `optimal` is false.
    """
    game = as_game(game)
    sides = (
        read_strategies(rows, game.rows, "row"),
        read_strategies(columns, game.columns, "column"),
    )
    s, t = map(len, sides)
    if s * t > MAX_PAIRS or max(s, t) > MAX_STRATEGIES:
        raise InputError(
            f"mixing {s} with {t} strategies is past the limit of "
            f"{MAX_STRATEGIES} a side and {MAX_PAIRS} pairs"
        )
    return best_mix(game, Mixing(game.payoffs, *sides, raw), Budget(time_limit, progress))


def best_mix(game: Game, mixing: Mixing, budget: Budget) -> MixResult:
    search = Search(View(mixing), budget)
    found = search.run()
    numbers = unify(list(scalars(found)))
    optimum = encode_optimum(found, iter(numbers).__next__)
    return MixResult(
        game, check_optimum(optimum, mixing, field_of(numbers)), optimum, search.stopped
    )


def scalars(found: Optimum) -> Iterator[Scalar]:
    """Its numbers, in the order in which `encode_optimum` asks for them."""
    yield from (*found.alpha, *found.beta, found.regret.value, found.lower.value)
    pending = [found.tree] if found.tree else []
    while pending:
        step = pending.pop()
        yield from [step["at"]] if "at" in step else step.get("weights", [])
        pending += reversed(step.get("children", []))


def encode_optimum(found: Optimum, take: Callable[[], Scalar]) -> dict[str, Any]:
    """`take` hands out the optimum's numbers once they have been brought into one field."""

    def several(count: int) -> list[Any]:
        return [encode.scalar(take()) for _ in range(count)]

    def tree(step: Step) -> Step:
        if "at" in step:
            return step | {
                "at": encode.scalar(take()),
                "children": list(map(tree, step["children"])),
            }
        return step | {"weights": several(len(step["weights"]))} if "weights" in step else step

    optimum: dict[str, Any] = {"alpha": several(len(found.alpha)), "beta": several(len(found.beta))}
    optimum["regret"], optimum["lower"] = several(2)
    return optimum | ({"tree": tree(found.tree)} if found.tree else {})
