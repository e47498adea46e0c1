"""Instance certificates: a legal run on a game, its exact regret, and how that meets the bound."""

from typing import Any

from certmix.exact.field import MAX_BISECTIONS, Element, Scalar, enclosure, substitute_root
from certmix.statement.model import Case, Step

from . import reader
from .bound import check_bound
from .claims import BoundClaim, InstanceClaim
from .game import Mixing, read_game
from .mixing import check_optimum
from .reader import reject, within
from .run import check_run

MAX_INSTANCE_SIZE = 64  # pure strategies of one player


def own_values(case: Case) -> list[str]:
    """The unknowns that the strategies do not determine, such as rho."""
    return [u for u in case.unknowns if not u.startswith(("fR(", "fC(", "bestR(", "bestC("))]


def _meets(regret: Scalar, proved: BoundClaim, root: Scalar | None) -> bool:
    """`root` writes the generator of the bound's field in this one; without it, there is a gap."""
    bound = proved.bound
    if root is None:
        if not isinstance(bound, Element):
            return regret == bound
        for bisections in (64, 512, MAX_BISECTIONS):
            if enclosure(regret, bisections)[1] < enclosure(bound, bisections)[0]:
                return False
        reject("the regret cannot be told from the bound without `root`")
    low, high = proved.field.interval
    if substitute_root(proved.field.polynomial, root) != 0 or not low < root < high:
        reject("`root` is not the generator of the bound's field")
    return regret == (
        substitute_root(bound.coefficients, root) if isinstance(bound, Element) else bound
    )


def check_instance(certificate: Any) -> InstanceClaim:
    keys = (
        "format",
        "kind",
        "bound",
        "field",
        "game",
        "case",
        "strategies",
        "values",
        "optima",
        "tight",
    )
    _, _, inner, described, listed, number, named, given, optima, tight = reader.fields(
        certificate, *keys, optional=["root"]
    )
    with within("the bound's certificate"):
        reader.kind(inner, ["bound"])
        proved = check_bound(inner)
    field, cases = reader.number_field(described), proved.statement.cases
    game, case = read_game(listed, field), cases[reader.index(number, len(cases), "the case")]
    if max(len(payoffs.entries) for payoffs in game) > MAX_INSTANCE_SIZE:
        reject(f"the game is past the limit of {MAX_INSTANCE_SIZE} strategies for one player")
    if not any(isinstance(item, Step) for item in case.program):
        reject("the statement has no steps to run")
    with within("strategies"):
        reader.fields(named, *case.rows, *case.columns)
        strategies = {
            name: reader.weights(named[name], field, len(game[name in case.columns].entries), name)
            for name in (*case.rows, *case.columns)
        }
    with within("values"):
        reader.fields(given, *own_values(case))
        values = {name: reader.scalar(value, field) for name, value in given.items()}
    check_run(case, game, strategies, values)
    mixes = []
    for k, optimum in enumerate(reader.sequence(optima, "the optima", len(case.regions))):
        region = case.regions[k]
        rows, columns = ([strategies[s] for s in side] for side in (region.rows, region.columns))
        with within(f"region {k + 1}"):
            mixes.append(check_optimum(optimum, Mixing(game, rows, columns, True), field))
            if not mixes[-1].optimal:
                reject("the mix is not shown to be optimal")
    least = min(mixes, key=lambda mix: mix.regret)
    root = reader.scalar(certificate["root"], field) if "root" in certificate else None
    if _meets(least.regret, proved, root) != reader.typed(tight, bool, "tight"):
        reject("`tight` misstates whether the regret equals the bound")
    return InstanceClaim(proved, case, strategies, values, least, tight)
