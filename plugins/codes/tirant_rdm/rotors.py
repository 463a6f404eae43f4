"""The check of a rotor."""

from typing import NamedTuple

from tirant.plugin import (
    LENGTH,
    RATIO,
    ROTATION,
    Calculation,
    Incomplete,
    Message,
    check,
    stage,
)
from tirant_materials import AS_GIVEN, density, modulus
from tirant_rdm import rotation
from tirant_rdm.fields import warn_if_given
from tirant_rdm.limits import admissible
from tirant_rdm.rotor import Rotor


class Spin(NamedTuple):
    """ρ·ω², Poisson's ratio (zero unless it is a disc), and E if it is known."""

    q: float
    nu: float
    E: float | None


@stage()
def spin(rotor: Rotor, calc: Calculation) -> Spin:
    """Rotation."""
    of_discs = () if rotor.shape == "disc" else ("poisson",)
    warn_if_given(calc, rotor, *rotor.overridden, "alpha", *of_discs)
    omega = calc.given("omega", rotor.speed, ROTATION, Message("Speed of rotation"), AS_GIVEN)
    q = calc(rotation.spin_load, density(calc, rotor), omega)
    nu = _poisson(rotor, calc) if rotor.shape == "disc" else 0.0
    if rotor.E is None and rotor.material is None:
        calc.warn(Message("The growth of the radius needs E, or a material."))
        return Spin(q, nu, None)
    return Spin(q, nu, modulus(calc, rotor))


@check("rdm.rotor.stress", Rotor)
def stress(rotor: Rotor, calc: Calculation) -> None:
    """Centrifugal stress."""
    limits = admissible(calc, rotor, rotor.sigma_adm)
    if rotor.shape == "disc" and rotor.poisson is None and rotor.material is None:
        calc.not_checked("poisson", at_best={"poisson": 0.0})
    spinning = spin(rotor, calc)
    a, R = _radii(rotor, calc)
    greatest = {"blade": _blade, "disc": _disc, "ring": _ring}[rotor.shape]
    sigma_max = greatest(calc, spinning, a, R)
    limits.verify(calc, sigma_max)
    for number, r in enumerate(rotor.at_radius, 1):
        index = f".{number}" if len(rotor.at_radius) > 1 else ""
        r = calc.given("r" + index, r, LENGTH, Message("Radius asked for"), AS_GIVEN)
        at_radius = _blade_at if rotor.shape == "blade" else _disc_at
        at_radius(calc, spinning, a, R, r, index)


def _radii(rotor: Rotor, calc: Calculation) -> tuple[float | None, float]:
    """The radius of the bore or of the hub, if there is one, and the outer radius."""
    a = None
    if rotor.bore_radius is not None:
        a = calc.given("a", rotor.bore_radius, LENGTH, Message("Radius of the bore"), AS_GIVEN)
    elif rotor.hub_radius is not None:
        a = calc.given("a", rotor.hub_radius, LENGTH, Message("Radius of the hub"), AS_GIVEN)
    if rotor.length is None:
        return a, calc.given("R", rotor.outer_radius, LENGTH, Message("Radius"), AS_GIVEN)
    if a is None:
        calc.incomplete(
            Message(
                "On a hub the blade is more stressed: give hub_radius, "
                "or radius in place of length if it starts on the axis."
            )
        )
    return a, calc(rotation.tip_radius, 0.0 if a is None else a, rotor.length)


def _blade(calc: Calculation, spinning: Spin, a: float | None, R: float) -> float:
    q, _, E = spinning
    if a is None:
        sigma_max = calc(rotation.blade_root_stress, q, R)
        if E is not None:
            calc(rotation.blade_growth, q, R, E)
        return sigma_max
    sigma_max = calc(rotation.blade_stress.giving("sigma_max"), q, R, a)
    if E is not None:
        calc(rotation.hub_blade_movement.giving("radius_change"), q, R, a, R, E)
    return sigma_max


def _disc(calc: Calculation, spinning: Spin, a: float | None, R: float) -> float:
    q, nu, E = spinning
    if a is None:
        sigma_max = calc(rotation.solid_centre_stress, q, nu, R)
        if E is not None:
            calc(rotation.solid_growth, q, nu, R, E)
        return sigma_max
    sigma_max = calc(rotation.bore_stress, q, nu, R, a)
    calc(rotation.peak_radial_stress, q, nu, R, a)
    calc(rotation.peak_radius, a, R)
    if E is not None:
        calc(rotation.bored_growth, q, nu, R, a, E)
        calc(rotation.bore_growth, a, sigma_max, E)
    return sigma_max


def _ring(calc: Calculation, spinning: Spin, a: float | None, R: float) -> float:
    sigma_max = calc(rotation.rim_stress, spinning.q, R)
    if spinning.E is not None:
        calc(rotation.rim_growth, spinning.q, R, spinning.E)
    return sigma_max


def _blade_at(
    calc: Calculation, spinning: Spin, a: float | None, R: float, r: float, index: str
) -> None:
    q, _, E = spinning
    calc(rotation.blade_stress.giving("sigma_r" + index), q, R, r)
    if E is not None and a is None:
        calc(rotation.blade_movement.giving("u" + index), q, R, r, E)
    elif E is not None and a is not None:
        calc(rotation.hub_blade_movement.giving("u" + index), q, R, a, r, E)


def _disc_at(
    calc: Calculation, spinning: Spin, a: float | None, R: float, r: float, index: str
) -> None:
    q, nu, E = spinning
    if a is None:
        sigma_r = calc(rotation.solid_radial_stress.giving("sigma_r" + index), q, nu, R, r)
        sigma_t = calc(rotation.solid_hoop_stress.giving("sigma_t" + index), q, nu, R, r)
    else:
        sigma_r = calc(rotation.bored_radial_stress.giving("sigma_r" + index), q, nu, R, a, r)
        sigma_t = calc(rotation.bored_hoop_stress.giving("sigma_t" + index), q, nu, R, a, r)
    if E is not None:
        calc(rotation.disc_movement.giving("u" + index), r, sigma_t, nu, sigma_r, E)


def _poisson(rotor: Rotor, calc: Calculation) -> float:
    title = Message("Poisson's ratio")
    if rotor.poisson is not None:
        return calc.given("nu", rotor.poisson, RATIO, title, AS_GIVEN)
    if rotor.material is None:
        raise Incomplete(Message("{name} is not known: give it, or a material.", name="poisson"))
    source = Message("typical of {material}", material=Message(rotor.material.family))
    return calc.given("nu", rotor.material.poisson, RATIO, title, source)
