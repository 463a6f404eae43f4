"""The worked examples and the bad input that `tirant test` runs when it is given no path."""

from collections.abc import Iterable
from pathlib import Path

from tirant.plugin import deferred, hookimpl

__all__: list[str] = []


@hookimpl
@deferred()
def tirant_cases() -> Iterable[Path]:
    return [Path(__file__).parent / "cases"]
