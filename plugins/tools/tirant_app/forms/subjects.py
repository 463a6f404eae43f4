"""What there is to fill in for a member, for a truss, and for the job itself."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

import tomli

from tirant import Engine, InputError, Loads
from tirant.formats import DEFAULT_KIND, confined_to
from tirant.plugin import LENGTH, Kind, LimitState, Message, Scope
from tirant.reporting import Ruleset
from tirant_app.forms.controls import Control, controls_of
from tirant_app.forms.of_job import job_controls, schema_controls
from tirant_app.forms.of_truss import truss_controls
from tirant_app.jobs.editions import JOB, MEMBER, Edition, Table, as_list, value_at

# A bar of 3 mm, typed for one of 3 m, would never buckle.
_IN_METRES = ("length", "buckling_length", "lateral_length")
_RARE_ACTIONS = ("T", "E", "R")
_SEARCH = (
    Control(("find",), Message("Field to size at each check")),
    Control(("among",), Message("What it is chosen from"), several=True),
    Control(("step",), Message("What it is rounded to")),
)


class Subject(NamedTuple):
    """What one form edits. `inherited` has what the job gives to the fields left empty."""

    title: Message | str
    controls: Sequence[Control]
    example: Table = MappingProxyType({})
    inherited: Table = MappingProxyType({})
    display: str = "SI"


class Subjects:
    """Makes the controls of each kind once."""

    def __init__(self, engine: Engine, root: Path) -> None:
        self._engine, self._root = engine, root
        self.scope = Scope(data=engine.catalogue)
        self._controls = cache(self._of_kind)
        self.covering = cache(self._covering)
        self.example = cache(self._example)

    def of(self, edition: Edition, key: str, folder: Path) -> Subject:
        """The form of one entry, or of the job. `folder` is where its paths start from."""
        head, table = edition.head, edition.table(key)
        group = JOB if key == JOB else edition.entry(key).group
        kind = self.kind(head, table if group == MEMBER else {} if key == JOB else None)
        ruleset = self.ruleset(kind, table.get("ruleset", head.get("ruleset")), folder)
        display = ruleset.display if ruleset else "SI"
        fields = self._controls(kind.name, tuple(ruleset.actions) if ruleset else None)
        if key == JOB:
            controls = job_controls(self._engine, head, fields)
            return Subject(Message("Job settings"), controls, display=display)
        defaults = head["defaults"] if isinstance(head.get("defaults"), Mapping) else {}
        inherited = {"ruleset": ruleset.name} if ruleset and "ruleset" not in table else {}
        inherited |= defaults
        if group == MEMBER:
            example = value_at(self.example(kind.name), (MEMBER, 0)) or {}
            return Subject(kind.title, fields, example, inherited, display)
        analysis = self._engine.analyses[group]
        schema = analysis.schema().get("items", {})
        if group == "truss":
            controls = truss_controls(table, schema, fields, ruleset.actions if ruleset else {})
            return Subject(Message("Truss"), controls, {}, inherited, display)
        return Subject(analysis.title, schema_controls(schema))

    def kind(self, head: Table, member: Table | None) -> Kind:
        """That of a member, or of the bars of a structure; the default one if it is unknown."""
        name = None if member is None else member.get("kind", value_at(head, ("defaults", "kind")))
        kinds = self._engine.kinds
        return kinds[name if isinstance(name, str) and name in kinds else DEFAULT_KIND]

    def ruleset(self, kind: Kind, names: object, folder: Path) -> Ruleset | None:
        """The first of the named rulesets that covers a kind."""
        return next((r for r in self._read(names, folder) if r.checks_for(kind.member)), None)

    def _read(self, names: object, folder: Path) -> Iterator[Ruleset]:
        for name in as_list(names):
            ruleset = None
            with suppress(InputError), confined_to(self._root):
                ruleset = self._engine.ruleset(str(name), folder)
            if ruleset:
                yield ruleset

    def _covering(self, kind: str) -> list[str]:
        cls = self._engine.kinds[kind].member
        installed = self._read(self._engine.rulesets.names(), self._root)
        return [ruleset.name for ruleset in installed if ruleset.checks_for(cls)]

    def _example(self, kind: str) -> Table:
        try:
            return tomli.loads(self._engine.kinds[kind].example)
        except tomli.TOMLDecodeError:
            return {}

    def _of_kind(self, kind: str, actions: tuple[str, ...] | None) -> list[Control]:
        controls = controls_of(self._engine.kinds[kind].member, self.scope)
        return [*(self._adapted(control, kind, actions) for control in controls), *_SEARCH]

    def _adapted(self, control: Control, kind: str, actions: Sequence[str] | None) -> Control:
        if control.key == "id":
            return control._replace(title=Message("Name"), common=True)
        if control.key == "ruleset":
            options = self.covering(kind)
            return control._replace(title=Message("Ruleset"), options=options, common=True)
        if control.key == "parameters":
            return control._replace(title=Message("Overridden values; as gamma_M0 = 1.1"))
        if control.key in _IN_METRES and kind == DEFAULT_KIND:
            return control._replace(
                dimension=LENGTH.shown_in("m"),
                children=[c._replace(dimension=LENGTH.shown_in("m")) for c in control.children],
            )
        if control.reader and control.reader.record() is Loads:
            return control._replace(children=_loads(control.children, actions), common=True)
        return control


def _loads(controls: Sequence[Control], actions: Sequence[str] | None) -> list[Control]:
    """The actions of the ruleset come first, then the forces that are already combined."""
    first = [a for a in actions or ("G", "Q") if a not in _RARE_ACTIONS] + [LimitState.ULS.value]
    by_key = {control.key: control for control in controls}
    common = [by_key.pop(key)._replace(common=True) for key in first if key in by_key]
    return [*common, *(each._replace(common=False) for each in by_key.values())]
