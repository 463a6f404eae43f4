"""The one field that AISC adds to a bar."""

from tirant.plugin import AddedField, Choice
from tirant_materials import Bar

FRAMING = AddedField(
    Bar,
    "framing",
    Choice("planar", "space"),
    "The truss that a single angle is in; by default planar",
)
