"""A SAF workbook as a whole model, and `tirant init --from`."""

import tomllib

import pytest

import lookalikes
import tirant
from support import run_tirant

SECTIONS = [
    ["Name", "Material", "Cross-section Type", "Shape", "Parameters [mm]", "Profile"],
    ["angle", "M1", "Manufactured", "", "", "HFLeq70x70x7", 8],
    ["tube", "M1", "Manufactured", "", "", "CHS88.9/4.0", 21],
    ["rod", "M1", "Parametric", "Circle", "20", ""],
    ["flat", "M1", "Manufactured", "", "", "RHS 50x100x4"],
    ["concrete", "M2", "Parametric", "Rectangle", "500; 300", ""],
    ["general", "M1", "General", "", "", "CS7"],
    ["strange", "M1", "Manufactured", "", "", "XYZ 12"],
]
SECTIONS[0].append("Description ID of the profile")
NAMES = [row[0] for row in SECTIONS[1:]]
MODEL = {
    "StructuralMaterial": [
        ["Name", "Type", "Quality"],
        ["M1", "Steel", "S 235"],
        ["M2", "Concrete", "C30/37"],
    ],
    "StructuralCrossSection": SECTIONS,
    "StructuralPointConnection": [
        ["Name", *(f"Coordinate {axis} [m]" for axis in "XYZ")],
        ["N1", 0, 0, 0],
        ["N2", 1.2, 0, 1.6],
    ],
    "StructuralCurveMember": [
        ["Name", "Cross section", "Nodes", "Segments"],
        *([name, name, "N1;N2", "Line"] for name in NAMES),
        ["arch", "angle", "N1;N3;N2", "Circular Arc"],
    ],
}
FORCES = {id: {2: [(50.0, 0.1 * (id == "flat"), 0, 0, 0, 0)]} for id in (*NAMES, "arch")}


@pytest.fixture
def model(tmp_path):
    return lookalikes.write_workbook(tmp_path / "model.xlsx", MODEL | lookalikes.saf(FORCES))


def test_what_cannot_be_described_is_incomplete_and_stops_nothing(model):
    report = tirant.check(model, ruleset="ec3")
    assert report.ids() == [*NAMES, "arch"]
    assert [result.id for result in report if result.ok] == ["angle", "tube", "rod"]
    assert report["rod"].utilisation == pytest.approx(50e3 / (314.16 * 235), rel=1e-4)
    assert (report["tube"].member.cold_formed, report["tube"].member.length) == (True, 2000)
    reasons = {"flat": "weak axis", "concrete": "not a steel", "general": "not a profile"}
    for id, words in (reasons | {"strange": "XYZ 12", "arch": "straight"}).items():
        assert report[id].status == "incomplete"
        assert words in report[id].reasons[0]
    assert not report["arch"].values
    assert "buckling length is assumed" in str(report.warnings[0])


@pytest.mark.parametrize(
    "words", [("note", "-o", "note.html"), ("check", "--output", "out.xlsx"), ("explain",)]
)
def test_such_a_model_can_be_written_out(model, words, monkeypatch):
    monkeypatch.chdir(model.parent)
    done = run_tirant(words[0], "model.xlsx", "-r", "ec3", *words[1:])
    assert (done.returncode, "Traceback" in done.stderr) == (3, False)


def test_a_job_completes_the_members_and_chooses_the_cases(model):
    members = [{"id": "general", "section": "plate 100x10"}, {"id": "rod", "material": "S355"}]
    job = {"table": {"file": str(model)}, "member": members}
    job["forces"] = {"file": str(model), "cases": {"G": "CO2"}}
    report = tirant.check(job, ruleset="ec3")
    assert report["general"].utilisation == pytest.approx(1.35 * 50 / 235)
    assert report["rod"].values["f_y"] == 355


def test_a_model_without_forces_or_with_service_forces_does_not_pass(tmp_path):
    service = {"StructuralLoadCombination": [["Name", "Category"], ["CO2", "SLS (Serviceability)"]]}
    for more, words in (({}, "no forces"), (service | lookalikes.saf(FORCES), "service")):
        path = lookalikes.write_workbook(tmp_path / "model.xlsx", MODEL | more)
        result = tirant.check(path, ruleset="ec3")["rod"]
        assert (result.status, words in result.reasons[0]) == ("incomplete", True)


def test_init_lists_a_models_members_and_marks_what_it_lacks(model):
    text = run_tirant("init", "--from", str(model)).stdout
    members = {member.pop("id"): member for member in tomllib.loads(text)["member"]}
    assert members["rod"] == {"section": "round 20", "material": "S 235", "length": "2000 mm"}
    assert 'section = "XYZ 12"  # TO FILL IN' in text


def test_the_job_that_init_writes_runs_once_it_is_filled_in(tmp_path):
    forces = {"61": {case: [(40.0 * case, 0, 0, 0, 0, 0)] * 2 for case in (1, 2, 3)}}
    export = lookalikes.write_workbook(tmp_path / "rfem.xlsx", lookalikes.rfem6(forces))
    job = tmp_path / "jobs" / "job.toml"
    job.parent.mkdir()
    assert run_tirant("init", "--from", str(export), "-o", str(job)).returncode == 0
    assert 'cases = { ULS = "CO*" }' in job.read_text()
    with pytest.raises(tirant.InputError, match="material"):
        tirant.check(job)
    job.write_text(job.read_text().replace('material = ""', 'material = "S235"'))
    result = tirant.check(job)["61"]
    assert (result.ok, result.values["N_max"], result.member.length) == (True, 120e3, 2000)


@pytest.mark.parametrize(
    ("names", "kind", "expected"),
    [
        (["ELU 1", "ELU 2", "ELS 1"], "Combination", {"ULS": "ELU*", "SLS": "ELS 1"}),
        (['A "b"', "C"], "Combination", {"ULS": ['A "b"', "C"]}),
        (
            ["DEAD", "SDL", "LIVE", "WX", "WY", "EQ"],
            "LinStatic",
            {"G": "DEAD + SDL", "Q": "LIVE", "W": ["WX", "WY"], "?": "EQ"},
        ),
    ],
)
def test_init_proposes_cases(tmp_path, names, kind, expected):
    rows = [["Frame", "OutputCase", "CaseType", "P [kN]"], *([1, n, kind, 5] for n in names)]
    export = lookalikes.write_workbook(tmp_path / "sap.xlsx", {"forces": rows})
    job = tomllib.loads(run_tirant("init", "--from", str(export)).stdout)
    assert job["forces"]["cases"] == expected
