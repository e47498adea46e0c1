"""Local search for a point of the relations where the constructor's value is high.

By duality a segment's value is at least t when, for some weight, the weighted regrets of both
ends are at least t. That is smooth, with the weight as one more unknown.
"""

from dataclasses import dataclass

import numpy as np

from certmix.checker.rules import interpolated
from certmix.exact.polynomial import Monomial
from certmix.numeric.budget import Budget
from certmix.numeric.fields import to_float
from certmix.numeric.lp import Floats
from certmix.numeric.square import segment_minimum
from certmix.numeric.system import System, Terms, maximise, substitute

from .constructor import Constructor, Contact, Mix
from .reduction import Reduced

Segment = list[dict[Monomial, float]]  # fR and fC at one end, then at the other


@dataclass(frozen=True)
class Peak:
    case: int
    x: Floats  # the free unknowns
    value: float
    binding: tuple[int, ...] = ()  # the edges that keep it from being higher


class Landscape:
    """One case of a statement, ready for float searches."""

    def __init__(self, number: int, reduced: Reduced, kind: str) -> None:
        self.number, self.reduced, self.names = number, reduced, reduced.names
        self.highest: Peak | None = None
        self.constructor = Constructor(reduced.case, kind)
        self.equalities = [fact for fact in reduced.facts if fact.sense == "=="]
        self.inequalities = [fact for fact in reduced.facts if fact.sense != "=="]
        self._relations = System(
            [h.terms for fact in reduced.facts for h in fact.halves], self.names
        )
        ends = [[({x: 1}, {y: 1}) for x, y in edge] for edge in self.constructor.edges]
        self._edges = [[terms for end in pair for terms in self._regrets(end)] for pair in ends]

    def _regrets(self, mix: Mix) -> list[dict[Monomial, float]]:
        exact = (substitute(interpolated(player, mix), self.reduced.values) for player in "RC")
        return [{m: to_float(c) for m, c in p.terms.items()} for p in exact]

    def violation(self, x: Floats) -> float:
        return float(-self._relations(x).min(initial=0))

    def value(self, x: Floats) -> float:
        return self.constructor.value(self.reduced.floats(x))

    def _segment(self, contact: Contact) -> Segment:
        """A segment through a contact, on which both regrets agree with the true ones there."""
        rows, columns = contact.mix
        if self.constructor.kind == "strong":
            return [terms for y in contact.face.columns for terms in self._regrets((rows, {y: 1}))]
        if len(rows) != 2:
            return self._regrets(contact.mix) * 2
        ends: Segment = []  # the tangents to the two quadratics, a little way to either side
        for step in (-0.05, 0.05):
            moved_rows, moved_columns = (
                {name: w + s for (name, w), s in zip(side.items(), (step, -step), strict=True)}
                for side in contact.mix
            )
            pairs = zip(
                self._regrets((moved_rows, columns)),
                self._regrets((rows, moved_columns)),
                strict=True,
            )
            ends += [{m: (a.get(m, 0) + b.get(m, 0)) / 2 for m in a | b} for a, b in pairs]
        return ends

    def climb(
        self, start: Floats, budget: Budget, margin: float = 0.0, everywhere: bool = False
    ) -> Peak | None:
        """`margin` keeps clear of the strict inequalities, or with `everywhere` of them all."""
        x, best = start, None
        inner: list[Segment] = []
        binding: tuple[int, ...] = ()
        for _ in range(30):
            if self.violation(x) < 1e-9 and (x is not start or not margin):
                value = self.value(x)
                if best is None or value > best.value:
                    stalled = best is not None and value < best.value + 1e-11
                    best = Peak(self.number, x, value, binding)
                    if stalled:
                        break
                elif not inner:
                    break
            elif x is not start and not inner:
                break
            contacts = sorted(
                self.constructor.inner_contacts(self.reduced.floats(x)), key=lambda c: c.value
            )
            inner = (inner + [self._segment(contact) for contact in contacts[:6]])[-24:]
            x, promised, binding = self._round(x, self._edges + inner, budget, margin, everywhere)
            if best and promised < best.value + 1e-11 and inner:
                break
        if best and (self.highest is None or best.value > self.highest.value + 1e-10):
            self.highest = best
        return best

    def _round(
        self, x: Floats, segments: list[Segment], budget: Budget, margin: float, everywhere: bool
    ) -> tuple[Floats, float, tuple[int, ...]]:
        rows: list[Terms] = [
            f.terms | {(): f.terms.get((), 0.0) - margin * (f.strict or everywhere)}
            for f in self.inequalities
        ]
        values = System([terms for segment in segments for terms in segment], self.names)(
            x
        ).reshape(-1, 4)
        names, start, least = list(self.names), list(x), 1.0
        for k, (segment, (a_r, a_c, b_r, b_c)) in enumerate(
            zip(segments, values.tolist(), strict=True)
        ):
            negated, weight = segment_minimum(-a_r, -b_r, -a_c, -b_c)  # the weight on fC
            names.append(name := f"#{k}")
            start.append(weight)
            least = min(least, -negated)
            for f, g in (segment[:2], segment[2:]):
                mixed = {(*m, name): g.get(m, 0.0) - f.get(m, 0.0) for m in f | g}
                rows.append(f | mixed | {("#t",): -1.0})
        names.append("#t")
        found = maximise(
            np.eye(len(names))[-1],
            np.array([*start, least]),
            [(0.0, 1.0)] * len(names),
            System(rows, names),
            System([fact.terms for fact in self.equalities], names),
        )
        budget.spend(found.work)
        weights = found.multipliers[len(self.inequalities) :].reshape(-1, 2).sum(axis=1)
        binding = np.flatnonzero(weights[: len(self._edges)] > 1e-6)
        return found.x[: len(x)], float(found.x[-1]), tuple(binding.tolist())
