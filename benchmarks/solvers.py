"""python -m benchmarks.solvers [SECONDS]: certmix beside Z3, cvc5 and SCIP on the paper's programs.

The SMT solvers are handed the exact bound, and asked only whether some point exceeds it.
"""

import sys
from fractions import Fraction

import certmix
from certmix.algorithms import CERTIFICATES, load_statement
from certmix.statement.model import regret

from .generator import PAPER
from .measure import header, isolated, row, timed
from .scip import GAP, statement_range


def _number(x):
    x = Fraction(x)
    text = f"(/ {abs(x.numerator)}.0 {x.denominator}.0)"
    return f"(- {text})" if x < 0 else text


def _polynomial(terms):
    products = (f"(* 1.0 {_number(c)} {' '.join(f'|{u}|' for u in m)})" for m, c in terms)
    return f"(+ 0.0 0.0 {' '.join(products)})"


def _edge_exceeds(edge):
    a, b, c, d = (f"(- |{regret(p, *end)}| B)" for end in edge for p in "RC")
    return (
        f"(or (and (> {a} 0.0) (> {c} 0.0)) (and (> {b} 0.0) (> {d} 0.0))"
        f" (and (> {a} 0.0) (> {d} 0.0) (<= {b} 0.0) (<= {c} 0.0) (> (* {a} {d}) (* {b} {c})))"
        f" (and (> {b} 0.0) (> {c} 0.0) (<= {a} 0.0) (<= {d} 0.0) (< (* {a} {d}) (* {b} {c}))))"
    )


def _square_exceeds(region):
    rows, columns = zip(region.rows, ("p", "(- 1.0 p)"), strict=True), ("q", "(- 1.0 q)")
    cells = [(x, u, y, v) for x, u in rows for y, v in zip(region.columns, columns, strict=True)]
    f, g = (" ".join(f"(* {u} {v} |{regret(p, x, y)}|)" for x, u, y, v in cells) for p in "RC")
    inside = "(and (<= 0.0 p 1.0) (<= 0.0 q 1.0))"
    return f"(forall ((p Real) (q Real)) (=> {inside} (or (> (+ {f}) B) (> (+ {g}) B))))"


def formulas(name):
    """SMT-LIB for each case: unsatisfiable exactly when the bound holds there."""
    statement = load_statement(f"paper/{name}")
    bound = certmix.check(CERTIFICATES / "paper" / f"{name}.json").bound
    low, simple = Fraction(bound.decimal(3, "down")), statement.constructor == "simple"
    root = _polynomial((("B",) * k, c) for k, c in enumerate(bound.polynomial))
    for case in statement.cases:
        facts = [f"(= {root} 0.0)", f"(<= {_number(low)} B {_number(low + Fraction(1, 1000))})"]
        facts += [
            f"({r.sense.replace('==', '=')} {_polynomial(r.polynomial.terms.items())} 0.0)"
            for r in case.relations
        ]
        for region in case.regions:
            facts += map(_edge_exceeds, region.edges()) if simple else [_square_exceeds(region)]
        declared = "".join(f"(declare-const |{u}| Real)" for u in ("B", *case.unknowns))
        asserted = "".join(f"(assert {fact})" for fact in facts)
        yield f"(set-logic {'QF_' * simple}NRA){declared}{asserted}"


def _z3(text):
    import z3

    solver = z3.Solver()
    solver.from_string(text)
    return solver.check() == z3.unsat


def _cvc5(text):
    import cvc5

    solver = cvc5.Solver(cvc5.TermManager())
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, text, "formula")
    while not (command := parser.nextCommand()).isNull():
        command.invoke(solver, parser.getSymbolManager())
    return solver.checkSat().isUnsat()


def _smt(solver, name, seconds):
    texts = list(formulas(name))
    confirmed, took = timed(all, map(solver, texts))
    return f"{took:.2f}" if confirmed and took < seconds else "no answer"


def _scip(name, seconds):
    (lower, upper), took = timed(statement_range, load_statement(f"paper/{name}"), seconds)
    return f"{took:.2f}" if upper - lower < 10 * GAP else f"no answer ({upper:.5f})"


def _certmix(name):
    prove = certmix.prove
    result, took = timed(prove, f"paper/{name}")
    return f"{took:.2f}" if result.optimal else "not exact"


def main(seconds=30.0):
    header("Statement", "certmix", "Z3", "cvc5", "SCIP")
    for name in PAPER:
        runs = [
            (_certmix, name),
            (_smt, _z3, name, seconds),
            (_smt, _cvc5, name, seconds),
            (_scip, name, seconds),
        ]
        row(name, *((isolated(seconds + 3, *run) or ["no answer"])[0] for run in runs))


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
