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

_ATMOSPHERE = 0.11
"""In MPa, a little over any barometer's reading."""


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


@formula("p")
def net_pressure(p_inner: Stress, p_outer: Stress) -> Stress:
    """Pressure, inside minus outside."""
    return p_inner - p_outer


@formula("p")
def pressurised_hull(p_0: Stress, rho_fluid: Density, g: Acceleration, h: Length) -> Stress:
    """Pressure at that depth, inside minus outside."""
    return p_0 - rho_fluid * g * h


@stage()
def acting_pressure(shell: Shell, calc: Calculation) -> Pressure | None:
    """Pressure."""
    rho, gas = shell.fluid_density, _gas_pressure(shell, calc)
    p_0 = 0.0 if gas is None else gas
    if rho is not None and shell.depth is not None:
        if gas is None:
            p = calc(hull_pressure, rho, GRAVITY, shell.depth)
        else:
            p = calc(pressurised_hull, p_0, rho, GRAVITY, shell.depth)
            if p >= 0:
                p = calc.given("p", p_0, STRESS, Message("Pressure at the surface, which governs"))
                _leave_out_collapse(calc)
    elif rho is not None and shell.head is not None:
        p = calc(tank_pressure, p_0, rho, GRAVITY, shell.head)
        # The liquid does not relieve a vacuum at its surface.
        if abs(p_0) > abs(p):
            p = calc.given("p_0", p_0, STRESS, Message("Pressure above the liquid, which governs"))
    elif gas is not None:
        p = gas
    else:
        return None
    if p < 0:
        return Pressure(p, calc(external_pressure, p), is_external=True)
    return Pressure(p, p, is_external=bool(p_0 < 0))


def _gas_pressure(shell: Shell, calc: Calculation) -> float | None:
    """Inside minus outside, before any liquid."""
    has_liquid = shell.fluid_density is not None
    if shell.pressure is not None:
        title = net_pressure.title
        return (
            shell.pressure
            if has_liquid
            else calc.given("p", shell.pressure, STRESS, title, AS_GIVEN)
        )
    inner, outer = shell.inner_pressure, shell.outer_pressure
    if inner is None and outer is None:
        return None
    if inner is not None and outer is not None and inner > outer > _ATMOSPHERE:
        _leave_out_collapse(calc)
        calc.warn(
            Message(
                "outer_pressure is counted on to relieve the wall: "
                "if it can be lost, check inner_pressure alone too."
            )
        )
    sides = (0.0 if p is None else p for p in (inner, outer))
    return calc(net_pressure.giving("p_0" if has_liquid else "p"), *sides)


def _leave_out_collapse(calc: Calculation) -> None:
    calc.out_of_scope(
        Message("The pressure inside is taken to act always: without it, the shell may buckle."),
        label=Message("outer pressure alone not checked"),
    )
