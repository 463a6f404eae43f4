"""The options of a run."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple


class Options(NamedTuple):
    """What the caller sets, over the job.

    With `every_member`, the members' own rulesets give way too. `reading` is for the plugin that
    reads a table. `progress` is told how many rows of how many are done. `may_fork`, for a
    program that owns its process, lets a very large table use a second core.
    """

    ruleset: tuple[str, ...] = ()
    parameters: Mapping[str, object] | None = None
    strict: bool = False
    every_member: bool = False
    reading: Mapping[str, object] = MappingProxyType({})
    progress: Callable[[int, int], None] | None = None
    may_fork: bool = False
