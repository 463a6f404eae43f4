"""The third-party path from end to end, with Tirant's wheel in a clean virtual environment."""

import json
import shutil

import pytest

from support import ROOT

pytestmark = pytest.mark.installs

JOB = """
[[member]]
id = "P"
section = "plate 200x10"
material = "S460"
holes = { diameter = "22 mm", across = 2 }
loads = { G = "200 kN", Q = "100 kN" }
"""


def test_annexes_change_their_own_results_and_no_other(clean_environment, write, tmp_path):
    def tirant(*arguments):
        return clean_environment.run("tirant", *arguments, cwd=tmp_path)

    def outputs():
        runs = [("check", job, "--json", "-r", name) for name in built_in]
        return [tirant(*run).stdout for run in (*runs, ("explain", ROOT / "examples/roof.toml"))]

    def report(ruleset):
        path = write("own.toml", f'ruleset = "{ruleset}"{JOB}')
        return json.loads(tirant("check", path, "--json").stdout)

    job = write("job.toml", JOB)
    listed = tirant("rulesets").stdout.splitlines()[1:]
    built_in = [line.split()[0] for line in listed if line.startswith(("ec3", "rdm"))]
    before = outputs()
    assert all(before)

    assert tirant("new-plugin", "my-annex").returncode == 0
    example = shutil.copytree(ROOT / "examples/annex-illustration", tmp_path / "example")
    clean_environment.pip("install", tmp_path / "my-annex", example, "pytest")

    assert outputs() == before
    scaffolded = report("my-annex")["members"][0]["values"]
    assert scaffolded["N_pl_Rd"]["value"] == pytest.approx(2000 * 460 / 1.1)
    illustrated = report("ec3-illustration")["members"][0]["values"]
    assert illustrated["N_u_Rd"]["value"] == pytest.approx(0.9 * 1560 * 540 / (0.9 * 540 / 460))
    assert "min(1.1, 0.9" in tirant("explain", job, "-r", "ec3-illustration").stdout
    for package in (tmp_path / "my-annex", example):
        assert "3 passed" in clean_environment.run("pytest", cwd=package).stdout


def test_the_wheel_holds_the_validation_cases(clean_environment):
    done = clean_environment.run("tirant", "test")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "steel-joints" in done.stdout
