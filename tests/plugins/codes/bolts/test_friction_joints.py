import pytest

from support import check_one, statuses

JOINT = {
    "kind": "friction-joint",
    "bolts": {"count": 3, "size": "M12", "class": "8.8"},
    "friction": 0.25,
    "interfaces": 2,
    "preload": "25 kN",
    "loads": {"SLS": "24 kN"},
}


def joint(**fields):
    return check_one("rdm", **JOINT | fields)


@pytest.mark.parametrize(
    ("forces", "size", "status"),
    [([24], 24, "pass"), ([-24], 24, "pass"), ([10, -24], 24, "pass"), ([36, -10], 36, "fail")],
)
def test_the_load_counts_by_its_size(forces, size, status):
    result = joint(loads={"W": [f"{kN} kN" for kN in forces]})
    assert (result.status, statuses(result)["slip"]) == (status, status)
    assert result.values["F_adm"] == pytest.approx(30_000)
    assert result.values["F_p_req"] == pytest.approx(25_000 * size / 30)


def test_a_preload_that_tightening_cannot_assure_fails():
    assert joint(preload="28 kN").failed == ("preload",)


def test_without_a_preload_the_requirement_is_given_and_the_joint_is_incomplete():
    result = joint(preload=None)
    assert (result.status, result.values["F_p_req"]) == ("incomplete", pytest.approx(20_000))


def test_without_a_load_the_capacity_is_given_and_the_joint_is_incomplete():
    result = joint(loads={})
    assert (result.status, result.values["F_adm"]) == ("incomplete", pytest.approx(30_000))


def test_without_a_class_the_preload_is_listed_as_not_checked():
    result = joint(bolts={"count": 3, "size": "M12"})
    assert (result.status, result.not_checked) == ("pass", (("preload", ("bolts.class",)),))


def test_thread_friction_without_a_bolt_is_not_silently_ignored():
    joint = {"kind": "friction-joint", "bolts": {"count": 2}, "friction": 0.2}
    warnings = check_one("rdm", **joint, thread_friction=0.1).warnings
    assert any("thread_friction" in warning for warning in warnings)


@pytest.mark.parametrize(("preload", "status"), [("45 kN", "pass"), ("47 kN", "fail")])
def test_a_preload_that_no_class_gives_fails_without_the_class(preload, status):
    # An M12 of class 12.9 can be tightened to 74.1 kN, which is 1.6 × 46.3.
    assert joint(bolts={"count": 3, "size": "M12"}, preload=preload).status == status


@pytest.mark.parametrize(("load", "status"), [("32 kN", "incomplete"), ("33 kN", "fail")])
def test_a_load_that_no_possible_preload_holds_fails_without_one(load, status):
    # 43.1/1.6 = 26.9 kN of preload hold 32.3 kN.
    assert joint(preload=None, loads={"SLS": load}).status == status
