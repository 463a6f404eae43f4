"""The forces and the models that analysis programs export."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tirant import Engine
from tirant.analysis import Analysis, Findings, Session
from tirant.plugin import Datum, Nested, hookimpl
from tirant_exports.pynite import pynite_loads
from tirant_tables import MODELS, ModelFormat, needing_extra

if TYPE_CHECKING:
    from tirant_tables import TableFile

__all__ = ["job_for", "pynite_loads"]


@hookimpl
def tirant_analyses() -> Iterable[Analysis]:
    return [Analysis("forces", _run_forces, "Forces from an analysis program", schema=_schema)]


@hookimpl
def tirant_data() -> Iterable[Datum]:
    return [Datum(MODELS, "SAF", ModelFormat("StructuralCurveMember", _run_model))]


def job_for(export: Path, folder: Path, engine: Engine) -> str:
    """The text of a job, to be saved in `folder`, that checks the members of an export."""
    with needing_extra(export):
        from tirant_exports.starting import starting_job

    return starting_job(export, folder, engine)


def _run_forces(session: Session) -> Findings:
    with needing_extra(session.document.path or "table"):
        from tirant_exports.analyses import run_forces

    return run_forces(session)


def _run_model(session: Session, source: "TableFile") -> Findings:
    from tirant_exports.analyses import run_model

    return run_model(session, source)


def _schema() -> dict[str, Any]:
    from tirant_exports.exports import Export

    return Nested(Export).schema()
