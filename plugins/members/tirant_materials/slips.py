"""Fields of a bar that are accepted, but that suggest a slip or that nothing will use."""

from collections.abc import Iterator

from tirant.plugin import LENGTH, Calculation, Message, check
from tirant_materials.bar import Bar
from tirant_materials.parts import FLANGED, HOLLOW
from tirant_materials.sections import Section

_OF_TWIST = {"L_T", "M_b_Rd"}
# The thicknesses of rolled webs and flanges are often rounded, and the flanges of a UPN taper.
_TOLERANCES = {"plate": 0.01, "angle": 0.01, "channel": 0.1, "I": 0.1, "tee": 0.1}


@check("materials.slips", Bar)
def slips(bar: Bar, calc: Calculation) -> None:
    """Fields that do not agree."""
    for warning in _unused(bar, calc):
        calc.warn(warning)
    _doubt_inherited_length(bar, calc)
    _doubt_inherited_restraint(bar, calc)
    _doubt_strengths(bar, calc)
    for holes in bar.holes:
        _doubt_thickness(calc, "holes.thickness", holes.thickness, bar.section, bears=False)
    if (bolts := bar.bolts) and (t := bolts.thickness) is not None:
        _doubt_thickness(calc, "bolts.thickness", t, bar.section, bolts.part, bears=True)
        if bar.section.shape in HOLLOW and t > 2.01 * bar.section.t_w:
            calc.incomplete(Message("bolts.thickness is more than the two walls of the section."))


@check("materials.no-moment", Bar)
def no_moment(bar: Bar, calc: Calculation) -> None:
    """Bending."""
    analysed = bar.loads.carries("M_y", "M_z", "q_y", "q_z")
    if not (analysed or bar.sagging or bar.M_y or bar.M_z or bar.q_y or bar.q_z):
        calc.out_of_scope(Message("No moment is given, so bending is not checked."))
    elif bar.section.may_lie_flat:
        calc.incomplete(
            Message(
                "{text} may lie flat, with M_y about its weak axis. Write its long side first, "
                "and give the moment about its strong axis as M_y.",
                text=bar.section.written,
            )
        )
    is_loaded = bar.loads.characteristic or bar.loads.combined or bar.makes_actions
    if not is_loaded and (bar.sagging or bar.beside_N):
        calc.incomplete(Message('No axial force is given: add loads, even if it is "0 kN".'))


@check("materials.ends", Bar)
def undescribed_ends(bar: Bar, calc: Calculation) -> None:
    """Ends."""
    if bar.has_section and not bar.describes_ends:
        text = Message("The ends are not described, so they are not checked.")
        if bar.section.shape in ("angle", "round"):
            text = Message("The ends are not described; on an angle or a rod they usually govern.")
        calc.out_of_scope(text, label=Message("ends not described"))


def _unused(bar: Bar, calc: Calculation) -> Iterator[Message]:
    bolts = bar.bolts
    if bolts and bolts.p1 is not None and bolts.count == 1:
        yield Message("bolts.p1 is not used, since bolts.count is 1.")
    if bolts and bolts.p2 is not None and bolts.lines == 1:
        yield Message("bolts.p2 is not used, since there is one line: check bolts.lines.")
    is_read = any("concentric" in each.reads for each in calc.ruleset.checks)
    if bar.concentric and bar.section.shape not in ("angle", "other") and not is_read:
        yield Message("concentric is not used: it describes an angle.")
    elif bar.concentric and bar.bolted_leg:
        yield Message("One line of bolts holds one leg, so concentric does not apply to the joint.")
    if bar.braced and bar.buckling_length is not None:
        yield Message("buckling_length is not used, since the member is stated to be braced.")
    if bar.restrained and bar.temperature_change is None and not bar.loads.T:
        yield Message("restrained is not used without temperature_change.")


def _doubt_inherited_length(bar: Bar, calc: Calculation) -> None:
    """One buckling length for many members may be too short for the longer ones."""
    if bar.braced or bar.length is None or not bar.is_inherited("buckling_length", under="length"):
        return
    shortest = min(bar.buckling_length_about(axis) or bar.length for axis in "yz")
    if shortest < bar.length and any(forces.least.force < 0 for forces in calc.envelopes.values()):
        warning = Message(
            "buckling_length = {short} is inherited, and shorter than the member's own length, "
            "{length}: check that it is held in between.",
            short=LENGTH.of(shortest),
            length=LENGTH.of(bar.length),
        )
        calc.warn(warning, decisive=True)


def _doubt_inherited_restraint(bar: Bar, calc: Calculation) -> None:
    """So may one length between restraints against twist, where the member can twist."""
    if not bar.is_inherited("lateral_length", under="length") or not calc.values.keys() & _OF_TWIST:
        return
    if bar.lateral_length is not None and bar.length is not None:
        warning = Message(
            "lateral_length is inherited, and shorter than the member's own length: "
            "check that it is held against twist in between."
        )
        calc.warn(warning, decisive=True, when=bar.lateral_length < bar.length)


def _doubt_strengths(bar: Bar, calc: Calculation) -> None:
    """Checks that yield governs would pass a stress that is above the stated f_u."""
    f_y = calc.values.get("f_y")
    if bar.f_u is None or f_y is None or bar.is_inherited("f_u", under="material"):
        return
    if bar.f_u < f_y:
        calc.incomplete(Message("f_u is below the yield strength of the grade: give f_y too."))


def _doubt_thickness(
    calc: Calculation,
    name: str,
    t: float | None,
    section: Section,
    part: str | None = None,
    *,
    bears: bool,
) -> None:
    """A thickness that no part has. Too thin, it deducts too little; too thick, it bears more."""
    if t is None or section.shape not in _TOLERANCES:
        return
    sizes = {"web": section.t_w} | ({"flange": section.t_f} if section.shape in FLANGED else {})
    parts = [sizes[part]] if part else list(sizes.values())
    if any(abs(t - size) <= _TOLERANCES[section.shape] * size for size in parts):
        return
    doubt = Message(
        "{field}: no part of {section} is {t} thick.",
        field=name,
        section=section.described,
        t=LENGTH.of(t),
    )
    if part:
        doubt = Message(
            "{field} is not the thickness of the part that bolts.part names.", field=name
        )
    calc.warn(doubt)
    if t < min(parts) or (bears and t > max(parts)):
        calc.incomplete(Message("{field} would overrate the bar: give that of a part.", field=name))
