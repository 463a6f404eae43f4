"""`tirant test`. The plate resists 100 × 10 × 235 = 235 kN, and carries 100 kN."""

from types import ModuleType

import pytest

import tirant
from tirant.analysis import Analysis, Findings
from tirant.plugin import hookimpl
from tirant.testing import cases_in

PLATE = """
[[member]]
id = "P"
section = "plate 100x10"
material = "S235"
loads = { ULS = "100 kN" }
"""
JOB = 'ruleset = "ec3"' + PLATE


@pytest.mark.parametrize(
    "expect",
    [
        'status = "pass", governing = "gross-yield", failed = [], not_checked = []',
        "utilisation = 0.4255",
        'N_pl_Rd = "23 500 daN", A = "10 cm²"',
        'N_pl_Rd = "236 kN"',
        'N_pl_Rd = "240 kN", tolerance = "3 %"',
    ],
)
def test_a_met_expectation_passes(write, command, expect):
    done = command("test", write("job.toml", f"{JOB}expect = {{ {expect} }}"))
    assert done.exit_code == 0
    assert "PASS: 1 passed, 0 failed" in done.said


@pytest.mark.parametrize(
    ("expect", "said"),
    [
        ('status = "fail"', "job.toml:7: member P: status: expected fail, got pass"),
        ('N_pl_Rd = "237 kN"', "expected 237 kN, got 235 kN (0.844 % off, tolerance 0.5 %)"),
        ('N_pl_Rd = "235.1 kN", tolerance = 1e-4', "expected 235.1 kN"),
        ('N_Ed = "-100 kN"', "expected -100 kN, got 100 kN"),
        ("utilisation = 0", "expected 0, got 0.425532"),
        ('failed = ["gross-yield"]', "expected gross-yield, got nothing"),
        ('governing = "net-rupture"', "got gross-yield"),
        ('found = "L 50x5"', "got nothing"),
    ],
)
def test_a_departure_fails_and_shows_both_sides(write, command, expect, said):
    done = command("test", write("job.toml", f"{JOB}expect = {{ {expect} }}"))
    assert done.exit_code == 1
    assert said in done.said


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ('expect = { statsu = "pass" }', "Did you mean status?"),
        ('expect = { N_pl_rd = "235 kN" }', "Did you mean N_pl_Rd"),
        ('expect = { status = "passed" }', "Did you mean pass?"),
        ("expect = { N_pl_Rd = 235 }", "has no unit"),
        ('expect = { N_pl_Rd = "235 mm" }', "not a unit of force"),
        ("expect = { utilisation = nan }", "not a usable number"),
        ("expect = { utilisation = 9, tolerance = 5 }", "out of range"),
        ("expect = {}", "Nothing is expected"),
        ("expect = { tolerance = 0.1 }", "Nothing is expected"),
        ('expect = "pass"', "not a table"),
        ('expcet = { status = "pass" }', 'Unknown key "expcet"'),
        ('[member.holes]\nexpect = { status = "pass" }', "belongs to no member"),
        ('lenght = "1 m"\nexpect = { status = "pass" }', "Did you mean length"),
    ],
)
@pytest.mark.parametrize("path", ["job.toml", "."])
def test_an_unsound_expectation_is_refused_beside_sound_ones(write, command, line, said, path):
    write("good.toml", JOB + 'expect = { status = "pass" }')
    write("job.toml", JOB + line)
    done = command("test", "good.toml", path)
    assert done.exit_code == 2
    assert said in done.stderr
    assert "PASS" not in done.stdout


@pytest.mark.parametrize("path", ["job.toml", ".", "missing.toml"])
def test_a_run_without_any_expectation_is_no_pass(write, command, path):
    write("job.toml", JOB)
    done = command("test", path)
    assert done.exit_code == 2
    assert "PASS" not in done.said


def test_a_folder_is_searched_and_what_was_not_tested_is_named(write, command):
    write("a/b/two.toml", JOB + 'expect = { status = "pass" }' + PLATE.replace('"P"', '"Q"'))
    write("a/plain.toml", JOB)
    write("a/office.toml", 'extends = "ec3"')
    write("a/data.json", "[1, 2]")
    write("a/.hidden/bad.toml", "= =")
    done = command("test", "a")
    assert done.exit_code == 0
    assert "two.toml expects nothing of Q." in done.said
    assert "plain.toml expects nothing." in done.said


def test_a_default_expectation_holds_for_each_member_without_its_own(write, command):
    weak = PLATE.replace('"P"', '"Q"').replace("100x10", "10x10")
    job = f'{JOB}{weak}[defaults]\nexpect = {{ status = "pass" }}'
    assert "member Q: status: expected pass, got fail" in command("test", write("j.toml", job)).said


def test_bare_numbers_take_the_units_of_the_job(write, command):
    job = f'units = {{ force = "kN" }}\n{JOB}expect = {{ N_pl_Rd = 235 }}'
    assert command("test", write("job.toml", job)).exit_code == 0


@pytest.mark.parametrize(("found", "status"), [("235 kN", 0), ("230 kN", 1)])
def test_a_found_quantity_is_compared_with_its_unit(write, command, found, status):
    job = JOB.replace('loads = { ULS = "100 kN" }', 'find = "loads.ULS"')
    path = write("job.toml", f'{job}expect = {{ found = "{found}" }}')
    assert command("test", path).exit_code == status


def test_any_analysis_may_hold_expectations_for_its_members(write):
    def run(session):
        bar = {"id": "F/left", "section": "plate 100x10", "material": "S235"}
        return Findings([session.check(session.draft(session.layer(bar, "frame")))])

    plugin = ModuleType("frames")
    plugin.tirant_analyses = hookimpl(lambda: [Analysis("frame", run)])
    path = write(
        "job.toml",
        'ruleset = "ec3"\n[[frame]]\nid = "F"\n'
        'expect.left = { N_pl_Rd = "235 kN" }\nexpect.lfet = { status = "pass" }',
    )
    left, misspelt = cases_in(path, engine=tirant.Engine([plugin]))
    assert (left.id, left.departures()) == ("F/left", [])
    with pytest.raises(tirant.InputError, match="Did you mean F/left"):
        misspelt.verify()


@pytest.mark.parametrize(
    ("job", "names", "status", "said"),
    [
        (JOB + 'lenght = "1 m"', '["P", "length"]', 0, "1 passed"),
        ("= =", '["job.toml:1"]', 0, "1 passed"),
        (JOB + 'lenght = "1 m"', '["width"]', 1, 'does not name "width"'),
        (JOB + 'lenght = "1 m"', '["basement"]', 1, 'does not name "basement"'),
        (JOB, '["P"]', 1, "The job was accepted (pass)."),
        ("= =", "[]", 2, "names"),
    ],
)
def test_a_refused_case_needs_a_refusal_with_its_words(write, command, job, names, status, said):
    text = f"[[refused]]\nid = 'R'\nnames = {names}\njob = '''{job}'''"
    done = command("test", write("basement/cases.toml", text))
    assert done.exit_code == status
    assert said in done.said


def test_with_no_path_every_shipped_file_is_run(command):
    done = command("test")
    assert done.exit_code == 0, done.output
    assert all(name in done.said for name in ("steel-tension", "steel-joints", "refused"))
