"""What contacts, plinths and beam seats share: a load that presses, and a limit on pressure."""

from collections.abc import Iterator
from typing import ClassVar

from tirant.plugin import (
    SLS,
    STRESS,
    Area,
    Calculation,
    Field,
    Force,
    Incomplete,
    InputError,
    LoadedMember,
    Loads,
    Message,
    Nested,
    Problem,
    Quantity,
    Stress,
    field,
    formula,
    record,
)
from tirant_materials import AS_GIVEN

PRESSURE = Quantity(STRESS, usual=(0.005, 4000))

_LIFTS_OFF = Problem(
    "loads",
    Message("The load is negative, so it would lift off its bearing."),
    Message("Give a load that presses as positive. Uplift needs an anchorage, not a bearing."),
)


@record
class Bearing(LoadedMember):
    """A member whose load is positive when it presses."""

    compression_positive: ClassVar[bool] = True

    loads: Field[Loads] = field(Nested(Loads), "Loads, positive when they press", default=Loads())

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if any(N < 0 for N in self.loads.ULS + self.loads.SLS + self.loads.QP):
            yield _LIFTS_OFF


@formula("p")
def mean_pressure(N: Force, A: Area) -> Stress:
    """Mean pressure."""
    return N / A


def bearing_load(calc: Calculation) -> float:
    """The greatest service load. A combination that lifts off is refused."""
    if calc.is_compressed(SLS):
        raise InputError(_LIFTS_OFF)
    return calc.tension(SLS)


def stated_pressure(calc: Calculation, member: Bearing, name: str) -> float:
    """The admissible pressure in the field `name`. Without it, the check ends as incomplete."""
    limit: float | None = getattr(member, name)
    if limit is None:
        raise Incomplete(Message("No limit is known: give {name}.", name=name))
    return calc.given(name, limit, STRESS, Message("Admissible pressure"), AS_GIVEN)
