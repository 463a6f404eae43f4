"""A bar without a section, and what a test or a thermometer tells of a bar."""

import pytest

from support import check_one, refusal_of

RAIL = {"material": "steel", "length": "12 m", "temperature_change": "50 K"}
TESTED = {"section": {"area": "6 cm2"}, "length": "4 m", "loads": {"SLS": "123 kN"}}


@pytest.mark.parametrize("ruleset", ["rdm", "ec3"])
def test_free_expansion_needs_no_section_and_verifies_nothing(ruleset):
    result = check_one(ruleset, **RAIL, elongation_limit="8 mm")
    assert result.values["elongation"] == pytest.approx(7.2)
    assert result.values["final_length"] == pytest.approx(12007.2, abs=1e-6)
    assert result.status == "incomplete"
    assert any("No section" in reason for reason in result.reasons)


def test_expansion_past_its_limit_fails_whatever_the_section():
    assert check_one("rdm", **RAIL, elongation_limit="7 mm").failed == ("elongation",)


@pytest.mark.parametrize(
    ("give", "sigma"), [({}, -126), ({"support_give": "2 mm"}, -126 + 210000 * 2 / 12000)]
)
def test_the_restraint_stress_needs_no_section(give, sigma):
    result = check_one("ec3", **RAIL, restrained=True, **give)
    assert result.values["sigma_T"] == pytest.approx(sigma)
    assert result.status == "incomplete"


def test_a_grade_alone_gives_the_area_required():
    result = check_one("ec3", material="S235", loads={"Q": "120 kN"})
    assert result.values["A_req"] == pytest.approx(1.5 * 120e3 / 235)
    assert result.status == "incomplete"
    assert any("at most 40 mm" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    "more", [{"loads": {"G": "-50 kN"}}, {"loads": {"G": "50 kN"}, "hanging": True}]
)
def test_no_area_is_offered_that_buckling_or_the_weight_would_belie(more):
    result = check_one("ec3", material="S235", length="9 m", **more)
    assert "A_req" not in result.values
    assert result.status == "incomplete"


def test_a_limit_on_the_elongation_calls_for_its_own_area():
    result = check_one(
        "rdm", material="S235", length="8 m", elongation_limit="4 mm", loads={"SLS": "21 kN"}
    )
    assert result.values["A_req_elongation"] == pytest.approx(21e3 * 8000 / (210000 * 4))


def test_holes_need_their_section():
    holes = {"diameter": "18 mm", "across": 1}
    assert "section" in refusal_of("ec3", material="S235", holes=holes, loads={"G": "1 kN"})


def test_a_change_of_temperature_may_be_written_by_its_ends():
    cooled = RAIL | {"temperature_change": {"from": "35 degC", "to": "41 °F"}}
    assert check_one("rdm", **cooled).values["elongation"] == pytest.approx(-12e-6 * 30 * 12000)
    assert "from" in refusal_of("rdm", **RAIL | {"temperature_change": {"to": "35 degC"}})


def test_a_measured_elongation_gives_the_modulus():
    result = check_one("rdm", **TESTED, measured_elongation="4 mm")
    assert result.values["E_measured"] == pytest.approx(205000)
    assert result.status == "incomplete"


def test_a_measured_elongation_is_held_to_the_limit_whatever_the_stated_modulus():
    bar = TESTED | {"material": "steel", "sigma_adm": "250 MPa", "elongation_limit": "4.5 mm"}
    assert check_one("rdm", **bar, measured_elongation="4 mm").status == "pass"
    assert check_one("rdm", **bar, measured_elongation="5 mm").failed == ("elongation",)


def test_a_bar_that_shortens_under_tension_gives_no_modulus():
    result = check_one("rdm", **TESTED, sigma_adm="250 MPa", measured_elongation="-4 mm")
    assert "E_measured" not in result.values
    assert result.status == "incomplete"


@pytest.mark.parametrize("ruleset", ["rdm", "ec3"])
@pytest.mark.parametrize(("limit", "status"), [("5.1 mm", "pass"), ("4.9 mm", "fail")])
def test_a_restraint_does_not_hide_the_stretch_under_the_loads(ruleset, limit, status):
    # 84 kN stretch the bar by 4 mm, and the supports let 1 mm of the expansion through.
    result = check_one(
        ruleset,
        section="plate 100x10",
        material="S355",
        length="10 m",
        restrained=True,
        temperature_change="20 K",
        support_give="1 mm",
        elongation_limit=limit,
        loads={"G": "63 kN", "Q": "21 kN"},
    )
    assert result.values["elongation"] == pytest.approx(5)
    assert result.status == status
