"""The search through combinations, and what must hold whatever the forces."""

import random

import pytest

import tirant
from beams import FACTORS, IPE_300, UNITS, beam, held, ratio_of, rows
from tirant._jobs.session import Session
from tirant.plugin import Moment, Ratio, SectionModulus, Stress, formula, hookimpl
from tirant_materials import Bar

SECTIONS = (
    *("IPE 300", "IPE 600", "HEA 300", "IPN 200", "RHS 200x100x5", "SHS 150x150x8"),
    *("CHS 168.3x6.3", "plate 150x30", "round 80", "L 150x15", "UPN 200"),
)
RANKS = {"pass": 0, "incomplete": 1, "fail": 2}


def forces(dice, section):
    """Forces of the order of the section's resistances."""
    s = Bar(id="M", section=section).section
    N = s.area * 235
    scales = {"N": 0.7 * N, "M_y": 0.12 * N * s.h, "M_z": 0.02 * N * s.h}
    scales |= {"V_y": 0.05 * N, "V_z": 0.05 * N}
    return {key: dice.choice((0, 1, 1)) * dice.uniform(-1, 1) * top for key, top in scales.items()}


def surroundings(dice):
    return {
        "material": dice.choice(("S235", "S355")),
        "length": dice.uniform(1000, 6000),
        "braced": dice.random() < 0.2,
        "moment_shape": {"y": dice.choice((None, -0.5, "uniform-load"))},
    }


def test_the_worst_combination_need_not_have_the_greatest_force():
    loads = {"G": -100e3, "Q": -200e3, "W": 50e3}
    result = held("IPE 300", loads=loads, M_y={"G": 10e6, "Q": 5e6, "W": -80e6})
    assert result.values["M_y_Ed"] == pytest.approx(1.5 * 80e6 - 10e6)
    assert result.values["N_Ed"] == pytest.approx(-100e3 + 1.5 * 50e3)


def test_the_section_takes_each_row_and_the_member_the_greatest_of_all():
    case = rows({"N": -9e5}, {"N": -5e5, "M_z": 5e6}, {"N": -1e5, "M_y": 60e6})
    result = beam("IPE 300", loads={"ULS": [case]}, length=1000)
    assert ratio_of(result, "bending") == pytest.approx(
        60e6 / (IPE_300["W_pl_y"] * 235 / 1.05), rel=1e-3
    )
    together = beam("IPE 300", -9e5, M_y=60e6, M_z=5e6, length=1000)
    assert ratio_of(result, "buckling-bending") == ratio_of(together, "buckling-bending")


def test_of_equal_ratios_the_greatest_force_governs():
    result = beam("IPE 300", loads={"G": 1e3, "Q": 2e4}, M_y={"G": 2e7}, length=5000)
    assert (result.governing, result.values["N_Ed"]) == ("lateral-buckling", 31_350)


@pytest.mark.parametrize("M_y", [0, 1e6])
def test_a_small_M_y_does_not_lift_a_slender_web_into_a_better_class(M_y):
    result = held("IPE 330", -5e5, M_y=M_y, M_z=30e6, material="S355")
    assert (result.failed, result.values["section_class"]) == (("bending",), 4)


def test_a_large_M_y_keeps_the_class_of_a_bent_web():
    result = held("IPE 330", -5e4, M_y=150e6, M_z=3e6, material="S355")
    assert (result.values["M_y_Ed"], result.values["section_class"]) == (150e6, 1)


def test_the_values_are_those_of_the_check_that_is_most_used():
    result = beam("IPE 300", loads={"ULS": [9e5, -1e4]}, M_y=[42e6, 10e6], length=2000)
    assert (result.governing, result.values["M_y_Ed"]) == ("bending", 42e6)


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("stations", [1, 2, 3])
def test_many_cases_give_the_worst_of_each_alone(section, stations):
    dice = random.Random(f"{section} {stations}")
    fields = surroundings(dice)
    cases = [
        rows(*(forces(dice, section) for _ in range(stations)), name=f"c{n}") for n in range(16)
    ]
    result = beam(section, loads={"ULS": cases}, **fields)
    members = [
        {"id": case.name, "section": section, "loads": {"ULS": [case]}} | fields for case in cases
    ]
    job = {"ruleset": "ec3", "units": UNITS, "parameters": FACTORS, "member": members}
    alone = list(tirant.check(job))
    for check in result.checks:
        own = [c for each in alone for c in each.checks if c.id == check.id]
        assert (check.utilisation or 0) == pytest.approx(max(c.utilisation or 0 for c in own))
        assert check.status == max((c.status for c in own), key=RANKS.get)
    assert {c.id for c in result.checks} == {c.id for each in alone for c in each.checks}


