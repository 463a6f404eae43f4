"""The rules by which a ruleset combines its actions. No action and no factor is known here."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from tirant._loading.loads import LimitState, Loads
from tirant._records.readers import TABLE, TEXT, Choice, Many, Reader, Scope, as_table, signed
from tirant._records.records import Field, Record, Several, field, field_named, record
from tirant._text.dimensions import RATIO
from tirant._text.errors import Problem, Problems, quoted, refusal
from tirant._text.messages import Message

PERMANENT, VARIABLE = "permanent", "variable"
Actions = Mapping[str, str]
"""Whether each action of a ruleset is `PERMANENT` or `VARIABLE`."""
Factors = tuple[str | float, ...]
"""Numbers and names of parameters, to multiply."""

UNDECLARED_ACTIONS = {"G": PERMANENT} | dict.fromkeys("QSWT", VARIABLE)
"""Those of a ruleset that states none: format 1 always had these."""

_NAMES = Many(TEXT, least=0)
_BY_ROLE = ("permanent", "favourable", "leading", "accompanying")


def read_actions(table: Mapping[str, object]) -> dict[str, str]:
    """The `[actions]` of a ruleset file."""
    problems = Problems()
    actions = {}
    for name, raw in table.items():
        with problems.gathering(name):
            is_taken = name == "units" or hasattr(Loads, name) or field_named(Loads, name)
            if name not in UNDECLARED_ACTIONS and (is_taken or not re.fullmatch(r"[A-Z]\w*", name)):
                cause = Message("{name} cannot be the name of an action.", name=quoted(name))
                raise refusal(cause, Message("Use a symbol that starts with a capital, as Lr."))
            actions[name] = Choice(PERMANENT, VARIABLE).read(raw, Scope())
    problems.raise_any()
    return actions


class _Term(Reader[Mapping[str, Factors]]):
    """`{ Lr = 1.6, S = 1.0 }`: one of these actions, with its factor."""

    def read(self, raw: object, scope: Scope) -> Mapping[str, Factors]:
        if not as_table(raw):
            raise self.mismatch(raw)
        return {action: self._factors(each, scope) for action, each in as_table(raw).items()}

    def describe(self) -> Message:
        return Message("table of actions and their factors")

    def schema(self) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": {"type": ["number", "string", "array"]}}

    @staticmethod
    def _factors(raw: object, scope: Scope) -> Factors:
        listed = raw if isinstance(raw, list | tuple) else [raw]
        return tuple(f if isinstance(f, str) else signed(RATIO).read(f, scope) for f in listed)


@record
class CombinationRule(Record):
    """One expression of a code: its `terms`, or the factors on each action by its role.

    Each role lists parameters to multiply, in which `*` stands for the action.
    """

    state: Field[str] = field(Choice(*map(str, LimitState)), "Limit state")
    name: Field[str] = field(TEXT, "Name of the expression")
    symbol: Field[str] = field(TEXT, "Symbol of the combined force")
    clause: Field[str] = field(TEXT, "Where the code states it", default="")
    when: Field[Mapping[str, object] | None] = field(
        TABLE, "Parameter values under which the rule holds", default=None
    )
    only_with: Several[str] = field(_NAMES, "Actions without which it is skipped", default=())
    without: Several[str] = field(_NAMES, "Actions that have no place in it", default=())
    terms: Several[Mapping[str, Factors]] = field(
        Many(_Term()), "The terms of the sum; in each, one action acts or none", default=()
    )
    permanent: Field[tuple[str, ...] | None] = field(
        _NAMES, "Factors on an unfavourable permanent action", default=None
    )
    favourable: Field[tuple[str, ...] | None] = field(
        _NAMES, "Factors on a favourable permanent action", default=None
    )
    leading: Field[tuple[str, ...] | None] = field(
        _NAMES, "Factors on the leading variable action", default=None
    )
    accompanying: Field[tuple[str, ...] | None] = field(
        _NAMES, "Factors on the other variable actions", default=None
    )

    def problems(self) -> Iterator[Problem]:
        for role in _BY_ROLE:
            if self.terms and getattr(self, role) is not None:
                cause = Message("This rule is stated term by term.")
                yield Problem(role, cause, Message("Keep one of the two."))
            elif not self.terms and getattr(self, role) is None:
                remedy = Message("Give it: {what}.", what=_NAMES.describe())
                yield Problem(role, Message("This field is missing."), remedy)

    def factors(self, role: str, action: str) -> Factors:
        """The factors on an action in one of the four roles."""
        return tuple(name.replace("*", action) for name in getattr(self, role))

    def combines(self, actions: Actions) -> list[str]:
        """The actions that have a place in the rule."""
        named = [action for term in self.terms for action in term] if self.terms else actions
        return [action for action in named if action not in self.without]

    def factor_names(self, actions: Actions = UNDECLARED_ACTIONS) -> set[str]:
        """Every parameter that the rule may multiply by."""
        lists = [factors for term in self.terms for factors in term.values()] or [
            self.factors(role, action)
            for action, sort in actions.items()
            for role in (_BY_ROLE[:2] if sort == PERMANENT else _BY_ROLE[2:])
        ]
        return {name for factors in lists for name in factors if isinstance(name, str)}

    def faults(self, actions: Actions) -> Iterator[Problem]:
        """What is wrong with the rule, given the ruleset's actions."""
        named = self.combines(actions)
        for action in dict.fromkeys([*named, *self.only_with, *self.without]):
            if action not in actions:
                yield _undeclared(action)
            elif actions[action] == VARIABLE and named.count(action) > 1:
                cause = Message("The variable action {name} is in two terms.", name=action)
                yield Problem("terms", cause, Message("Write a rule for each."))
            elif actions[action] == PERMANENT and any(action in t and t[1:] for t in self._keys()):
                cause = Message("The permanent action {name} always acts.", name=action)
                yield Problem("terms", cause, Message("Give it a term of its own."))

    def _keys(self) -> list[list[str]]:
        return [list(term) for term in self.terms]


@record
class Apart(Record):
    """Variable actions that never act together, whatever the rule."""

    action: Field[str] = field(TEXT, "A variable action")
    from_: Several[str] = field(Many(TEXT), "The actions that it never acts with")
    when: Field[Mapping[str, object] | None] = field(
        TABLE, "Parameter values under which the rule holds", default=None
    )

    def faults(self, actions: Actions) -> Iterator[Problem]:
        """What is wrong with it, given the ruleset's actions."""
        for action in (self.action, *self.from_):
            if action not in actions:
                yield _undeclared(action)
            elif actions[action] == PERMANENT:
                cause = Message("The permanent action {name} always acts.", name=action)
                yield Problem("", cause, Message("Remove it."))
        if self.action in self.from_:
            cause = Message("{name} is kept apart from itself.", name=self.action)
            yield Problem("from", cause, Message("Remove it."))


def _undeclared(action: str) -> Problem:
    cause = Message("The ruleset has no action {name}.", name=quoted(action))
    return Problem("", cause, Message("Declare it under [actions]."))
