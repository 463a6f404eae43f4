"""What writing a file keeps, and what it leaves behind."""

import json
import os
import signal
import subprocess
import sys

import pytest

from tirant.formats import replacing

pytestmark = pytest.mark.skipif(os.name == "nt", reason="modes and signals are POSIX's")

SLOW = """
import time
from tirant.plugin import hookimpl
from tirant.reporting import Reporter

def write(report, path, language, engine):
    path.write_text("half")
    print("writing", flush=True)
    time.sleep(120)

@hookimpl
def tirant_reporters():
    return [Reporter(".slow", write)]
"""
TIE = {"id": "A\ud83d", "section": "round 20", "material": "S235", "loads": {"G": "1 kN"}}


@pytest.fixture
def job(write):
    return write("job.json", json.dumps({"ruleset": "ec3", "member": [TIE]}))


def test_a_private_file_stays_private(write):
    target = write("out.txt", "old")
    target.chmod(0o600)
    with replacing(target) as scratch:
        scratch.write_text("new")
        assert scratch.stat().st_mode & 0o077 == 0
    assert (target.read_text(), target.stat().st_mode & 0o777) == ("new", 0o600)


def test_a_run_that_is_told_to_end_leaves_no_partial_file(install, job, tmp_path):
    install("slow", SLOW)
    command = [sys.executable, "-m", "tirant", "check", job, "-o", "out.slow"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as run:
        assert "writing\n" in iter(run.stdout.readline, "")
        run.terminate()
        assert run.wait(60) == 128 + signal.SIGTERM
    assert list(tmp_path.glob("*.slow")) == []


def test_half_a_character_in_an_id_can_be_written(command, job, tmp_path):
    assert command("check", job, "-o", "out.csv").exit_code == 0
    assert "A\ufffd" in (tmp_path / "out.csv").read_text(encoding="utf-8")
