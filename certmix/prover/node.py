"""One node of a proof tree: close it with a leaf, or find a point that it still allows."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from certmix.exact.polynomial import Polynomial
from certmix.numeric.budget import Budget
from certmix.numeric.lp import Floats
from certmix.numeric.system import System, Terms, maximise

from .elimination import eliminate
from .products import Moments, Relaxation
from .projection import project
from .proof import Fact, Leaf

PENALTY = 20.0
TOLERANCE = 1e-9


@dataclass(frozen=True)
class Candidate:
    """A point, and by how much it satisfies the strict facts; negative if it misses some fact."""

    x: Floats
    slack: float
    binding: tuple[Fact, ...] = ()  # the facts that keep the slack from growing

    @property
    def inside(self) -> bool:
        return self.slack > TOLERANCE


class Node:
    """The linear facts always count. A curved one joins the core once it is seen to matter."""

    def __init__(self, facts: Sequence[Fact], names: list[str], budget: Budget) -> None:
        self.names, self.budget = names, budget
        halves = [half for fact in facts for half in fact.halves]
        self.linear = [fact for fact in halves if fact.degree <= 1]
        self.curved = [fact for fact in halves if fact.degree > 1]
        self._curved = System([fact.terms for fact in self.curved], names)
        self._linear = System([fact.terms for fact in self.linear], names)
        self.core: list[Fact] = []
        self._relaxations: dict[bool, Relaxation] = {}
        self.moments: Moments | None = None
        self.candidate = Candidate(np.full(len(names), 0.5), -1.0)

    def open(self) -> Leaf | None:
        """Try the linear facts alone, then look for the point with the most slack."""
        found = Relaxation(self.linear).refute(1, [], self.budget)
        if isinstance(found, Leaf):
            return found
        x = self._completed(found)
        self.candidate = Candidate(x, self._slack(x, self.curved))
        if self.curved:
            best = self._optimise(x, self.curved)
            if best.inside or not self.candidate.inside:
                self.candidate = best
            self.core = [fact for fact in best.binding if fact.degree > 1]
        return None

    def relaxation(self, eliminated: bool = False) -> Relaxation:
        if eliminated not in self._relaxations:
            facts = self.linear + self.core
            if eliminated:
                binding = [fact for fact in self.candidate.binding if fact in facts]
                facts = eliminate(facts, [*binding, *self.core], self.budget)
            self._relaxations[eliminated] = Relaxation(project(facts))
            self.budget.spend(len(self.linear) / 5)
        return self._relaxations[eliminated]

    def attempt(
        self, relaxation: Relaxation, degree: int, squares: Sequence[Polynomial]
    ) -> Leaf | bool:
        """A leaf; or True if the candidate or the core has changed, so that it is worth another go."""
        found = relaxation.refute(degree, squares, self.budget)
        if isinstance(found, Leaf):
            return found
        if found and relaxation is self.relaxation():
            self.moments = found
        return found is not None and self._learn(self._completed(found))

    def _learn(self, start: Floats) -> bool:
        """Where the core allows a better point than all the facts do, add what it breaks."""
        loose = self._optimise(start, self.core)
        if loose.slack <= min(self.candidate.slack + 1e-7, TOLERANCE) or loose.slack < -1e-3:
            return False
        if self._slack(loose.x, self.curved) >= loose.slack - 1e-12:
            self.candidate = loose
            return True
        full = self._optimise(loose.x, self.curved)
        if full.slack > self.candidate.slack + 1e-7 or full.inside:
            self.candidate = full
        values = self._curved(loose.x)
        missing = [self.curved[k] for k in np.argsort(values) if self.curved[k] not in self.core]
        if not missing:
            return full.inside
        self.core += [fact for fact in full.binding if fact in missing] or missing[:1]
        self._relaxations = {}
        return True

    def _completed(self, moments: Moments | None) -> Floats:
        mean = moments.mean if moments else {}
        return np.array([mean.get(n, v) for n, v in zip(self.names, self.candidate.x, strict=True)])

    def _slack(self, x: Floats, curved: Sequence[Fact]) -> float:
        values = dict(zip(self.curved, self._curved(x).tolist(), strict=True))
        pairs = [
            *zip(self.linear, self._linear(x).tolist(), strict=True),
            *((f, values[f]) for f in curved),
        ]
        miss = max([0.0, *(-value for fact, value in pairs if not fact.strict)])
        least = min([1.0, *(value for fact, value in pairs if fact.strict)])
        return least if miss < 1e-10 else min(least, 0.0) - PENALTY * miss

    def _optimise(self, start: Floats, curved: Sequence[Fact]) -> Candidate:
        """Maximise the slack. Curved facts may be missed at a price, so there is always a point."""
        rows: list[Terms] = [
            f.terms | ({("#slack",): -1.0} if f.strict else {}) for f in self.linear
        ]
        rows += [f.terms | ({("#slack",): -1.0} if f.strict else {("#miss",): 1.0}) for f in curved]
        names = [*self.names, "#slack", "#miss"]
        system = System(rows, names)
        values = system(np.append(start, [0, 0]))
        strict = np.array([f.strict for f in (*self.linear, *curved)], dtype=bool)
        found = maximise(
            np.append(np.zeros(len(start)), [1, -PENALTY]),
            np.append(start, [values[strict].min(initial=0), -values[~strict].min(initial=0)]),
            [(0.0, 1.0)] * len(start) + [(-5.0, 1.0 if strict.any() else 1e-3), (0.0, 5.0)],
            system,
            iterations=60,
        )
        self.budget.spend(1 + found.iterations * (0.1 + len(rows) * len(names) ** 2 / 4e5))
        x, weights = found.x[: len(start)], found.multipliers
        binding = tuple(
            fact
            for fact, weight in zip((*self.linear, *curved), weights, strict=True)
            if weight > 1e-8
        )
        return Candidate(x, self._slack(x, curved), binding)
