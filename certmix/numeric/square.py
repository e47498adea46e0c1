"""The minimum of the larger of two functions, linear on a segment or bilinear on a square.

The same formulas serve floats and exact Numbers.
"""

from collections.abc import Callable, Sequence
from typing import Any

Corners = Sequence[Sequence[Any]]  # [end of p][end of q]


def segment_minimum(a_f: Any, a_g: Any, b_f: Any, b_g: Any) -> tuple[Any, Any]:
    """The least value, and the weight on the end b at which it is met."""
    gap_a, gap_b = a_f - a_g, b_f - b_g
    at_a, at_b = (a_f if gap_a > 0 else a_g), (b_f if gap_b > 0 else b_g)
    least, weight = (at_a, 0) if at_a <= at_b else (at_b, 1)
    if gap_a < 0 < gap_b or gap_b < 0 < gap_a:
        crossing = gap_a / (gap_a - gap_b)
        if (value := a_f + (b_f - a_f) * crossing) < least:
            return value, crossing
    return least, weight


def quadratic_roots(a: Any, b: Any, c: Any, sqrt: Callable[[Any], Any]) -> list[Any]:
    """The roots of a*p^2 + b*p + c strictly between 0 and 1."""
    if not a:
        roots = [-c / b] if b else []
    elif (discriminant := b * b - 4 * a * c) < 0:
        roots = []
    else:
        half = (-b - sqrt(discriminant) * (1 if b >= 0 else -1)) / 2  # free of cancellation
        roots = [half / a, c / half] if half else []
    return [p for p in roots if 0 < p < 1]


def interior_minima(
    f: Corners, g: Corners, sqrt: Callable[[Any], Any]
) -> list[tuple[Any, Any, Any]]:
    """(value, p, q) for each minimum that may lie off the square's sides.

    For fixed p the two functions cross at the value X(p)/D(p), a quadratic over a linear
    function, and off the sides p must be a root of its derivative.
    """
    lines = [(h[0][end], h[1][end] - h[0][end]) for end in (0, 1) for h in (f, g)]
    (a, da), (b, db), (c, dc), (d, dd) = lines
    x0, x1, x2 = a * d - b * c, a * dd + da * d - b * dc - db * c, da * dd - db * dc
    d0, d1 = a - b - c + d, da - db - dc + dd
    found = []
    for p in quadratic_roots(x2 * d1, 2 * x2 * d0, x1 * d0 - x0 * d1, sqrt):
        value, q = segment_minimum(*(start + p * slope for start, slope in lines))
        found.append((value, p, q))
    return found


def square_minimum(f: Corners, g: Corners, sqrt: Callable[[Any], Any]) -> tuple[Any, Any, Any]:
    """(value, p, q). Among equal values a point on a side comes first, being rational."""
    found = []
    for end in (0, 1):
        value, q = segment_minimum(f[end][0], g[end][0], f[end][1], g[end][1])
        found.append((value, end, q))
        value, p = segment_minimum(f[0][end], g[0][end], f[1][end], g[1][end])
        found.append((value, p, end))
    value, p, q = min(found + interior_minima(f, g, sqrt), key=lambda candidate: candidate[0])
    return value, p, q
