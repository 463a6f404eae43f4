"""Exports that are read with no `columns`, and moments that come with the forces."""

import pytest
import xlsxwriter

import tirant

ROBOT = """Bar/Point/Case,FX (kN),FY (kN),FZ (kN),MX (kNm),MY (kNm),MZ (kNm)
 1/ 31/ 7 (C),-80.5,0.0,-0.00,0.0,2.7E-20,0.0
 1/ 2/3/ 8 (C),30.0,0.0,0.0,0.0,0.0,0.0
 1/ 31/ 2,-999.0,0.0,0.0,0.0,0.0,0.0
 10/ 2/3/ 7 (C),20.0,0.0,0.0,0.0,15.0,0.0
"""
SAP2000 = [
    ["TABLE:  Element Forces - Frames"],
    ["Frame", "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3"],
    ["Text", "m", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
    ["1", 0, "DEAD", "LinStatic", 999, 0, 0, 0, 0, 0],
    ["1", 0, "ULS1", "Combination", 80.5, 0, 0, 0, 0, 0],
    ["1", 0, "ULS2", "Combination", -30, 0, 0, 0, 0, 0],
    ["10", 1, "ULS1", "Combination", -20, 0, 0, 0, 0, 15],
]


def report_of(tmp_path, name, **forces):
    defaults = {"section": "SHS 80x80x5", "material": "S235", "length": "2 m"}
    members = [{"id": "1"}, {"id": "10"}]
    job = {"forces": {"file": str(tmp_path / name), **forces}, "defaults": defaults}
    return tirant.check(job | {"member": members}, ruleset="ec3")


@pytest.fixture(params=["robot.csv", "sap.xlsx"])
def report(request, tmp_path):
    (tmp_path / "robot.csv").write_text(ROBOT, encoding="utf-16")
    with xlsxwriter.Workbook(tmp_path / "sap.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(SAP2000):
            sheet.write_row(number, 0, row)
    return report_of(tmp_path, request.param)


def test_combinations_are_read_with_their_sign_and_load_cases_are_left_out(report):
    values = report["1"].values
    assert (values["N_max"], values["N_min"]) == (80.5e3, -30e3)
    assert report["1"].ok
    assert "Left out as plain load cases" in " ".join(map(str, report.warnings))


def test_one_and_a_half_times_the_plastic_moment_does_not_pass(report):
    assert report["10"].member.loads.cases("ULS")[0].effects[0].M_y == 15e6
    assert not report["10"].ok


def test_a_moment_column_that_the_job_does_not_name_is_not_passed_over(tmp_path):
    (tmp_path / "e.csv").write_text("Bar,N [kN],My [kNm]\n1,50,0\n10,50,15\n")
    columns = {"id": "Bar", "ULS": "N"}
    assert [r.status for r in report_of(tmp_path, "e.csv", columns=columns)] == [
        "pass",
        "incomplete",
    ]
    assert report_of(tmp_path, "e.csv", columns=columns, ignore_columns="My").ok
