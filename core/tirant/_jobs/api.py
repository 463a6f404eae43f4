"""The functions that scripts call."""

from collections.abc import Iterable, Mapping, Sequence
from os import PathLike, fspath
from pathlib import Path
from typing import Any, TypeVar, cast

from tirant._files.documents import Document
from tirant._jobs.options import Options
from tirant._jobs.session import Session
from tirant._members.members import Member
from tirant._plugins.engine import Engine, default_engine
from tirant._reports.report import Report

Table = TypeVar("Table")
Job = Document
Names = str | PathLike[str] | Sequence[str | PathLike[str]]
Members = Member | Mapping[str, Any] | Iterable[Member | Mapping[str, Any]]


def load(path: str | PathLike[str], *, engine: Engine | None = None) -> Job:
    """Read a job file. Raises `InputError` if it cannot be parsed; `check` validates the rest."""
    file = Path(path)
    readers = (engine or default_engine()).readers
    return readers[file.suffix].read(file) if file.suffix in readers else Document.read(file)


def check(
    job: Job | str | PathLike[str] | Members,
    *,
    ruleset: Names | None = None,
    parameters: Mapping[str, object] | None = None,
    strict: bool = False,
    ignore_columns: Iterable[str] = (),
    engine: Engine | None = None,
) -> Report:
    """Check a job, a file, or members. Raises `InputError`, with every fault, on bad input.

    A dict is read as a job file is, whether it is a whole job or one member: its quantities
    need their unit, as in `"350 kN"` or `350 * kN`.
    """
    engine = engine or default_engine()
    options = _options(ruleset, parameters, strict, ignore_columns)
    return Session(engine, _as_job(job, engine), options).run()


def check_table(
    table: Table,
    *,
    ruleset: Names | None = None,
    parameters: Mapping[str, object] | None = None,
    strict: bool = False,
    ignore_columns: Iterable[str] = (),
    engine: Engine | None = None,
) -> Table:
    """Check a polars or pandas frame, or a dict of arrays, with one member a row.

    The result has the same type, and one row for each. Raises `InputError` on bad input.
    """
    engine = engine or default_engine()
    packages = [cls.__module__.partition(".")[0] for cls in type(table).__mro__]
    known = (package for package in packages if package in engine.frames)
    library = "dict" if isinstance(table, Mapping) else next(known, type(table).__name__)
    session = Session(engine, Document({}), _options(ruleset, parameters, strict, ignore_columns))
    with session.problems.gathering():
        results = engine.frames[library].check(table, session)
    session.raise_problems()
    return cast(Table, results)


def _options(
    ruleset: Names | None,
    parameters: Mapping[str, object] | None,
    strict: bool,
    ignored: Iterable[str],
) -> Options:
    names = (ignored,) if isinstance(ignored, str) else tuple(ignored)
    reading = {"ignore_columns": names} if names else {}
    return Options(ruleset_names(ruleset), parameters, strict, reading=reading)


def ruleset_names(ruleset: Names | None) -> tuple[str, ...]:
    """One name or path, or several, as a tuple of text."""
    if isinstance(ruleset, str | PathLike):
        return (fspath(ruleset),)
    return tuple(fspath(name) for name in ruleset or ())


def _as_job(job: Job | str | PathLike[str] | Members, engine: Engine) -> Job:
    if isinstance(job, Document):
        return job
    if isinstance(job, str | PathLike):
        return load(job, engine=engine)
    if isinstance(job, Mapping):
        is_member = "member" not in job and not job.keys().isdisjoint(("id", "kind", "loads"))
        return Document({"member": [job]} if is_member else job)
    return Document({"member": [job] if isinstance(job, Member) else list(job)})
