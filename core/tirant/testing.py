"""Runs the `expect` tables and `[[refused]]` jobs of a file from any test framework."""

from os import PathLike
from pathlib import Path

from tirant._engine.cases import Case, CaseFile, could_hold_cases
from tirant._engine.engine import Engine, default_engine

__all__ = ["Case", "cases_in", "holds_cases"]


def cases_in(path: str | PathLike[str], *, engine: Engine | None = None) -> list[Case]:
    """The cases of a file; call `verify()` on each. Raises `InputError` if it has none."""
    return CaseFile(Path(path), engine or default_engine()).cases()


def holds_cases(path: str | PathLike[str], *, engine: Engine | None = None) -> bool:
    """Whether a file met in a folder is meant as a test. Raises `InputError` on broken syntax."""
    file = Path(path)
    return could_hold_cases(file) and CaseFile(file, engine or default_engine()).means_to_test
