"""The whole Coq file: the bound, the rules, and a theorem for each case."""

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import count
from pathlib import Path
from textwrap import wrap
from typing import Any

from certmix.checker.claims import BoundClaim, premises
from certmix.checker.rules import Goal
from certmix.exact.field import Element, Field
from certmix.exact.text import parse_rational, rational_text
from certmix.exact.univariate import evaluate
from certmix.numeric.fields import narrow
from certmix.numeric.number import Number, polynomial_text
from certmix.prover.usage import cited
from certmix.report.shrink import shrink
from certmix.statement.model import Case

from .algebra import GENERATOR, Algebra, Ledger, integers, is_above
from .leaf import Hypothesis
from .replay import Replay
from .theorem import Theorem, comment

_IMPORTS = """Require Import List QArith Qabs Qreals Reals Lra Psatz.
Import ListNotations.
Local Open Scope R_scope."""
_QUICK_RING = """(* From here on IZR is applied to numerals, so ring need not walk their bits. *)
Ltac numeral t := match t with IZR ?k => k | _ => constr:(InitialRing.NotConstant) end.
Add Ring numerals : RTheory
  (morphism R_rm, constants [numeral], power_tac R_power_theory [Rpow_tac])."""
_RULES, _FIELD = ((Path(__file__).parent / name).read_text() for name in ("rules.v", "field.v"))
# What the proofs mention while the user's names are in scope.
_RESERVED = {
    *re.findall(r"(?m)^(?:Lemma|Definition|Fixpoint) (\w+)", _RULES + _FIELD),
    *("B", "R", "Z", GENERATOR, f"{GENERATOR}_root", "positive", "same", "expand", "computed"),
    *("p", "within", "found", "forR", "forC", "Rle_refl", "Rge_le", "Rgt_lt"),
}


def coq_file(certificate: Any, claim: BoundClaim) -> str:
    statement, numbers = claim.statement, Algebra(claim.field, {}, Ledger([], []))
    theorems = []
    for number, (case, tree) in enumerate(
        zip(statement.cases, certificate["proofs"], strict=True), 1
    ):
        title = "bound" if len(statement.cases) == 1 else f"bound_case_{number}"
        theorems.append("\n".join(_theorem(title, case, tree, claim, numbers)))
    bound = [f"Definition B : R := {numbers.text(numbers.lift(claim.bound))}."]
    algebraic = isinstance(claim.bound, Element) or any(
        re.search(rf"\b{GENERATOR}(_root)?(?![\w'])", t)
        for t in (*theorems, *numbers.ledger.constants)
    )
    unfolded = "B horner" if algebraic else "B"
    bound += [
        f"Ltac same := cbv [{unfolded}]; field; lra.",
        f"Ltac expand := cbv [{unfolded}]; ring.",
    ]
    if isinstance(claim.bound, Element):
        bound += _specification(Number(claim.bound), numbers)
    heading = [f"{statement.name}: the regret is at most B = {Number(claim.bound).brief('up')}."]
    heading += [
        *premises(statement),
        "Written by `certmix explain --format coq`. The theorems follow the rules.",
    ]
    parts = ["\n".join(map(comment, heading)), _IMPORTS, _RULES.strip()]
    parts += [_FIELD.strip(), _generator(claim.field, numbers.ledger.signs)] if algebraic else []
    return (
        "\n\n".join([*parts, _QUICK_RING, "\n".join(bound + numbers.ledger.constants), *theorems])
        + "\n"
    )


