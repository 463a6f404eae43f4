"""What each program means by its rows, and what happens when the program is not known."""

import pytest

import lookalikes
import tirant
from tirant.plugin import Datum, hookimpl

ROBOT = "Bar/Node/Case,FX (kN),MY (kNm)\n"
STAAD = "Beam,L/C,Node,Fx kN\n"
SAP = "Frame,Station,OutputCase,CaseType,StepType,P,V2,M3\nText,m,Text,Text,Text,KN,KN,KN-m\n"
RFEM = "Member No.;Location;Forces [kN];Moments [kNm];\n;x [m];N;M_y;Section | Comment\n"
SCIA = "Name,dx [m],Case,N [kN]\n1,0,ULS/1,50\n"
OWN = {"id": "Bar", "case": "Case", "ULS": "N"}


def envelope(result):
    return tuple(pytest.approx(result.values[name] / 1e3) for name in ("N_max", "N_min"))


def said(report):
    return " ".join(map(str, report.warnings))


def stations(result, *names):
    cases = result.member.loads.cases("ULS")
    return [[tuple(getattr(e, n) for n in names) for e in case.effects] for case in cases]


def test_the_report_names_the_program_its_sign_and_the_cases_taken_and_left(check):
    report = check(ROBOT + "1/ 3/ 7 (C),-80.5,2.7E-20\n1/ 2/3/ 8 (C),30,0\n1/ 3/ 2,-999,0\n")
    assert envelope(report["1"]) == (80.5, -30)
    assert report.ok
    for words in ("Robot writes it: compression positive", "7 (C), 8 (C)", "load cases: 2."):
        assert words in said(report)
    assert "greater force than any combination in 1" in said(report)
    assert "third-party" not in said(report)


def test_a_layout_that_was_never_seen_says_so_once(check):
    assert said(check(SCIA + "2,0,ULS/1,50\n", "12")).count("third-party") == 1


def test_one_and_a_half_times_the_plastic_moment_does_not_pass(check):
    assert not check(ROBOT + "1/ 3/ 7 (C),20,15\n").ok


@pytest.mark.parametrize(
    "export",
    [
        "Barre/Noeud/Cas;FX [daN]\n 1/ 8/ ELU+;3000,0\n 1/ 8/ ELU-;-8050,0\n",
        "Member/Point (m)/Case,FX (kN)\n1/auto x=1.2 (-)/ULS/3,30\n1/end (4)/ULS/4,-80.5\n",
        "Bar/Node/Case,FX (kN)\n1/ 3/ 7 (C),30.00>>\n1/ 3/ 8 (C),-80.50<<\n",
        "Story,Brace,Unique Name,Load Case/Combo,P kN\nS1,D1,1,ENV Max,80.5\nS1,D1,1,ENV Min,-30\n",
        "Beam,L/C,Node,Axial Force kN\n1,101,4,-80.5\n,,5,80\n,102,4,30\n,,5,-29\n",
        "Stab;Stelle;Kräfte [kN];\nNr.;x [m];N;Vy\n1;0;80,5;0\n;2;-30;0\n",
        "Elem,Load,Force-I (N),Force-J (N)\n1,E(max),80500,1\n1,E(min),0,-3e4\n1,E(all),80500,1\n",
    ],
)
def test_other_languages_and_versions(check, export):
    assert envelope(check(export)["1"]) == (80.5, -30)


@pytest.mark.parametrize(
    ("force", "moment", "newtons", "millimetres"),
    [
        ("KN", "KN-m", 1e3, 1e3),
        ("tonf", "tonf-m", 9806.65, 1e3),
        ("T", "Tm", 9806.65, 1e3),
        ("kG", "kGcm", 9.80665, 10),
        ("Lb", "Lb-in", 4.448222, 25.4),
        ("Kip", "kip-ft", 4448.222, 304.8),
        ("daN", "daNm", 10, 1e3),
        ("N", "N*mm", 1, 1),
    ],
)
def test_units(check, force, moment, newtons, millimetres):
    result = check(f"Bar/Node/Case,FX ({force}),MY ({moment})\n1/1/1 (C),-2,3\n")["1"]
    expected = (2 * newtons, 3 * newtons * millimetres)
    assert stations(result, "N", "M_y")[0][0] == pytest.approx(expected)


def test_the_jobs_columns_and_flag_win(check):
    export = ROBOT + "1/ 3/ 7 (C),-80.5,0\n1/ 3/ 2,-90,0\n"
    assert envelope(check(export, compression_positive=False)["1"]) == (-80.5, -80.5)
    columns = {"id": "Bar/Node/Case", "ULS": "FX"}
    assert envelope(check(export, columns=columns)["1"]) == (90, 80.5)


def test_a_layouts_moments_count_even_without_a_unit(check):
    columns = {"id": "Frame", "case": "OutputCase", "ULS": "P [kN]"}
    report = check("Frame,OutputCase,P,M3\n1,C,50,9\n2,C,50,0\n", "12", columns=columns)
    assert [result.status for result in report] == ["incomplete", "pass"]


