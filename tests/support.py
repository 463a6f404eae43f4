"""Short ways to check a member and to run the command."""

import os
import re
import shlex
import subprocess
import sys
import venv
from pathlib import Path

import pytest

import tirant

ROOT = Path(__file__).parent.parent
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def check_one(ruleset, *, engine=None, strict=False, **fields):
    """The result for one member, whose fields are written as in a job file."""
    job = {"ruleset": ruleset, "member": [{"id": "M", **fields}]}
    return tirant.check(job, engine=engine, strict=strict)["M"]


def refusal_of(ruleset, **fields):
    """The text of the error that refuses a member."""
    with pytest.raises(tirant.InputError) as caught:
        check_one(ruleset, **fields)
    return str(caught.value)


def statuses(result):
    """The verdict of each check, by id."""
    return {check.id: check.status for check in result.checks}


def run_tirant(*arguments, **options):
    """Run the command in a new process."""
    command = [sys.executable, "-m", "tirant", *map(str, arguments)]
    options = {"capture_output": True, "encoding": "utf-8", "timeout": 300} | options
    return subprocess.run(command, check=False, **options)


def commands_in(console):
    """The words of each command in a page's console block, and the lines shown after it."""
    for step in re.split(r"(?m)^\$ ", console)[1:]:
        line, *shown = step.splitlines()
        yield shlex.split(line), shown


class Environment:
    """A virtual environment that sees nothing of the one running the tests."""

    def __init__(self, folder):
        venv.create(folder, with_pip=True)
        self.folder = folder
        self._scripts = folder / ("Scripts" if os.name == "nt" else "bin")

    @staticmethod
    def variables():
        """This process's variables, less those that would reach into the environment."""
        own = ("PYTHON", "PYTEST", "TIRANT", "COLUMNS")
        return {k: v for k, v in os.environ.items() if not k.startswith(own)} | {"PYTHONUTF8": "1"}

    def run(self, program, *arguments, cwd=None):
        """Run one of the environment's programs."""
        return subprocess.run(
            [self._scripts / program, *map(str, arguments)],
            cwd=cwd or self.folder,
            env=self.variables(),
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
