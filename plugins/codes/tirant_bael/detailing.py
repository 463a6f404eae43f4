"""Cover, gaps, bar diameters and stirrups."""

from tirant.maths import maximum, minimum
from tirant.plugin import LENGTH, Calculation, Incomplete, Length, Message, Ratio, check, formula
from tirant_bael.materials import harmful_cracking
from tirant_bael.parameters import (
    k_gap,
    k_grain_h,
    k_grain_v,
    least_cover,
    least_diameter,
    phi_gap,
)
from tirant_concrete import (
    BAEL_EXPOSURES,
    ConcreteTie,
    clear_gaps,
    concrete_section,
    reinforcement,
    require_cover,
    require_gaps,
)

_CONCRETING = "BAEL A.7.2"
_CRACKING = "BAEL A.4.5,3"


@formula("e_h_min", clause=_CONCRETING)
def least_gap(phi: Length, k_grain: Ratio, c_g: Length) -> Length:
    """Least clear gap."""
    return maximum(phi, k_grain * c_g)


@formula("e_h_max", clause=_CRACKING)
def greatest_gap(k_gap: Ratio, phi: Length) -> Length:
    """Greatest clear gap in a layer."""
    return k_gap * phi


@formula("phi_t_max", clause=_CONCRETING)
def thickest_stirrup(h: Length, phi: Length, b: Length) -> Length:
    """Greatest stirrup diameter in a beam."""
    return minimum(h / 35, phi, b / 10)


@check("bael.cover", ConcreteTie, clause="BAEL A.7.1")
def cover(tie: ConcreteTie, calc: Calculation) -> None:
    """Cover."""
    require_cover(tie, calc, BAEL_EXPOSURES, lambda name: calc[least_cover[name]], lambda phi: phi)


@check("bael.concreting", ConcreteTie, clause=_CONCRETING)
def concreting(tie: ConcreteTie, calc: Calculation) -> None:
    """Room for the concrete between the bars."""

    def least_gaps(phi: float, c_g: float) -> tuple[float, float]:
        return (
            calc(least_gap, phi, calc[k_grain_h], c_g),
            calc(least_gap.giving("e_v_min"), phi, calc[k_grain_v], c_g),
        )

    require_gaps(tie, calc, least_gaps)


@check("bael.bar-diameter", ConcreteTie, clause=_CRACKING, reads=("cracking",))
def bar_diameter(tie: ConcreteTie, calc: Calculation) -> None:
    """Least bar diameter."""
    cracking = harmful_cracking(tie)
    if cracking is None:
        return
    if tie.bars is None:
        calc.not_checked("bars")
        return
    thinnest = calc.given(
        "phi_thin", tie.bars.diameters[-1], LENGTH, "Diameter of the thinnest bar"
    )
    calc.require(thinnest, at_least=calc[least_diameter[cracking]])


@check("bael.bar-spacing", ConcreteTie, clause=_CRACKING, reads=("cracking",))
def bar_spacing(tie: ConcreteTie, calc: Calculation) -> None:
    """Spacing of large bars."""
    cracking, steel = harmful_cracking(tie), reinforcement(tie, calc)
    if cracking is None or (steel is not None and steel.phi < calc[phi_gap]):
        return
    gaps = clear_gaps(tie, calc)
    if steel is None or gaps is None:
        missing = tie.missing("width", "height", "bars", "cover")
        # Along a wall, the gaps are the same under any cover.
        any_cover = {"cover": "30 mm"} if tie.strip and missing == ["cover"] else None
        calc.not_checked(*missing, at_best=any_cover)
    elif gaps.e_h is None:
        raise Incomplete(Message("The limit on spacing needs two bars in each layer."))
    else:
        calc.require(gaps.e_h, at_most=calc(greatest_gap, calc[k_gap[cracking]], steel.phi))


@check("bael.stirrups", ConcreteTie, reads=("stirrups.spacing",))
def stirrups(tie: ConcreteTie, calc: Calculation) -> None:
    """Stirrups, for advice only."""
    section, steel = concrete_section(tie, calc), reinforcement(tie, calc)
    if tie.stirrups is None or section is None or steel is None:
        return
    # The rules for stirrups are those of a beam, and a wall has none.
    if tie.strip:
        return
    phi_t_max = calc(thickest_stirrup, section.h, steel.phi, section.b)
    if tie.stirrups.diameter > phi_t_max:
        calc.warn(
            Message(
                "The stirrups are thicker than {most}, the limit that BAEL sets for beams.",
                most=phi_t_max,
            )
        )
    spacing = tie.stirrups.spacing
    if spacing is not None and spacing > minimum(section.b, section.h):
        calc.warn(Message("The stirrups are further apart than the smaller side of the section."))
