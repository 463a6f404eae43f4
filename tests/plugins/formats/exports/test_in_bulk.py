"""Members of a table that run as columns get what each would get alone."""

import random

import pytest

import tirant
from tirant.bulk import BulkResults
from tirant_exports import forces

COLUMNS = {"id": "Bar", "case": "Case", "ULS": "N", "M_y": "My"}


@pytest.fixture
def job(tmp_path):
    rng = random.Random(0)
    sections = ["L 70x7", "SHS 80x80x5", "plate 100x10"]
    members = [f"B{i},{rng.choice(sections)},S235,{rng.uniform(1, 3):.2f}\n" for i in range(300)]
    rows = [
        f"B{i},C{case},{rng.uniform(-90, 250):.1f},{0.5 * (i % 50 == 1)},{2 * (i % 50 == 2)}\n"
        for i in range(297)
        for case in range(1 + i % 3)
    ]
    (tmp_path / "m.csv").write_text("id,section,material,length [m]\n" + "".join(members))
    (tmp_path / "f.csv").write_text("Bar,Case,N [kN],My [kNm],Mz [kNm]\n" + "".join(rows))
    export = {"file": str(tmp_path / "f.csv"), "columns": COLUMNS, "compression_positive": False}
    return {"ruleset": "ec3", "table": {"file": str(tmp_path / "m.csv")}, "forces": export}


def test_the_outlines_agree_with_the_full_results(job):
    report = tirant.check(job)
    assert isinstance(report.members, BulkResults)
    assert set(report.counts()) == {"pass", "fail", "incomplete"}
    for (id, case, utilisation, sample), alone in zip(report.outlines(), report, strict=True):
        assert (id, case, utilisation) == (alone.id, alone.case, pytest.approx(alone.utilisation))
        for name in ("status", "governing", "reasons", "warnings"):
            assert getattr(sample, name) == getattr(alone, name)


def test_most_members_are_never_checked_alone(job, monkeypatch):
    alone = []
    check = forces.Joiner.check
    monkeypatch.setattr(forces.Joiner, "check", lambda *a: alone.append(1) or check(*a))
    tirant.check(job)
    assert 15 <= len(alone) < 200
