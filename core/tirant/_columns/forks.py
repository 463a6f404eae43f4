"""Lends work to a second core, in a copy of this process. Nothing depends on that succeeding."""

import os
import pickle
import select
import signal
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn, TypeVar

T = TypeVar("T")

# The copy has as much to do as this process. Once it takes far longer, it is taken to be stuck.
_PATIENCE, _LEAST_WAIT = 3, 2.0


def can_fork() -> bool:
    """Whether there is a second core, and no other thread whose locks a copy would inherit."""
    if sys.platform != "linux":
        return False
    return len(os.sched_getaffinity(0)) > 1 and threading.active_count() == 1


@contextmanager
def in_a_fork(work: Callable[[], T]) -> Iterator[Callable[[], T | None]]:
    """Start `work`, and give a function that waits for its result: None if anything went wrong."""
    started, (reading, writing) = time.monotonic(), os.pipe()
    try:
        with warnings.catch_warnings():
            # It is about the idle workers of NumPy and polars, which the copy does not use.
            warnings.simplefilter("ignore")
            child = os.fork()
    except OSError:
        child = -1
    if child == 0:
        os.close(reading)
        _answer(work, writing)
    os.close(writing)

    def result() -> T | None:
        waiting = select.poll()
        waiting.register(reading)
        if not waiting.poll(1000 * (_LEAST_WAIT + _PATIENCE * (time.monotonic() - started))):
            return None
        try:
            with open(reading, "rb", closefd=False) as pipe:
                answer: T = pickle.load(pipe)
        except (EOFError, pickle.UnpicklingError):
            return None
        return answer

    try:
        yield result
    finally:
        os.close(reading)
        if child > 0:
            _end(child)


def _end(child: int) -> None:
    # Where SIGCHLD is ignored, a child that has ended is already gone.
    with suppress(ChildProcessError, ProcessLookupError):
        if not os.waitpid(child, os.WNOHANG)[0]:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)


def _answer(work: Callable[[], object], writing: int) -> NoReturn:
    """The copy ends here whatever happens, and runs none of the clean-up of the original."""
    try:
        answer = work()
        with open(writing, "wb") as pipe:
            pickle.dump(answer, pipe, pickle.HIGHEST_PROTOCOL)
    finally:
        os._exit(0)
