"""Reads ruleset files and lays each one over those that it extends."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from tirant._files.confinement import refuse_outside
from tirant._files.documents import Document
from tirant._formulas.formula import Formula
from tirant._loading.loads import LimitState
from tirant._loading.rules import UNDECLARED_ACTIONS, Apart, CombinationRule, read_actions
from tirant._records.nested import Nested
from tirant._records.readers import (
    TEXT,
    Choice,
    Many,
    Quantity,
    Scope,
)
from tirant._records.records import (
    fields_of,
    unknown_key,
)
from tirant._rulesets.file_format import RulesetFile
from tirant._rulesets.parameters import Parameter
from tirant._rulesets.ruleset import Ruleset, Setting
from tirant._rulesets.selectable import Check, Installed
from tirant._rulesets.settings import SETTING_KEYS, Wording, provenance, read_setting
from tirant._text.displays import SI
from tirant._text.errors import InputError, Problem, Problems, nearest, quoted, refusal
from tirant._text.messages import Message, Verbatim

MOST_FILES = 32
"""How many files one ruleset may be made of, which also bounds the depth of `extends`."""


class RulesetReader:
    """Reads each installed ruleset once. A user's file may be edited, and is read every time."""

    def __init__(self, installed: Installed) -> None:
        self.installed = installed
        self.bases: dict[str, _Stack] = {}
        self._finished: dict[str, Ruleset] = {}

    @cached_property
    def folders(self) -> list[Path]:
        """Those that hold the installed rulesets."""
        return [folder.resolve() for folder in {path.parent for path in self.installed.rulesets}]

    def read(self, name: str, folder: Path) -> Ruleset:
        """An installed ruleset or a file, with all that it extends."""
        if name in self._finished:
            return self._finished[name]
        stack = _Stack(self)
        stack.add_named(name, stack.path_of(name, folder), ())
        ruleset = stack.finish()
        return ruleset if _names_a_file(name) else self._finished.setdefault(name, ruleset)


