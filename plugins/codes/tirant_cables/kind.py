"""The `cable` kind, as jobs and `tirant init` know it."""

from tirant.plugin import SLS, ULS, Calculation, Kind, Message, check
from tirant_cables.cable import Cable

_EXAMPLE = """
title = "A hoisting rope and a stay"
ruleset = "rdm"                  # admissible stress

[[member]]
id = "hoist"
kind = "cable"                   # every field: tirant kinds cable
construction = { strands = 6, wires = 37, wire_diameter = "0.6 mm" }   # or area, or rope
f_u = "1770 MPa"                 # of the wire; or breaking_force, or sigma_adm
mass = "500 kg"                  # or the tension itself: loads = { SLS = "5 kN" }
length = "40 m"                  # counts the cable's own weight
start = { speed = "1.5 m/s", time = "2 s" }   # or acceleration = "0.75 m/s2"
sheave_diameter = "600 mm"       # adds the bending stress
parameters = { cable_safety_factor = 6 }      # the default, 12, allows for bending left uncounted

[[member]]
id = "stay"
kind = "cable"
ruleset = "en1993-1-11"
rope = { class = "6x19", core = "steel", diameter = "20 mm", grade = "1770 MPa" }
termination = "socket"           # or "ferrule", "swaged", "grips"
loads = { G = "60 kN", W = "35 kN" }          # G includes the prestress and the cable's weight
"""


@check("cables.compression", Cable)
def compression(cable: Cable, calc: Calculation) -> None:
    """No compression."""
    if calc.is_compressed(ULS) or calc.is_compressed(SLS) or any(N < 0 for N in cable.loads.QP):
        calc.fail(Message("A cable cannot carry compression: it goes slack."))


CABLE = Kind(
    name="cable",
    member=Cable,
    title="Wire rope or hemp rope in tension",
    example=_EXAMPLE,
    checks=(compression,),
    exclusions=("The cable is straight: sag, fatigue, wear, shocks and fire are not covered.",),
)
