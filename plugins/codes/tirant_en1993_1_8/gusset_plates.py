"""The plates that a bar's ends are held by, and their steel."""

from typing import NamedTuple

from tirant.plugin import Calculation, Message, stage
from tirant_materials import Bar, GussetPlate, MadeOf, PinPlate, strength

_WEAKEST_GRADE = "S235"


class End(NamedTuple):
    """A bolted or a welded end. `suffix` marks the symbols of its gusset."""

    name: str
    gusset: GussetPlate | None
    suffix: str


def end_of(bar: Bar, name: str) -> End:
    """The end called `bolts` or `weld`, which the bar is known to have."""
    is_second = name == "weld" and bar.bolts is not None and bar.bolts.gusset is not None
    return End(name, getattr(bar, name).gusset, "_gw" if is_second else "_g")


def gusseted_ends(bar: Bar) -> list[End]:
    """The ends that are lapped on a gusset, whether or not it is described."""
    weld = bar.weld
    has_fillets = weld and weld.type == "fillet" and (weld.sides or weld.gusset)
    return [end_of(bar, name) for name, has in (("bolts", bar.bolts), ("weld", has_fillets)) if has]


def made_of(bar: Bar, plate: GussetPlate | PinPlate) -> MadeOf:
    """A plate's own steel or, if it names none, the member's with its overrides."""
    return MadeOf(material=plate.material) if plate.material else bar


def plate_strength(
    bar: Bar, calc: Calculation, plate: GussetPlate | PinPlate, field: str, name: str, suffix: str
) -> float:
    """`f_y` or `f_u` of the plate at the dotted `field`, by its own thickness."""
    if plate.material is None:
        is_stronger = bar.material is None or bar.material.name != _WEAKEST_GRADE
        meaning = Message("a weaker steel than the bar's")
        calc.assume(f"{field}.material", _WEAKEST_GRADE, meaning, when=is_stronger)
    made, t = made_of(bar, plate), plate.thickness
    return strength(calc, made, name, t, suffix=suffix, thickness_field=f"{field}.thickness")


@stage()
def gusset_strength(bar: Bar, calc: Calculation, end: str, name: str) -> float:
    """Gusset."""
    _, gusset, suffix = end_of(bar, end)
    if gusset is None:
        raise ValueError("the joint has no gusset")
    return plate_strength(bar, calc, gusset, f"{end}.gusset", name, suffix)
