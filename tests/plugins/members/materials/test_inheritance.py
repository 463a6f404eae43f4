"""A value from further off never overrates a material that is stated nearer the member."""

import pytest

import tirant


def inheriting(defaults, **own):
    member = {"id": "M", "section": "plate 100x10", "loads": {"ULS": "100 kN"}, **own}
    return tirant.check({"ruleset": "ec3", "defaults": defaults, "member": [member]})["M"]


@pytest.mark.parametrize(("inherited", "used"), [(355, 235), (200, 200)])
def test_the_lesser_strength_is_used_with_a_warning(inherited, used):
    result = inheriting({"f_y": f"{inherited} MPa"}, material="S235")
    assert result.values["N_pl_Rd"] == pytest.approx(1000 * used)
    assert result.warnings[0].startswith(f"f_y = {inherited} MPa is inherited, but S235")


@pytest.mark.parametrize(
    ("defaults", "own", "f_y"),
    [
        ({"f_y": "235 MPa"}, {"material": "S235"}, 235),
        ({"f_y": "300 MPa", "material": "S235"}, {}, 300),
        ({"material": "S235"}, {"f_y": "300 MPa"}, 300),
        ({"f_y": "400 MPa"}, {"material": "S235", "f_y": "300 MPa"}, 300),
        ({"f_y": "300 MPa"}, {}, 300),
    ],
)
def test_a_strength_as_near_as_its_material_stands(defaults, own, f_y):
    result = inheriting(defaults, **own)
    assert (result.values["N_pl_Rd"], result.warnings) == (pytest.approx(1000 * f_y), ())


@pytest.mark.parametrize("section", ["plate 400x300", {"area": "1000 mm2"}])
def test_a_grade_that_cannot_be_looked_up_leaves_no_pass(section):
    assert inheriting({"f_y": "355 MPa"}, material="S235", section=section).status == "incomplete"


def test_the_lesser_modulus_is_used():
    own = {"material": "aluminium", "f_y": "200 MPa", "length": "1 m", "loads": {"G": "70 kN"}}
    result = inheriting({"E": "210 GPa"}, **own)
    assert result.values["E"] == result.member.E_in_force == result.member.material.E < 80e3
    assert result.warnings[0].startswith("E = ")


def test_many_members_keep_what_they_inherited():
    member = inheriting({"f_y": "355 MPa"}, material="S235").member
    bars = [member.changed(id=f"B{n}", loads={"ULS": 3e5 + n}) for n in range(300)]
    bars += [bar.changed(id=f"C{n}", f_y=355.0) for n, bar in enumerate(bars)]
    assert tirant.check(bars, ruleset="ec3").counts() == {"fail": 300, "pass": 300}


@pytest.mark.parametrize(
    ("length", "kN", "warned"), [("6 m", -50, True), ("2 m", -50, False), ("6 m", 50, False)]
)
def test_an_inherited_buckling_length_is_doubted_where_it_is_short(length, kN, warned):
    own = {"section": "HEB 200", "material": "S235", "length": length, "loads": {"ULS": f"{kN} kN"}}
    said = " ".join(inheriting({"buckling_length": "2 m"}, **own).warnings)
    assert ("is inherited, and shorter" in said and "6000 mm" in said) == warned
    assert "inherited" not in " ".join(inheriting({}, buckling_length="2 m", **own).warnings)


@pytest.mark.parametrize(
    ("length", "fields", "warned"),
    [("6 m", {"M_y": "45 kN*m"}, True), ("1 m", {"M_y": "45 kN*m"}, False), ("6 m", {}, False)],
)
def test_so_is_an_inherited_length_between_restraints(length, fields, warned):
    own = {"section": "IPE 200", "material": "S235", "length": length, "loads": {"ULS": "1 kN"}}
    said = " ".join(inheriting({"lateral_length": "1 m"}, **own, **fields).warnings)
    assert ("lateral_length is inherited" in said) == warned
