"""Fixtures that run the command, and that install plugins or the wheel."""

import os
import subprocess
import sys
from importlib import import_module

import pytest
from click.testing import CliRunner

from support import ROOT, Environment
from tirant_cli.main import cli


@pytest.fixture(scope="session")
def wheel(tmp_path_factory):
    """Tirant's wheel, built once."""
    folder = tmp_path_factory.mktemp("wheel")
    command = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, ROOT]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="session")
def _environment_with_wheel(wheel, tmp_path_factory):
    environment = Environment(tmp_path_factory.mktemp("environment"))
    environment.pip("install", "--no-compile", wheel)
    return environment, environment.packages()


@pytest.fixture
def clean_environment(_environment_with_wheel):
    """The wheel without its extras. What a test installs there is removed after it."""
    environment, at_first = _environment_with_wheel
    yield environment
    if added := environment.packages() - at_first:
        environment.pip("uninstall", "--yes", *added)


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a file in the folder that the test runs in."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write_file


@pytest.fixture
def command():
    """Runs the command in this process. `said` is all its output, without line breaks."""

    def run(*arguments):
        done = CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)
        done.said = " ".join(done.output.split())
        return done

    return run


@pytest.fixture
def install(write, tmp_path, monkeypatch):
    """Makes a module a plugin of new processes, as pip would."""
    paths = [str(tmp_path / "site"), *filter(None, [os.environ.get("PYTHONPATH")])]
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(paths))

    def install_module(name, source):
        write(f"site/{name}.py", source)
        metadata = f"site/{name}-1.0.dist-info"
        write(f"{metadata}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.0\n")
        write(f"{metadata}/entry_points.txt", f"[tirant]\n{name} = {name}\n")

    return install_module


@pytest.fixture
def illustration(monkeypatch, request):
    """The module of the worked example."""
    monkeypatch.syspath_prepend(request.config.rootpath / "examples/annex-illustration/src")
    return import_module("tirant_illustration")
