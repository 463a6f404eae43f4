"""AISC's bars in trusses, tables, exports, searches, comparisons and notes."""

import json

import pytest

import tirant
from support import run_tirant
from tirant.units import inch, kip

TRUSS = {
    "id": "T",
    "units": {"length": "ft", "force": "kip"},
    "nodes": {"A": [0, 0], "B": [16, 0], "C": [8, 6]},
    "supports": {"A": "pin", "B": "roller"},
    "held": "all",
    "material": "A500-C",
    "loads": {"D": {"C": [0, -30]}, "L": {"C": [0, -15]}},
    "groups": [{"bars": ["A-B", "A-C", "C-B"], "section": "HSS4x4x1/4"}],
}


def test_a_truss():
    report = tirant.check({"ruleset": "aisc-lrfd", "truss": [TRUSS]})
    # 60 kip at the apex of 3-4-5 triangles.
    forces = [report[f"T/{bar}"].values["P_r"] / kip for bar in ("A-B", "A-C")]
    assert forces == pytest.approx([40, -50])
    assert report.ok


def test_the_weight_of_a_truss_is_dead_load():
    report = tirant.check({"ruleset": "aisc-lrfd", "truss": [TRUSS | {"self_weight": True}]})
    # 3.37 in² weighs 11.47 lb/ft, and half of each 10 ft rafter reaches the apex.
    assert report["T/A-B"].values["P_r"] / kip == pytest.approx(40 + 0.8 * 0.1147, rel=1e-5)
    assert report.ok


def test_a_table_runs_as_columns_and_agrees_with_its_rows(tmp_path):
    header = "id,section,material,length,bolts.size,bolts.class,bolts.count,bolts.p1 [in],"
    header += "bolts.e1 [in],bolts.e2 [in],D [kip],L [kip],W [kip]"
    sections = ("L4x4x1/2", "L3x3x1/4", "2L4x4x1/2")
    rows = [
        f'm{n},{sections[n % 3]},A36,"8\'-6""",3/4 in,A325,{2 + n % 2},3,1-1/2,1.25,'
        f"{n / 40},{n % 17},{-(n % 23)}"
        for n in range(900)
    ]
    (tmp_path / "bars.csv").write_text("\n".join([header, *rows]))
    report = tirant.check(tmp_path / "bars.csv", ruleset="aisc-lrfd")
    assert set(report.counts()) == {"pass", "fail", "incomplete"}
    assert len(report.samples()) < 100
    for row in range(0, 900, 37):
        alone = tirant.check(report[row].member, ruleset="aisc-lrfd")[0]
        assert (report[row].status, report[row].utilisation) == (
            alone.status,
            pytest.approx(alone.utilisation),
        )
    assert (alone.member.length, alone.member.bolts.e1) == pytest.approx((102 * inch, 1.5 * inch))


def test_load_cases_exported_by_an_analysis_program(tmp_path):
    (tmp_path / "forces.csv").write_text("Bar,Case,P [kip]\nB1,DEAD,30\nB1,LIVE,90\n")
    (tmp_path / "job.toml").write_text("""
ruleset = "aisc-lrfd"
member = [{ id = "B1", section = "W8X21", material = "A992" }]
[forces]
file = "forces.csv"
columns = { id = "Bar", case = "Case", ULS = "P [kip]" }
cases = { D = "DEAD", L = "LIVE" }
""")
    result = tirant.check(tmp_path / "job.toml")["B1"]
    assert (result.values["P_r"] / kip, result.status) == (pytest.approx(180), "pass")


def test_find_chooses_the_lightest_shape_and_the_smallest_bolt(aisc):
    # 0.9 × 50 × 5.26 = 237 for a W8x18, and 277 for a W8x21.
    assert aisc(None, 250, material="A992", find="section", among="W8").found == "W8x21"
    # Three bolts of 5/8 in carry 37.3 kip, and three of 3/4 in 53.7.
    bolts = {"class": "A325", "count": 3, "p1": 3}
    assert aisc("L4x4x1/2", 45, bolts=bolts, find="bolts.size", among="UNC").found == "3/4 in"


def test_one_welded_and_one_bolted_tie_under_two_codes(tmp_path):
    (tmp_path / "ties.toml").write_text("""
[[member]]
id = "welded"
section = "2 L 70x7"
material = "S235"
weld = { throat = "3.5 mm", side = "150 mm" }
loads = { ULS = "250 kN" }
[[member]]
id = "bolted"
section = "2L4x4x1/2"
material = "A36"
bolts = { size = "3/4 in", class = "A325", count = 4, p1 = "3 in", e1 = "2 in", e2 = "1-1/2 in" }
loads = { ULS = "100 kip" }
""")
    done = run_tirant("compare", tmp_path / "ties.toml", "-r", "ec3", "-r", "aisc-lrfd", "--json")
    assert done.returncode == 0
    welded, bolted = (member["results"] for member in json.loads(done.stdout)["members"])
    # 0.75 × 0.6 × 482.6 MPa × 3.5 × 600, and 8 planes of 17.89 kip.
    assert welded["aisc-lrfd"]["values"]["R_c_weld"]["value"] == pytest.approx(456_090, rel=1e-3)
    assert bolted["aisc-lrfd"]["utilisation"] == pytest.approx(100 / 143.1, rel=1e-3)
    assert (welded["ec3"]["governing"], bolted["ec3"]["governing"]) == ("fillet-weld", "bolt-shear")


@pytest.mark.parametrize(("backs", "I_1"), [("LLBB", 5.09), ("SLBB", 1.41)])
def test_eurocode_3_reads_the_legs_that_face_from_the_name(aisc, backs, I_1):
    battens = {"spacing": 8, "gap": 0.375}
    fields = {"P": -10, "ruleset": "ec3", "length": 100}
    result = aisc(f"2L5x3x1/4 {backs}", battens=battens, **fields)
    assert result.values["I_y"] == pytest.approx(2 * I_1 * 25.4**4)
    other = battens | {"leg": "short" if backs == "LLBB" else "long"}
    assert aisc(f"2L5x3x1/4 {backs}", battens=other, **fields).status == "incomplete"


def test_an_earthquake_is_said_to_act_both_ways():
    brace = {"id": "B", "section": "PL1/2x4", "material": "A36", "loads": {"E": "10 kip"}}
    result = tirant.check(brace, ruleset="aisc-lrfd", parameters={"S_DS": 1.0})["B"]
    assert any("both signs" in warning for warning in result.warnings)
