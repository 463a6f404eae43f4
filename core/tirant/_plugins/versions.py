"""The versions that a report records."""

from collections.abc import Iterable
from pathlib import Path

from tirant._formulas.formula import Formula
from tirant._plugins.engine import Engine
from tirant._rulesets.ruleset import Ruleset
from tirant._version import VERSION

_INERT_UNTIL_NAMED = ("rulesets", "checks", "formulas", "parameters", "cases", "commands", "fields")


def versions_behind(rulesets: Iterable[Ruleset], engine: Engine) -> dict[str, str]:
    """Tirant and its plugins, less the annexes that none of `rulesets` draws on.

    Installing an annex thus leaves every other report the same, byte for byte.
    """
    named: set[object] = set()
    for ruleset in rulesets:
        settings = ruleset.settings.values()
        named |= {document.path for document in ruleset.documents}
        named |= {item.name for item in (*ruleset.checks, *ruleset.replacements.values())}
        named |= {setting.name for setting in settings}
        named |= {setting.value.name for setting in settings if isinstance(setting.value, Formula)}

    registries = engine.registries()
    active = [sort for sort in registries if sort not in _INERT_UNTIL_NAMED]

    def may_count(plugin: str) -> bool:
        if any(registries[sort].is_promised_by(plugin) for sort in active):
            return True
        # What a ruleset names has been loaded.
        return any(
            not registry.is_passed_on(name)
            for sort, registry in registries.items()
            for name, item in list(registry.loaded_from(plugin).items())
            if sort in active or (item if isinstance(item, Path) else name) in named
        )

    return {"tirant": VERSION} | {p.name: p.version for p in engine.plugins if may_count(p.name)}
