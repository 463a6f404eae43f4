"""The engine: the plugins that are installed, and everything that they register."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, partial
from pathlib import Path
from typing import Any

import pluggy

from tirant._formulas.formula import Formula
from tirant._loading.loads import ACTIONS
from tirant._members.kinds import Kind
from tirant._members.members import Member
from tirant._plugins.analyses import Analysis, Search
from tirant._plugins.catalogues import Catalogue, Datum, declared_actions
from tirant._plugins.commands import Command
from tirant._plugins.deferral import starts_of
from tirant._plugins.discovery import installed_plugins
from tirant._plugins.drawings import Drawing
from tirant._plugins.formats import FrameChecker, JobReader, Reporter
from tirant._plugins.hooks import PROJECT, Hooks
from tirant._plugins.registry import Plugin, Registry
from tirant._records.readers import Quantity
from tirant._records.records import FIELDS, AddedField
from tirant._rulesets.overlays import RulesetReader
from tirant._rulesets.parameters import Parameter
from tirant._rulesets.ruleset import Ruleset
from tirant._rulesets.selectable import Check, Installed
from tirant._text.errors import Problem, nearest
from tirant._text.languages import language_codes, language_for
from tirant._text.messages import Language, Message
from tirant._verification.results import MemberResult
from tirant._verification.verdicts import check_member

_PREFIX, _MARK = f"{PROJECT}_", f"{PROJECT}_impl"
_LOADING = ContextVar("loading a plugin", default=False)


class _PluginFaultError(Exception):
    """Carries the message that says what is wrong with a plugin."""


class _Manager(pluggy.PluginManager):
    def parse_hookimpl_opts(self, plugin: object, name: str) -> pluggy.HookimplOpts | None:
        # Inspecting every name of every plugin is slow, and a hook of another name is refused.
        return super().parse_hookimpl_opts(plugin, name) if name.startswith(PROJECT) else None


class Engine:
    """Owns a plugin manager. `plugins` are modules or objects to load beside the installed ones."""

    def __init__(self, plugins: Iterable[object] = ()) -> None:
        self.plugins: list[Plugin] = []
        self.kinds = Registry[Kind](Message("kind"), self.plugins)
        self.fields = Registry[AddedField[Any]](Message("field"), self.plugins, any_case=False)
        self.checks = Registry[Check](Message("check"), self.plugins, any_case=False)
        self.formulas = Registry[Formula[Any]](Message("formula"), self.plugins, any_case=False)
        self.parameters = Registry[Parameter[Any]](
            Message("parameter"), self.plugins, any_case=False, serves_for=self._is_shared
        )
        self.rulesets = Registry[Path](Message("ruleset"), self.plugins)
        self.cases = Registry[Path](Message("case file"), self.plugins)
        self.data = Registry[Datum](Message("catalogue entry"), self.plugins)
        self.analyses = Registry[Analysis](Message("analysis"), self.plugins, any_case=False)
        self.readers = Registry[JobReader](Message("input format"), self.plugins)
        self.frames = Registry[FrameChecker](Message("type of table"), self.plugins)
        self.reporters = Registry[Reporter](Message("output format"), self.plugins)
        self.drawings = Registry[Drawing](Message("drawing"), self.plugins)
        self.searches = Registry[Search](Message("search"), self.plugins)
        self.commands = Registry[Command](Message("command"), self.plugins, any_case=False)
        self._hooks: dict[str, tuple[type, Registry[Any]]] = {
            "tirant_kinds": (Kind, self.kinds),
            "tirant_fields": (AddedField, self.fields),
            "tirant_checks": (Check, self.checks),
            "tirant_formulas": (Formula, self.formulas),
            "tirant_parameters": (Parameter, self.parameters),
            "tirant_rulesets": (Path, self.rulesets),
            "tirant_cases": (Path, self.cases),
            "tirant_data": (Datum, self.data),
            "tirant_analyses": (Analysis, self.analyses),
            "tirant_readers": (JobReader, self.readers),
            "tirant_frames": (FrameChecker, self.frames),
            "tirant_reporters": (Reporter, self.reporters),
            "tirant_drawings": (Drawing, self.drawings),
            "tirant_searches": (Search, self.searches),
            "tirant_commands": (Command, self.commands),
        }
        self._ruleset_reader = RulesetReader(
            Installed(self.rulesets, self.checks, self.formulas, self.parameters)
        )
        self._inheriting: dict[str, Kind] = {}
        self._catalogues: dict[str, Mapping[str, object]] = {}
        self._manager = _Manager(PROJECT)
        self._manager.add_hookspecs(Hooks)
        entries = installed_plugins()
        self._built_in = {entry.name for entry in entries if entry.is_built_in}
        for entry in entries:
            self._load(entry.name, entry.version, entry.load)
        for plugin in plugins:
            name = getattr(plugin, "__name__", type(plugin).__name__)
            self._load(name, "", partial(lambda given: given, plugin))

    def ruleset(self, name: str, folder: Path = Path()) -> Ruleset:
        """An installed ruleset, or a `.toml` file whose path starts from `folder`."""
        return self._ruleset_reader.read(name, folder)

    def verify(self, member: Member, ruleset: Ruleset) -> MemberResult:
        """The result of one member under exactly that ruleset. Raises `InputError`."""
        return check_member(member, self.kind_of(member), ruleset, strict=False)

    def languages(self) -> list[str]:
        """The codes of the languages that output may be in."""
        return language_codes(plugin.module for plugin in self.plugins)

    def language(self, code: str) -> Language:
        """One of those languages, with the translations of every plugin."""
        return language_for(code, (plugin.module for plugin in self.plugins))

    def kind_of(self, member: Member) -> Kind:
        """The kind that a member belongs to."""
        by_class = {kind.member: kind for kind in self.kinds}
        known = next((by_class[cls] for cls in type(member).__mro__ if cls in by_class), None)
        return self.inheriting(known or self.kinds[type(member).__name__])

    def inheriting(self, kind: Kind) -> Kind:
        """A kind with the checks and the exclusions of the kinds that it derives from."""
        if kind.name not in self._inheriting:
            ancestors = kind.member.__mro__[:0:-1]
            packages = set(map(_package_of, ancestors))
            owners = [each.name for each in self.plugins if _package_of(each.module) in packages]
            kinds = list(self.kinds.with_those_of(owners))
            bases = [known for cls in ancestors for known in kinds if known.member is cls]
            checks = {check.name: check for each in (*bases, kind) for check in each.checks}
            exclusions = dict.fromkeys(text for each in (*bases, kind) for text in each.exclusions)
            self._inheriting[kind.name] = kind._replace(
                checks=tuple(checks.values()), exclusions=tuple(exclusions)
            )
        return self._inheriting[kind.name]

    def catalogue(self, name: str) -> Mapping[str, object]:
        """What plugins add to one catalogue, by name."""
        if name not in self._catalogues:
            self._catalogues[name] = self._gathered(name)
        return self._catalogues[name]

    def registries(self) -> dict[str, Registry[Any]]:
        """Each registry, under the last word of its hook."""
        return {hook.partition("_")[2]: registry for hook, (_, registry) in self._hooks.items()}

    def conflicts(self) -> list[Problem]:
        """The names that several plugins claim."""
        # A hook that turns out faulty withdraws its plugin's names, so all are called first.
        for _, registry in self._hooks.values():
            registry.names()
        return [problem for _, registry in self._hooks.values() for problem in registry.conflicts()]

    def _is_shared(self, plugin: str, own: Parameter[Any], other: Parameter[Any]) -> bool:
        """A code's symbol, such as K_FI, may have been a plugin's before it was built in."""
        are_numbers = isinstance(own.reader, Quantity) and isinstance(other.reader, Quantity)
        is_built_in = plugin in self._built_in
        is_repeat = other in self.parameters.loaded_from(plugin).values()
        agree = are_numbers and own.dimension.name == other.dimension.name
        return is_built_in and agree and not is_repeat

    def _gathered(self, name: str) -> Mapping[str, object]:
        if name == FIELDS:
            return {added.name: added for added in self.fields}
        if name == ACTIONS:
            return declared_actions(self.rulesets)
        return Catalogue(name, self.data)

    def _load(self, name: str, version: str, load: Callable[[], object]) -> None:
        position = len(self.plugins)
        self.plugins.append(Plugin(name, version))
        with self._blaming(position):
            module = load()
            self.plugins[position] = Plugin(name, version, module)
            self._verify_hook_names(module)
            self._manager.register(module, f"plugin-{position}")
            for hook, (_, registry) in self._hooks.items():
                # Each plugin is asked by itself, so that its claims and its faults have an owner.
                implementations = getattr(self._manager.hook, hook).get_hookimpls()
                for own in [each.function for each in implementations if each.plugin is module]:
                    if starts := starts_of(own):
                        registry.promise(name, starts, partial(self._keep, position, hook, own))
                    else:
                        self._claim(position, hook, own)

    def _keep(self, position: int, hook: str, function: Callable[[], Any]) -> None:
        with self._blaming(position):
            self._claim(position, hook, function)

    @contextmanager
    def _blaming(self, position: int) -> Iterator[None]:
        """Whatever goes wrong inside is the fault of that plugin, which then registers nothing."""
        outside, fault = _LOADING.set(True), None
        try:
            yield
        except _PluginFaultError as error:
            fault = error.args[0]
        except (Exception, SystemExit) as error:
            fault = Message("{error}: {detail}", error=type(error).__name__, detail=str(error))
        finally:
            _LOADING.reset(outside)
        if fault:
            self.plugins[position] = self.plugins[position]._replace(module=None, fault=fault)
            for _, registry in self._hooks.values():
                registry.withdraw(self.plugins[position].name)

    def _claim(self, position: int, hook: str, function: Callable[[], Any]) -> None:
        sort, registry = self._hooks[hook]
        plugin, starts = self.plugins[position], starts_of(function)
        for item in function():
            if not isinstance(item, sort):
                raise _PluginFaultError(
                    Message(
                        "{hook} gave {item}, which is not a {sort}.",
                        hook=hook,
                        item=repr(item),
                        sort=sort.__name__,
                    )
                )
            if starts and isinstance(item, Kind) and not _is_own(item.member, plugin):
                # The kinds that derive from its class would not know to load it.
                raise _PluginFaultError(
                    Message("{hook} is deferred, and gave a class of another package.", hook=hook)
                )
            for name, named in _named(item):
                if not starts or registry.begins(name, starts):
                    registry.add(plugin.name, name, named)
                # `declared` also meets the formulas that a module imports from another plugin.
                elif not isinstance(item, Formula) or _is_own(item.function, plugin):
                    raise _PluginFaultError(
                        Message(
                            "{hook} gave {name}, which its @deferred does not announce.",
                            hook=hook,
                            name=name,
                        )
                    )

    def _verify_hook_names(self, module: object) -> None:
        for name in dir(module):
            marked = hasattr(getattr(module, name, None), _MARK)
            if name in self._hooks and not marked:
                raise _PluginFaultError(Message("{hook} lacks its @hookimpl.", hook=name))
            meant = marked or (name.startswith(_PREFIX) and callable(getattr(module, name)))
            if meant and name not in self._hooks:
                remedy = nearest(name, self._hooks)
                raise _PluginFaultError(
                    Message("There is no hook {hook}. {remedy}", hook=name, remedy=remedy)
                )


@cache
def default_engine() -> Engine:
    """The engine of callers that bring none: the installed plugins, found once."""
    return Engine()


def installed_data(catalogue: str) -> Mapping[str, object]:
    """What the installed plugins add to a catalogue, for members that are typed in Python."""
    # A plugin may build records as it loads, before there is an engine to ask.
    return {} if _LOADING.get() else default_engine().catalogue(catalogue)


def _package_of(item: object) -> str:
    """The top package of a module, a class, a function or an object."""
    return str(getattr(item, "__module__", None) or getattr(item, "__name__", "")).partition(".")[0]


def _is_own(item: object, plugin: Plugin) -> bool:
    return _package_of(item) == _package_of(plugin.module)


def _named(item: Any) -> Iterator[tuple[str, object]]:
    if isinstance(item, Formula):
        yield from ((name, item) for name in (item.name, *item.former_names))
    elif isinstance(item, Datum):
        yield f"{item.catalogue}: {item.name}", item
    elif not isinstance(item, Path):
        yield item.name, item
    elif item.is_dir():
        yield from sorted((path.stem, path) for path in item.glob("*.toml"))
    else:
        yield item.stem, item
