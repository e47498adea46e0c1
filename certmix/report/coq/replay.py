"""A proof tree as Coq tactics. Each leaf is one `ring`, with the certificate's own terms."""

from collections.abc import Iterator, Sequence

from certmix.checker import reader
from certmix.checker.rules import Goal, Mix, read_mix
from certmix.exact.field import Scalar
from certmix.exact.polynomial import Polynomial
from certmix.exact.text import rational_text
from certmix.numeric.ring import Poly
from certmix.prover.usage import cited
from certmix.report.shrink import Tree, added_by
from certmix.statement.model import Region, regret

from .algebra import Algebra
from .leaf import Hypothesis, LeafReplay
from .theorem import Theorem, weighted

_FROM = {
    ">=": "from_le {k} (Rge_le _ _ {name})",
    ">": "from_lt {k} (Rgt_lt _ _ {name})",
    "<=": "from_le {k} {name}",
    "<": "from_lt {k} {name}",
    "=": "from_eq {k} {name}",
}
_SHAPES = {">=": "0 <= {}", ">": "0 < {}", "==": "{} = 0"}


def _indented(lines: Sequence[str]) -> list[str]:
    first, *rest = lines
    block = ["{ " + first, *("  " + line for line in rest)]
    return [*block[:-1], block[-1] + " }"]


class Replay:
    def __init__(self, goal: Goal, theorem: Theorem, algebra: Algebra) -> None:
        self.goal, self.theorem, self.algebra = goal, theorem, algebra

    def tactics(self, step: Tree, above: Sequence[Hypothesis], first_new: int) -> list[str]:
        """Hypothesis k is there as Hk. Where it is new and wanted, hk is its form for leaves."""
        lines, used = [], cited(step)
        for k, h in enumerate(above):
            if k >= first_new and k in used:
                shape = _SHAPES[h.relation.sense].format(self.algebra.text(h.whole))
                reason = _FROM[h.symbol].format(k=rational_text(h.scale), name=f"H{k}")
                lines.append(f"assert (h{k} : {shape}) by (apply ({reason}); same).")
        if step["rule"] == "leaf":
            return lines + LeafReplay(self.goal, self.algebra, above).tactics(step)
        opening, cases = getattr(self, "_" + step["rule"])(step)
        lines += opening
        for relations, case, child in zip(
            added_by(step, self.goal), cases, step["children"], strict=True
        ):
            added = [Hypothesis(r, *form) for r, form in zip(relations, case, strict=True)]
            names = " ".join(f"H{len(above) + k}" for k in range(len(added)))
            lines += _indented(
                [f"intros {names}.", *self.tactics(child, [*above, *added], len(above))]
            )
        return lines

    def _weight(self, w: Scalar) -> str:
        text = self.algebra.text(self.algebra.lift(w))
        return text if text.isdigit() else f"({text})"

    def _excesses(self, mix: Mix) -> Iterator[tuple[str, Poly]]:
        """Each interpolated regret as text, and less the bound as a polynomial."""
        lift, (rows, columns) = self.algebra.lift, mix
        words = [{name: self._weight(w) for name, w in side.items()} for side in mix]
        for p in "RC":
            text = weighted(p, words[0], words[1], self.theorem.names)
            parts = (
                lift(rows[x]) * lift(columns[y]) * lift(Polynomial.unknown(regret(p, x, y)))
                for x in rows
                for y in columns
            )
            yield f"({text})" if " " in text else text, sum(parts) - lift(self.goal.bound or 0)

    def _edge(self, step: Tree) -> tuple[list[str], list[list[tuple[Poly, str]]]]:
        start, end = (read_mix(mix, self.goal) for mix in step["ends"])
        texts, (a, b, c, d) = zip(*self._excesses(start), *self._excesses(end), strict=True)
        cases = [
            [(a, "<"), (c, "<")],
            [(b, "<"), (d, "<")],
            [(a, "<"), (d, "<"), (-b, "<="), (-c, "<="), (a * d - b * c, "<")],
            [(b, "<"), (c, "<"), (-a, "<="), (-d, "<="), (b * c - a * d, "<")],
        ]
        if self.goal.constructor == "simple":
            found = [f"intro found. {self._grid_edge(start, end)}"]
        else:
            found = ["intros (p & within & forR & forC).", *self._witness(start, end)]
        return [f"apply (edge_rule B {' '.join(texts)}).", *_indented(found)], cases

    def _probe(self, step: Tree) -> tuple[list[str], list[list[tuple[Poly, str]]]]:
        mix = read_mix(step["at"], self.goal)
        (f, a), (g, b) = self._excesses(mix)
        found = _indented(["intros forR forC.", *self._witness(mix)])
        return [f"apply (probe_rule B {f} {g}).", *found], [[(a, "<")], [(b, "<")]]

    def _split(self, step: Tree) -> tuple[list[str], list[list[tuple[Poly, str]]]]:
        p = self.algebra.lift(
            reader.polynomial(step["on"], self.goal.field, self.goal.case.unknowns)
        )
        return [f"apply (split_rule ({self.algebra.text(p)}))."], [[(p, "<=")], [(-p, "<")]]

    @staticmethod
    def _choose(k: int, count: int) -> str:
        return f"do {k} right. " * (k > 0) + "left. " * (k < count - 1)

    def _grid_edge(self, start: Mix, end: Mix) -> str:
        a, b = ((next(iter(rows)), next(iter(columns))) for rows, columns in (start, end))
        edges, proof = self.theorem.edges, "found"
        k, (first, second) = next((k, e) for k, e in enumerate(edges) if {a, b} <= set(e))
        if a == b and first != second:
            proof = f"(edge_start {self.theorem.regrets(second if a == first else first)} found)"
        proof = proof if a == first else f"(edge_reversed {proof})"
        return f"{self._choose(k, len(edges))}exact {proof}."

    def _witness(self, *mixes: Mix) -> list[str]:
        """The weights of a probe, or those at p on a segment, in the first region that has them."""
        regions, diagonal = self.goal.case.regions, self.goal.constructor == "diagonal"
        k, region = next(
            (k, r) for k, r in enumerate(regions) if all(_holds(r, mix, diagonal) for mix in mixes)
        )
        weights, goals = [], []
        for side, names in enumerate([region.rows] if diagonal else [region.rows, region.columns]):
            for ends in ([mix[side].get(name, 0) for mix in mixes] for name in names):
                words, signs = list(map(self._weight, ends)), list(map(self._nonnegative, ends))
                if len(ends) == 1 or ends[0] == ends[1]:
                    weights.append(words[0])
                    goals.append(signs[0])
                else:
                    weights.append(f"((1 - p) * {words[0]} + p * {words[1]})")
                    goals.append(f"apply (between within); [{' | '.join(signs)}]")
            goals.append("same")
        goals.append("apply (at_most forR); same")
        return [
            f"{self._choose(k, len(regions))}exists {', '.join(weights)}.",
            *(f"split; [{tactic} |]." for tactic in goals),
            "apply (at_most forC); same.",
        ]

    def _nonnegative(self, w: Scalar) -> str:
        lift = self.algebra.lift
        return f"apply weak; {self.algebra.above(lift(0), lift(w))}" if w else "apply Rle_refl"


def _holds(region: Region, mix: Mix, diagonal: bool) -> bool:
    rows, columns = mix
    pairs = zip(region.rows, region.columns, strict=False)
    paired = not diagonal or all(rows.get(x, 0) == columns.get(y, 0) for x, y in pairs)
    return set(rows) <= set(region.rows) and set(columns) <= set(region.columns) and paired
