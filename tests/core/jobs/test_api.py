import hashlib
import json
import pickle

import pytest

import tirant
from support import ROOT
from tirant.units import MPa, kN, m, mm
from tirant_materials import Bar, Bolts

ROOF = ROOT / "examples/roof.toml"
TIE = {"id": "T", "section": "plate 100x10", "material": "S235", "loads": {"ULS": "47 kN"}}


def test_a_job_may_be_given_in_any_form():
    typed = Bar(id="T", section="plate 100x10", f_y=235 * MPa, loads=tirant.Loads(ULS=47 * kN))
    with_units = TIE | {"loads": {"ULS": 47 * kN}}
    for job in (TIE, [TIE], {"member": [TIE]}, with_units, typed, [typed], iter([typed])):
        assert tirant.check(job, ruleset="ec3")["T"].utilisation == pytest.approx(0.2)
    reports = [tirant.check(job).to_dict() for job in (ROOF, str(ROOF), tirant.load(ROOF))]
    assert reports[0] == reports[1] == reports[2]


def test_typed_members_take_floats_in_n_and_mm_or_text():
    bolts = Bolts(size="M20", class_="8.8", count=3, p1=50 * mm, e1="4 cm", e2=30)
    bar = Bar(id="D", section="2 L 70x7", length=2.5 * m, bolts=bolts, loads={"G": 9e4})
    assert (bar.length, bar.bolts.e1, bar.bolts.e2, bar.loads.G) == (2500, 40, 30, (90_000,))


def test_a_dict_is_read_as_a_file_is_so_a_bare_number_is_refused():
    with pytest.raises(tirant.InputError, match=r"member T: loads\.ULS: 47 has no unit"):
        tirant.check(TIE | {"loads": {"ULS": 47}}, ruleset="ec3")


def test_a_typed_member_is_checked_when_it_is_made():
    with pytest.raises(tirant.InputError) as caught:
        Bar(id="T", section="plate 100", length=-1.0, lenght=1.0)
    assert [p.path for p in caught.value.problems] == [("section",), ("length",), ("lenght",)]


@pytest.mark.parametrize(
    ("other", "status"),
    [({"ULS": "1 kN"}, "pass"), ({}, "incomplete"), ({"ULS": "1 MN"}, "fail")],
)
def test_a_report_is_true_only_if_every_member_passes(other, status):
    report = tirant.check([TIE, TIE | {"id": "U", "loads": other}], ruleset="ec3")
    assert (report.status, report.ok, bool(report)) == (status, *[status == "pass"] * 2)
    assert [result.id for result in report] == ["T", "U"]
    assert len(report) == 2
    assert report[1] is report["U"]


def test_the_json_report():
    angle = {"section": "2 L 70x7", "bolts": {"size": "M20", "count": 3, "p1": "50 mm"}}
    report = tirant.check(TIE | angle, ruleset="ec3-uk", parameters={"gamma_M0": 1.1}).to_dict()
    assert json.loads(json.dumps(report, allow_nan=False)) == report
    assert (report["schema"], report["status"]) == (1, "pass")
    assert report["versions"]["tirant"] == report["versions"]["ec3"] == tirant.__version__
    (member,) = report["members"]
    N_u_Rd = 0.5 * 2 * (939.7 - 154) * 360 / 1.25
    assert (member["id"], member["kind"], member["ruleset"]) == ("T", "bar", "ec3-uk")
    assert (member["governing"], member["found"]) == ("angle-net-rupture", None)
    assert member["utilisation"] == pytest.approx(47e3 / N_u_Rd)
    assert member["values"]["N_u_Rd"] == {"value": pytest.approx(N_u_Rd), "unit": "N"}
    assert [member["values"][name]["unit"] for name in ("A", "f_y", "beta")] == ["mm2", "MPa", ""]
    assert {"id": "bolt-shear", "needs": ["bolts.class"]} in member["not_checked"]
    checks = {check["id"]: check for check in member["checks"]}
    assert checks["gross-yield"]["clause"] == "EN 1993-1-1 6.2.3(2)a"
    assert (checks["spacing"]["status"], checks["spacing"]["utilisation"]) == ("pass", None)
    parameters = {parameter["name"]: parameter for parameter in report["parameters"]}
    assert parameters["gamma_M0"]["overridden"]
    assert "unconfirmed" not in parameters["gamma_M2_joint"]
    belgian = tirant.check(TIE | angle, ruleset="ec3-be").to_dict()["parameters"]
    assert next(each for each in belgian if each["name"] == "gamma_M2_joint")["unconfirmed"]
    assert "gamma_M1" not in parameters


def test_with_no_check_run_there_is_no_utilisation():
    (member,) = tirant.check(TIE | {"loads": {}}, ruleset="ec3").to_dict()["members"]
    assert (member["status"], member["utilisation"], member["governing"]) == (
        "incomplete",
        None,
        None,
    )
    assert member["values"]["N_t_Rd"]["value"] == 235e3


def test_the_hash_covers_the_job_and_its_own_rulesets(tmp_path):
    assert tirant.check(ROOF).input_hash == hashlib.sha256(ROOF.read_bytes()).hexdigest()
    hashes = set()
    for value in (1.1, 1.2):
        (tmp_path / "office.toml").write_text(f'extends = "ec3"\nparameters.gamma_M0 = {value}')
        hashes.add(tirant.check(ROOF, ruleset=tmp_path / "office.toml").input_hash)
    assert len(hashes) == 2


def test_a_member_survives_pickling_and_an_unknown_id_is_told_the_nearest():
    report = tirant.check({"id": "T1", "section": "L 70x7", "material": "S235"}, ruleset="ec3")
    member = report["T1"].member
    assert pickle.loads(pickle.dumps(member)) == member
    with pytest.raises(KeyError, match="Did you mean T1"):
        report["t1"]
