"""What oversized holes and slots take from bearing, shear and slip: Tables 3.4 and 3.6."""

from tirant.plugin import Calculation, Message
from tirant_ec3 import hole_diameter
from tirant_en1993_1_8.layouts import bolts_of
from tirant_en1993_1_8.parameters import (
    as_symbol,
    k_oversized,
    k_s_oversized,
    k_s_slot,
    slot_bearing,
)
from tirant_materials import Bar, bolt_hole

_SMALL_BOLTS = (12, 14)
_LOOSE_CLEARANCE = 2
_SHORT_SLOTS = ((14, 4), (22, 6), (24, 8))
_LONGEST_SHORT_SLOT = 10


def is_loose_and_small(bar: Bar, calc: Calculation) -> bool:
    """Whether they are M12 or M14 bolts in holes that are wider than normal, 3.6.1(5)."""
    return bolts_of(bar).size.d in _SMALL_BOLTS and bolt_hole(bar, calc).oversized


def bears_as_oversized(bar: Bar, calc: Calculation) -> bool:
    """Whether the holes are oversized, which M12 and M14 in a clearance of 2 mm are not."""
    if is_loose_and_small(bar, calc):
        return bool(hole_diameter(bar, calc) > bolts_of(bar).size.d + _LOOSE_CLEARANCE + 1e-6)
    return bolt_hole(bar, calc).oversized


def bearing_factor(bar: Bar, calc: Calculation) -> float | None:
    """The factor on every bearing resistance; None in normal holes."""
    if bolts_of(bar).slot:
        return as_symbol(calc, slot_bearing, "k_slot")
    return calc[k_oversized] if bears_as_oversized(bar, calc) else None


def slip_factor(bar: Bar, calc: Calculation) -> float:
    """k_s."""
    bolts = bolts_of(bar)
    if bolts.slot is None:
        return calc[k_s_oversized] if bolt_hole(bar, calc).oversized else 1
    d = bolts.size.d
    extra = next((more for up_to, more in _SHORT_SLOTS if d <= up_to), _LONGEST_SHORT_SLOT)
    calc.rely_on_unconfirmed(Message("the length up to which a slot is short"))
    length = "short" if bolts.slot.length <= d + extra + 1e-6 else "long"
    return calc[k_s_slot[length, "along" if bolts.slot.along else "across"]]
