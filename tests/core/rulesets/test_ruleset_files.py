"""Rulesets as files: the national overlays, an office's own, and their faults."""

import pytest

import tirant
from support import ROOT, check_one, refusal_of
from tirant.testing import cases_in

PLATE = {"section": "plate 100x10", "material": "S235", "loads": {"ULS": "100 kN"}}
EXAMPLE = ROOT / "examples/annex-illustration/tests/plates.toml"


@pytest.mark.parametrize(
    ("name", "factors", "strengths"),
    [
        ("ec3", (1.00, 1.00, 1.25), "table-3.1"),
        ("ec3-be", (1.00, 1.00, 1.25), "product"),
        ("ec3-de", (1.00, 1.10, 1.25), "table-3.1"),
        ("ec3-env", (1.10, 1.10, 1.25), "table-3.1"),
        ("ec3-fi", (1.00, 1.00, 1.25), "table-3.1"),
        ("ec3-fr", (1.00, 1.00, 1.25), "product"),
        ("ec3-it", (1.05, 1.05, 1.25), "table-3.1"),
        ("ec3-no", (1.05, 1.05, 1.25), "table-3.1"),
        ("ec3-uk", (1.00, 1.00, 1.10), "product"),
    ],
)
def test_each_steel_ruleset_has_its_values_and_a_source_for_all(name, factors, strengths):
    settings = check_one(name, **PLATE).rules.settings
    assert tuple(settings[f"gamma_M{n}"].value for n in range(3)) == factors
    assert settings["strength_table"].value == strengths
    assert settings["gamma_M2_joint"].value == 1.25
    unconfirmed = name in ("ec3-be", "ec3-fi", "ec3-it", "ec3-no")
    assert settings["gamma_M2_joint"].unconfirmed == unconfirmed
    assert all(setting.source for setting in settings.values())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[parameters]\ngamma_MO = 1.1", ["office.toml:3", "gamma_MO", "Did you mean gamma_M0"]),
        ("[parameters]\ngamma_M0 = 0.5", ["gamma_M0", "from 0.8"]),
        ("[parameters]\ngamma_M0 = { valeu = 1.1 }", ["Did you mean value"]),
        ("[parameter]\ngamma_M0 = 1.1", ["Did you mean parameters"]),
        ('checks = ["ec3.bukling"]', ["Did you mean ec3.buckling"]),
        ('[replace]\nec3.plastic_resistence = "x"', ["office.toml:3", "ec3.plastic_resistance"]),
        ('[replace]\ngamma_M0 = "ec3.plastic_resistance"', ["cannot take the place of gamma_M0"]),
        ("[replace]\ngamma_M0 = 1.1", ["numbers go in [parameters]"]),
        ('[replace]\ngamma_M0 = "1.1 * 2"', ["Unknown formula"]),
        ('parameters.gamma_M0 = 1\nreplace.gamma_M0 = "x"', ["a value and a replacement"]),
    ],
)
def test_a_fault_in_a_ruleset_is_named(write, text, words):
    write("office.toml", f'extends = "ec3"\n{text}')
    said = refusal_of("office.toml", **PLATE)
    assert [word for word in words if word not in said] == []


def test_a_cycle_is_spelt_out(write):
    write("a.toml", 'extends = "b.toml"')
    write("b.toml", 'extends = ["ec3", "a.toml"]')
    assert "a.toml → b.toml → a.toml" in refusal_of("a.toml", **PLATE)


def test_a_file_named_without_its_suffix_is_pointed_out(write):
    write("office.toml", 'extends = "ec3"')
    assert 'For the file, write "office.toml"' in refusal_of("office", **PLATE)


@pytest.mark.parametrize("key", ["ec3.rupture_resistance", '"ec3.rupture_resistance"'])
def test_a_replaced_name_needs_no_quotes(write, key):
    write("office.toml", f'extends = "ec3"\n[replace]\n{key} = "ec3.plastic_resistance"')
    result = check_one("office.toml", A_net="800 mm2", **PLATE)
    assert result.values["N_u_Rd"] == pytest.approx(1000 * 235)


def test_the_worked_example_meets_its_own_expectations(illustration):
    cases = cases_in(EXAMPLE, engine=tirant.Engine([illustration]))
    assert [case.departures() for case in cases] == [[], [], []]


def described(rules):
    settings = {
        name: (own.value, own.set_by, own.unconfirmed) for name, own in rules.settings.items()
    }
    files = [document.path.name for document in rules.documents]
    return rules.name, rules.title, rules.checks, settings, rules.combinations, files


def test_a_ruleset_is_the_same_whatever_was_read_before_it():
    engine = tirant.Engine()
    names = engine.rulesets.names()
    for name in (*reversed(names), *names):
        assert described(engine.ruleset(name)) == described(tirant.Engine().ruleset(name))


def test_a_file_changes_nothing_in_the_ruleset_that_it_extends(tmp_path):
    engine, path = tirant.Engine(), tmp_path / "office.toml"
    for factor in (1.2, 1.3):
        path.write_text(f'extends = "ec3"\n[parameters]\ngamma_M0 = {factor}')
        office = engine.ruleset(str(path))
        assert (office.name, office.settings["gamma_M0"].value) == ("office", factor)
    assert engine.ruleset("ec3").settings["gamma_M0"].value == 1


def test_a_relative_path_is_followed_from_the_folder_of_the_moment(tmp_path, monkeypatch):
    engine = tirant.Engine()
    for name, factor, shared in (("a", 1.1, ""), ("b", 1.5, '"../a/factors.toml",')):
        (folder := tmp_path / name).mkdir()
        (folder / "factors.toml").write_text(f"[parameters]\ngamma_M0 = {factor}")
        (folder / "office.toml").write_text(f'extends = ["ec3", {shared} "factors.toml"]')
        monkeypatch.chdir(folder)
        assert engine.ruleset("office.toml").settings["gamma_M0"].value == factor
