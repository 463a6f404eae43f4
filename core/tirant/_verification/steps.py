"""Runs formulas, reads parameters, and keeps each step of one member's working."""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any, ParamSpec, TypeVar

from tirant._formulas.formula import Formula
from tirant._members.members import Member
from tirant._records.readers import PYTHON
from tirant._records.watching import note_read
from tirant._rulesets.parameters import Parameter
from tirant._rulesets.ruleset import Ruleset, Setting, case_name
from tirant._text.dimensions import Dimension, Value
from tirant._text.errors import InputError
from tirant._text.messages import Message
from tirant._verification.endings import Incomplete
from tirant._verification.stand_ins import Pending, are_same, other_parts
from tirant._verification.working import Given, Remark, Section, Step

P = ParamSpec("P")
T = TypeVar("T")


class Steps:
    """The half of a `Calculation` that computes. It passes no verdict.

    `carried` has, by the identity of each value, the forces that went into it.
    """

    def __init__(self, member: Member, ruleset: Ruleset) -> None:
        self.member = member
        self.ruleset = ruleset
        self.values: dict[str, Value] = {}
        self.sections: list[Section] = []
        self.settings = {setting.name: setting for setting in ruleset.overrides}
        self.unconfirmed: list[Message | str] = []
        self.outputs: dict[Hashable, object] = {}
        self.section = Section("", "", [])
        self._headings: dict[object, Section] = {}
        self._parameters: dict[str, Any] = {}
        self.carried: dict[int, frozenset[Any]] = {}
        self._by_formula: dict[int, Setting] = {}
        self._uses: dict[str, list[tuple[dict[str, Any], Value]]] = {}

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Apply a formula, or the ruleset's replacement for it, and keep the step."""
        replacement = self.ruleset.replacements.get(formula.name)
        if replacement is None and not self._by_formula:
            return self._apply(formula, formula.symbol, args, kwargs)
        given = formula.arguments(args, kwargs)
        for name, value in given.items():
            if setting := self._by_formula.get(id(value)):
                given[name] = self._evaluate(setting, formula, given)
        if isinstance(replacement, Formula):
            found = self._arguments(replacement, formula.symbol, formula, given)
            return self._apply(replacement, formula.symbol, (), found)
        return self._apply(formula, formula.symbol, (), given)

    def __getitem__(self, parameter: Parameter[T]) -> T:
        """The ruleset's value for a parameter."""
        value: T = self.parameter(parameter.name)
        return value

    def given(
        self,
        symbol: str,
        value: float,
        dimension: Dimension,
        title: Message | str,
        source: Message | str = "",
    ) -> float:
        """State a value that no formula gave: a datum of the member, or a table look-up."""
        named = self.values[symbol] = self.named(value, symbol, dimension)
        self.section.lines.append(Given(named, title, source))
        return named

    def remark(self, text: Message | str) -> None:
        """Add a sentence to the working."""
        self.section.lines.append(Remark(text))

    def rely_on_unconfirmed(self, what: Message | str) -> None:
        """Say that the result rests on data that was not confirmed against its source."""
        if what not in self.unconfirmed:
            self.unconfirmed.append(what)

    def named(self, number: float, symbol: str, dimension: Dimension) -> Value:
        """A finite number under a symbol, which formulas then print for it."""
        if not math.isfinite(number):
            raise ArithmeticError(f"{symbol} is {number}")
        return Value(number, symbol, dimension)

    def parameter(self, name: str) -> Any:
        """The value of a parameter that a ruleset names. Checks use `calc[parameter]`."""
        if name not in self._parameters:
            setting = self.ruleset.settings.get(name)
            if setting is None:
                raise self._no_value(name)
            self._parameters[name] = self._resolve(setting)
        return self._parameters[name]

    def run_once(
        self, key: Hashable, title: Message | str, clause: str, work: Callable[[], T]
    ) -> T:
        """Do `work` under its own heading, the first time that `key` is asked for."""
        if key not in self.outputs:
            outer, self.section = self.section, Section(title, clause, [])
            try:
                self.outputs[key] = work()
            except Incomplete as incomplete:
                self.outputs[key] = incomplete.with_traceback(None)
            finally:
                self.close_section()
                self.section = outer
        return self.recalled(key)  # type: ignore[no-any-return]

    def recalled(self, key: Hashable) -> Any:
        """What the work of that `key` gave, or the way in which it ended."""
        output = self.outputs[key]
        if isinstance(output, Incomplete):
            raise Incomplete(output.reason)
        return output

    def close_section(self) -> None:
        """Keep the current section, if anything was written in it. Like headings are joined."""
        section = self.section
        if section.lines:
            first = self._headings.setdefault((section.title, section.check), section)
            if first is section:
                self.sections.append(section)
            else:
                first.lines.extend(section.lines)

    def adopt(self, other: "Steps") -> None:
        """Show here the working that was done aside, and answer for the values that it read."""
        for section in other.sections:
            if section.check or (section.title, None) not in self._headings:
                self.section.lines.extend(section.lines)
        self.settings = other.settings | self.settings
        for what in other.unconfirmed:
            self.rely_on_unconfirmed(what)

    def _apply(
        self, formula: Formula[...], symbol: str, args: Sequence[Any], kwargs: Mapping[str, Any]
    ) -> Value:
        result = formula.function(*args, **kwargs)
        value = self.values[symbol] = self.named(result, symbol, formula.dimension)
        given, carried = (*args, *kwargs.values()) if kwargs else args, self.carried
        if not carried.keys().isdisjoint(map(id, given)):
            carried[id(value)] = frozenset().union(*(carried.get(id(a), ()) for a in given))
        trace = partial(formula.trace, *args, **kwargs)
        self.section.lines.append(Step(value, formula.title, formula.clause, trace))
        if formula.unconfirmed:
            self.rely_on_unconfirmed(formula.title)
        return value

    def _arguments(
        self,
        formula: Formula[...],
        symbol: str,
        caller: Formula[...] | None,
        original: Mapping[str, Any],
    ) -> dict[str, Any]:
        """The arguments of a replacement, each found by its name."""
        suffixes = other_parts(caller, original, self.values) if caller else {}
        arguments = {}
        for name, dimension in formula.inputs.items():
            own = name + suffixes.get(dimension.name, "") if dimension.unit else name
            if name in original and not isinstance(original[name], Pending):
                arguments[name] = original[name]
            elif own in self.values:
                arguments[name] = self.values[own]
            elif name in self.ruleset.settings and name != symbol:
                arguments[name] = self.parameter(name)
            elif own == name and getattr(self.member, name, None) is not None:
                note_read(self.member, name)
                arguments[name] = getattr(self.member, name)
            else:
                raise Incomplete(
                    Message(
                        "Formula {formula} needs {name}, which is not known at this point.",
                        formula=formula.name,
                        name=own,
                    )
                )
        return arguments

    def _evaluate(
        self, setting: Setting, caller: Formula[...] | None, original: Mapping[str, Any]
    ) -> Value:
        """The formula that stands for a parameter, in one use of that parameter."""
        name, formula = setting.name, setting.value
        arguments = self._arguments(formula, name, caller, original)
        uses = self._uses.setdefault(name, [])
        for known, value in uses:
            if are_same(known, arguments):
                return value
        value = self._apply(formula, name, (), arguments)
        self._verify_range(setting, value)
        uses.append((arguments, value))
        self.values[name] = uses[0][1]
        self.settings.setdefault(name, setting._replace(value=value))
        return value

    def _resolve(self, setting: Setting) -> Any:
        name, value = setting.name, setting.value
        if setting.by is not None:
            case = case_name(self.parameter(setting.by))
            if case not in value:
                raise self._no_value(f"{name} ({setting.by} = {case})")
            value = value[case]
            doubted = setting.unconfirmed_cases
            unconfirmed = case in doubted if doubted else setting.unconfirmed
            setting = setting._replace(value=value, unconfirmed=unconfirmed)
        elif isinstance(value, Formula):
            stated = setting
            try:
                value = self.run_once(
                    name, value.title, "", lambda: self._evaluate(stated, None, {})
                )
            except Incomplete as incomplete:
                value = Pending(incomplete.reason)
            self._by_formula[id(value)] = setting
            return value
        self.settings[name] = setting
        return Value(value, name, setting.dimension) if type(value) is float else value

    def _no_value(self, name: str) -> Incomplete:
        ruleset = self.ruleset.name
        return Incomplete(
            Message("Ruleset {ruleset} gives no value for {name}.", ruleset=ruleset, name=name)
        )

    def _verify_range(self, setting: Setting, value: float) -> None:
        try:
            setting.parameter.reader.read(value, PYTHON)
        except InputError as error:
            raise Incomplete(
                Message(
                    "Formula {formula} gives {name} = {value}. {range}",
                    formula=setting.value.name,
                    name=setting.name,
                    value=value,
                    range=error.problems[0].remedy,
                )
            ) from None
