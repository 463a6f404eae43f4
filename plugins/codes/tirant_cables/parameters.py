"""What a ruleset chooses for cables."""

from tirant.plugin import DENSITY, Parameter, Quantity, coefficient, resistance_factor
from tirant_materials import MODULUS

cable_safety_factor = coefficient(
    "cable_safety_factor", "Breaking force of a cable over its admissible force", 1, 50
)
spinning_loss = coefficient("spinning_loss", "Share of the wires' strength lost in a rope", 0, 0.5)
cable_modulus = Parameter("cable_modulus", MODULUS, "Apparent modulus of a cable that gives none")
cable_density = Parameter("cable_density", Quantity(DENSITY), "Density of a cable that gives none")
k_bending = coefficient("k_bending", "Factor on the bending stress of a wire on a sheave", 0.1, 1)
sheave_wire_ratio = coefficient("sheave_wire_ratio", "Least sheave, in wire diameters", 50, 5000)
sheave_hemp_ratio = coefficient("sheave_hemp_ratio", "Least sheave, in hemp rope diameters", 2, 100)

gamma_R = resistance_factor("gamma_R", "Partial factor on the resistance of a cable")
k_breaking = coefficient("k_breaking", "Further divisor of the breaking strength of a cable", 1, 5)
k_service = coefficient("k_service", "Service limit of a cable over its breaking strength", 0.1, 1)
termination_loss = {
    name: coefficient(f"k_e_{name}", "Loss factor of a cable termination", 0.3, 1)
    for name in ("socket", "ferrule", "swaged", "grips")
}
