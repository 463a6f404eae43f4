"""The worked examples and the bad input that `tirant test` runs when it is given no path."""

from collections.abc import Iterable
from pathlib import Path

from tirant.plugin import hookimpl

__all__: list[str] = []


@hookimpl
def tirant_cases() -> Iterable[Path]:
    return [Path(__file__).parent / "cases"]
