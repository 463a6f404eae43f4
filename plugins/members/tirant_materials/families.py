"""Expands what `find` chooses among: names, and the families that plugins add."""

from collections.abc import Sequence

from tirant.plugin import Scope, fold


def names_among(among: object, catalogue: str, scope: Scope) -> list[object]:
    """The names that `among` lists, with each family in place of its own name."""
    listed = among if isinstance(among, list | tuple) else [among]
    return [name for written in listed for name in _family(written, catalogue, scope)]


def _family(written: object, catalogue: str, scope: Scope) -> Sequence[object]:
    families = scope.families(catalogue, str(written)).items()
    return next((names for name, names in families if fold(name) == fold(str(written))), [written])
