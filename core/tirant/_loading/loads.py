"""The loads on a member: by action, or already combined."""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from functools import cached_property

from tirant._loading.across import any_nonzero
from tirant._loading.effects import BESIDE_N, CaseForces, LoadCase, cases_of
from tirant._records.nested import Nested
from tirant._records.readers import Many, Scope, signed
from tirant._records.records import (
    FieldSpec,
    Record,
    Several,
    field,
    fields_of,
    given_fields,
    record,
)
from tirant._text.dimensions import FORCE
from tirant._text.errors import Problem, refusal
from tirant._text.messages import Message
from tirant._text.quantities import is_finite

MOST_ALTERNATIVES = 1000
ACTIONS = "actions"
"""The catalogue of the actions that rulesets declare."""


class _Forces(Many[float]):
    """Forces, or load cases from an analysis."""

    def read(self, raw: object, scope: Scope) -> tuple[float, ...]:
        if isinstance(raw, CaseForces):
            return raw
        items = [raw] if isinstance(raw, LoadCase) else raw
        if not isinstance(items, list | tuple) or LoadCase not in map(type, items):
            return super().read(raw, scope)
        return CaseForces(self._case(item, scope) for item in items)

    def _case(self, item: object, scope: Scope) -> LoadCase:
        if not isinstance(item, LoadCase):
            return cases_of([self.item.read(item, scope)])[0]
        numbers = [number for effect in item.effects for number in effect]
        if not numbers or not is_finite(sum(numbers)):
            cause = Message("Load case {name} has no usable effects.", name=item.name)
            raise refusal(cause, Message("Give finite numbers, at one station or more."))
        return item


_FORCES = _Forces(signed(FORCE), most=MOST_ALTERNATIVES)


class LimitState(StrEnum):
    """The level at which loads are combined: ultimate, service or quasi-permanent."""

    ULS = "ULS"
    SLS = "SLS"
    QP = "QP"


_STATES = frozenset(map(str, LimitState))
_TITLES = {"permanent": Message("Permanent action"), "variable": Message("Variable action")}


@record
class Loads(Record):
    """Axial forces, tension positive. Each holds alternatives that never act together.

    An alternative is a force or a `LoadCase`. Any action that a ruleset declares is a field too.
    """

    _own_fields_weaken = True

    G: Several[float] = field(_FORCES, "Permanent action", default=())
    Q: Several[float] = field(_FORCES, "Imposed action", default=())
    S: Several[float] = field(_FORCES, "Snow", default=())
    W: Several[float] = field(_FORCES, "Wind", default=())
    T: Several[float] = field(_FORCES, "Thermal action", default=())
    ULS: Several[float] = field(
        _FORCES,
        "Force combined for the ultimate state",
        default=(),
        aliases=("N_Ed", "N_u", "N_sd", "Nu"),
    )
    SLS: Several[float] = field(
        _FORCES, "Force combined for the service state", default=(), aliases=("N_ser", "Nser")
    )
    QP: Several[float] = field(_FORCES, "Force combined for the quasi-permanent state", default=())

    @cached_property
    def by_action(self) -> Mapping[str, tuple[float, ...]]:
        """The forces of each action that is given."""
        forces = {}
        for spec, value in given_fields(self):
            quantity = spec.reader.quantity()
            if spec.key not in _STATES and quantity and quantity.dimension.name == FORCE.name:
                forces[spec.key] = value if isinstance(value, tuple) else (value,)
        return {action: own for action, own in forces.items() if own}

    @cached_property
    def analysed(self) -> Mapping[str, tuple[LoadCase, ...]]:
        """The actions and the limit states that were given as load cases."""
        return {key: own.cases for key, own in vars(self).items() if isinstance(own, CaseForces)}

    def carries(self, *names: str) -> bool:
        """Whether a load case has one of these parts of an `Effect`; by default, any beside N."""
        if not self.analysed:
            return False
        carried = (getattr(self, key).carried for key in self.analysed)
        return bool(any_nonzero(own[name] for own in carried for name in names or BESIDE_N))

    def cases(self, key: str) -> tuple[LoadCase, ...]:
        """The alternatives of an action, or the combined cases of a limit state."""
        return cases_of(getattr(self, key) if key in _STATES else self.by_action.get(key, ()))

    @property
    def characteristic(self) -> bool:
        """Whether there are actions for the ruleset to combine."""
        return bool(self.by_action)

    @property
    def combined(self) -> bool:
        """Whether there are forces that are already combined."""
        return bool(self.ULS or self.SLS or self.QP)

    def problems(self) -> Iterator[Problem]:
        own = fields_of(type(self)).keys() - fields_of(Loads).keys() if self.combined else set()
        if self.combined and self.by_action.keys() - own:
            yield Problem(
                "",
                Message("Actions and combined forces are mixed."),
                Message("Give either G, Q, S, W and T, or ULS (N_Ed, N_u), SLS (N_ser) and QP."),
            )

    @classmethod
    def _addable(cls, scope: Scope) -> dict[str, FieldSpec]:
        actions = {
            key: FieldSpec(key, key, _FORCES, _TITLES[str(sort)].template, (), (), False)
            for key, sort in scope.data(ACTIONS).items()
            if not hasattr(cls, key)
        }
        return actions | super()._addable(scope)


def beside_N(loads: Loads) -> set[tuple[str, str]]:
    """Each action or state that has a moment, a shear or a span load, with the name of that."""
    return {
        (key, name)
        for key in loads.analysed
        for name, is_carried in getattr(loads, key).carried.items()
        if is_carried
    }


class _LoadsReader(Nested[Loads]):
    def doubts(self, value: Loads) -> Iterator[Message]:
        yield from super().doubts(value)
        if value.ULS and value.SLS and max(map(abs, value.SLS)) > max(map(abs, value.ULS)):
            yield Message("The service force is larger than the ultimate one: are they swapped?")


LOADS: Nested[Loads] = _LoadsReader(Loads)
NO_LOADS = Loads()
