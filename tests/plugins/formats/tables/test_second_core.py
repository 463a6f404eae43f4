"""A large or a varied table is shared with a copy of the process, to the same results."""

import os
import random
import sys
import time

import pytest

import tirant
from tirant._columns import forks, shared_runs
from tirant._columns.shared_runs import SharedRun
from tirant.analysis import Options, Session, default_engine

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")

HEADER = "id,section,material,length [m],G [kN],W [kN]"


@pytest.fixture(autouse=True)
def adopted(monkeypatch):
    """The number of rows in each answer of a copy, which even a small table now gets."""
    counts, adopt = [], SharedRun._adopt

    def counting(self, lent, *rest):
        counts.append(len(lent.codes))
        adopt(self, lent, *rest)

    monkeypatch.setattr(SharedRun, "_adopt", counting)
    monkeypatch.setattr(shared_runs, "can_fork", lambda: True)
    monkeypatch.setattr(shared_runs, "_FEWEST_TO_HALVE", 20)
    monkeypatch.setattr(shared_runs, "_FEWEST_TO_LEND", 20)
    return counts


@pytest.fixture
def table(tmp_path):
    """Forces rise down the table, so that its second half has outcomes of its own."""
    generator = random.Random(1)
    rows = [
        f"B{n},{generator.choice(['HEA 160', 'HEA 200'])},{generator.choice(['S235', 'S355'])},"
        f"{generator.uniform(2, 6):.2f},20,{5 * n} | -{2 * n + 1}"
        for n in range(200)
    ]
    path = tmp_path / "members.csv"
    path.write_text("\n".join([HEADER, *rows]))
    return path


def checked(path, **options):
    engine = default_engine()
    return Session(engine, tirant.load(path, engine=engine), Options(("ec3",), **options)).run()


def outlines(path, *, may_fork):
    report = checked(path, may_fork=may_fork)
    return [
        (id, utilisation, sample.status, sample.governing, sample.failed, sample.warnings)
        for id, _, utilisation, sample in report.members.outlines()
    ]


def test_two_cores_give_what_one_does(table, adopted):
    alone = outlines(table, may_fork=False)
    assert not adopted
    assert outlines(table, may_fork=True) == alone
    assert adopted == [100]
    assert {status for _, _, status, *_ in alone} == {"pass", "fail"}


def test_the_later_shapes_of_a_short_table_are_lent_whole(tmp_path, adopted, monkeypatch):
    monkeypatch.setattr(shared_runs, "_FEWEST_TO_LEND", 10**6)
    (tmp_path / "office.toml").write_text('extends = "rdm"')
    shapes = ["HEA 160,", "UPN 200,", "tube 80x5,", "round 50,", "round 50,office.toml"]
    rows = [f"B{n},{shapes[n % 5]},S235,2,20,{7 * n + 1} | -{n + 40}" for n in range(100)]
    path = tmp_path / "members.csv"
    path.write_text("\n".join([HEADER.replace("section", "section,ruleset"), *rows]))
    alone, shared = (
        checked(path, parameters={"safety_factor": 2}, may_fork=may) for may in (False, True)
    )
    assert adopted == [60]
    assert shared.to_dict() == alone.to_dict()
    assert [(sample.id, count) for sample, count in shared.samples()] == [
        (sample.id, count) for sample, count in alone.samples()
    ]
    assert not shared.warnings
    assert "office.toml" in [source.path.name for source in shared.inputs]


def test_rulesets_that_only_look_alike_keep_their_own_wording(tmp_path, adopted, monkeypatch):
    monkeypatch.setattr(shared_runs, "_FEWEST_TO_LEND", 10**6)
    for folder in "ab":
        (tmp_path / folder).mkdir()
        text = f'extends = "ec3"\nexclusions = ["Not {folder}."]'
        (tmp_path / folder / "office.toml").write_text(text)
    rows = [
        f"B{n},plate 100x10,S235,{n + 1},{'ab'[n // 20 % 2]}/office.toml,{'1.2' * (n >= 40)}"
        for n in range(80)
    ]
    header = "id,section,material,ULS [kN],ruleset,parameters.gamma_M0"
    (tmp_path / "m.csv").write_text("\n".join([header, *rows]))
    (job := tmp_path / "job.toml").write_text('parameters.gamma_M0 = 1.2\ntable.file = "m.csv"')
    listed = checked(job, may_fork=True).to_dict()
    assert adopted == [40]
    on_a_member = ["set on a member" in " ".join(own["warnings"]) for own in listed["members"]]
    assert on_a_member == [False] * 40 + [True] * 40
    assert {"Not a.", "Not b."} <= set(listed["exclusions"])


def test_a_program_that_does_not_ask_is_not_forked(table, adopted):
    assert len(tirant.check(table, ruleset="ec3")) == 200
    assert not adopted


def test_a_fault_in_the_half_that_was_lent_is_reported(table):
    table.write_text(table.read_text() + "\nlast,HEA 160,S235,-1,20,1 | -1")
    with pytest.raises(tirant.InputError, match=r"row 202.*length"):
        outlines(table, may_fork=True)


@pytest.mark.parametrize("mishap", [lambda: os._exit(1), lambda: 1 / 0, lambda: time.sleep(600)])
def test_the_rows_of_a_copy_that_fails_are_checked_all_the_same(
    mishap, table, adopted, monkeypatch
):
    monkeypatch.setattr(SharedRun, "_as_the_copy", lambda *_: mishap())
    monkeypatch.setattr(forks, "_PATIENCE", 0)
    monkeypatch.setattr(forks, "_LEAST_WAIT", 0.2)
    assert outlines(table, may_fork=True) == outlines(table, may_fork=False)
    assert not adopted
