"""`tirant note`: its exit status, and the files that it must not lose."""

import json
import sys

import pytest
from click.testing import CliRunner

from tirant_cli.main import cli


@pytest.fixture
def job(tmp_path, mixed_job):
    path = tmp_path / "job.json"
    path.write_text(json.dumps(mixed_job))
    return path


def note(job, output, *options):
    return CliRunner().invoke(cli, ["note", str(job), "-o", str(output), *options])


@pytest.mark.parametrize(
    ("members", "options", "status"), [(1, [], 0), (1, ["--strict"], 3), (2, [], 3), (3, [], 1)]
)
def test_the_note_is_written_and_the_status_is_the_verdict(
    job, mixed_job, members, options, status
):
    job.write_text(json.dumps(mixed_job | {"member": mixed_job["member"][:members]}))
    output = job.with_suffix(".HTML")
    assert note(job, output, *options).exit_code == status
    assert "Member sound" in output.read_text(encoding="utf-8")


def test_french_has_decimal_commas(job):
    note(job, job.with_suffix(".md"), "--lang", "fr")
    assert "1,170" in job.with_suffix(".md").read_text(encoding="utf-8")


def test_an_unknown_format_is_refused_with_the_nearest(job):
    result = note(job, job.with_suffix(".doc"))
    assert result.exit_code == 2
    assert ".docx" in result.stderr


@pytest.mark.parametrize(
    ("suffix", "module"), [(".pdf", "typst"), (".docx", "docx"), (".docx", "typst")]
)
def test_a_missing_extra_gives_the_install_command(job, monkeypatch, suffix, module):
    for writer in ("pdf", "word"):
        monkeypatch.delitem(sys.modules, f"tirant_notes.formats.{writer}", raising=False)
    monkeypatch.setitem(sys.modules, module, None)
    result = note(job, job.with_suffix(suffix))
    assert result.exit_code == 2
    assert 'pip install ".[documents]"' in result.stderr
    assert list(job.parent.iterdir()) == [job]


def test_a_failed_write_leaves_the_previous_note(job, monkeypatch):
    output = job.with_suffix(".html")
    output.write_text("previous")

    def fill_the_disk(path, content):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(type(output), "write_bytes", fill_the_disk)
    result = note(job, output)
    assert (result.exit_code, output.read_text()) == (2, "previous")
    assert "No space left" in result.stderr
    assert set(job.parent.iterdir()) == {job, output}


def test_a_note_never_replaces_its_input(job):
    before, link = job.read_bytes(), job.with_suffix(".md")
    link.hardlink_to(job)
    assert note(job, link).exit_code == 2
    assert link.read_bytes() == before
