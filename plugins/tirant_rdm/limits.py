"""The admissible stress, and how a stress of either sign is held to it."""

from typing import NamedTuple

from tirant.plugin import (
    LENGTH,
    STRESS,
    Calculation,
    Incomplete,
    Message,
    Ratio,
    Stress,
    formula,
)
from tirant_materials import (
    AS_GIVEN,
    AdmissibleStress,
    MadeOf,
    has_strength,
    strength,
    strength_table,
)
from tirant_rdm.parameters import safety_factor

_NO_LIMIT = Message("No limit is known: give sigma_adm, f_y or a steel grade.")
_ONE_SIDED = Message(
    "No limit is known for a stress of this sign: give sigma_adm = { tension, compression }."
)
_BRITTLE = Message(
    "On a brittle material one limit is for compression only: "
    "give sigma_adm = { tension, compression }."
)
_THICKNESS_DECIDES = Message(
    "The verdict depends on the thickness, which sets f_y: give the thickness, f_y or sigma_adm."
)


@formula("sigma_adm")
def admissible_stress(f_y: Stress, safety_factor: Ratio) -> Stress:
    """Admissible stress."""
    return f_y / safety_factor


@formula("sigma_c")
def compressive_stress(sigma: Stress) -> Stress:
    """Size of the compressive stress."""
    return abs(sigma)


class Limits(NamedTuple):
    """The admissible stress of each sign, or None with the reason in `missing`.

    `assured` is the share of a limit that holds whatever the thickness, if that is not known.
    """

    tension: float | None = None
    compression: float | None = None
    missing: Message | str = _NO_LIMIT
    assured: float = 1.0

    def on(self, sigma: float) -> float | None:
        """The limit on a signed stress. Zero has no sign, so either limit serves."""
        if sigma > 0:
            return self.tension
        return self.compression if sigma < 0 or self.tension is None else self.tension

    def verify(self, calc: Calculation, sigma: float, *, part: str = "") -> None:
        """Hold a signed stress to its limit. Without one, the check is incomplete."""
        limit = self.on(sigma)
        if limit is None:
            calc.incomplete(self.missing, part=part)
            return
        if sigma < 0:
            sigma = calc(compressive_stress.giving("sigma_c" + suffix_of(part)), sigma)
        calc.verify(sigma, limit, part=part)
        if self.assured < 1 and self.assured * limit < sigma <= limit:
            calc.incomplete(_THICKNESS_DECIDES, part=part)


def suffix_of(part: str) -> str:
    """What follows the symbols of a named part: `sigma.core`."""
    return f".{part}" if part else ""


def admissible(
    calc: Calculation,
    made: MadeOf,
    stated: float | AdmissibleStress | None,
    thickness: float | None,
    *,
    part: str = "",
    thickness_field: str = "thickness",
) -> Limits:
    """The limits as `stated`, else from the yield strength at `thickness`."""
    suffix = suffix_of(part)
    if isinstance(stated, AdmissibleStress):
        return Limits(
            _given(calc, "sigma_adm_t" + suffix, stated.tension, Message("Limit in tension")),
            _given(
                calc, "sigma_adm_c" + suffix, stated.compression, Message("Limit in compression")
            ),
            _ONE_SIDED,
        )
    limit, assured = _given(calc, "sigma_adm" + suffix, stated, Message("Admissible stress")), 1.0
    if limit is None:
        if not has_strength(made, "f_y"):
            return Limits()
        try:
            if thickness is None:
                thickness, assured = _thinnest_band(calc, made)
            f_y = strength(
                calc, made, "f_y", thickness, suffix=suffix, thickness_field=thickness_field
            )
            limit = calc(admissible_stress.giving("sigma_adm" + suffix), f_y, calc[safety_factor])
        except Incomplete as incomplete:
            return Limits(missing=incomplete.reason)
    if made.material is not None and made.material.brittle:
        return Limits(None, limit, _BRITTLE)
    return Limits(limit, limit, assured=assured)


def _given(calc: Calculation, symbol: str, limit: float | None, title: Message) -> float | None:
    return None if limit is None else calc.given(symbol, limit, STRESS, title, AS_GIVEN)


def _thinnest_band(calc: Calculation, made: MadeOf) -> tuple[float | None, float]:
    """The thickness to assume for a grade, and the share of its f_y that every band keeps."""
    if made.f_y is not None or made.material is None:
        return None, 1.0
    bands = made.material.strengths[calc[strength_table]].f_y
    (thickness, f_y), (_, least) = bands[0], bands[-1]
    calc.warn(
        Message(
            "No thickness is given: f_y is that of {grade} up to {t}.",
            grade=made.material.name,
            t=LENGTH.of(thickness),
        )
    )
    return thickness, least / f_y
