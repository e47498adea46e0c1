"""The commands about games: mix, solve and tight."""

from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

import certmix

from . import console
from .console import Json, Output, Plot, Raw, Settings, TimeLimit

if TYPE_CHECKING:
    from certmix import MixResult, TightResult

GameFile = Annotated[str, Argument(metavar="GAME", help="A game file, or - for standard input.")]
_STRATEGY = "A position from 1, a label, or weights such as 1/2,0,1/2. Repeats."


def _answer(result: "MixResult | TightResult", lines: list[str] | None) -> None:
    if lines is None:
        console.print_json(result.to_json())
    else:
        console.print_lines(lines)


def mix(
    game: GameFile,
    row: Annotated[list[str], Option(metavar="S", help=_STRATEGY)],
    column: Annotated[list[str], Option(metavar="S", help=_STRATEGY)],
    output: Output = None,
    raw: Raw = False,
    plot: Plot = None,
    time_limit: TimeLimit = 60,
    as_json: Json = False,
) -> None:
    """Find the mix of strategies with the least regret, exactly.

    If the time limit ends the search, the result is a certified enclosure and the status is 3.

    \b
    Example:
      certmix mix game.nfg --row 1 --row 2 --column 1 --column 2 -o mix.json
    """
    from .game_text import mix_lines

    console.prepare([game], output, plot=plot)
    with console.progress() as progress:
        result = certmix.mix(
            certmix.Game.read(game), row, column, raw=raw, time_limit=time_limit, progress=progress
        )
    failure = console.write((output, result.save), (plot, lambda path: certmix.plot(result, path)))
    _answer(result, None if as_json else mix_lines(result))
    console.finish(0 if result.optimal else 3, failure)


def solve(
    game: GameFile,
    algorithm: Annotated[str, Option(metavar="NAME|FILE", help="A statement of steps.")] = "dfm",
    delta: Annotated[
        str | None, Option(metavar="D", help="The search's slack.  [default: 1/100]")
    ] = None,
    settings: Settings = None,
    seed: Annotated[int | None, Option(metavar="N", help="Vary the start.")] = None,
    budget: Annotated[
        int, Option(metavar="N", help="Pairs of supports that dmp_pair may try.")
    ] = 2000,
    output: Output = None,
    raw: Raw = False,
    plot: Plot = None,
    time_limit: TimeLimit = 600,
    as_json: Json = False,
) -> None:
    """Run an algorithm on a game, and mix its strategies exactly.

    \b
    Examples:
      certmix solve game.nfg
      certmix solve game.nfg --algorithm ts --delta 0.001 -o run.json
    """
    from .game_text import solve_lines

    console.prepare([game, algorithm], output, plot=plot)
    with console.progress() as progress:
        result = certmix.solve(
            certmix.Game.read(game),
            algorithm,
            delta=delta,
            parameters=console.parameters(settings),
            raw=raw,
            seed=seed,
            budget=budget,
            time_limit=time_limit,
            progress=progress,
        )
    failure = console.write((output, result.save), (plot, lambda path: certmix.plot(result, path)))
    _answer(result, None if as_json else solve_lines(result))
    console.finish(0 if result.regret <= result.guarantee else 1 if result.optimal else 3, failure)


def tight(
    source: Annotated[
        str, Argument(metavar="NAME|FILE", help="An instance; with --find, an algorithm of steps.")
    ],
    find: Annotated[
        bool, Option("--find", help="Build a game from the algorithm's worst point.")
    ] = False,
    output: Output = None,
    save_instance: Annotated[
        str | None, Option(metavar="FILE", help="Write the game and the run as an instance file.")
    ] = None,
    settings: Settings = None,
    time_limit: TimeLimit = 60,
    as_json: Json = False,
) -> None:
    """Verify a game on which an algorithm meets its bound.

    The status is 1 if the run is not legal, stays below the bound, or has another regret than
    its file states.

    \b
    Examples:
      certmix tight ts
      certmix tight --find dmp06 --save-instance worst.toml
    """
    from .game_text import tight_lines

    console.prepare([source], output, save_instance)
    with console.progress() as progress:
        result = certmix.tight(
            source,
            find=find,
            parameters=console.parameters(settings),
            time_limit=time_limit,
            progress=progress,
        )
    failure = console.write((output, result.save), (save_instance, result.save_instance))
    _answer(result, None if as_json else tight_lines(result, found=find))
    console.finish(0 if result.tight and result.as_stated else 1, failure)
