"""What a ruleset selects from: checks, and all else that plugins offer by name."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple, Protocol, TypeVar

from tirant._formulas.formula import Formula
from tirant._members.members import Member
from tirant._rulesets.parameters import Parameter
from tirant._text.unpacking import unpacks_to

T_co = TypeVar("T_co", covariant=True)


@unpacks_to(7)
class Check(NamedTuple):
    """One rule. Rulesets select it by `name`; results show its `id`, the name's last part."""

    name: str
    member: type[Member]
    function: Callable[[Any, Any], None]
    title: str
    clause: str
    reads: tuple[str, ...]
    unconfirmed: bool
    informs: bool = False

    @property
    def id(self) -> str:
        """The name without its plugin: `ec3.gross-yield` gives `gross-yield`."""
        return self.name.rpartition(".")[2]


class Named(Protocol[T_co]):
    """Things by name. An unknown name raises `InputError`."""

    def __contains__(self, name: str) -> bool: ...
    def __getitem__(self, name: str) -> T_co: ...
    def __iter__(self) -> Iterator[T_co]: ...
    def names(self) -> list[str]: ...


class Installed(NamedTuple):
    """All that a ruleset file may name."""

    rulesets: Named[Path]
    checks: Named[Check]
    formulas: Named[Formula[Any]]
    parameters: Named[Parameter[Any]]
