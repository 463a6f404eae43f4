import contextlib
import math
import re

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tirant import InputError, units
from tirant._text.dimensions import DIMENSIONS
from tirant._text.messages import ENGLISH, Language, plain_number
from tirant._text.quantities import parse_quantity
from tirant.plugin import (
    AREA,
    EXPANSION,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    ROTATION,
    STRESS,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    Scope,
    fold,
    nearest,
    signed,
)
from tirant_materials import MATERIAL, SECTION

FUZZ = settings(max_examples=300, derandomize=True, database=None, deadline=None)
PINT_NAMES = {
    "kips": "kip",
    "hbar": "hectobar",
    "psf": "(lbf/ft**2)",
    "tr": "turn",
    "t": "metric_ton",
    "tf": "force_metric_ton",
    "%": "percent",
}


def read(text, dimension):
    return signed(dimension).read(text, Scope())


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def for_pint(unit, dimension):
    unit = "deg" if unit == "°" else unit.replace("°", "deg")
    unit = re.sub("^/", "1/", re.sub("(?<=[a-z])([2346])", r"**\1", unit))
    if dimension is not TEMPERATURE:
        unit = re.sub("deg([CF])", r"delta_deg\1", unit)
    return re.sub("[a-zA-Z_]+|%", lambda word: PINT_NAMES.get(word[0], word[0]), unit)


@pytest.mark.parametrize("dimension", DIMENSIONS.values(), ids=list(DIMENSIONS))
def test_every_unit_agrees_with_pint(dimension, registry):
    for unit in dimension.sizes:
        expected = registry.Quantity(37.5, for_pint(unit, dimension))
        expected = expected.to(for_pint(dimension.unit, dimension)).magnitude
        converted = parse_quantity(f"37.5 {unit}", dimension)
        assert converted == pytest.approx(expected, rel=1e-9, abs=0), unit


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("350 kN", FORCE, 350e3),
        ("350KN", FORCE, 350e3),
        ("12,5 kN", FORCE, 12_500),
        ("0,435 kN", FORCE, 435),
        ("1.250 kN", FORCE, 1250),
        ("1 250 daN", FORCE, 12_500),
        ("1\u202f250\u00a0000,5 N", FORCE, 1_250_000.5),
        ("\u221255 kN", FORCE, -55e3),
        (" + .5 MN ", FORCE, 5e5),
        ("6 cm²", AREA, 600),
        ("6 cm^2", AREA, 600),
        ("173 daN/cm2", STRESS, 17.3),
        ("235 N / mm²", STRESS, 235),
        ("235 Mpa", STRESS, 235),
        ("8 bar", STRESS, 0.8),
        ("25 µm", LENGTH, 0.025),
        ("2 kN·m", MOMENT, 2e6),
        ("2 kNm", MOMENT, 2e6),
        ("40 tr/min", ROTATION, 4 * math.pi / 3),
        ("12e-6 1/K", EXPANSION, 12e-6),
        ("12e-6/°C", EXPANSION, 12e-6),
        ("20 °C", TEMPERATURE_CHANGE, 20),
        ("20 K", TEMPERATURE_CHANGE, 20),
        ("20 \u2103", TEMPERATURE, 20),
        ("1,1", RATIO, 1.1),
    ],
)
def test_quantities_as_people_write_them(text, dimension, value):
    assert read(text, dimension) == pytest.approx(value)


