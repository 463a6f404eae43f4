import random
import re

import pytest

import tirant
from support import check_one, refusal_of
from tirant.plugin import Scope
from tirant_materials import SECTION
from tirant_sizing.edges import Scan, Trial

PLATE = {"section": "plate 100x10", "material": "S235"}


@pytest.mark.parametrize("seed", range(12))
def test_no_lighter_section_passes(seed):
    generator = random.Random(seed)
    family = generator.choice(["L equal", "2 L equal", "UPN", "HEA", "SHS"])
    member = {
        "material": generator.choice(["S235", "S355"]),
        "length": f"{generator.uniform(1, 5):.2f} m",
        "loads": {
            "G": f"{generator.uniform(5, 150):.1f} kN",
            "W": f"{generator.uniform(-200, 50):.1f} kN",
        },
    }
    if "L" in family:
        member["bolts"] = {"size": "M16", "count": 3, "p1": "60 mm"}
    result = check_one("ec3", find="section", among=family, **member)
    assert result.ok
    assert check_one("ec3", section=result.found, **member).ok
    lighter = [
        c for c in SECTION.candidates(family, Scope()) if c.weight < result.values["A"] - 1e-6
    ]
    for candidate in lighter:
        try:
            assert not check_one("ec3", section=candidate.name, **member).ok
        except tirant.InputError:
            continue


def test_the_greatest_load_is_on_the_passing_side():
    result = check_one("ec3", find="loads.Q", loads={"G": "100 kN"}, **PLATE)
    assert 0 <= (235e3 - 135e3) / 1.5 - result.found < 0.1
    assert (result.found,) == result.member.loads.Q


@pytest.mark.parametrize(
    ("step", "found"), [("1 kN", 235e3), ("10 kN", 230e3), ("0.3 kN", 234.9e3)]
)
def test_a_load_is_rounded_down_to_its_step(step, found):
    assert check_one("ec3", find="loads.N_Ed", step=step, **PLATE).found == found


def test_a_negative_value_in_the_field_asks_for_compression():
    result = check_one("ec3", find="loads.ULS", loads={"N_Ed": "-1 kN"}, braced=True, **PLATE)
    assert result.found == -235e3


def test_the_least_thickness_is_found_under_a_drop_in_strength():
    # 39.9 mm passes at 235 MPa; from 40 to 43.6 mm the strength is 215 MPa and it fails.
    member = {"section": {"width": "100 mm"}, "material": "S235", "loads": {"ULS": "937.65 kN"}}
    assert check_one("ec3", find="section.thickness", **member).found == pytest.approx(39.9)
    assert check_one("ec3", find="section.thickness", step="3 mm", **member).found == 45
    assert (
        check_one(
            "ec3", find="section.thickness", among=["50 mm", "42 mm", "45 mm"], **member
        ).found
        == 45
    )


def test_from_a_list_the_greatest_value_is_taken_where_more_is_worse():
    # N_b,Rd of this 50 mm round is about 119 kN over 2 m and 59 kN over 3 m.
    member = {"section": "round 50", "material": "S235", "loads": {"ULS": "-80 kN"}}
    assert check_one("ec3", find="length", among=["1 m", "2 m", "3 m"], **member).found == 2000


def test_a_count_and_a_name_can_be_found():
    bolts = {"size": "M16", "class": "4.6", "p1": "60 mm"}
    # One M16 of class 4.6 shears at 0.6 × 400 × 156.7 / 1.25 = 30.1 kN.
    assert (
        check_one("ec3", find="bolts.count", bolts=bolts, loads={"ULS": "100 kN"}, **PLATE).found
        == "4"
    )
    grades = {"find": "material", "among": ["S235", "S275", "S355"], "section": "plate 100x10"}
    assert check_one("ec3", loads={"ULS": "250 kN"}, **grades).found == "S275"


def test_when_nothing_passes_the_member_fails_and_names_the_nearest_miss():
    among = ["plate 100x10", "plate 200x10", "plate 150x10"]
    result = check_one("ec3", find="section", among=among, material="S235", loads={"ULS": "500 kN"})
    assert (result.status, result.found) == ("fail", None)
    assert "nearest miss is plate 200x10" in result.reasons[0]


def test_an_incomplete_candidate_never_qualifies():
    result = check_one("ec3", find="section", among="HEB", material="S235", loads={"ULS": "-5 kN"})
    assert (result.status, result.found) == ("incomplete", None)
    assert result.utilisation is None
    assert not any("nearest" in reason for reason in result.reasons)
    assert any("give length" in reason for reason in result.reasons)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"find": "sectoin"}, "find: There is no field.*section"),
        ({"find": "section"}, "among: There is nothing to choose from"),
        ({"find": "section", "among": "L eqal"}, "among.*L equal"),
        ({"find": "section", "among": "IPE", "step": "1 mm"}, "step: A step applies"),
        ({"find": "section", "among": "IPE", "material": "S999"}, "material: Unknown"),
        ({"find": "loads.Q", "step": "1 mm"}, "step:.*not a unit of force"),
        ({"find": "length", "loads": {"ULS": "1 kN"}}, "passes whatever"),
        ({"among": "IPE"}, "among: This goes with find"),
    ],
)
def test_a_bad_search_is_refused(fields, words):
    assert re.search(words, refusal_of("ec3", **PLATE | fields))


def test_a_narrow_range_between_two_causes_of_failure_is_found():
    def attempt(x):
        if 77.31 <= x <= 77.33:
            return Trial(tirant.Status.PASS)
        return Trial(tirant.Status.FAIL, ("low",) if x < 77.31 else ("high",))

    assert Scan(attempt, 1e-3, 1e6).edge(is_load=False, step=None) == 77.31
    assert Scan(attempt, 1e-3, 1e6).edge(is_load=True, step=None) == 77.33
    assert Scan(attempt, 1e-3, 1e6).edge(is_load=True, step=1) is None


def test_a_field_that_offers_no_candidate_does_not_drop_its_member(monkeypatch):
    monkeypatch.setattr(type(SECTION), "candidates", lambda self, among, scope: [])
    members = [{"id": "A", "find": "section"}, {"id": "B", "loads": {"ULS": "1 kN"}, **PLATE}]
    with pytest.raises(tirant.InputError, match="member A: among: There is nothing"):
        tirant.check(members, ruleset="ec3")


def test_the_greatest_moment_is_found():
    beam = {"section": "IPE 300", "material": "S235", "laterally_restrained": True}
    result = check_one("ec3", find="M_y", loads={"ULS": "0 kN"}, **beam)
    assert result.found == pytest.approx(628.4e3 * 235, rel=1e-3)


def test_the_greatest_length_is_found_though_a_short_strut_breaks_a_detailing_rule():
    battens = {"spacing": "3 ft", "gap": "3/8 in", "fixing": "welded"}
    strut = {"section": "2L4x4x1/2", "material": "A36", "battens": battens}
    result = check_one("aisc-lrfd", find="length", loads={"ULS": "-50 kip"}, **strut)
    # 50 = 0.9 × 0.877 × π² × 29000 × 7.5/(L/1.21)²
    assert result.found == pytest.approx(222.7 * 25.4, rel=1e-3)
