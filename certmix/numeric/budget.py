"""Time limits, progress, and a count of work that does not depend on the clock."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from math import isnan

from certmix.exact.errors import InputError

DEFAULT_TIME_LIMIT = 60.0

Progress = Callable[[str], None]


class OutOfTimeError(Exception):
    """The time limit has passed."""


class GaveUpError(Exception):
    """One attempt has used up its work, or has nothing left to try."""


def silent(_message: str) -> None:
    """The default for `progress`."""


@dataclass
class Budget:
    """Attempts are limited by work, so that a result repeats unless the clock cuts in.

    A unit of work is about a millisecond.
    """

    seconds: float | None
    progress: Progress = silent
    work: float = 0.0
    allowance: float = float("inf")
    started: float = field(default_factory=time.monotonic)

    def __post_init__(self) -> None:
        if self.seconds is not None and (isnan(self.seconds) or self.seconds <= 0):
            raise InputError("the time limit must be a positive number of seconds")

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self.started

    @property
    def remaining(self) -> float:
        return float("inf") if self.seconds is None else self.seconds - self.elapsed

    def extend(self, seconds: float | None) -> None:
        """So many seconds from now, and any amount of work."""
        self.seconds = None if seconds is None else self.elapsed + seconds
        self.allowance = float("inf")

    def allow(self, work: float) -> None:
        self.allowance = self.work + work

    def spend(self, work: float = 0.0) -> None:
        self.work += work
        if self.remaining <= 0:
            raise OutOfTimeError
        if self.work > self.allowance:
            raise GaveUpError
