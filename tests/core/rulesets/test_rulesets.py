import pytest

import tirant
from support import check_one

ENGINE = tirant.Engine()
PLATE = {"section": "plate 100x10", "material": "S235", "loads": {"G": "100 kN"}}


@pytest.fixture
def ruleset(tmp_path):
    def write(text, name="office.toml"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return str(path)

    return write


@pytest.mark.parametrize("name", ENGINE.rulesets.names())
def test_every_installed_ruleset_loads_and_cites_its_sources(name):
    loaded = ENGINE.ruleset(name)
    assert loaded.name == name
    assert loaded.checks
    assert [key for key, setting in loaded.settings.items() if not setting.source] == []


def test_an_overlay_keeps_what_it_does_not_restate(ruleset):
    path = ruleset('extends = "ec3-uk"\n[parameters]\ngamma_M0 = 1.05')
    settings = ENGINE.ruleset(path).settings
    stated = [(settings[k].value, settings[k].set_by) for k in ("gamma_M0", "gamma_M2", "k_net")]
    assert stated == [(1.05, "office.toml"), (1.1, "ec3-uk.toml"), (0.9, "ec3.toml")]
    result = check_one(path, **PLATE)
    assert (result.ruleset, result.utilisation) == ("office", pytest.approx(135 * 1.05 / 235))


def test_a_path_starts_from_the_file_that_names_it(ruleset):
    ruleset('extends = "ec3"\nparameters = { gamma_G = 2.35 }', "rules/base.toml")
    ruleset('extends = "base.toml"', "rules/office.toml")
    member = 'id = "M"\nsection = "plate 100x10"\nmaterial = "S235"\nloads = { G = "50 kN" }'
    job = ruleset(f"ruleset = 'rules\\office.toml'\n[[member]]\n{member}", "job.toml")
    assert tirant.check(job)["M"].utilisation == pytest.approx(0.5)


def test_a_shared_base_does_not_undo_an_earlier_overlay(ruleset):
    ruleset('extends = "ec3"\nparameters = { gamma_M1 = 1.2 }', "struts.toml")
    settings = ENGINE.ruleset(ruleset('extends = ["ec3-env", "struts.toml"]')).settings
    assert (settings["gamma_M0"].value, settings["gamma_M1"].value) == (1.1, 1.2)


def test_an_unconfirmed_value_is_named_once_and_only_if_it_is_read(ruleset):
    path = ruleset('extends = "ec3"\nunconfirmed = ["gamma_M0", "gamma_M2"]')
    notice = "This result uses unconfirmed values or rules: gamma_M0."
    assert check_one(path, **PLATE).warnings == (notice,)


def test_a_ruleset_may_restate_the_combinations_of_one_state(ruleset):
    path = ruleset("""extends = "ec3"
[[combination]]
state = "ULS"
name = "single factor"
symbol = "N_Ed"
permanent = ["gamma_Q"]
favourable = []
leading = ["gamma_Q"]
accompanying = ["gamma_Q"]
""")
    loads = {"G": "10 kN", "Q": "20 kN", "W": "30 kN"}
    values = check_one(path, **PLATE | {"loads": loads, "length": "1 m"}).values
    assert (values["N_Ed"], values["N_ser"]) == pytest.approx((90e3, 54e3))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("parameters = { gamma_MO = 1.1 }", "Did you mean gamma_M0"),
        ("parameters = { gamma_M0 = 0.79 }", "out of range"),
        ('parameters = { gamma_M0 = "1 + 0.1" }', "Remove the unit"),
        ("parameters = { p_cap = 200 }", "has no unit"),
        ('parameters = { strength_table = "mine" }', "table-3.1, product"),
        ('parameters = { gamma_M0 = { source = "me" } }', "The value is missing"),
        ('parameters = { gamma_M0 = { value = 1, sorce = "me" } }', "Did you mean source"),
        ('parameters = { xi = { by = "occupancy", value = { A = 1 } } }', "do not match"),
        ("gamma_M0 = 1.1", "Unknown key"),
        ('checks = ["ec3.gros-yield"]', "Did you mean ec3.gross-yield"),
        ('unconfirmed = ["gama_M0"]', "Did you mean gamma_M0"),
        ('replace = { "ec3.slenderness" = "ec3.plastic_resistance" }', "same dimension"),
    ],
)
def test_bad_rulesets_are_refused_at_their_line(ruleset, line, words):
    path = ruleset(f'extends = "ec3"\n{line}')
    with pytest.raises(tirant.InputError, match=words) as caught:
        ENGINE.ruleset(path)
    assert str(caught.value).startswith(f"{path}:2: ")


def test_a_cycle_and_a_missing_base_are_refused(ruleset):
    ruleset('extends = "office.toml"', "other.toml")
    with pytest.raises(tirant.InputError, match=r"office.toml → other.toml → office.toml"):
        ENGINE.ruleset(ruleset('extends = "other.toml"'))
    with pytest.raises(tirant.InputError, match="There is no ruleset file"):
        ENGINE.ruleset(ruleset('extends = "absent.toml"'))
