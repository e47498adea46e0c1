"""Mixing certificates: the regret is attained at the given weights, and no mix is lower."""

from typing import Any

from certmix.exact.field import Field
from certmix.exact.text import scalar_text

from . import reader
from .claims import MixingClaim
from .floor import check_floor
from .game import Mixing, read_game
from .reader import reject, within

MAX_PAIRS = 2500  # of a row and a column strategy


def check_optimum(value: Any, mixing: Mixing, field: Field) -> MixingClaim:
    alpha, beta, claimed, floor = reader.fields(
        value, "alpha", "beta", "regret", "lower", optional=["tree"]
    )
    alpha = reader.weights(alpha, field, len(mixing.rows), "alpha")
    beta = reader.weights(beta, field, len(mixing.columns), "beta")
    regret, lower = reader.scalar(claimed, field), reader.scalar(floor, field)
    regrets = mixing.regrets(alpha, beta)
    if max(regrets) != regret:
        reject(
            f"the regret at the weights is {scalar_text(max(regrets))}, not {scalar_text(regret)}"
        )
    if "tree" in value:
        check_floor(value["tree"], mixing.objective, field, lower)
    elif lower != 0:
        reject("a lower bound other than 0 needs a tree")
    return MixingClaim(mixing, field, alpha, beta, regrets, lower)


def check_mixing(certificate: Any) -> MixingClaim:
    _, _, described, listed, raw, rows, columns, optimum = reader.fields(
        certificate, "format", "kind", "field", "game", "raw", "rows", "columns", "optimum"
    )
    field = reader.number_field(described)
    game, sides = read_game(listed, field), []
    for name, strategies, payoffs in (("rows", rows, game[0]), ("columns", columns, game[1])):
        with within(name):
            if not reader.sequence(strategies, "the strategies"):
                reject("there must be a strategy")
            size = len(payoffs.entries)
            sides.append([reader.weights(s, field, size, "a strategy") for s in strategies])
    if len(rows) * len(columns) > MAX_PAIRS:
        reject(f"the strategies are past the limit of {MAX_PAIRS} pairs")
    mixing = Mixing(game, sides[0], sides[1], reader.typed(raw, bool, "raw"))
    with within("optimum"):
        return check_optimum(optimum, mixing, field)
