"""An export that was damaged at random gets a result or a refusal, and never crashes."""

import contextlib
import random

import pytest

import lookalikes
import tirant
from tirant_exports import job_for

PROGRAMS = ["robot", "sap2000", "etabs", "rfem6", "rfem5", "staad", "midas", "scia", "saf"]
CELLS = [
    "",
    "Max",
    "Min",
    "LinRespSpec",
    "Total",
    "x",
    "1",
    "1,250",
    "kN",
    "/",
    0,
    7.5,
    1e300,
    True,
]
CASES = [
    None,
    {"ULS": "*"},
    {"ULS": "*2*", "SLS": "*3*"},
    {"G": "*2* + *3*", "W": "*1*"},
    {"Q": "*"},
]
ROUNDS = 6


def damage(rows, rng):
    row = rng.choice(rows)
    match rng.randrange(5):
        case 0:
            rows.remove(row)
        case 1:
            rows.append(list(row))
        case 2:
            del rows[rng.randrange(1, 5) :]
        case 3:
            column, cell = rng.randrange(12), rng.choice(CELLS)
            for each in rows[rng.randrange(1, 4) :]:
                each[column : column + 1] = [cell]
        case _ if row:
            row[rng.randrange(len(row))] = rng.choice(CELLS)


@pytest.mark.parametrize("program", PROGRAMS)
def test_no_crash(check, tmp_path, program):
    rng = random.Random(program)
    engine = tirant.Engine()
    reports = []
    for _ in range(ROUNDS):
        forces = {
            id: {case: [(rng.uniform(-9, 9), *[bent] * 5)] * 2 for case in (1, 2, 3)}
            for id, bent in (("1", rng.choice([0.0, 0.5])), ("2", 0.0))
        }
        sheets = getattr(lookalikes, program)(forces)
        for rows in rng.choices(list(sheets.values()), k=rng.randint(1, 2)):
            if rows:
                damage(rows, rng)
        cases = rng.choice(CASES)
        with contextlib.suppress(tirant.InputError):
            reports.append(
                check(sheets, "12", ignore_unknown=True, **{"cases": cases} if cases else {})
            )
        with contextlib.suppress(tirant.InputError):
            job_for(tmp_path / "export.xlsx", tmp_path, engine)
    assert reports
