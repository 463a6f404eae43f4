"""What a ruleset chooses for shells."""

from tirant.plugin import ANGLE, LENGTH, Parameter, Quantity, coefficient

CORROSION = Quantity(LENGTH, least=0, usual=(0.05, 25))

default_corrosion = Parameter(
    "default_corrosion", CORROSION, "Corrosion allowance of a shell that gives none", shown=True
)
default_weld_factor = Parameter(
    "default_weld_factor",
    Quantity(least=0.1, most=1),
    "Weld factor of a shell that gives none",
    shown=True,
)

yield_divisor = coefficient("yield_divisor", "Yield strength over nominal design stress", 1, 10)
rupture_divisor = coefficient(
    "rupture_divisor", "Tensile strength over nominal design stress", 1, 10
)
k_untested = coefficient("k_untested", "Factor on the design stress with untested welds", 0.5, 1)
z_untested = coefficient("z_untested", "Weld factor up to which welds count as untested", 0, 1)

wall_to_radius = coefficient("wall_to_radius", "Thickest wall, over the mean radius", 0.01, 0.5)
diameter_to_wall = coefficient("diameter_to_wall", "Least mean diameter, over the wall", 4, 200)
wall_to_diameter = coefficient(
    "wall_to_diameter", "Thickest wall, over the outer diameter", 0.005, 0.25
)
cylinder_pressure_ratio = coefficient(
    "cylinder_pressure_ratio", "Greatest pressure in a cylinder or a cone, over f·z", 0.01, 1
)
sphere_pressure_ratio = coefficient(
    "sphere_pressure_ratio", "Greatest pressure in a sphere, over f·z", 0.01, 1
)
greatest_half_angle = Parameter(
    "greatest_half_angle", Quantity(ANGLE, most=85), "Greatest half angle of a cone"
)
least_thickness = Parameter(
    "least_thickness", Quantity(LENGTH, least=0, most=50), "Least wall, corrosion aside"
)
