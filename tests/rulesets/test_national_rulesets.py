import pytest

import tirant
from support import check_one

ENGINE = tirant.Engine()
COLUMNS = ("gamma_M0", "gamma_M1", "gamma_M2", "gamma_M2_joint", "strength_table")
# A star marks what is unconfirmed.
TABLE = {
    "ec3": "1.00 1.00 1.25 1.25 table-3.1",
    "ec3-fr": "1.00 1.00 1.25 1.25 product*",
    "ec3-be": "1.00 1.00 1.25 1.25* product*",
    "ec3-de": "1.00 1.10 1.25 1.25 table-3.1*",
    "ec3-uk": "1.00 1.00 1.10 1.25 product",
    "ec3-fi": "1.00 1.00 1.25 1.25* table-3.1*",
    "ec3-no": "1.05 1.05 1.25 1.25* table-3.1*",
    "ec3-it": "1.05 1.05* 1.25 1.25* table-3.1*",
    "ec3-env": "1.10 1.10* 1.25 1.25 table-3.1",
}

CONFIRMED = {
    "ec3-uk": "gamma_M3 gamma_M3_ser gamma_G gamma_Q xi",
    "ec3-de": "gamma_G gamma_Q psi_0_W psi_0_T",
    "ec3-fr": "gamma_G gamma_Q",
    "ec3-fi": "combination gamma_G gamma_Q xi psi_0_S psi_0_W psi_0_T",
}


@pytest.mark.parametrize("name", TABLE)
def test_the_factors_on_resistance(name):
    settings = ENGINE.ruleset(name).settings
    for parameter, cell in zip(COLUMNS, TABLE[name].split(), strict=True):
        value, setting = cell.rstrip("*"), settings[parameter]
        assert setting.value == (value if parameter == "strength_table" else float(value))
        assert setting.unconfirmed == cell.endswith("*")


@pytest.mark.parametrize("name", TABLE)
def test_the_recommended_values_are_unconfirmed_in_each_annex(name):
    recommended = {
        "gamma_M3": 1.25,
        "gamma_M3_ser": 1.1,
        "gamma_M7": 1.1,
        "gamma_G": 1.35,
        "gamma_G_inf": 0.9 if name == "ec3-fi" else 1,
        "gamma_Q": 1.5,
        "psi_0_W": 0.6,
        "psi_0_T": 0.6,
        "psi_0_S": 0.7 if name in ("ec3-fi", "ec3-no") else {"false": 0.5, "true": 0.7},
        "xi": {"ec3-uk": 0.925, "ec3-no": 0.89, "ec3-fi": 1.15 / 1.35}.get(name, 0.85),
        "combination": "6.10ab" if name in ("ec3-fi", "ec3-no") else "6.10",
    }
    settings = ENGINE.ruleset(name).settings
    assert {key: settings[key].value for key in recommended} == recommended
    confirmed = recommended if name in ("ec3", "ec3-env") else CONFIRMED.get(name, "").split()
    assert {key for key in recommended if not settings[key].unconfirmed} == set(confirmed)


@pytest.mark.parametrize("name", TABLE)
def test_every_value_has_a_source(name):
    assert all(setting.source for setting in ENGINE.ruleset(name).settings.values())


@pytest.mark.parametrize("name", TABLE)
def test_each_factor_reaches_its_own_check(name):
    *factors, table = TABLE[name].replace("*", "").split()
    M0, M1, M2, M2_joint = map(float, factors)
    f_y, f_u = (345, 470) if table == "product" else (355, 490)
    result = check_one(
        name,
        section="plate 100x20",
        material="S355",
        length="50 mm",
        bolts={"size": "M20", "class": "8.8", "count": 1},
        loads={"ULS": ["10 kN", "-10 kN"]},
    )
    assert result.values["N_pl_Rd"] == pytest.approx(2000 * f_y / M0)
    assert result.values["N_b_Rd"] == pytest.approx(2000 * f_y / M1)
    assert result.values["N_u_Rd"] == pytest.approx(0.9 * 1560 * f_u / M2)
    assert result.values["F_v_Rd"] == pytest.approx(0.6 * 800 * 245 / M2_joint, rel=1e-3)
    assert sum("unconfirmed" in warning for warning in result.warnings) == (
        name not in ("ec3", "ec3-uk")
    )
