import json
import os
import subprocess
import sys
import tomllib
import zipfile
from xml.etree import ElementTree

import jsonschema
import polars as pl
import pytest
from python_calamine import CalamineWorkbook

import tirant
from seeds import CASES
from support import ROOT, run_tirant

MEMBERS = (
    "id,section,material,ULS [kN]\n"
    "=1+1,plate 100x10,S235,117.5\n"
    "<b>&,plate 100x10,S235,235.05\n"
    "C,plate 100x10,S235,\n"
)


@pytest.fixture
def members(tmp_path):
    (tmp_path / "members.csv").write_text(MEMBERS)
    return tmp_path / "members.csv"


def check(members, *arguments):
    return run_tirant("check", members, "-r", "ec3", *arguments, cwd=members.parent)


def test_csv_keeps_a_formula_as_text_and_states_overrides(members):
    assert check(members, "-o", "out.csv", "--set", "gamma_M0=1").returncode == 1
    frame = pl.read_csv(members.with_name("out.csv"))
    assert frame["id"].to_list() == ["'=1+1", "<b>&", "C"]
    assert frame["status"].to_list() == ["pass", "fail", "incomplete"]
    assert frame["utilisation"].to_list() == [0.5, pytest.approx(235.05 / 235), None]
    assert frame["reasons"][2] == "No load is given."
    assert frame["warnings"].str.contains("overrides").all()


def test_parquet_and_junit(members):
    check(members, "-o", "out.parquet", "--junit", "out.xml")
    assert pl.read_parquet(members.with_name("out.parquet"))["id"][0] == "=1+1"
    suite = ElementTree.parse(members.with_name("out.xml")).find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    cases = {case.get("name"): case[0].tag for case in suite.iter("testcase")}
    assert cases == {"=1+1": "system-out", "<b>&": "failure", "C": "error"}


def test_a_workbook_has_no_formula_and_highlights_failures(members):
    check(members, "-o", "out.xlsx")
    path = members.with_name("out.xlsx")
    rows = CalamineWorkbook.from_path(str(path)).get_sheet_by_index(0).to_python()
    assert [row[0] for row in rows] == ["id", "=1+1", "<b>&", "C"]
    with zipfile.ZipFile(path) as archive:
        sheet = ElementTree.fromstring(archive.read("xl/worksheets/sheet1.xml"))
        styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    assert sheet.find(".//{*}f") is None
    fills = [
        styles.find("{*}cellXfs")[int(sheet.find(f".//{{*}}c[@r='A{row}']").get("s"))].get("fillId")
        for row in (2, 3, 4)
    ]
    assert fills[0] == "0"
    assert len(set(fills)) == 3


@pytest.mark.parametrize("option", ["--output", "--junit"])
def test_an_input_is_never_overwritten(members, option):
    run = check(members, option, "members.csv")
    assert (run.returncode, members.read_text()) == (2, MEMBERS)


def test_a_job_file_and_several_files_can_be_written_as_one_table(members):
    run = check(members, ROOT / "examples/roof.toml", "-o", "out.csv")
    ids = pl.read_csv(members.with_name("out.csv"))["id"]
    assert (run.returncode, len(ids), ids[-1].endswith("roof.toml:R1")) == (1, 7, True)


def test_a_long_run_prints_its_worst_members_and_any_row_can_be_explained(tmp_path):
    rows = "".join(f"M{i},plate 100x10,S235,{i / 10}\n" for i in range(3000))
    path = tmp_path / "long.csv"
    path.write_text("id,section,material,ULS [kN]\n" + rows)
    lines = check(path, "--junit", "long.xml").stdout.splitlines()
    assert len(lines) < 30
    assert lines[3].startswith("M2999 ")
    assert lines[-1] == "FAIL: 2351 pass, 649 fail, 0 incomplete"
    failure = ElementTree.parse(tmp_path / "long.xml").find(".//*[@name='M2820']/failure")
    assert failure.get("message").startswith("Utilisation 1.2")
    explained = run_tirant("explain", path, "M1175", "-r", "ec3")
    assert explained.returncode == 0
    assert "N_Ed = 117.5 kN ≤ N_pl,Rd = 235 kN" in explained.stdout


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal_only(members):
    script = "from tirant_cli import main, progress; progress._QUIET_SECONDS = 0; main.main()"
    command = [sys.executable, "-c", script, "check", members, "-r", "ec3"]
    ours, theirs = os.openpty()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=theirs, check=False)
    os.write(theirs, b"end")
    assert b"Reading: 3 rows" in os.read(ours, 4096)
    assert subprocess.run(command, capture_output=True, check=False).stderr == b""


def test_a_missing_library_is_named_with_its_remedy(members, monkeypatch):
    monkeypatch.setitem(sys.modules, "polars", None)
    monkeypatch.delitem(sys.modules, "tirant_tables.labels", raising=False)
    members.write_text(MEMBERS.replace("\n", ",1\n").replace("],1", "],case"))
    with pytest.raises(tirant.InputError, match=r"need polars.*pip install"):
        tirant.check(members, ruleset="ec3")


def test_the_schema_accepts_good_jobs_and_flags_a_misspelt_key():
    validator = jsonschema.Draft202012Validator(json.loads(run_tirant("schema").stdout))
    validator.check_schema(validator.schema)
    files = [
        *(ROOT / "examples").glob("*.toml"),
        *(p for p in CASES.glob("*.toml") if "refused" not in p.name),
    ]
    texts = [path.read_text(encoding="utf-8") for path in files]
    for text in texts + [kind.example for kind in tirant.Engine().kinds]:
        validator.validate(json.loads(json.dumps(tomllib.loads(text), default=str)))
    assert not validator.is_valid({"member": [{"id": "A", "lenght": "3 m"}]})


def test_the_schema_of_rulesets_accepts_the_built_in_ones():
    validator = jsonschema.Draft202012Validator(json.loads(run_tirant("schema", "ruleset").stdout))
    for path in tirant.Engine().rulesets:
        validator.validate(tomllib.loads(path.read_text(encoding="utf-8")))
    assert not validator.is_valid({"extend": "ec3"})


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_a_write_that_runs_out_of_room_is_no_crash_and_keeps_the_old_file(members, suffix):
    resource = pytest.importorskip("resource")
    output = members.with_name(f"results{suffix}")
    output.write_text("old")
    done = run_tirant(
        *("check", members, "-r", "ec3", "-o", output),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)),
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
    )
    assert (done.returncode, output.read_text()) == (2, "old")
    assert "cannot be written" in done.stderr
    assert "Traceback" not in done.stderr
