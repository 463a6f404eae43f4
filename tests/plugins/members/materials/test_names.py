"""Names as programs and the trade write them, and sections that are known by their sizes."""

import pytest

from support import check_one, refusal_of
from tirant_materials import Bar
from tirant_materials.catalogue import families
from tirant_materials.outlines import angle_section, hollow_section

MEANINGS = {
    "L 70x70x7": "CAE 70x7;EQA 70x7;HFLeq70x70x7;LNP 70x70x7;L 70/7;cornière 70x7;UKA 70x70x7",
    "L 100x65x7": "CAI 100x65x7;HFLue100x65x7;L 65x100x7",
    "2 L 70x70x7": "DCED 70x7;2 CAE 70x7;2L70x70x7/10",
    "CHS 48.3x3.2, hot-finished": "TRON 48x3.2;RO 48.3x3.2;CHS48.3/3.2;HFCHS 48,3x3,2",
    "CHS 48.3x3.2, cold-formed": "CFCHS48.3X3.2;CHSCF48.3/3.2;RO 48.3x3.2 (Cold Formed)",
    "SHS 100x100x5, hot-finished": "TCAR 100x5;QRO 100x5;SHS100/100/5.0;RHS 100x100x5",
    "SHS 100x100x5, cold-formed": "CFSHS 100x5;SHS 100x100x5C;SHS 100x100x5 | EN 10219-2:2006",
    "RHS 100x50x4, hot-finished": "TREC 100x50x4;RRO 100x50x4;RHS 50x100x4",
    "UPN 200": "UNP200",
    "round 20": "RD 20;rond 20",
    "plate 100x10": "FL 100x10;plat 100x10;PL100x10;PL10*100;4 - plate 100x10",
    "HEB 200": "3 - HEB 200",
    "IPE 240": "IPE 240 | -- | British Steel",
    "HEAA 200": "HE 200 AA;HEAA200",
    "UB 203x133x25": "203x133x25 UB;UKB 203x133x25",
    "tee IPE 300": "1/2 IPE 300;½ IPE300",
}


def read(section):
    return Bar(id="M", section=section).section


@pytest.mark.parametrize(
    ("written", "meaning"), [(w, m) for m, names in MEANINGS.items() for w in names.split(";")]
)
def test_each_name_has_its_one_meaning(written, meaning):
    assert str(read(written)) == meaning


def test_the_result_says_what_a_name_was_read_as():
    said = " ".join(check_one("ec3", section="TRON 48x3.2", material="S235").warnings)
    assert "TRON 48x3.2 is read as CHS 48.3x3.2" in said


@pytest.mark.parametrize(
    "written", ["L4x4x3/9", "2L4x4x1/7", "SHS 100x50x4", "RHS 100x4", "IPE 300C"]
)
def test_a_name_with_no_sure_meaning_is_refused(written):
    assert "section" in refusal_of("ec3", section=written, material="S235")


@pytest.mark.parametrize(
    ("written", "hint"),
    [("IPE 359", "Did you mean IPE 330?"), ("HEAAA 200", "See tirant"), ("IPE 70", "See tirant")],
)
def test_a_hint_never_names_a_stronger_section_or_another_shape(written, hint):
    assert hint in refusal_of("ec3", section=written, material="S235")


@pytest.mark.parametrize(
    ("name", "cm2", "cm4"),
    [
        ("UC 254x254x73", 93.1, 3910),
        ("UB 457x191x98", 125, 2350),
        ("PFC 150x75x18", 22.8, 131),
        ("IPN 200", 33.4, 117),
        ("CFSHS 100x5", 18.4, 271),
    ],
)
def test_areas_and_second_moments_match_makers_tables(name, cm2, cm4):
    section = read(name)
    assert (section.area / 1e2, section.I_z / 1e4) == pytest.approx((cm2, cm4), rel=0.006)


def test_the_outline_of_a_box_gives_the_catalogue_s_values():
    for box in map(read, families()["RHS"]):
        own = hollow_section(box.h, box.b, box.t_w)
        assert (own.area, own.I_y, own.I_z) == pytest.approx((box.area, box.I_y, box.I_z), rel=2e-3)


def test_an_angle_by_its_sizes_is_never_better_than_the_rolled_one():
    for rolled in map(read, families()["L equal"] + families()["L unequal"]):
        own = angle_section(rolled.h, rolled.b, rolled.t_w)
        for key in ("area", "I_y", "I_z", "I_min"):
            assert 0.95 < getattr(own, key) / getattr(rolled, key) <= 1


def test_a_section_outside_the_catalogue_is_computed_and_says_so():
    result = check_one("ec3", section="L 72x7", material="S235")
    assert result.values["A"] == (72 + 65) * 7
    assert "computed from its sizes" in " ".join(result.warnings)
    assert "too thick" in refusal_of("ec3", section="L 70x77", material="S235")


def test_two_tees_make_their_I():
    tee, whole = read("tee IPE 300"), read("IPE 300")
    to_middle = 150 - tee.z_0 - 10.7 / 2
    assert 2 * (tee.I_y + tee.area * to_middle**2) == pytest.approx(whole.I_y, rel=1e-3)


@pytest.mark.parametrize(
    ("written", "name"),
    [
        *(("S355 | EN 10025-2", "S355"), ("Steel S 235", "S235"), ("Baustahl S 235", "S235")),
        *(("ACIER E24", "S235"), ("STEEL_355_NMM2", "S355"), ("1 - S275JR", "S275")),
        *(("S355ML", "S355M"), ("S355J2W", "S355W"), ("S355H", "S355"), ("S420MLH", "S420MH")),
        *(("acier", "steel"), ("cuivre", "copper"), ("fonte", "cast-iron"), ("Béton", "concrete")),
    ],
)
def test_names_of_materials(written, name):
    assert Bar(id="M", section="round 9", material=written).material.name == name


def test_the_courses_names_of_forces():
    bar = Bar(id="M", section="round 9", loads={"N_sd": "2 kN", "Nser": "1 kN"})
    assert (bar.loads.ULS, bar.loads.SLS) == ((2e3,), (1e3,))


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("RRO 200x100x5", "pass"),
        ("RRO 100x200x5", "incomplete"),
        ("RHS 100,0x200,0x5", "incomplete"),
        ("RHS 100  ×  200 X 5", "incomplete"),
    ],
)
def test_a_bent_box_that_may_lie_flat_is_not_taken_to_stand(name, status):
    beam = {"material": "S235", "length": "2 m", "loads": {"ULS": "10 kN"}, "M_y": "35 kNm"}
    assert check_one("ec3", section=name, **beam).status == status
