"""The `shell` kind, as jobs and `tirant init` know it."""

from tirant.plugin import Kind
from tirant_shells.shell import Shell

_EXAMPLE = """
title = "An air receiver"
ruleset = "en13445"              # or "codap", "asme-viii", "rdm"

[[member]]
id = "V1"
kind = "shell"                   # every field: tirant kinds shell
shape = "cylinder"               # or "sphere", "cone" with half_angle, "torus" with ring_radius
inner_diameter = "1200 mm"       # or mean_diameter, or outer_diameter
thickness = "8 mm"               # or find = "thickness", with step = "1 mm"
corrosion = "1 mm"               # lost from the inside
weld_factor = 0.85
pressure = "11 bar"              # inside minus outside; or inner_pressure and outer_pressure
# head = "3 m"                   # of liquid in a tank, with fluid_density

# At the design temperature. Or a material, or sigma_adm, which asme-viii needs.
f_y = "265 MPa"
f_u = "410 MPa"
"""

SHELL = Kind(
    name="shell",
    member=Shell,
    title="Thin shell under pressure",
    example=_EXAMPLE,
    exclusions=(
        "Ends, openings and junctions are not covered.",
        "Strengths must be those at the design temperature.",
        "Pressure is the only load: supports, wind, the pressure test and fatigue are not covered.",
    ),
)
