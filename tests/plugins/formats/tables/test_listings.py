"""Every check of every row: in the JSON, which streams, and in a workbook."""

import csv
import json
import random

import attrs
import pytest
from python_calamine import CalamineWorkbook

import tirant
from seeds import mapped, result_of, scaled, seeds_by_kind
from tirant._columns import replay
from tirant._jobs import session
from tirant._jobs.session import Session
from tirant._reports import json_format
from tirant.reporting import Language
from tirant_cli.output import json_text
from tirant_tables import workbook_writer

SEEDS = seeds_by_kind()
JOINT = ["bolts.size", "bolts.class", "bolts.count", "bolts.p1", "bolts.e1", "bolts.e2"]


def write(path, header, rows):
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return path


@pytest.fixture
def schedule(tmp_path):
    """Writes mixed members whose loads reverse, some failing and some with a note."""

    def written(count, *, cases=False):
        pick = random.Random(count).choice
        rows = [
            [
                *([f"B{n // 2}", f"case {n % 2}"] if cases else [f"B{n}"]),
                *(pick(["L 80x8", "L 100x10", "2 L 70x7"]), pick(["S235", "S355"])),
                *(pick([1.2, 2.5, 3.9]), pick(["M16", "M20"]), "8.8", pick([2, 3, 4])),
                *("70 mm", pick(["45 mm", "45 mm", "20 mm"]), "32 mm", pick([5, 20, 90])),
                *(f"{pick(range(10, 60))} | {-pick(range(10, 60))}", pick(["", "", f"on {n}"])),
            ]
            for n in range(count)
        ]
        header = ["id", *["case"] * cases, "section", "material", "length [m]", *JOINT]
        return write(tmp_path / "bars.csv", [*header, "G [kN]", "W [kN]", "note"], rows)

    return written


@pytest.fixture
def plates(tmp_path):
    """They yield at 100 × 10 × 235 = 235 kN, so only the last two fail."""
    rows = [[f"P{n}", "plate 100x10", "S235", "M20", 2, 12 * n] for n in range(2, 22)]
    header = ["id", "section", "material", "bolts.size", "bolts.count", "ULS [kN]"]
    return write(tmp_path / "plates.csv", header, rows)


def rounded(data):
    """A column and a float may differ in their last figure."""
    text = json.dumps(data | {"parameters": sorted(data["parameters"], key=str)})
    return json.loads(text, parse_float=lambda number: pytest.approx(float(number), rel=1e-12))


def sheets(path):
    book = CalamineWorkbook.from_path(str(path))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


@pytest.mark.parametrize(("ruleset", "cases"), [("ec3", False), ("ec3", True), ("rdm", False)])
def test_the_entries_of_columns_are_those_of_each_member_alone(
    schedule, monkeypatch, ruleset, cases
):
    monkeypatch.setattr(replay, "_FEWEST", 2)
    report = tirant.check(schedule(120, cases=cases), ruleset=ruleset)
    listed = report.to_dict()
    listed["parameters"].sort(key=str)
    assert listed == rounded(attrs.evolve(report, members=list(report)).to_dict())
    assert sum(entry.id != entry.sample.id for entry in report.entries()) > 10


@pytest.mark.parametrize("kind", SEEDS)
def test_the_entries_of_every_kind_are_those_of_each_member_alone(kind, monkeypatch):
    monkeypatch.setattr(session, "_FEWEST_IN_BULK", 2)
    seeds = random.Random(0).sample(SEEDS[kind], min(len(SEEDS[kind]), 25))
    variants = (
        mapped(seed, lambda _, leaf, f=f: scaled(leaf, f))
        for seed in seeds
        for f in (0.98, 0.99, 1, 1.01, 1.02, 1.03)
    )
    results = [result for result in map(result_of, variants) if result is not None]
    alone = [r.member.changed(id=str(number)) for number, r in enumerate(results)]
    expected = [tirant.check(member).to_dict()["members"][0] for member in alone]
    listed = tirant.check(alone).to_dict()["members"]
    assert len(listed) > 5
    assert listed == rounded({"members": expected, "parameters": []})["members"]


