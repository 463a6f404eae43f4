"""One run of some entries, kept to the folder, which can be stopped between two checks."""

import threading
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import attrs

from tirant import Engine, InputError, Job, Member, MemberResult, Report
from tirant.analysis import Draft, KeyPath, Options, Session
from tirant.formats import confined_to
from tirant.plugin import Message, Problem
from tirant_app.jobs.editions import MEMBER, Entry, Table, job_of


class Stopped(BaseException):
    """Ends a run that nobody waits for. No plugin's `except Exception` can take it for a fault."""


class At(str):
    """The place of a fault in the job that is being edited: its keys, as it has no lines."""

    keys: KeyPath


class Outcome(NamedTuple):
    """A report, or the faults that there are in its place. `warnings` are those of analyses."""

    report: Report | None
    problems: Sequence[Problem] = ()
    warnings: Sequence[Message] = ()

    def of_member(self, id: str) -> "Outcome":
        """The part that concerns one member."""
        report = self.report
        if report is None:
            return Outcome(None, self.problems)
        if len(report) == 1:
            return Outcome(report)
        if id not in report:
            return Outcome(None, [crash(KeyError(id))])
        return Outcome(attrs.evolve(report, members=[report[id]], structures=()))


class Runner(NamedTuple):
    """Runs jobs as if they were in the file `path`. `reading` is told of each other file."""

    engine: Engine
    root: Path
    path: Path
    stop: threading.Event
    reading: Callable[[Path], None]

    def report(self, job: Job) -> Report:
        """The report on a whole job. Raises `InputError`."""
        with confined_to(self.root):
            return _Session(self, job, Options()).run()

    def outcome(self, head: Table, entries: Iterable[Entry], ruleset: str = "") -> Outcome:
        """What comes of some entries, under `ruleset` if one is given. No fault is raised."""
        job = _Edited(job_of(head, entries), self.path)
        options = Options((ruleset,), every_member=True) if ruleset else Options()
        try:
            with confined_to(self.root):
                session = _Session(self, job, options)
                return Outcome(session.run(), warnings=session.warnings)
        except InputError as error:
            return Outcome(None, error.problems)
        except Exception as error:
            return Outcome(None, [crash(error)])

    def alone(self, head: Table, entry: Entry, ruleset: str = "") -> Outcome:
        """What comes of one entry, without the others."""
        if entry.group != MEMBER:
            own = {key: head[key] for key in head if key not in self.engine.analyses}
            return self.outcome(own, [entry], ruleset)
        return self.outcome(among_others(head), [entry], ruleset).of_member(entry.id)


def among_others(head: Table) -> Table:
    """The head for some of the members: the export has the forces of the others too."""
    forces = head.get("forces")
    if not isinstance(forces, dict):
        return head
    return {**head, "forces": {**forces, "ignore_unknown": True}}


def keys_of(problem: Problem) -> KeyPath | None:
    """Where a fault is in the job; None if it is in another file."""
    return problem.place.keys if isinstance(problem.place, At) else None


def crash(error: Exception) -> Problem:
    """A defect of Tirant or of a plugin, as a fault that the page can show."""
    cause = Message(
        "Tirant crashed, and verified nothing: {error}: {detail}",
        error=type(error).__name__,
        detail=str(error),
    )
    return Problem("", cause, Message("Please report it."), place="")


class _Edited(Job):
    def place(self, keys: KeyPath) -> str:
        place = At()
        place.keys = keys
        return place


class _Session(Session):
    def __init__(self, runner: Runner, job: Job, options: Options) -> None:
        self._runner = runner
        super().__init__(runner.engine, job, options._replace(progress=self._go_on))

    def check(self, entry: Draft | Member) -> MemberResult:
        self._go_on()
        return super().check(entry)

    def depends_on(self, path: Path, content: bytes = b"") -> None:
        super().depends_on(path, content)
        self._runner.reading(path)

    def _go_on(self, done: int = 0, total: int = 0) -> None:
        if self._runner.stop.is_set():
            raise Stopped
