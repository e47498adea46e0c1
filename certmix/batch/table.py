"""`certmix.table`: the paper's bounds proved from scratch, beside the printed ones."""

import json
from concurrent.futures import Executor
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from certmix.algorithms import CERTIFICATES, HOME
from certmix.checking import check
from certmix.numeric.budget import DEFAULT_TIME_LIMIT, Progress, silent
from certmix.numeric.number import Number

from .jobs import Outcome, prove_all


@dataclass(frozen=True)
class TableRow:
    name: str
    outcome: Outcome
    published: str  # as printed
    published_seconds: float
    worst_game: Number | None  # the regret of the shipped instance, which has just been checked

    @property
    def agrees(self) -> bool:
        """Whether the printed figure is the certified bound, rounded or cut at its last digit."""
        unit = Fraction(1, 10 ** len(self.published.partition(".")[2]))
        result = self.outcome.result
        return result is not None and abs(result.bound - Number(self.published)) < unit

    @property
    def tight(self) -> bool:
        return self.outcome.result is not None and self.worst_game == self.outcome.result.bound

    def to_json(self) -> dict[str, Any]:
        return self.outcome.to_json() | {
            "algorithm": self.name,
            "published": self.published,
            "published_seconds": self.published_seconds,
            "agrees": self.agrees,
            "worst_game": None if self.worst_game is None else self.worst_game.to_json(),
            "worst_game_tight": self.tight,
        }


def table(
    *,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    jobs: int | None = None,
    scheduler: str | None = None,
    executor: Executor | None = None,
    progress: Progress = silent,
) -> list[TableRow]:
    """Prove and check each of the paper's programs. The arguments are those of `prove_all`."""
    printed = json.loads((HOME / "published.json").read_text())["rows"]
    outcomes = prove_all(
        [f"paper/{name}" for name in printed],
        time_limit=time_limit,
        jobs=jobs,
        scheduler=scheduler,
        executor=executor,
        progress=progress,
    )
    rows = []
    for (name, figures), outcome in zip(printed.items(), outcomes, strict=True):
        progress(f"checking the worst game of {name}")
        path = CERTIFICATES / "instances" / f"{name}.json"
        regret = check(path, against=name).regret if path.exists() else None
        rows.append(TableRow(name, outcome, figures["value"], figures["seconds"], regret))
    return rows
