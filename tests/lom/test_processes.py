"""Doing a run's work in several processes."""

import multiprocessing
import os
import signal

import pytest

from vdexserver.lom.processes import RunFailed, flat_map
from vdexserver.model.errors import Unreadable

# Python warns of a fork while the threads of other tests are alive.
pytestmark = pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")


@pytest.mark.parametrize("jobs", [1, 2, 5])
def test_results_come_in_the_order_of_the_tasks(jobs):
    results = flat_map(lambda number: [number] * (number % 3), range(2000), jobs)
    assert list(results) == [number for number in range(2000) for _ in range(number % 3)]


def test_alternating_tasks_are_spread_evenly():
    workers = list(flat_map(lambda number: [os.getpid()] * (number % 2), range(200), 2))
    assert os.getpid() not in workers
    assert 45 <= workers.count(workers[0]) <= 55


@pytest.mark.parametrize("jobs", [1, 3])
def test_an_error_comes_after_all_results_before_it(jobs):
    def work(number):
        yield number
        if number == 70:
            raise Unreadable("Broken.", line=7)

    results = []
    with pytest.raises(Unreadable, match="Broken") as raised:
        for result in flat_map(work, range(1000), jobs):
            results.append(result)
    assert (results, raised.value.line) == (list(range(71)), 7)
    assert not multiprocessing.active_children()


def test_a_dying_worker_fails_the_run_and_ends_the_others():
    def work(number):
        if number == 100:
            os.kill(os.getpid(), signal.SIGKILL)
        return [number]

    with pytest.raises(RunFailed, match="ended early"):
        list(flat_map(work, range(10**9), 2))
    assert not multiprocessing.active_children()


def test_an_interrupt_passes_the_workers_by():
    def work(number):
        os.kill(os.getpid(), signal.SIGINT)
        return [number]

    assert list(flat_map(work, range(4), 2)) == [0, 1, 2, 3]


def test_an_interrupt_of_the_parent_ends_the_workers():
    results = flat_map(lambda number: [number], range(10**9), 2)
    next(results)
    with pytest.raises(KeyboardInterrupt):
        results.throw(KeyboardInterrupt)
    assert not multiprocessing.active_children()


def test_an_input_that_changes_under_the_workers_is_refused():
    def tasks():
        yield from range(os.getpid() % 1000)

    with pytest.raises(RunFailed, match="changed"):
        list(flat_map(lambda number: [number], tasks(), 2))
