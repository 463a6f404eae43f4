"""Trusses: `[[truss]]` tables become loaded bars, which any ruleset for bars can check."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from tirant.analysis import Analysis, Findings, Session
from tirant.plugin import Formula, declared, deferred, hookimpl, lazy_exports
from tirant.reporting import Drawing

if TYPE_CHECKING:
    from tirant_truss.result import SolvedTruss
else:
    __getattr__ = lazy_exports(__name__, "result")

__all__ = ["SolvedTruss"]


@hookimpl
@deferred("truss")
def tirant_analyses() -> Iterable[Analysis]:
    from tirant_truss.job import EXAMPLE, schema

    return [
        Analysis("truss", _run, "Pin-jointed truss, plane or in space", EXAMPLE, schema, _template)
    ]


@hookimpl
@deferred("truss.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_truss import formulas

    return declared(Formula, formulas)


@hookimpl
@deferred("tirant_truss.")
def tirant_drawings() -> Iterable[Drawing]:
    from tirant_truss.result import SolvedTruss

    return [Drawing.deferred(SolvedTruss, "tirant_truss.drawing", "elevations")]


def _run(session: Session) -> Findings:
    # NumPy and SciPy load only for a job that has a truss.
    from tirant_truss.analysis import run

    return run(session)


def _template(settings: Mapping[str, str]) -> str:
    from tirant_truss.template import job_of_shape

    return job_of_shape(settings)
