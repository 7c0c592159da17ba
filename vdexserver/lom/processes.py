"""Doing one run's work in several processes, with the results in the order that one would give.

Sending a parsed record to another process costs more than parsing it. So nothing is sent to the workers:
each is forked with its own copy of a lazy iterator, runs through all of it, and works only on its share.
"""

import gc
import heapq
import multiprocessing
import pickle
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import suppress
from itertools import islice
from multiprocessing.connection import Connection, wait
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from vdexserver.model.errors import VdexserverError
from vdexserver.model.messages import Message

Task = TypeVar("Task")
Result = TypeVar("Result")

_Numbered = tuple[float, Any]  # a result, after the number of its task

_RESULTS_IN_A_BATCH = 32
# How far a worker may run ahead of the output: enough to even out large records, in level memory.
_BATCHES_AHEAD = 8
# Its multiples spread tasks evenly. Taking turns would not, where large and small ones alternate.
_GOLDEN_RATIO = 0.6180339887


class RunFailed(VdexserverError):
    """The workers did not finish the run."""


def flat_map(
    work: Callable[[Task], Iterable[Result]], tasks: Iterable[Task], jobs: int
) -> Generator[Result, None, None]:
    """Give the results of `work` for each task in turn, using `jobs` processes where the system can fork.

    Every process must find the same tasks, and open for itself the files that it reads. The results
    must pickle, and what `work` changes in memory is lost.
    """
    if jobs == 1 or "fork" not in multiprocessing.get_all_start_methods():
        for task in tasks:
            yield from work(task)
        return
    workers = _Workers()
    try:
        for share in range(jobs):
            workers.start(_results_of_share(work, tasks, share, jobs))
        yield from workers.results()
    finally:
        workers.stop()


class _End(NamedTuple):
    """A worker's last word: how many tasks it saw, or the error that stopped it."""

    tasks: int
    error: Exception | None


def _results_of_share(
    work: Callable[[Task], Iterable[Result]], tasks: Iterable[Task], share: int, jobs: int
) -> Iterator[_Numbered]:
    number, failure = 0, None
    try:
        for number, task in enumerate(tasks, 1):
            if int(number * _GOLDEN_RATIO % 1 * jobs) == share:
                yield from ((number, result) for result in work(task))
    except (VdexserverError, OSError) as error:
        failure = error
    # This stands after the results of that task, whoever has them, and before those of the next.
    yield number + 0.5, _End(number, failure)


class _Workers:
    """The forked processes of one run, and the batches that they have sent ahead."""

    def __init__(self) -> None:
        self._processes: list[multiprocessing.process.BaseProcess] = []
        self._batches: dict[Connection, deque[bytes]] = {}

    def start(self, results: Iterator[_Numbered]) -> None:
        """Fork a process that sends these results."""
        reading, writing = multiprocessing.Pipe(duplex=False)
        self._batches[reading] = deque()
        context = multiprocessing.get_context("fork")
        process = context.Process(target=self._send, args=(results, writing), daemon=True)
        # Ctrl-C is for the parent, which then stops the workers. They are born deaf to it.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            process.start()
            self._processes.append(process)
        finally:
            writing.close()
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def results(self) -> Iterator[Any]:
        """Give all workers' results in the order of their tasks."""
        task_counts = set()
        for _, result in heapq.merge(*map(self._received, self._batches), key=itemgetter(0)):
            if not isinstance(result, _End):
                yield result
            elif result.error:
                raise result.error
            else:
                task_counts.add(result.tasks)
        if len(task_counts) > 1:
            raise RunFailed(Message("The input changed while it was read. Run the command again."))

    def stop(self) -> None:
        for process in self._processes:
            process.kill()
            process.join()
        for pipe in self._batches:
            pipe.close()

    def _send(self, results: Iterator[_Numbered], writing: Connection) -> None:
        # With no reader but the parent, a worker whose parent was killed ends at its next batch.
        for pipe in self._batches:
            pipe.close()
        gc.freeze()  # The collector would touch, and so copy, all that the parent has loaded.
        with suppress(BrokenPipeError):
            while batch := list(islice(results, _RESULTS_IN_A_BATCH)):
                writing.send_bytes(pickle.dumps(batch))

    def _received(self, pipe: Connection) -> Iterator[_Numbered]:
        """Give one worker's results, up to its last word."""
        batches, result = self._batches[pipe], None
        while not isinstance(result, _End):
            while not batches:
                if pipe.closed:
                    message = Message(
                        "A worker process ended early, perhaps for want of memory. Try fewer --jobs."
                    )
                    raise RunFailed(message)
                self._receive()
            for number, result in pickle.loads(batches.popleft()):
                yield number, result

    def _receive(self) -> None:
        """Wait for a batch, and take it from any worker that is not too far ahead."""
        has_room = (pipe for pipe, batches in self._batches.items() if len(batches) < _BATCHES_AHEAD)
        awaited = [pipe for pipe in has_room if not pipe.closed]
        ready = wait(awaited)
        for pipe in filter(ready.__contains__, awaited):
            try:
                self._batches[pipe].append(pipe.recv_bytes())
            except (EOFError, OSError):
                pipe.close()
