"""Tables that a reader could misread in silence."""

import re
import zipfile

import pandas as pd
import pytest
import xlsxwriter

import tirant

pytestmark = pytest.mark.usefixtures("either_reader")

HEAD = "id,section,material,G [kN],W [kN],note\n"
PLATE = "plate 100x10,S235"


def report_of(tmp_path, content, name="t.csv", **table):
    if content is not None:
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return tirant.check({"table": {"file": str(tmp_path / name), **table}}, ruleset="ec3")


def warnings_of(report):
    return " ".join(map(str, report.warnings))


@pytest.mark.parametrize("form", [dict, pd.Series], ids=["dict", "series"])
def test_columns_that_label_their_rows_are_paired_by_label(form):
    table = {
        "section": form({1: "plate 100x10", 2: "plate 400x10"}),
        "material": "S235",
        "ULS [kN]": form({2: 94, 1: 470}),
    }
    assert list(tirant.check_table(table, ruleset="ec3")["utilisation"]) == [2, 0.1]


@pytest.mark.parametrize("forces", [{1: 5, 3: 5}, {5, 6}])
def test_columns_that_cannot_be_paired_are_refused(forces):
    table = {"section": {1: "round 9", 2: "round 8"}, "material": "S235", "ULS [kN]": forces}
    with pytest.raises(tirant.InputError, match=r"same index|no order"):
        tirant.check_table(table, ruleset="ec3")


def test_a_sparse_column_is_read():
    frame = pd.DataFrame({"section": "plate 100x10", "material": "S235"}, index=[0, 1])
    frame["ULS [kN]"] = pd.arrays.SparseArray([0, 470], fill_value=0)
    assert list(tirant.check_table(frame, ruleset="ec3")["utilisation"]) == [0, 2]


@pytest.mark.parametrize("between", ["", f'M,{PLATE},1,2,""\n', f"M,{PLATE},1,2,x\n\n"])
def test_ditto_marks_do_not_swallow_a_row(tmp_path, between):
    report = report_of(tmp_path, f'{HEAD}B,{PLATE},1,2,"\n{between}C,{PLATE},1000,2,"\n')
    assert (report["B"].status, report["C"].status) == ("pass", "fail")
    assert "row 2: A quote opens here" in warnings_of(report)


def test_a_note_of_several_lines_is_still_one_cell(tmp_path):
    report = report_of(tmp_path, f'{HEAD}B,{PLATE},1,2,"one, two\nthree, 4"\n')
    assert report["B"].member.note == "one, two\nthree, 4"
    assert not report.warnings


def test_an_encoding_in_doubt_is_named_and_can_be_stated(tmp_path):
    content = f"{HEAD}عمود1,{PLATE},1,2,\n".encode("cp1256")
    assert "Windows-1252" in warnings_of(report_of(tmp_path, content))
    stated = report_of(tmp_path, content, encoding="cp1256")
    assert (stated.ids(), stated.warnings) == (["عمود1"], ())
    with pytest.raises(tirant.InputError, match="Unknown encoding"):
        report_of(tmp_path, content, encoding="rot13")


def test_a_mix_of_encodings_draws_the_warning_and_plain_french_does_not(tmp_path):
    french = f"{HEAD}Côté,{PLATE},1,2,\n".encode("cp1252")
    assert not report_of(tmp_path, french).warnings
    assert "EntrÃ©e" in warnings_of(report_of(tmp_path, french + f"Entrée,{PLATE},1,2,\n".encode()))


def test_an_id_that_starts_like_packed_data_is_text(tmp_path):
    assert report_of(tmp_path, f"{HEAD}x^2,{PLATE},1,2,\n").ids() == ["x^2"]


def test_round_off_is_zero(tmp_path):
    assert report_of(tmp_path, f"{HEAD}A,{PLATE},1,-2.7E-20,\n").ok


def workbook(path, last_cell):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("M")
        sheet.write_row(0, 0, HEAD.split(",")[:5])
        sheet.write_row(1, 0, ["A", "plate 100x10", "S235", 100])
        last_cell(book, sheet)


