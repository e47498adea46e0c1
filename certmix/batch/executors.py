"""Run tasks through a concurrent.futures executor, so that one loss costs no other result."""

import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from certmix.exact.errors import InputError, UndecidedError
from certmix.exact.text import printable, quote

GRACE = 15.0  # seconds for local tasks to hand in their best after Ctrl-C

Task = Callable[[], Any]
# Takes a task's number and its result or exception. True says that the task absorbed a Ctrl-C.
Deliver = Callable[[int, Any], bool]


def run_tasks(
    tasks: Sequence[Task],
    deliver: Deliver,
    jobs: int | None = None,
    scheduler: str | None = None,
    executor: Executor | None = None,
) -> None:
    """Deliver each task once. Those that failed in company get a second run on their own."""
    if jobs is not None and jobs < 1:
        raise InputError("the number of jobs must be at least 1")
    run = _Run(tasks, deliver, set(range(len(tasks))))
    try:
        if executor is not None:
            run.shared(executor)
        elif scheduler is not None:
            with _cluster(scheduler) as remote:
                run.shared(remote)
        else:
            run.local(jobs)
    except KeyboardInterrupt:
        for number in sorted(run.waiting):
            run.settle(number, UndecidedError("undecided: the interrupt came before a result"))


@dataclass
class _Run:
    tasks: Sequence[Task]
    deliver: Deliver
    waiting: set[int]

    def settle(self, number: int, result: Any) -> bool:
        interrupted = self.deliver(number, result)
        self.waiting.remove(number)
        return interrupted

    def local(self, jobs: int | None) -> None:
        from loky import cpu_count

        if (workers := min(jobs or cpu_count(), len(self.tasks))) <= 1:
            for number, task in enumerate(self.tasks):
                if self.settle(number, _outcome(task)):
                    raise KeyboardInterrupt
            return
        queue, failed = sorted(self.waiting), list[int]()
        while queue:  # a lost worker breaks its whole pool
            with _pool(workers) as pool:
                failed += self._stream(pool, queue, workers, _interruptible)
        for number in failed:
            self._isolated(number)

    def shared(self, executor: Executor) -> None:
        queue = sorted(self.waiting)
        for number in self._stream(executor, queue, len(queue), None) + queue:
            try:
                future = executor.submit(self.tasks[number])
            except BrokenExecutor:
                self._isolated(number)
            else:
                self.settle(number, _outcome(future.result))

    def _isolated(self, number: int) -> None:
        with _pool(1) as pool:
            self.settle(number, _outcome(pool.submit(self.tasks[number]).result))

    def _stream(
        self, executor: Executor, queue: list[int], width: int, wrap: Callable[[Task], Any] | None
    ) -> list[int]:
        """Take tasks off the queue until it is empty or the executor breaks; return the failed."""
        running: dict[Future[Any], int] = {}
        failed: list[int] = []
        try:
            while True:
                with suppress(BrokenExecutor):
                    while queue and len(running) < width:
                        task = self.tasks[queue[0]]
                        running[executor.submit(partial(wrap, task) if wrap else task)] = queue[0]
                        del queue[0]
                if not running:
                    return failed
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    number, result = running.pop(future), _outcome(future.result)
                    if isinstance(result, Exception):
                        failed.append(number)
                    else:
                        self.settle(number, result)
        except KeyboardInterrupt:  # the terminal sends it to local workers too
            for future in wait(running, timeout=GRACE if wrap else 0).done:
                if not isinstance(result := _outcome(future.result), Exception):
                    self.settle(running[future], result)
            for future in running:
                future.cancel()
            raise


def _outcome(call: Task) -> Any:
    try:
        return call()
    except Exception as error:
        return error


def _interruptible(task: Task) -> Any:
    """A worker heeds Ctrl-C only within a task, which may then return what it has."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return task()
    except KeyboardInterrupt:
        return InterruptedError()
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def _pool(workers: int) -> Iterator[Executor]:
    """loky's pool, unlike the standard one, asks for no `__main__` guard in a user's script."""
    from loky import ProcessPoolExecutor

    deaf = (signal.SIGINT, signal.SIG_IGN)
    pool = ProcessPoolExecutor(workers, initializer=signal.signal, initargs=deaf)
    try:
        yield pool
    finally:
        pool.shutdown(kill_workers=True)


@contextmanager
def _cluster(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            'a scheduler needs the extra `cluster`: pip install ".[cluster]"'
        ) from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        reason = printable(str(error))
        raise InputError(f"no Dask scheduler answers at {quote(address)}: {reason}") from None
    with client:
        yield client.get_executor(pure=False)