def test_the_entries_of_many_typed_members_keep_their_own_notes(plates):
    first = tirant.check(plates, ruleset="ec3")[0].member
    bars = [first.changed(id=f"T{n}", note=f"n{n}", loads={"ULS": n + 1.0}) for n in range(500)]
    members = tirant.check(bars, ruleset="ec3").to_dict()["members"]
    assert [(m["note"], m["values"]["N_Ed"]["value"]) for m in members] == [
        (f"n{n}", n + 1.0) for n in range(500)
    ]


def test_few_rows_are_checked_alone_to_list_them_all(schedule, monkeypatch):
    report = tirant.check(schedule(1500), ruleset="ec3")
    alone, original = [], Session.check
    monkeypatch.setattr(Session, "check", lambda s, entry: alone.append(1) or original(s, entry))
    assert sum(1 for _ in report.entries()) == 1500
    assert len(alone) < 300


@pytest.mark.parametrize("files", [1, 2])
def test_json_in_pieces_is_the_same_report_with_its_verdict_last(
    plates, command, monkeypatch, files
):
    arguments = ("check", *[plates] * files, "-r", "ec3", "--json")
    whole = command(*arguments)
    monkeypatch.setattr(json_text, "MEMBERS_AT_ONCE", 3)
    streamed = command(*arguments)
    assert (whole.exit_code, streamed.exit_code) == (1, 1)
    assert json.loads(streamed.stdout) == json.loads(whole.stdout)
    assert len(json.loads(whole.stdout)["members"]) == 20 * files
    assert json.loads(whole.stdout)["parameters"]
    assert streamed.stdout.endswith('"status": "fail"}\n')


@pytest.mark.parametrize("at_once", [3, 500])
def test_json_that_is_cut_short_is_no_report(plates, command, monkeypatch, at_once):
    original = json_format.Listing.member

    def refusing(self, entry):
        if entry.id == "P15":
            raise tirant.InputError()
        return original(self, entry)

    monkeypatch.setattr(json_format.Listing, "member", refusing)
    monkeypatch.setattr(json_text, "MEMBERS_AT_ONCE", at_once)
    done = command("check", plates, "-r", "ec3", "--json")
    assert done.exit_code == 2
    assert '"status"' not in done.stdout.partition('"members"')[0]
    with pytest.raises(json.JSONDecodeError):
        json.loads(done.stdout)


def test_a_workbook_has_each_check_of_each_member(plates, command):
    output = plates.with_name("out.xlsx")
    command("check", plates, "-r", "ec3", "-o", output)
    book = sheets(output)
    assert list(book) == ["Results", "About", "Checks"]
    rows = [dict(zip(book["Checks"][0], row, strict=True)) for row in book["Checks"][1:]]
    yields = [row for row in rows if row["check"] == "gross-yield"]
    assert [(r["id"], r["demand"], r["resistance"], r["unit"]) for r in yields] == [
        (f"P{n}", 12e3 * n, 235e3, "N") for n in range(2, 22)
    ]
    assert [row["status"] for row in yields] == ["pass"] * 18 + ["fail"] * 2
    own = {row["check"]: row for row in rows if row["id"] == "P2"}
    # (100 − 22) × 10 × 0.9 × 360 / 1.25
    assert own["net-rupture"]["resistance"] == pytest.approx(202_176)
    assert own["bolt-shear"]["status"] == "not checked"
    assert "bolts.class" in own["bolt-shear"]["reasons"]


def test_a_sheet_of_checks_that_is_cut_says_so_and_keeps_the_failures(plates, command, monkeypatch):
    monkeypatch.setattr(workbook_writer, "MOST_ROWS", 100)
    output = plates.with_name("out.xlsx")
    done = command("check", plates, "-r", "ec3", "-o", output)
    book = sheets(output)
    failed = {row[0] for row in book["Results"] if "fail" in row}
    assert len(book["Results"]) == 21
    assert len(book["Checks"]) <= 101
    assert {"P20", "P21"} <= failed < {row[0] for row in book["Checks"]}
    for said in (done.stderr, book["Checks"][-1][0], str(book["About"])):
        assert "has room for only" in said


def test_a_workbook_tells_its_progress(plates):
    engine, told = tirant.Engine(), []
    report = tirant.check(plates, ruleset="ec3")
    watched = attrs.evolve(report, progress=lambda *counts: told.append(counts))
    engine.reporters[".xlsx"].write(watched, plates.with_name("o.xlsx"), Language("en"), engine)
    assert told == [(done, 20) for done in range(1, 21)] * 2
