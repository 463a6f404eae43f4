"""Fields of a bar that are accepted, but that suggest a slip or that nothing will use."""

from collections.abc import Iterator

from tirant.plugin import LENGTH, Calculation, Message, check
from tirant_materials.bar import Bar
from tirant_materials.sections import Section

# The thicknesses of rolled webs and flanges are often rounded, and the flanges of a UPN taper.
_TOLERANCES = {"plate": 0.01, "angle": 0.01, "channel": 0.1, "I": 0.1}


@check("materials.slips", Bar)
def slips(bar: Bar, calc: Calculation) -> None:
    """Fields that do not agree."""
    for warning in _unused(bar):
        calc.warn(warning)
    for holes in bar.holes:
        _doubt_thickness(calc, "holes.thickness", holes.thickness, bar.section, bears=False)
    if bar.bolts:
        _doubt_thickness(calc, "bolts.thickness", bar.bolts.thickness, bar.section, bears=True)


def _unused(bar: Bar) -> Iterator[Message]:
    bolts = bar.bolts
    if bolts and bolts.p1 is not None and bolts.count == 1:
        yield Message("bolts.p1 is not used, since bolts.count is 1.")
    if bolts and bolts.p2 is not None and bolts.lines == 1:
        yield Message("bolts.p2 is not used, since there is one line: check bolts.lines.")
    if bar.concentric and bar.section.shape != "angle":
        yield Message("concentric is not used: it describes an angle.")
    elif bar.concentric and bar.bolted_leg:
        yield Message("One line of bolts holds one leg, so concentric does not apply to the joint.")
    if bar.braced and bar.buckling_length is not None:
        yield Message("buckling_length is not used, since the member is stated to be braced.")
    if bar.restrained and bar.temperature_change is None and not bar.loads.T:
        yield Message("restrained is not used without temperature_change.")


def _doubt_thickness(
    calc: Calculation, name: str, t: float | None, section: Section, *, bears: bool
) -> None:
    """A thickness that no part has. Too thin, it deducts too little; too thick, it bears more."""
    if t is None or section.shape not in _TOLERANCES:
        return
    parts = (section.t_w, section.t_f) if section.shape in ("channel", "I") else (section.t_w,)
    if any(abs(t - part) <= _TOLERANCES[section.shape] * part for part in parts):
        return
    doubt = Message(
        "{field}: no part of {section} is {t} thick.",
        field=name,
        section=section.described,
        t=LENGTH.of(t),
    )
    calc.warn(doubt)
    if t < min(parts) or (bears and t > max(parts)):
        calc.incomplete(Message("{field} would overrate the bar: give that of a part.", field=name))
