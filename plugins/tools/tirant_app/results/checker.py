"""Keeps an outcome for each entry of the current edition, and for no other edition.

Checks run in threads. An edit stops the one that it makes stale, and leaves the others be.
"""

import operator
import threading
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from functools import partial
from itertools import compress
from pathlib import Path
from typing import NamedTuple, TypeVar

from tirant import Engine
from tirant_app.jobs.editions import EMPTY, JOB, MEMBER, Edition, Entry, Table
from tirant_app.results.runs import Outcome, Runner, Stopped
from tirant_app.results.whole import Whole, check_whole

T = TypeVar("T")

# With no other analysis, each member's result is a matter of its own fields alone.
_SEPARABLE = {"forces"}
_AT_ONCE = 8


class _Task(NamedTuple):
    entry: Entry
    stop: threading.Event
    future: Future[Outcome]
    awaited: bool


class Checker:
    """Call `follow` after each change, with the desk's lock held."""

    def __init__(self, engine: Engine, root: Path) -> None:
        self._engine, self._root, self._path = engine, root, root
        self._awaited = ThreadPoolExecutor(_AT_ONCE, "awaited")
        self._others = ThreadPoolExecutor(1, "others")
        self.restarts = 0
        self._edition: Edition | None = None
        self._tasks: dict[str, _Task] = {}
        self._ids: Counter[tuple[str, str]] = Counter()
        self._stamps: dict[Path, object] = {}
        self._basis: Sequence[object] = ()
        self._whole: Future[Whole] = Future()
        self._whole_stop = threading.Event()

    def runner(self, stop: threading.Event) -> Runner:
        """Runs any job in the place of the current one."""
        return Runner(self._engine, self._root, self._path, stop, self._watch)

    def follow(self, edition: Edition, path: Path, awaited: str) -> None:
        """Start what is stale: the `awaited` entry at once, and the others in turn."""
        before = self._edition
        touched = any(_stamp(file) != stamp for file, stamp in list(self._stamps.items()))
        if touched or before is None or before.head is not edition.head or path != self._path:
            self._forget()
        self._path, self._edition = path, edition
        if edition is not before or not self._basis:
            self._follow_whole(edition)
            self._follow_entries(before if before and self._tasks else EMPTY, edition, awaited)
        task = self._tasks.get(awaited)
        if task and not task.awaited and task.future.cancel():
            self._start(edition.entries[awaited], awaited=True)

    def retry(self) -> None:
        """Check again at the next `follow` if a file was at fault: it may have been mended."""
        whole = self.whole()
        outcomes = (whole and whole.outcome, *map(self.outcome, self._tasks))
        problems = (problem for each in outcomes if each for problem in each.problems)
        if any(problem.place or "ruleset" in problem.path for problem in problems):
            self._edition = None

    def outcome(self, key: str) -> Outcome | None:
        """That of an entry or of the job, if it is ready."""
        task = self._tasks.get(key)
        if task is not None:
            return _within(task.future, 0) if task.future.done() else None
        return self.awaiting(key)(0)

    def awaiting(self, key: str) -> Callable[[float], Outcome | None]:
        """A function that waits some seconds for the outcome of `key` as it is now."""
        if key != JOB:
            return partial(_within, self._tasks[key].future)
        future = self._whole
        return lambda seconds: (whole := _within(future, seconds)) and whole.outcome

    def has_namesake(self, entry: Entry) -> bool:
        """Whether another entry has its id, which no run of one entry can tell."""
        return bool(entry.id) and self._ids[entry.group, entry.id] > 1

    def whole(self) -> Whole | None:
        """What concerns the job as a whole, if it is ready."""
        return _within(self._whole, 0)

    def close(self) -> None:
        """Stop every check."""
        self._forget()
        for pool in (self._awaited, self._others):
            pool.shutdown(wait=False, cancel_futures=True)

    def _forget(self) -> None:
        self._end_entries()
        self._whole_stop.set()
        self._stamps, self._basis = {}, ()
        self.restarts += 1

    def _end_entries(self) -> None:
        for key in list(self._tasks):
            self._end(key)

    def _follow_whole(self, edition: Edition) -> None:
        analyses = self._analyses(edition)
        members = [e for e in edition.entries.values() if e.group == MEMBER] if analyses else []
        separable = analyses <= _SEPARABLE
        basis = [edition.head, *(e.table.get("id") if separable else e.table for e in members)]
        if len(basis) == len(self._basis) and all(map(operator.is_, basis, self._basis)):
            return
        if not separable:
            self._end_entries()
        self._whole_stop.set()
        self._basis, self._whole_stop = basis, threading.Event()
        runner = self.runner(self._whole_stop)
        self._whole = self._awaited.submit(check_whole, runner, edition.head, members)

    def _follow_entries(self, before: Edition, edition: Edition, awaited: str) -> None:
        old, new = before.entries, edition.entries
        # An edit moves no entry, so this finds it without looking into any of the others.
        stale = list(compress(new.values(), map(operator.is_not, new.values(), old.values())))
        if len(old) != len(new) or len(stale) != 1 or stale[0].key not in old:
            stale = [entry for key, entry in new.items() if old.get(key) is not entry]
            for key in old.keys() - new.keys():
                self._end(key)
        for entry in sorted(stale, key=lambda e: (e.group != MEMBER, "find" in e.table)):
            self._start(entry, awaited=entry.key == awaited)

    def _end(self, key: str) -> None:
        if task := self._tasks.pop(key, None):
            self._ids[task.entry.group, task.entry.id] -= 1
            if not task.future.cancel() and not task.future.done():
                task.stop.set()

    def _start(self, entry: Entry, *, awaited: bool) -> None:
        self._end(entry.key)
        self._ids[entry.group, entry.id] += 1
        edition, stop = self._edition or EMPTY, threading.Event()
        analyses = self._analyses(edition) if entry.group == MEMBER else set()
        shares = bool(analyses) and not (awaited and analyses <= _SEPARABLE)
        run = partial(self._check, self.runner(stop), edition.head, entry, shares)
        future = (self._awaited if awaited else self._others).submit(run)
        self._tasks[entry.key] = _Task(entry, stop, future, awaited)

    def _check(self, runner: Runner, head: Table, entry: Entry, shares: bool) -> Outcome:
        """An export is read once for all its members, unless one of them was edited since."""
        while shares and not runner.stop.is_set():
            if whole := _within(self._whole, 0.05):
                return whole.share_of(head, entry) or runner.alone(head, entry)
            runner.stop.wait(0.001)
        return runner.alone(head, entry)

    def _analyses(self, edition: Edition) -> set[str]:
        return {key for key in edition.head if key in self._engine.analyses}

    def _watch(self, path: Path) -> None:
        self._stamps.setdefault(path, _stamp(path))


def _within(future: Future[T], seconds: float) -> T | None:
    try:
        return future.result(seconds)
    except (TimeoutError, CancelledError, Stopped):
        return None


def _stamp(path: Path) -> object:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
