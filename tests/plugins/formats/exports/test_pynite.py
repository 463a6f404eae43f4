import pytest
from Pynite import FEModel3D

import tirant
from tirant_exports import pynite_loads


def beam(Iy, Iz):
    """A simple span of 4 m, pulled by 30 kN, with 6 kN at 1.1 m."""
    model = FEModel3D()
    model.add_material("steel", 210e6, 81e6, 0.3, 0)
    model.add_section("section", 28.5e-4, Iy, Iz, 7e-8)
    model.add_node("A", 0, 0, 0)
    model.add_node("B", 4, 0, 0)
    model.add_member("AB", "A", "B", "steel", "section")
    model.def_support("A", True, True, True, True)
    model.def_support("B", False, True, True)
    model.add_node_load("B", "FX", 30, "pull")
    model.add_member_pt_load("AB", "Fy", -6, 1.1, "point")
    model.add_load_combo("pull", {"pull": 1})
    model.add_load_combo("both", {"pull": 1, "point": 1})
    return model


def loads_of(model, cases):
    return pynite_loads(model, cases, force="kN", length="m")["AB"]


@pytest.mark.parametrize(
    ("inertias", "moment", "shear"), [((1e-6, 2e-5), "M_y", "V_z"), ((2e-5, 1e-6), "M_z", "V_y")]
)
def test_the_sign_the_axes_and_the_peak_under_a_point_load(inertias, moment, shear):
    model = beam(*inertias)
    model.analyze()
    (case,) = loads_of(model, {"ULS": "both"}).cases("ULS")
    sizes = {
        name: max(abs(getattr(e, name)) for e in case.effects) for name in case.effects[0]._fields
    }
    expected = {"N": 30e3, moment: 6e3 * 1100 * 2900 / 4000, shear: 6e3 * 2900 / 4000}
    assert {name: size for name, size in sizes.items() if size} == pytest.approx(expected)
    assert case.effects[0].N > 0


def test_a_solved_model_gives_a_report():
    model = beam(1e-6, 2e-5)
    with pytest.raises(tirant.InputError, match="not solved"):
        loads_of(model, {"G": "pull"})
    model.analyze()
    with pytest.raises(tirant.InputError, match="Did you mean pull"):
        loads_of(model, {"G": "pul"})
    tie = {"id": "AB", "section": "plate 100x10", "material": "S235"}
    report = tirant.check(tie | {"loads": loads_of(model, {"G": "pull"})}, ruleset="ec3")
    assert report["AB"].utilisation == pytest.approx(1.35 * 30 / 235)
