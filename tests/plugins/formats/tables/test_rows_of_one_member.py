"""Rows of one member that do not all describe it alike."""

import pytest

import tirant

BOLTED = "id,case,section,material,bolts.size,bolts.class,bolts.count,bolts.p1 [mm],ULS [kN]\n"
HEATED = (
    "id,case,section,material,length [m],G [kN],Q [kN],T [kN],temperature_change [K],restrained"
)


def checked(tmp_path, text, **job):
    (tmp_path / "t.csv").write_text(text)
    return tirant.check({"table": {"file": str(tmp_path / "t.csv")}, **job}, ruleset="ec3")


@pytest.mark.parametrize(("force", "status"), [(100, "pass"), (200, "incomplete")])
def test_a_joint_on_one_row_is_tried_on_the_others(force, status, tmp_path):
    # Two M16 of class 8.8 carry 2 × 0.6 × 800 × 157 / 1.25 = 120.6 kN.
    rows = f"A,U1,L 100x10,S235,M16,8.8,2,80,110\nA,U2,L 100x10,S235,,,,,{force}\n"
    report = checked(tmp_path, BOLTED + rows + "B,U1,L 100x10,S235,,,,,200\n")
    assert [result.status for result in report] == [status, "pass"]
    assert any("lack bolts" in reason for reason in report["A"].reasons) is (status != "pass")


@pytest.mark.parametrize("column", ["length", "buckling_length", "buckling_length.z"])
def test_so_is_a_length_where_the_others_take_a_default(column, tmp_path):
    header = f"id,case,section,material,{column} [m],ULS [kN]\n"
    rows = "A,U1,HEA 160,S235,6,-100\nA,U2,HEA 160,S235,,-550\n"
    report = checked(tmp_path, header + rows, defaults={"length": "3 m"})
    assert f"lack {column.partition('.')[0]}," in report["A"].reasons[0]


def test_a_moment_belongs_to_its_own_case(tmp_path):
    header = "id,case,section,material,length [m],M_y [kNm],ULS [kN]\n"
    assert checked(tmp_path, header + "A,U1,HEA 160,S235,3,45,1\nA,U2,HEA 160,S235,3,,-550\n").ok


def test_a_combined_row_does_not_take_the_load_cases_beside_it(tmp_path):
    header = "id,case,section,material,length [m],G [kN],Q [kN],ULS [kN]\n"
    bar = "HEA 160,S235"
    rows = f"A,G,{bar},2,-200,,\nA,Q,{bar},2,,-180,\nA,erection,{bar},6,,,-10\n"
    assert checked(tmp_path, header + rows).ok


@pytest.mark.parametrize("Q", ["-180", ""])
def test_a_temperature_on_a_row_of_its_own_joins_the_other_load_cases(Q, tmp_path):
    bar = "HEA 160,S235,3"
    apart = f"\nA,G,{bar},-200,,,,\nA,heat,{bar},,,,35,yes\n" + f"A,Q,{bar},,{Q},,,\n" * bool(Q)
    whole = f"B,all,{bar},-200,{Q},,35,yes\n"
    report = checked(tmp_path, HEATED + apart + whole)
    assert (report["A"].status, report["A"].utilisation) == ("fail", report["B"].utilisation)


def test_such_a_row_is_not_refused_for_the_loads_of_the_others(tmp_path):
    bar = "HEA 160,S235,3"
    rows = f"\nA,G,{bar},-20,,,,\nA,T,{bar},,,-18,,\nA,heat,{bar},,,,5,yes\n"
    assert checked(tmp_path, HEATED + rows).ok


def test_columns_that_replace_a_default_joint_say_what_is_lost(tmp_path):
    defaults = {"bolts": {"category": "C", "friction": 0.3, "size": "M20"}}
    report = checked(tmp_path, BOLTED + "A,U,L 100x10,S235,M16,8.8,2,80,50\n", defaults=defaults)
    assert "do not take bolts.category, bolts.friction." in str(report.warnings[0])


@pytest.mark.parametrize("lengths", [(6, 2), (2, 6)])
def test_a_blank_is_tried_with_the_value_of_every_other_row(lengths, tmp_path):
    header = "id,case,section,material,length [m],buckling_length [m],ULS [kN]\n"
    rows = [f"A,U{L},HEA 160,S235,3,{L},-100\n" for L in lengths]
    report = checked(tmp_path, "".join([header, *rows, "A,U,HEA 160,S235,3,,-550\n"]))
    assert report["A"].status == "incomplete"
