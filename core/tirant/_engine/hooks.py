"""The hooks. Each one only registers: nothing runs until a job or a ruleset names it."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import pluggy

from tirant._engine.analyses import Analysis
from tirant._engine.declarations import Check, Parameter
from tirant._engine.drawings import Drawing
from tirant._engine.formats import FrameChecker, JobReader, Reporter
from tirant._formulas.formula import Formula
from tirant._model.members import Kind

PROJECT = "tirant"

hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)


class Datum(NamedTuple):
    """A named entry that a plugin adds to a catalogue, such as a section or a material."""

    catalogue: str
    name: str
    value: object


class Hooks(Protocol):
    """A plugin is a module with some of these functions, each marked `@hookimpl`."""

    @hookspec
    def tirant_kinds(self) -> Iterable[Kind]:
        """Kinds of member."""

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
