"""Each check of a steel bar runs as columns, and gives mixed rows what they get alone."""

import math
import random
from functools import cache
from pathlib import Path

import pytest

import tirant
import tirant_aisc
from seeds import (
    as_row,
    as_table,
    is_flat,
    leaves,
    mapped,
    members_of,
    result_of,
    scaled,
    seeds,
    texts_in,
)
from tirant._columns import outcomes, runs
from tirant_materials import Bar

AISC_CASES = Path(tirant_aisc.__file__).with_name("cases")
ONLY_REMARK = {"scope", "slenderness"}
CODES = ("ec3", "aisc")
FEATURES = (
    *("bolts.slot", "bolts.packing", "bolts.countersunk", "bolts.gusset.width", "bolts.part"),
    *("weld.gusset", "weld.slot", "pin", "battens", "cold_formed", "M_y", "M_z", "q_z", "holes"),
)
OTHERS = {
    "material": (["S235", "S275", "S355", "S460"], ["A36", "A572-50", "A992"]),
    "size": (["M16", "M20", "M22"], ["5/8 in", "3/4 in", "7/8 in"]),
}


def traits(member, result):
    """The checks that a member reaches, and what it has that takes them another way."""
    keys = [".".join(map(str, path)) for path, _ in leaves(member)]
    found = {check.id for check in result.checks if check.comparison}
    found |= {name for name in FEATURES if any(key.startswith(name) for key in keys)}
    found |= {"class 4"} if "A_eff" in result.values and "A_eff" not in member else set()
    return {(result.ruleset.partition("-")[0], trait) for trait in found}


def nudged(member, steps):
    """The member with each quantity barely changed."""
    # Slots may be at their longest, and pairs are tabulated by their gap.
    return mapped(
        member,
        lambda path, x: scaled(x, 1 + steps * 1e-7 * (-1 if "slot" in path else "gap" not in path)),
    )


@cache
def chosen():
    """Worked cases that between them have every trait."""
    bars = [
        (name, member, traits(member, result))
        for name, member in (*seeds(), *members_of(texts_in(AISC_CASES)))
        if member["kind"] == "bar" and is_flat(member) and str(member["ruleset"]).startswith(CODES)
        # A row cannot hold an empty table, and only a number that is free can be varied.
        if {} not in member.values() and (result := result_of(nudged(member, 1))) is not None
    ]
    wanted, members = set().union(*(own for *_, own in bars)), {}
    while wanted:
        name, member, own = max(bars, key=lambda bar: len(bar[2] & wanted))
        members[name] = member
        wanted -= own
    return members


def mixed(member, generator):
    def change(path, leaf):
        if path[-1] == "count" and leaf > 1:
            return leaf + generator.randrange(3)
        names = next((own for own in OTHERS.get(path[-1], ()) if leaf in own), None)
        if names:
            return generator.choice([leaf, *names])
        factor = generator.choice((-0.6, 0.4, 1, 1, 1, 1.6)) if path[0] == "loads" else 1
        return scaled(leaf, factor * generator.uniform(0.95, 1.1))

    return mapped(member, change)


@pytest.fixture
def in_columns(monkeypatch):
    """The ids of the findings in each run whose results were kept."""
    kept, last = [], []
    run_checks, codes_for = outcomes.run_checks, runs.BulkRun._codes_for

    def running(calc, kind):
        last[:] = [calc]
        return run_checks(calc, kind)

    def keeping(self, *arguments):
        codes = codes_for(self, *arguments)
        kept.extend(finding.id for finding in last[0].findings)
        return codes

    monkeypatch.setattr(outcomes, "run_checks", running)
    monkeypatch.setattr(runs.BulkRun, "_codes_for", keeping)
    monkeypatch.setattr(runs, "_FEWEST_FOR_COLUMNS", 2)
    return kept


