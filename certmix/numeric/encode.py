"""Numbers and polynomials in the JSON form of certificates."""

from typing import Any

from certmix.exact.field import Element, Field, Scalar
from certmix.exact.polynomial import Polynomial
from certmix.exact.text import rational_text

from .fields import coordinates


def scalar(x: Scalar) -> Any:
    if isinstance(x, Element):
        return [rational_text(c) for c in coordinates(x, x.field.degree)]
    return rational_text(x)


def polynomial(p: Polynomial) -> list[Any]:
    return [[scalar(p.terms[m]), list(m)] for m in sorted(p.terms)]


def field(k: Field) -> dict[str, Any]:
    return {
        "polynomial": list(map(rational_text, k.polynomial)),
        "interval": list(map(rational_text, k.interval)),
    }
