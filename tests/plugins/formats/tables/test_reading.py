"""Tables as people save them give the same results, or a message that names the cause."""

import zipfile

import polars as pl
import pytest
import xlsxwriter

import tirant
from tirant_tables import decoding, workbooks

pytestmark = pytest.mark.usefixtures("either_reader")

PLAIN = (
    "id,section,material,bolts.size,bolts.class,bolts.count,G [kN],Q [kN],note\n"
    "Été,plate 400x20,S235,,,,1250.5,20,première\n"
    "B,plate 100x10,S235,M20,8.8,1,12.5,,\n"
)
FRENCH = PLAIN.replace(",", ";").replace("50.5", "50,5").replace("2.5", "2,5").replace("8.8", "8,8")
DEMANDS = {"Été": 1.35 * 1250.5e3 + 1.5 * 20e3, "B": 1.35 * 12.5e3}


def checked(tmp_path, content, name="members.csv", **options):
    path = tmp_path / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return tirant.check(path, ruleset="ec3", **options)


def assert_as_plain(report):
    assert {result.id: result.values["N_Ed"] for result in report} == pytest.approx(DEMANDS)
    assert report["B"].member.bolts.class_ == "8.8"


SAVED_AGAIN = {
    "plain": PLAIN,
    "semicolons and decimal commas": FRENCH,
    "tabs": FRENCH.replace(";", "\t"),
    "spaces in thousands": FRENCH.replace("1250", "1 250"),
    "no-break spaces": FRENCH.replace("1250", "1\u202f250"),
    "cp1252": FRENCH.replace("1250", "1\u00a0250").encode("cp1252"),
    "utf-16": FRENCH.replace(";", "\t").encode("utf-16"),
    "utf-16 without a mark": PLAIN.encode("utf-16-be"),
    "byte-order mark": PLAIN.encode("utf-8-sig"),
    "crlf": PLAIN.replace("\n", "\r\n"),
    "cr": PLAIN.replace("\n", "\r"),
    "no last line end": PLAIN.rstrip(),
    "title": "Projet, tranche 2;;\n\n" + FRENCH,
    "sep line": "sep=;\n" + FRENCH,
    "empty rows": PLAIN.replace("\nB", "\n\n,,,,,,,,\nB") + "\n\n",
    "empty rows of separators": PLAIN + ",,,,,,,,\n",
    "empty last column": PLAIN.replace("\n", ",\n"),
    "upper case": PLAIN.replace("id,section,material", "ID,SECTION,Material").replace(
        "[kN]", "[KN]"
    ),
    "round brackets": PLAIN.replace("[kN]", "(kN)"),
    "units in cells": PLAIN.replace(" [kN]", "")
    .replace("1250.5,20", "1.2505 MN,2000 daN")
    .replace("12.5", "12.5 kN"),
    "all quoted": "\n".join(
        ",".join(f'"{c}"' for c in line.split(",")) for line in PLAIN.splitlines()
    ),
    "quoted decimal commas": PLAIN.replace("1250.5", '"1250,5"').replace("12.5", '"12,5"'),
    "a class with an exponent": PLAIN.replace("8.8", "8.80E+00"),
    "commas in thousands": PLAIN.replace("1250.5", '"1,250.50"'),
    "points in thousands": FRENCH.replace("1250", "1.250"),
    "a row of units": PLAIN.replace(" [kN]", "").replace("note\n", "note\n,,,,,-,kN,[kN],\n"),
    "units said twice": PLAIN.replace("note\n", "note\n,,,,,,kN,,\n"),
    "a separator after the header alone": PLAIN.replace("note\n", "note,\n"),
    "an empty row under the header": PLAIN.replace("note\n", "note\n\n"),
    "a quote in a cell": PLAIN.replace("première", '3" bolts'),
    "a separator in a cell": PLAIN.replace("première", '"une, ""deux"""'),
    "padded": PLAIN.replace(",", " , "),
    "line break in a cell": PLAIN.replace("première", '"une\ndeux"'),
}


@pytest.mark.parametrize("content", SAVED_AGAIN.values(), ids=SAVED_AGAIN)
def test_a_csv_saved_again_reads_the_same(tmp_path, content):
    assert_as_plain(checked(tmp_path, content))


@pytest.mark.parametrize("content", SAVED_AGAIN.values(), ids=SAVED_AGAIN)
def test_rows_survive_any_block_boundary(tmp_path, monkeypatch, content):
    size = len(content.encode() if isinstance(content, str) else content)
    monkeypatch.setattr(decoding, "_BLOCK_BYTES", size - 11)
    assert_as_plain(checked(tmp_path, content))


