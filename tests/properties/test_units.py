"""The same member in other units gives the same result."""

import math
import random

import pytest

from properties.subjects import KINDS, quantity_in, report_of, subjects
from seeds import mapped

# Sizes within each family, from the definitions of the units and not from the program's table.
KGF, LBF = 9.80665, 4.4482216152605
LENGTHS = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8}
FORCES = {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "tf": 1e3 * KGF, "lbf": LBF, "kip": 1e3 * LBF}
FAMILIES = [
    LENGTHS,
    FORCES,
    {"mm2": 1, "cm2": 100, "cm²": 100, "m2": 1e6, "in2": 645.16},
    {"mm4": 1, "cm4": 1e4, "in4": 25.4**4},
    {"kN*m": 1, "N*mm": 1e-6, "daN*m": 0.01, "kip*ft": LBF * 0.3048},
    {"kN/m": 1, "N/mm": 1, "daN/m": 0.01, "lbf/ft": LBF / 304.8},
    {"MPa": 1, "GPa": 1e3, "bar": 0.1, "N/cm2": 0.01, "daN/cm2": 0.1, "daN/mm²": 10}
    | {"kPa": 1e-3}
    | {"kN/m2": 1e-3, "kgf/m2": KGF / 1e6, "psi": LBF / 645.16, "ksi": LBF / 0.64516},
    {"kg": 1, "t": 1e3, "lb": 0.45359237},
    {"kg/m3": 1, "t/m3": 1e3, "g/cm3": 1e3, "lb/ft3": 0.45359237 / 0.3048**3},
    {"m/s2": 1, "ft/s2": 0.3048},
    {"m/s": 1, "km/h": 1 / 3.6, "m/min": 1 / 60},
    {"s": 1, "min": 60},
    {"rpm": 1, "tr/min": 1, "rad/s": 30 / math.pi},
    {"deg": 1, "rad": 180 / math.pi},
    {"K": 1, "°C": 1, "°F": 5 / 9},
    {"1/K": 1, "1/°F": 9 / 5},
]
FAMILY_OF = {unit: family for family in FAMILIES for unit in family}


def in_other_units(subject, chance):
    """Each quantity in a unit of its own, or as a bare number under `units`."""
    stated = {"length": chance.choice(list(LENGTHS)), "force": chance.choice(list(FORCES))}

    def converted(path, leaf):
        if not (quantity := quantity_in(leaf)):
            return leaf
        number, unit = quantity
        if path == ("temperature",):
            number = (number - 32) / 1.8 if unit == "°F" else number
            return chance.choice([f"{number + 273.15} K", f"{number * 1.8 + 32} °F"])
        family = FAMILY_OF[unit]
        other = chance.choice(list(family))
        # Fifteen figures are what a spreadsheet keeps.
        written = f"{number * family[unit] / family[other]:.15g}"
        return float(written) if other in stated.values() else f"{written} {other}"

    return mapped(subject, converted) | {"units": stated}


def verdicts(result):
    return result.status, {check.id: check.status for check in result.checks}, result.not_checked


def values(result):
    """Where a pull and a push of one size tie, rounding chooses which of them is reported."""
    either = ("N", "N_Ed", "N_ser", "sigma", "elongation") if "/" in result.id else ()
    return {key: abs(value) if key in either else value for key, value in result.values.items()}


@pytest.mark.parametrize("kind", KINDS)
def test_other_units_give_the_same_result(kind):
    chance = random.Random(kind)
    for subject in subjects(kind, "units"):
        other = in_other_units(subject, chance)
        report = report_of(other)
        assert report is not None, str(other)
        for first, second in zip(report_of(subject), report, strict=True):
            assert verdicts(second) == verdicts(first), str(other)
            assert (second.utilisation or 0) == pytest.approx(first.utilisation or 0), str(other)
            assert values(second) == pytest.approx(values(first), rel=1e-7, abs=1e-6), str(other)