def test_a_table_of_reactions_is_no_spoilt_sheet(check):
    reactions = [["Name", "Case", "Rz [kN]", *(f"M{axis} [kNm]" for axis in "xyz")]]
    assert check(lookalikes.scia({"1": {2: [(5.0, 0, 0, 0, 0, 0)]}}) | {"R": reactions}).ok


def test_named_columns_do_not_make_combinations_of_load_cases(check):
    columns = {"id": "Frame", "case": "OutputCase", "ULS": "P"}
    result = check(SAP + "1,0,DEAD,LinStatic,,10,0,0\n", columns=columns)["1"]
    assert result.status == "incomplete"
    assert 'cases = { G = "DEAD" }' in result.reasons[0]


def test_the_worst_moment_of_an_envelope_goes_with_both_its_forces(check):
    export = SAP + "1,0,E,Combination,Max,40,0,1\n1,0,E,Combination,Min,-90,0,-0.2\n"
    assert stations(check(export)["1"], "N", "M_y") == [[(40e3, 1e6)], [(-90e3, 1e6)]]


def test_an_envelope_at_two_ends_keeps_the_steepest_fall_of_its_shear(check):
    rows = [(0, "Max", 61), (2, "Max", 52), (0, "Min", -60), (2, "Min", -50)]
    export = SAP + "".join(f"1,{x},E,Combination,{side},5,{V},0\n" for x, side, V in rows)
    falls = [abs(a[0] - b[0]) for a, b in stations(check(export)["1"], "V_z")]
    assert max(falls) == 112e3


def test_the_extremes_of_an_rfem_block_may_hold_its_greatest_force(check):
    rows = "1;0;10;0;\n1;2;11;0;\nExtremes;1;50;0;\nTotal;;50;0;\n1;;-7;0;\n2;0;3;0;\n"
    foot = ";Total max/min values;;;\nTotal;;50;0;\nmax/min;;-7;0;\n"
    report = check(RFEM + rows + foot, "12", name="CO4_forces.csv")
    assert [envelope(result) for result in report] == [(50, -7), (3, 3)]
    assert report["2"].case == "CO4"


@pytest.mark.parametrize(
    ("export", "words"),
    [
        (SAP + "1,0,E,Combination,Max,40,0,0\n", "only one side"),
        (SAP + "1,0,SLS1,Combination,,40,0,0\n", "only service combinations"),
        (STAAD + "1,101,4,-80\n1,102,4,30\n", "start and then its end"),
        (STAAD + "1,101,4,-8\n1,101,5,8\n1,102,5,3\n1,102,4,-3\n", "start and then its end"),
        (STAAD + "1,101,4,-80\n1,101,5,-79\n", "one sign"),
        (STAAD + "1,1 DEAD LOAD,4,-8\n,,5,8\n,2 LIVE,4,-8\n,,5,8\n", 'G = "1 DEAD LOAD"'),
        ("Extreme 1D: Global,,,\n" + SCIA, "extremes of a group"),
        ("Load case: LC2,,,\n" + SCIA, "no combination"),
    ],
)
def test_rows_that_may_not_be_the_whole_truth_do_not_pass(check, export, words):
    result = check(export)["1"]
    assert result.status == "incomplete"
    assert words in " ".join(result.reasons)


def test_a_resembled_layout_waits_for_its_sign_unless_both_signs_fail(check):
    export = "Bar,Case,FX (kN)\n1,5 (C),-320\n2,5 (C),20\n3,5 (C),900\n"
    columns = OWN | {"ULS": "FX"}
    statuses = [result.status for result in check(export, "123", columns=columns)]
    assert statuses == ["incomplete", "incomplete", "fail"]
    for settled in ({"compression_positive": True}, {"program": "robot"}):
        report = check(export, "123", columns=columns, **settled)
        assert [result.status for result in report] == ["pass", "pass", "fail"]


def test_any_other_layout_says_once_that_tension_is_positive(check):
    export = "Bar,Case,N [kN]\n1,a,5\n2,a,5\n"
    assert said(check(export, "12", columns=OWN)).count("Tension is taken as positive") == 1
    assert not check(export, "12", columns=OWN, compression_positive=False).warnings


def test_a_load_and_its_moments_may_have_several_columns(check):
    export = "Bar,Case,NI [kN],NJ [kN],MI [kNm],MJ [kNm]\n1,a,5,-7,1,2\n"
    columns = OWN | {"ULS": ["NI", "NJ"], "M_z": ["MI", "MJ"]}
    result = check(export, columns=columns)["1"]
    assert stations(result, "N", "M_z") == [[(5e3, 1e6), (-7e3, 2e6)]]


