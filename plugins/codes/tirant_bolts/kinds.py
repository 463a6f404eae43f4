"""The kinds of this plugin, as jobs and `tirant init` know them."""

from tirant.plugin import Kind
from tirant_bolts.joints import FrictionJoint, PreloadedJoint

_PRELOADED_JOINT = """
title = "The cap of a connecting rod"
ruleset = "rdm"

[[member]]
id = "J1"
kind = "preloaded-joint"         # every field: tirant kinds preloaded-joint
bolts = { size = "M8", class = "8.8", count = 2 }
loads = { SLS = "12 kN" }        # on the whole joint, positive when it separates
pulsating = true                 # from zero to the full load: fatigue is checked
preload = "7.5 kN"               # the least in each bolt; leave it out to be told what is needed
thread_friction = 0.12

# The stiffness: this; or shank_length, thread_length and material; or stiffness_ratio.
contact_area = "180 mm2"         # for each bolt
"""

_FRICTION_JOINT = """
title = "A splice held by friction"
ruleset = "rdm"

[[member]]
id = "J1"
kind = "friction-joint"          # every field: tirant kinds friction-joint
bolts = { count = 4, size = "M16", class = "10.9" }    # size and class check the preload too
preload = "70 kN"                # the least in each bolt
thread_friction = 0.12
friction = 0.3                   # between the parts
interfaces = 2                   # surfaces that would slip
loads = { G = "70 kN", Q = "40 kN" }    # across the bolts, in either direction
"""

KINDS = (
    Kind(
        "preloaded-joint",
        PreloadedJoint,
        "Preloaded bolts under a separating load",
        _PRELOADED_JOINT,
        exclusions=(
            "The load is centred: prying, shear, loss of preload and stripping are not covered.",
            "Fatigue is covered only for a load that is stated to be pulsating.",
        ),
    ),
    Kind(
        "friction-joint",
        FrictionJoint,
        "Bolted joint that carries its load by friction",
        _FRICTION_JOINT,
        exclusions=("The load is centred: the parts and the loss of preload are not covered.",),
    ),
)
