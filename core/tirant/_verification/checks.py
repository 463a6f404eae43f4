"""Declares checks, and the stages of working that they share."""

from collections.abc import Callable, Hashable
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar

from tirant._formulas.formula import title_of
from tirant._members.members import Member
from tirant._rulesets.selectable import Check
from tirant._verification.calculation import Calculation

M = TypeVar("M", bound=Member)
T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)
P = ParamSpec("P")


def check(
    name: str,
    member: type[M],
    *,
    clause: str = "",
    reads: tuple[str, ...] = (),
    unconfirmed: bool = False,
    informs: bool = False,
) -> Callable[[Callable[[M, Calculation], None]], Check]:
    """Declare a check of one member class. Its docstring is its title.

    It reports through `calc` and returns nothing; if it reports nothing, it does not apply.
    `reads` names the specialised fields that it uses, dotted if nested. A check that `informs`
    may work out values from a force without verifying it.
    """
    return lambda function: Check(
        name, member, function, title_of(function), clause, reads, unconfirmed, informs
    )


class Stage(Generic[P, T_co]):
    """Working that several checks share. It runs once a member, under its own heading."""

    def __init__(
        self, function: Callable[Concatenate[Any, Calculation, P], T_co], clause: str
    ) -> None:
        self.function = function
        self.clause = clause
        self.title = title_of(function)
        self.name = f"{function.__module__}.{function.__qualname__}"
        self._plain_key = (self.name,)

    def __call__(self, member: Member, calc: Calculation, *args: P.args, **kw: P.kwargs) -> T_co:
        key: Hashable = (self.name, *args, *kw.items()) if args or kw else self._plain_key
        if key in calc.outputs:
            return calc.recalled(key)  # type: ignore[no-any-return]
        return calc.run_once(
            key, self.title, self.clause, lambda: self.function(member, calc, *args, **kw)
        )


def stage(
    *, clause: str = ""
) -> Callable[[Callable[Concatenate[Any, Calculation, P], T]], Stage[P, T]]:
    """Declare a stage: a function of the member, `calc` and, at most, some hashable labels."""
    return lambda function: Stage(function, clause)
