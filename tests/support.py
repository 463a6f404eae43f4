"""Short ways to check a member and to run the command."""

import subprocess
import sys
from pathlib import Path

import pytest

import tirant

ROOT = Path(__file__).parent.parent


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