def _generator(field: Field, signs: list[list[Fraction]]) -> str:
    """An interval narrow enough to show each sign that the proofs need."""
    for digits in (2**k for k in count(3)):
        radius = Fraction(1, 10**digits)
        centre = round(narrow(field.generator, 4 * digits)[0] / radius) * radius
        inside = field.interval[0] < centre - radius and centre + radius < field.interval[1]
        if inside and all(is_above(p, centre, radius) for p in signs):
            break
    direction = 1 if evaluate(field.modulus, centre + radius) > 0 else -1
    at, within = (
        f"({rational_text(q.numerator)} # {rational_text(q.denominator)})" for q in (centre, radius)
    )
    name, rising = GENERATOR, integers(direction * c for c in field.polynomial)
    return "\n".join(
        [
            comment(
                f"{name} is a root of {polynomial_text(field.polynomial, name)}, "
                "within the radius of the centre below."
            ),
            f"Lemma {name}_exists : "
            f"{{x : R | Rabs (x - Q2R {at}) <= Q2R {within} /\\ horner {rising} x = 0}}.",
            "Proof. apply root_exists. vm_compute. reflexivity. Qed.",
            f"Definition {name} : R := proj1_sig {name}_exists.",
            f"Lemma {name}_root : horner {integers(field.polynomial)} {name} = 0.",
            f"Proof. pose proof (proj2 (proj2_sig {name}_exists)) as root. fold {name} in root. "
            "cbv [horner] in *. lra. Qed.",
            f"Lemma positive p : above p {at} {within} = true -> 0 < horner p {name}.",
            f"Proof. apply above_holds, (proj1 (proj2_sig {name}_exists)). Qed.",
        ]
    )


def _specification(bound: Number, numbers: Algebra) -> list[str]:
    value, width = numbers.lift(bound.value), Fraction(1, 10**12)
    low = parse_rational(bound.decimal(12, "down"))
    ends = (low - width * bound.is_rational, low + width)
    total = sum(c * value**k for k, c in enumerate(bound.polynomial))
    equation = polynomial_text(bound.polynomial, "B")
    low_text, high_text = (f"{end / width} / 10^12" for end in ends)
    return [
        "",
        f"Lemma B_is : {equation} = 0 /\\ {low_text} < B < {high_text}.",
        "Proof.",
        "  repeat split.",
        f"  - replace ({equation}) with (({numbers.text(total // numbers.modulus)}) * horner "
        f"{integers(numbers.field.polynomial)} {GENERATOR}) by same.",
        f"    rewrite {GENERATOR}_root. ring.",
        f"  - {numbers.above(numbers.lift(ends[0]), value)}.",
        f"  - {numbers.above(value, numbers.lift(ends[1]))}.",
        "Qed.",
    ]


def _theorem(
    title: str, case: Case, tree: Any, claim: BoundClaim, numbers: Algebra
) -> Iterator[str]:
    goal = Goal(case, claim.statement.constructor, claim.field, claim.bound)
    tree, theorem = shrink(tree, goal), Theorem(claim.statement, case, _RESERVED)
    algebra, used = Algebra(claim.field, theorem.names, numbers.ledger), cited(tree)
    lines = [f"0 <= {name} <= 1" for name in theorem.names.values()]
    patterns = [f"[H{2 * k} H{2 * k + 1}]" for k in range(len(lines))]
    hypotheses = []
    for k, relation in enumerate(case.relations):
        symbol = "<="
        if k >= 2 * len(case.unknowns) and (
            relation.polynomial.terms or relation.origin != "step" or k in used
        ):
            text, symbol = theorem.relation(relation)
            lines.append(text)
            patterns.append(f"H{k}")
        hypotheses.append(Hypothesis(relation, algebra.lift(relation.polynomial), symbol))
    variables = " ".join(theorem.names.values())
    yield from [comment(case.name)] * bool(case.name)
    yield f"Theorem {title} :"
    yield from _wrapped(f"forall {variables} : R,")
    yield from (f"  let {name} := {meaning} in" for name, meaning in theorem.lets.values())
    yield from (f"  {line} ->" for line in lines)
    yield "  " + " \\/\n  ".join(theorem.alternatives()) + "."
    yield "Proof."
    yield from _wrapped(f"cbv zeta. intros {variables} {' '.join(patterns)}.")
    yield from ("  " + line for line in Replay(goal, theorem, algebra).tactics(tree, hypotheses, 0))
    yield "Qed."


def _wrapped(text: str) -> list[str]:
    return wrap(text, 100, initial_indent="  ", subsequent_indent="    ", break_long_words=False)
