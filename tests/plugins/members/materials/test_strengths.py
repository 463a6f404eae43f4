"""Every entry of the two strength tables, at both ends of its range of thickness."""

import pytest

from support import check_one, refusal_of

TABLE_3_1 = {
    "S235": ((235, 360), (215, 360)),
    "S275": ((275, 430), (255, 410)),
    "S355": ((355, 490), (335, 470)),
    "S450": ((440, 550), (410, 550)),
    "S275N": ((275, 390), (255, 370)),
    "S355N": ((355, 490), (335, 470)),
    "S420N": ((420, 520), (390, 520)),
    "S460N": ((460, 540), (430, 540)),
}
STEPS = (2, 16, 40, 63, 80, 100, 150)
PRODUCT = {
    "S235": ((235, 225, 215, 215, 215, 195), 360, 350),
    "S275": ((275, 265, 255, 245, 235, 225), 410, 400),
    "S275N": ((275, 265, 255, 245, 235, 225), 370, 350),
    "S355": ((355, 345, 335, 325, 315, 295), 470, 450),
    "S355N": ((355, 345, 335, 325, 315, 295), 470, 450),
    "S450": ((450, 430, 410, 390, 380, 380), 550, 530),
    "S420N": ((420, 400, 390, 370, 360, 340), 520, 500),
    "S460N": ((460, 440, 430, 410, 400, 380), 540, 530),
}


def strengths(ruleset, material, section):
    values = check_one(ruleset, section=section, material=material).values
    return values["f_y"], values["f_u"]


@pytest.mark.parametrize("grade", TABLE_3_1)
def test_table_3_1(grade):
    thin, thick = TABLE_3_1[grade]
    for t, expected in ((2, thin), (40, thin), (40.01, thick), (80, thick)):
        assert strengths("ec3", grade, f"plate 300x{t}") == expected
    assert "past EN 1993-1-1 Table 3.1" in refusal_of("ec3", section="round 80.01", material=grade)


@pytest.mark.parametrize("grade", PRODUCT)
def test_product_table(grade):
    yields, f_u, f_u_thick = PRODUCT[grade]
    for above, up_to, f_y in zip(STEPS, STEPS[1:], yields, strict=False):
        for t in (above + 0.01, up_to):
            expected = (f_y, f_u if t <= 100 else f_u_thick)
            assert strengths("ec3-uk", grade, f"plate 300x{t}") == expected
    assert "past EN 10025" in refusal_of("ec3-uk", section="round 150.01", material=grade)


@pytest.mark.parametrize("grade", PRODUCT)
def test_only_the_product_strengths_of_s275n_are_unconfirmed(grade):
    parameters = {"strength_table": "product"}
    result = check_one("ec3", section="round 20", material=grade, parameters=parameters)
    assert any("unconfirmed" in warning for warning in result.warnings) == (grade == "S275N")


@pytest.mark.parametrize(
    ("written", "grade"),
    [
        *[("E24", "S235"), ("Fe360", "S235"), ("E28", "S275"), ("fe 430", "S275")],
        *[("E36", "S355"), ("Fe510", "S355"), ("S420", "S420N"), ("S460", "S460N")],
        *[("s235jr", "S235"), ("S355 J2+N", "S355"), ("S355J2H", "S355"), ("S275NL", "S275N")],
    ],
)
def test_other_names_of_a_grade(written, grade):
    assert check_one("ec3", section="round 20", material=written).member.material.name == grade


@pytest.mark.parametrize(
    ("section", "f_y"),
    [
        ("IPE 600", 345),  # its web is 12 mm and its flange 19
        ("round 16", 355),
        ("round 17", 345),
        ("plate 10x200", 355),
        ("tube 200x5", 355),
        ({"plates": ["300x10", "200x45"]}, 335),
        ({"area": "900 mm2", "thickness": "20 mm"}, 345),
    ],
)
def test_the_thickest_part_sets_the_strength(section, f_y):
    assert strengths("ec3-uk", "S355", section)[0] == f_y


def test_given_strengths_override_the_grade_or_replace_it():
    values = check_one("ec3", section="round 20", material="S355", f_u="510 MPa").values
    assert (values["f_y"], values["f_u"]) == (355, 510)
    past_the_table = {"section": "rect 200x220", "loads": {"ULS": "1 MN"}}
    result = check_one("ec3", f_y="200 MPa", **past_the_table)
    assert result.ok
    assert result.values["N_pl_Rd"] == 200 * 220 * 200


def test_the_constants_of_steel():
    material = check_one("ec3", section="round 20", material="S235").member.material
    assert (material.E, material.alpha, material.poisson) == (210_000, 12e-6, 0.3)
    assert material.density == pytest.approx(7850e-9)


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({}, "f_y is not known"),
        ({"material": "steel"}, "f_y is not known"),
        ({"material": "aluminium", "f_y": "200 MPa"}, "does not cover aluminium"),
        ({"material": "S235", "section": {"area": "500 mm2"}}, "depends on the thickness"),
        ({"f_y": "235 MPa", "A_net": "300 mm2"}, "f_u is not known"),
    ],
)
def test_a_strength_that_is_not_known_is_never_guessed(fields, reason):
    result = check_one("ec3", **{"section": "round 20", "loads": {"ULS": "1 kN"}} | fields)
    assert result.status == "incomplete"
    assert reason in result.reasons[0]


def test_bad_materials_are_refused():
    assert "Did you mean S235" in refusal_of("ec3", section="round 20", material="S253")
    assert "below the yield" in refusal_of("ec3", section="round 20", f_y="355 MPa", f_u="350 MPa")


@pytest.mark.parametrize(("f_y", "warned"), [("460 MPa", False), ("461 MPa", True)])
def test_steel_beyond_s460_draws_a_warning(f_y, warned):
    warnings = check_one("ec3", section="round 20", f_y=f_y).warnings
    assert any("S460" in warning for warning in warnings) == warned


@pytest.mark.parametrize("ruleset", ["ec3", "aisc-lrfd", "rdm"])
@pytest.mark.parametrize(("f_u", "status"), [("300 MPa", "incomplete"), ("400 MPa", "pass")])
def test_a_tensile_strength_below_the_yield_of_its_grade_leaves_no_pass(ruleset, f_u, status):
    loads = {"SLS" if ruleset == "rdm" else "ULS": "10 kN"}
    result = check_one(ruleset, section="plate 100x10", material="S355", f_u=f_u, loads=loads)
    assert result.status == status
