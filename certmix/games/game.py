"""The Game class."""

from __future__ import annotations

import random
import sys
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from os import PathLike
from typing import Any

from certmix.checker.game import Bimatrix, Payoffs, same_game
from certmix.exact.errors import InputError
from certmix.exact.text import printable, rational_text, read_bytes
from certmix.files import json_text, write_atomically
from certmix.numeric import encode

from .entries import Parsed, read_matrices, refuse_players, require_shape
from .formats import MAX_BYTES, read_game_bytes
from .nfg import write_nfg

Matrix = tuple[tuple[Fraction, ...], ...]


class Game:
    """A two-player game with exact payoffs.

    `Game(R, C)` takes nested lists or arrays of ints, Fractions, floats or strings; `Game(other)`
    takes a Nashpy, QuantEcon or pygambit game; `Game.read(path)` takes a file.
    """

    def __init__(
        self,
        R: Any,
        C: Any = None,
        *,
        rows: Sequence[str] | None = None,
        columns: Sequence[str] | None = None,
        title: str = "",
    ) -> None:
        parsed = R if isinstance(R, Parsed) else _foreign(R) if C is None else read_matrices(R, C)
        self.shape = m, n = parsed.shape
        self.title = title or parsed.title
        self.rows = _labels(parsed.rows if rows is None else rows, m, "row")
        self.columns = _labels(parsed.columns if columns is None else columns, n, "column")
        r, c = parsed.r.shared(), parsed.c.shared()
        self.payoffs: Bimatrix = (
            Payoffs([tuple(r.values[i * n : (i + 1) * n]) for i in range(m)], r.denominator),
            Payoffs([tuple(c.values[j::n]) for j in range(n)], c.denominator),
        )
        # Laid out once for what a mix asks of a game: products, and its rows in a certificate.
        # Long entries are packed only when a product needs it, since that would slow their loading.
        spans = [max(p.most, -p.least) for p in self.payoffs]
        packed = max(spans) < 2**40 and all(p.packed for p in self.payoffs)
        self._short = packed or (
            max(spans) < 2**1000 and {*map(type, r.values), *map(type, c.values)} == {int}
        )
        self._c_rows = [tuple(c.values[i * n : (i + 1) * n]) for i in range(m)]

    @staticmethod
    def read(path: str | PathLike[str]) -> Game:
        """Any format of docs/games.md, told by its content. "-" is standard input."""
        if path != "-":
            return Game.parse(read_bytes(path, MAX_BYTES), printable(str(path)))
        return Game.parse(sys.stdin.buffer.read(MAX_BYTES + 1), "standard input")

    @staticmethod
    def parse(content: str | bytes, source: str = "the game") -> Game:
        if len(content) > MAX_BYTES:
            raise InputError(f"{source}: past the limit of {MAX_BYTES} bytes")
        parsed = read_game_bytes(
            content.encode(errors="replace") if isinstance(content, str) else content, source
        )
        try:
            return Game(parsed)
        except InputError as error:
            raise InputError(f"{source}: {error}") from None

    @staticmethod
    def random(rows: int, columns: int, *, seed: int = 0, levels: int = 1000) -> Game:
        """Independent payoffs, uniform on the integers from 0 to `levels`."""
        require_shape(rows, columns)
        draw, values = random.Random(seed).choices, range(levels + 1)
        return Game(*([draw(values, k=columns) for _ in range(rows)] for _ in "RC"))

    def _matrix(self, player: int, offset: Any, unit: Any) -> Matrix:
        entries: Any = self.payoffs[player].entries
        lines = zip(*entries, strict=True) if player else entries
        return tuple(tuple(Fraction(entry - offset, unit) for entry in line) for line in lines)

    @cached_property
    def R(self) -> Matrix:
        return self._matrix(0, 0, self.payoffs[0].denominator)

    @cached_property
    def C(self) -> Matrix:
        return self._matrix(1, 0, self.payoffs[1].denominator)

    def normalised(self) -> Game:
        """Each player's payoffs mapped onto [0, 1]. A constant matrix becomes 0."""
        r, c = (self._matrix(k, p.least, p.unit(raw=False)) for k, p in enumerate(self.payoffs))
        return Game(r, c, rows=self.rows, columns=self.columns, title=self.title)

    def to_json(self) -> dict[str, Any]:
        r, c = (
            [[rational_text(entry) for entry in row] for row in matrix]
            for matrix in (self.R, self.C)
        )
        return {"R": r, "C": c} | self.naming()

    def for_certificate(self) -> dict[str, Any]:
        matrices = self.payoffs[0].entries, self._c_rows
        return self.naming() | {
            name: encode.payoffs(matrix, payoffs.denominator, short=self._short)
            for name, matrix, payoffs in zip("RC", matrices, self.payoffs, strict=True)
        }

    def naming(self) -> dict[str, Any]:
        """The title and the labels, where they are not the default ones."""
        sides = {"rows": self.rows, "columns": self.columns}
        named = {
            key: list(side) for key, side in sides.items() if side != _labels(None, len(side), key)
        }
        return ({"title": self.title} if self.title else {}) | named

    def to_nfg(self) -> str:
        labelled = self.naming().keys() - {"title"}
        return write_nfg(
            self.title, self.R, self.C, (self.rows, self.columns) if labelled else None
        )

    def write(self, path: str | PathLike[str]) -> None:
        """As .nfg or .json, by the file's extension."""
        if not (name := str(path).lower()).endswith((".nfg", ".json")):
            raise InputError(f"{printable(str(path))}: a game is written as .nfg or .json")
        write_atomically(
            path, self.to_nfg() if name.endswith(".nfg") else json_text(self.to_json()) + "\n"
        )

    def __eq__(self, other: object) -> bool:
        """Games are equal when their payoffs are, whatever the labels."""
        return same_game(self.payoffs, other.payoffs) if isinstance(other, Game) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.R, self.C))

    def __repr__(self) -> str:
        return f"<Game {self.shape[0]} x {self.shape[1]}{f' {self.title!r}' if self.title else ''}>"


