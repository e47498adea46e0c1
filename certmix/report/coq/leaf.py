"""A leaf as Coq tactics: the signs of its terms, and one `ring` for their sum."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import prod

from certmix.checker import reader
from certmix.checker.rules import Goal
from certmix.exact.field import ratio
from certmix.numeric.ring import Poly
from certmix.report.shrink import Tree
from certmix.statement.model import Relation

from .algebra import GENERATOR, LONG, Algebra, denominator

_WEAKEN = {">=": "h{}", ">": "weak h{}", "==": "zero h{}"}


@dataclass(frozen=True)
class Hypothesis:
    relation: Relation
    lifted: Poly  # its polynomial, as Coq has it
    symbol: str  # the comparison in which Coq has it

    @property
    def scale(self) -> int:
        return denominator([self.lifted])

    @property
    def whole(self) -> Poly:
        """With integer coefficients, as `ring` needs."""
        return self.lifted * self.scale


@dataclass(frozen=True)
class _Term:
    coefficient: Poly
    factors: list[int]
    base: Poly | None  # of its square


def _sum(terms: Sequence[str]) -> str:
    """Nested evenly, since each partial sum is spelled out in the proof term."""
    if len(terms) <= 4:
        return " +?\n  ".join(terms) or "Rle_refl 0"
    middle = len(terms) // 2
    return f"({_sum(terms[:middle])}) +?\n  ({_sum(terms[middle:])})"


@dataclass(frozen=True)
class LeafReplay:
    goal: Goal
    algebra: Algebra
    above: Sequence[Hypothesis]
    posed: dict[str, str] = field(default_factory=dict)  # long polynomials, named like coefficients

    def tactics(self, leaf: Tree) -> list[str]:
        algebra, above = self.algebra, self.above
        terms = list(map(self._term, leaf["terms"]))
        equalities = [multiple["equality"] for multiple in leaf["multiples"]]
        factors = [self._lift(m["by"]) / above[m["equality"][0]].scale for m in leaf["multiples"]]
        multiples = list(zip(factors, equalities, strict=True))
        total = sum(map(self._value, terms)) + sum(by * above[e[0]].whole for by, e in multiples)
        scale = denominator([*(t.coefficient for t in terms), *factors, total // algebra.modulus])
        lead = next(filter(self._is_strict, terms))
        strict = [algebra.coefficient(lead.coefficient * scale), *(f"h{k}" for k in lead.factors)]
        lines, rest = [], [self._sign(term, scale) for term in terms if term is not lead]
        for number, (by, equality) in enumerate(multiples):
            zero = f"z{number}" if equality[1:] else f"h{equality[0]}"
            lines += [self._squeezed(zero, equality)] if equality[1:] else []
            rest.append(self._multiple(by * scale, zero))
        rest += self._vanishing(-total * scale)
        text = f"apply (leaf_rule ({' *! '.join(strict)}) (\n  {_sum(rest)}))."
        named = " ".join([*re.findall(r"\b(k\d+)_positive", text), *self.posed])
        text += f" cbv [{named}]." * bool(named) + " expand."
        return [*(f"pose ({n} := {p})." for n, p in self.posed.items()), *lines, *text.split("\n")]

    def _multiple(self, by: Poly, zero: str, *, named: bool = True) -> str:
        """A proof that a multiple of what `zero` shows to be 0 is at least 0."""
        if len(text := self.algebra.text(by)) < 4 * LONG or not named:
            return f"multiple ({text}) {zero}"
        self.posed[name := f"m{len(self.posed)}"] = text
        return f"multiple {name} {zero}"

    def _vanishing(self, p: Poly, *, named: bool = True) -> list[str]:
        """The same for a multiple of the field's polynomial; nothing for 0."""
        by = p // self.algebra.modulus
        return [self._multiple(by, f"{GENERATOR}_root", named=named)] if p else []

    def _lift(self, polynomial: object) -> Poly:
        goal = self.goal
        return self.algebra.lift(reader.polynomial(polynomial, goal.field, goal.case.unknowns))

    def _term(self, term: Tree) -> _Term:
        """The same term over hypotheses and a base that have integer coefficients."""
        c = self.algebra.lift(reader.scalar(term["coefficient"], self.goal.field))
        c /= prod(self.above[k].scale for k in term["factors"])
        if "square" not in term:
            return _Term(c, term["factors"], None)
        scale = denominator([base := self._lift(term["square"])])
        return _Term(c / scale**2, term["factors"], base * scale)

    def _value(self, term: _Term) -> Poly:
        start = term.coefficient * (1 if term.base is None else term.base**2)
        return prod((self.above[k].whole for k in term.factors), start=start)

    def _is_strict(self, term: _Term) -> bool:
        return term.base is None and all(self.above[k].relation.sense == ">" for k in term.factors)

    def _weakened(self, k: int) -> str:
        return _WEAKEN[self.above[k].relation.sense].format(k)

    def _sign(self, term: _Term, scale: int) -> str:
        square = [] if term.base is None else [f"square ({self.algebra.text(term.base)})"]
        coefficient = f"weak ({self.algebra.coefficient(term.coefficient * scale)})"
        return " *? ".join([coefficient, *map(self._weakened, term.factors), *square])

    def _squeezed(self, name: str, pair: list[int]) -> str:
        """Two opposite inequalities are an equality."""
        algebra, (p, q) = self.algebra, (self.above[k] for k in pair)
        ours, theirs = p.relation.polynomial.terms, q.relation.polynomial.terms
        factor = algebra.lift(-ratio(theirs[min(ours)], ours[min(ours)]))
        weights = factor / p.scale, algebra.lift(1) / q.scale
        total = factor * p.lifted + q.lifted
        scale = denominator([*weights, total // algebra.modulus])
        reasons = [*map(self._weakened, pair), *(algebra.positive(w * scale) for w in weights)]
        proof = " ".join(
            f"({r})" for r in [*reasons, _sum(self._vanishing(-total * scale, named=False))]
        )
        zero = algebra.text(p.whole)
        return f"assert ({name} : {zero} = 0) by (apply (squeezed {proof}); expand)."
