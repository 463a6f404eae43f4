"""The `rotor` member and its check."""

from collections.abc import Iterator
from typing import NamedTuple

from tirant.plugin import (
    LENGTH,
    RATIO,
    ROTATION,
    Calculation,
    Choice,
    Field,
    Incomplete,
    Member,
    Message,
    Problem,
    Quantity,
    check,
    field,
    record,
    stage,
)
from tirant_materials import AS_GIVEN, density, modulus
from tirant_rdm import rotation
from tirant_rdm.fields import Limited, warn_if_given
from tirant_rdm.limits import admissible


@record
class Rotor(Limited, Member):
    """A uniform blade, a thin disc or a thin ring, at a steady speed."""

    shape: Field[str] = field(Choice("blade", "disc", "ring", also={"disk": "disc"}), "Shape")
    radius: Field[float] = field(LENGTH, "Outer radius; for a ring, the mean radius")
    bore_radius: Field[float | None] = field(LENGTH, "Radius of a disc's bore", default=None)
    speed: Field[float] = field(ROTATION, "Speed of rotation")
    poisson: Field[float | None] = field(
        Quantity(least=0, most=0.5), "Poisson's ratio of a disc", default=None
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.bore_radius is None:
            return
        if self.shape != "disc":
            yield Problem("bore_radius", Message("Only a disc has a bore."), Message("Remove it."))
        elif self.bore_radius >= self.radius:
            remedy = Message("It must be less than {most}.", most=LENGTH.of(self.radius))
            yield Problem("bore_radius", Message("The bore leaves no disc."), remedy)


class Spin(NamedTuple):
    """ρ·ω², Poisson's ratio (zero unless it is a disc), and E if it is known."""

    q: float
    nu: float
    E: float | None


@stage()
def spin(rotor: Rotor, calc: Calculation) -> Spin:
    """Rotation."""
    of_discs = () if rotor.shape == "disc" else ("poisson",)
    warn_if_given(calc, rotor, *rotor.overridden, "f_u", "alpha", *of_discs)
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
    q, nu, E = spin(rotor, calc)
    R = calc.given("R", rotor.radius, LENGTH, Message("Radius"), AS_GIVEN)
    if rotor.bore_radius is not None:
        a = calc.given("a", rotor.bore_radius, LENGTH, Message("Radius of the bore"), AS_GIVEN)
        sigma_max = calc(rotation.bore_stress, q, nu, R, a)
        calc(rotation.peak_radial_stress, q, nu, R, a)
        calc(rotation.peak_radius, a, R)
        if E is not None:
            calc(rotation.bored_growth, q, nu, R, a, E)
            calc(rotation.bore_growth, a, sigma_max, E)
    elif rotor.shape == "disc":
        sigma_max = calc(rotation.solid_centre_stress, q, nu, R)
        if E is not None:
            calc(rotation.solid_growth, q, nu, R, E)
    else:
        is_blade = rotor.shape == "blade"
        sigma_max = calc(rotation.blade_root_stress if is_blade else rotation.rim_stress, q, R)
        if E is not None:
            calc(rotation.blade_growth if is_blade else rotation.rim_growth, q, R, E)
    limits.verify(calc, sigma_max)


def _poisson(rotor: Rotor, calc: Calculation) -> float:
    title = Message("Poisson's ratio")
    if rotor.poisson is not None:
        return calc.given("nu", rotor.poisson, RATIO, title, AS_GIVEN)
    if rotor.material is None:
        raise Incomplete(Message("{name} is not known: give it, or a material.", name="poisson"))
    source = Message("typical of {material}", material=Message(rotor.material.family))
    return calc.given("nu", rotor.material.poisson, RATIO, title, source)
