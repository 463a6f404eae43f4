"""The kinds of this plugin, as jobs and `tirant init` know them."""

from tirant.plugin import Kind
from tirant_rdm.composite_bar import CompositeBar
from tirant_rdm.contacts import Contact
from tirant_rdm.plinth import Plinth
from tirant_rdm.rings import ShrinkRing
from tirant_rdm.rotor import Rotor
from tirant_rdm.seats import BeamSeat
from tirant_rdm.wall import Wall

_STATIC = "Loading is static: fatigue and fire are not covered."

_COMPOSITE_BAR = """
title = "A reinforced concrete post"
ruleset = "rdm"

[[member]]
id = "P1"
kind = "composite-bar"           # every field: tirant kinds composite-bar
length = "3 m"                   # optional: gives the elongation
braced = true                    # buckling is prevented; needed under a compressive load
loads = { G = "-350 kN", Q = "-150 kN" }    # tension is positive
# temperature_change = "30 K"    # the stresses are checked with and without it

[[member.parts]]                 # any number of parts, which share one strain
id = "concrete"
section = "rect 200x220"
material = "concrete"
E = "14 GPa"                     # overrides the material's typical value
sigma_adm = "7 MPa"              # on concrete, this limits compression only

[[member.parts]]
id = "steel"
section = "4 round 28"
material = "steel"
sigma_adm = "150 MPa"
inside = "concrete"              # its area is deducted from that part
"""

_SHRINK_RING = """
title = "A ring shrunk onto a shaft"
ruleset = "rdm"

[[member]]
id = "R1"
kind = "shrink-ring"             # every field: tirant kinds shrink-ring
material = "steel"
sigma_adm = "200 MPa"
shaft_diameter = "50 mm"
bore = "49.96 mm"                # cold; leave it out to get the least bore allowed
hot_bore = "50.05 mm"            # the shaft, plus the clearance for assembly
temperature = "20 degC"          # of the cold ring
"""

_WALL = """
title = "Load takedown of a wall"
ruleset = "rdm"

[[member]]
id = "W1"
kind = "wall"                    # every field: tirant kinds wall
density = "1800 kg/m3"
sigma_adm = "0.25 MPa"           # of the masonry or of the soil, whichever is less

# From the top. For a uniform wall, give height and thickness instead.
courses = [
  { thickness = "32 cm", height = "4.5 m" },
  { thickness = "42 cm", height = "4 m" },
]

# Each floor: its service load, the width of it that this wall carries (or its span),
# and the course on whose top it bears.
floors = [
  { load = "1.2 kN/m2", width = "5 m", on = 1 },
  { load = "6 kN/m2", span = "5 m", on = 2 },
]
"""

_CONTACT = """
title = "A pin in a plate"
ruleset = "rdm"

[[member]]
id = "C1"
kind = "contact"                 # every field: tirant kinds contact
diameter = "20 mm"               # or, for both: area = "200 mm2"
thickness = "10 mm"
p_adm = "240 MPa"                # or sigma_adm, or a grade, except for a key
loads = { SLS = "40 kN" }        # positive when it presses
"""

_PLINTH = """
title = "A plinth under a column"
ruleset = "rdm"

[[member]]
id = "F1"
kind = "plinth"                  # every field: tirant kinds plinth
plate_side = "36 cm"             # the square base plate
diameter = "1.7 m"               # or side, for a square block; leave both out to be told them
height = "70 cm"                 # leave it out to get the least height allowed
density = "2400 kg/m3"
p_adm_concrete = "4 MPa"
p_adm_soil = "0.25 MPa"
loads = { G = "350 kN", Q = "150 kN" }    # positive when they press
"""

_BEAM_SEAT = """
title = "A joist on a brick wall"
ruleset = "rdm"

[[member]]
id = "S1"
kind = "beam-seat"               # every field: tirant kinds beam-seat
width = "75 mm"                  # of the beam
depth = "250 mm"                 # how far it rests on the wall
p_adm = "0.4 MPa"                # of the masonry
loads = { SLS = "3.5 kN" }       # the reaction, positive
"""

_ROTOR = """
title = "A flywheel"
ruleset = "rdm"

[[member]]
id = "D1"
kind = "rotor"                   # every field: tirant kinds rotor
shape = "disc"                   # or "blade", "ring"
radius = "250 mm"
bore_radius = "50 mm"            # leave it out for a solid disc
speed = "5000 rpm"
at_radius = "150 mm"             # optional: the stresses and the movement there
material = "steel"               # or density, E and poisson
sigma_adm = "150 MPa"
"""

KINDS = (
    Kind(
        "composite-bar",
        CompositeBar,
        "Bar of several materials that share one strain",
        _COMPOSITE_BAR,
        exclusions=(_STATIC, "The bond between the parts, creep and shrinkage are not covered."),
    ),
    Kind(
        "shrink-ring",
        ShrinkRing,
        "Thin ring shrunk onto a shaft",
        _SHRINK_RING,
        exclusions=("The ring is taken as thin and the shaft as rigid; the grip is not covered.",),
    ),
    Kind("wall", Wall, "Wall under its own weight and its floors", _WALL, exclusions=(_STATIC,)),
    Kind(
        "contact",
        Contact,
        "Contact pressure between two parts",
        _CONTACT,
        exclusions=(_STATIC, "Wear, and the shear and bending of a pin, are not covered."),
    ),
    Kind(
        "plinth",
        Plinth,
        "Plain block between a base plate and the soil",
        _PLINTH,
        exclusions=("The load is centred: settlement and the plate's bending are not covered.",),
    ),
    Kind("beam-seat", BeamSeat, "End of a beam on a wall", _BEAM_SEAT, exclusions=(_STATIC,)),
    Kind(
        "rotor",
        Rotor,
        "Rotating blade, disc or ring",
        _ROTOR,
        exclusions=("The speed is steady: fatigue, vibration and fitted parts are not covered.",),
    ),
)