@pytest.mark.parametrize("by_action", [False, True])
def test_columns_give_what_each_member_gets_alone(by_action, monkeypatch):
    dice = random.Random(3)

    def given(low, high):
        values = [dice.uniform(low, high) for _ in range(2)]
        return dict(zip("GW", values, strict=True)) if by_action else {"ULS": values}

    bars = [
        Bar(
            id=str(n),
            section="IPE 300",
            material="S235",
            length=dice.uniform(2000, 4000),
            loads=given(-2e5, -1e4),
            M_y=given(5e6, 3e7),
            q_y=given(0.1, 0.5),
        )
        for n in range(600)
    ]
    alone = [tirant.check(bar, ruleset="ec3")[bar.id] for bar in bars[::40]]
    singly, check = [], Session.check
    monkeypatch.setattr(Session, "check", lambda *args: singly.append(1) or check(*args))
    report = tirant.check(bars, ruleset="ec3")
    assert len(singly) < len(bars) / 3
    for each in alone:
        result = report[each.id]
        assert (result.status, result.governing) == (each.status, each.governing)
        assert result.utilisation == pytest.approx(each.utilisation)


@formula("M_c_y_Rd")
def halved(W: SectionModulus, f_y: Stress, gamma_M0: Ratio) -> Moment:
    """Half the resistance about z."""
    return float(W) * f_y / gamma_M0 / (2 if W < 2e5 else 1)


class Office:
    @hookimpl
    def tirant_formulas(self):
        return [halved]


def test_a_replaced_formula_also_chooses_the_combination(tmp_path):
    path = tmp_path / "office.toml"
    path.write_text(f'extends = "ec3"\n[replace]\n"ec3.moment_resistance" = "{halved.name}"')
    fields = {"loads": {"ULS": [0] * 20}, "M_y": [70e6] * 19 + [0], "M_z": [0] * 19 + [10e6]}
    result = held("IPE 300", ruleset=str(path), engine=tirant.Engine([Office()]), **fields)
    assert result.utilisation == pytest.approx(20e6 / (IPE_300["W_pl_z"] * 235 / 1.05), rel=1e-3)


@pytest.mark.parametrize("section", SECTIONS)
def test_a_larger_moment_never_improves_a_verdict(section):
    dice = random.Random(section)
    for _ in range(12):
        given = forces(dice, section) | surroundings(dice)
        moment = dice.choice(("M_y", "M_z"))
        results = [
            beam(section, **given | {moment: k * given[moment]}) for k in (0, 0.03, 1, 1.3, 4)
        ]
        ranks = [RANKS[result.status] for result in results]
        assert ranks == sorted(ranks), given
        ratios = [result.utilisation for result in results]
        assert ratios == sorted(ratios), given


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_vanishing_moment_gives_the_axial_result(section, sign):
    s = Bar(id="M", section=section).section
    N, fields = sign * 60 * s.area, {"length": 2000, "laterally_restrained": True}
    axial = beam(section, N, **fields)
    rounded = beam(section, N, M_y=1, M_z=-1, V_z=1e-3, M_x=1e-3, **fields)
    assert [check[:5] for check in rounded.checks] == [check[:5] for check in axial.checks]
    assert [len(part.lines) for part in rounded.detail.working] == [
        len(part.lines) for part in axial.detail.working
    ]
    counted = beam(section, N, M_y=1, M_z=-1, parameters={"negligible_moment": 0}, **fields)
    assert "ratio_section" in counted.values
    assert counted.utilisation == pytest.approx(axial.utilisation, rel=1e-4)
