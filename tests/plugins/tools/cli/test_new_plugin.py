import tomllib
from importlib import import_module
from pathlib import Path

import pytest

import tirant
from tirant.testing import cases_in


def test_the_package_passes_its_own_cases_and_fetches_nothing(write, command, monkeypatch):
    assert command("new-plugin", "annexes/Bureau-7").exit_code == 0
    folder = Path("annexes/Bureau-7").resolve()
    project = tomllib.loads((folder / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert project["dependencies"] == []
    monkeypatch.syspath_prepend(folder / "src")
    engine = tirant.Engine(map(import_module, project["entry-points"]["tirant"].values()))
    cases = cases_in(folder / "tests/ties.toml", engine=engine)
    assert [case.departures() for case in cases] == [[], [], []]
    assert engine.conflicts() == []


@pytest.mark.parametrize("existing", ["mine/README.md", "mine"])
def test_nothing_is_written_over(write, command, tmp_path, existing):
    kept = write(existing, "precious")
    assert command("new-plugin", "mine").exit_code == 2
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [kept]
    assert kept.read_text() == "precious"


@pytest.mark.parametrize("name", ["", "..", "7up", "my annex", "é", "ec3", "ec3-uk", "tirant-rdm"])
def test_a_name_that_cannot_work_is_refused(write, command, tmp_path, name):
    assert command("new-plugin", name).exit_code == 2
    assert list(tmp_path.iterdir()) == []
