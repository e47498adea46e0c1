"""A statement's certified bound: from a shipped certificate if one fits, or else proved now."""

from fractions import Fraction
from functools import lru_cache

from certmix.algorithms import CERTIFICATES
from certmix.checker.claims import BoundClaim
from certmix.checker.verify import load, verify
from certmix.exact.text import rational_text
from certmix.numeric.budget import Budget
from certmix.statement.model import Statement

from .result import BoundResult

_proved: dict[tuple[str, tuple[tuple[str, Fraction], ...]], BoundResult] = {}


@lru_cache(maxsize=1)
def _index() -> list[tuple[str, dict[str, str], str]]:
    paths = (
        path for path in sorted(CERTIFICATES.rglob("*.json")) if path.parent.name != "instances"
    )
    return [
        (found["statement"], found["parameters"], str(path))
        for path in paths
        for found in [load(path)]
    ]


def certified_bound(statement: Statement, budget: Budget) -> BoundResult:
    """Either way the checker has accepted the certificate in this process."""
    key = statement.text, tuple(statement.parameters.items())
    if key not in _proved:
        parameters = {name: rational_text(value) for name, value in statement.parameters.items()}
        if path := next(
            (p for text, given, p in _index() if (text, given) == (statement.text, parameters)),
            None,
        ):
            claim = verify(certificate := load(path))
            assert isinstance(claim, BoundClaim)
            _proved[key] = BoundResult(certificate, claim)
        else:
            from .prove import prove_statement  # SciPy is slow to import, and mostly not needed

            _proved[key] = prove_statement(statement, None, budget)
    return _proved[key]
