"""Strategies as users write them."""

import re
from collections.abc import Sequence
from fractions import Fraction
from numbers import Integral
from typing import Any

from certmix.exact.errors import InputError
from certmix.exact.text import quote, scalar_text
from certmix.statement.expression import suggest

from .entries import read_entries

Strategy = tuple[Fraction | int, ...]


def pure(k: int, size: int) -> Strategy:
    return (0,) * k + (1,) + (0,) * (size - k - 1)


def read_strategies(given: Any, labels: Sequence[str], side: str) -> list[Strategy]:
    """Each is a position counted from 1, a label, or a weight for every pure strategy."""
    listed = [given] if isinstance(given, str | Integral) else list(given)
    if not listed:
        raise InputError(f"give at least one {side} strategy")
    found = []
    for number, strategy in enumerate(listed, 1):
        try:
            found.append(_strategy(strategy, labels, side))
        except InputError as error:
            raise InputError(f"{side} strategy {number}: {error}") from None
    return found


def _strategy(given: Any, labels: Sequence[str], side: str) -> Strategy:
    size = len(labels)
    if isinstance(given, Integral) and not isinstance(given, bool):
        if not 1 <= (position := int(given)) <= size:
            raise InputError(f"there is no {side} {position}: they are numbered from 1 to {size}")
        return pure(position - 1, size)
    if isinstance(given, str):
        if re.fullmatch(r"\s*-?[0-9]{1,12}\s*", given) and (
            1 <= int(given) <= size or given not in labels
        ):
            return _strategy(int(given), labels, side)
        if given in labels:
            if labels.count(given) > 1:
                raise InputError(
                    f"several {side}s have the label {quote(given)}; give the position"
                )
            return pure(labels.index(given), size)
        if not re.match(r"\s*[(\[]?[-+]?\.?\d", given):
            raise InputError(f"no {side} has the label {quote(given)}{suggest(given, labels)}")
        given = re.split(r"\s*[,;]\s*|\s+", given.strip(" ()[]"))
    if not hasattr(given, "__len__"):
        raise InputError(f"{quote(repr(given))} is not a position, a label or a list of weights")
    if len(given) != size:
        raise InputError(f"it has {len(given)} weights, but the game has {size} {side}s")
    weights = read_entries(
        given.tolist() if hasattr(given, "tolist") else list(given), lambda k: f"weight {k + 1}"
    )
    if (least := min(weights.values)) < 0:
        raise InputError(f"weight {weights.values.index(least) + 1} is negative")
    if (total := Fraction(sum(weights.values), weights.denominator)) != 1:
        raise InputError(
            f"the weights sum to {scalar_text(total)}, not to 1; fractions such as 1/3 are exact"
        )
    if set(map(type, given)) <= {int, Fraction}:
        return tuple(given)
    return tuple(Fraction(w, weights.denominator) if w else 0 for w in weights.values)
