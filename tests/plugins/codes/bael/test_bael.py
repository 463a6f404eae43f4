from math import pi, sqrt

import pytest

from support import check_one, refusal_of, statuses

TIE = {
    "kind": "concrete-tie",
    "width": "190 mm",
    "height": "250 mm",
    "concrete": "25 MPa",
    "steel": "FeE400",
    "bars": "4 HA 20",
    "cover": "30 mm",
    "stirrups": {"diameter": "6 mm", "spacing": "150 mm"},
    "aggregate": "20 mm",
    "cracking": "harmful",
    "exposure": "weather",
    "loads": {"N_u": "300 kN", "N_ser": "200 kN"},
}
A_S = 400 * pi
LIGHT = {"N_u": "30 kN", "N_ser": "20 kN"}


def bael(ruleset="bael91", **changes):
    return check_one(ruleset, **TIE | changes)


def failed(result):
    return {id for id, status in statuses(result).items() if status == "fail"}


def skipped(result):
    return {item.id: set(item.needs) for item in result.not_checked}


def warns(result, words):
    return any(words in str(text) for text in result.warnings)


def test_a_sound_tie_passes_every_check():
    result = bael()
    checks = "steel-uls steel-sls non-fragility cover concreting bar-diameter bar-spacing"
    assert statuses(result) == dict.fromkeys(checks.split(), "pass")
    assert not result.warnings
    limit = 110 * sqrt(1.6 * 2.1)
    by_hand = {
        "A": 47500,
        "A_u": 300e3 * 1.15 / 400,
        "A_ser": 200e3 / limit,
        "A_min": 47500 * 2.1 / 400,
        "A_req": 200e3 / limit,
        "N_u_Rd": A_S * 400 / 1.15,
        "N_ser_Rd": A_S * limit,
        "e_h": 190 - 72 - 40,
        "e_v": 250 - 72 - 40,
    }
    assert {name: result.values[name] for name in by_hand} == pytest.approx(by_hand)


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("steel-uls", {"loads": {"N_u": "438 kN", "N_ser": "200 kN"}}),
        ("steel-sls", {"loads": {"N_u": "300 kN", "N_ser": "254 kN"}}),
        ("non-fragility", {"bars": "4 HA 8", "loads": LIGHT}),
        ("cover", {"exposure": ["weather", "sea"]}),
        ("cover", {"exposure": "indoor", "cover": "15 mm", "bars": "4 HA 25", "width": "180 mm"}),
        ("concreting", {"bars": "6 HA 20"}),
        ("concreting", {"height": "130 mm"}),
        ("bar-diameter", {"bars": "4 HA 16 + 2 HA 6", "cracking": "FTP", "loads": LIGHT}),
        ("bar-spacing", {"width": "193 mm"}),
        ("bar-spacing", {"cracking": "très préjudiciable"}),
    ],
)
def test_each_check_can_fail_alone(check, changes):
    assert failed(bael(**changes)) == {check}


@pytest.mark.parametrize(
    ("ruleset", "steel", "f_c28", "cracking", "limit"),
    [
        ("bael91", "FeE500", 25, "FP", 110 * sqrt(1.6 * 2.1)),
        ("bael91", "FeE400", 60, "FP", 800 / 3),
        ("bael91", "FeE500", 25, "FTP", 90 * sqrt(1.6 * 2.1)),
        ("bael91", "FeE400", 60, "FTP", 200),
        ("bael91", "FeE235", 20, "FP", 110 * sqrt(1.8)),
        ("cba93", "FeE400", 25, "FTP", 90 * sqrt(1.6 * 2.1)),
        ("bael91-99", "FeE500", 25, "FP", 250),
        ("bael91-99", "FeE500", 25, "FTP", 200),
        ("bael91-99", "FeE400", 30, "FTP", 0.8 * 110 * sqrt(1.6 * 2.4)),
        ("bael91-99", "FeE215", 25, "FP", 430 / 3),
    ],
)
def test_the_stress_limit_of_each_edition(ruleset, steel, f_c28, cracking, limit):
    result = bael(ruleset, steel=steel, concrete=f"{f_c28} MPa", cracking=cracking)
    assert result.values["sigma_s_lim"] == pytest.approx(limit)


