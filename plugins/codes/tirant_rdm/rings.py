"""A thin ring shrunk onto a rigid shaft."""

from collections.abc import Iterator
from typing import Annotated

from tirant.plugin import (
    LENGTH,
    TEMPERATURE,
    Calculation,
    Expansion,
    Field,
    Incomplete,
    Length,
    Member,
    Message,
    Problem,
    Quantity,
    Stress,
    Temperature,
    check,
    field,
    formula,
    record,
)
from tirant_materials import AS_GIVEN, expansion, modulus
from tirant_rdm.fields import Limited, warn_if_given
from tirant_rdm.limits import admissible

_ABSOLUTE_ZERO = -273.15
_HOTTEST = 300.0
"""In °C: about where steel stops behaving as it does cold."""

# A bore rounded to the hundredth can overstress the ring.
_FIT = LENGTH.shown_to(6)


@record
class ShrinkRing(Limited, Member):
    """A ring that is heated, slid onto a shaft and left to cool."""

    shaft_diameter: Field[float] = field(LENGTH, "Diameter of the shaft")
    bore: Field[float | None] = field(
        LENGTH, "Bore of the cold ring; by default the least allowed", default=None
    )
    hot_bore: Field[float | None] = field(
        LENGTH, "Bore needed for assembly; by default the shaft's diameter", default=None
    )
    temperature: Field[float] = field(
        Quantity(TEMPERATURE, least=_ABSOLUTE_ZERO), "Temperature of the cold ring", default=20.0
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        d = LENGTH.of(self.shaft_diameter)
        if self.bore is not None and self.bore >= self.shaft_diameter:
            cause = Message("The cold ring does not grip the shaft.")
            yield Problem("bore", cause, Message("It must be less than {most}.", most=d))
        if self.hot_bore is not None and self.hot_bore < self.shaft_diameter:
            cause = Message("The hot ring does not slide onto the shaft.")
            yield Problem("hot_bore", cause, Message("It must be at least {least}.", least=d))


@formula("bore_min")
def least_bore(d: Length, sigma_adm: Stress, E: Stress) -> Annotated[float, _FIT]:
    """Least bore."""
    return d / (1 + sigma_adm / E)


@formula("interference_max")
def greatest_interference(d: Length, bore_min: Length) -> Length:
    """Greatest interference: round the bore up, never down."""
    return d - bore_min


@formula("sigma")
def ring_stress(E: Stress, d: Length, bore: Length) -> Stress:
    """Hoop stress in the ring."""
    return E * (d / bore - 1)


@formula("T_assembly")
def assembly_temperature(
    T: Temperature, hot_bore: Length, bore: Length, alpha: Expansion
) -> Temperature:
    """Temperature for assembly."""
    return T + (hot_bore / bore - 1) / alpha


@check("rdm.shrink-ring.stress", ShrinkRing)
def stress(ring: ShrinkRing, calc: Calculation) -> None:
    """Hoop stress."""
    warn_if_given(calc, ring, *ring.overridden, "density")
    d = calc.given("d", ring.shaft_diameter, _FIT, Message("Diameter of the shaft"), AS_GIVEN)
    E, limits = modulus(calc, ring), admissible(calc, ring, ring.sigma_adm)
    bore = None
    if limits.tension is not None:
        bore = calc(least_bore, d, limits.tension, E)
        # A bore printed to four figures may be rounded down, and overstress the ring.
        most = calc(greatest_interference, d, bore)
        if ring.bore is None:
            text = Message("No bore is given: it may be at most {most} under the shaft.", most=most)
            calc.warn(text)
    if ring.bore is not None:
        bore = calc.given("bore", ring.bore, _FIT, Message("Bore"), AS_GIVEN)
    if bore is None:
        raise Incomplete(limits.missing)
    limits.verify(calc, calc(ring_stress, E, d, bore))
    if ring.alpha is None and ring.material is None:
        calc.warn(Message("The temperature for assembly needs alpha, or a material."))
        return
    if ring.hot_bore is None:
        calc.warn(Message("No hot_bore is given: T_assembly leaves no clearance for assembly."))
    hot_bore = d if ring.hot_bore is None else ring.hot_bore
    T = calc(assembly_temperature, ring.temperature, hot_bore, bore, expansion(calc, ring))
    if T > _HOTTEST:
        calc.warn(
            Message("Assembly needs {T}: so hot, the ring may lose its strength for good.", T=T)
        )
