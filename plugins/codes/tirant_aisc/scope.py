"""What a bar may describe, and these rules do not verify."""

from collections.abc import Iterator

from tirant.plugin import Calculation, Message, check
from tirant_materials import Bar, Bolts

from .fasteners import LARGEST_BOLT, standard_diameter
from .geometry import HOLLOW
from .shapes import Shape
from .sizes import SLACK

_READS = ("pin", "ductile", "bolts.category", "bolts.friction")


@check("aisc.scope", Bar, clause="AISC 360-22 A1", reads=_READS)
def scope(bar: Bar, calc: Calculation) -> None:
    """Scope of the rules."""
    for reason in (*_of_member(bar), *(_of_bolts(bar.bolts) if bar.bolts else ())):
        calc.incomplete(reason)


def _of_member(bar: Bar) -> Iterator[Message]:
    section = bar.section
    if section.shape == "plates":
        yield Message("Welded built-up sections are not covered.")
    if section.shape in HOLLOW and not isinstance(section, Shape):
        yield Message(
            "The design wall (B4.2) is known only for the HSS and pipes of the US tables."
        )
    if bar.pin:
        yield Message("Pin-connected members (D5) are not covered.")
    if bar.ductile:
        yield Message("Capacity design (AISC 341) is not covered.")
    for end, joint in (("bolts", bar.bolts), ("weld", bar.weld)):
        gusset = joint and joint.gusset
        if gusset and (gusset.width is not None or gusset.length is not None):
            yield Message(
                "The gusset's own section and stability are not covered: check them apart, and "
                "leave out its width and length from {field}.",
                field=f"{end}.gusset",
            )


def _of_bolts(bolts: Bolts) -> Iterator[Message]:
    standard = standard_diameter(bolts.size)
    is_wide = bolts.d0 is not None and bolts.d0 > standard + SLACK
    if is_wide or bolts.slot:
        yield Message("Only standard holes (Table J3.3) are covered.")
    if bolts.size.d > LARGEST_BOLT:
        yield Message("Bolts larger than 1-1/2 in are not covered.")
    if bolts.packing is not None and bolts.packing > 0:
        yield Message("Fillers (J5) are not covered.")
    if bolts.countersunk is not None:
        yield Message("Countersunk bolts are not covered.")
    if bolts.category != "A":
        yield Message("Slip-critical joints (J3.9) are not covered.")
