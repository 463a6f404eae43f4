"""The pressure on a shell: given, from a depth, or with a head of liquid."""

from typing import NamedTuple

from tirant.plugin import (
    STRESS,
    Acceleration,
    Calculation,
    Density,
    Length,
    Message,
    Stress,
    formula,
    stage,
)
from tirant_materials import AS_GIVEN, GRAVITY
from tirant_shells.shell import Shell


class Pressure(NamedTuple):
    """The pressure that is largest in size, and whether any part of the wall is pressed inwards."""

    signed: float
    size: float
    is_external: bool


@formula("p")
def hull_pressure(rho_fluid: Density, g: Acceleration, h: Length) -> Stress:
    """Pressure at that depth, which acts from outside."""
    return -(rho_fluid * g * h)


@formula("p")
def tank_pressure(p_0: Stress, rho_fluid: Density, g: Acceleration, h: Length) -> Stress:
    """Pressure at the bottom of the liquid."""
    return p_0 + rho_fluid * g * h


@formula("p_ext")
def external_pressure(p: Stress) -> Stress:
    """Size of the external pressure."""
    return abs(p)


@stage()
def acting_pressure(shell: Shell, calc: Calculation) -> Pressure | None:
    """Pressure."""
    rho, p_0 = shell.fluid_density, 0.0 if shell.pressure is None else shell.pressure
    if rho is not None and shell.depth is not None:
        p = calc(hull_pressure, rho, GRAVITY, shell.depth)
    elif rho is not None and shell.head is not None:
        p = calc(tank_pressure, p_0, rho, GRAVITY, shell.head)
        # The liquid does not relieve a vacuum at its surface.
        if abs(p_0) > abs(p):
            p = calc.given("p_0", p_0, STRESS, Message("Pressure above the liquid, which governs"))
    elif shell.pressure is not None:
        p = calc.given("p", p_0, STRESS, Message("Pressure, inside minus outside"), AS_GIVEN)
    else:
        return None
    if p < 0:
        return Pressure(p, calc(external_pressure, p), is_external=True)
    return Pressure(p, p, is_external=bool(p_0 < 0))
