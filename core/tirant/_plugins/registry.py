"""Named things and the plugins that claim them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from threading import RLock
from typing import Generic, NamedTuple, TypeVar

from tirant._text.errors import Problem, nearest, quoted, refusal
from tirant._text.messages import Message
from tirant._text.quantities import fold

T = TypeVar("T")

_SETTLING = RLock()


class Plugin(NamedTuple):
    """An installed plugin. One with a `fault` registers nothing."""

    name: str
    version: str
    module: object = None
    fault: Message | None = None

    @property
    def problem(self) -> Message:
        """The plugin and its fault, in a sentence."""
        return Message("Plugin {name} did not load: {fault}", name=self.name, fault=self.fault)


class _Promise(NamedTuple):
    """A hook that is not yet called. `keep` adds its items, whose keys begin as `starts` do."""

    plugin: str
    starts: tuple[str, ...]
    keep: Callable[[], None]


class Registry(Generic[T]):
    """One sort of named thing. A name that two plugins claim is refused, whatever their order.

    `serves_for` says whether the item of a plugin may stand for another of its name, which then
    disputes nothing. Each question first calls the deferred hooks that could change its answer,
    and no others.
    """

    def __init__(
        self,
        sort: Message,
        plugins: Sequence[Plugin],
        *,
        any_case: bool = True,
        serves_for: Callable[[str, T, T], bool] = lambda plugin, item, other: False,
    ) -> None:
        self._serves_for = serves_for
        self._sort = sort
        self._plugins = plugins
        self._key = fold if any_case else str
        self._claims: dict[str, list[tuple[str, str, T]]] = {}
        self._by_plugin: dict[str, dict[str, T]] = {}
        self._promises: list[_Promise] = []
        self._starts: tuple[str, ...] = ()

    def add(self, plugin: str, name: str, item: T) -> None:
        """Record a claim. A plugin may pass on another's item unchanged."""
        claims = self._claims.setdefault(self._key(name), [])
        if not any(self._serves_for(by, known, item) for by, _, known in claims):
            claims[:] = [claim for claim in claims if not self._serves_for(plugin, item, claim[2])]
            if all(item is not known for _, _, known in claims):
                claims.append((plugin, name, item))
        self._by_plugin.setdefault(plugin, {})[name] = item

    def promise(self, plugin: str, starts: Sequence[str], keep: Callable[[], None]) -> None:
        """Record that `keep` would add names that begin with one of `starts`."""
        self._promises.append(_Promise(plugin, tuple(map(self._key, starts)), keep))
        self._starts += self._promises[-1].starts

    def begins(self, name: str, starts: Sequence[str]) -> bool:
        """Whether a promise of `starts` covers the name."""
        return self._key(name).startswith(tuple(map(self._key, starts)))

    def is_promised_by(self, plugin: str) -> bool:
        """Whether the plugin has items here that nothing has asked for yet."""
        return any(promise.plugin == plugin for promise in self._promises)

    def withdraw(self, plugin: str) -> None:
        """Forget what a plugin claimed or promised, as it turned out to be faulty."""
        self._promises = [each for each in self._promises if each.plugin != plugin]
        offers = {own: offer for own, offer in self._by_plugin.items() if own != plugin}
        if len(offers) < len(self._by_plugin):
            kept = [c for claims in self._claims.values() for c in claims if c[0] != plugin]
            passed_on = [(own, *named) for own, offer in offers.items() for named in offer.items()]
            self._claims, self._by_plugin = {}, {}
            for claim in (*kept, *passed_on):
                self.add(*claim)

    def __contains__(self, name: str) -> bool:
        self._settle_name(name)
        return self._key(name) in self._claims

    def __getitem__(self, name: str) -> T:
        self._settle_name(name)
        claims = self._claims.get(name) or self._claims.get(self._key(name))
        if claims is None:
            remedy = nearest(name, self.names())
            for plugin in self._plugins:
                if plugin.fault:
                    remedy = Message("{remedy} {fault}", remedy=remedy, fault=plugin.problem)
            raise refusal(
                Message("Unknown {sort} {name}.", sort=self._sort, name=quoted(name)), remedy
            )
        if len(claims) > 1:
            conflict = self._conflict(claims)
            raise refusal(conflict.cause, conflict.remedy)
        return claims[0][2]

    def __iter__(self) -> Iterator[T]:
        """The items whose name is not in dispute, by name."""
        self._settle(lambda promise: True)
        return self._undisputed()

    def with_those_of(self, plugins: Sequence[str]) -> Iterator[T]:
        """The same, where only the items of `plugins` are sure to have been asked for."""
        self._settle(lambda promise: promise.plugin in plugins)
        return self._undisputed()

    def _undisputed(self) -> Iterator[T]:
        items = (claims[0][2] for _, claims in sorted(self._claims.items()) if len(claims) == 1)
        # An item that was renamed answers to several names.
        return iter({id(item): item for item in items}.values())

    def names(self, plugin: str | None = None) -> list[str]:
        """Every name, or those that one plugin claims."""
        self._settle(lambda promise: plugin in (None, promise.plugin))
        offers = self._by_plugin.values() if plugin is None else [self.loaded_from(plugin)]
        return sorted({name for offer in offers for name in offer})

    def offered_by(self, plugin: str) -> Mapping[str, T]:
        """The items of one plugin by name, with those that it passes on from another."""
        self._settle(lambda promise: promise.plugin == plugin)
        return self.loaded_from(plugin)

    def loaded_from(self, plugin: str) -> Mapping[str, T]:
        """Those of a plugin's items that have been asked for."""
        return self._by_plugin.get(plugin, {})

    def is_passed_on(self, name: str) -> bool:
        """Whether several plugins offer something of that name."""
        self._settle_name(name)
        return sum(name in offer for offer in self._by_plugin.values()) > 1

    def conflicts(self) -> list[Problem]:
        """One fault for each name in dispute."""
        self._settle(lambda promise: True)
        return [self._conflict(claims) for claims in self._claims.values() if len(claims) > 1]

    def _settle_name(self, name: str) -> None:
        if self._promises and (key := self._key(name)).startswith(self._starts):
            self._settle(lambda promise: key.startswith(promise.starts))

    def _settle(self, is_due: Callable[[_Promise], bool]) -> None:
        if not any(map(is_due, self._promises)):
            return
        # Another thread must wait for the items, and not find the name unknown.
        with _SETTLING:
            for promise in [each for each in self._promises if is_due(each)]:
                if promise in self._promises:
                    promise.keep()
                    self._promises = [each for each in self._promises if each is not promise]

    def _conflict(self, claims: list[tuple[str, str, T]]) -> Problem:
        name, plugins = quoted(claims[0][1]), sorted({plugin for plugin, _, _ in claims})
        if len(plugins) == 1:
            cause = Message(
                "Plugin {plugin} declares the {sort} {name} twice.",
                plugin=plugins[0],
                sort=self._sort,
                name=name,
            )
            return Problem("", cause, Message("Rename one."))
        cause = Message(
            "The {sort} {name} is claimed by several plugins: {plugins}.",
            sort=self._sort,
            name=name,
            plugins=plugins,
        )
        return Problem("", cause, Message("Uninstall one of them, or rename it in one."))
