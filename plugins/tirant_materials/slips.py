"""Fields of a bar that are accepted, but that suggest a slip or that nothing will use."""

from collections.abc import Iterator

from tirant.plugin import LENGTH, Calculation, Message, check
from tirant_materials.bar import Bar
from tirant_materials.sections import Section


@check("materials.slips", Bar)
def slips(bar: Bar, calc: Calculation) -> None:
    """Fields that do not agree."""
    for warning in (*_unused(bar), *_odd_thicknesses(bar)):
        calc.warn(warning)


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


def _odd_thicknesses(bar: Bar) -> Iterator[Message]:
    stated = [("holes.thickness", holes.thickness) for holes in bar.holes]
    if bar.bolts:
        stated.append(("bolts.thickness", bar.bolts.thickness))
    for name, t in stated:
        if t is not None and not _could_be_a_part(t, bar.section):
            yield Message(
                "{field}: no part of {section} is {t} thick.",
                field=name,
                section=bar.section.described,
                t=LENGTH.of(t),
            )


def _could_be_a_part(t: float, section: Section) -> bool:
    if section.shape not in ("plate", "angle", "channel", "I"):
        return True
    # Thicknesses are often rounded, and the flanges of a UPN taper.
    return any(abs(t - part) <= 0.1 * part for part in (section.t_w, section.t_f))
