"""A report comes back whole from another process."""

import pickle
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest

import tirant
from support import ROOT

JOBS = [
    *sorted((ROOT / "examples").glob("*.toml")),
    *sorted((ROOT / "plugins/tools/tirant_validation/cases").glob("[!r]*.toml")),
]


def note_of(report, path):
    engine = tirant.Engine()
    engine.reporters[".md"].write(report, path, engine.language("en"), engine)
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("job", JOBS, ids=lambda path: path.name)
def test_the_results_and_the_note_are_the_same(job, tmp_path):
    report = tirant.check(job)
    copy = pickle.loads(pickle.dumps(report))
    assert copy.to_dict() == report.to_dict()
    assert note_of(copy, tmp_path / "a.md") == note_of(report, tmp_path / "b.md")


def test_a_pool_of_processes_checks_jobs_and_reports_bad_ones():
    table = {"ruleset": "ec3", "table": {"file": str(ROOT / "examples/members.csv")}}
    jobs = [ROOT / "examples/roof.toml", table]
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        reports = list(pool.map(tirant.check, jobs))
        with pytest.raises(tirant.InputError, match="no member"):
            pool.submit(tirant.check, {"ruleset": "ec3"}).result()
    assert [r.to_dict() for r in reports] == [tirant.check(job).to_dict() for job in jobs]
