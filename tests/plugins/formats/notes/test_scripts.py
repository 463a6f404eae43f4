"""Ids in scripts that the PDF's own fonts lack."""

import json


def note(command, tmp_path, id):
    member = {"id": id, "section": "round 20", "material": "S235", "loads": {"G": "1 kN"}}
    (tmp_path / "job.json").write_text(json.dumps({"ruleset": "ec3", "member": [member]}))
    return command("note", tmp_path / "job.json", "-o", tmp_path / "note.pdf")


def test_a_character_that_no_font_has_draws_a_warning(command, tmp_path):
    done = note(command, tmp_path, "T\U0010fffd")
    assert done.exit_code == 0
    assert "U+10FFFD: they show as boxes" in done.said


def test_greek_and_cyrillic_draw_none(command, tmp_path):
    assert "warning" not in note(command, tmp_path, "Связь α").said