@pytest.mark.parametrize(
    ("raw", "dimension", "words"),
    [
        ("1,250 kN", FORCE, "Write 1250 or 1.250"),
        ("-1,250 kN", FORCE, "two readings"),
        ("1,250.5 kN", FORCE, "not a number"),
        ("1.250,5 kN", FORCE, "not a number"),
        ("1'250 kN", FORCE, "not a number"),
        ("12 50 kN", FORCE, "not a number"),
        ("kN", FORCE, "not a number"),
        ("", FORCE, "not a number"),
        ("nan kN", FORCE, "not a number"),
        ("350", FORCE, "has no unit"),
        (350, FORCE, 'units = { force = "kN" }'),
        ("350 kg", FORCE, "write kgf"),
        ("35 t", FORCE, "write tf"),
        ("35 kg/cm2", STRESS, "write kgf/cm2"),
        ("350 mm", FORCE, "not a unit of force"),
        ("350 mN", FORCE, "not a unit of force"),
        ("235 mPa", STRESS, "not a unit of stress"),
        ("350 kNN", FORCE, "Did you mean kN"),
        ("1.1 mm", RATIO, "Remove the unit"),
        ("1e999 kN", FORCE, "not a usable number"),
        (math.nan, RATIO, "not a usable number"),
        (-math.inf, RATIO, "not a usable number"),
        (10**400, RATIO, "not a usable number"),
        (True, RATIO, "not accepted"),
        ([1], RATIO, "not accepted"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_refused_names_its_cause(raw, dimension, words):
    with pytest.raises(InputError, match=re.escape(words)):
        read(raw, dimension)


@pytest.mark.parametrize("name", units.__all__)
def test_python_units_agree_with_text(name):
    unit = {"inch": "in"}.get(name, name)
    dimension = next(d for d in DIMENSIONS.values() if unit in d.sizes)
    assert read(3 * getattr(units, name), dimension) == pytest.approx(
        read(f"3 {name}", dimension), rel=1e-15
    )


def test_names_ignore_case_accents_and_spacing():
    assert fold(" L 70×7\u00a0") == "l70x7"
    assert fold("Béton") == fold("BETON")


def test_the_nearest_names():
    assert str(nearest("gamma_MO", ["gamma_M0", "gamma_Q"])) == "Did you mean gamma_M0?"
    assert str(nearest("zzz", ["a", "b"])) == "Use one of: a, b."
    assert str(nearest("zzz", [])) == "Remove it."


@pytest.mark.parametrize(
    ("number", "text"),
    [(226_281.6, "226282"), (0.61649, "0.6165"), (2.5, "2.5"), (-0.0, "0"), (1.2e-5, "1.2e-5")],
)
def test_printed_numbers(number, text):
    assert plain_number(number) == text
    assert Language("fr", decimal_mark=",").number(number) == text.replace(".", ",")


def test_a_failing_ratio_is_never_printed_as_one():
    assert [ENGLISH.utilisation(r) for r in (0.9996, 1, 1.0000001)] == ["1.000", "1.000", "1.001"]


def scraps(*pieces):
    return st.lists(st.sampled_from(pieces), max_size=8).map("".join) | st.text(max_size=12)


@FUZZ
@given(
    scraps(*"019.,-+e /²°\u2212\u00a0٣", "250", "1e308", "kN", "mm", "1/K", "inf"),
    st.sampled_from(list(DIMENSIONS.values())),
)
def test_any_text_gives_a_finite_quantity_or_a_refusal(text, dimension):
    try:
        outcome = math.isfinite(read(text, dimension))
    except InputError as error:
        outcome = bool(str(error))
    assert outcome


@FUZZ
@given(st.floats(1e-6, 1e9), st.sampled_from(list(FORCE.sizes)), st.sampled_from(["", "-"]))
def test_a_printed_float_is_read_back(number, unit, sign):
    assert read(f"{sign}{number!r} {unit}", FORCE) == float(f"{sign}{number}") * FORCE.sizes[unit]


@FUZZ
@given(
    st.sampled_from(["", "2 ", "0", "9999x"]),
    st.sampled_from(["plate ", "round", "tube ", "square ", "rect", "L ", "HE", ""]),
    scraps(*"0x×*,. -e²", "70", "7", "9" * 20, "B", "mm"),
)
def test_any_text_gives_a_section_with_an_area_or_a_refusal(count, shape, sizes):
    with contextlib.suppress(InputError):
        section = SECTION.read(count + shape + sizes, Scope())
        assert 0 < section.total_area < math.inf


@FUZZ
@given(scraps("S", "235", "355", "N", "JR", "+N", "E", "24", " ", "-", "steel"))
def test_any_text_gives_a_material_or_a_refusal(text):
    with contextlib.suppress(InputError):
        assert MATERIAL.read(text, Scope()).E > 0


def test_a_percentage_lands_exactly_on_its_decimal():
    assert [parse_quantity(f"{n} %", RATIO) for n in (35, 57, 70)] == [0.35, 0.57, 0.7]
