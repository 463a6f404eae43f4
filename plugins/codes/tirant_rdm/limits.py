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
    Section,
    circle_area,
    has_strength,
    strength,
    strength_table,
)
from tirant_rdm.parameters import safety_factor

# Rounding leaves a stress of this size, in MPa, where there is none.
_NOISE = 1e-9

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
        if sigma > _NOISE:
            return self.tension
        return self.compression if sigma < -_NOISE or self.tension is None else self.tension

    def severity(self, sigma: float) -> tuple[bool, float]:
        """A key that ranks stresses by utilisation, and by size where there is no limit."""
        limit = self.on(sigma)
        return (False, abs(sigma)) if limit is None else (True, abs(sigma) / limit)

    def verify(self, calc: Calculation, sigma: float, *, part: str = "") -> None:
        """Hold a signed stress to its limit. Without one, the check is incomplete."""
        limit = self.on(sigma)
        if limit is None:
            calc.incomplete(about_part(part, self.missing), part=part)
            return
        if sigma < 0:
            sigma = calc(compressive_stress.giving("sigma_c" + suffix_of(part)), sigma)
        calc.verify(sigma, limit, part=part)
        if self.assured < 1 and self.assured * limit < sigma <= limit:
            calc.incomplete(about_part(part, _THICKNESS_DECIDES), part=part)


def suffix_of(part: str) -> str:
    """What follows the symbols of a named part: `sigma.core`."""
    return f".{part}" if part else ""


def about_part(part: str, reason: Message | str) -> Message | str:
    """A reason, after the name of the part that it concerns, if any."""
    return Message("Part {id}: {reason}", id=part, reason=reason) if part else reason


def admissible(
    calc: Calculation,
    made: MadeOf,
    stated: float | AdmissibleStress | None,
    thickness: float | None = None,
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
    limit = _given(calc, "sigma_adm" + suffix, stated, Message("Admissible stress"))
    if limit is None:
        if not has_strength(made, "f_y"):
            return Limits()
        try:
            f_y = _yield_strength(calc, made, thickness, suffix, thickness_field)
            limit = calc(admissible_stress.giving("sigma_adm" + suffix), f_y, calc[safety_factor])
        except Incomplete as incomplete:
            return Limits(missing=incomplete.reason)
    if made.material is not None and made.material.brittle:
        return Limits(None, limit, _BRITTLE)
    return Limits(limit, limit)


def admissible_in_section(
    calc: Calculation,
    made: MadeOf,
    stated: float | AdmissibleStress | None,
    section: Section,
    *,
    part: str = "",
    section_field: str = "section",
) -> Limits:
    """The limits in a section, which may be known by its area alone."""
    limits = admissible(
        calc, made, stated, section.thickness, part=part, thickness_field=section_field
    )
    if stated is None and section.thickness is None and (bands := _bands(calc, made)):
        (thickness, f_y), (_, least) = bands[0], bands[-1]
        # A part of some thickness holds a circle of that diameter.
        if section.area > circle_area(thickness):
            return limits._replace(assured=least / f_y)
    return limits


def _given(calc: Calculation, symbol: str, limit: float | None, title: Message) -> float | None:
    return None if limit is None else calc.given(symbol, limit, STRESS, title, AS_GIVEN)


def _yield_strength(
    calc: Calculation, made: MadeOf, thickness: float | None, suffix: str, thickness_field: str
) -> float:
    if thickness is None and (bands := _bands(calc, made)):
        thickness = bands[0][0]
        calc.warn(
            Message(
                "The thickness is taken to be at most {t}: for a thicker part, give f_y.",
                t=LENGTH.of(thickness),
            )
        )
    return strength(calc, made, "f_y", thickness, suffix=suffix, thickness_field=thickness_field)


def _bands(calc: Calculation, made: MadeOf) -> tuple[tuple[float, float], ...]:
    """The yield strengths by thickness, thinnest first, if a grade is what sets f_y."""
    if made.f_y is not None or made.material is None or not made.material.strengths:
        return ()
    return made.material.strengths[calc[strength_table]].f_y
