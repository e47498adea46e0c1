"""Whether one case's proof serves another once the players are exchanged."""

from collections.abc import Sequence
from itertools import islice, permutations, product

from certmix.checker.instance import own_values
from certmix.exact.polynomial import ONE, Polynomial
from certmix.numeric.system import normalised, substitute
from certmix.prover.reduction import Reduced
from certmix.statement.model import Case, Relation, best, regret

MAX_TRIES = 2000
MAX_FLIPPED = 4  # values such as rho that may stand for their complement


def mirror(proved: Case, used: Sequence[Relation], other: Case) -> dict[str, str] | None:
    """A renaming under which `other` has the used relations and the same regions, exactly.

    It is for the simple and the strong constructor, which do not depend on a region's order.
    """
    ours, theirs = own_values(proved), own_values(other)
    sizes = (len(proved.rows), len(proved.columns), len(ours))
    if sizes != (len(other.columns), len(other.rows), len(theirs)) or len(ours) > MAX_FLIPPED:
        return None
    solved = Reduced(other).values  # relations are compared modulo the linear equalities

    def shape(p: Polynomial, sense: str) -> object:
        reduced, signs = normalised(substitute(p, solved)), (1, -1) if sense == "==" else (1,)
        return sense, frozenset(frozenset((reduced * s).terms.items()) for s in signs)

    available = {shape(r.polynomial, r.sense) for r in other.relations}
    regions = {(frozenset(r.columns), frozenset(r.rows)) for r in other.regions}
    options = (
        (rows, columns, flips)
        for rows in permutations(other.columns)
        for columns in permutations(other.rows)
        for flips in product((False, True), repeat=len(ours))
    )
    for rows, columns, flips in islice(options, MAX_TRIES):
        names = dict(zip((*proved.rows, *proved.columns), (*rows, *columns), strict=True))
        moved = {
            (frozenset(map(names.get, r.rows)), frozenset(map(names.get, r.columns)))
            for r in proved.regions
        }
        images = {
            name(p, x, y): Polynomial.unknown(name(q, names[y], names[x]))
            for name, (p, q), x, y in product(
                (regret, best), (("R", "C"), ("C", "R")), proved.rows, proved.columns
            )
        }
        for old, new, flipped in zip(ours, theirs, flips, strict=True):
            images[old] = ONE - Polynomial.unknown(new) if flipped else Polynomial.unknown(new)
            names[old] = f"1 - {new}" if flipped else new
        if moved == regions and all(
            shape(substitute(r.polynomial, images), r.sense) in available for r in used
        ):
            return {old: new for old, new in names.items() if old != new}
    return None
