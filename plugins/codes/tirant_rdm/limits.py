"""The admissible stress, and how a stress of either sign is held to it."""

from typing import NamedTuple

from tirant.plugin import (
    STRESS,
    Calculation,
    Incomplete,
    Message,
    Ratio,
    Stress,
    formula,
)
from tirant.reporting import Value
from tirant_materials import (
    AS_GIVEN,
    AdmissibleStress,
    MadeOf,
    Section,
    circle_area,
    grade_strengths,
    has_strength,
    strength,
    thinnest_band,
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
    `at_most` is what a limit that is missing cannot exceed.
    """

    tension: float | None = None
    compression: float | None = None
    missing: Message | str = _NO_LIMIT
    assured: float = 1.0
    at_most: float | None = None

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
            if self.at_most is not None and sigma > self.at_most:
                calc.remark(Message("No limit in tension can exceed this one."))
                calc.verify(sigma, self.at_most, part=part)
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
    brittle = made.material is not None and made.material.brittle

    def own(symbol: str, limit: float | None, title: Message, *, pulled: bool) -> float | None:
        if limit is None:
            return None
        limit = calc.given(symbol + suffix, limit, STRESS, title, AS_GIVEN)
        # The strengths of a brittle material say nothing of its compression.
        return within_strength(calc, made, limit, thickness) if pulled or not brittle else limit

    if isinstance(stated, AdmissibleStress):
        tension = own("sigma_adm_t", stated.tension, Message("Limit in tension"), pulled=True)
        title = Message("Limit in compression")
        compression = own("sigma_adm_c", stated.compression, title, pulled=False)
        return Limits(tension, compression, _ONE_SIDED, at_most=_most(calc, made, compression))
    limit = own("sigma_adm", stated, Message("Admissible stress"), pulled=False)
    if limit is None:
        if not has_strength(made, "f_y"):
            return Limits(at_most=_most(calc, made, None))
        try:
            thickness = thinnest_band(calc, made) if thickness is None else thickness
            f_y = strength(
                calc, made, "f_y", thickness, suffix=suffix, thickness_field=thickness_field
            )
            limit = calc(admissible_stress.giving("sigma_adm" + suffix), f_y, calc[safety_factor])
        except Incomplete as incomplete:
            return Limits(missing=incomplete.reason)
        limit = within_strength(calc, made, limit, thickness)
    if brittle:
        return Limits(None, limit, _BRITTLE, at_most=_most(calc, made, limit))
    return Limits(limit, limit)


def least_strength(
    calc: Calculation, made: MadeOf, thickness: float | None
) -> tuple[str, float] | None:
    """The name and the value of the lesser of f_y and f_u, if either is known; with no working."""
    f_y = made.f_y
    if bands := _bands(calc, made):
        reached = (value for most, value in bands if thickness is None or thickness <= most)
        f_y = next(reached, bands[-1][1])
    if made.f_u is not None and (f_y is None or made.f_u < f_y):
        return "f_u", made.f_u
    return None if f_y is None else ("f_y", f_y)


def within_strength(
    calc: Calculation, made: MadeOf, limit: float, thickness: float | None
) -> float:
    """A limit that the working has named, lowered to any strength that is known to be under it."""
    least = least_strength(calc, made, thickness)
    if least is None or least[1] >= limit:
        return limit
    assert isinstance(limit, Value)
    name, value = least
    calc.warn(
        Message(
            "The admissible stress, {limit}, exceeds {name}: it is lowered to {strength}, "
            "which leaves no margin. Give a lower sigma_adm.",
            limit=limit,
            name=name,
            strength=STRESS.of(value),
        )
    )
    return calc.given(limit.symbol, value, STRESS, Message("Limit, at the strength"))


def _most(calc: Calculation, made: MadeOf, compression: float | None) -> float | None:
    """What a limit in tension cannot exceed: f_u or, if brittle, the limit in compression."""
    if made.f_u is not None:
        return calc.named(made.f_u, "f_u", STRESS)
    return compression if made.material and made.material.brittle else None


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


def _bands(calc: Calculation, made: MadeOf) -> tuple[tuple[float, float], ...]:
    """The yield strengths by thickness, thinnest first, if a grade is what sets f_y."""
    if made.f_y is not None or made.material is None or not made.material.strengths:
        return ()
    return grade_strengths(calc, made).f_y
