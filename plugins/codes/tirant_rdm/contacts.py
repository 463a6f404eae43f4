"""Contact pressure (matage), taken as uniform on the projected area."""

from collections.abc import Iterator

from tirant.plugin import (
    AREA,
    LENGTH,
    Area,
    Calculation,
    Field,
    Incomplete,
    Length,
    Message,
    Problem,
    Ratio,
    Stress,
    check,
    field,
    formula,
    record,
    stage,
)
from tirant_materials import AS_GIVEN
from tirant_rdm.bearing import PRESSURE, Bearing, bearing_load, mean_pressure, stated_pressure
from tirant_rdm.fields import Limited, warn_if_given
from tirant_rdm.limits import admissible, least_strength
from tirant_rdm.parameters import k_contact


@record
class Contact(Limited, Bearing):
    """Two parts pressed together, such as a pin in its hole."""

    area: Field[float | None] = field(AREA, "Projected area of the contact", default=None)
    diameter: Field[float | None] = field(LENGTH, "Diameter of a pin", default=None)
    thickness: Field[float | None] = field(LENGTH, "Thickness that it bears on", default=None)
    p_adm: Field[float | None] = field(
        PRESSURE, "Admissible pressure; by default from the admissible stress", default=None
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        given = [size is not None for size in (self.area, self.diameter, self.thickness)]
        if given not in ([True, False, False], [False, True, True]):
            cause = Message("The projected area must be given once.")
            yield Problem("area", cause, Message("Give either area, or diameter and thickness."))


@formula("A")
def projected_area(d: Length, t: Length) -> Area:
    """Projected area."""
    return d * t


@formula("p_adm")
def admissible_pressure(k_contact: Ratio, sigma_adm: Stress) -> Stress:
    """Admissible contact pressure."""
    return k_contact * sigma_adm


@stage()
def pressure_limit(contact: Contact, calc: Calculation) -> float | None:
    """Material."""
    warn_if_given(calc, contact, *contact.overridden, "E", "alpha", "density")
    if contact.p_adm is not None:
        warn_if_given(calc, contact, "material", "f_y", "sigma_adm")
        return stated_pressure(calc, contact, "p_adm")
    sigma_adm = admissible(calc, contact, contact.sigma_adm, contact.thickness).compression
    if sigma_adm is None:
        return None
    calc.warn(Message("The default p_adm does not suit a key, which must come apart: give p_adm."))
    return calc(admissible_pressure, calc[k_contact], sigma_adm)


@check("rdm.contact-pressure", Contact)
def contact_pressure(contact: Contact, calc: Calculation) -> None:
    """Contact pressure."""
    A, p_adm = _area(contact, calc), pressure_limit(contact, calc)
    p = calc(mean_pressure, bearing_load(calc), A)
    if p_adm is None:
        raise Incomplete(
            Message("No limit in compression is known: give p_adm, sigma_adm or a steel grade.")
        )
    calc.verify(p, p_adm)
    brittle = contact.material is not None and contact.material.brittle
    least = None if brittle else least_strength(calc, contact, contact.thickness)
    if least is not None and calc[k_contact] * least[1] < p <= p_adm:
        calc.incomplete(
            Message(
                "The pressure is over {k} times {name}: p_adm is too high for this material.",
                k=calc[k_contact],
                name=least[0],
            )
        )


def _area(contact: Contact, calc: Calculation) -> float:
    if contact.area is not None:
        return calc.given("A", contact.area, AREA, Message("Projected area"), AS_GIVEN)
    assert contact.diameter is not None
    assert contact.thickness is not None
    return calc(projected_area, contact.diameter, contact.thickness)
