"""Payoffs from text and from Python objects, exactly, and fast enough for millions of them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import compress, count, islice, repeat
from math import lcm
from numbers import Rational, Real
from operator import itemgetter, mul
from typing import Any

from certmix.exact.errors import InputError
from certmix.exact.text import MAX_EXPONENT, parse_rational, quote

MAX_CELLS = 4_000_000
MAX_COMMON_BITS = 256  # past this, a common denominator would cost more than it saves

Place = Callable[[int], str]  # from the number of an entry to words for where it stands


@dataclass(frozen=True)
class Entries:
    """values/denominator, in one flat list."""

    values: Sequence[int | Fraction]
    denominator: int = 1

    def __getitem__(self, part: slice) -> "Entries":
        return Entries(self.values[part], self.denominator)

    def shared(self) -> "Entries":
        """Where values repeat, one object for each: less memory, and quicker to go through."""
        sample = self.values[:20_000]
        if 2 * len(set(sample)) > len(sample) or len(self.values) < 10_000:
            return self
        seen: dict[int | Fraction, int | Fraction] = {}
        return Entries(list(map(seen.setdefault, self.values, self.values)), self.denominator)

    def transposed(self, height: int) -> "Entries":
        """From the row index running fastest to row by row."""
        return Entries([v for i in range(height) for v in self.values[i::height]], self.denominator)


@dataclass(frozen=True)
class Parsed:
    """What a reader returns. R and C run row by row."""

    shape: tuple[int, int]
    r: Entries
    c: Entries
    rows: Sequence[str] | None = None
    columns: Sequence[str] | None = None
    title: str = ""


def require_shape(m: int, n: int) -> tuple[int, int]:
    if m < 1 or n < 1:
        raise InputError("each player needs at least one strategy")
    if m * n > MAX_CELLS:
        raise InputError(f"the game is past the limit of {MAX_CELLS} cells")
    return m, n


def refuse_players(players: int) -> None:
    if players != 2:
        raise InputError(
            f"the game has {players} player{'s' * (players != 1)}; "
            "certmix needs exactly two players"
        )


def line_of(text: str, position: int) -> str:
    return f"line {text.count(chr(10), 0, position) + 1}"


def token_place(text: str, start: int = 0) -> Place:
    """For the words of text[start:]."""

    def place(k: int) -> str:
        found = next(islice(re.compile(r"[^\s,]+").finditer(text, start), k, None), None)
        return line_of(text, found.start() if found else len(text.rstrip()))

    return place


def require_count(
    found: int, shape: tuple[int, int], per_cell: int, what: str, place: Place
) -> None:
    if found != (needed := shape[0] * shape[1] * per_cell):
        raise InputError(
            f"{place(min(found, needed))}: too {'few' if found < needed else 'many'} {what}: "
            f"a {shape[0]} x {shape[1]} game has {needed}, and there are {found}"
        )


def exact(value: Any) -> int | Fraction:
    """A float is read by its shortest decimal text, so that 0.1 is 1/10."""
    if isinstance(value, str):
        return parse_rational(value.replace("\N{MINUS SIGN}", "-"))
    if isinstance(value, Rational) and not isinstance(value, bool):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, Real | Decimal) and not isinstance(value, bool):
        return parse_rational(str(value))
    if getattr(value, "is_rational", False) is True and hasattr(value, "as_fraction"):
        return Fraction(value.as_fraction())
    raise InputError(f"{quote(str(value))} is not a rational number")


def read_entries(items: Sequence[Any], place: Place) -> Entries:
    kinds = set(map(type, items))
    if kinds == {int}:
        return Entries(items)
    if kinds <= {int, float, str}:
        try:
            return _decimals(items if kinds == {str} else list(map(str, items)))
        except ValueError:
            pass  # fractions, or a mistake that the slow way will locate
    values = list(items)
    for k, item in enumerate(() if kinds <= {int, Fraction} else items):
        try:
            values[k] = exact(item)
        except InputError as error:
            raise InputError(f"{place(k)}: {error}") from None
    pairs, common = [value.as_integer_ratio() for value in values], 1
    for denominator in {bottom for _, bottom in pairs}:
        if (common := lcm(common, denominator)) >> MAX_COMMON_BITS:
            return Entries(values)
    return Entries([top * (common // bottom) for top, bottom in pairs], common)


def _decimals(tokens: Sequence[str]) -> Entries:
    """Integers and decimals, with no Python code run for each. ValueError for anything else."""
    joined = " ".join(tokens).lower().encode("ascii")
    marks = joined.translate(None, b"0123456789+-")
    if marks.count(b" ") != len(tokens) - 1 or marks.translate(None, b" .e"):
        raise ValueError
    if len(marks) < len(tokens):
        return Entries(list(map(int, tokens)))
    if any(bad in joined for bad in (b".+", b".-", b"e ")) or joined.endswith(b"e"):
        raise ValueError
    plain, exponents = list(tokens), {}
    for k in (
        compress(count(), map(bytes.count, marks.split(b" "), repeat(b"e")))
        if b"e" in marks
        else ()
    ):
        plain[k], _, exponent = plain[k].lower().partition("e")
        exponents[k] = int(exponent)
    places = list(map(len, map(itemgetter(2), map(str.partition, plain, repeat(".")))))
    for k, power in exponents.items():
        places[k] -= power
    most, least = max(0, max(places)), min(places)
    if most >= MAX_EXPONENT or most - least > MAX_COMMON_BITS // 4:
        raise ValueError
    powers = {p: 10 ** (most - p) for p in range(least, most + 1)}
    mantissas = map(int, map(str.replace, plain, repeat("."), repeat(""), repeat(1)))
    return Entries(list(map(mul, mantissas, map(powers.__getitem__, places))), 10**most)


def read_matrices(r: Any, c: Any) -> Parsed:
    """Two nested sequences or arrays."""
    (r_shape, r_entries), (c_shape, c_entries) = _matrix(r, "R"), _matrix(c, "C")
    if r_shape != c_shape:
        raise InputError(f"R is {r_shape[0]} x {r_shape[1]}, but C is {c_shape[0]} x {c_shape[1]}")
    return Parsed(r_shape, r_entries, c_entries)


def _matrix(matrix: Any, name: str) -> tuple[tuple[int, int], Entries]:
    if hasattr(matrix, "__array__"):
        array = matrix.__array__()
        narrow = array.dtype.kind == "f" and array.dtype.itemsize != 8  # keep its own shortest text
        matrix = (array.astype(str) if narrow else array).tolist()
    elif hasattr(matrix, "tolist"):
        matrix = matrix.tolist()

    def is_list(value: Any) -> bool:
        return hasattr(value, "__len__") and not isinstance(value, str | bytes | dict | set)

    if not is_list(matrix) or not len(matrix):
        raise InputError(f"{name} must be a list of rows, with at least one")
    for i, row in enumerate(matrix, 1):
        if not is_list(row):
            raise InputError(f"{name}, row {i}: a row must be a list of payoffs")
        if len(row) != len(matrix[0]):
            raise InputError(
                f"{name}, row {i}: it has {len(row)} payoffs, but row 1 has {len(matrix[0])}"
            )
    m, n = require_shape(len(matrix), len(matrix[0]))
    flat = [entry for row in matrix for entry in row]
    return (m, n), read_entries(flat, lambda k: f"{name}, row {k // n + 1}, column {k % n + 1}")
