"""Sections, materials, threads and holes, and the `bar` member that is made of them."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Formula, Kind, Parameter, declared, deferred, hookimpl
from tirant.reporting import Drawing
from tirant_materials import (
    bent_loads,
    bolt_holes,
    centroids,
    elongations,
    moduli,
    movement,
    net_area,
    pairs,
    properties,
    sections,
    slenderness,
    threads,
    torsion,
    unsized,
)
from tirant_materials.bar import Bar
from tirant_materials.beam import Battens
from tirant_materials.bolt_holes import bolt_hole, hole_diameter
from tirant_materials.centroids import centroid_distance
from tirant_materials.chains import worst_chain
from tirant_materials.elongations import final_length, thermal_elongation
from tirant_materials.gussets import Gusset, GussetPlate
from tirant_materials.holes import Holes
from tirant_materials.joints import PRELOADED_CLASSES, Bolts, Slot
from tirant_materials.kind import BAR
from tirant_materials.made_of import (
    ADMISSIBLE,
    AS_GIVEN,
    MODULUS,
    STRENGTH,
    AdmissibleStress,
    MadeOf,
    density,
    expansion,
    grade_strengths,
    has_strength,
    modulus,
    strength,
    strength_table,
    thinnest_band,
)
from tirant_materials.materials import MATERIAL, Material, Strengths
from tirant_materials.moduli import fits_outline, section_modulus
from tirant_materials.movement import GRAVITY
from tirant_materials.net_area import (
    NetSection,
    least_area,
    net_section,
    unfilled_area,
    welded_area,
)
from tirant_materials.pairs import Pair, doubt_short_length, pair_section
from tirant_materials.pins import Pin, PinPlate
from tirant_materials.properties import (
    elastic_modulus,
    gross_area,
    tensile_strength,
    yield_strength,
)
from tirant_materials.section_reader import SECTION
from tirant_materials.sections import (
    Section,
    circle_area,
    rectangle_area,
    second_moment,
    section_area,
)
from tirant_materials.slenderness import critical_force, relative_slenderness
from tirant_materials.slenderness import slenderness as slenderness_of_force
from tirant_materials.temperatures import WARMING
from tirant_materials.threads import (
    BOLT_CLASS,
    THREAD,
    BoltSize,
    Thread,
    ThreadSection,
    bolt_strength,
    thread_area,
    thread_section,
)
from tirant_materials.torsion import (
    enclosed_area,
    principal_moments,
    shear_centre,
    torsion_constant,
    warping_constant,
)
from tirant_materials.unsized import inherent_stresses
from tirant_materials.welds import Weld

__all__ = [
    "ADMISSIBLE",
    "AS_GIVEN",
    "BOLT_CLASS",
    "GRAVITY",
    "MATERIAL",
    "MODULUS",
    "PRELOADED_CLASSES",
    "SECTION",
    "STRENGTH",
    "THREAD",
    "WARMING",
    "AdmissibleStress",
    "Bar",
    "Battens",
    "BoltSize",
    "Bolts",
    "Gusset",
    "GussetPlate",
    "Holes",
    "MadeOf",
    "Material",
    "NetSection",
    "Pair",
    "Pin",
    "PinPlate",
    "Section",
    "Slot",
    "Strengths",
    "Thread",
    "ThreadSection",
    "Weld",
    "bolt_hole",
    "bolt_strength",
    "centroid_distance",
    "circle_area",
    "critical_force",
    "density",
    "doubt_short_length",
    "elastic_modulus",
    "enclosed_area",
    "expansion",
    "final_length",
    "fits_outline",
    "grade_strengths",
    "gross_area",
    "has_strength",
    "hole_diameter",
    "inherent_stresses",
    "least_area",
    "modulus",
    "net_section",
    "pair_section",
    "principal_moments",
    "rectangle_area",
    "relative_slenderness",
    "second_moment",
    "section_area",
    "section_modulus",
    "shear_centre",
    "slenderness_of_force",
    "strength",
    "strength_table",
    "tensile_strength",
    "thermal_elongation",
    "thinnest_band",
    "thread_area",
    "thread_section",
    "torsion_constant",
    "unfilled_area",
    "warping_constant",
    "welded_area",
    "worst_chain",
    "yield_strength",
]


@hookimpl
def tirant_kinds() -> Iterable[Kind]:
    return [BAR]


@hookimpl
@deferred()
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(
        Formula,
        bent_loads,
        bolt_holes,
        centroids,
        moduli,
        pairs,
        properties,
        torsion,
        sections,
        threads,
        movement,
        elongations,
        unsized,
        net_area,
        slenderness,
    )


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return [strength_table, *declared(Parameter, bolt_holes)]


@hookimpl
def tirant_drawings() -> Iterable[Drawing]:
    return [
        Drawing.deferred(Bar, "tirant_materials.section_drawing", "cross_section"),
        Drawing.deferred(Bar, "tirant_materials.drawing", "holes"),
        Drawing.deferred(Bar, "tirant_materials.drawing", "bolted_end"),
        Drawing.deferred(Bar, "tirant_materials.end_drawings", "welded_end"),
        Drawing.deferred(Bar, "tirant_materials.end_drawings", "pinned_end"),
    ]
