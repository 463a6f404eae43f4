"""Members by cases, with moments: each member gets what it would get alone."""

import random

import pytest

import tirant
from tirant.bulk import BulkResults
from tirant_exports import forces, runs

SECTIONS = ["HEA 160", "HEB 120", "IPE 200", "IPE 400", "RHS 120x80x5", "CHS 114.3x5", "L 90x9"]
HEADERS = {"M_y": "My [kNm]", "M_z": "Mz [kNm]", "V_z": "Vz [kN]", "M_x": "Mx [kNm]"}
SIZES = {"M_y": 12, "M_z": 2, "V_z": 15, "M_x": 0.01}
FORCES = [(-150, 150), (-150, 150), (-500, -1), (1, 600)]
JOINT = {"size": "M16", "class": "8.8", "count": 2, "p1": "60 mm", "e1": "40 mm", "e2": "35 mm"}
MODELS = {
    "many cases": {"cases": 20, "effects": ["M_y", "M_z"]},
    "few cases": {"cases": 3, "effects": ["M_y", "M_z"]},
    "one case": {"cases": 1, "effects": ["M_y", "M_z"]},
    "two stations": {"cases": 9, "stations": 2, "effects": ["M_y", "V_z"]},
    "few stations": {"cases": 2, "stations": 3, "effects": list(HEADERS)},
    "every effect": {"cases": 6, "stations": 3, "effects": list(HEADERS)},
    "pressing": {"cases": 17, "effects": ["M_y"], "presses": True},
    "braced": {"cases": 17, "effects": ["M_y", "M_z"], "defaults": {"braced": True}},
    "held against twist": {
        "cases": 5,
        "effects": ["M_y"],
        "sections": ["HEA 160"],
        "forces": [(5, 60)],
        "defaults": {"lateral_length": "2 m"},
    },
    "shaped": {"cases": 4, "effects": ["M_y"], "defaults": {"moment_shape": {"y": -0.5}}},
    "jointed": {
        "cases": 8,
        "stations": 2,
        "effects": ["M_y", "V_z"],
        "sections": ["L 90x9", "2 L 80x8"],
        "defaults": {"bolts": JOINT, "pinned": True},
    },
    "actions": {"cases": 3, "effects": ["M_y"], "named": {"G": "C0", "W": ["C1", "C2"]}},
    "axial actions": {"cases": 3, "effects": [], "named": {"G": "C0", "W": ["C1", "C2"]}},
    "added": {"cases": 3, "stations": 2, "effects": [], "named": {"G": "C0 + C1", "Q": "C2"}},
    "axial": {
        "cases": 5,
        "effects": [],
        "presses": True,
        "defaults": {"bolts": JOINT},
        "sections": ["L 90x9", "2 L 80x8"],
    },
    "slack": {"cases": 3, "effects": [], "defaults": {"tension_only": True}},
    "national": {"cases": 17, "effects": ["M_y", "M_z"], "ruleset": "ec3-de"},
}


def model(folder, rng, count, *, cases, effects, stations=1, sections=SECTIONS, **job):
    members = ["id,section,material,length [m]"]
    rows = [",".join(["Bar", "Case", "N [kN]", *(HEADERS[key] for key in effects)])]
    for i in range(count):
        grade, length = rng.choice(["S235", "S355"]), rng.uniform(0.4, 5)
        members.append(f"B{i},{rng.choice(sections)},{grade},{length:.2f}")
        low, high = rng.choice(job.get("forces", FORCES))
        scale = rng.choice([1, 1, 1, 0.01, 0])
        for case in range(cases):
            # Whole forces repeat, so that they do not tell the cases apart.
            N = 10 * round(rng.uniform(low, high) / 10)
            for _ in range(stations):
                others = (rng.choice([0, 1, 1, 1]) * rng.uniform(-1, 1) * SIZES[k] for k in effects)
                cells = (f"{scale * each:.3f}" for each in others)
                rows.append(",".join([f"B{i}", f"C{case}", str(N), *cells]))
    (folder / "m.csv").write_text("\n".join(members))
    (folder / "f.csv").write_text("\n".join(rows))
    columns = {"id": "Bar", "case": "Case", "ULS": "N [kN]"}
    export = {
        "file": str(folder / "f.csv"),
        "columns": columns | {key: HEADERS[key] for key in effects},
        "compression_positive": job.get("presses", False),
    }
    return {
        "ruleset": job.get("ruleset", "ec3"),
        "defaults": job.get("defaults", {}),
        "table": {"file": str(folder / "m.csv")},
        "forces": export | ({"cases": job["named"]} if "named" in job else {}),
    }


def assert_agreement(report):
    assert isinstance(report.members, BulkResults)
    verdicts = report.members.verdicts
    for row, (outline, alone) in enumerate(zip(report.outlines(), report, strict=True)):
        id, case, utilisation, sample = outline
        assert (id, case) == (alone.id, alone.case)
        assert utilisation == pytest.approx(alone.utilisation)
        if check := alone.governing_check:
            assert verdicts.demand[row] == pytest.approx(check.comparison.left, rel=1e-12)
        for name in ("status", "governing", "failed", "reasons", "warnings", "not_checked"):
            assert getattr(sample, name) == getattr(alone, name)


@pytest.mark.parametrize("name", MODELS)
def test_each_member_gets_the_verdict_and_the_case_that_it_gets_alone(tmp_path, monkeypatch, name):
    monkeypatch.setattr(runs, "_FEWEST_IN_BULK", 1)
    rng = random.Random(name)
    spec = {"sections": rng.sample(SECTIONS, 2)} | MODELS[name]
    assert_agreement(tirant.check(model(tmp_path, rng, 120, **spec)))


@pytest.mark.parametrize("name", ["many cases", "axial", "added"])
def test_each_member_is_sized_as_it_is_alone(tmp_path, monkeypatch, name):
    among = ["L 90x9", "2 L 80x8", "2 L 120x12"] if name == "axial" else ["HEA", "IPE 200"]
    spec = MODELS[name] | {"sections": [""]}
    job = model(tmp_path, random.Random(name), 50, **spec)
    job["defaults"] = job["defaults"] | {"find": "section", "among": among}
    expected = tirant.check(job)
    monkeypatch.setattr(runs, "_FEWEST_IN_BULK", 1)
    report = tirant.check(job)
    assert_agreement(report)
    assert len({alone.found for alone in expected}) > 2
    for (_, case, _, sample), alone in zip(report.outlines(), expected, strict=True):
        assert (sample.found, sample.status, case) == (alone.found, alone.status, alone.case)


def test_most_members_with_moments_are_never_checked_alone(tmp_path, monkeypatch):
    alone = []
    check = forces.Joiner.check
    monkeypatch.setattr(forces.Joiner, "check", lambda *a: alone.append(1) or check(*a))
    job = model(tmp_path, random.Random(0), 1500, sections=SECTIONS[:2], **MODELS["many cases"])
    assert len(list(tirant.check(job).outlines())) == 1500
    assert 0 < len(alone) < 300