def as_game(game: Any) -> Game:
    """A Game, a path, a pair of matrices, or another library's game."""
    if isinstance(game, Game):
        return game
    if isinstance(game, str | PathLike):
        return Game.parse(game) if isinstance(game, str) and "\n" in game else Game.read(game)
    if isinstance(game, tuple | list) and len(game) == 2 and all(_is_matrix(part) for part in game):
        return Game(*game)
    return Game(game)


def _is_matrix(value: Any) -> bool:
    return (
        hasattr(value, "__getitem__")
        and len(value) > 0
        and hasattr(value[0], "__len__")
        and not isinstance(value[0], str)
    )


def _labels(given: Sequence[str] | None, size: int, side: str) -> tuple[str, ...]:
    if given is not None and len(given) != size:
        raise InputError(f"there are {len(given)} {side} labels for {size} {side}s")
    return tuple(map(str, range(1, size + 1) if given is None else given))


def _foreign(game: Any) -> Parsed:
    if isinstance(game, Game):
        return replace(
            read_matrices(game.R, game.C), rows=game.rows, columns=game.columns, title=game.title
        )
    if hasattr(game, "payoff_matrices"):  # Nashpy
        return read_matrices(*game.payoff_matrices)
    if hasattr(game, "payoff_arrays"):  # QuantEcon
        refuse_players(len(game.payoff_arrays))
        return read_matrices(game.payoff_arrays[0], game.payoff_arrays[1].T)
    if hasattr(game, "to_arrays"):  # pygambit
        refuse_players(len(arrays := game.to_arrays()))
        labels = [[s.label for s in player.strategies] for player in getattr(game, "players", ())]
        rows, columns = labels or (None, None)
        return replace(
            read_matrices(*arrays), rows=rows, columns=columns, title=getattr(game, "title", "")
        )
    if isinstance(game, dict) and {"R", "C"} <= game.keys():
        return read_matrices(game["R"], game["C"])
    raise InputError(
        "a game needs both matrices, R and C: one alone may mean zero-sum or symmetric"
    )
