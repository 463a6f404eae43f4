"""The answers of the exercises are collected as jobs; these tests keep the set whole."""

import re
import tomllib

import pytest

import tirant
from support import ROOT

FOLDER = ROOT / "examples/exercices"
JOBS = sorted(FOLDER.glob("*.toml"))


def test_the_index_lists_every_exercise():
    listed = re.findall(r"\]\((\S+\.toml)\)", (FOLDER / "README.md").read_text(encoding="utf-8"))
    assert sorted(listed) == [job.name for job in JOBS]


@pytest.mark.parametrize("path", JOBS, ids=lambda path: path.stem)
def test_an_exercise_has_an_answer_for_each_member_and_a_note_in_french(path, command, tmp_path):
    job = tomllib.loads(path.read_text(encoding="utf-8"))
    assert all("expect" in entry for entry in (*job.get("member", ()), *job.get("truss", ())))
    assert not [r for result in tirant.check(path) for r in result.reasons if "an error" in r]
    command("note", path, "-o", tmp_path / "note.html", "--lang", "fr")
    assert 'lang="fr"' in (tmp_path / "note.html").read_text(encoding="utf-8")
