"""Fixtures for the tests marked `installs`."""

import subprocess
import sys

import pytest

from support import ROOT, Environment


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
