"""python -m benchmarks.mixing: from a game in memory to a checked certificate, beside SCIP."""

import random
import sys
import tempfile
from fractions import Fraction
from pathlib import Path
from statistics import median

import numpy as np

import certmix

from .measure import header, isolated, row, timed
from .scip import mixing_range

SHAPES = [(2, 2), (2, 3), (3, 3), (4, 4)]
SEEDS = range(5)
SCIP_SECONDS = 10


def strategies(rng, count, size, dense):
    if not dense:
        return [[int(i == k) for i in range(size)] for k in rng.sample(range(size), count)]
    weights = [[rng.randint(1, 100) for _ in range(size)] for _ in range(count)]
    return [[Fraction(w, total) for w in line] for line in weights for total in [sum(line)]]


def many_pieces(size):
    """Against the first two columns each row is a tangent of one parabola; likewise the columns."""
    game = certmix.Game.random(size, size, seed=0, levels=size * size)
    r, c = ([list(map(int, line)) for line in matrix] for matrix in (game.R, game.C))
    for k, place in enumerate([0, size - 1, *range(1, size - 1)]):
        first, second = size * size - place**2, size * size - (size - 1 - place) ** 2
        r[k][0], r[k][1], c[1][k], c[0][k] = first, second, first, second
    return certmix.Game(r, c)


def _certified(game, rows, columns):
    result = certmix.mix(game, rows, columns)
    return result, result.certificate


def race(game, rows, columns):
    r, c = (np.array(payoffs.entries, dtype=float) for payoffs in game.payoffs)
    arrays = r, c.T, np.array(rows, dtype=float), np.array(columns, dtype=float)
    (result, _), ours = timed(_certified, game, rows, columns)
    (low, high), theirs = timed(mixing_range, *arrays, SCIP_SECONDS)
    if not (result.optimal and low - 1e-5 <= float(result.regret) <= high + 1e-5):
        sys.exit(f"{result!r} disagrees with SCIP's {low} to {high}")
    return ours, theirs


def _cell(runs):
    return " / ".join(f"{median(side):.3f}" for side in zip(*runs, strict=True))


def _load_and_mix(path):
    game, took = timed(certmix.Game.read, path)
    certmix.mix(game, [1, 2, 3], [1, 2, 3]).save(path.with_suffix(".certificate"))
    return took


def main():
    race(certmix.Game.random(9, 9), np.eye(9, dtype=int)[:2], np.eye(9, dtype=int)[:2])  # imports
    header("Game", *(f"({s},{t})" for s, t in SHAPES))
    for size in (200, 1000):
        games = [certmix.Game.random(size, size, seed=seed) for seed in SEEDS]
        for dense in (False, True):
            rngs, cells = list(map(random.Random, SEEDS)), []
            for shape in SHAPES:
                sides = [[strategies(rng, k, size, dense) for k in shape] for rng in rngs]
                cells.append(_cell([race(g, *pair) for g, pair in zip(games, sides, strict=True)]))
            row(f"random {size}, {'dense' if dense else 'pure'}", *cells)
        game, pure = many_pieces(size), np.eye(4, size, dtype=int).tolist()
        row(
            f"a piece for every row, {size}",
            *(_cell([race(game, pure[:s], pure[:t])]) for s, t in SHAPES),
        )
    sizes, times = (125, 250, 500, 1000, 2000), []
    for size in sizes:
        game, rngs = certmix.Game.random(size, size), map(random.Random, SEEDS)
        runs = (
            timed(_certified, game, *(strategies(r, 2, size, True) for _ in "xy")) for r in rngs
        )
        times.append(f"{median(took for _, took in runs):.3f}")
    header("Size", *sizes)
    row("(2,2), dense, s", *times)
    header("1000 × 1000 file", "Load, s", "Peak MB with a (3,3) mix and its certificate")
    with tempfile.TemporaryDirectory() as folder:
        for path in _files(Path(folder)):
            took, memory = isolated(120, _load_and_mix, path)
            row(path.name, f"{took:.2f}", memory)


def _files(folder):
    game, (r, c) = certmix.Game.random(1000, 1000), np.random.default_rng(0).random((2, 1000, 1000))
    for name in ("integers.nfg", "integers.json"):
        game.write(folder / name)
    blocks = ("\n".join(",".join(map(repr, line)) for line in p.tolist()) for p in (r, c))
    (folder / "floats.csv").write_text("\n\n".join(blocks))
    lines = (
        " ".join(f"({u:.6f}, {v:.6f})" for u, v in zip(*pair, strict=True))
        for pair in zip(r, c, strict=True)
    )
    (folder / "pairs.txt").write_text("\n".join(lines))
    np.savez(folder / "floats.npz", R=r, C=c)
    return sorted(folder.iterdir())


if __name__ == "__main__":
    main()
