"""The elastic critical force of a bar, and its relative slenderness."""

from tirant.maths import maximum, pi, sqrt
from tirant.plugin import (
    LENGTH,
    Area,
    Calculation,
    Force,
    Incomplete,
    Inertia,
    Length,
    Message,
    Ratio,
    Stress,
    formula,
)
from tirant_materials.bar import Bar
from tirant_materials.sections import known_moment


@formula("N_cr", formerly="ec3.euler_force")
def euler_force(E: Stress, I: Inertia, L_cr: Length) -> Force:
    """Elastic critical force."""
    return pi**2 * E * I / L_cr**2


@formula("N_cr", formerly="ec3.euler_force_of_pieces")
def euler_force_of_pieces(n: Ratio, E: Stress, I: Inertia, L_cr: Length) -> Force:
    """Elastic critical force, the pieces buckling one by one."""
    return n * (pi**2 * E * I / L_cr**2)


@formula("lambda_bar", clause="EN 1993-1-1 6.3.1.2", formerly="ec3.slenderness")
def slenderness(A: Area, f_y: Stress, N_cr: Force) -> Ratio:
    """Relative slenderness."""
    return sqrt(A * f_y / N_cr)


def critical_force(
    bar: Bar, calc: Calculation, E: float, axis: str, I: float | None = None, *, whole: bool = False
) -> float:
    """N_cr about an axis. An angle takes the longer buckling length, as do the axes `u` and `v`.

    `I` stands in for the second moment of one piece or, if `whole`, of the pieces as one section.
    """
    section = bar.section
    either = axis in "uv" or (section.shape == "angle" and not whole)
    lengths = [bar.buckling_length_about(a) for a in ("yz" if either else axis)]
    known = [length for length in lengths if length is not None]
    if len(known) < len(lengths):
        raise Incomplete(
            Message(
                "The member is compressed: give length or buckling_length, or state braced = true."
            )
        )
    if I is None:
        I = known_moment(calc, section, axis)
    L_cr = calc.given(f"L_cr_{axis}", maximum(*known), LENGTH, Message("Buckling length"))
    if whole or section.pieces == 1:
        return calc(euler_force.giving(f"N_cr_{axis}"), E, I, L_cr)
    return calc(euler_force_of_pieces.giving(f"N_cr_{axis}"), section.pieces, E, I, L_cr)


def relative_slenderness(
    bar: Bar, calc: Calculation, A: float, f_y: float, E: float, axis: str
) -> float:
    """λ̄ about `y`, `z` or the weakest axis `v`. An angle takes the longer buckling length."""
    N_cr = critical_force(bar, calc, E, axis)
    return calc(slenderness.giving(f"lambda_bar_{axis}"), A, f_y, N_cr)
