"""A plugin of the first release may use a name that is now built in too."""

import pytest

import tirant
from support import check_one
from tirant.plugin import LENGTH, Datum, Parameter, Quantity, coefficient, hookimpl

PLATE = {"section": "plate 100x10", "material": "S235", "loads": {"G": "100 kN"}}
OWN_RULE = """
extends = "ec3"
parameters.K_FI = { value = 0.9, source = "Office" }

[[combination]]
state = "ULS"
name = "own"
symbol = "N_Ed"
permanent = ["gamma_G", "K_FI"]
favourable = []
leading = ["gamma_Q"]
accompanying = ["gamma_Q"]
"""


def engine_with(hook, *items):
    return tirant.Engine([type("Office", (), {hook: hookimpl(lambda self: items)})()])


@pytest.mark.parametrize(
    ("key", "catalogue", "name"),
    [("section", "sections", "W8x31"), ("material", "materials", "A36")],
)
def test_its_own_us_entries_keep_their_meaning(key, catalogue, name):
    own = getattr(check_one("ec3", **PLATE).member, key)
    engine = engine_with("tirant_data", Datum(catalogue, name, own))
    assert check_one("ec3", engine=engine, **PLATE | {key: name}).values["N_pl_Rd"] == 235_000


def test_its_own_factor_is_shared_and_counts_once(write):
    engine = engine_with("tirant_parameters", coefficient("K_FI", "Reliability", 0.9, 1.1))
    write("office.toml", OWN_RULE)
    forces = [check_one(r, engine=engine, **PLATE).values["N_Ed"] for r in ("ec3", "office.toml")]
    assert forces == pytest.approx([135_000, 0.9 * 135_000])


def test_a_parameter_of_another_dimension_is_still_in_dispute():
    engine = engine_with("tirant_parameters", Parameter("K_FI", Quantity(LENGTH), "A length"))
    with pytest.raises(tirant.InputError, match="claimed by several plugins"):
        check_one("ec3", engine=engine, **PLATE)


def test_a_plugin_named_aisc_replaces_the_built_in_one(write, tmp_path, monkeypatch):
    write("own-1.dist-info/METADATA", "Name: own\nVersion: 1\n")
    write("own-1.dist-info/entry_points.txt", "[tirant]\naisc = own_aisc\n")
    write("aisc-lrfd.toml", 'extends = "ec3"')
    write(
        "own_aisc.py",
        "from pathlib import Path\nfrom tirant.plugin import hookimpl\n"
        'tirant_rulesets = hookimpl(lambda: [Path(__file__).with_name("aisc-lrfd.toml")])\n',
    )
    monkeypatch.syspath_prepend(tmp_path)
    assert check_one("aisc-lrfd", engine=tirant.Engine(), **PLATE).values["N_Ed"] == 135_000