class _Stack:
    """The files of one ruleset, base first."""

    def __init__(self, reader: RulesetReader) -> None:
        self._reader = reader
        self._installed = reader.installed
        self._name = self._title = ""
        self._documents: dict[Path, Document] = {}
        self._checks: dict[str, Check] = {}
        self._settings: dict[str, Setting] = {}
        self._actions: dict[str, str] = {}
        self._combinations: list[CombinationRule] = []
        self._replacements: dict[str, Check | Formula[Any]] = {}
        self._exclusions: list[str] = []
        self._apart: list[Apart] = []
        self._unfavourable: dict[str, tuple[str, ...]] = {}
        self._reminders: dict[str, str] = {}
        self._display = SI
        self._folders = reader.folders

    def path_of(self, name: str, folder: Path) -> Path:
        if not _names_a_file(name):
            unknown = name not in self._installed.rulesets
            if unknown:
                refuse_outside(folder / name.replace("\\", "/"), self._folders)
            if unknown and _is_file(folder, f"{name}.toml"):
                cause = Message("Unknown ruleset {name}.", name=quoted(name))
                remedy = Message("For the file, write {name}.", name=quoted(f"{name}.toml"))
                raise refusal(cause, remedy)
            return self._installed.rulesets[name]
        path = folder / name.replace("\\", "/")
        refuse_outside(path, self._folders)
        if not _is_file(folder, name):
            cause = Message("There is no ruleset file {path}.", path=quoted(str(path)))
            raise refusal(cause, Message("A path starts from the file that names it."))
        return path

    def add_named(self, name: str, path: Path, children: tuple[Path, ...]) -> None:
        """An installed ruleset with nothing under it is the same base for all that extend it."""
        is_base, bases = not self._documents and not _names_a_file(name), self._reader.bases
        if is_base and name in bases and len(children) + len(bases[name]._documents) <= MOST_FILES:
            self._copy_from(bases[name])
            return
        self._add(path, children)
        if is_base:
            base = _Stack(self._reader)
            base._copy_from(self)
            bases[name] = base

    def _copy_from(self, other: "_Stack") -> None:
        """Every attribute is a dict or a list of what never changes, or never changes itself."""
        for name, part in vars(other).items():
            setattr(self, name, part.copy() if isinstance(part, dict | list) else part)

    def _add(self, path: Path, children: tuple[Path, ...]) -> None:
        document, real = Document.read(path), path.resolve()
        # Only an installed file has translations, so the words of any other are marked.
        wording: Wording = str if any(map(real.is_relative_to, self._folders)) else Verbatim
        problems = Problems()
        keys = fields_of(RulesetFile)
        problems += (self._stray(key) for key in document.data if key not in keys)
        try:
            with problems.gathering():
                known = {key: raw for key, raw in document.data.items() if key in keys}
                file = Nested(RulesetFile).read(known, Scope())
                for position, parent in enumerate(file.extends):
                    try:
                        self._extend(parent, (*children, path))
                    except InputError as error:
                        raise error.under("extends", *[position][: len(file.extends) - 1]) from None
                self._documents[real] = document
                self._name, self._title = file.name or path.stem, wording(file.title)
                self._apply(file, path.name, wording)
            problems.raise_any()
        except InputError as error:
            raise document.locate(error) from None

    def finish(self) -> Ruleset:
        checks = []
        for listed in self._checks.values():
            other = self._replacements.get(listed.name)
            # The replacement answers to the name of the check that it replaces.
            checks.append(other._replace(name=listed.name) if isinstance(other, Check) else listed)
        return Ruleset(
            name=self._name,
            title=self._title or Verbatim(self._name),
            checks=tuple(checks),
            settings=self._settings,
            actions=self._actions,
            combinations=tuple(self._combinations),
            replacements=self._replacements,
            exclusions=tuple(dict.fromkeys(self._exclusions)),
            documents=tuple(self._documents.values()),
            apart=tuple(self._apart),
            unfavourable={state: self._further_factors(state) for state in self._unfavourable},
            reminders=self._reminders,
            replaced_checks={n: c for n, c in self._checks.items() if n in self._replacements},
            display=self._display,
        )

    def _further_factors(self, state: str) -> tuple[str, ...]:
        """Those on unfavourable actions, less any that the rules already name and apply."""
        rules = (rule for rule in self._combinations if rule.state == state)
        named = {name for rule in rules for name in rule.factor_names(self._actions)}
        return tuple(name for name in self._unfavourable[state] if name not in named)

    def _stray(self, key: str) -> Problem:
        problem = unknown_key(key, fields_of(RulesetFile))
        is_parameter = key in self._installed.parameters
        return (
            problem._replace(remedy=Message("Put it under [parameters]."))
            if is_parameter
            else problem
        )

    def _extend(self, name: str, chain: tuple[Path, ...]) -> None:
        parent = self.path_of(name, chain[-1].parent)
        real = parent.resolve()
        if real in map(Path.resolve, chain):
            loop = " → ".join(path.name for path in (*chain, parent))
            cause = Message("These rulesets extend each other in a cycle: {loop}.", loop=loop)
            raise refusal(cause, Message("Make one of them extend a base ruleset."))
        if real in self._documents:
            return
        if len(chain) + len(self._documents) >= MOST_FILES:
            cause = Message("The ruleset is made of more than {most} files.", most=MOST_FILES)
            raise refusal(cause, Message("Merge some of them."))
        self.add_named(name, parent, chain)

    def _apply(self, file: RulesetFile, set_by: str, wording: Wording) -> None:
        problems = Problems()
        for position, name in enumerate(file.checks):
            with problems.gathering("checks", position):
                self._checks[name] = self._installed.checks[name]
        for name, raw in (file.parameters or {}).items():
            with problems.gathering("parameters", name):
                self._settings[name] = read_setting(
                    name, raw, self._installed.parameters, set_by, wording
                )
        for position, name in enumerate(file.unconfirmed):
            with problems.gathering("unconfirmed", position):
                self._settings[name] = self._inherited(name)._replace(
                    unconfirmed=True, unconfirmed_cases=()
                )
        for keys, raw in _dotted(file.replace or {}):
            with problems.gathering("replace", *keys):
                name = ".".join(keys)
                if name in (file.parameters or {}):
                    cause = Message("{name} has a value and a replacement.", name=name)
                    raise refusal(cause, Message("Keep one of the two."))
                self._replace(name, raw, set_by, wording)
        with problems.gathering():
            self._combine(file, wording)
        self._display = file.display or self._display
        self._exclusions += map(wording, file.exclusions)
        problems.raise_any()

    def _combine(self, file: RulesetFile, wording: Wording) -> None:
        problems = Problems()
        with problems.gathering("actions"):
            self._actions |= read_actions(file.actions or {})
        if file.combination and not file.actions:
            self._actions = self._actions or dict(UNDECLARED_ACTIONS)
        restated = {rule.state for rule in file.combination}
        self._combinations = [rule for rule in self._combinations if rule.state not in restated]
        for position, rule in enumerate(file.combination):
            with problems.gathering("combination", position):
                self._verify(rule)
                self._combinations.append(
                    rule.changed(name=wording(rule.name), clause=wording(rule.clause))
                )
        for position, apart in enumerate(file.apart):
            with problems.gathering("apart", position):
                Problems(apart.faults(self._actions)).raise_any()
                self._verify_condition(apart.when)
                self._apart.append(apart)
        for state, raw in (file.unfavourable or {}).items():
            with problems.gathering("unfavourable", state):
                names = Many(TEXT, least=0).read(raw, Scope())
                for name in names:
                    _verify_factor(self._inherited(name).parameter)
                self._unfavourable[Choice(*map(str, LimitState)).read(state, Scope())] = names
        for action, raw in (file.reminders or {}).items():
            with problems.gathering("reminders", action):
                known = Choice(*self._actions).read(action, Scope())
                self._reminders[known] = wording(TEXT.read(raw, Scope()))
        problems.raise_any()

    def _inherited(self, name: str) -> Setting:
        if name not in self._settings:
            cause = Message("The ruleset has no value for {name}.", name=quoted(name))
            raise refusal(cause, nearest(name, self._settings))
        return self._settings[name]

    def _replace(self, name: str, raw: object, set_by: str, wording: Wording) -> None:
        installed = self._installed
        new: Check | Formula[Any]
        if name in installed.parameters:
            parameter = installed.parameters[name]
            table = raw if isinstance(raw, Mapping) else {"value": raw}
            stated = provenance(parameter, table, set_by, wording)
            new = self._formula(table["value"])
            fits = isinstance(parameter.reader, Quantity)
            fits = fits and new.dimension.name == parameter.dimension.name
            self._settings[name] = stated._replace(value=new, source=stated.source or new.clause)
        elif name in installed.formulas:
            new, old = self._formula(raw), self._formula(name)
            self._replacements[old.name] = new
            fits = new.dimension.name == old.dimension.name
        elif name in self._checks:
            new = self._replacements[name] = installed.checks[TEXT.read(raw, Scope())]
            fits = issubclass(self._checks[name].member, new.member)
        else:
            known = (*self._checks, *installed.formulas.names(), *installed.parameters.names())
            cause = Message(
                "The ruleset has no check, formula or parameter {name}.", name=quoted(name)
            )
            raise refusal(cause, nearest(name, known))
        if not fits:
            cause = Message("{new} cannot take the place of {name}.", new=new.name, name=name)
            raise refusal(
                cause, Message("It must have the same dimension, or check the same kind.")
            )

    def _formula(self, raw: object) -> Formula[Any]:
        if not isinstance(raw, str):
            cause = Message("{value} is not the name of a formula.", value=quoted(raw))
            raise refusal(cause, Message("Name one in quotes; numbers go in [parameters]."))
        formula = self._installed.formulas[raw]
        try:
            _ = formula.dimension
        except (TypeError, NameError):
            cause = Message("Formula {name} does not state its dimension.", name=formula.name)
            raise refusal(cause, Message("Annotate its result, such as -> Force.")) from None
        return formula

    def _verify(self, rule: CombinationRule) -> None:
        Problems(rule.faults(self._actions)).raise_any()
        for name in sorted(rule.factor_names(self._actions)):
            # A rule that is stated term by term may leave a value, such as a site's, to the job.
            is_open = rule.terms and name in self._installed.parameters
            known = self._installed.parameters[name] if is_open else self._inherited(name).parameter
            _verify_factor(known)
        self._verify_condition(rule.when)

    def _verify_condition(self, when: Mapping[str, object] | None) -> None:
        for name, wanted in (when or {}).items():
            if self._inherited(name).parameter.reader.read(wanted, Scope()) != wanted:
                cause = Message(
                    "{value} is not spelt as {name} spells it.", value=quoted(wanted), name=name
                )
                raise refusal(cause, Message("Copy it from tirant rulesets."), "when")


def _verify_factor(parameter: Parameter[Any]) -> None:
    if not isinstance(parameter.reader, Quantity):
        cause = Message("{name} is not a number.", name=parameter.name)
        raise refusal(cause, Message("A combination lists numeric parameters."))


def _names_a_file(name: str) -> bool:
    return name.lower().endswith(".toml")


def _is_file(folder: Path, name: str) -> bool:
    return "\0" not in name and len(name) <= 255 and (folder / name.replace("\\", "/")).is_file()


def _dotted(table: Mapping[str, object]) -> Iterator[tuple[tuple[str, ...], object]]:
    """The entries of `[replace]`. TOML reads an unquoted `ec3.buckling` as nested tables."""
    for key, raw in table.items():
        if isinstance(raw, Mapping) and raw and raw.keys().isdisjoint(SETTING_KEYS):
            yield from (((key, *keys), inner) for keys, inner in _dotted(raw))
        else:
            yield (key,), raw
