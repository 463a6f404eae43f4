"""A job or a ruleset chooses the units that are printed, and no result."""

import csv
import json

import pytest
from python_calamine import CalamineWorkbook

import tirant
from support import run_tirant
from tirant.maths import minimum, sqrt, where
from tirant.plugin import TEMPERATURE, Area, Force, Length, Moment, Ratio, Stress, formula
from tirant.reporting import Language, Notation, Step, Value, substitution
from tirant.units import inch, kip, ksi

US = Language("en").displaying("US")
TIE = """
ruleset = "ec3"
[[member]]
id = "T"
section = { width = "4 in", thickness = "1/2 in" }
f_y = "50 ksi"
f_u = "65 ksi"
loads = { ULS = "30 kip" }
"""


@formula("N")
def capped(f: Stress, A: Area, P: Force) -> Force:
    return where(P > 0, minimum(0.9 * f * A, P), 0)


@formula("M")
def moment(P: Force, e: Length) -> Moment:
    return P * e


@formula("epsilon")
def epsilon(f_y: Stress) -> Ratio:
    return sqrt(235 / f_y)


@formula("p")
def pitch(t: Length) -> Length:
    return minimum(14 * t, 200)


def printed(of, *arguments):
    value = Value(of(*arguments), of.symbol, of.dimension)
    line = substitution(Step(value, "", "", lambda: of.trace(*arguments)), US)
    return Notation().render(line.expression, 4), line.results, bool(line.caveat)


def test_values_are_substituted_in_kips_and_inches():
    line = printed(capped, 50 * ksi, 2 * inch**2, 100 * kip)
    assert line == ("min(0.9 × 50 × 2, 100)", [("90", "kip")], False)
    assert printed(moment, 10 * kip, 6 * inch)[1] == [("60", "kip*in"), ("5", "kip*ft")]


def test_a_formula_with_a_metric_constant_stays_in_its_own_units_and_says_so():
    assert printed(epsilon, 235.0) == ("√(235 / 235)", [("1", "")], True)
    # The line would give the right number in inches too, but 200 is not in inches.
    assert printed(pitch, 0.5 * inch) == (
        "min(14 × 12.7, 200)",
        [("177.8", "mm"), ("7", "in")],
        True,
    )


def test_a_temperature_is_printed_in_fahrenheit():
    assert US.amount(100, TEMPERATURE) == "212 °F"


@pytest.fixture
def jobs(tmp_path):
    (tmp_path / "si.toml").write_text(TIE)
    (tmp_path / "us.toml").write_text('display = "US"' + TIE)
    return tmp_path


def test_the_terminal_and_the_workbook_follow_the_job(jobs):
    out = run_tirant("check", jobs / "us.toml", "--output", jobs / "out.xlsx").stdout
    assert " 30 kip " in out
    assert " 100 kip " in out
    header, row = CalamineWorkbook.from_path(jobs / "out.xlsx").get_sheet_by_index(0).to_python()
    cells = dict(zip(header, row, strict=True))
    assert (cells["resistance"], cells["unit"]) == (pytest.approx(100), "kip")


def test_json_and_csv_keep_their_units(jobs):
    out = run_tirant("check", jobs / "us.toml", "--json", "--output", jobs / "out.csv").stdout
    assert json.loads(out)["members"] == tirant.check(jobs / "si.toml").to_dict()["members"]
    (row,) = csv.DictReader((jobs / "out.csv").read_text().splitlines())
    assert (float(row["demand"]), row["unit"]) == (pytest.approx(133_446.6), "N")


def test_a_ruleset_chooses_the_display_and_the_job_has_the_last_word(jobs):
    office = jobs / "office.toml"
    office.write_text('extends = "ec3"\ndisplay = "US"')
    (jobs / "heir.toml").write_text('extends = "office.toml"')
    assert tirant.check(jobs / "si.toml", ruleset=jobs / "heir.toml").display == "US"
    (jobs / "si.toml").write_text('display = "SI"' + TIE)
    assert tirant.check(jobs / "si.toml", ruleset=office).display == "SI"


def test_faults_are_worded_in_the_units_of_the_job(jobs):
    holes = 'holes = { diameter = "1 in", at = [["0 in", "3.75 in"]] }'
    (jobs / "us.toml").write_text(f'display = "US"{TIE}{holes}')
    with pytest.raises(tirant.InputError, match=r"y = 3\.75 in .* 0 in to 4 in"):
        tirant.check(jobs / "us.toml")
