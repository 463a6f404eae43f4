"""A short table is read and written without polars, to the same results as a long one."""

import csv
import random
import subprocess
import sys

import pytest

import tirant
from properties.subjects import ROUNDS
from properties.typos import mistyped
from tirant.analysis import Options, Session, default_engine
from tirant.plugin import FLAG
from tirant_tables import csv_writer, delimited
from tirant_tables.headings import Headings

HEADER = ["id", "section", "material", "length [m]", "bolts.size", "bolts.class", "bolts.count"]
HEADER += ["G [kN]", "W [kN]", "note"]
FORCES = ("120", "-12.5", "1 250", "1.5e2", "1.250", "1,250.5", "80 kN", "40 | -55", " 7 ", "")
IDS = ("=1+1", "a,b", 'say "x"', "-1", "@x", "été", "two\nlines", "12")


def untidy_table(chance):
    """Its text, which some slips of the keyboard may make unreadable."""
    delimiter = chance.choice(",;\t")
    rows = [
        [
            *(f"B{number}", chance.choice(["plate 100x10", "2 L 70x7"]), "S235"),
            *(chance.choice(["2.5", "3", ""]), "M20", "8.8", chance.choice("23")),
            *(chance.choice(FORCES[:2]), chance.choice(FORCES), chance.choice(["", "a, b"])),
        ]
        for number in range(chance.choice([1, 3, 14]))
    ]
    if chance.random() < 0.4:
        rows = [[cell.replace(",", "").replace(".", ",") for cell in row] for row in rows]
    lines = [
        delimiter.join(f'"{cell}"' if delimiter in cell else cell for cell in row) for row in rows
    ]
    for _ in range(chance.choice([0, 0, 1, 2])):
        at = chance.randrange(len(lines))
        lines[at] = chance.choice([mistyped(lines[at], chance), "", delimiter * 9, lines[0]])
    return "\n".join([delimiter.join(HEADER), *lines])


def outcome(path):
    try:
        return tirant.check(path, ruleset="ec3").to_dict()
    except tirant.InputError as error:
        return str(error)


def test_both_readers_give_the_same_results_and_the_same_errors(tmp_path, monkeypatch):
    chance, path, sorts = random.Random("readers"), tmp_path / "members.csv", set()
    for _ in range(8 * ROUNDS):
        path.write_bytes(untidy_table(chance).encode())
        short = outcome(path)
        with monkeypatch.context() as patched:
            patched.setattr(delimited, "MOST_BYTES_WITHOUT_POLARS", 0)
            assert short == outcome(path), path.read_bytes()
        sorts.add(type(short))
    assert sorts == {dict, str}


def test_a_cell_too_long_for_the_csv_module_is_still_read(tmp_path):
    note = "x" * (csv.field_size_limit() + 1)
    rows = [f"B{number},plate 100x10,S235,100," for number in range(60)]
    path = tmp_path / "members.csv"
    path.write_text("\n".join(["id,section,material,ULS [kN],note", *rows]) + note)
    assert tirant.check(path, ruleset="ec3")["B59"].member.note == note


def test_both_writers_give_the_same_file(tmp_path, monkeypatch):
    tie = {"section": "plate 100x10", "material": "S235"}
    members = [tie | {"id": id, "loads": {"ULS": f"{40 * n + 1} kN"}} for n, id in enumerate(IDS)]
    members.append(tie | {"id": "unloaded", "length": "1 m", "temperature_change": "10 K"})
    members[2:2] = [tie | {"id": f"e{n}", "loads": {"ULS": f"1e-{n} kN"}} for n in range(1, 10)]
    report = tirant.check({"ruleset": "ec3", "member": members})
    language, short, long = tirant.Engine().language("en"), tmp_path / "a.csv", tmp_path / "b.csv"
    csv_writer.write_csv(report, short, language)
    monkeypatch.setattr(csv_writer, "MOST_ROWS_WITHOUT_POLARS", 0)
    csv_writer.write_csv(report, long, language)
    assert short.read_bytes() == long.read_bytes()
    with short.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    ids = ["'=1+1", "a,b", 'say "x"', "'-1", "'@x", "été", "two\nlines", "12", "unloaded"]
    assert [row["id"] for row in rows[:2] + rows[11:]] == ids
    assert (float(rows[1]["utilisation"]), rows[-1]["utilisation"]) == (pytest.approx(41 / 235), "")


def test_a_short_table_does_not_load_polars(tmp_path):
    (tmp_path / "in.csv").write_text("id;section;material;ULS [kN]\nA;plate 100x10;S235;117,5\n")
    script = "import sys; sys.modules['polars'] = None; from tirant.__main__ import main; main()"
    command = [sys.executable, "-c", script, "check", "in.csv", "-r", "ec3", "-o", "out.csv"]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert "A,,bar,ec3,pass,0.5," in (tmp_path / "out.csv").read_text()


@pytest.mark.parametrize("has_cases", [False, True])
def test_the_lines_of_the_worst_members_are_those_of_their_results(has_cases, tmp_path):
    chance = random.Random("lines")
    rows = [
        f"B{n // (1 + has_cases)},{n if has_cases else ''},{chance.choice(['HEA 160', 'L 80x8'])},"
        f"S235,{chance.choice(['2', '5', ''])},{chance.uniform(-400, 900)}"
        for n in range(60)
    ]
    (path := tmp_path / "m.csv").write_text(
        "\n".join(["id,case,section,material,length [m],ULS [kN]", *rows])
    )
    report = tirant.check(path, ruleset="ec3")
    assert len(report.counts()) == 3
    for line, result in zip(report.headlines(60), report.worst(60), strict=True):
        comparison = result.governing_check.comparison
        assert (line.id, line.case, line.sample.status) == (result.id, result.case, result.status)
        figures = (line.utilisation, line.comparison.left, line.comparison.right)
        assert figures == pytest.approx((result.utilisation, comparison.left, comparison.right))


def test_a_bars_headers_mean_the_same_before_the_other_kinds_are_loaded():
    session = Session(default_engine(), tirant.Job({}), Options())
    few, every = Headings(session), Headings(session)
    every.expect("kind")
    for name in [name for name in few._paths if name != "kind"]:
        assert meaning(few.heading(name)) == meaning(every.heading(name)), name
    assert not few._knows_all


def meaning(heading):
    dimension = heading.dimension and heading.dimension.name
    return heading.path, dimension, heading.is_list, heading.reader is FLAG
