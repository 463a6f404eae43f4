"""What the hooks register. Each function loads NumPy and polars only when it is called."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

from tirant import Engine, Job, Report
from tirant.analysis import Findings, Session
from tirant.plugin import Nested
from tirant.reporting import Language
from tirant_tables.extra import needing_extra


def job_of_table(path: Path) -> Job:
    """A table by itself is the job that names it."""
    return Job({"table": {"file": path.name}}, path)


def run_table(session: Session) -> Findings:
    """`[table]`. With `[forces]`, that analysis checks the table's members."""
    if "forces" in session.document.data:
        return Findings([])
    with needing_extra(session.document.path or "table"):
        from tirant_tables.members import Table
        from tirant_tables.sources import member_table, model_format

        source = member_table(session)
        if model := model_format(session, source):
            return model.run(session, source)
        return Findings(Table(session, source).check())


def later(module: str, name: str) -> Callable[..., Any]:
    """A function of this package, imported when it is first called."""
    return lambda *arguments: getattr(import_module(f"tirant_tables.{module}"), name)(*arguments)


def writer(module: str, name: str) -> Callable[[Report, Path, Language, Engine], None]:
    """A reporter that names the missing extra in place of failing to import."""

    def write(report: Report, path: Path, language: Language, engine: Engine) -> None:
        with needing_extra("--output"):
            later(module, name)(report, path, language)

    return write


def schema_of(module: str, name: str) -> Callable[[], dict[str, Any]]:
    """The JSON Schema of one of this package's records."""
    return lambda: Nested(getattr(import_module(f"tirant_tables.{module}"), name)).schema()
