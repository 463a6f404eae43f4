"""Trusses: `[[truss]]` tables become loaded bars, which any ruleset for bars can check."""

from collections.abc import Iterable, Mapping
from typing import Any

from tirant.analysis import Analysis, Findings, Session
from tirant.plugin import Formula, declared, hookimpl
from tirant.reporting import Drawing
from tirant_truss import formulas
from tirant_truss.job import EXAMPLE, schema
from tirant_truss.result import SolvedTruss

__all__ = ["SolvedTruss"]


@hookimpl
def tirant_analyses() -> Iterable[Analysis]:
    return [
        Analysis("truss", _run, "Pin-jointed truss, plane or in space", EXAMPLE, schema, _template)
    ]


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, formulas)


@hookimpl
def tirant_drawings() -> Iterable[Drawing]:
    return [Drawing.deferred(SolvedTruss, "tirant_truss.drawing", "elevations")]


def _run(session: Session) -> Findings:
    # NumPy and SciPy load only for a job that has a truss.
    from tirant_truss.analysis import run

    return run(session)


def _template(settings: Mapping[str, str]) -> str:
    from tirant_truss.template import job_of_shape

    return job_of_shape(settings)
