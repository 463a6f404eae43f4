"""Turns job files into pytest items, one a case."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pytest

from tirant import InputError
from tirant_testing import Case, cases_in, holds_cases


class JobCollector:
    """Collects the job files under `folders`, or everywhere if that is None."""

    def __init__(self, folders: Sequence[Path] | None) -> None:
        for folder in folders or ():
            if not folder.exists():
                raise pytest.UsageError(f"tirant_jobs names {folder}, which does not exist")
        self._folders = folders and [folder.resolve() for folder in folders]

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> "JobFile | None":
        if self._folders and not any(map(file_path.resolve().is_relative_to, self._folders)):
            return None
        try:
            wanted = holds_cases(file_path)
        except InputError:
            # A file that cannot be parsed may hold cases: collecting it reports the fault.
            wanted = True
        return JobFile.from_parent(parent, path=file_path) if wanted else None


class JobFile(pytest.File):
    """A file of cases."""

    def collect(self) -> Iterator[pytest.Item]:
        try:
            cases = cases_in(self.path)
        except InputError as error:
            raise self.CollectError(str(error)) from None
        for case in cases:
            yield CaseItem.from_parent(self, name=case.id, case=case)


class CaseItem(pytest.Item):
    """One member's expectations, or one job that must be refused."""

    def __init__(self, *, case: Case, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._case = case

    def runtest(self) -> None:
        self._case.verify()

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, AssertionError | InputError):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        line = int(self._case.place.rpartition(":")[2])
        return self.path, line - 1, f"{self.path.name}: {self.name}"
