"""`certmix.tight`."""

from certmix.algorithms import Parameters, Source, algorithms, load_statement
from certmix.checker.claims import InstanceClaim
from certmix.checker.verify import verify
from certmix.exact.errors import InputError
from certmix.numeric.budget import DEFAULT_TIME_LIMIT, Budget, Progress, silent
from certmix.prover.shipped import certified_bound
from certmix.search.run import require_runnable

from .assess import assess, certificate, ties
from .file import read_instance
from .result import TightResult


def tight(
    source: Source,
    *,
    find: bool = False,
    parameters: Parameters | None = None,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    progress: Progress = silent,
) -> TightResult:
    """Verify an instance: a shipped name, a path, or the text of an instance file.

    With `find`, the source is an algorithm of steps, and the instance is the worst game that can
    be built from its worst point. Raises IllegalRunError, naming the step and the pure strategy,
    if the run is not legal. The time limit is for each of the bound, the search and the mix.
    """

    def budget() -> Budget:
        return Budget(time_limit, progress)

    if find:
        from .find import worst_game  # SciPy is slow to import

        require_runnable(statement := load_statement(source, parameters))
        bound = certified_bound(statement, budget())
        algorithm = source if isinstance(source, str) and source in algorithms() else statement.text
        instance = worst_game(algorithm, statement, bound, budget())
    elif parameters:
        raise InputError("an instance file gives its own parameters, under [parameters]")
    else:
        instance = read_instance(source)
        assess(instance, budget())  # an illegal run should not wait for a proof
        bound = certified_bound(instance.statement, budget())
    run = assess(instance, budget(), bound=bound)
    claim = verify(made := certificate(run, bound))
    assert isinstance(claim, InstanceClaim)
    return TightResult(made, claim, run.instance, ties(run, budget()) if claim.tight else [])
