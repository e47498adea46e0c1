"""Certificates about a game, in words: an optimal mix, or an instance."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from certmix.checker import reader
from certmix.checker.claims import InstanceClaim, MixingClaim
from certmix.checker.floor import Cell, Vector, at_vertices, average_floor, corners, halves
from certmix.checker.game import Mixing
from certmix.checker.mixing import check_optimum
from certmix.exact.field import Scalar, ratio
from certmix.numeric.number import Number
from certmix.statement.model import Relation, Step

from .bound_prose import bound_blocks
from .document import (
    Block,
    Code,
    Heading,
    Inline,
    Item,
    Line,
    Math,
    Paragraph,
    Strong,
    Table,
    listed,
)
from .notation import Notation, definition, names_in

MAX_SHOWN = 12  # pure strategies of a player in a game that is written out
MAX_TABLE_WIDTH = 90  # characters; a wider game is listed row by row


@dataclass(frozen=True)
class _Prose:
    game: dict[str, Any]  # as in the certificate
    notation: Notation

    def labels(self, player: int, size: int) -> list[str]:
        side = ("row", "column")[player]
        given = self.game.get(side + "s")
        return [f"{side} {k + 1}" + (f" ({given[k]})" if given else "") for k in range(size)]

    def payoffs(self, mixing: Mixing) -> list[Block]:
        (r, c), notation = mixing.game, self.notation
        m, n = len(r.entries), len(c.entries)
        scale = "as given" if mixing.raw else "mapped onto [0, 1] for each player"
        words = f"The game has {m} rows and {n} columns. Regrets are taken on its payoffs {scale}."
        if max(m, n) > MAX_SHOWN:
            return [Paragraph([words + " The certificate holds the payoffs."])]
        cells: list[list[Inline]] = [
            [
                Math(
                    notation.vector(
                        [
                            ratio(r.entries[i][j], r.denominator),
                            ratio(c.entries[j][i], c.denominator),
                        ]
                    )
                )
                for j in range(n)
            ]
            for i in range(m)
        ]
        rows = [[label, *row] for label, row in zip(self.labels(0, m), cells, strict=True)]
        table: list[list[Inline]] = [["", *self.labels(1, n)], *rows]
        width = sum(
            max(len(cell.text if isinstance(cell, Math) else str(cell)) for cell in column)
            for column in zip(*table, strict=True)
        )
        shown: list[Block] = [Table(table)]
        if width > MAX_TABLE_WIDTH:
            shown = [Item(0, [row[0], ": ", *listed(row[1:])]) for row in rows]
        return [Paragraph([words]), *shown]

    def strategy(self, player: int, weights: Vector) -> Line:
        used = [
            (w, label)
            for w, label in zip(weights, self.labels(player, len(weights)), strict=True)
            if w
        ]
        if len(used) == 1:
            return [used[0][1]]
        line: Line = []
        for w, label in used:
            line += [", ", Math(self.notation.scalar(w)), f" on {label}"]
        return line[1:]

    def optimum(self, claim: MixingClaim, tree: Any) -> list[Block]:
        notation = self.notation
        alpha, beta = (
            Math(f"{n} = {notation.vector(w)}")
            for n, w in (("alpha", claim.alpha), ("beta", claim.beta))
        )
        row, column = (Math(notation.scalar(regret)) for regret in claim.regrets)
        met: Line = [
            "At the weights ",
            alpha,
            " and ",
            beta,
            " the regrets are ",
            row,
            " and ",
            column,
            ".",
        ]
        if tree is None:
            return [Paragraph([*met, " No regret is below 0."])]
        method: Line = [
            " The larger regret is at least the gain from any deviation, "
            "which is bilinear in the weights. ",
            "The following cells cover all weights, and on each the regret is at least ",
            Math(notation.scalar(claim.lower)),
            ". A cell is given by its vertices.",
        ]
        s, t = claim.mixing.objective.shape
        return [Paragraph([*met, *method]), *self._cells(tree, (corners(s), corners(t)), claim)]

    def _cells(self, tree: Any, whole: Cell, claim: MixingClaim) -> Iterator[Block]:
        pending = [(tree, whole)]
        while pending:
            step, cell = pending.pop()
            if step["rule"] == "cut":
                parts = halves(
                    cell[step["side"]], *step["ends"], reader.scalar(step["at"], claim.field)
                )  # type: ignore[call-arg]
                cells = [(cell[0], part) if step["side"] else (part, cell[1]) for part in parts]
                pending += reversed(list(zip(step["children"], cells, strict=True)))
                continue
            alphas, betas = (
                Math(", ".join(self.notation.vector(ratio(e, sum(v)) for e in v) for v in side))
                for side in cell
            )
            yield Item(
                0,
                [
                    Math("alpha"),
                    " in ",
                    alphas,
                    "; ",
                    Math("beta"),
                    " in ",
                    betas,
                    ": ",
                    *self._leaf(step, cell, claim),
                ],
            )

    def _leaf(self, step: Any, cell: Cell, claim: MixingClaim) -> Line:
        objective, notation = claim.mixing.objective, self.notation
        labels = [
            label
            for k, p in enumerate(claim.mixing.game)
            for label in self.labels(k, len(p.entries))
        ]
        deviations = " and ".join(labels[k] for k in step["forms"])
        if step["rule"] == "squares":
            grids = (at_vertices(objective.form(k), cell, objective.scale) for k in step["forms"])
            f, g = (Math(", ".join(map(notation.vector, grid))) for grid in grids)
            return [
                f"the gains from {deviations} are ",
                f,
                " and ",
                g,
                " at the vertices. On no square of two edges are both lower.",
            ]
        weights: Sequence[Scalar] = [reader.scalar(w, claim.field) for w in step["weights"]]
        least = Number(average_floor(step["forms"], weights, cell, objective)).decimal(10, "down")
        return [
            f"the gains from {deviations}, weighted ",
            Math(notation.vector(weights)),
            ", average at least ",
            Math(least + "..."),
            " at each pair of vertices.",
        ]


def mixing_blocks(certificate: Any, claim: MixingClaim) -> list[Block]:
    prose = _Prose(certificate["game"], Notation(claim.field, ()))
    least: Line = (
        [". No mix has less."]
        if claim.optimal
        else [". No mix has less than ", Math(Number(claim.lower).text), "."]
    )
    strategies = [
        Item(0, [Math(f"{'xy'[player]}{k}"), ": ", *prose.strategy(player, weights)])
        for player, side in enumerate((claim.mixing.rows, claim.mixing.columns))
        for k, weights in enumerate(side, 1)
    ]
    head: Line = [Strong("Claim."), " A mix of the strategies below has the regret "]
    return [
        Heading(
            1,
            "Optimal mixing"
            + f" in {certificate['game'].get('title')}" * bool(certificate["game"].get("title")),
        ),
        Paragraph(
            [*head, *definition("r", Number(claim.regret), "up"), *least, *prose.notation.legend()]
        ),
        *prose.payoffs(claim.mixing),
        Paragraph(["The strategies:"]),
        *strategies,
        Heading(2, "Proof"),
        *prose.optimum(claim, certificate["optimum"].get("tree")),
    ]


def _run(claim: InstanceClaim, prose: _Prose) -> Iterator[Block]:
    for item in claim.case.program:
        if isinstance(item, Relation):
            yield Item(0, [Math(item.text), " holds."])
        elif isinstance(item, Step):
            line: Line = [Code(item.text)]
            for name in item.outputs:
                line += [
                    "; ",
                    Math(name),
                    " is ",
                    *prose.strategy(name in claim.case.columns, claim.strategies[name]),
                ]
            for name in item.values:
                line += ["; ", Math(f"{name} = {prose.notation.scalar(claim.values[name])}")]
            yield Item(0, [*line, "."])
            yield from (Item(1, [Math(guarantee.text)]) for guarantee in item.guarantees)


def instance_blocks(certificate: Any, claim: InstanceClaim) -> list[Block]:
    best = claim.best_mix
    prose = _Prose(certificate["game"], Notation(best.field, {*names_in(claim.statement), "r"}))
    verdict = (
        "That is the certified bound, which is therefore tight."
        if claim.tight
        else "That is below the certified bound."
    )
    head: Line = [
        Strong("Claim."),
        f" In the game below, a legal run of {claim.statement.name} ends with the regret ",
    ]
    blocks: list[Block] = [
        Heading(1, certificate["game"].get("title") or "An instance"),
        Paragraph(
            [*head, *definition("r", Number(best.regret)), f". {verdict}", *prose.notation.legend()]
        ),
        *prose.payoffs(best.mixing),
        Heading(2, "The run"),
        Paragraph(
            [
                "Each guarantee holds with every pure strategy as ",
                Math("x'"),
                " and ",
                Math("y'"),
                ".",
            ]
        ),
        *_run(claim, prose),
    ]
    for region, optimum in zip(claim.case.regions, certificate["optima"], strict=True):
        rows, columns = (
            [claim.strategies[name] for name in side] for side in (region.rows, region.columns)
        )
        mix = check_optimum(optimum, Mixing(best.mixing.game, rows, columns, True), best.field)
        blocks.append(
            Heading(2, f"The best mix of {', '.join(region.rows)} with {', '.join(region.columns)}")
        )
        blocks += prose.optimum(mix, optimum.get("tree"))
    return blocks + bound_blocks(certificate["bound"], claim.proved)
