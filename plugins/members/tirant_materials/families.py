"""Expands what `find` chooses among: names, and the families that plugins add."""

from tirant.plugin import Scope, fold


def names_among(among: object, catalogue: str, scope: Scope) -> list[object]:
    """The names that `among` lists, with each family in place of its own name."""
    families = {fold(family): names for family, names in scope.families(catalogue).items()}
    listed = among if isinstance(among, list | tuple) else [among]
    return [name for written in listed for name in families.get(fold(str(written)), [written])]
