"""The functions that scripts call."""

from collections.abc import Iterable, Mapping, Sequence
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from tirant._engine.engine import Engine, default_engine
from tirant._engine.results import Report
from tirant._engine.session import Options, Session
from tirant._input.documents import Document
from tirant._model.members import Member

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
    engine: Engine | None = None,
) -> Report:
    """Check a job, a file, or members. Raises `InputError`, with every fault, on bad input.

    A dict is read as a job file is, whether it is a whole job or one member: its quantities
    need their unit, as in `"350 kN"` or `350 * kN`.
    """
    engine = engine or default_engine()
    options = Options(ruleset_names(ruleset), parameters, strict)
    return Session(engine, _as_job(job, engine), options).run()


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