def line_of(result):
    check = result.governing_check
    numbers = (result.utilisation, *check.comparison[:3:2]) if check else (math.nan,) * 3
    return {
        "status": result.status,
        "governing": result.governing,
        "combination": str(check.combination.label()) if check and check.combination else None,
        "failed": " ".join(result.failed) or None,
        "reasons": " ".join(result.reasons) or None,
        "not_checked": " ".join(skipped.id for skipped in result.not_checked) or None,
        "warnings": " ".join(result.warnings) or None,
    } | {
        name: pytest.approx(number, rel=1e-9, nan_ok=True)
        for name, number in zip(("utilisation", "demand", "resistance"), numbers, strict=True)
    }


def assert_each_row_as_alone(members):
    pairs = [(member, result) for member in members if (result := result_of(member)) is not None]
    table = tirant.check_table(as_table([as_row(member) for member, _ in pairs]))
    for row, (member, result) in enumerate(pairs):
        expected = line_of(result)
        assert {name: table[name][row] for name in expected} == expected, member
    return [result for _, result in pairs]


@pytest.mark.parametrize("name", chosen())
@pytest.mark.usefixtures("in_columns")
def test_mixed_rows_get_what_they_get_alone(name):
    generator = random.Random(name)
    members = [mixed(chosen()[name], generator) for _ in range(24)]
    assert len(assert_each_row_as_alone(members)) > 3


@pytest.mark.parametrize("name", chosen())
def test_its_checks_really_run_as_columns(name, in_columns):
    results = assert_each_row_as_alone([nudged(chosen()[name], steps) for steps in range(1, 9)])
    assert {check.id for check in results[0].checks} <= set(in_columns)


@pytest.mark.parametrize("ruleset", ["ec3", "aisc-lrfd"])
def test_the_cases_reach_every_check_of_the_ruleset(ruleset):
    results = [result_of(member) for member in chosen().values()]
    own = [result for result in results if result.ruleset.startswith(ruleset.partition("-")[0])]
    reached = {check.id.partition(".")[0] for result in own for check in result.checks}
    listed = {check.id for check in own[0].rules.checks_for(Bar) if not check.informs}
    assert listed - reached <= ONLY_REMARK


def office(generator):
    """Near its gusset's limit, where the steel that is assumed for that decides."""
    return {
        "id": "B",
        "ruleset": "ec3",
        "section": generator.choice(["2 L 80x8", "2 L 90x9", "2 L 100x10"]),
        "material": generator.choice(["S235", "S275", "S355"]),
        "length": f"{generator.uniform(1, 2)} m",
        "bolts": {
            "size": generator.choice(["M16", "M20"]),
            "class": "8.8",
            "count": generator.randint(2, 4),
            "p1": f"{generator.choice([60, 70, 80])} mm",
            "e1": "45 mm",
            "e2": "32 mm",
            "gusset": {"thickness": f"{generator.choice([6, 8, 15])} mm"},
        },
        "loads": {
            "G": f"{generator.uniform(1, 30)} kN",
            "W": [f"{generator.uniform(60, 160)} kN", f"{generator.uniform(-190, -60)} kN"],
        },
    }


def test_grades_bolts_and_counts_share_a_run(in_columns):
    generator = random.Random(3)
    results = assert_each_row_as_alone([office(generator) for _ in range(200)])
    assert sum("would fail" in " ".join(result.warnings) for result in results) > 5
    assert {"pass", "fail"} <= {result.status for result in results}
    # Class 3 or 4; compressed in service, at the ultimate state only, or never.
    assert in_columns.count("bolt-shear") <= 2 * 3


def test_a_parameter_that_is_true_or_false_may_differ_from_row_to_row():
    snow = {"section": "plate 100x10", "material": "S235", "Q [kN]": 100, "S [kN]": 20}
    table = tirant.check_table(snow | {"parameters.high_altitude": ["yes", False]}, ruleset="ec3")
    # ψ₀ of snow is 0.7 above 1000 m, and 0.5 below: EN 1990 Table A1.1.
    assert table["demand"].tolist() == pytest.approx([171e3, 165e3])