HEAD = "id;section;material;ULS [kN]\n"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (HEAD + "A;plate 100x10;S235;1,250\n", r"row 2, column D.*two readings.*--decimal comma"),
        (HEAD + "A;plate 100x10;S235;1.250\n", r"row 2, column D.*two readings"),
        (HEAD + "A;plate 100x10;S235;1.250\nB;plate 100x10;S235;12,5\n", "two readings"),
        (HEAD + "A;plate 100x10;S235;12.50,5\nB;plate 100x10;S235;12,5\n", "row 2"),
        (HEAD + "A;plate 100x10;S235;12,5 | 1.250\n", "two readings"),
        (HEAD + "A;plate 100x10;S235;12 50\n", "not a number"),
        (HEAD + "A;plate 100x10;S235\nB;plate 100x10;S235;1;\n", "row 2: The row has 3"),
        (HEAD + ";;;daN\nA;plate 100x10;S235;1\n", "row 2.*id is missing"),
        (
            HEAD + "A;plate 100x10;S235;100\n\nB;plate 100x10;S235;lots\n",
            r"row 4, column D \(ULS \[kN\]\): member B",
        ),
        (HEAD + "A;plate 100x10;S235;nan\n", "row 2, column D"),
        (HEAD + "A;plate 100x10;S235\n", "row 2: The row has 3 cells, and the header 4"),
        (HEAD.replace(";", ",") + "A,plate 100x10,S235,12,5\n", "has 5 cells.*decimal comma"),
        (HEAD + ";plate 100x10;S235;1\n", "row 2.*id is missing"),
        (HEAD + "A;plate 100x10;S235;1\nA;plate 100x10;S235;2\n", "row 3.*Two members"),
        (HEAD + 'A;"plate 100x10;S235;1\nB;plate 100x10;S235;2\n', "quote"),
        (HEAD.replace("\n", ";\n") + "A;plate 100x10;S235;1;7\n", "column E.*no header"),
        (
            HEAD.replace("material", "materiel"),
            'row 1, column C.*"materiel".*material.*--ignore-column',
        ),
        (HEAD, "no member"),
        ("", "No header row"),
        (b"\0\0\1\2\3", "encoding"),
    ],
)
def test_a_doubtful_csv_is_refused_with_its_cause(tmp_path, content, words):
    with pytest.raises(tirant.InputError, match=words):
        checked(tmp_path, content)


def test_another_cell_may_prove_the_decimal_comma(tmp_path):
    report = checked(tmp_path, HEAD + "A;plate 100x10;S235;1,250\nB;plate 100x10;S235;12,5\n")
    assert report["A"].values["N_Ed"] == 1250


def test_the_job_may_state_the_decimal_mark(tmp_path):
    (tmp_path / "m.csv").write_text(HEAD + "A;plate 100x10;S235;1,250\n")
    job = 'ruleset = "ec3"\n[table]\nfile = "m.csv"\ndecimal = "comma"\n[defaults]\nlength = "2 m"'
    result = checked(tmp_path, job, "job.toml")["A"]
    assert (result.values["N_Ed"], result.member.length) == (1250, 2000)


def test_each_member_is_reported_once_under_its_worst_case(tmp_path):
    rows = [("A", "1", 100), ("B", "1", 50), ("A", "2", 300), ("A", "3", 200), ("B", "2", -1)]
    text = "".join(f"{id},{case},plate 100x10,S235,{N}\n" for id, case, N in rows)
    report = checked(tmp_path, "id,case,section,material,ULS [kN]\n" + text)
    assert [(r.id, r.case, r.status) for r in report] == [
        ("A", "2", "fail"),
        ("B", "2", "incomplete"),
    ]


@pytest.mark.parametrize("dash", "-\u2010\u2011\u2013\u2212")
def test_a_number_takes_the_unit_of_its_column_whatever_its_minus_sign(tmp_path, dash):
    report = checked(tmp_path, HEAD + f"A;plate 100x10;S235;{dash}45\n")
    assert report["A"].member.loads.ULS == (-45e3,)


def test_a_member_above_the_header_is_not_taken_for_a_title(tmp_path):
    report = checked(tmp_path, "A;plate 10x1;S235;900\n" + HEAD + "Z;plate 100x10;S235;1\n")
    assert "row 1: This row is above the header" in str(report.warnings[0])
    assert not checked(tmp_path, SAVED_AGAIN["title"]).warnings


CASES = (
    "id,case,material,braced,find,among,ULS [kN]\n"
    "A,1,S235,yes,section,plate 100x10|plate 200x10,230\n"
)


