"""What French readers see, and what must not change with the language."""

import json
import re
from pathlib import Path

import pytest

from support import ROOT, run_tirant
from tirant._text.languages import language_for
from tirant.plugin import LENGTH, Message

ROOF = ROOT / "examples/roof.toml"
FRENCH = language_for("fr", [])

PLATE = """
title = "Summary"
ruleset = "{ruleset}"

[[member]]
id = "Length"
note = "Snow"
section = "plate 100x12.5"
material = "S235"
loads = {{ G = "100.5 kN" }}
"""


def plate(ruleset="ec3"):
    Path("job.toml").write_text(PLATE.format(ruleset=ruleset), encoding="utf-8")
    return "job.toml"


def test_numbers_have_decimal_commas_and_clauses_keep_their_points(run):
    printed = run("explain", plate())
    assert "= 1,35 × 100500" in printed
    assert "N_Ed = 135,7 kN ≤ N_pl,Rd = 293,8 kN, taux de travail 0,462  CONFORME" in printed
    assert "[EN 1993-1-1 (6.6)]" in printed


@pytest.mark.parametrize("name", ["roof", "concrete-tie", "truss"])
def test_no_substitution_has_a_decimal_point(name, run):
    lines = run("explain", ROOT / f"examples/{name}.toml").splitlines()
    substitutions = [line for line in lines if line.lstrip().startswith("= ")]
    assert substitutions
    assert [line for line in substitutions if re.search(r"\d\.\d", line)] == []


def test_semicolons_part_a_list_only_where_commas_would_mislead():
    def listed(*sizes):
        return FRENCH.text(Message("{sizes}", sizes=[LENGTH.of(size) for size in sizes]))

    assert listed(12.5, 14.0) == "12,5 mm\u00a0; 14 mm"
    assert listed(12.0, 14.0) == "12 mm, 14 mm"


@pytest.mark.parametrize("job", sorted((ROOT / "examples").glob("*.toml")), ids=lambda j: j.name)
def test_json_is_the_same_in_every_language(job, run):
    for lang in ("en", "fr"):
        run("check", job, "-o", f"{lang}.json", lang=lang)
    assert json.loads(Path("en.json").read_bytes())["members"]
    assert Path("fr.json").read_bytes() == Path("en.json").read_bytes()


def test_ids_titles_and_notes_are_left_alone(run):
    run("note", plate(), "-o", "note.md")
    note = Path("note.md").read_text(encoding="utf-8")
    assert "# Summary" in note
    assert "Élément Length" in note
    assert "\nSnow\n" in note


def test_a_windows_console_gets_the_accents(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    printed = run_tirant("explain", ROOF, "D1", "--lang", "fr", encoding="cp1252").stdout
    assert "Limite d'élasticité\u00a0: f_y = 235 MPa" in printed
    assert "?" not in printed
