"""Whether strategies in a game are a legal run of one case of an algorithm."""

from collections.abc import Mapping
from itertools import product

from certmix.exact.errors import IllegalRunError
from certmix.exact.field import Scalar, ratio
from certmix.exact.text import printable, scalar_text
from certmix.statement.model import ANY_COLUMN, ANY_ROW, Case, Relation, Step, best, regret

from .floor import Vector, corners, dot
from .game import Bimatrix


def measure(
    game: Bimatrix, rows: Mapping[str, Vector], columns: Mapping[str, Vector]
) -> dict[str, Scalar]:
    """The regrets and best payoffs among named strategies, on the payoffs as given."""
    point: dict[str, Scalar] = {}
    for player, payoffs, mine, theirs in (
        ("R", game[0], rows, columns),
        ("C", game[1], columns, rows),
    ):
        for other, strategy in theirs.items():
            replies = payoffs.against(strategy)
            top = max(replies)
            for own, weights in mine.items():
                profile = (own, other) if player == "R" else (other, own)
                point[best(player, *profile)] = ratio(top, payoffs.denominator)
                gain = top - dot(weights, replies)
                point[regret(player, *profile)] = ratio(gain, payoffs.denominator)
    return point


def check_run(
    case: Case, game: Bimatrix, strategies: Mapping[str, Vector], values: Mapping[str, Scalar]
) -> None:
    """A guarantee is linear in x' and in y', so pure strategies suffice to test it."""
    for name, payoffs in zip("RC", game, strict=True):
        if payoffs.least < 0 or payoffs.most > payoffs.denominator:
            raise IllegalRunError(f"the payoffs {name} are not all in [0, 1]")
    for name, value in values.items():
        if not 0 <= value <= 1:
            raise IllegalRunError(f"{name} is outside [0, 1]")
    pure = [corners(len(payoffs.entries)) for payoffs in game]
    rows = {name: strategies[name] for name in case.rows} | {
        f"#{i}": e for i, e in enumerate(pure[0])
    }
    columns = {name: strategies[name] for name in case.columns}
    columns |= {f"#{j}": e for j, e in enumerate(pure[1])}
    point = measure(game, rows, columns) | dict(values)
    for item in case.program:
        for relation in (item,) if isinstance(item, Relation) else item.guarantees:
            _check_everywhere(relation, point, len(pure[0]), len(pure[1]))
        if isinstance(item, Step) and item.weight:
            p = point[item.values[0]] if item.values else item.weight[0].constant
            mixed, a, b = (strategies[name] for name in (*item.outputs, *item.inputs))
            for k, (w, u, v) in enumerate(zip(mixed, a, b, strict=True), 1):
                if w != (1 - p) * u + p * v:
                    raise IllegalRunError(
                        f"step {item.text}: pure strategy {k} has the wrong weight"
                    )


def _check_everywhere(relation: Relation, point: Mapping[str, Scalar], m: int, n: int) -> None:
    unknowns = relation.polynomial.unknowns
    for_rows, for_columns = (any(primed in u for u in unknowns) for primed in (ANY_ROW, ANY_COLUMN))
    for i, j in product(range(m if for_rows else 1), range(n if for_columns else 1)):
        here = {
            u: point[u.replace(ANY_ROW, f"#{i}").replace(ANY_COLUMN, f"#{j}")] for u in unknowns
        }
        if relation.holds(here):
            continue
        culprits = [f"x' = row {i + 1}"] * for_rows + [f"y' = column {j + 1}"] * for_columns
        culprits = culprits or _better_replies(unknowns, point, m, n)
        miss = relation.polynomial.evaluate(here)
        place = f"step {relation.source}" if relation.source else f"the {relation.origin} relation"
        raise IllegalRunError(
            printable(f"{place}: {relation.text} fails by {scalar_text(max(miss, -miss))}")
            + (f" ({' and '.join(culprits)})" if culprits else "")
        )


def _better_replies(unknowns: set[str], point: Mapping[str, Scalar], m: int, n: int) -> list[str]:
    """For the message alone: the pure strategies behind the positive regrets of a relation."""
    found = []
    for name in sorted(u for u in unknowns if u.startswith(("fR(", "fC(")) and point[u] > 0):
        x, y = name[3:-1].split(", ")
        if name[1] == "R":
            k = next(i for i in range(m) if point[regret("R", f"#{i}", y)] == 0)
            found.append(f"row {k + 1} does better than {x} against {y}")
        else:
            k = next(j for j in range(n) if point[regret("C", x, f"#{j}")] == 0)
            found.append(f"column {k + 1} does better than {y} against {x}")
    return found
