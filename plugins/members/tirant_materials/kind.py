"""The `bar` kind, as jobs and `tirant init` know it."""

from tirant.plugin import Kind, check
from tirant_materials.bar import Bar
from tirant_materials.elongations import elongation
from tirant_materials.slack import slack
from tirant_materials.slips import no_moment, slips, undescribed_ends
from tirant_materials.unsized import section_missing

_EXAMPLE = """
title = "A steel tie"
ruleset = "ec3"                  # see: tirant rulesets

[[member]]
id = "T1"
section = "2 L 70x7"             # or "plate 200x10", "round 20"; see: tirant sections
material = "S235"
length = "3 m"                   # needed if a load can compress the bar

# Tension is positive. Give actions (G, Q, S, W, T), or forces already combined (ULS, SLS).
# A list holds alternatives: W = ["40 kN", "-15 kN"].
loads = { G = "90 kN", Q = "12 kN" }

[member.bolts]                   # the end joint; every field: tirant kinds bar
size = "M16"
class = "8.8"
count = 3                        # in one line along the force
p1 = "60 mm"                     # pitch
e1 = "35 mm"                     # end distance
e2 = "30 mm"                     # edge distance

[member.bolts.gusset]            # a welded end is [member.weld], a pinned one [member.pin]
thickness = "12 mm"
material = "S235"
width = "160 mm"                 # across the last bolts
e1 = "40 mm"
e2 = "80 mm"
"""

_SECTION = check("materials.section", Bar)(section_missing)

BAR = Kind(
    name="bar",
    member=Bar,
    title="Straight bar under an axial force",
    example=_EXAMPLE,
    checks=(
        check("materials.elongation", Bar)(elongation),
        slack,
        slips,
        undescribed_ends,
        no_moment,
        _SECTION,
    ),
    exclusions=("Loading is static: fatigue and fire are not covered.",),
)
