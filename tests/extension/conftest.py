import os
from importlib import import_module

import pytest
from click.testing import CliRunner

from tirant._cli.main import cli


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
