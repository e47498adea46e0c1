"""The order of attempts on a whole statement, and how much work each gets."""

from contextlib import suppress
from fractions import Fraction

from certmix.exact.errors import InputError, InvalidCertificateError, UndecidedError
from certmix.exact.field import Scalar
from certmix.numeric.budget import Budget, GaveUpError, OutOfTimeError
from certmix.numeric.fields import narrow, to_float
from certmix.numeric.number import Number
from certmix.statement.model import Statement

from .certify import Certifier, Checked
from .survey import WIDTH, Survey, height
from .tree import HigherPeakError

# Seconds after a stop that has left no bound: for the bound 1, then for a rough one.
LAST_RESORT, GRACE = 20.0, 1.0
UNLIMITED = float("inf")


class Campaign:
    def __init__(self, statement: Statement, budget: Budget) -> None:
        self.budget, self.survey = budget, Survey(statement, budget)
        self.certifier = Certifier(self.survey)
        self.best: Checked | None = None
        self.upper = Fraction(2)  # at least the bound of `best`
        self.stopped: str | None = None  # what cut the search short

    def find_bound(self) -> Checked:
        try:
            self._begin()
            self._tighten()
        except (OutOfTimeError, KeyboardInterrupt) as error:
            self._note_stop(error)
        if self.best is None:
            with suppress(OutOfTimeError, HigherPeakError, KeyboardInterrupt):
                self._last_resort()
        if self.best is None:
            raise self._undecided("no bound was certified")
        return self.best

    def test_bound(self, claimed: Scalar) -> Checked:
        """A proof of the claim or of a lower bound, or a refutation."""
        try:
            self._begin()
            for work in (self._work(0.2), UNLIMITED):
                while True:
                    try:
                        if found := self._decide(claimed, work):
                            return found
                        break
                    except HigherPeakError as error:
                        if not self.survey.raise_to(error.peak):
                            break
                self.survey.explore_parts()
        except (OutOfTimeError, KeyboardInterrupt) as error:
            self._note_stop(error)
        raise self._undecided(f"the bound {Number(claimed).brief()} was neither proved nor refuted")

    def _begin(self) -> None:
        """Survey the statement. With no point at all, prove that there is none."""
        self.survey.explore()
        if self.survey.witness is not None:
            return
        self.budget.allow(self._work(0.3) if self.survey.peaks else UNLIMITED)
        try:
            raise self.certifier.contradiction()
        except HigherPeakError as error:
            self.survey.raise_to(error.peak)
        except (GaveUpError, InvalidCertificateError):
            what = "no exact point of the relations was found, and no contradiction"
            raise self._undecided(what) from None

    def _decide(self, claimed: Scalar, work: float) -> Checked | None:
        self.survey.approach(claimed)
        witness, summit = self.survey.witness, self.survey.summit
        if witness and Number(witness.value) > Number(claimed):
            return self.certifier.refutation(claimed, witness)
        if summit and Number(summit.value) > Number(claimed):
            return None
        near = summit and to_float(claimed) - to_float(summit.value) < 1e-7
        return (self._attempt_summit(work) if near else None) or self._attempt(claimed, work)

    def _tighten(self) -> None:
        while True:
            try:
                return self._schedule()
            except HigherPeakError as error:
                if not self.survey.raise_to(error.peak):
                    if self.survey.summit is None:
                        return None
                    self.survey.summit = None  # it was not the top after all

    def _schedule(self) -> None:
        """The exact value for a short while; a rough bound; the exact value again; finer bounds."""
        survey = self.survey
        if self._attempt_summit(self._work(0.15)) or survey.witness is None:
            return
        exhausted = self._exhausted()
        self._bound_by_parts()
        level = max(
            narrow(survey.witness.value, 60)[0], Fraction(survey.peaks[0].value) - WIDTH / 5
        )
        for digits in range(1, 7):
            if digits == 3 and exhausted and self._attempt_summit(self._work(0.35)):
                return
            unit = WIDTH * Fraction(10) ** (5 - digits)
            self._close_in(min(Fraction(1), (level // unit + 10) * unit), unit)

    def _bound_by_parts(self) -> None:
        """Just above each part's own worst value, from the highest down, while that works."""
        self.survey.explore_parts()
        heights = (height(part) for found in self.survey.parts.values() for part in found)
        bounds = {(Fraction(value + 1e-8) // WIDTH + 1) * WIDTH for value in heights}
        for bound in sorted(bounds, reverse=True):
            if bound < min(self.upper, Fraction(1)) and not self._attempt(bound, self._work(0.1)):
                return

    def _close_in(self, bound: Fraction, unit: Fraction) -> None:
        """While a bound resists, try halfway to it, and then come back with twice the work."""
        work = self._work(0.1)
        while self.upper > bound and not self._attempt(bound, work) and self._exhausted():
            if (halfway := (min(self.upper, Fraction(1)) + bound) / 2 // unit * unit) > bound:
                self._attempt(halfway, work)
            work *= 2

    def _last_resort(self) -> None:
        """With any exact point: regrets are at most 1, and a rough bound is mostly quick too."""
        self.budget.extend(LAST_RESORT)
        self.survey.settle_for_any_point()
        if self.survey.witness and self._attempt(1, UNLIMITED):
            self.budget.extend(GRACE)
            level = narrow(self.survey.witness.value, 20)[0]
            for unit in (Fraction(1, 20), Fraction(1, 200)):
                if (bound := (level // unit + 2) * unit) < 1:
                    self._attempt(bound, UNLIMITED)

    def _attempt_summit(self, work: float) -> Checked | None:
        return self._attempt(self.survey.summit.value, work) if self.survey.summit else None

    def _attempt(self, bound: Scalar, work: float) -> Checked | None:
        if self.survey.witness is None:
            return None
        self.budget.allow(work)
        # The last two mean that the proof is past one of the checker's limits.
        with suppress(GaveUpError, InputError, InvalidCertificateError):
            self.best = self.certifier.bound(bound, self.survey.witness)
            self.upper = narrow(bound, 60)[1]
            return self.best
        return None

    def _work(self, share: float) -> float:
        return 1000 * share * min(self.budget.seconds or 120, 120)

    def _exhausted(self) -> bool:
        """Whether the last attempt ran out of work, rather than out of things to try."""
        return self.budget.work > self.budget.allowance

    def _note_stop(self, error: BaseException) -> None:
        self.stopped = "interrupt" if isinstance(error, KeyboardInterrupt) else "time limit"

    def _undecided(self, what: str) -> UndecidedError:
        reason = (
            f"the {self.stopped} ended the search" if self.stopped else "nothing is left to try"
        )
        error = UndecidedError(f"undecided: {what}; {reason}")
        error.stopped = self.stopped
        return error
