"""Mixes, runs and instances, as lines of text."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from certmix.exact.text import rational_text
from certmix.mixing.result import MixResult, Profile
from certmix.numeric.number import SHORT, Number

from .bound_text import section

if TYPE_CHECKING:
    from certmix import SolveResult, TightResult

MAX_SUPPORT = 20  # pure strategies that are listed
MAX_EXACT = 400  # characters of an exact regret that is printed


def _strategy(weights: Sequence[Number], labels: Sequence[str], side: str) -> list[str]:
    used = [(label, weight) for label, weight in zip(labels, weights, strict=True) if weight]
    lines = [f"{side} {label}: {weight.brief()}" for label, weight in used[:MAX_SUPPORT]]
    more = len(used) - len(lines)
    return lines + [f"and {more} more (--json lists them)"] * bool(more)


def _profile(profile: Profile) -> list[str]:
    game = profile.game
    return [*_strategy(profile.x, game.rows, "row"), *_strategy(profile.y, game.columns, "column")]


def _regret(result: MixResult) -> list[str]:
    raw = result.claim.mixing.raw
    lines, exact = [f"regret: {result.regret.brief('up')}"], result.regret.text
    if len(exact) > SHORT:
        lines.append(
            f"  exactly {exact}" if len(exact) <= MAX_EXACT else "  --json gives it exactly"
        )
    if result.optimal:
        lines.append("  optimal: no mix of these strategies has less")
    else:
        lines.append(
            f"  not exact: the {result.stopped} ended the search; "
            f"no mix has less than {result.lower.brief('down')}"
        )
    regrets = (result.row_regret, result.column_regret)
    for player, regret, own in zip(("row", "column"), regrets, result.own_units, strict=True):
        lines.append(
            f"  {player} player: {regret.brief('up')}"
            + f"; in the game's own units {own.brief('up')}" * (not raw)
        )
    return [*lines, f"  payoffs {'as given' if raw else 'mapped onto [0, 1] for each player'}"]


def _weights(result: MixResult, rows: Sequence[str], columns: Sequence[str]) -> list[str]:
    pairs = zip((*rows, *columns), (*result.alpha, *result.beta), strict=True)
    lines = section("Weights:", [f"{name}: {weight.brief()}" for name, weight in pairs])
    lines += section("Profile:", _profile(result))
    if (near := result.rational).claim is not result.claim:
        lines += section(
            "A rational profile nearby:", [f"regret: {near.regret.brief('up')}", *_profile(near)]
        )
    return lines


def mix_lines(result: MixResult) -> list[str]:
    rows, columns = (
        [f"{side} strategy {k}" for k in range(1, len(weights) + 1)]
        for side, weights in (("row", result.alpha), ("column", result.beta))
    )
    return _regret(result) + _weights(result, rows, columns)


def solve_lines(result: "SolveResult") -> list[str]:
    slack = "" if result.delta is None else f" with the slack delta = {rational_text(result.delta)}"
    lines = [
        f"guarantee: {result.guarantee.brief('up')}",
        f"  certified for {result.algorithm}{slack}",
    ]
    lines += [f"  times {result.scale.brief()}, the range of the payoffs"] * (result.scale != 1)
    lines += [f"  assumed: {text}" for text in result.proof.assumptions]
    lines += [
        f"  the guarantee does not apply: this run does not show {text}"
        for text in result.run.unmet
    ]
    lines += [f"  this run took {result.run.case.name}"] * bool(result.run.case.name)
    return _regret(result) + lines + _weights(result, result.region.rows, result.region.columns)


def _matrix(matrix: Sequence[Sequence[Number]]) -> list[str]:
    cells = [[x.text if len(x.text) <= 20 else x.decimal(8) + "..." for x in row] for row in matrix]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["   ".join(map(str.rjust, row, widths)) for row in cells]


def tight_lines(result: "TightResult", *, found: bool) -> list[str]:
    claim, stated = result.claim, result.instance.stated
    lines = [f"regret: {result.regret.brief()}", f"bound:  {result.bound.brief('up')}"]
    if result.tight:
        lines.append(f"tight: a legal run of {claim.statement.name} meets its certified bound")
    else:
        lines.append(f"not tight: the run is legal, but the gap is {result.gap.brief()}")
        lines += ["no tight game was found; this is the worst that was"] * found
    if stated is not None and not result.as_stated:
        lines.append(f"the file states another regret: {stated.brief()}")
    for tie in result.ties:
        lines.append(
            f"tightness rests on a tie: {tie.choice} is legal too, "
            f"and gives regret {tie.regret.brief()}"
        )
    run = []
    for name, weights in result.strategies.items():
        side = "row" if name in claim.case.rows else "column"
        parts = [
            f"{w.brief()} on " * (w != 1) + f"{side} {k}" for k, w in enumerate(weights, 1) if w
        ]
        run.append(f"{name}: {', '.join(parts)}")
    run += [f"{name} = {value.brief()}" for name, value in result.values.items()]
    assumed = [r.text for r in claim.case.relations if r.origin == "assumed"]
    return [
        result.name,
        *(f"  {line}" for line in lines),
        *section("R:", _matrix(result.R)),
        *section("C:", _matrix(result.C)),
        *section(f"Run{f' ({claim.case.name})' * bool(claim.case.name)}:", run),
        *section("Assumed by the bound, and true of this run:", assumed),
    ]
