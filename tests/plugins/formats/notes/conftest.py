import itertools

import pytest

import tirant
from tirant.reporting import Language

ENGINE = tirant.Engine()


@pytest.fixture
def write(tmp_path):
    """Writes the note on a job, given as a path or as data, and returns its path."""
    numbers = itertools.count()

    def written(job, suffix, *, language=None, engine=ENGINE):
        job = job if isinstance(job, dict) else tirant.load(job, engine=engine)
        path = tmp_path / f"note-{next(numbers)}{suffix}"
        report = tirant.check(job, engine=engine)
        engine.reporters[suffix].write(report, path, language or Language("en"), engine)
        return path

    return written


@pytest.fixture
def mixed_job():
    """A pass, an incomplete member and a failure, in that order."""
    plate = {"section": "plate 100x10", "material": "S235"}
    return {
        "title": "Canopy",
        "project": "Station yard",
        "author": "Design office",
        "date": "2026-03-02",
        "revision": "B",
        "ruleset": "ec3",
        "member": [
            {"id": "sound", **plate, "bolts": {"size": "M16", "count": 2}, "loads": {"G": "50 kN"}},
            {"id": "open", **plate, "loads": {"ULS": "-20 kN"}},
            {"id": "weak", **plate, "loads": {"ULS": "250 kN"}, "parameters": {"gamma_M0": 1.1}},
        ],
    }


@pytest.fixture(scope="session")
def every_example(tmp_path_factory):
    """The job files of examples/, and the example of every kind and analysis."""
    from support import ROOT

    folder = tmp_path_factory.mktemp("examples")
    for item in (*ENGINE.kinds, *ENGINE.analyses):
        if item.example:
            (folder / f"{item.name}.toml").write_text(item.example, encoding="utf-8")
    return [*sorted(folder.iterdir()), *sorted((ROOT / "examples").glob("*.toml"))]
