"""The `concrete-tie` kind, as jobs and `tirant init` know it."""

from tirant.plugin import Kind
from tirant_concrete.tie import ConcreteTie

_EXAMPLE = """
title = "A reinforced-concrete tie"
ruleset = "bael91-99"            # or bael91, cba93, ec2, ec2-fr

[[member]]
id = "T1"
kind = "concrete-tie"
width = "25 cm"                  # the bars lie in two equal layers along the width
height = "25 cm"
length = "9 m"                   # past the stock length, bars are lapped
concrete = "C30/37"              # or "30 MPa"
steel = "FeE500"
bars = "6 HA 16"                 # or "4 HA 20 + 2 HA 25"; or, in its place, find = "bars"
cover = "35 mm"                  # to the outermost steel
stirrups = { diameter = "6 mm", spacing = "20 cm" }
aggregate = "20 mm"              # the largest grain
cracking = "harmful"             # for BAEL: not-harmful, harmful or very-harmful
exposure = ["weather", "XC3"]    # one for BAEL, one for Eurocode 2

# Tension is positive. Give actions (G, Q, S, W, T), or forces already combined (N_u, N_ser, QP).
loads = { G = "180 kN", Q = "70 kN" }
"""

CONCRETE_TIE = Kind(
    name="concrete-tie",
    member=ConcreteTie,
    title="Reinforced-concrete tie",
    example=_EXAMPLE,
    exclusions=(
        "The tie is in pure tension: bending, its own weight and restrained shrinkage "
        "are not covered.",
        "Loading is static: fatigue and fire are not covered.",
    ),
)