@pytest.mark.parametrize("search", ["section,plate 100x10|plate 200x10", ","])
def test_what_is_found_passes_every_case_of_its_member(tmp_path, search):
    (result,) = checked(tmp_path, CASES + f"A,2,S235,yes,{search},-240\n")
    assert (result.found, result.case) == ("plate 200x10", "2")
    assert result.utilisation == pytest.approx(240 / 470)


def test_the_cases_of_a_member_may_not_ask_for_different_searches(tmp_path):
    with pytest.raises(tirant.InputError, match=r"row 3.*different searches"):
        checked(tmp_path, CASES + "A,2,S235,yes,section,IPE,240\n")


def test_a_search_that_fails_names_the_nearest_miss_over_all_cases(tmp_path):
    (result,) = checked(tmp_path, CASES + "A,2,S235,yes,,,900\n")
    assert "nearest miss is plate 200x10" in result.reasons[0]


def test_a_long_list_of_faults_is_cut_short(tmp_path):
    rows = "".join(f"M{i};plate 100x10;S999;1\n" for i in range(1000))
    with pytest.raises(tirant.InputError, match="stopped after 200 faults"):
        checked(tmp_path, HEAD + rows)


def test_a_row_may_be_sized(tmp_path):
    text = "id,material,find,among,Q [daN]\nA,S235,section,L 70x7 | L 80x8 | L 50x5,12000\n"
    assert checked(tmp_path, text)["A"].found == "L 70x7"


def test_parquet_even_with_the_index_that_pandas_adds(tmp_path):
    frame = pl.read_csv(PLAIN.encode()).with_row_index("__index_level_0__")
    frame.write_parquet(tmp_path / "m.parquet")
    assert_as_plain(tirant.check(tmp_path / "m.parquet", ruleset="ec3"))


def workbook(tmp_path, edit=lambda book, sheet: None):
    path = tmp_path / "members.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Barres")
        sheet.write("B1", "Projet")
        for row, cells in enumerate(pl.read_csv(PLAIN.encode()).rows(), 3):
            sheet.write_row(row, 1, cells)
        sheet.write_row(2, 1, PLAIN.splitlines()[0].split(","))
        edit(book, sheet)
    return path


def test_a_workbook_with_a_title_and_a_number_typed_as_text(tmp_path):
    path = workbook(tmp_path, lambda book, sheet: sheet.write_string("H4", "1 250,5"))
    assert_as_plain(tirant.check(path, ruleset="ec3"))


def test_a_sheet_that_is_not_read_is_named(tmp_path):
    path = workbook(tmp_path, lambda book, sheet: book.add_worksheet("Notes").write("A1", "x"))
    assert "Sheet Notes" in str(tirant.check(path, ruleset="ec3").warnings[0])


def test_a_merged_cell_counts_in_all_its_rows(tmp_path):
    path = workbook(tmp_path, lambda book, sheet: sheet.merge_range("I4:I5", 20))
    assert tirant.check(path, ruleset="ec3")["B"].member.loads.Q == (20e3,)


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda book, sheet: sheet.write_formula("I5", "=1/0", None, "#DIV/0!"), "#DIV/0!"),
        (lambda book, sheet: sheet.write_formula("I5", "=2*3", None, ""), "not calculated"),
        (
            lambda book, sheet: sheet.write(
                "I5", 45000, book.add_format({"num_format": "dd/mm/yy"})
            ),
            "2023",
        ),
        (lambda book, sheet: sheet.write_formula("I5", "=2*3"), "not calculated"),
        (lambda book, sheet: sheet.write("I5", True), "true"),
    ],
)
def test_a_cell_that_is_no_number_is_named(tmp_path, edit, words):
    with pytest.raises(tirant.InputError, match=rf"sheet Barres, row 5, column I .*{words}"):
        tirant.check(workbook(tmp_path, edit), ruleset="ec3")


def test_a_far_cell_is_refused_before_the_sheet_is_filled(tmp_path):
    path = workbook(tmp_path, lambda book, sheet: sheet.write("XFD1048576", 1))
    with pytest.raises(tirant.InputError, match="spans more than"):
        tirant.check(path, ruleset="ec3")


def test_a_workbook_that_unpacks_too_large_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(workbooks, "LARGEST_UNPACKED", 2**20)
    path = workbook(tmp_path)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 2**21)
    with pytest.raises(tirant.InputError, match="unpacks to more than 1 MB"):
        tirant.check(path, ruleset="ec3")


@pytest.mark.parametrize("name", ["m.xlsx", "m.parquet", "m.ods"])
def test_a_file_that_is_not_what_its_name_says(tmp_path, name):
    with pytest.raises(tirant.InputError, match=name):
        checked(tmp_path, PLAIN, name)