@pytest.mark.parametrize("result", ["#DIV/0!", ""])
def test_a_faulty_cell_is_refused_where_cells_do_not_state_their_place(tmp_path, result):
    workbook(tmp_path / "a.xlsx", lambda _, sheet: sheet.write_formula(1, 4, "=1/0", None, result))
    with (
        zipfile.ZipFile(tmp_path / "a.xlsx") as old,
        zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, re.sub(rb'(<c|<row) r="\w+"', rb"\1", old.read(name)))
    with pytest.raises(tirant.InputError, match="row 2, column E"):
        report_of(tmp_path, None, "b.xlsx")


def test_a_duration_past_all_bounds_is_refused(tmp_path):
    def duration(book, sheet):
        sheet.write_number(1, 4, 1e15, book.add_format({"num_format": "[h]:mm"}))

    workbook(tmp_path / "a.xlsx", duration)
    with pytest.raises(tirant.InputError, match="sheet M"):
        report_of(tmp_path, None, "a.xlsx")


def test_a_sheet_that_is_not_read_may_be_any_size(tmp_path):
    workbook(tmp_path / "a.xlsx", lambda book, _: book.add_worksheet().write(900_000, 900, 1))
    assert report_of(tmp_path, None, "a.xlsx", sheet="M").ok


@pytest.mark.parametrize("path", [r"data\export.csv", r"data\table.csv", r"data\forces.csv"])
def test_a_backslash_in_a_path_gets_its_hint(write, path):
    with pytest.raises(tirant.InputError, match="backslash"):
        tirant.check(write("job.toml", f'ruleset = "ec3"\n[table]\nfile = "{path}"'))


CASES = "id,case,section,material,G [kN],Q [kN],S [kN]\n"


def case_rows(tmp_path, *loads):
    others = "".join(f"U{n},1,{PLATE},10,10,\nU{n},2,{PLATE},10,,\n" for n in range(9))
    rows = "".join(f"T,c{n},{PLATE},{own}\n" for n, own in enumerate(loads))
    report = report_of(tmp_path, CASES + others + rows)
    assert report.worst(1)[0].id == "T"
    assert all(result.ok for result in report if result.id != "T")
    return report["T"]


@pytest.mark.parametrize("rows", [("120,,", ",80,", ",,90"), ("120,0,0", "0,80,0", "0,0,90")])
def test_rows_of_one_action_each_are_combined(tmp_path, rows):
    result = case_rows(tmp_path, *rows)
    assert result.values["N_Ed"] == pytest.approx(1.35 * 120e3 + 1.5 * 90e3 + 1.05 * 80e3)
    assert (result.status, result.case) == ("fail", "c0 + c1 + c2")


def test_permanent_rows_add_and_variable_rows_are_alternatives(tmp_path):
    result = case_rows(tmp_path, "50,,", "30,,", ",20,", ",25,")
    assert result.values["N_Ed"] == pytest.approx(1.35 * 80e3 + 1.5 * 25e3)
    assert "cases of Q are taken one at a time" in " ".join(result.warnings)


def test_rows_of_which_only_some_have_a_permanent_load_are_incomplete(tmp_path):
    assert case_rows(tmp_path, "100,10,", ",80,30").status == "incomplete"


def test_a_permanent_load_of_zero_counts_as_none(tmp_path):
    assert case_rows(tmp_path, "150,0,0", "0,80,30").status == "incomplete"


def test_load_cases_that_only_bend_are_not_checked_one_by_one(tmp_path):
    # Each passes alone, and 1.35 × 25 + 1.5 × 25 = 71 kN·m is past M_pl = 52 kN·m.
    text = "id,case,section,material,length [m],G [kN],Q [kN],M_y.G [kN*m],M_y.Q [kN*m]\n"
    text += "T,a,IPE 200,S235,1,10,0,25,0\nT,b,IPE 200,S235,1,0,0,0,25\n"
    assert report_of(tmp_path, text)["T"].status == "incomplete"
