import subprocess
import sys

import pytest

JOB = """
ruleset = "ec3"
[defaults]
section = "plate 100x10"
material = "S235"
[[member]]
id = "right"
expect = { N_pl_Rd = "235 kN" }
[[member]]
id = "wrong"
expect = { N_pl_Rd = "300 kN" }
"""


def run_pytest(*arguments):
    command = [sys.executable, "-m", "pytest", "-q", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout


@pytest.fixture(autouse=True)
def project(write):
    write("pytest.ini", "[pytest]")
    write("jobs/plates.toml", JOB)
    write("jobs/office.toml", 'extends = "ec3"')
    write("other/broken.toml", "= =")


def test_without_opting_in_nothing_is_collected_or_imported(write):
    write("test_own.py", "import sys\ndef test_it(): assert 'tirant' not in sys.modules")
    assert run_pytest().splitlines()[-1].startswith("1 passed in")


def test_the_flag_collects_each_case_and_reports_a_file_that_cannot_be_read():
    said = run_pytest("--tirant", "--continue-on-collection-errors")
    assert "1 failed, 1 passed, 1 error" in said
    assert "plates.toml::wrong" in said
    assert "expected 300 kN, got 235 kN" in said
    assert "broken.toml:1" in said


def test_the_ini_option_collects_only_its_folders(write):
    write("pytest.ini", "[pytest]\ntirant_jobs = jobs")
    assert "1 failed, 1 passed in" in run_pytest()
