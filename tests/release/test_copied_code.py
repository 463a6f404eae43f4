"""AISC needs no privilege: taken out of the wheel and installed as another's, it does the same."""

import json
import shutil
import zipfile

import pytest

from support import ROOT, Environment, run_tirant

pytestmark = pytest.mark.installs

SOURCE = ROOT / "plugins/codes/tirant_aisc"
PROJECT = """
[build-system]
requires = ["hatchling"]
build-backend = "hatchling.build"

[project]
name = "acme-steel"
version = "1.0"

[project.entry-points.tirant]
acme = "acme_steel"
"""


def without_aisc(wheel, folder):
    """The wheel as it would be had the plugin never been in it: two could not claim one name."""
    with zipfile.ZipFile(wheel) as old, zipfile.ZipFile(folder / wheel.name, "w") as new:
        for name in (name for name in old.namelist() if not name.startswith("tirant_aisc/")):
            content = old.read(name)
            if name.endswith(("entry_points.txt", "RECORD")):
                lines = content.splitlines(keepends=True)
                content = b"".join(line for line in lines if b"tirant_aisc" not in line)
            new.writestr(name, content)
    return folder / wheel.name


def test_a_copy_under_another_name_gives_the_same_results(wheel, write, tmp_path):
    environment = Environment(tmp_path / "environment")
    environment.pip("install", "--no-compile", without_aisc(wheel, tmp_path))
    job = SOURCE / "cases/aisc.toml"
    assert environment.run("tirant", "check", job).returncode == 2

    project = write("acme/pyproject.toml", PROJECT).parent
    shutil.copytree(SOURCE, project / "acme_steel", ignore=shutil.ignore_patterns("__pycache__"))
    environment.pip("install", project)

    theirs = json.loads(environment.run("tirant", "check", job, "--json").stdout)
    ours = json.loads(run_tirant("check", job, "--json").stdout)
    assert theirs["versions"]["acme"] == "1.0"
    assert theirs | {"versions": None} == ours | {"versions": None}
    french = ("explain", job, "--lang", "fr")
    assert environment.run("tirant", *french).stdout == run_tirant(*french).stdout
