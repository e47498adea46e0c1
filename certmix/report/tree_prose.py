"""One case's proof tree in words, with a name for each polynomial that it uses."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from certmix.checker import reader
from certmix.checker.floor import cleared
from certmix.checker.rules import Goal, Hypotheses, Mix, read_mix
from certmix.exact.field import Scalar, ratio
from certmix.exact.polynomial import Polynomial
from certmix.prover.usage import used_relations
from certmix.statement.model import Relation

from .document import Block, Inline, Item, Line, Math, Paragraph, Strong, listed
from .notation import Notation, power_product, signed_sum
from .shrink import Tree, added_by

_SENSES = {">=": ">=", ">": ">", "==": "="}
_OPPOSITES = {">=": "<=", ">": "<"}
_ORIGINS = {"assumed": "assumed: ", "case": "this case: ", "step": "", "range": "range: "}
MAX_SCALINGS = 8  # coefficients of a leaf that are tried as its unit


@dataclass(frozen=True)
class Node:
    """Equal nodes are the same argument, wherever they stand."""

    line: tuple[Inline, ...]
    children: tuple[tuple[tuple[Inline, ...], "Node"], ...] = ()  # each under its condition
    then: "Node | None" = None  # after a lemma, the proof goes on


@dataclass
class TreeProse:
    goal: Goal
    notation: Notation
    prefix: str
    names: dict[object, str] = field(default_factory=dict)
    abbreviations: list[Inline] = field(default_factory=list)
    places: dict[Node, str] = field(default_factory=dict)

    def blocks(self, tree: Tree) -> list[Block]:
        relations, given = self.goal.case.relations, list[Block]()
        ranges: list[Inline] = []
        used = (relations[k] for k in used_relations(self.goal.case, tree))
        for relation in sorted(used, key=lambda r: r.origin == "range"):
            if _key(relation.polynomial) in self.names:
                name = self.names[_key(relation.polynomial)]
            else:
                name = self._christen(relation.polynomial)
            formula = self.notation.polynomial(relation.polynomial)
            stated = Math(f"{name} = {formula} {_SENSES[relation.sense]} 0")
            if relation.origin == "range":
                ranges.append(stated)
            else:
                source = (
                    f"from {relation.source}: " if relation.source else _ORIGINS[relation.origin]
                )
                given.append(Item(0, [stated, f" ({source}", Math(relation.text), ")"]))
        given += [Item(0, [*listed(ranges), " (ranges)"])] if ranges else []
        items = self._items(self._node(tree, relations), "", 0)
        short = [Paragraph(["Write ", *listed(self.abbreviations), "."])] * bool(self.abbreviations)
        return [*given, *short, *items]

    def _christen(self, p: Polynomial) -> str:
        self.names[_key(p)] = name = f"{self.prefix}{len(self.names) + 1}"
        return name

    def _name(self, p: Polynomial, formula: str | None = None) -> tuple[str, bool]:
        """Its name, and whether that is the name of its negative."""
        if _key(p) not in self.names:
            if _key(-p) in self.names:
                return self.names[_key(-p)], True
            text = formula or self.notation.polynomial(p)
            self.abbreviations.append(Math(f"{self._christen(p)} = {text}"))
        return self.names[_key(p)], False

    def _factor(self, p: Polynomial) -> str:
        name, negated = self._name(p)
        return f"(-{name})" if negated else name

    def _condition(self, added: Hypotheses) -> tuple[Inline, ...]:
        def one(relation: Relation) -> str:
            name, negated = self._name(relation.polynomial)
            return f"{name} {_OPPOSITES[relation.sense] if negated else relation.sense} 0"

        return tuple(listed([Math(one(relation)) for relation in added]))

    def _mix(self, mix: Mix) -> str:
        sides = (
            signed_sum(t for n, w in side.items() for t in self.notation.terms(w, [n]))
            for side in mix
        )
        return f"({', '.join(sides)})"

    def _node(self, step: Tree, above: Hypotheses) -> Node:
        if step["rule"] == "leaf":
            return Node((Math(self._identity(step, above)), "."))
        cases = added_by(step, self.goal)
        if step["rule"] == "edge":
            (a_r, b_r), (a_c, b_c) = ([r.polynomial for r in case] for case in cases[:2])
            a, b, c, d = map(self._factor, (a_r, a_c, b_r, b_c))
            self._name(cases[2][-1].polynomial, f"{a}*{d} - {b}*{c}")
            start, end = (Math(self._mix(read_mix(mix, self.goal))) for mix in step["ends"])
            line: Line = ["the edge from ", start, " to ", end, " gives four cases."]
        elif step["rule"] == "probe":
            line = [
                "the mix ",
                Math(self._mix(read_mix(step["at"], self.goal))),
                " gives two cases.",
            ]
        else:
            line = ["split in two."]
        pairs = zip(cases, step["children"], strict=True)
        children = [
            (self._condition(added), self._node(child, above + added)) for added, child in pairs
        ]
        if step["rule"] == "split":
            for (condition, rest), (_, other) in (children, children[::-1]):
                if not (other.children or other.then):
                    return Node((*condition, ", for otherwise ", *other.line), then=rest)
        return Node(tuple(line), tuple(children))

    def _identity(self, leaf: Tree, above: Hypotheses) -> str:
        notation, field, unknowns = self.notation, self.goal.field, self.goal.case.unknowns
        coefficients = [reader.scalar(term["coefficient"], field) for term in leaf["terms"]]
        scale = self._plainest(coefficients)
        terms: list[tuple[Fraction | int, Sequence[str]]] = []
        for c, term in zip(coefficients, leaf["terms"], strict=True):
            factors = power_product(self._factor(above[k].polynomial) for k in term["factors"])
            if "square" in term:
                base = reader.polynomial(term["square"], field, unknowns)
                factors.append(f"({notation.polynomial(base)})^2")
            parts = notation.terms(c * scale, factors)
            terms += (
                parts
                if len(parts) == 1 and parts[0][0] > 0
                else [(1, [f"({notation.scalar(c * scale)})", *factors])]
            )
        for multiple in leaf["multiples"]:
            by = reader.polynomial(multiple["by"], field, unknowns) * scale
            name = self._factor(above[multiple["equality"][0]].polynomial)
            terms += (
                notation.terms(by.constant, [name])
                if not by.degree
                else [(1, [f"({notation.polynomial(by)})", name])]
            )
        return f"{signed_sum(terms)} = 0"

    def _plainest(self, coefficients: list[Scalar]) -> Scalar:
        """The positive factor that makes the coefficients shortest to write."""
        options = []
        for unit in [1, *(ratio(1, c) for c in coefficients[:MAX_SCALINGS])]:
            parts = [part for c in coefficients for part in self.notation.coordinates(c * unit)]
            whole = cleared(parts)
            factor = next(ratio(w, part) for w, part in zip(whole, parts, strict=True) if part)
            size = sum(abs(w).bit_length() + 4 for w in whole if isinstance(w, int) and w)
            options.append((size, unit * factor))
        return min(options, key=lambda option: option[0])[1]

    def _items(
        self, node: Node, place: str, depth: int, opening: tuple[Inline, ...] = ()
    ) -> list[Block]:
        """Cases with the same argument share a line, or point back to it."""
        if node in self.places and (node.children or node.then or len(str(node.line)) > 120):
            return [Item(depth, [*opening, f"as in {self.places[node]}."])]
        self.places.setdefault(node, place)
        first, *rest = node.line
        line = [
            first[0].upper() + first[1:] if isinstance(first, str) and not opening else first,
            *rest,
        ]
        items: list[Block] = [Item(depth, [*opening, *line])]
        while node.then:
            node = node.then
            items.append(Item(depth + bool(opening), ["Then ", *node.line]))
        shared: dict[Node, list[tuple[str, tuple[Inline, ...]]]] = {}
        for k, (condition, child) in enumerate(node.children, 1):
            shared.setdefault(child, []).append((f"{place}.{k}".lstrip("."), condition))
        for child, cases in shared.items():
            heads = [
                part
                for k, (label, c) in enumerate(cases)
                for part in ("; or " * bool(k), Strong(label), " ", *c)
            ]
            items += self._items(child, cases[0][0], depth + 1, (*heads, ": "))
        return items


def _key(p: Polynomial) -> object:
    return frozenset(p.terms.items())
