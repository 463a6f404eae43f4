"""Any header or cell is read as it was written, or refused."""

import csv
import json
import random
import re

import pytest

import tirant
from properties.subjects import ROUNDS
from properties.typos import ILL_TYPED, mistyped

ROW = {"id": "A", "section": "plate 100x10", "material": "S235", "bolts.size": "M20"}
ROW |= {"bolts.class": "8.8", "bolts.count": "2", "bolts.p1 [mm]": "70", "braced": "yes"}
LOAD = "ULS [kN]"
FORCES = ("120", "-12.5", "12,5", "1 250", "1.5e2", "0.125", "80 kN", "9000 daN", "40|-55")
NEWTONS = {"": 1e3, "kn": 1e3, "dan": 10, "n": 1}


def from_a_file(row, folder, chance):
    """Two rows, so that the columns are not constant; the one under test comes first."""
    path = folder / "members.csv"
    plain = ["B", *list(ROW.values())[1:], "100"]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=chance.choice(",;\t")).writerows([row, row.values(), plain])
    return tirant.check(path, ruleset="ec3")


def report_on(row, folder, chance):
    """The report, which must be sound; None if the table is refused."""
    try:
        report = from_a_file(row, folder, chance)
    except tirant.InputError:
        return None
    except Exception as error:
        error.add_note(repr(row))
        raise
    assert "stopped with an error" not in json.dumps(report.to_dict(), allow_nan=False), row
    return report


def forces_in(cell):
    """A lenient reading, in newtons: whatever the program accepts must agree with it."""
    tidy = "".join(cell.split()).replace(",", ".").replace("\u2212", "-").lower()
    parts = (re.fullmatch(r"(.*?)(kn|dan|n|)", part) for part in tidy.split("|") if tidy)
    return [float(part[1]) * NEWTONS[part[2]] for part in parts]


def test_a_mistyped_force_is_refused_or_read_as_written(tmp_path):
    chance = random.Random("forces")
    for _ in range(8 * ROUNDS):
        cell = mistyped(chance.choice(FORCES), chance)
        if (report := report_on(ROW | {LOAD: cell}, tmp_path, chance)) is not None:
            assert list(report["A"].member.loads.ULS) == pytest.approx(forces_in(cell)), cell


def test_a_mistyped_header_is_refused_or_changes_nothing(tmp_path):
    chance = random.Random("headers")
    row = ROW | {LOAD: "100"}
    usual = from_a_file(row, tmp_path, chance)[0]
    for _ in range(8 * ROUNDS):
        header = chance.choice([header for header in row if header != "id"])
        typed = mistyped(header, chance)
        # One slip can make another true header: a smaller unit, or the other pitch.
        if re.search(r"\[\s*[Nnm]\s*\]|[pe]\s*[2²]|e1", typed) or typed in row:
            continue
        changed = {typed if name == header else name: cell for name, cell in row.items()}
        if (report := report_on(changed, tmp_path, chance)) is not None:
            assert report[0].values == usual.values, typed


def test_a_mistyped_cell_of_any_column_is_refused_or_checked_soundly(tmp_path):
    chance = random.Random("cells")
    for _ in range(8 * ROUNDS):
        header = chance.choice(list(ROW))
        row = ROW | {LOAD: "100", header: mistyped(ROW[header], chance)}
        report = report_on(row, tmp_path, chance)
        assert report is None or len(report) == 2, row


@pytest.mark.parametrize("rows", [1, 3])
def test_python_values_of_any_type_in_a_column_are_refused_or_get_a_verdict(rows):
    chance = random.Random("values")
    usual = {header: [cell] * rows for header, cell in (ROW | {LOAD: 100.0}).items()}
    usual["id"] = [f"M{number}" for number in range(rows)]
    for _ in range(10 * ROUNDS):
        header, value = chance.choice(list(usual)), chance.choice(ILL_TYPED)
        try:
            results = tirant.check_table(
                usual | {header: [value, *usual[header][1:]]}, ruleset="ec3"
            )
        except tirant.InputError:
            continue
        except Exception as error:
            error.add_note(repr((header, value)))
            raise
        assert set(results["status"]) <= {"pass", "fail", "incomplete"}, (header, value)
        assert len(results["status"]) == rows, (header, value)
