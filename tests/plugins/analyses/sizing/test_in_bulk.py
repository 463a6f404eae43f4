"""Members that are sized together, as columns, get what each would get alone."""

import csv
import random

import pytest

import tirant
from tirant.bulk import BulkResults
from tirant.plugin import Calculation
from tirant_sizing import search

ANGLES = "L 40x4 | L 50x5 | L 60x6 | L 70x7 | L 90x9 | 2 L 50x5 | 2 L 70x7 | L 120x12"
SEARCHES = {
    "angles": lambda rng: {"find": "section", "among": ANGLES, **bolted(rng)},
    "flats": lambda rng: {
        "find": "section",
        "among": "plate 60x6 | plate 80x8 | plate 120x12",
        **bolted(rng),
    },
    "beams": lambda rng: {
        "find": "section",
        "among": "IPE 80 | IPE 120 | HEA 100 | HEA 160 | SHS 60x60x4 | SHS 100x100x5",
        "M_y.G [kNm]": round(rng.uniform(0.5, 9), 1),
    },
    "grades": lambda rng: {
        "find": "material",
        "among": "S235 | S275 | S355",
        "section": rng.choice(["L 50x5", "L 60x6", "CHS 48.3x4"]),
        "material": "",
    },
    "counts": lambda rng: {
        **bolted(rng),
        "find": "bolts.count",
        "among": "1 | 2 | 3 | 4",
        "section": "2 L 80x8",
        "bolts.count": "",
    },
    "none": lambda rng: {"section": rng.choice(["L 70x7", "HEA 100"])},
}


def bolted(rng):
    return {
        "bolts.size": rng.choice(["M12", "M16", "M20"]),
        "bolts.class": rng.choice(["4.6", "8.8"]),
        "bolts.count": rng.randint(2, 4),
        "bolts.p1 [mm]": rng.choice([60, 70]),
        "bolts.e1 [mm]": 45,
        "bolts.e2 [mm]": rng.choice([28, 32]),
    }


def members(rng, count, sorts):
    return [
        {
            "id": f"B{i}",
            "material": rng.choice(["S235", "S355"]),
            "length [m]": round(rng.uniform(0.5, 3), 2),
            "G [kN]": round(rng.uniform(0, 40), 1),
            "W [kN]": f"{rng.uniform(5, 60):.1f} | {rng.uniform(-50, 4):.1f}",
            **SEARCHES[rng.choice(sorts)](rng),
        }
        for i in range(count)
    ]


def checked(path, rows, **job):
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return tirant.check({"ruleset": "ec3", "table": {"file": str(path)}, **job})


def one_by_one(path, rows):
    """Members that name their case are searched one at a time."""
    report = checked(path, [row | {"case": "only"} for row in rows])
    assert not isinstance(report.members, BulkResults)
    return report


@pytest.mark.parametrize("sorts", [list(SEARCHES), ["angles"], ["beams", "flats"]], ids=len)
def test_each_member_gets_the_choice_and_the_verdict_that_it_gets_alone(tmp_path, sorts):
    rows = members(random.Random(0), 70, sorts)
    report, expected = checked(tmp_path / "a.csv", rows), one_by_one(tmp_path / "b.csv", rows)
    assert isinstance(report.members, BulkResults)
    assert len({result.found for result in expected}) > 5
    assert any("nearest miss" in reason for result in expected for reason in result.reasons)
    for (id, _, ratio, sample), full, alone in zip(
        report.outlines(), report, expected, strict=True
    ):
        assert (id, full.id) == (alone.id, alone.id)
        assert ratio == pytest.approx(alone.utilisation)
        assert full.utilisation == alone.utilisation
        for name in ("found", "status", "governing", "failed", "reasons", "warnings"):
            assert getattr(sample, name) == getattr(full, name) == getattr(alone, name)


def test_the_json_of_each_member_is_that_of_its_own_choice(tmp_path):
    rows = members(random.Random(0), 40, ["angles", "none"])
    reports = checked(tmp_path / "a.csv", rows), one_by_one(tmp_path / "b.csv", rows)
    together, apart = (report.to_dict()["members"] for report in reports)
    for own, alone in zip(together, apart, strict=True):
        assert (own["id"], own.get("found")) == (alone["id"], alone.get("found"))
        assert own["utilisation"] == pytest.approx(alone["utilisation"])
        assert own["values"].keys() == alone["values"].keys()


def test_only_members_that_nothing_passes_are_searched_alone(tmp_path, monkeypatch):
    searched = []
    size = search.size
    monkeypatch.setattr(search, "size", lambda *a: searched.append(a[1][0].id) or size(*a))
    report = checked(tmp_path / "a.csv", members(random.Random(1), 150, ["angles"]))
    missed = {id for id, *_, sample in report.outlines() if not sample.ok}
    assert set(searched) == missed
    assert len(missed) < 100


def test_a_search_that_makes_no_sense_is_refused_at_its_row(tmp_path):
    rows = members(random.Random(0), 20, ["angles"])
    rows[7]["among"] = "L unheard of"
    with pytest.raises(tirant.InputError) as refusal:
        checked(tmp_path / "a.csv", rows)
    assert {problem.member for problem in refusal.value.problems} == {"B7"}


def test_a_check_that_fails_only_columns_costs_no_steel(tmp_path, monkeypatch):
    rows = members(random.Random(0), 12, ["angles"])
    expected = [result.found for result in one_by_one(tmp_path / "b.csv", rows)]
    assert any(expected)
    verify = Calculation.verify

    def harsher(calc, demand, resistance, **named):
        verify(calc, 2 * demand if hasattr(demand, "is_column") else demand, resistance, **named)

    monkeypatch.setattr(Calculation, "verify", harsher)
    assert [sample.found for *_, sample in checked(tmp_path / "a.csv", rows).outlines()] == expected
