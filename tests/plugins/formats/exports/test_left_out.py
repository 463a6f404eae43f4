"""What an export gives, and a job could lose on the way to the checks."""

import pytest

import tirant

OWN = {"id": "Bar", "case": "Case"}
IPE = {"id": "1", "section": "IPE 200", "material": "S235", "length": "6 m"}
SPAN = OWN | {"station": "x", "ULS": "N", "V_z": "Vz", "M_y": "My"}
SPAN_HEADER = "Bar,Case,x [m],N [kN],Vz [kN],My [kNm]\n"


def member_under(tmp_path, export, member=IPE, **forces):
    (path := tmp_path / "export.csv").write_text(export, encoding="utf-8")
    job = {"forces": {"file": str(path), **forces}, "member": [member]}
    return tirant.check(job, ruleset="ec3")["1"]


def under_columns(check, headers, cells, named, **forces):
    export = f"Bar,Case,{headers}\n1,U,{cells}\n"
    return check(export, columns=OWN | {"ULS": named}, compression_positive=False, **forces)["1"]


@pytest.mark.parametrize(
    ("headers", "cells", "what"),
    [
        ("Nmax [kN],Nmin [kN]", "20,-900", "another axial force"),
        ("N start [kN],N end [kN]", "-20,-21", "another axial force"),
        ("Max tension [kN],Max compression [kN]", "20,10", "another axial force"),
        ("Nt [kN],Nc [kN]", "20,10", "another axial force"),
        ("N+ [kN],N- [kN]", "20,-10", "another axial force"),
        ("N1 [kN],N2 [kN]", "20,-10", "another axial force"),
        ("N [kN],Vz [kN]", "20,400", "a shear"),
        ("N [kN],Mmax", "20,90", "a moment"),
        ("N [kN],My", "20,90", "a moment"),
        ("N [kN],Mz_kNm", "20,90", "a moment"),
        ("N [kN],My [k-ft]", "20,90", "a moment"),
    ],
)
def test_a_column_that_is_left_out_and_could_govern_is_named(check, headers, cells, what):
    first, other = headers.split(",")
    result = under_columns(check, headers, cells, first)
    assert result.status == "incomplete"
    assert f'gives this member {what}, in column "{other}"' in result.reasons[0]
    assert under_columns(check, headers, cells, first, ignore_columns=[other]).ok


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Nmax [kN],Nmin [kN]", "20,5"),
        ("Nmax [kN],Nmin [kN]", "20,0"),
        ("N [kN],Vz [kN],FY [kN]", "20,0.3,0.1"),
        ("N [kN],Ni,Nj,fy,m2", "20,101,102,235,4"),
        ("Tension [kN],Start,End", "20,101,102"),
        ("N [kN],N_SLS [kN]", "20,-900"),
    ],
)
def test_one_that_could_not_is_passed_over(check, headers, cells):
    assert under_columns(check, headers, cells, headers.split(",")[0]).ok


def test_a_shear_without_a_unit_has_that_of_the_force(check):
    assert under_columns(check, "N,Vz", "20,0.3", "N [kN]").ok
    assert under_columns(check, "N,Vz", "20,400", "N [kN]").status == "incomplete"


def test_without_units_a_strength_and_a_node_are_not_taken_for_forces(check):
    assert under_columns(check, "N,Fy,Ni,Nj", "20,235,101,102", "N [kN]").ok


@pytest.mark.parametrize("names", [("Nt,Ed", "Nc,Ed"), ("N_Ed,t", "N_Ed,c")])
def test_the_eurocodes_symbols_are_known(check, names):
    headers = ",".join(f'"{name} [kN]"' for name in names)
    assert under_columns(check, headers, "100,-50", names[0]).status == "incomplete"
    assert under_columns(check, headers, "100,50", list(names)).status == "incomplete"
    assert under_columns(check, headers, "100,-50", list(names)).ok


def test_the_proposal_names_both_extremes(check):
    with pytest.raises(tirant.InputError, match=r'ULS = \["Nmax \[kN\]", "Nmin \[kN\]"\]'):
        check("Bar,Case,Nmax [kN],Nmin [kN]\n1,U,20,-900\n")


@pytest.mark.parametrize(("compression", "status"), [(100, "incomplete"), (-100, "pass")])
def test_compressions_must_not_have_the_sign_of_tensions(check, compression, status):
    headers = ["Tension [kN]", "Compression [kN]"]
    assert under_columns(check, ",".join(headers), f"20,{compression}", headers).status == status


ENDS = {
    "Robot, with its rows repeated": (
        "Bar/Node/Case,FX (kN),FZ (kN),MY (kNm)\n"
        + 2 * "1/ 1/ 3 (C),0,45,0\n1/ 2/ 3 (C),0,-45,0\n",
        None,
    ),
    "SCIA, with two keys": (
        "Name,dx [m],Case,N [kN],Vz [kN],My [kNm]\n"
        "1,0,ULS/1,0,45,0\n1,0,ULS/2,0,30,0\n1,6,ULS/2,0,-30,0\n1,6,ULS/1,0,-45,0\n",
        None,
    ),
    "MIDAS, without a sign": (
        "Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),"
        "Moment-z (kN*m)\n1,cLCB1(all),I[1],0,0,45,0,0,0\n1,cLCB1(all),J[2],0,0,-45,0,0,0\n",
        None,
    ),
    "two cases under one name": (
        SPAN_HEADER + "1,U,0,0,30,0\n1,U,6,0,-30,0\n1,U,0,0,45,0\n1,U,6,0,-45,0\n",
        SPAN,
    ),
}


