"""A pass shows its scope on its own line, and the remarks that weigh most come first."""

import json

import pytest
from python_calamine import CalamineWorkbook

JOB = """
ruleset = "ec3"
defaults = { material = "S235", loads = { ULS = "50 kN" } }

[[member]]
id = "bare"
section = "L 70x7"
ductile = true

[[member]]
id = "bolted"
section = "plate 100x10"
bolts = { size = "M20", count = 2, p1 = "70 mm" }

[[member]]
id = "whole"
section = "plate 100x10"
material = "S275"
weld = { type = "butt" }

[[member]]
id = "odd"
section = "plate 100x10"
f_y = "4000 MPa"

[[member]]
id = "unloaded"
section = "plate 100x10"
loads = {}
"""


@pytest.fixture
def job(write):
    return write("job.toml", JOB)


def line_of(output, start):
    return next(line for line in output.splitlines() if line.startswith(start))


def test_the_terminal(job, command):
    output = command("check", job).output
    assert line_of(output, "bare").endswith("ends not described")
    assert "checks not made: " in line_of(output, "bolted")
    assert line_of(output, "whole").endswith("as given")
    assert "described" not in line_of(output, "unloaded")
    said = ["No load is given", "far outside usual practice", "Not checked:", "ductile is not used"]
    assert sorted(said, key=output.index) == said
    assert output.count("they usually govern") == 1


def test_the_note(job, command, tmp_path):
    command("note", job, "-o", "note.md")
    note = (tmp_path / "note.md").read_text(encoding="utf-8")
    assert "ends are not described" in line_of(note, "| **bare")
    assert "Checks not made" in line_of(note, "| **bolted")
    assert "they usually govern" in note.partition("Out of scope")[2].partition("\n#")[0]


def test_the_workbook(job, command, tmp_path):
    command("check", job, "-o", "results.xlsx")
    header, *rows = (
        CalamineWorkbook.from_path(tmp_path / "results.xlsx").get_sheet_by_index(0).to_python()
    )
    scopes = {row[0]: row[header.index("scope")] for row in rows}
    assert (scopes["bare"], scopes["whole"]) == ("ends not described", "")
    assert scopes["bolted"].startswith("checks not made")


def test_the_json_keeps_its_status(job, command):
    bare = json.loads(command("check", job, "--json").output)["members"][0]
    assert bare["status"] == "pass"
    assert any("ends are not described" in text for text in bare["out_of_scope"])
