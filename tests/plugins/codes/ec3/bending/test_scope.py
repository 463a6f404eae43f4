import pytest

from beams import beam, held, rows
from support import check_one

BOLTS = {"size": "M20", "count": 3, "p1": 70}
BY_AREA = {"area": "30 cm2", "thickness": 10}


@pytest.mark.parametrize(
    ("section", "N", "fields", "reason"),
    [
        ("L 100x10", -5e3, {"M_y": 5e5, "braced": True}, "no fibre compressed"),
        ("UPN 200", 0, {"M_y": 5e5, "laterally_restrained": True}, "no fibre compressed"),
        ("2 IPE 200", 0, {"M_z": 5e5}, "no fibre compressed"),
        (BY_AREA, 5e5, {"M_y": 5e4}, "no modulus"),
        (BY_AREA, 5e5, {"V_y": 5e4}, "no shear area"),
        ({"plates": ["200x10", "100x10"]}, 5e5, {"M_y": 5e4}, "no modulus"),
        ("tee HEB 200", 5e5, {"M_y": 5e4}, "no modulus"),
        ("plate 100x10", 0, {"M_y": 5e5}, "laterally_restrained"),
        ({"h": 100, "b": 200, "t_w": 10, "t_f": 12, "r": 10}, 0, {"M_z": 5e5}, "under M_z"),
        ("SHS 100x100x5", 0, {"M_y": 5e5, "loads": {}}, "No axial force"),
        ("SHS 100x100x5", 0, {"sagging": "y", "length": 3000, "loads": {}}, "No axial force"),
        ("SHS 100x100x5", 0, {"V_z": 5e3, "loads": {}}, "No axial force"),
        ("SHS 100x100x5", 1e3, {"q_z": 1}, "give length"),
        ("plate 100x10", 5e4, {"M_z": 5e3, "A_net": "699 mm2"}, "holes leave less"),
        ("plate 100x10", 5e4, {"M_z": 5e3, "bolts": BOLTS}, "pinned = true"),
        ("round 20", 2e4, {"M_z": 5e3, "thread": "M20"}, "pinned = true"),
    ],
)
def test_what_the_rules_leave_out_is_incomplete(section, N, fields, reason):
    result = beam(section, N, **fields)
    assert result.status == "incomplete"
    assert [reason in text for text in result.reasons] == [True]


@pytest.mark.parametrize(
    ("section", "N", "fields"),
    [
        ("plate 100x10", 0, {"M_y": 5e5, "laterally_restrained": True}),
        ("plate 100x10", 5e4, {"M_y": 5e5}),
        ("plate 100x10", 0, {"M_z": 5e4}),
        ("square 40", 0, {"M_y": 5e5}),
        ("plate 100x10", 5e4, {"M_z": 5e3, "A_net": "701 mm2"}),
        ("plate 100x10", 5e4, {"M_z": 5e3, "bolts": BOLTS, "pinned": True}),
        ("plate 100x10", 5e4, {"q_y": 0.1, "length": 2000, "bolts": BOLTS}),
    ],
)
def test_their_remedies(section, N, fields):
    assert beam(section, N, **fields).ok


def test_a_span_load_without_a_length_hides_no_failure():
    assert held("IPE 200", M_y=9e7, q_z=1).status == "fail"


def test_a_ruleset_without_the_rules_leaves_a_moment_unverified(tmp_path):
    fields = {"section": "IPE 300", "material": "S235", "M_y": "9 kN*m", "loads": {"ULS": "9 kN"}}
    assert check_one("rdm", **fields).status == "incomplete"
    path = tmp_path / "part.toml"
    path.write_text(
        'checks = ["ec3.gross-yield", "ec3.bending", "ec3.shear"]\n'
        "[parameters]\ngamma_M0 = 1\nnegligible_moment = 0\nclass_1_outstand = 9\n"
        "class_1_bent = 396\n"
    )
    reasons = check_one(str(path), f_y="235 MPa", f_u="360 MPa", **fields).reasons
    assert any("ec3.lateral-buckling" in reason for reason in reasons)


def analysed(*stations, **fields):
    return held("SHS 100x100x5", loads={"ULS": [rows(*stations)]}, **{"length": 4000} | fields)


def test_two_rows_miss_the_moment_between_them():
    result = analysed({"M_y": -1e6, "V_z": 3e3}, {"M_y": 0, "V_z": -2e3})
    assert result.values["M_y_Ed"] == pytest.approx(1e6 + 5e3 * 4000 / 4)
    three = analysed({"M_y": -1e6, "V_z": 3e3}, {"M_y": 2e6}, {"V_z": -2e3})
    assert three.values["M_y_Ed"] == 2e6
    assert "give length" in analysed({"V_z": 3e3}, {"V_z": -3e3}, length=None).reasons[0]


def test_the_warnings_on_an_analysis():
    def warned(text, *stations):
        return any(text in warning for warning in analysed(*stations).warnings)

    assert warned("would be missed", {"M_y": 1e6}, {"M_y": 0})
    assert not warned("would be missed", {"M_y": 1e6, "V_z": -250}, {"V_z": -250})
    assert warned("sway", {"M_y": 1e6})
    assert not warned("sway", {"N": 1e4}, {"N": 1e4, "M_y": 1e-6})
    assert not any("sway" in text for text in held("SHS 100x100x5", M_y=1e6).warnings)
