"""Columns must give what each member gets alone."""

import math
import random
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest

import tirant
from seeds import QUANTITY, as_row, as_table, is_flat, mapped, result_of, scaled, seeds_by_kind
from tirant._columns import runs
from tirant._jobs import session
from tirant._jobs.session import Session
from tirant.plugin import ULS, Force, check, formula, hookimpl
from tirant_materials import Bar

KINDS = seeds_by_kind()
MOST_SEEDS = 40
LOAD_FACTORS = (-1.5, -0.2, 0, 0.3, 0.8, 1, 1, 1, 1.2, 3)


def varied(member, generator):
    def change(path, leaf):
        is_load = path[0] == "loads"
        factor = generator.choice(LOAD_FACTORS) if is_load else 1
        return scaled(leaf, factor * generator.uniform(0.85, 1.2))

    return mapped(member, change)


@cache
def sound_variants(kind):
    """Members near the seeds of a kind, each with the result that it gets alone."""
    generator = random.Random(8)
    members = generator.sample(KINDS[kind], min(len(KINDS[kind]), MOST_SEEDS))
    count = max(16, 160 // len(members))
    variants = (varied(member, generator) for member in members for _ in range(count))
    numbered = ({**member, "id": str(i)} for i, member in enumerate(variants))
    return [(member, result) for member in numbered if (result := result_of(member)) is not None]


@pytest.fixture
def always_columns(monkeypatch):
    """Without this, the small groups of a small sample would be checked one by one."""
    monkeypatch.setattr(runs, "_FEWEST_FOR_COLUMNS", 2)
    monkeypatch.setattr(session, "_FEWEST_IN_BULK", 2)


@pytest.fixture
def alone(monkeypatch):
    """The members that were checked one by one."""
    entries = []
    original = Session.check

    def counting(self, entry):
        entries.append(entry)
        return original(self, entry)

    monkeypatch.setattr(Session, "check", counting)
    return entries


@pytest.mark.parametrize("kind", KINDS)
def test_a_table_agrees_with_its_members(kind, always_columns):
    pairs = [(member, result) for member, result in sound_variants(kind) if is_flat(member)]

    table = tirant.check_table(as_table([as_row(member) for member, _ in pairs]))

    assert len(pairs) > 15
    for row, (member, result) in enumerate(pairs):
        got = (table["status"][row], table["governing"][row], table["failed"][row] or "")
        assert got == (result.status, result.governing, " ".join(result.failed)), member
        assert (table["reasons"][row] or "") == " ".join(result.reasons)
        assert (table["warnings"][row] or "") == " ".join(result.warnings)
        utilisation = math.nan if result.utilisation is None else result.utilisation
        assert table["utilisation"][row] == pytest.approx(utilisation, rel=1e-9, nan_ok=True)


@pytest.mark.parametrize("kind", KINDS)
def test_many_typed_members_agree_with_each_alone(kind, always_columns):
    results = [result for _, result in sound_variants(kind)]
    report = tirant.check([r.member.changed(id=str(i)) for i, r in enumerate(results)])
    for together, single in zip(report, results, strict=True):
        assert (together.status, together.governing) == (single.status, single.governing)
        assert together.utilisation == pytest.approx(single.utilisation)
    assert report[7].values == results[7].values


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_really_runs_as_columns(kind, alone):
    member = next(m for m in reversed(KINDS[kind]) if is_flat(m))
    factors = np.linspace(1, 1.0001, 300).tolist()
    row = as_row(member)
    varies = [n for n, cell in row.items() if isinstance(cell, str) and QUANTITY.fullmatch(cell)]
    columns = {n: [scaled(c, f) if n in varies else c for f in factors] for n, c in row.items()}
    assert len(tirant.check_table(columns)["status"]) == 300
    assert len(alone) < 30


@formula("N_odd")
def only_for_floats(N: Force) -> Force:
    return math.sqrt(float.__abs__(N)) * 300


@check("odd.root", Bar)
def root(bar, calc):
    N = calc.tension(ULS)
    calc.verify(N, calc(only_for_floats, N))


@check("odd.two-faced", Bar)
def two_faced(bar, calc):
    N = calc.tension(ULS)
    calc.verify(N, 3e5 if not isinstance(N, float) else 9e4)


@pytest.mark.parametrize("odd", [root, two_faced])
def test_a_check_that_cannot_run_on_columns_falls_back_to_rows(odd, tmp_path):
    forces = np.linspace(50, 150, 40)
    result = checked_by(odd, {"ULS [kN]": forces}, tmp_path)
    # Both checks fail past 90 kN: 300·√N < N there.
    assert result["status"].tolist() == ["fail" if force > 90 else "pass" for force in forces]


def checked_by(own, table, folder):
    engine = tirant.Engine([SimpleNamespace(tirant_checks=hookimpl(lambda: [own]))])
    ruleset = folder / "own.toml"
    ruleset.write_text(f'extends = "ec3"\nchecks = ["{own.name}"]')
    table = {"section": "plate 100x10", "material": "S235"} | table
    return tirant.check_table(table, ruleset=ruleset, engine=engine)


def test_a_row_shows_the_detail_that_its_governing_check_fails_on(tmp_path, alone):
    @check("own.short", Bar)
    def short(bar, calc):
        calc.verify(calc.tension(ULS), 1e5)
        calc.require(bar.length, at_most=2000)

    table = {"ULS [kN]": [50, 60, 150] * 9, "length [m]": [1, 3, 3] * 9}
    result = checked_by(short, table, tmp_path)
    assert result["demand"].tolist() == [50e3, 3000, 150e3] * 9
    assert result["resistance"].tolist() == [1e5, 2000, 1e5] * 9
    assert result["unit"].tolist() == ["N", None, "N"] * 9
    assert len(alone) == 3


def test_either_parts_the_rows_if_a_side_reports_something(tmp_path):
    @check("own.sides", Bar)
    def sides(bar, calc):
        def long():
            calc.incomplete("Too long.")
            return 2e5

        calc.verify(calc.tension(ULS), calc.either(bar.length > 2000, long, lambda: 1e5))

    result = checked_by(sides, {"ULS [kN]": 50, "length [m]": [1, 3] * 9}, tmp_path)
    assert result["status"].tolist() == ["pass", "incomplete"] * 9
    assert result["utilisation"].tolist() == [0.5, 0.25] * 9


def test_a_slip_on_one_way_through_a_check_is_not_hidden_by_another(tmp_path):
    @check("own.slip", Bar)
    def slip(bar, calc):
        N = calc.tension(ULS)
        calc.verify(*((1e3, N) if bar.length > 2000 else (N, 1e7)))

    result = checked_by(slip, {"ULS [kN]": 50, "length [m]": [1, 3, 1.1, 3.1] * 5}, tmp_path)
    assert result["status"].tolist() == ["pass", "incomplete"] * 10


@pytest.mark.parametrize(
    "is_strong",
    [
        lambda name: name == "S355",
        lambda name: name in {"S355"},
        lambda name: name.endswith("355"),
        lambda name: int(name[1:]) > 300,
        lambda name: "".join([name]) == "S355",
        lambda name: isinstance(name, str) and "55" in name,
    ],
)
def test_a_check_may_treat_a_grade_as_the_plain_object_that_it_is(is_strong, tmp_path):
    @check("own.grade", Bar)
    def grade(bar, calc):
        calc.verify(calc.tension(ULS), 2e5 if is_strong(bar.material.name) else 1e5)

    table = {"ULS [kN]": 150, "material": ["S235", "S355", "S275"] * 9}
    assert checked_by(grade, table, tmp_path)["status"].tolist() == ["fail", "pass", "fail"] * 9


def test_rows_that_a_branch_left_behind_do_not_upset_the_others(tmp_path, alone):
    @check("own.overhang", Bar)
    def overhang(bar, calc):
        beyond = bar.length - 1000
        calc.verify(calc.tension(ULS), 1e8 / beyond if beyond > 0 else 4e4)

    result = checked_by(overhang, {"ULS [kN]": 50, "length [m]": [1, 2, 1.5] * 9}, tmp_path)
    assert result["utilisation"].tolist() == [1.25, 0.5, 0.25] * 9
    assert len(alone) == 2
