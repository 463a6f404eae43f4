"""Workbooks that hold a whole model, which another plugin reads in place of a table."""

from collections.abc import Callable
from typing import Any, NamedTuple

from tirant.analysis import Findings

MODELS = "model formats"
"""The catalogue of `ModelFormat`s."""


class ModelFormat(NamedTuple):
    """Claims the workbooks that have `sheet`. `run` takes the `Session` and the `TableFile`."""

    sheet: str
    run: Callable[[Any, Any], Findings]
