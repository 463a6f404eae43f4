"""A ruleset, once its `extends` chain has been resolved."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

import attrs

from tirant._files.documents import Document
from tirant._formulas.formula import Formula
from tirant._loading.loads import LimitState
from tirant._loading.rules import PERMANENT, Actions, Apart, CombinationRule
from tirant._members.members import Member
from tirant._rulesets.parameters import Parameter
from tirant._rulesets.selectable import Check
from tirant._text.dimensions import Dimension
from tirant._text.displays import SI
from tirant._text.messages import Message
from tirant._text.unpacking import unpacks_to


@unpacks_to(7)
class Setting(NamedTuple):
    """The value of a parameter, where it comes from, and who set it.

    `value` may be a formula that gives it, or a table that the parameter `by` chooses from.
    Of such a table, only the `unconfirmed_cases` may be unconfirmed.
    """

    parameter: Parameter[Any]
    value: Any
    source: str
    set_by: str
    unconfirmed: bool = False
    overridden: bool = False
    by: str | None = None
    unconfirmed_cases: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """The parameter's name."""
        return self.parameter.name

    @property
    def dimension(self) -> Dimension:
        """The dimension of a numeric value."""
        return self.parameter.dimension

    @property
    def printed(self) -> Message:
        """The value as readers see it."""
        value = self.value
        if isinstance(value, Formula):
            return Message("formula {name}", name=value.name)
        if isinstance(value, Mapping):
            cases = [
                Message("{case}: {value}", case=k, value=self._shown(v)) for k, v in value.items()
            ]
            return Message("by {parameter}: {cases}", parameter=self.by, cases=cases)
        return Message("{value}", value=self._shown(value))

    def _shown(self, value: object) -> object:
        if isinstance(value, bool):
            return case_name(value)
        return self.dimension.of(value) if isinstance(value, float) else value


def case_name(value: object) -> str:
    """The key under which a table `by` a parameter has the entry for that value of it."""
    return str(value).lower() if isinstance(value, bool) else str(value)


@attrs.frozen(eq=False, slots=False, repr=False)
class Ruleset:
    """The checks to run, the values that they read, and the rules that combine the loads."""

    name: str
    title: str
    checks: tuple[Check, ...]
    settings: Mapping[str, Setting]
    actions: Actions
    combinations: tuple[CombinationRule, ...]
    replacements: Mapping[str, Check | Formula[Any]]
    exclusions: tuple[str, ...]
    documents: tuple[Document, ...]
    apart: tuple[Apart, ...] = ()
    unfavourable: Mapping[str, tuple[str, ...]] = attrs.field(factory=dict)
    reminders: Mapping[str, str] = attrs.field(factory=dict)
    replaced_checks: Mapping[str, Check] = attrs.field(factory=dict)
    display: str = SI

    def __repr__(self) -> str:
        return f"<ruleset {self.name}>"

    def checks_for(self, member: type[Member]) -> tuple[Check, ...]:
        """The checks that apply to a member class, in order; none if it is not covered."""
        if member not in self._by_class:
            self._by_class[member] = tuple(c for c in self.checks if issubclass(member, c.member))
        return self._by_class[member]

    def overridden(self, settings: Mapping[str, Setting]) -> "Ruleset":
        """This ruleset with other values for some of the parameters that it has."""
        own = {name: setting for name, setting in settings.items() if name in self.parameter_names}
        return attrs.evolve(self, settings={**self.settings, **own}) if own else self

    @cached_property
    def parameter_names(self) -> frozenset[str]:
        """Those that it sets, and those that its rules leave for the job to set."""
        left_open = (rule.factor_names(self.actions) for rule in self.combinations if rule.terms)
        return frozenset(self.settings).union(*left_open)

    @cached_property
    def combined_actions(self) -> frozenset[str]:
        """The actions that have a place at the limit state that decides strength."""
        state = next((s for s in LimitState if any(r.state == s for r in self.combinations)), None)
        rules = (rule for rule in self.combinations if rule.state == state)
        return frozenset(action for rule in rules for action in rule.combines(self.actions))

    @cached_property
    def dead_action(self) -> str:
        """The action that a member's own weight joins: G, or else the first permanent one."""
        permanent = [action for action, sort in self.actions.items() if sort == PERMANENT]
        return permanent[0] if permanent and "G" not in permanent else "G"

    @cached_property
    def overrides(self) -> tuple[Setting, ...]:
        """The values that a job, a member or the command line has overridden."""
        return tuple(setting for setting in self.settings.values() if setting.overridden)

    @cached_property
    def _by_class(self) -> dict[type[Member], tuple[Check, ...]]:
        return {}
