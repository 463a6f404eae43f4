"""Prints every case, example and listing in French, and notes each look-up that finds nothing."""

import tomllib
from pathlib import Path

import pytest

import tirant
from support import ROOT
from tirant._text.languages import language_for
from translations import PACKAGES, needs_translation, translations_of

ENGINE = tirant.Engine()
KNOWN = {english for package in PACKAGES for english in translations_of(package)}
CASES = sorted((ROOT / "plugins/tools/tirant_validation/cases").glob("*.toml"))
REFUSALS = [path for path in CASES if path.name.startswith("refused")]
JOBS = [*(p for p in CASES if p not in REFUSALS), *sorted((ROOT / "examples").glob("*.toml"))]
STARTERS = [item for item in (*ENGINE.kinds, *ENGINE.analyses) if item.example]


@pytest.fixture
def untranslated(monkeypatch):
    """Gives the texts that commands looked up, and that no catalogue has."""
    asked = set()

    def recording(code, modules):
        language = language_for(code, modules)
        translate = language.translate
        language.translate = lambda text: asked.add(text) or translate(text)
        return language

    def missed():
        assert asked
        return sorted(text for text in asked - KNOWN if needs_translation(text))

    monkeypatch.setattr("tirant._plugins.engine.language_for", recording)
    return missed


def print_all_of(job, run):
    assert "CONFORME" in run("check", job)
    run("explain", job)
    assert "Fichier écrit" in run("note", job, "-o", "note.html")


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.name)
def test_the_cases_and_the_examples(job, run, untranslated):
    print_all_of(job, run)
    assert untranslated() == []


@pytest.mark.parametrize("starter", STARTERS, ids=lambda starter: starter.name)
def test_the_jobs_that_init_writes(starter, run, untranslated):
    run("init", starter.name, "-o", "job.toml")
    print_all_of("job.toml", run)
    assert untranslated() == []


@pytest.mark.parametrize("path", REFUSALS, ids=lambda path: path.name)
def test_the_refusals(path, run, untranslated):
    for case in tomllib.loads(path.read_text(encoding="utf-8"))["refused"]:
        Path("job.toml").write_text(case["job"], encoding="utf-8")
        assert run("check", "job.toml").startswith("erreur")
    assert untranslated() == []


def test_the_listings(run, untranslated):
    listings = {
        "kinds": ENGINE.kinds.names(),
        "rulesets": ENGINE.rulesets.names(),
        "plugins": [plugin.name for plugin in ENGINE.plugins],
        "sections": ["IPE"],
    }
    for command, names in listings.items():
        run(command)
        for name in names:
            run(command, name)
    assert untranslated() == []


def test_comparisons_tables_and_tests(run, untranslated):
    examples = ROOT / "examples"
    run("compare", examples / "roof.toml", "-r", "ec3", "-r", "ec3-de", "-r", "rdm", "-r", "ec2")
    run("compare", examples / "concrete-tie.toml", "-r", "bael91", "-r", "ec2-fr")
    run("check", examples / "members.csv", "-r", "ec3", "--set", "gamma_M0=1.1", "-o", "out.xlsx")
    run("test", examples / "roof.toml")
    assert untranslated() == []