def test_only_cba93_is_unconfirmed():
    assert not bael().detail.unconfirmed
    assert any(setting.unconfirmed for setting in bael("cba93").detail.settings)
    assert not any(setting.unconfirmed for setting in bael().detail.settings)


def test_actions_are_combined_without_the_favourable_ones():
    result = bael(loads={"G": "100 kN", "Q": "40 kN", "S": "60 kN", "W": "-20 kN"})
    assert result.values["N_u"] == pytest.approx(135e3 + 90e3 + 1.3 * 0.77 * 40e3)
    assert result.values["N_ser"] == pytest.approx(160e3 + 0.77 * 40e3)
    assert warns(result, "NV 65")


def test_cracking_that_is_not_harmful_needs_no_service_load():
    result = bael(cracking="peu préjudiciable", loads={"N_u": "300 kN"})
    assert result.status == "pass"
    assert not {"steel-sls", "bar-diameter", "bar-spacing"} & set(statuses(result))


@pytest.mark.parametrize(
    "changes",
    [
        {"bars": None},
        {"width": None, "height": None},
        {"loads": None},
        {"loads": {"N_u": "300 kN"}},
        {"loads": {"N_u": "-30 kN", "N_ser": "-20 kN"}},
        {"loads": {"N_u": ["300 kN", "-1 kN"], "N_ser": "200 kN"}},
        {"loads": {"G": "50 kN", "W": "-40 kN"}},
        {"bars": "2 HA 32"},
    ],
)
def test_what_was_not_verified_is_incomplete(changes):
    assert bael(**changes, cover="32 mm").status == "incomplete"


def test_capacities_need_no_load_and_areas_need_no_bars():
    assert bael(loads=None).values["N_ser_Rd"] == pytest.approx(253.4e3, rel=1e-3)
    assert bael(bars=None).values["A_req"] == pytest.approx(200e3 / 201.63, rel=1e-4)


def test_detailing_without_its_data_is_not_checked_and_never_shown_as_passed():
    result = bael(cover=None, aggregate=None, exposure=None)
    assert result.status == "pass"
    assert skipped(result) == {
        "cover": {"cover", "exposure"},
        "concreting": {"cover", "aggregate"},
        "bar-spacing": {"cover"},
    }
    assert not set(skipped(result)) & set(statuses(result))
    assert "e_h" not in result.values


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("concreting", {"bars": "20 HA 20", "cover": None, "aggregate": None}),
        ("concreting", {"bars": "10 HA 20", "aggregate": None}),
        ("concreting", {"height": "60 mm", "cover": None, "aggregate": None}),
        ("concreting", {"bars": "2 HA 32", "width": "60 mm", "cover": None}),
        ("concreting", {"stirrups": {"diameter": "80 mm"}, "cover": None}),
        ("cover", {"cover": "12 mm", "exposure": None}),
        ("cover", {"cover": "8 mm", "bars": "12 HA 12", "exposure": None, "aggregate": None}),
    ],
)
def test_missing_data_hides_no_certain_failure(check, changes):
    assert check in failed(bael(**changes))


def test_stirrups_warn_without_failing():
    result = bael(stirrups={"diameter": "8 mm", "spacing": "200 mm"})
    assert result.status == "pass"
    assert warns(result, "thicker than 7.143 mm")
    assert warns(result, "further apart")


