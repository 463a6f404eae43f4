import pytest

import tirant
from seeds import result_of, seeds_by_kind

JOB = """
ruleset = "ec3"
[defaults]
section = "plate 100x10"
material = "S235"
[[member]]
id = "1"
braced = true
[[member]]
id = "2"
[forces]
file = "export.csv"
columns = { id = "Barre", case = "Cas", ULS = "FX [kN]" }
"""
EXPORT = "Efforts\nBarre;Cas;FX [kN];MY\n1;a;100,5;x\n1;b;-200;x\n1;c;150;x\n2;a;240;x\n2;b;10;x\n"


def checked(tmp_path, job=JOB, export=EXPORT):
    (tmp_path / "job.toml").write_text(job)
    (tmp_path / "export.csv").write_text(export)
    return tirant.check(tmp_path / "job.toml")


def outcomes(report):
    return [(r.status, r.case, r.values.get("N_Ed")) for r in report]


def test_each_member_is_reported_once_with_its_governing_case(tmp_path):
    assert outcomes(checked(tmp_path)) == [("pass", "b", -200e3), ("fail", "a", 240e3)]


def test_compression_may_be_positive(tmp_path):
    report = checked(tmp_path, JOB + "compression_positive = true")
    assert outcomes(report) == [("pass", "b", 200e3), ("fail", "a", -240e3)]


def test_a_small_compression_among_tensions_is_not_lost(tmp_path):
    report = checked(tmp_path, export=EXPORT.replace("240", "100").replace(";10;", ";-1;"))
    assert report["2"].status == "incomplete"


def test_a_member_without_forces_is_incomplete_even_with_loads_of_its_own(tmp_path):
    job = JOB + '[[member]]\nid = "3"\n[[member]]\nid = "4"\nloads = { ULS = "1 kN" }'
    report = checked(tmp_path, job)
    assert [report[id].status for id in "34"] == ["incomplete", "incomplete"]
    assert "no force for this member" in report["4"].reasons[0]


def test_unknown_ids_may_be_passed_over_but_not_in_silence(tmp_path):
    report = checked(tmp_path, JOB + "ignore_unknown = true", EXPORT + "9;a;1;x\n")
    assert "1 unknown ids" in str(report.warnings[-1])


def test_limit_states_may_be_in_separate_rows(tmp_path):
    job = JOB.replace('ULS = "FX [kN]"', 'N_Ed = "U [kN]", N_ser = "S"')
    export = "Barre,Cas,U,S (daN)\n1,a,100,\n1,b,,7000\n2,a,5,400\n"
    loads = checked(tmp_path, job, export)["1"].member.loads
    assert (loads.ULS, loads.SLS) == ((100e3,), (70e3,))


def test_a_row_of_units_may_follow_the_header(tmp_path):
    job = JOB.replace('"Barre", case = "Cas", ULS = "FX [kN]"', '"Frame", case = "Case", ULS = "P"')
    export = "TABLE: Forces\nFrame,Station,Case,P,M3\nText,m,Text,KN,KN-m\n1,0,a,9,0\n2,0,b,7,0\n"
    assert outcomes(checked(tmp_path, job, export)) == [("pass", "a", 9e3), ("pass", "b", 7e3)]


def test_permanent_cases_that_are_not_added_draw_a_warning(tmp_path):
    report = checked(tmp_path, JOB.replace("ULS", "G"), "Barre,Cas,FX [kN]\n1,a,5\n1,b,7\n2,a,5\n")
    assert ["not added" in " ".join(result.warnings) for result in report] == [True, False]


def test_a_bearing_keeps_the_sign_of_an_export_that_counts_compression_as_positive(tmp_path):
    plinth = next(m for m in seeds_by_kind()["plinth"] if result_of(m)) | {"id": "1", "loads": None}
    columns = {"id": "Barre", "SLS": "FX [kN]"}
    forces = {"file": str(tmp_path / "e.csv"), "columns": columns, "compression_positive": True}
    (tmp_path / "e.csv").write_text("Barre,FX [kN]\n1,100\n")
    assert tirant.check({"member": [plinth], "forces": forces})["1"].member.loads.SLS == (100e3,)


def test_members_may_come_from_a_table(tmp_path):
    (tmp_path / "m.csv").write_text("id,section\n3,plate 200x10\n")
    report = checked(tmp_path, JOB + '[table]\nfile = "m.csv"', EXPORT + "3;z;235;x\n")
    assert (report["3"].case, report["3"].utilisation) == ("z", 0.5)


def test_the_export_counts_in_the_hash(tmp_path):
    before = checked(tmp_path).input_hash
    assert checked(tmp_path, export=EXPORT.replace("150", "151")).input_hash != before


@pytest.mark.parametrize(
    ("job", "export", "words"),
    [
        (JOB, EXPORT + "9;a;1;x\n", r'row 8: There is no member "9".*ignore_unknown'),
        (JOB, EXPORT + "1;d;;x\n", "row 8.*no force"),
        (JOB, EXPORT + ";d;1;x\n", "row 8.*id is missing"),
        (JOB, EXPORT + "1;d;NaN;x\n", "row 8, column C"),
        (JOB, EXPORT + "1;d;N/A;x\n", "row 8, column C"),
        (JOB, EXPORT.replace("[kN]", "[daN]"), "units agree"),
        (JOB.replace(" [kN]", ""), EXPORT.replace(" [kN]", ""), "no unit"),
        (JOB, EXPORT.replace("FX", "FY"), 'no column "FX'),
        (JOB.replace("ULS", "ELU"), EXPORT, r"job.toml:13: forces.columns.ELU"),
        (JOB.replace("braced = true", 'loads = { N_Ed = "1 kN" }'), EXPORT, "in the export too"),
        (JOB.replace("braced = true", 'loads = { G = "1 kN" }'), EXPORT, "mixed"),
        (JOB.replace("export.csv", "gone.csv"), EXPORT, "gone.csv.*cannot be read"),
    ],
)
def test_a_doubtful_export_is_refused(tmp_path, job, export, words):
    with pytest.raises(tirant.InputError, match=words):
        checked(tmp_path, job, export)


def test_a_bearing_takes_a_column_of_compressions_as_it_is(tmp_path):
    plinth = next(m for m in seeds_by_kind()["plinth"] if result_of(m)) | {"id": "1", "loads": None}
    forces = {"file": str(tmp_path / "e.csv"), "columns": {"id": "Bar", "SLS": "Compression [kN]"}}
    (tmp_path / "e.csv").write_text("Bar,Compression [kN]\n1,1\n")
    assert tirant.check({"member": [plinth], "forces": forces})["1"].ok
