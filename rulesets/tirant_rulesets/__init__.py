"""The built-in rulesets. `parts/` holds what several of them extend."""

from collections.abc import Iterable
from pathlib import Path

from tirant.plugin import hookimpl

__all__: list[str] = []


@hookimpl
def tirant_rulesets() -> Iterable[Path]:
    return [Path(__file__).parent]