def test_a_moment_column_that_the_job_does_not_name_is_not_passed_over(check):
    # A thousandth of the elastic moment of this section is 8 N·m.
    export = "Bar,Case,N [kN],My [kNm]\n1,a,50,0\n2,a,50,0.002\n3,a,50,0.1\n"
    statuses = [result.status for result in check(export, "123", columns=OWN)]
    assert statuses == ["pass", "pass", "incomplete"]
    assert not check(export.replace("50,0.1", "50,?"), "123", columns=OWN)["3"].ok
    assert check(export, "123", columns=OWN, ignore_columns="My").ok


@pytest.mark.parametrize(
    "export",
    [
        'Bar,Case,N [kN],M [kNm]\n1,a,5,"1,250"\n',
        "Bar;Case;N [kN];M [Nm]\n1;a;5,5;1.250\n",
        "Bar,Case,N,M\n,,kN,kNm\n1,a,5,3\n",
    ],
)
def test_such_a_column_cannot_refuse_the_job(check, export):
    assert "a moment, in column" in check(export, columns=OWN)["1"].reasons[0]


def test_an_unknown_layout_gets_one_message_with_a_line_that_works(check):
    export = "Results\nMember;Load case;Axial [kN];Mz [kNm]\n" + "1;a;5,5;0\n" * 500
    with pytest.raises(tirant.InputError) as raised:
        check(export)
    (problem,) = raised.value.problems
    assert "Member, Load case, Axial [kN], Mz [kNm]" in problem.text()
    line = 'columns = { id = "Member", case = "Load case", ULS = "Axial [kN]", M_z = "Mz [kNm]" }'
    assert problem.text().endswith(line)


def test_the_sheets_that_may_hold_forces_are_named(check):
    sheets = {name: [["Bar", "N [kN]"], [1, 5]] for name in ("Roof", "Wall")}
    with pytest.raises(tirant.InputError, match='among "Roof", "Wall"'):
        check(sheets)


@pytest.mark.parametrize(
    ("export", "forces", "words"),
    [
        (ROBOT + "1/1/1 (C),5,0\n", {"program": "staad"}, "not the headers of STAAD.Pro"),
        (ROBOT + "1/1/1 (C),5,0\n", {"program": "robto"}, "Did you mean robot"),
        (ROBOT + "1/1/1 (C),,4\n", {}, "row 2.*no force. Fill it in"),
        (ROBOT + "1/1/1 (C),5,N/A\n", {}, "row 2, column C"),
        (ROBOT.replace("kN)", "kPa)") + "1/1/1 (C),5,0\n", {}, "not a unit of force"),
        (SCIA + "Name,Combination key,,\n" + SCIA, {}, "row 4: A second table"),
        ("Node/Case,FX (kN),FY (kN)\n1/1 (C),5,0\n", {}, "No known layout"),
    ],
)
def test_refusals(check, export, forces, words):
    with pytest.raises(tirant.InputError, match=words):
        check(export, **forces)


def test_sheets_of_two_programs_are_not_mixed(check):
    forces = {"1": {2: [(5.0, 0, 0, 0, 0, 0)] * 2}}
    with pytest.raises(tirant.InputError, match="different programs"):
        check(lookalikes.robot(forces) | lookalikes.sap2000(forces))


def test_a_spoilt_sheet_is_not_passed_over_but_a_table_by_section_is(check):
    sheets = lookalikes.rfem6({"1": {case: [(5.0, 0, 0, 0, 0, 0)] * 2 for case in (2, 3)}})
    top, sub, *rows = next(iter(sheets.values()))
    by_section = [["Section No.", *top], ["", *sub], *([1, *row] for row in rows)]
    report = check(sheets | {"CO2 by section": by_section})
    assert report.ok
    assert 'No forces were read from the sheets "CO2 by section"' in said(report)
    result = check(sheets | {"CO4": [top, ["A note"], sub, *rows]})["1"]
    assert (result.status, '"CO4" seem to hold' in result.reasons[0]) == ("incomplete", True)


def test_many_strangers_make_few_errors(check):
    with pytest.raises(tirant.InputError) as raised:
        check(ROBOT + "".join(f"{id}/1/1 (C),5,0\n" for id in range(300)))
    assert len(raised.value.problems) == 6


ACME = """
program = "Acme"
compression_positive = true
columns = { id = "Rod", case = "Loading", N = "Thrust" }
"""


def test_a_plugin_or_a_job_may_add_a_layout(check, tmp_path):
    path = tmp_path / "acme.toml"
    path.write_text(ACME)

    class Acme:
        @hookimpl
        def tirant_data(self):
            return [Datum("layouts", "acme", path)]

    export = "Rod,Loading,Thrust [kN]\n1,a,40\n"
    assert envelope(check(export, engine=tirant.Engine([Acme()]))["1"]) == (-40, -40)
    assert envelope(check(export, program=str(path))["1"]) == (-40, -40)
    path.write_text(ACME.replace("compression_positive = true", ""))
    with pytest.raises(tirant.InputError, match=r"acme.toml.*compression_positive"):
        check(export, program=str(path))
