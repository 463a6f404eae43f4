"""Checks a member again with a unit on every number, to find the slips that no value shows."""

import copy
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, distribution
from typing import Any, TypeVar, get_type_hints

from tirant import Engine, InputError, MemberResult
from tirant.plugin import Calculation, Check, Dimension, Formula, Member, Message, Record
from tirant.reporting import Ruleset, Value, fields_of
from tirant_testing.powers import (
    POWERS,
    Followed,
    FollowedValue,
    Powers,
    UnbalancedError,
    differ,
    of_expression,
    of_number,
)

R = TypeVar("R", bound=Record)


def dimension_faults(
    result: MemberResult, engine: Engine, trusted: Collection[str]
) -> list[Message]:
    """The faults of dimension in the working of one member, outside the `trusted` packages."""
    rules = result.rules
    checks = rules.checks_for(type(result.member))
    # An analysis may report on something that is of no registered kind, such as a deflection.
    if result.kind in engine.kinds:
        checks += engine.kind_of(result.member).checks
    stand_ins = [
        each
        for each in (*rules.replacements.values(), *(s.value for s in rules.settings.values()))
        if isinstance(each, Formula) and _package(each.function) not in trusted
    ]
    audit = _Audit(_followed(result.member), rules, trusted)
    if stand_ins or any(_package(check.function) not in trusted for check in checks):
        for check in checks:
            with suppress(InputError):
                audit.run(check)
    faults = (fault for each in stand_ins for fault in imbalance(each, _any_arguments(each)))
    return list(dict.fromkeys([*audit.faults, *faults]))


@cache
def shipped_packages() -> frozenset[str]:
    """The plugins of Tirant itself, which its own tests audit."""
    try:
        return frozenset(entry.module for entry in distribution("tirant").entry_points)
    except PackageNotFoundError:
        return frozenset()


def imbalance(formula: Formula[...], arguments: Mapping[str, Any]) -> Iterator[Message]:
    """The fault of a formula whose two sides, with these arguments, differ in their units."""
    if formula.empirical:
        return
    plain = {name: _plain(given) for name, given in arguments.items()}
    try:
        unit = of_expression(formula.trace(**plain), _stated(formula))
        if not differ(unit, POWERS.get(formula.dimension.name)):
            return
    except UnbalancedError:
        pass
    except (ArithmeticError, TypeError, ValueError):
        return
    yield Message(
        "The units of formula {name} do not balance. Its floats are in N, mm and MPa; "
        "if it is empirical, declare it with empirical=True.",
        name=formula.name,
    )


class _Audit(Calculation):
    def __init__(self, member: Member, ruleset: Ruleset, trusted: Collection[str]) -> None:
        super().__init__(member, ruleset)
        self.faults: list[Message] = []
        self._trusted = trusted
        self._running: Check

    def run(self, check: Check) -> None:
        self._running = check
        super().run(check)

    def named(self, number: float, symbol: str, dimension: Dimension) -> Value:
        return FollowedValue(super().named(number, symbol, dimension), symbol, dimension)

    def __call__(self, formula: Formula[...], /, *args: Any, **kwargs: Any) -> float:
        arguments = formula.arguments(args, kwargs)
        if _package(formula.function) not in self._trusted:
            self.faults += imbalance(formula, arguments)
        for name, given in arguments.items():
            items = given if isinstance(given, list | tuple) else [given]
            if any(differ(of_number(item), _stated(formula)[name]) for item in items):
                self._blame(
                    Message(
                        "Check {check} gives formula {formula} a {name} that is not in {unit}.",
                        check=self._running.name,
                        formula=formula.name,
                        name=name,
                        unit=formula.inputs[name].unit or Message("pure numbers"),
                    )
                )
        return super().__call__(formula, *args, **kwargs)

    def verify(self, demand: float, resistance: float, *, part: str = "") -> None:
        self._compare_units(demand, resistance)
        super().verify(demand, resistance, part=part)

    def require(
        self, value: float, *, at_least: float | None = None, at_most: float | None = None
    ) -> None:
        self._compare_units(value, at_least)
        self._compare_units(value, at_most)
        super().require(value, at_least=at_least, at_most=at_most)

    def _compare_units(self, left: float, right: float | None) -> None:
        if differ(of_number(left), of_number(right)):
            name = self._running.name
            self._blame(Message("Check {check} compares values in different units.", check=name))

    def _blame(self, fault: Message) -> None:
        if _package(self._running.function) not in self._trusted:
            self.faults.append(fault)


@cache
def _stated(formula: Formula[...]) -> dict[str, Powers | None]:
    """The unit of each argument; None for one whose annotation gives no dimension."""
    hints = get_type_hints(formula.function, include_extras=True)
    return {
        name: POWERS.get(dimension.name) if repr(dimension) in repr(hints.get(name)) else None
        for name, dimension in formula.inputs.items()
    }


def _followed(item: R) -> R:
    twin = copy.copy(item)
    values = vars(twin)
    for spec in fields_of(type(item)).values():
        value, quantity = values[spec.name], spec.reader.quantity()
        if isinstance(value, Record):
            values[spec.name] = _followed(value)
        elif isinstance(value, float) and quantity:
            values[spec.name] = Followed.of(value, POWERS.get(quantity.dimension.name))
        elif type(value) is tuple:
            values[spec.name] = tuple(_followed(v) if isinstance(v, Record) else v for v in value)
    return twin


def _plain(given: Any) -> Any:
    if isinstance(given, list | tuple):
        return list(map(_plain, given))
    return float(given) if isinstance(given, float) else given


def _any_arguments(formula: Formula[...]) -> dict[str, float]:
    return {name: 1.5 + position for position, name in enumerate(formula.inputs)}


def _package(function: Callable[..., object]) -> str:
    return str(getattr(function, "__module__", "")).partition(".")[0]
