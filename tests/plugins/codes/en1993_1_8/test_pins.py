"""A 40 mm pin of class 8.8 in 42 mm holes: a 25 mm lug of S235, between 15 mm cheeks of S355."""

from math import hypot, pi, sqrt

import pytest

from support import statuses

W, ARM = pi * 40**3 / 32, (25 + 4 * 2 + 2 * 15) / 8
F_V_RD, M_RD = 0.6 * 400 * pi * 800 / 1.4, 1.5 * W * 640 / 1.05


def pinned(lug=(), fork=(), **fields):
    lug = {"thickness": 25, "e1": 80, "e2": 70, "material": "S235"} | dict(lug)
    fork = {"thickness": 15, "e1": 80, "e2": 70} | dict(fork)
    pin = {"diameter": 40, "d0": 42, "gap": 2, "class": "8.8", "lug": lug, "fork": fork}
    return {"section": "round 40", "material": "S355", "pin": pin | fields}


@pytest.mark.parametrize(
    ("check", "fields", "resistance"),
    [
        ("pin-shear", pinned(), 2 * F_V_RD),
        ("pin-bending", pinned(), M_RD / ARM),
        ("pin-bending", pinned(gap=0), M_RD / (55 / 8)),
        ("pin-combined", pinned(), 1 / hypot(ARM / M_RD, 0.5 / F_V_RD)),
        ("pin-bearing", pinned(), 1.5 * 25 * 40 * 235 / 1.05),
        ("pin-bearing", pinned(fork={"thickness": 8}), 1.5 * 16 * 40 * 355 / 1.05),
        ("pin-bearing", pinned({"material": "S355"}, **{"class": "4.6"}), 1500 * 240 / 1.05),
    ],
)
def test_the_ultimate_state(bars, check, fields, resistance):
    bars.resist(check, resistance, **fields)


@pytest.mark.parametrize(
    ("check", "fields", "resistance"),
    [
        ("pin-bearing-service", {}, 0.6 * 25 * 40 * 235 / 1.08),
        ("pin-bearing-service", {"fork": {"thickness": 8}}, 0.6 * 16 * 40 * 355 / 1.08),
        ("pin-bending-service", {}, 0.8 * W * 640 / 1.08 / ARM),
        ("pin-contact", {}, (2.5 * 235 / 1.08 / 0.591) ** 2 * 1600 * 25 / (210000 * 2)),
        (
            "pin-contact",
            {"fork": {"thickness": 5}},
            (2.5 * 355 / 1.08 / 0.591) ** 2 * 1600 * 10 / (210000 * 2),
        ),
    ],
)
def test_a_replaceable_pin_in_service(bars, check, fields, resistance):
    bars.resist(check, resistance, state="SLS", **pinned(replaceable=True, **fields))
    assert check not in statuses(bars(N={"ULS": 1, "SLS": 1}, **pinned(**fields)))
    assert statuses(bars(**pinned(replaceable=True, **fields)))[check] == "incomplete"


def test_the_contact_stress_that_is_reported_is_the_greater(bars):
    values = bars(N={"ULS": 1e5, "SLS": 1e5}, **pinned(replaceable=True)).values
    assert values["sigma_h_Ed"] == pytest.approx(0.591 * sqrt(210000 * 1e5 * 2 / (1600 * 25)))


@pytest.mark.parametrize(
    ("check", "fields", "resistance"),
    [
        ("pin-lug", pinned(), 2 * 25 * 235 * (80 - 21 - 28) / 1.05),
        ("pin-lug", pinned({"e2": 60}), 2 * 25 * 235 * (60 - 21 - 14) / 1.05),
        ("pin-fork", pinned(), 2 * 2 * 15 * 355 * 31 / 1.05),
        (
            "pin-fork",
            pinned(fork={"e1": 300, "e2": 200, "material": "S460"}),
            2 * 0.9 * 2 * 179 * 15 * 540 / 1.3,
        ),
    ],
)
def test_the_plates_round_the_hole(bars, check, fields, resistance):
    bars.resist(check, resistance, signs=(1,), **fields)


def test_a_plate_too_short_for_the_rule_fails_without_a_ratio(bars):
    result = bars(**pinned({"e1": 49}))
    assert result.failed == ("pin-lug",)
    assert result.utilisation < 0.01


@pytest.mark.parametrize(
    ("steel", "f_yp", "f_up"),
    [
        ({"class": "10.9"}, 900, 1000),
        ({"material": "S355"}, 355, 490),
        ({"material": "S355", "diameter": 41}, 335, 470),
        ({"material": "S355", "f_u": 510}, 355, 510),
        ({"f_y": 650, "f_u": 900}, 650, 900),
    ],
)
def test_the_steel_of_the_pin(bars, steel, f_yp, f_up):
    values = bars(**pinned(**{"class": None} | steel)).values
    assert (values["f_yp"], values["f_up"]) == (f_yp, f_up)


@pytest.mark.parametrize(
    ("fields", "N"),
    [
        (pinned({"e1": None}), 1),
        (pinned(fork={"e1": None, "e2": None}), 1),
        (pinned(**{"class": "12.9"}), 1),
        (pinned(**{"class": None, "material": "aluminium", "f_y": 200, "f_u": 300}), 1),
        (pinned() | {"braced": False, "length": 500}, -1),
    ],
)
def test_what_is_not_covered_is_incomplete(bars, fields, N):
    assert bars(N=N, **pinned()).ok
    assert bars(N=N, **fields).status == "incomplete"


def test_the_edge_that_is_given_can_fail_a_plate_alone(bars):
    most = 2 * 25 * 235 * 35 / 1.05
    assert "pin-lug" not in bars(N=0.99 * most, **pinned({"e1": None})).failed
    assert "pin-lug" in bars(N=1.01 * most, **pinned({"e1": None}, gap=0, diameter=41)).failed


def test_a_braced_strut_needs_no_edges(bars):
    assert bars(N=-1, **pinned({"e1": None, "e2": None})).ok


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        (pinned(d0=40), "pin.d0: The pin does not fit"),
        (pinned({"e2": 21}), "pin.lug.e2: The holes cross an edge"),
        (pinned(material="S355"), "pin.class: The steel of the pin is given twice"),
        (pinned(**{"class": None, "f_y": 600}), "pin.material: The steel of the pin is not known"),
        (pinned(**{"class": None, "f_y": 600, "f_u": 500}), "pin.f_u: The tensile strength"),
        (pinned(gap=None), "pin.gap: This field is missing"),
    ],
)
def test_a_pin_that_cannot_be_built_is_refused(bars, fields, cause):
    assert cause in bars.refusal(**fields)
