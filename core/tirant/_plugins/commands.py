"""Commands that plugins add to the command line."""

from collections.abc import Callable
from typing import NamedTuple


class Command(NamedTuple):
    """`tirant <name>`. `load` gives its click command, and is called only when that is needed."""

    name: str
    load: Callable[[], object]
