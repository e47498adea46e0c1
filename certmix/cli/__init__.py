"""The command line: thin commands over the public API.

Each command imports what it needs when it runs, so that `--help` starts at once.
"""

import io
import os
import sys

import typer

import certmix
from certmix.exact.errors import CertmixError

from . import bounds, certificates, games
from .console import report

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    bounds.table,
    bounds.prove,
    bounds.sweep,
    certificates.check,
    certificates.explain,
    games.mix,
    games.solve,
    games.tight,
    bounds.show,
):
    app.command()(command)


def _version(wanted: bool) -> None:
    if wanted:
        print(f"certmix {certmix.__version__}")
        raise typer.Exit


@app.callback()
def _top(
    version: bool = typer.Option(
        False, "--version", callback=_version, is_eager=True, help="Print the version."
    ),
) -> None:
    """Exact, certified bounds and optimal mixing for approximate Nash equilibrium algorithms.

    \b
    Exit status: 0 proved or valid; 1 refuted or invalid; 2 bad input; 3 undecided.
    Example:
      certmix table
    """


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    # The matrices are small, and idle threads would slow the other jobs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        app(prog_name="certmix")
    except CertmixError as error:
        report(error, as_json="--json" in sys.argv[1:])
        sys.exit(error.status)
    except MemoryError:
        print("error: out of memory", file=sys.stderr)
        sys.exit(3)
