"""Leaving out a field never turns a fail into a pass, unless the output names what it left."""

import re

import pytest

from properties.subjects import (
    ABSENT,
    KINDS,
    just_failing,
    paths_in,
    report_of,
    subjects,
    with_value,
)

# The only fields whose absence may relieve a member in silence. Each stands for itself alone, so
# `bolts` does not excuse `bolts.p1`; `loads.*` is any key of `loads`.
MAY_RELIEVE = {
    "it is a load, and nobody can know of a load that is not stated": (
        *(
            "loads",
            "loads.*",
            "acceleration",
            "start",
            "temperature_change",
            "restrained",
            "hanging",
        ),
        *("pulsating", "pressure", "floors", "self_weight"),
        *("M_y", "M_y.*", "M_z", "M_z.*", "V_y", "V_z", "M_x", "q_y", "q_z", "sagging"),
    ),
    "it is a weakening, and without it the object is another one": (
        *("bolts.countersunk", "bolts.slot", "bolts.packing"),
        *("holes", "A_net", "A_eff", "thread", "bolts", "weld", "bolts.d0", "waist"),
        *("bore_radius", "parts.inside", "sheave_diameter", "stirrups", "pin"),
    ),
    "it is a limit or a requirement that the engineer chooses to add": (
        *("elongation_limit", "ductile", "bolts.exposed", "proof_force", "parameters"),
        *("parameters.*", "pin.replaceable"),
    ),
    "it overrides what other fields give, and the working shows the value that is used": (
        *("f_y", "f_u", "E", "alpha", "density", "sigma_adm", "breaking_force", "buckling_length"),
        *("parts.E", "parts.alpha", "parts.sigma_adm", "bolts.thickness", "bolts.shear_planes"),
        *("groups.section", "poisson", "M_cr", "lateral_length"),
    ),
    "it holds a node, and without it the truss is another one": ("supports.*",),
}
EXCUSED = {name for names in MAY_RELIEVE.values() for name in names}


def is_named(key, before, after):
    """Whether the result lists what failed as not checked, or speaks of the absent field."""
    if {skipped.id for skipped in after.not_checked} >= set(before.failed):
        return True
    said = [*set(after.warnings) - set(before.warnings)]
    said += [field for skipped in after.not_checked for field in skipped.needs]
    return any(re.search(rf"(?<![A-Za-z]){re.escape(key)}\b", text) for text in said)


def silent_passes(subject):
    """The fields without which a failing member passes, and nothing says why."""
    report = report_of(subject)
    if report is None or report.status != "fail":
        return
    for path in paths_in(subject):
        name = ".".join(key for key in path if isinstance(key, str))
        is_excused = name in EXCUSED or (len(path) > 1 and f"{path[0]}.*" in EXCUSED)
        if is_excused or isinstance(path[-1], int) or name == "id":
            continue
        for after in report_of(with_value(subject, path, ABSENT)) or ():
            if after.ok and after.id in report and not is_named(path[-1], report[after.id], after):
                yield name


@pytest.mark.parametrize("kind", KINDS)
def test_leaving_out_a_field_hides_no_failure(kind):
    for subject in map(just_failing, subjects(kind, "omissions")):
        assert not list(silent_passes(subject)), str(subject)
