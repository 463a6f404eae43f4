"""Files of cases: jobs whose members have `expect` tables, and `[[refused]]` jobs."""

from collections.abc import Callable, Iterator
from difflib import get_close_matches
from functools import cached_property, partial
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from tirant import Engine, InputError, Job, MemberResult, Report
from tirant.analysis import Options, Problems, Session, default_engine, unknown_key
from tirant.formats import HEADING_KEYS, file_error
from tirant.plugin import (
    TEXT,
    Field,
    Many,
    Message,
    Nested,
    Problem,
    Record,
    Scope,
    Several,
    field,
    nearest,
    quoted,
    record,
    refusal,
)
from tirant_testing.audit import dimension_faults, shipped_packages
from tirant_testing.expectations import (
    EXPECT,
    Expectation,
    departures,
    expectations_in,
    misplaced_in,
    top_tables,
)

_SUFFIXES = (".toml", ".json")
_REFUSED = "refused"
_SLIP_LIKENESS = 0.8


class Case(NamedTuple):
    """One member's expectations, or one job that must be refused.

    `departures()` lists how the outcome differs, and raises `InputError` if the case is unsound.
    """

    id: str
    place: str
    departures: Callable[[], list[Message]]

    def verify(self) -> None:
        """Raise `AssertionError` unless the outcome is the expected one."""
        if found := self.departures():
            raise AssertionError("\n".join(map(str, found)))


@record
class Refusal(Record):
    """A job that must be refused."""

    id: Field[str] = field(TEXT, "Name of the case")
    names: Several[str] = field(Many(TEXT), "Words that the error must contain")
    job: Field[str] = field(TEXT, "The job, as TOML text")
    note: Field[str] = field(TEXT, "Free text", default="")


