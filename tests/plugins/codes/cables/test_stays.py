"""Stays to EN 1993-1-11."""

import pytest

from support import check_one, refusal_of, statuses

STAY = {"breaking_force": "300 kN", "termination": "socket"}


def stay(**fields):
    return check_one("en1993-1-11", kind="cable", **STAY | fields)


@pytest.mark.parametrize(
    ("ULS", "SLS", "uls", "sls"),
    [(200, 135, "pass", "pass"), (201, 135, "fail", "pass"), (200, 136, "pass", "fail")],
)
def test_both_limit_states(ULS, SLS, uls, sls):
    result = stay(loads={"ULS": f"{ULS} kN", "SLS": f"{SLS} kN"})
    assert statuses(result) == {"cable-uls": uls, "cable-sls": sls}
    assert any("unconfirmed" in str(warning) for warning in result.warnings)


@pytest.mark.parametrize(
    ("termination", "F_uk"), [("socket", 300), ("ferrule", 270), ("swaged", 270), ("grips", 240)]
)
def test_terminations(termination, F_uk):
    values = stay(termination=termination).values
    assert (values["F_uk"], values["F_Rd"]) == pytest.approx((F_uk * 1e3, F_uk * 1e3 / 1.5))


@pytest.mark.parametrize(("proof", "F_Rd"), [("150 kN", 120e3), ("250 kN", 160e3)])
def test_the_proof_force_only_lowers_the_resistance(proof, F_Rd):
    result = stay(proof_force=proof, parameters={"gamma_R": 1.25})
    assert result.values["F_Rd"] == pytest.approx(F_Rd)


@pytest.mark.parametrize(
    ("name", "core", "C", "K"),
    [
        ("6x7", "fibre", 0.369, 0.332),
        ("6×19", "IWRC", 0.449, 0.356),
        ("8x19", "fibre", 0.349, 0.293),
        ("6 x 36", "steel", 0.460, 0.356),
        ("8x36", "steel", 0.468, 0.356),
    ],
)
def test_rope_classes(name, core, C, K):
    rope = {"class": name, "core": core, "diameter": "10 mm", "grade": "1770 MPa"}
    values = stay(rope=rope, breaking_force=None).values
    assert (values["A"], values["F_min"]) == pytest.approx((100 * C, 177_000 * K))


def test_a_mass_is_a_permanent_action():
    assert stay(mass="2 t", slope="30 deg").values["N_Ed"] == pytest.approx(1.35 * 9810)


def test_a_stay_that_goes_slack_at_the_ultimate_state_fails():
    assert set(stay(loads={"G": "50 kN", "W": "-40 kN"}).failed) == {"compression"}
    assert stay(loads={"G": "50 kN", "W": "-30 kN"}).status == "pass"


@pytest.mark.parametrize(
    ("fields", "why"),
    [
        ({"acceleration": "1 m/s2"}, "Hoisting"),
        ({"start": {"speed": "1 m/s", "time": "1 s"}}, "Hoisting"),
        ({"sheave_diameter": "2 m"}, "Hoisting"),
        ({"fibre": "hemp", "diameter": "60 mm"}, "fibre rope"),
        ({"breaking_force": None, "area": "2 cm2", "f_u": "1770 MPa"}, "breaking force"),
        ({"loads": {"ULS": "10 kN"}}, "SLS"),
    ],
)
def test_outside_the_code_or_without_data(fields, why):
    result = stay(**{"loads": {"G": "10 kN"}} | fields)
    assert result.status == "incomplete"
    assert any(why in str(reason) for reason in result.reasons)


def test_a_stay_must_say_how_its_ends_are_held():
    refusal = refusal_of("en1993-1-11", kind="cable", breaking_force="300 kN")
    assert refusal.count("termination") == 1


@pytest.mark.parametrize("fields", [{"termination": None}, {"slope": "30 deg"}])
def test_a_hoist_is_outside_the_code_whatever_else_it_lacks(fields):
    result = stay(acceleration="1 m/s2", loads={"G": "10 kN"}, **fields)
    assert result.status == "incomplete"
    assert ["Hoisting" in reason for reason in result.reasons] == [True]


ROPE = {"class": "6x19", "core": "steel", "diameter": "20 mm", "grade": "1770 MPa"}


def roped(G, **rope):
    return stay(breaking_force=None, rope=ROPE | rope, loads={"G": f"{G} kN"})


@pytest.mark.parametrize(
    ("rope", "status"),
    [
        ({"diameter": "60 mm", "grade": "2160 MPa"}, "pass"),
        ({"diameter": "62 mm"}, "incomplete"),
        ({"grade": "2200 MPa"}, "incomplete"),
    ],
)
def test_the_rope_classes_have_an_end(rope, status):
    assert roped(50, **rope).status == status
    assert stay(rope=ROPE | rope, loads={"G": "50 kN"}).ok


@pytest.mark.parametrize(("G", "warns"), [(110, True), (100, False)])
def test_a_cross_laid_rope_is_named_if_it_would_fail(G, warns):
    # In service the class holds 113.4 kN, and a 6x19M 105.8 kN.
    result = roped(G)
    assert result.ok
    assert "not a 7x19" in result.out_of_scope[0]
    assert any("7x19" in warning for warning in result.warnings) == warns


LONG = {"area": "200 mm2", "length": "1000 m"}
WEIGHT = 200e-6 * 1000 * 7800 * 9.81


@pytest.mark.parametrize(("tonnes", "status"), [(12, "pass"), (13, "fail")])
def test_a_mass_is_joined_by_the_weight_of_the_stay(tonnes, status):
    result = stay(**LONG, mass=f"{tonnes} t")
    assert result.status == status
    assert result.utilisation == pytest.approx((9810 * tonnes + WEIGHT) / 135e3)


def test_a_mass_on_a_stay_of_unknown_weight_is_incomplete():
    assert stay(length="1000 m", mass="1 t").status == "incomplete"


@pytest.mark.parametrize(("G", "status"), [(115, "pass"), (125, "incomplete"), (136, "fail")])
def test_loads_that_may_lack_the_weight_of_the_stay_pass_only_with_it(G, status):
    result = stay(**LONG, loads={"G": f"{G} kN"})
    assert (result.status, result.utilisation) == (status, pytest.approx(G / 135))


@pytest.mark.parametrize(
    "known", [{"area": "200 mm2", "f_u": "1500 MPa"}, {"proof_force": "200 kN"}]
)
@pytest.mark.parametrize(("ULS", "status"), [(199, "incomplete"), (201, "fail")])
def test_a_missing_breaking_force_is_bounded(known, ULS, status):
    assert stay(breaking_force=None, **known, loads={"ULS": f"{ULS} kN"}).status == status
