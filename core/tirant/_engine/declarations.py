"""The verification interface: what a plugin declares, besides formulas and kinds."""

from collections.abc import Callable, Hashable
from types import ModuleType
from typing import TYPE_CHECKING, Any, Concatenate, Generic, NamedTuple, ParamSpec, TypeVar

from tirant._formulas.formula import title_of
from tirant._model.members import Member
from tirant._model.readers import Quantity, Reader
from tirant._text.dimensions import RATIO, Dimension
from tirant._text.messages import Message

if TYPE_CHECKING:
    from tirant._engine.calculation import Calculation

M = TypeVar("M", bound=Member)
T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)
P = ParamSpec("P")


class Incomplete(Exception):  # noqa: N818 - a verdict, not an error
    """Raise it in a check when something that could govern cannot be verified."""

    def __init__(self, reason: Message | str) -> None:
        super().__init__(reason)
        self.reason = reason


class NotApplicable(Exception):  # noqa: N818 - control flow, not an error
    """Ends a check that has no force of its sign to verify."""


class Parameter(Generic[T_co]):
    """A value that rulesets choose. It has no default; the reader holds its unit and range.

    A `shown` parameter is stated with every result that reads it.
    """

    def __init__(self, name: str, reader: Reader[T_co], title: str, *, shown: bool = False) -> None:
        self.name = name
        self.reader = reader
        self.title = title
        self.shown = shown

    def __repr__(self) -> str:
        return f"<parameter {self.name}>"

    @property
    def dimension(self) -> Dimension:
        """The dimension of a numeric parameter."""
        return self.reader.dimension if isinstance(self.reader, Quantity) else RATIO


def coefficient(name: str, title: str, least: float, most: float) -> Parameter[float]:
    """A parameter without a unit."""
    return Parameter(name, Quantity(least=least, most=most), title)


def resistance_factor(name: str, title: str) -> Parameter[float]:
    """A partial factor that divides a resistance."""
    return coefficient(name, title, 0.8, 5)


class Check(NamedTuple):
    """One rule. Rulesets select it by `name`; results show its `id`, the name's last part."""

    name: str
    member: type[Member]
    function: Callable[[Any, "Calculation"], None]
    title: str
    clause: str
    reads: tuple[str, ...]
    unconfirmed: bool

    @property
    def id(self) -> str:
        """The name without its plugin: `ec3.gross-yield` gives `gross-yield`."""
        return self.name.rpartition(".")[2]


def check(
    name: str,
    member: type[M],
    *,
    clause: str = "",
    reads: tuple[str, ...] = (),
    unconfirmed: bool = False,
) -> Callable[[Callable[[M, "Calculation"], None]], Check]:
    """Declare a check of one member class. Its docstring is its title.

    It reports through `calc` and returns nothing; if it reports nothing, it does not apply.
    `reads` names the specialised fields that it uses, dotted if nested.
    """
    return lambda function: Check(
        name, member, function, title_of(function), clause, reads, unconfirmed
    )


class Stage(Generic[P, T_co]):
    """Working that several checks share. It runs once a member, under its own heading."""

    def __init__(
        self, function: Callable[Concatenate[Any, "Calculation", P], T_co], clause: str
    ) -> None:
        self.function = function
        self.clause = clause
        self.title = title_of(function)
        self.name = f"{function.__module__}.{function.__qualname__}"

    def __call__(self, member: Member, calc: "Calculation", *args: P.args, **kw: P.kwargs) -> T_co:
        key: Hashable = (self.name, *args, *kw.items())
        return calc.run_once(
            key, self.title, self.clause, lambda: self.function(member, calc, *args, **kw)
        )


def stage(
    *, clause: str = ""
) -> Callable[[Callable[Concatenate[Any, "Calculation", P], T]], Stage[P, T]]:
    """Declare a stage: a function of the member, `calc` and, at most, some hashable labels."""
    return lambda function: Stage(function, clause)


def declared(cls: type[T], *modules: ModuleType) -> list[T]:
    """Every public instance of `cls` that `modules` hold, alone or in a dict, for a hook."""
    found: dict[int, T] = {}
    for module in modules:
        for name, value in vars(module).items():
            if not name.startswith("_"):
                items = value.values() if isinstance(value, dict) else (value,)
                found |= {id(item): item for item in items if isinstance(item, cls)}
    return list(found.values())