class CaseFile:
    """The cases of one file. Its job runs once, when a case first needs it."""

    def __init__(self, path: Path, engine: Engine) -> None:
        self.path = path
        self._engine = engine
        self._document = Job.read(path)
        self._expectations = list(expectations_in(self._document.data))

    @property
    def is_job(self) -> bool:
        """Whether it has members, as a ruleset or another program's file has not."""
        return any(key == "member" or key in self._engine.analyses for key in self._document.data)

    @property
    def means_to_test(self) -> bool:
        """Whether it holds cases, or keys that were meant for some but misspelt or misplaced."""
        data = self._document.data
        if self._expectations or get_close_matches(_REFUSED, data, 1, _SLIP_LIKENESS):
            return True
        keys = {key.lower() for _, table in top_tables(data) for key in table}
        slips = get_close_matches(EXPECT, keys | set(data), 1, _SLIP_LIKENESS)
        return self.is_job and bool(slips or list(misplaced_in(data)))

    def cases(self) -> list[Case]:
        """Every case, and at least one. Raises `InputError`."""
        try:
            return self._refusals() if _REFUSED in self._document.data else self._members()
        except InputError as error:
            raise self._document.locate(error) from None

    def untested(self) -> list[str]:
        """The members of a sound job that no expectation describes."""
        if not self._expectations or any(e.member is None for e in self._expectations):
            return []
        return [result.id for result in self._without_their_own()]

    def _members(self) -> list[Case]:
        cause = Message("This expectation belongs to no member.")
        remedy = Message("Put it on a member, or on a structure as expect.<bar>.")
        strays = Problems(Problem(k, cause, remedy) for k in misplaced_in(self._document.data))
        strays.raise_any()
        if not self._expectations:
            # A misspelt `expect` is an unknown key, and that is the better message.
            self._report()
            remedy = Message('Add expect = { status = "pass" } to a member.')
            raise refusal(Message("Nothing is expected."), remedy)
        return [
            Case(e.member or "defaults", self._document.place(e.keys), partial(self._departures, e))
            for e in self._expectations
        ]

    @cached_property
    def _outcome(self) -> Report | InputError:
        return self._run(self._document)

    def _run(self, document: Job) -> Report | InputError:
        try:
            return Session(self._engine, document, Options()).run()
        except InputError as error:
            return error

    def _report(self) -> Report:
        if isinstance(self._outcome, InputError):
            raise InputError(*self._outcome.problems)
        return self._outcome

    def _without_their_own(self) -> list[MemberResult]:
        described = {expectation.member for expectation in self._expectations}
        return [result for result in self._report() if result.id not in described]

    def _results_for(self, member: str | None) -> list[MemberResult]:
        if member is None:
            if results := self._without_their_own():
                return results
            raise refusal(Message("Every member has its own expectation."), Message("Remove it."))
        report = self._report()
        try:
            return [report[member]]
        except KeyError:
            cause = Message("There is no member {id}.", id=quoted(member))
            raise refusal(cause, nearest(member, (result.id for result in report))) from None

    def _departures(self, expectation: Expectation) -> list[Message]:
        try:
            return [
                line
                for result in self._results_for(expectation.member)
                for line in self._described(expectation, result)
            ]
        except InputError as error:
            raise InputError(*(self._located(p, expectation) for p in error.problems)) from None

    def _described(self, expectation: Expectation, result: MemberResult) -> Iterator[Message]:
        found = departures(expectation, result)
        if found:
            # Why a member is incomplete is usually why it departs.
            found += (("status", Message("{text}", text=r)) for r in result.detail.reasons)
        faults = dimension_faults(result, self._engine, shipped_packages())
        for key, text in (*found, *(("units", fault) for fault in faults)):
            place = self._document.place((*expectation.keys, key))
            yield Message(
                "{place}: member {id}: {key}: {text}", place=place, id=result.id, key=key, text=text
            )

    def _located(self, problem: Problem, expectation: Expectation) -> Problem:
        if problem.located:
            return problem
        place = self._document.place(expectation.keys + problem.path)
        return Problem(
            (EXPECT, *problem.path), problem.cause, problem.remedy, expectation.member, place
        )

    def _refusals(self) -> list[Case]:
        data = self._document.data
        known = (_REFUSED, "note", *HEADING_KEYS)
        problems = Problems(unknown_key(key, known) for key in data if key not in known)
        with problems.gathering(_REFUSED):
            listed = Many(Nested(Refusal)).read(data[_REFUSED], Scope())
        problems.raise_any()
        places = (self._document.place((_REFUSED, n)) for n in range(len(listed)))
        return [
            Case(case.id, place, partial(self._refusal_departures, case, place))
            for case, place in zip(listed, places, strict=True)
        ]

    def _refusal_departures(self, case: Refusal, place: str) -> list[Message]:
        path = self.path.with_name("job.toml")
        try:
            outcome = self._run(Job.parse(case.job.encode(), path))
        except InputError as error:
            outcome = error
        if isinstance(outcome, Report):
            texts = [Message("The job was accepted ({status}).", status=outcome.status)]
        else:
            # The name of the folder must not supply a word that the error lacks.
            said = str(outcome).replace(str(path), path.name)
            texts = [
                Message("The error does not name {word}: {error}", word=quoted(word), error=said)
                for word in case.names
                if word not in said
            ]
        return [Message("{place}: {id}: {text}", place=place, id=case.id, text=t) for t in texts]


def cases_in(path: str | PathLike[str], *, engine: Engine | None = None) -> list[Case]:
    """The cases of a file; call `verify()` on each. Raises `InputError` if it has none."""
    return CaseFile(Path(path), engine or default_engine()).cases()


def holds_cases(path: str | PathLike[str], *, engine: Engine | None = None) -> bool:
    """Whether a file met in a folder is meant as a test. Raises `InputError` on broken syntax."""
    file = Path(path)
    return could_hold_cases(file) and CaseFile(file, engine or default_engine()).means_to_test


def files_under(folder: Path) -> Iterator[Path]:
    """The files that could hold cases, outside hidden folders and virtual environments."""
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        cause = Message("The folder cannot be read ({reason}).", reason=error)
        raise file_error(folder, cause, Message("Name the files to test.")) from None
    for path in paths:
        if path.name.startswith("."):
            continue
        if could_hold_cases(path):
            yield path
        elif path.is_dir() and not path.is_symlink() and not (path / "pyvenv.cfg").exists():
            yield from files_under(path)


def could_hold_cases(path: Path) -> bool:
    """Any TOML file. JSON serves too many other ends, so it must mention an expectation."""
    suffix = path.suffix.lower()
    if suffix not in _SUFFIXES or not path.is_file():
        return False
    return suffix == ".toml" or any(word in path.read_bytes() for word in (b'"expect', b'"refused'))
