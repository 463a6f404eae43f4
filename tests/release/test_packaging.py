"""Installed outside the checkout, from the wheel and from a git URL."""

import shutil
import subprocess
import sys
import zipfile

import pytest

from support import ROOT, Environment

pytestmark = pytest.mark.installs

JOB, TABLE = ROOT / "examples/roof.toml", ROOT / "examples/members.csv"


def test_every_package_is_typed_and_the_licence_ships(wheel):
    names = zipfile.ZipFile(wheel).namelist()
    packages = {name.partition("/")[0] for name in names if ".dist-info/" not in name}
    assert {f"{package}/py.typed" for package in packages} <= set(names)
    assert sum(name.endswith(("/LICENSE", "/NOTICE")) for name in names) == 2


def test_without_the_extras_the_main_job_runs(clean_environment, tmp_path):
    def tirant(*arguments):
        return clean_environment.run("tirant", *arguments, cwd=tmp_path)

    assert "4 pass" in tirant("check", JOB).stdout
    assert tirant("check", ROOT / "examples/truss.toml").returncode == 0
    assert tirant("note", JOB, "-o", "note.html").returncode == 0
    assert tirant("check", TABLE, "-r", "ec3", "-o", "results.csv").returncode == 0
    (tmp_path / "long.csv").write_bytes(TABLE.read_bytes() + b"\n" * 2**19)
    needs_an_extra = {
        ("check", "long.csv", "-r", "ec3"): "tables",
        ("check", ROOT / "examples/exported-forces.toml"): "tables",
        ("check", JOB, "-o", "results.xlsx"): "tables",
        ("app", "--no-browser"): "app",
        ("note", JOB, "-o", "note.pdf"): "documents",
        ("note", JOB, "-o", "note.docx"): "documents",
    }
    for arguments, extra in needs_an_extra.items():
        done = tirant(*arguments)
        assert (done.returncode, f'pip install ".[{extra}]"' in done.stderr) == (2, True), (
            done.stderr
        )
    assert {path.name for path in tmp_path.iterdir()} == {"note.html", "results.csv", "long.csv"}


@pytest.mark.skipif(not shutil.which("git") or not (ROOT / ".git").exists(), reason="needs git")
def test_from_a_git_url_with_the_extras(tmp_path):
    commit = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=ROOT, text=True).strip()
    # The pip of Python 3.11 takes a URL without a host for a path.
    url = ROOT.as_uri().replace("file://", "git+file://localhost")
    environment = Environment(tmp_path / "environment")
    environment.pip("install", "--no-compile", f"tirant[tables,documents] @ {url}@{commit}")
    for arguments in (
        ("check", JOB),
        ("check", TABLE, "-r", "ec3", "-o", "results.xlsx"),
        ("note", JOB, "-o", "note.pdf"),
    ):
        done = environment.run("tirant", *arguments, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
    assert (tmp_path / "note.pdf").read_bytes().startswith(b"%PDF")


def test_a_typed_script_passes_mypy_and_a_mistake_does_not(clean_environment, tmp_path):
    (tmp_path / "script.py").write_text(
        "import tirant\n"
        "from tirant.units import kN\n"
        "from tirant_materials import Bar\n"
        'bar = Bar(id="A", section="L 70x7", loads=tirant.Loads(G=9 * kN, W=["1 kN"]))\n'
        'ratio: float | None = tirant.check(bar, ruleset="ec3")["A"].utilisation\n'
        'Bar(id="B", section="L 70x7", lenght=3000)\n'
    )
    python = clean_environment.run(
        "python", "-c", "import sys; print(sys.executable)"
    ).stdout.strip()
    command = [sys.executable, "-m", "mypy", "--strict", "--python-executable", python, "script.py"]
    done = subprocess.run(
        command,
        cwd=tmp_path,
        env=Environment.variables(),
        capture_output=True,
        text=True,
        check=False,
    )
    errors = [line for line in done.stdout.splitlines() if ": error:" in line]
    assert len(errors) == 1, done.stdout
    assert errors[0].startswith('script.py:6: error: Unexpected keyword argument "lenght"')
