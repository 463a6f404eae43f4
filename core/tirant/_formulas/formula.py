"""The `@formula` decorator."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Annotated, Any, Generic, ParamSpec, get_args, get_type_hints

from tirant._formulas.expressions import Expression, Operation, Symbol, lift
from tirant._text import dimensions
from tirant._text.dimensions import RATIO, Dimension, Value

P = ParamSpec("P")

Ratio = Annotated[float, dimensions.RATIO]
Length = Annotated[float, dimensions.LENGTH]
Area = Annotated[float, dimensions.AREA]
Inertia = Annotated[float, dimensions.INERTIA]
SectionModulus = Annotated[float, dimensions.SECTION_MODULUS]
Warping = Annotated[float, dimensions.WARPING]
Force = Annotated[float, dimensions.FORCE]
Stress = Annotated[float, dimensions.STRESS]
LineLoad = Annotated[float, dimensions.LINE_LOAD]
Moment = Annotated[float, dimensions.MOMENT]
Mass = Annotated[float, dimensions.MASS]
Density = Annotated[float, dimensions.DENSITY]
Acceleration = Annotated[float, dimensions.ACCELERATION]
Speed = Annotated[float, dimensions.SPEED]
Time = Annotated[float, dimensions.TIME]
Rotation = Annotated[float, dimensions.ROTATION]
Angle = Annotated[float, dimensions.ANGLE]
Temperature = Annotated[float, dimensions.TEMPERATURE]
TemperatureChange = Annotated[float, dimensions.TEMPERATURE_CHANGE]
Expansion = Annotated[float, dimensions.EXPANSION]


class Formula(Generic[P]):
    """One function that gives a number from floats, a column from arrays, and its own working."""

    def __init__(
        self,
        function: Callable[P, float],
        symbol: str,
        clause: str,
        unconfirmed: bool,
        former_names: tuple[str, ...] = (),
        empirical: bool = False,
    ) -> None:
        self.function = function
        self.symbol = symbol
        self.clause = clause
        self.unconfirmed = unconfirmed
        package = function.__module__.partition(".")[0].removeprefix("tirant_")
        self.name = f"{package}.{function.__name__}"
        self.former_names = former_names
        self.empirical = empirical
        self.title = title_of(function)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        """The bare result. Inside a check use `calc(formula, ...)`, which keeps the working."""
        return self.function(*args, **kwargs)

    def __repr__(self) -> str:
        return f"<formula {self.name}>"

    def __reduce__(self) -> tuple[Callable[..., object], tuple[str, str, str]]:
        return _imported, (self.function.__module__, self.function.__name__, self.symbol)

    @cached_property
    def dimension(self) -> Dimension:
        """The dimension of the result, from the return annotation."""
        dimension = _dimension_in(self._hints.get("return"))
        if dimension is None:
            raise TypeError(f"formula {self.name} must annotate its result, such as `-> Force`")
        return dimension

    @cached_property
    def inputs(self) -> Mapping[str, Dimension]:
        """The dimension of each argument."""
        names = inspect.signature(self.function).parameters
        return {name: _dimension_in(self._hints.get(name)) or RATIO for name in names}

    def giving(self, symbol: str) -> "Formula[P]":
        """The same formula, with its result under another symbol."""
        twin: Formula[P] = Formula.__new__(Formula)
        twin.__dict__ = {**self.__dict__, "dimension": self.dimension, "symbol": symbol}
        return twin

    def arguments(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> dict[str, Any]:
        """The arguments of one call, by name."""
        return dict(zip(self.inputs, args, strict=False)) | dict(kwargs)

    def trace(self, *args: P.args, **kwargs: P.kwargs) -> Expression:
        """The expression tree of one call. An argument that is a `Value` keeps its own symbol."""
        symbols = {
            name: _symbols(name, given, self.inputs[name])
            for name, given in self.arguments(args, kwargs).items()
        }
        function: Callable[..., Any] = self.function
        try:
            return lift(function(**symbols))
        except (TypeError, AttributeError):
            # It calls something that takes only floats: show the call, as its inside is hidden.
            groups = (s if isinstance(s, list) else [s] for s in symbols.values())
            operands = tuple(symbol for group in groups for symbol in group)
            return Operation(function.__name__, operands, function(*args, **kwargs))

    @cached_property
    def _hints(self) -> dict[str, Any]:
        hints = self.function.__annotations__
        if any(isinstance(hint, str) for hint in hints.values()):
            return get_type_hints(self.function, include_extras=True)
        return hints


def formula(
    symbol: str,
    *,
    clause: str = "",
    unconfirmed: bool = False,
    formerly: str = "",
    empirical: bool = False,
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. Its docstring is its title; its annotations give the dimensions.

    Rulesets may still call a formula that has moved by the name that it had `formerly`. The units
    of an `empirical` formula need not balance, as its constants have some.
    """
    former_names = (formerly,) if formerly else ()
    return lambda function: Formula(function, symbol, clause, unconfirmed, former_names, empirical)


def title_of(function: Callable[..., object]) -> str:
    """The first line of a docstring, without its full stop."""
    text = function.__doc__ or function.__name__.replace("_", " ").capitalize()
    return text.strip().partition("\n")[0].removesuffix(".")


def _imported(module: str, name: str, symbol: str) -> object:
    from importlib import import_module

    return getattr(import_module(module), name).giving(symbol)


def _dimension_in(hint: object) -> Dimension | None:
    if isinstance(hint, Dimension):
        return hint
    return next(filter(None, map(_dimension_in, get_args(hint))), None)


def _symbols(name: str, given: Any, dimension: Dimension) -> Any:
    if isinstance(given, list | tuple):
        return [_symbols(f"{name}_{i}", item, dimension) for i, item in enumerate(given, 1)]
    return Symbol(given.symbol if isinstance(given, Value) else name, given, dimension)
