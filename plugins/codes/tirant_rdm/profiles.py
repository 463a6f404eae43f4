"""The stresses along the radius of a rotor that has been checked."""

from typing import NamedTuple

from tirant import MemberResult
from tirant_rdm import rotation
from tirant_rdm.rotor import Rotor
from tirant_rdm.rotors import spin


class RotorPoint(NamedTuple):
    """The radial and the hoop stress at the radius `r`, in mm and MPa. A blade has no hoop."""

    r: float
    sigma_r: float
    sigma_t: float | None


def rotor_profile(result: MemberResult, points: int = 41) -> list[RotorPoint]:
    """The stresses at evenly spaced radii, from the axis, the bore or the hub to the rim.

    It is empty unless the member is a blade or a disc whose stresses could be computed.
    """
    if points < 2:
        raise ValueError("a profile needs at least two points")
    rotor, spinning = result.member, result.output(spin)
    if not isinstance(rotor, Rotor) or spinning is None or rotor.shape == "ring":
        return []
    q, nu, _ = spinning
    R, a = rotor.outer_radius, rotor.bore_radius

    def at(r: float) -> RotorPoint:
        if rotor.shape == "blade":
            return RotorPoint(r, rotation.blade_stress(q, R, r), None)
        if a is None:
            radial = rotation.solid_radial_stress(q, nu, R, r)
            return RotorPoint(r, radial, rotation.solid_hoop_stress(q, nu, R, r))
        radial = rotation.bored_radial_stress(q, nu, R, a, r)
        return RotorPoint(r, radial, rotation.bored_hoop_stress(q, nu, R, a, r))

    start = rotor.inner_radius
    return [at(start + (R - start) * i / (points - 1)) for i in range(points)]