@pytest.mark.parametrize(
    ("steel", "l_s", "l_s_flat"),
    [
        ("FeE400", 20 * 400 / (4 * 0.6 * 2.25 * 2.1), 800),
        ("FeE500", 20 * 500 / (4 * 0.6 * 2.25 * 2.1), 1000),
        ("FeE235", 20 * 235 / (4 * 0.6 * 2.1), 1000),
    ],
)
def test_anchorage(steel, l_s, l_s_flat):
    values = bael(steel=steel).values
    assert (values["l_s"], values["l_s_flat"]) == pytest.approx((l_s, l_s_flat))
    assert values["l_r"] == pytest.approx(max(l_s, l_s_flat))


@pytest.mark.parametrize(("metres", "laps"), [(0.5, 0), (12, 0), (12.1, 1), (23.2, 1), (23.3, 2)])
def test_laps_of_800_mm_start_past_the_stock_length(metres, laps):
    result = bael(length=f"{metres} m")
    assert result.values["laps"] == laps
    assert warns(result, "must be lapped") == (laps > 0)


def test_the_links_of_a_lap_match_the_bars():
    values = bael(length="16 m").values
    assert values["A_t"] == pytest.approx(A_S)
    assert values["n_t"] == 23  # 1256.6 / (2 × 28.27) = 22.2


def test_the_cracking_class_is_required():
    assert refusal_of("bael91", **TIE | {"cracking": None}).count("cracking class") == 1


def test_concrete_past_60_MPa_is_refused():
    assert "up to 60 MPa" in refusal_of("bael91", **TIE | {"concrete": "C70/85"})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "The service limit state governs"),
        ({"cracking": "FPP", "loads": {"N_u": "300 kN"}}, "The ultimate limit state governs"),
        ({"loads": {"N_u": "300 kN"}}, "More may be needed"),
        ({"width": None, "height": None}, "More may be needed"),
    ],
)
def test_nothing_is_said_to_govern_until_every_area_is_known(changes, words):
    assert any(words in reason for reason in bael(bars=None, **changes).reasons)


@pytest.mark.parametrize(
    ("exposure", "N_ser", "warns"),
    [("sea", 250, True), ("aggressive", 250, True), ("sea", 150, False), ("indoor", 250, False)],
)
def test_harmless_cracking_in_an_aggressive_medium_is_named_if_it_decides(exposure, N_ser, warns):
    # Very harmful cracking allows 90·√(1.6 × 2.1) × 1257 = 207.3 kN.
    loads = {"N_u": "350 kN", "N_ser": f"{N_ser} kN"}
    result = bael(cracking="not-harmful", exposure=exposure, cover="50 mm", loads=loads)
    assert result.ok
    assert any("very-harmful" in text and "1.206" in text for text in result.warnings) == warns
    assert not any("not stated" in text for text in result.warnings)


def test_harmless_cracking_at_sea_asks_for_the_service_force():
    result = bael(cracking="not-harmful", exposure="sea", cover="50 mm", loads={"N_u": "350 kN"})
    assert any("N_ser" in warning for warning in result.warnings)


@pytest.mark.parametrize("N_u", [{}, {"N_u": "100 kN"}])
def test_a_service_force_past_the_ultimate_capacity_fails_under_harmless_cracking(N_u):
    assert bael(cracking="not-harmful", loads=N_u | {"N_ser": "440 kN"}).failed == ("steel-uls",)


@pytest.mark.parametrize(
    ("exposure", "cover", "status"),
    [("XS3", "30 mm", "incomplete"), ("XS3", "50 mm", "pass"), ("XC1", "30 mm", "pass")],
)
def test_a_severe_exposure_of_the_other_code_is_not_dropped(exposure, cover, status):
    assert bael(exposure=exposure, cover=cover).status == status


@pytest.mark.parametrize(
    ("width", "cover", "status"),
    [("200 mm", "30 mm", "pass"), ("210 mm", "30 mm", "fail"), ("210 mm", None, "fail")],
)
def test_the_gap_in_a_strip_is_that_along_the_wall(width, cover, status):
    assert statuses(bael(strip=True, width=width, cover=cover))["bar-spacing"] == status