@pytest.mark.parametrize("form", ENDS)
def test_the_moment_between_two_ends_is_allowed_for_however_many_rows_they_have(form, tmp_path):
    export, columns = ENDS[form]
    result = member_under(tmp_path, export, columns=columns)
    # The shear falls by 90 kN, and the allowance is that times 6 m over 4.
    assert (result.status, result.values["M_y_Ed"]) == ("fail", pytest.approx(135e6))


def test_without_a_case_each_sheet_is_one(check):
    header = ["Bar", "N [kN]", "Vz [kN]"]
    sheets = {f"CO{V}": [header, [1, 10, V], [1, 10, -V]] for V in (20, 1)}
    result = check(sheets, columns={"id": "Bar", "ULS": "N", "V_z": "Vz"})["1"]
    assert result.values["M_y_Ed"] == pytest.approx(40e3 * 2000 / 4)


@pytest.mark.parametrize(
    "member", [IPE, IPE | {"find": "section", "among": "IPE"}, IPE | {"ruleset": "rdm"}]
)
def test_a_shear_that_is_left_out_counts_in_a_search_and_under_any_code(member, tmp_path):
    export = "Bar,Case,N [kN],Vz [kN]\n1,U,100,20\n"
    loads = {"ULS": "N", "SLS": "N"}
    result = member_under(tmp_path, export, member, columns=OWN | loads)
    assert "gives this member a shear" in result.reasons[0]


def test_the_larger_extreme_of_a_moment_goes_with_each_extreme_of_the_force(check):
    export = "Bar,Case,Nmax [kN],Nmin [kN],My max [kNm],My min [kNm]\n1,U,300,10,0.2,-8\n"
    columns = OWN | {"ULS": ["Nmax", "Nmin"], "M_y": ["My max", "My min"]}
    (case,) = check(export, columns=columns)["1"].member.loads.cases("ULS")
    assert [(effect.N, effect.M_y) for effect in case.effects] == [(300e3, 8e6), (10e3, 8e6)]


def test_a_members_own_shear_adds_no_load_on_the_span(tmp_path):
    export = f"{SPAN_HEADER}1,U,0,0,5,0\n1,U,6,0,-5,0\n"
    values = member_under(tmp_path, export, IPE | {"V_z": "30 kN"}, columns=SPAN).values
    assert (values["V_z_Ed"], values["M_y_Ed"]) == (35e3, pytest.approx(10e3 * 6000 / 4))


def test_an_end_whose_force_is_blank_keeps_its_moment(tmp_path):
    export = "Bar,Case,Ni [kN],Nj [kN],Mi [kNm],Mj [kNm]\n1,U,-20,,2,90\n"
    columns = OWN | {"ULS": ["Ni", "Nj"], "M_y": ["Mi", "Mj"]}
    assert member_under(tmp_path, export, columns=columns).values["M_y_Ed"] == 90e6


@pytest.mark.parametrize("exported", [30, -30])
def test_a_members_own_moment_does_not_cancel_the_exports(exported, tmp_path):
    export = f"{SPAN_HEADER}1,U,0,10,0,{exported}\n"
    result = member_under(tmp_path, export, IPE | {"M_y": "35 kN*m"}, columns=SPAN)
    assert result.values["M_y_Ed"] == pytest.approx(65e6)


@pytest.mark.parametrize(("middle", "last", "C_1"), [(0, -20, 2.3), (20, 20, 1.0), (25, -20, 1.0)])
def test_a_stated_ratio_of_end_moments_gives_way_to_the_stations(middle, last, C_1, tmp_path):
    export = f"{SPAN_HEADER}1,U,0,0,0,20\n1,U,3,0,0,{middle}\n1,U,6,0,0,{last}\n"
    result = member_under(tmp_path, export, IPE | {"moment_shape": {"y": -1}}, columns=SPAN)
    assert result.values["C_1"] == C_1


@pytest.mark.parametrize(("ends", "C_1"), [(0, 1.348), (20, 1.0)])
def test_so_does_a_stated_load_on_the_span(ends, C_1, tmp_path):
    export = f"{SPAN_HEADER}1,U,0,0,0,{ends}\n1,U,3,0,0,20\n1,U,6,0,0,{ends}\n"
    member = IPE | {"moment_shape": {"y": "point-load"}, "load_level": "centre"}
    assert member_under(tmp_path, export, member, columns=SPAN).values["C_1"] == C_1


@pytest.mark.parametrize(("shear", "is_named"), [(0.3, True), (0, False)])
def test_a_slight_shear_is_not_passed_over_in_silence(check, shear, is_named):
    report = check(f"Bar,Case,N [kN],Vz [kN]\n1,U,20,{shear}\n", columns=OWN | {"ULS": "N"})
    assert report.ok
    assert any('"Vz [kN]"' in str(warning) for warning in report.warnings) is is_named


@pytest.mark.parametrize(
    ("header", "force", "presses", "status"),
    [
        ("Compression [kN]", 400, None, "incomplete"),
        ("Nc [kN]", 400, False, "incomplete"),
        ("Compression [kN]", -400, True, "incomplete"),
        # N_cr = pi² × 210 000 × 142e4 / 6000² = 82 kN, about z.
        ("Compression [kN]", 400, True, "fail"),
        ("Compression [kN]", -400, None, "fail"),
        ("Tension [kN]", 400, None, "pass"),
    ],
)
def test_a_lone_column_of_compressions_is_not_checked_as_tension(
    header, force, presses, status, tmp_path
):
    sign = {} if presses is None else {"compression_positive": presses}
    export, columns = f"Bar,Case,{header}\n1,U,{force}\n", OWN | {"ULS": header}
    assert member_under(tmp_path, export, columns=columns, **sign).status == status
