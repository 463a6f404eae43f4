"""Chooses each member's ruleset, and lays the overrides over it."""

from collections.abc import Mapping
from pathlib import Path

import attrs

from tirant._jobs.drafting import Drafter
from tirant._members.drafts import Draft
from tirant._members.kinds import Kind
from tirant._members.members import Member
from tirant._records.readers import FLAG, PYTHON, TEXT, Many, Scope, as_table
from tirant._rulesets.file_format import DISPLAY
from tirant._rulesets.ruleset import Ruleset, Setting
from tirant._text.displays import common_display
from tirant._text.errors import InputError, Problem, Problems, refusal
from tirant._text.messages import Message

_JOB = Message("set in the job")
_MEMBER = Message("set on a member")
_FLAGS = {"true": True, "false": False}
_CALLER = Message("set for this run")


class Selector:
    """Later wins: the ruleset, the job's `parameters`, the member's, the caller's."""

    def __init__(self, session: Drafter) -> None:
        self._session = session
        self._loaded: dict[tuple[str, Path], Ruleset | InputError] = {}
        self._chosen: dict[object, Ruleset] = {}
        self._applied: set[str] = set()
        self._asked: set[str] = set()
        data, options, problems = session.document.data, session.options, session.problems
        self._display = None
        if data.get("display") is not None:
            with problems.gathering("display"):
                self._display = DISPLAY.read(data["display"], Scope())
        faults_before = len(problems)
        self._listed: list[Ruleset] = []
        with problems.gathering("ruleset"):
            if options.ruleset:
                self._listed = self._from_caller(options.ruleset)
            elif data.get("ruleset") is not None:
                self._listed = self._load_all(data["ruleset"], session.document.folder)
        self._listed_is_sound = len(problems) == faults_before
        self._of_job: dict[str, Setting] = {}
        self._of_caller: dict[str, Setting] = {}
        with problems.gathering("parameters"):
            self._of_job = self._overrides(data.get("parameters"), session.scope, _JOB)
        try:
            self._of_caller = self._overrides(options.parameters, Scope(), _CALLER)
        except InputError as error:
            problems += (problem._replace(place="--set") for problem in error.problems)

    def ruleset_for(self, member: Member, kind: Kind, draft: Draft | None) -> Ruleset:
        """The first listed ruleset that covers the member, with the overrides in force."""
        key = (type(member), member.ruleset)
        if not member.parameters and key in self._chosen:
            return self._chosen[key]
        problems = Problems()
        own = ruleset = None
        with problems.gathering("parameters"):
            own = self._overrides(member.parameters, self._scope_of(draft), _MEMBER)
        with problems.gathering("ruleset"):
            ruleset = self._covering(member, kind)
        if own is None or ruleset is None:
            raise InputError(*problems)
        overrides = self._of_job | own | self._of_caller
        self._applied |= overrides.keys() & ruleset.parameter_names
        ruleset = ruleset.overridden(overrides)
        if not own:
            self._chosen[key] = ruleset
        return ruleset

    def load_own(self, draft: Draft) -> None:
        """Load a member's own rulesets before it is read, as they may declare its actions."""
        if isinstance(names := draft.get("ruleset"), str | list):
            with Problems().gathering():
                self._load_all(names, self._session.document.folder)

    def faults_in(self, draft: Draft) -> list[Problem]:
        """What is wrong with the `ruleset` and `parameters` of a member that has other faults."""
        problems = Problems()
        if isinstance(draft.get("parameters"), Mapping):
            with problems.gathering("parameters"):
                self._overrides(draft.get("parameters"), self._scope_of(draft), _MEMBER)
        if draft.get("ruleset") is not None:
            with problems.gathering("ruleset"):
                self._load_all(draft.get("ruleset"), self._session.document.folder)
        return problems

    def loaded(self) -> list[Ruleset]:
        """The rulesets that the job has named so far."""
        return [each for each in self._loaded.values() if isinstance(each, Ruleset)]

    def display(self) -> str:
        """The units in which the job's faults are worded."""
        return self._display or common_display(ruleset.display for ruleset in self.loaded())

    def unused_overrides(self) -> list[Message]:
        """A warning for the overrides that changed nothing."""
        unused = sorted(self._asked - self._applied)
        if not unused:
            return []
        return [Message("No ruleset in use has {names}: the override has no effect.", names=unused)]

    @staticmethod
    def _scope_of(draft: Draft | None) -> Scope:
        layer = draft.layer_of("parameters") if draft else None
        return layer.scope if layer else PYTHON

    def _covering(self, member: Member, kind: Kind) -> Ruleset:
        if member.ruleset and not self._session.options.every_member:
            listed = self._load_all(member.ruleset, self._session.document.folder)
        elif self._listed_is_sound:
            listed = self._listed
        else:
            # The job's own fault is reported once; it is no fault of this member.
            raise InputError
        for ruleset in listed:
            if ruleset.checks_for(type(member)):
                return ruleset
        if listed and self._session.options.every_member:
            # In a comparison, a ruleset that has no check for the member leaves it incomplete.
            return listed[0]
        covering = self._those_that_cover(type(member))
        if not listed:
            remedy = Message(
                "Give ruleset in the job, or --ruleset. For {kind}, choose one of: {names}.",
                kind=kind.name,
                names=covering,
            )
            # One fault of the job, however many members lack a ruleset.
            self._session.problems.append(
                Problem("ruleset", Message("No ruleset is named."), remedy)
            )
            raise InputError
        remedy = Message("Choose one of: {names}.", names=covering)
        if not any(ruleset.checks for ruleset in listed):
            remedy = Message("It has no check: add extends, with one of: {names}.", names=covering)
        names = [ruleset.name for ruleset in listed]
        cause = Message("The kind {kind} is not covered by {names}.", kind=kind.name, names=names)
        raise refusal(cause, remedy)

    def _those_that_cover(self, member: type[Member]) -> list[str]:
        engine = self._session.engine
        names = []
        for name in engine.rulesets.names():
            with Problems().gathering():
                if engine.ruleset(name).checks_for(member):
                    names.append(name)
        return names

    def _from_caller(self, names: tuple[str, ...]) -> list[Ruleset]:
        try:
            return self._load_all(names, Path())
        except InputError as error:
            raise InputError(
                *(p._replace(place=p.place or "--ruleset") for p in error.problems)
            ) from None

    def _load_all(self, raw: object, folder: Path) -> list[Ruleset]:
        problems = Problems()
        rulesets = []
        for name in Many(TEXT).read(raw, Scope()):
            if (name, folder) not in self._loaded:
                self._loaded[name, folder] = self._load(name, folder)
            loaded = self._loaded[name, folder]
            if isinstance(loaded, InputError):
                problems += loaded.problems
            else:
                rulesets.append(loaded)
        problems.raise_any()
        return rulesets

    def _load(self, name: str, folder: Path) -> Ruleset | InputError:
        try:
            ruleset = self._session.engine.ruleset(name, folder)
        except InputError as error:
            return error
        if name.lower().endswith(".toml"):
            self._session.own_actions |= ruleset.actions
            for document in ruleset.documents:
                self._session.depends_on(document.path or Path(), document.content)
        return attrs.evolve(ruleset, display=self._display) if self._display else ruleset

    def _overrides(self, raw: object, scope: Scope, set_by: Message) -> dict[str, Setting]:
        problems = Problems()
        settings = {}
        for name, written in as_table({} if raw is None else raw).items():
            with problems.gathering(name):
                parameter = self._session.engine.parameters[str(name)]
                # On a command line, everything is text.
                is_text = (
                    set_by is _CALLER and parameter.reader is FLAG and isinstance(written, str)
                )
                written = _FLAGS.get(written.lower(), written) if is_text else written
                value = parameter.reader.read(written, scope)
                settings[name] = Setting(parameter, value, "", set_by.template, overridden=True)
        problems.raise_any()
        self._asked |= settings.keys()
        return settings
