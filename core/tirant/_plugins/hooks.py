"""The hooks. Each one only registers: nothing runs until a job or a ruleset names it."""

from collections.abc import Iterable
from pathlib import Path
from types import ModuleType
from typing import Any, Protocol, TypeVar

import pluggy

from tirant._formulas.formula import Formula
from tirant._members.kinds import Kind
from tirant._plugins.analyses import Analysis, Search
from tirant._plugins.catalogues import Datum
from tirant._plugins.commands import Command
from tirant._plugins.drawings import Drawing
from tirant._plugins.formats import FrameChecker, JobReader, Reporter
from tirant._records.records import AddedField
from tirant._rulesets.parameters import Parameter
from tirant._rulesets.selectable import Check

T = TypeVar("T")

PROJECT = "tirant"

hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)


class Hooks(Protocol):
    """A plugin is a module with some of these functions, each marked `@hookimpl`."""

    @hookspec
    def tirant_kinds(self) -> Iterable[Kind]:
        """Kinds of member."""

    @hookspec
    def tirant_fields(self) -> Iterable[AddedField[Any]]:
        """Fields for the kinds of other plugins, or for the tables inside them."""

    @hookspec
    def tirant_checks(self) -> Iterable[Check]:
        """Checks that a ruleset may list, or put in the place of another."""

    @hookspec
    def tirant_formulas(self) -> Iterable[Formula[Any]]:
        """Formulas that a ruleset may replace, or use as a replacement."""

    @hookspec
    def tirant_parameters(self) -> Iterable[Parameter[object]]:
        """Parameters that a ruleset may set."""

    @hookspec
    def tirant_rulesets(self) -> Iterable[Path]:
        """Ruleset files, or folders of them. A ruleset takes the name of its file."""

    @hookspec
    def tirant_cases(self) -> Iterable[Path]:
        """Job files with `expect` tables, or folders of them, for a bare `tirant test`."""

    @hookspec
    def tirant_data(self) -> Iterable[Datum]:
        """Entries for catalogues."""

    @hookspec
    def tirant_analyses(self) -> Iterable[Analysis]:
        """Top-level tables of a job."""

    @hookspec
    def tirant_searches(self) -> Iterable[Search]:
        """What answers a member's `find`."""

    @hookspec
    def tirant_readers(self) -> Iterable[JobReader]:
        """Input formats."""

    @hookspec
    def tirant_frames(self) -> Iterable[FrameChecker]:
        """Types of table in memory."""

    @hookspec
    def tirant_reporters(self) -> Iterable[Reporter]:
        """Output formats."""

    @hookspec
    def tirant_drawings(self) -> Iterable[Drawing]:
        """Drawings for notes."""

    @hookspec
    def tirant_commands(self) -> Iterable[Command]:
        """Subcommands of `tirant`."""


def declared(cls: type[T], *modules: ModuleType) -> list[T]:
    """Every public instance of `cls` that `modules` hold, alone or in a dict, for a hook."""
    found: dict[int, T] = {}
    for module in modules:
        for name, value in vars(module).items():
            if isinstance(value, (cls, dict)) and not name.startswith("_"):
                items = value.values() if isinstance(value, dict) else (value,)
                found |= {id(item): item for item in items if isinstance(item, cls)}
    return list(found.values())
