"""The order of attempts on a whole statement. Every certificate is checked before it is kept."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from certmix.checker.claims import BoundClaim, Claim
from certmix.checker.reader import FORMAT
from certmix.checker.verify import verify
from certmix.exact.errors import (
    ContradictionError,
    InputError,
    InvalidCertificateError,
    UndecidedError,
)
from certmix.exact.field import RATIONALS, Field, Scalar
from certmix.exact.text import printable, rational_text
from certmix.numeric import encode
from certmix.numeric.budget import Budget, GaveUpError, OutOfTimeError
from certmix.numeric.fields import field_of, narrow, to_float
from certmix.numeric.number import Number
from certmix.statement.model import Case, Statement

from .ascent import Landscape, Peak
from .export import export
from .parts import parts
from .reduction import Reduced
from .tree import HigherPeakError, TreeSearch
from .usage import used_relations
from .worst import ExactPoint, exact_peak, floors, in_one_field, nearby_point, point_above

STARTS = 6
MAX_UNKNOWNS = 300  # of one case
# Seconds after a stop that has left no bound: for the bound 1, then for a rough one.
LAST_RESORT, GRACE = 20.0, 1.0
WIDTH = Fraction(1, 10**6)
UNLIMITED = float("inf")


@dataclass(frozen=True)
class Checked:
    certificate: dict[str, Any]
    claim: Claim


class Campaign:
    def __init__(self, statement: Statement, budget: Budget) -> None:
        if (size := max(len(case.unknowns) for case in statement.cases)) > MAX_UNKNOWNS:
            raise InputError(
                f"a case has {size} unknowns, past the prover's limit of {MAX_UNKNOWNS}"
            )
        self.statement, self.budget = statement, budget
        self.lands: list[Landscape] = []
        self.parts: dict[int, list[Landscape]] = {}
        self.peaks: list[Peak] = []
        self.summit: ExactPoint | None = None  # the guess at the exact worst point
        self.witness: ExactPoint | None = None  # the highest point that the checker would accept
        self.best: Checked | None = None
        self.stopped: str | None = None  # what cut the search short
        self._searches: dict[tuple[Landscape, Number | None, Field], TreeSearch] = {}
        self._random = np.random.default_rng(0)

    def find_bound(self) -> Checked:
        try:
            self._survey()
            self._tighten()
        except (OutOfTimeError, KeyboardInterrupt) as error:
            self._note_stop(error)
        if self.best is None:
            with suppress(OutOfTimeError, HigherPeakError, KeyboardInterrupt):
                self._last_resort()
        if self.best is None:
            raise self._undecided("no bound was certified")
        return self.best

    def _last_resort(self) -> None:
        """With any exact point: regrets are at most 1, and a rough bound is mostly quick too."""
        self.budget, self._searches = Budget(LAST_RESORT, self.budget.progress), {}
        for number in range(len(self.statement.cases)):
            if number == len(self.lands):
                self.lands.append(self._landscape(number, self.statement.cases[number]))
            land = self.lands[number]
            if self.witness is None and (peak := land.highest or land.any_point(self.budget)):
                self.witness = nearby_point(land, peak, self.budget, loss=1e-3)
        if self.witness and self._attempt(1, UNLIMITED):
            self.budget, height = (
                Budget(GRACE, self.budget.progress),
                narrow(self.witness.value, 20)[0],
            )
            for unit in (Fraction(1, 20), Fraction(1, 200)):
                if (bound := (height // unit + 2) * unit) < 1:
                    self._attempt(bound, UNLIMITED)

    def _landscape(self, number: int, case: Case) -> Landscape:
        return Landscape(number, Reduced(case), self.statement.constructor)

    def test_bound(self, claimed: Scalar) -> Checked:
        """A proof of the claim or of a lower bound, or a refutation."""
        try:
            self._survey()
            for work in (self._work(0.2), UNLIMITED):
                while True:
                    try:
                        if found := self._decide(claimed, work):
                            return found
                        break
                    except HigherPeakError as error:
                        if not self._raise_to(error.peak):
                            break
                self._survey_parts()
        except (OutOfTimeError, KeyboardInterrupt) as error:
            self._note_stop(error)
        raise self._undecided(f"the bound {Number(claimed).brief()} was neither proved nor refuted")

    def _decide(self, claimed: Scalar, work: float) -> Checked | None:
        self._approach(claimed)
        if self.witness and Number(self.witness.value) > Number(claimed):
            refuted, (point,) = in_one_field(claimed, [self.witness])
            return self._checked(
                "refutation",
                [refuted, *point.scalars()],
                refuted=encode.scalar(refuted),
                worst=self._worst(point),
            )
        summit = Number(self.summit.value) if self.summit else None
        if summit is not None and summit > Number(claimed):
            return None
        if (
            summit is not None
            and to_float(claimed) - float(summit) < 1e-7
            and (found := self._attempt(summit.value, work))
        ):
            return found
        return self._attempt(claimed, work)

    def _note_stop(self, error: BaseException) -> None:
        self.stopped = "interrupt" if isinstance(error, KeyboardInterrupt) else "time limit"

    def _undecided(self, what: str) -> UndecidedError:
        reason = (
            f"the {self.stopped} ended the search"
            if self.stopped
            else "the search has nothing left to try"
        )
        error = UndecidedError(f"undecided: {what}; {reason}")
        error.stopped = self.stopped
        return error

    def _work(self, share: float) -> float:
        return 1000 * share * min(self.budget.seconds or 120, 120)

    def _survey(self) -> None:
        """Climb from a few starts in each case. With no point at all, prove that there is none."""
        for number, case in enumerate(self.statement.cases):
            self.budget.progress(f"looking for the worst point in case {number + 1}")
            self.lands.append(land := self._landscape(number, case))
            misses = 0
            for _ in range(STARTS):
                peak = land.climb(self._random.random(len(land.names)), self.budget)
                self.peaks += [peak] if peak else []
                misses += peak is None
                if misses > 1 and land.highest is None:
                    break
        if self.peaks:
            self._identify()
        if self.witness is None:
            self._refute_relations()

    def _refute_relations(self) -> None:
        self.budget.allow(self._work(0.3) if self.peaks else UNLIMITED)
        try:
            trees = list(self._prove(None, RATIONALS, []))
        except HigherPeakError as error:
            self.peaks.append(error.peak)
            self._identify()
        except GaveUpError:
            raise self._undecided(
                "no exact point of the relations was found, and no contradiction"
            ) from None
        else:
            checked = self._checked("contradiction", [], proofs=trees)
            raise ContradictionError(_contradiction(self.statement, trees), checked.certificate)

    def _raise_to(self, peak: Peak) -> bool:
        if peak.value < self.peaks[0].value + 1e-10:
            return False
        self.peaks.append(peak)
        self._identify()
        return True

    def _identify(self) -> None:
        """Make the highest peaks exact, until one gives a point that the checker would accept."""
        self.budget.allow(UNLIMITED)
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
            self._approach(self.summit.value - WIDTH / 5)

    def _approach(self, level: Scalar) -> None:
        """Move the witness above a level, towards a summit that a strict relation leaves out."""
        top, near = self.summit, self.witness
        if (
            top
            and near
            and top.case == near.case
            and Number(near.value) <= Number(level) < Number(top.value)
        ):
            self.witness = point_above(self.lands[top.case], top, near, level) or near

    def _keep_witness(self, found: ExactPoint) -> None:
        if self.witness is None or Number(found.value) > Number(self.witness.value):
            self.witness = found

    def _tighten(self) -> None:
        while True:
            try:
                return self._schedule()
            except HigherPeakError as error:
                if not self._raise_to(error.peak):
                    if self.summit is None:
                        return None
                    self.summit = None  # it was not the top after all

    def _schedule(self) -> None:
        """The exact value for a short while; a rough bound; the exact value again; finer bounds."""
        if self.summit and self._attempt(self.summit.value, self._work(0.15)):
            return
        exhausted = self.budget.work > self.budget.allowance
        self._bound_by_parts()
        for digits in range(1, 7):
            if (
                digits == 3
                and self.summit
                and exhausted
                and self._attempt(self.summit.value, self._work(0.35))
            ):
                return
            if self.witness is None:
                return
            height = max(
                narrow(self.witness.value, 60)[0], Fraction(self.peaks[0].value) - WIDTH / 5
            )
            gap = WIDTH * 10 ** (6 - digits)
            bound = min(Fraction(1), (height + gap) // (gap / 10) * (gap / 10))
            self._close_in(bound, gap / 10)

    def _close_in(self, bound: Fraction, unit: Fraction) -> None:
        """While a bound resists, try halfway to it, and then come back with twice the work."""
        work = self._work(0.1)
        while self._upper() > bound and not self._attempt(bound, work):
            if self.budget.work <= self.budget.allowance:
                return
            halfway = (
                (min(narrow(self._upper().value, 60)[0], Fraction(1)) + bound) / 2 // unit * unit
            )
            if halfway > bound:
                self._attempt(halfway, work)
            work *= 2

    def _upper(self) -> Number:
        return Number(
            self.best.claim.bound if self.best and isinstance(self.best.claim, BoundClaim) else 2
        )

    def _attempt(self, bound: Scalar, work: float) -> Checked | None:
        if self.witness is None:
            return None
        self.budget.allow(work)
        try:
            exact = self.summit is not None and Number(self.summit.value) == Number(bound)
            summits = [self.summit] if self.summit and exact else []
            bound, (point, *known) = in_one_field(bound, [self.witness, *summits])
            scalars = [bound, *(x for found in (point, *known) for x in found.scalars())]
            trees = list(self._prove(bound, field_of(scalars), known))
            self.best = self._checked(
                "bound", scalars, bound=encode.scalar(bound), proofs=trees, worst=self._worst(point)
            )
        except (
            GaveUpError,
            InputError,
            InvalidCertificateError,
        ):  # the last two: past a checker's limit
            return None
        return self.best

    def _prove(self, bound: Scalar | None, field: Field, known: list[ExactPoint]) -> Iterator[Any]:
        claim = None if bound is None else Number(bound)

        def tree(land: Landscape, points: list[ExactPoint]) -> Any:
            if (key := (land, claim, field)) not in self._searches:  # it remembers its subtrees
                self._searches[key] = TreeSearch(land, bound, field, points, self.budget)
            return export(self._searches[key].run(), land.reduced)

        for land in self.lands:
            aim = "a contradiction" if claim is None else claim.decimal(9, "up")
            self.budget.progress(f"proving {aim}, case {land.number + 1} of {len(self.lands)}")
            for part in self.parts.get(land.number, []):
                if claim is not None and _height(part) < float(claim) - 1e-9:
                    with suppress(HigherPeakError):  # a peak of the part says nothing of the case
                        yield tree(part, [])
                        break
            else:
                yield tree(land, known)

    def _survey_parts(self) -> None:
        """Once a statement has resisted. The diagonal constructor has no parts."""
        self.budget.allow(UNLIMITED)
        for land in self.lands if self.statement.constructor != "diagonal" else ():
            if land.number not in self.parts:
                smaller = parts(land.reduced.case)
                found = [self._landscape(land.number, c) for c in smaller]
                for part in found * STARTS:
                    part.climb(self._random.random(len(part.names)), self.budget)
                self.parts[land.number] = found

    def _bound_by_parts(self) -> None:
        """Just above each part's own worst value, from the highest down, while that works."""
        self._survey_parts()
        heights = (_height(part) for found in self.parts.values() for part in found)
        for bound in sorted(
            {(Fraction(h + 1e-8) // WIDTH + 1) * WIDTH for h in heights}, reverse=True
        ):
            if min(self._upper(), Number(1)) > bound and not self._attempt(bound, self._work(0.1)):
                return

    def _worst(self, found: ExactPoint) -> dict[str, Any]:
        point = {name: encode.scalar(value) for name, value in found.point.items()}
        worst = {"case": found.case, "point": point, "lower": encode.scalar(found.value)}
        if self.statement.constructor == "diagonal":
            worst["floors"] = floors(self.lands[found.case], found)
        return worst

    def _checked(self, kind: str, scalars: list[Scalar], **body: Any) -> Checked:
        certificate = {
            "format": FORMAT,
            "kind": kind,
            "statement": self.statement.text,
            "parameters": {name: rational_text(v) for name, v in self.statement.parameters.items()},
            "field": encode.field(field_of(scalars)),
        } | body
        return Checked(certificate, verify(certificate))


def _height(land: Landscape) -> float:
    return land.highest.value if land.highest else 1.0


def _varied(peaks: list[Peak]) -> list[Peak]:
    """The first of each case, then the second of each, and so on."""
    rank = [sum(other.case == peak.case for other in peaks[:k]) for k, peak in enumerate(peaks)]
    return [peaks[k] for k in sorted(range(len(peaks)), key=rank.__getitem__)]


def _contradiction(statement: Statement, trees: list[Any]) -> str:
    used = [
        case.relations[k]
        for case, tree in zip(statement.cases, trees, strict=True)
        for k in used_relations(case, tree)
    ]
    culprits = "; ".join(dict.fromkeys(relation.text for relation in used))
    return printable(
        "the assumptions are contradictory, so there is no bound. "
        f"These cannot all hold: {culprits}"
    )
