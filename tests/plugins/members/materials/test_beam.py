from math import pi

import pytest

from beams import UNITS, beam, held
from support import check_one, refusal_of
from tirant_materials import Bar

Q_OWN = 7850e-9 * 9.81 * 5381.2
"""The weight of an IPE 300, in N/mm."""


def test_a_list_goes_item_by_item_and_one_value_with_every_item():
    paired = held("plate 100x20", loads={"ULS": [2e5, 1e4]}, M_z=[1e5, 5e5])
    assert paired.utilisation == pytest.approx((100 + 15) / (235 / 1.05))
    shared = held("plate 100x20", loads={"ULS": [2e5, 1e4]}, M_z=5e5)
    assert shared.utilisation == pytest.approx((100 + 75) / (235 / 1.05))


def test_the_items_stay_paired_in_a_hanging_bar():
    fields = {"loads": {"G": [1e4, 2e5], "W": -1}, "M_z": {"G": [5e5, 1e5]}, "length": 1000}
    assert held("plate 100x20", hanging=True, **fields).values["M_z_Ed"] == pytest.approx(1.35e5)


def test_a_thermal_moment_joins_the_thermal_force():
    fields = {
        "loads": {"G": 1},
        "M_z": {"T": 1e5},
        "restrained": True,
        "temperature_change": "-10 K",
    }
    values = held("plate 100x20", **fields).values
    assert values["M_z_Ed"] == pytest.approx(1.5e5)
    assert values["N_Ed"] == pytest.approx(1.5 * 12e-6 * 10 * 210_000 * 2000, abs=2)


def test_an_action_that_a_ruleset_declares_may_bend():
    values = held("IPE 300", ruleset="ec3-it", loads={"G": 1}, M_y={"G2": 1e7}).values
    assert values["M_y_Ed"] == pytest.approx(1.5e7)


def test_a_span_load_adds_in_size():
    values = held("IPE 300", M_y=-1e7, V_z=-1e3, q_z=4, length=3000).values
    assert (values["M_y_Ed"], values["V_z_Ed"]) == pytest.approx((1e7 + 4.5e6, 7e3))


@pytest.mark.parametrize(("axis", "slope", "share"), [("y", None, 1), ("z", "60 deg", 0.5)])
def test_own_weight_bends_in_G(axis, slope, share):
    values = held("IPE 300", loads={"Q": -1e3}, sagging=axis, slope=slope, length=4000).values
    assert values[f"M_{axis}_Ed"] == pytest.approx(1.35 * share * Q_OWN * 4000**2 / 8)


def test_tension_bounds_the_moment_of_a_span_load():
    result = beam("round 20", 5e4, q_z=0.03, length=6000)
    assert result.values["M_y_Ed"] == pytest.approx(0.03 * 210_000 * pi * 10**4 / 4 / 5e4)
    angle = beam("L 50x5", 5e4, q_y=0.03, length=9000)
    assert angle.values["M_z_Ed"] == pytest.approx(0.03 * 210_000 * 22e4 / 5e4, rel=0.01)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"loads": {"G": 1}, "M_y": 5}, "one combined value"),
        ({"loads": {"ULS": 1}, "M_y": {"G": 5}}, "already combined"),
        ({"loads": {"SLS": 1}, "M_y": 5}, "No axial force"),
        ({"M_y": 5, "M_z": {"G": 5}}, "one combined value"),
        ({"loads": {"W": [1, 2]}, "M_y": {"W": [1, 2, 3]}}, "each of the 2"),
        ({"M_y": {"W": [1, 2]}, "V_z": {"W": [1, 2, 3]}}, "each of the 2"),
        ({"loads": {"G": 1}, "M_y": {"X": 5}}, "Unknown key"),
        ({"loads": {"ULS": 1}, "M_y": "5 kN"}, "kN"),
        ({"loads": {"ULS": 1}, "sagging": "y"}, "already combined"),
        ({"slope": "30 deg"}, "sagging"),
        ({"moment_shape": {"y": 1.5}}, "out of range"),
        ({"moment_shape": {"y": "uniform"}}, "uniform-load"),
        ({"C_m": {"LT": 0.3}}, "out of range"),
        ({"cold_formed": True}, "may be cold-formed"),
        ({"section": "CHS 508x50", "cold_formed": True}, "too thick"),
        ({"section": {"h": 100, "b": 50, "t_w": 5, "t_f": 45, "r": 10}}, "do not fit"),
        ({"section": {"h": 100, "b": 50, "t_w": 5, "t_f": 8}}, "h, b, t_w, t_f and r"),
        ({"section": {"width": 100, "thickness": 5, "I_t": "1 cm4"}}, "one section"),
    ],
)
def test_refusals(fields, cause):
    assert cause in refusal_of("ec3", units=UNITS, **{"section": "IPE 300"} | fields)


def test_a_cold_formed_section_stands_in_for_the_named_one():
    bar = Bar(id="M", section="2 SHS 100x100x5", cold_formed=True)
    assert str(bar.section) == "2 SHS 100x100x5, cold-formed"
    assert bar.section.total_area == pytest.approx(2 * 1836, rel=1e-3)  # As makers print it.
    assert bar.changed(section="CHS 114.3x5").section.cold_formed


@pytest.mark.parametrize(
    ("grade", "f_u"), [("S355", 490), ("S275N", 370), ("S355N", 470), ("S420", 500), ("S460", 530)]
)
def test_the_tensile_strength_of_cold_formed_grades(grade, f_u):
    assert beam("SHS 100x100x5", 1, material=grade, cold_formed=True).values["f_u"] == f_u


def test_a_welded_cold_formed_tube_warns_of_its_corners():
    result = beam("SHS 100x100x5", 1, cold_formed=True, weld={"type": "butt"})
    assert any("5t" in text for text in result.warnings)


def test_a_bar_without_moments_says_that_bending_is_out_of_scope():
    def says(**fields):
        result = check_one("ec3", section="IPE 300", material="S235", loads={"G": "1 kN"}, **fields)
        return any("bending" in str(each.text) for each in result.detail.out_of_scope)

    assert says()
    assert not says(M_y={"G": "1 kN*m"})
