"""Fixtures for the tests marked `installs`."""

import os
import subprocess
import sys
import venv

import pytest

from support import ROOT


class Environment:
    """A virtual environment that sees nothing of the one running the tests."""

    def __init__(self, folder):
        venv.create(folder, with_pip=True)
        self.folder = folder
        self._scripts = folder / ("Scripts" if os.name == "nt" else "bin")

    def run(self, program, *arguments, cwd=None):
        """Run one of the environment's programs."""
        own = ("PYTHON", "PYTEST", "TIRANT", "COLUMNS")
        variables = {k: v for k, v in os.environ.items() if not k.startswith(own)}
        return subprocess.run(
            [self._scripts / program, *map(str, arguments)],
            cwd=cwd or self.folder,
            env=variables | {"PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
            timeout=600,
            check=False,
        )

    def pip(self, *arguments):
        """Run pip, which must succeed, and return what it printed."""
        done = self.run("python", "-m", "pip", *arguments)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def packages(self):
        """The names of what is installed."""
        return {line.partition("==")[0] for line in self.pip("list", "--format=freeze").split()}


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
