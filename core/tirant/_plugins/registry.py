"""Named things and the plugins that claim them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from tirant._text.errors import Problem, nearest, quoted, refusal
from tirant._text.messages import Message
from tirant._text.quantities import fold

T = TypeVar("T")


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


class Registry(Generic[T]):
    """One sort of named thing. A name that two plugins claim is refused, whatever their order."""

    def __init__(self, sort: Message, plugins: Sequence[Plugin], *, any_case: bool = True) -> None:
        self._sort = sort
        self._plugins = plugins
        self._key = fold if any_case else str
        self._claims: dict[str, list[tuple[str, str, T]]] = {}
        self._by_plugin: dict[str, dict[str, T]] = {}

    def add(self, plugin: str, name: str, item: T) -> None:
        """Record a claim. A plugin may pass on another's item unchanged."""
        claims = self._claims.setdefault(self._key(name), [])
        if not any(item is claimed for _, _, claimed in claims):
            claims.append((plugin, name, item))
        self._by_plugin.setdefault(plugin, {})[name] = item

    def __contains__(self, name: str) -> bool:
        return self._key(name) in self._claims

    def __getitem__(self, name: str) -> T:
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
        items = (claims[0][2] for _, claims in sorted(self._claims.items()) if len(claims) == 1)
        # An item that was renamed answers to several names.
        return iter({id(item): item for item in items}.values())

    def names(self, plugin: str | None = None) -> list[str]:
        """Every name, or those that one plugin claims."""
        offers = self._by_plugin.values() if plugin is None else [self.offered_by(plugin)]
        return sorted({name for offer in offers for name in offer})

    def offered_by(self, plugin: str) -> Mapping[str, T]:
        """The items of one plugin by name, with those that it passes on from another."""
        return self._by_plugin.get(plugin, {})

    def is_passed_on(self, name: str) -> bool:
        """Whether several plugins offer something of that name."""
        return sum(name in offer for offer in self._by_plugin.values()) > 1

    def conflicts(self) -> list[Problem]:
        """One fault for each name in dispute."""
        return [self._conflict(claims) for claims in self._claims.values() if len(claims) > 1]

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
