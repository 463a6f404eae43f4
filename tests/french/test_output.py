"""What French readers see, and what must not change with the language."""

import json
import re
from pathlib import Path

import pytest

from support import ROOT, run_tirant
from tirant import Engine
from tirant._text.languages import language_for
from tirant.plugin import LENGTH, Message

ROOF = ROOT / "examples/roof.toml"
FRENCH = language_for("fr", [plugin.module for plugin in Engine().plugins])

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

# Each of its texts is also one that Tirant translates.
OFFICE = """
title = "Wind"
extends = "ec3"
exclusions = ["Poisson's ratio"]

[parameters]
gamma_M0 = { value = 1.05, source = "Usual practice" }

[[combination]]
state = "ULS"
name = "fundamental"
symbol = "N_Ed"
clause = "Traceability"
permanent = ["gamma_G"]
favourable = []
leading = []
accompanying = []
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
    english, french = (run("check", job, "--json", lang=lang) for lang in ("en", "fr"))
    assert json.loads(english)["members"]
    assert french == english


def test_ids_titles_and_notes_are_left_alone(run):
    run("note", plate(), "-o", "note.md")
    note = Path("note.md").read_text(encoding="utf-8")
    assert "# Summary" in note
    assert "Élément Length" in note
    assert "\nSnow\n" in note


@pytest.mark.parametrize("command", [["explain"], ["note", "-o", "note.md"]], ids=lambda c: c[0])
def test_the_words_of_a_users_ruleset_are_left_alone(command, run):
    Path("office.toml").write_text(OFFICE, encoding="utf-8")
    printed = run(*command, plate("office.toml"))
    if command[0] == "note":
        printed = Path("note.md").read_text(encoding="utf-8")
    for own in ("Wind", "Usual practice", "Poisson's ratio", "fundamental", "Traceability"):
        assert FRENCH.text(own) != own
        assert own in printed
    assert "EN 1990 tableau A1.2(B)" in printed


def test_a_note_words_sections_choices_and_checks_that_were_not_made(run):
    job = PLATE.format(ruleset="ec3") + 'bolts = { size = "M24", count = 3 }'
    Path("job.toml").write_text(job, encoding="utf-8")
    run("note", "job.toml", "-o", "steel.md")
    run("note", ROOT / "examples/concrete-tie.toml", "-o", "concrete.md")
    steel, concrete = (Path(n).read_text(encoding="utf-8") for n in ("steel.md", "concrete.md"))
    assert "plat 100x12,5" in steel
    assert "Cisaillement des boulons (il manque bolts.class)" in steel
    assert "| préjudiciable |" in concrete


def test_an_error_is_french_to_the_end(run):
    assert run("check", "absent.toml").replace("\u00a0", "~") == (
        "erreur~: absent.toml~: Impossible de lire le fichier (fichier ou dossier introuvable). "
        "Vérifiez son nom et son dossier.\n"
    )


def test_a_windows_console_gets_the_accents(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    printed = run_tirant("explain", ROOF, "D1", "--lang", "fr", encoding="cp1252").stdout
    assert "Limite d'élasticité\u00a0: f_y = 235 MPa" in printed
    assert "?" not in printed
