"""Kinds: member classes under the names that jobs give them."""

from typing import Any, NamedTuple

from tirant._members.members import Member

DEFAULT_KIND = "bar"


class Kind(NamedTuple):
    """A member class under the name that jobs give it.

    `example` is the commented job that `tirant init` writes. `checks` are `Check`s that run
    under every ruleset. `exclusions` say what no result for this kind covers.
    """

    name: str
    member: type[Member]
    title: str
    example: str
    checks: tuple[Any, ...] = ()
    exclusions: tuple[str, ...] = ()
