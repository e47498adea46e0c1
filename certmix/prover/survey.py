"""What is known of a statement from below: its peaks, and the best exact point."""

from fractions import Fraction

import numpy as np

from certmix.exact.errors import InputError
from certmix.exact.field import Scalar
from certmix.numeric.budget import Budget
from certmix.numeric.number import Number
from certmix.statement.model import Case, Statement

from .ascent import Landscape, Peak
from .parts import parts
from .reduction import Reduced
from .worst import ExactPoint, exact_peak, floors, nearby_point, point_above

STARTS = 6
MAX_UNKNOWNS = 300  # of one case
WIDTH = Fraction(1, 10**6)  # of an enclosure that is narrow enough


class Survey:
    def __init__(self, statement: Statement, budget: Budget) -> None:
        if (size := max(len(case.unknowns) for case in statement.cases)) > MAX_UNKNOWNS:
            raise InputError(
                f"a case has {size} unknowns, past the prover's limit of {MAX_UNKNOWNS}"
            )
        self.statement, self.budget = statement, budget
        self.lands: list[Landscape] = []
        self.parts: dict[int, list[Landscape]] = {}
        self.peaks: list[Peak] = []  # the highest first, once they are identified
        self.summit: ExactPoint | None = None  # the guess at the exact worst point
        self.witness: ExactPoint | None = None  # the highest point that the checker would accept
        self._random = np.random.default_rng(0)

    def _landscape(self, number: int, case: Case) -> Landscape:
        return Landscape(number, Reduced(case), self.statement.constructor)

    def _climb(self, land: Landscape) -> Peak | None:
        return land.climb(self._random.random(len(land.names)), self.budget)

    def explore(self) -> None:
        """Climb from a few starts in each case."""
        for number, case in enumerate(self.statement.cases):
            self.budget.progress(f"looking for the worst point in case {number + 1}")
            self.lands.append(land := self._landscape(number, case))
            for start in range(STARTS):
                self.peaks += filter(None, [self._climb(land)])
                if start and land.highest is None:
                    break
        if self.peaks:
            self._identify()

    def explore_parts(self) -> None:
        """Once a statement has resisted. The diagonal constructor has no parts."""
        self.budget.allow(float("inf"))
        for land in self.lands if self.statement.constructor != "diagonal" else ():
            if land.number not in self.parts:
                found = [self._landscape(land.number, part) for part in parts(land.reduced.case)]
                for part in found * STARTS:
                    self._climb(part)
                self.parts[land.number] = found

    def settle_for_any_point(self) -> None:
        """After a stop: set up the remaining cases, and take whatever point comes first."""
        for number, case in enumerate(self.statement.cases):
            if number == len(self.lands):
                self.lands.append(self._landscape(number, case))
            land = self.lands[number]
            if self.witness is None and (peak := land.highest or land.any_point(self.budget)):
                self.witness = nearby_point(land, peak, self.budget, loss=1e-3)

    def raise_to(self, peak: Peak) -> bool:
        """Take in a peak that a proof ran into, if it is the highest yet."""
        if self.peaks and peak.value < self.peaks[0].value + 1e-10:
            return False
        self.peaks.append(peak)
        self._identify()
        return True

    def approach(self, level: Scalar) -> None:
        """Move the witness above a level, towards a summit that a strict relation leaves out."""
        top, near = self.summit, self.witness
        if top is None or near is None or top.case != near.case:
            return
        if Number(near.value) <= Number(level) < Number(top.value):
            self.witness = point_above(self.lands[top.case], top, near, level) or near

    def _identify(self) -> None:
        """Make the highest peaks exact, until one gives a point that the checker would accept."""
        self.budget.allow(float("inf"))
        self.peaks.sort(key=lambda peak: -round(peak.value, 9))
        top = [peak for peak in self.peaks if peak.value > self.peaks[0].value - 1e-7]
        self.budget.progress(f"recognising {top[0].value:.9f}")
        self.summit = None
        for peak in _varied(top)[:8]:
            land = self.lands[peak.case]
            if found := exact_peak(land, peak, self.budget):
                passes = floors(land, found) is not None
                inner = None if passes else land.climb(peak.x, self.budget, margin=1e-4)
                if inner and inner.value > peak.value - 1e-10:  # no strict relation holds it down
                    found = exact_peak(land, inner, self.budget) or found
                    passes = floors(land, found) is not None
                self.summit = found if passes else self.summit or found
                if passes:
                    self._keep_witness(found)
                    return
        for peak in _varied(top)[:3] + self.peaks[len(top) :][:3]:
            if found := nearby_point(self.lands[peak.case], peak, self.budget):
                self._keep_witness(found)
                break
        if self.summit:
            self.approach(self.summit.value - WIDTH / 5)

    def _keep_witness(self, found: ExactPoint) -> None:
        if self.witness is None or Number(found.value) > Number(self.witness.value):
            self.witness = found


def height(land: Landscape) -> float:
    return land.highest.value if land.highest else 1.0


def _varied(peaks: list[Peak]) -> list[Peak]:
    """The first of each case, then the second of each, and so on."""
    rank = [sum(other.case == peak.case for other in peaks[:k]) for k, peak in enumerate(peaks)]
    return [peaks[k] for k in sorted(range(len(peaks)), key=rank.__getitem__)]
