import json
import math
import os
import re
import subprocess
import sys

import pytest
from click.testing import CliRunner

import tirant
from support import ROOT, run_tirant
from tirant_cli import common
from tirant_cli.main import cli, main

ENGINE = tirant.Engine()
ROOF = ROOT / "examples/roof.toml"
EXAMPLES = [*ENGINE.kinds.names(), *(a.name for a in ENGINE.analyses if a.example)]


def invoke(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)


def words(text):
    return " ".join(text.split())


@pytest.fixture
def job(tmp_path):
    def write(loads, name="job.toml", extra=""):
        member = f'id = "T[1]"\nsection = "plate 100x10"\nmaterial = "S235"\nloads = {{ {loads} }}'
        (tmp_path / name).write_text(f'ruleset = "ec3"\n[[member]]\n{member}\n{extra}')
        return tmp_path / name

    return write


@pytest.mark.parametrize("command", [["check"], ["check", "--json"], ["explain"]])
@pytest.mark.parametrize(
    ("loads", "status"), [('ULS = "235 kN"', 0), ('ULS = "236 kN"', 1), ("ULS = 1", 2), ("", 3)]
)
def test_exit_status(job, command, loads, status):
    result = invoke(*command, job(loads))
    assert result.exit_code == status
    assert (bool(result.stdout), bool(result.stderr)) == (status != 2, status == 2)


def test_check_prints_one_line_a_member(job):
    printed = words(invoke("check", job('G = "100 kN"')).stdout)
    assert "T[1] ec3 PASS 0.574 gross-yield 135 kN 235 kN 6.10: 1.35 G" in printed


def test_a_narrow_failure_looks_like_one(job):
    printed = words(invoke("check", job('ULS = "235.01 kN"')).stdout)
    assert "FAIL 1.001 gross-yield 235.01 kN 235 kN" in printed


def test_several_files_give_the_worst_verdict_and_every_fault(job):
    files = job('ULS = "1 MN"', "a.toml"), job("", "b.toml")
    result = invoke("check", *files, "--json")
    members = json.loads(result.stdout)["members"]
    assert result.exit_code == 1
    assert [member["file"] for member in members] == list(map(str, files))
    result = invoke("check", job("G = 1", "c.toml"), files[0], job("Q = 1", "d.toml"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert re.findall(r"\w\.toml:\d", result.stderr) == ["c.toml:6", "d.toml:6"]


@pytest.mark.parametrize("command", [["check"], ["check", "--json"], ["explain"]])
def test_every_output_states_an_override(job, command):
    result = invoke(*command, job('ULS = "230 kN"'), "--set", "gamma_M0=1.1")
    assert result.exit_code == 1
    assert "gamma_M0 = 1.1 overrides the ruleset" in words(result.stdout)


def test_the_options_of_a_run(job):
    path = job('ULS = "190 kN"', extra='bolts = { size = "M20", count = 2 }')
    assert invoke("check", path).exit_code == 0
    assert "Not checked: " in invoke("check", path).stdout
    assert invoke("check", path, "--strict").exit_code == 3
    assert "ec3-env" in invoke("check", path, "--ruleset", "ec3-env").stdout


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (("check", ROOF, "--set", "gamma_M0"), "NAME=VALUE"),
        (("check", ROOF, "--set", "gamma_MO=1"), "Did you mean gamma_M0"),
        (("check", ROOF, "--ruleset", "ec3-ukk"), "Did you mean ec3-uk"),
        (("check", "absent.toml"), "Check its name"),
        (("check",), "Missing argument"),
        (("explain", ROOF, "D11"), "Did you mean D1"),
        (("rulesets", "ec3-ukk"), "Did you mean ec3-uk"),
        (("kinds", "barr"), "Did you mean bar"),
        (("init", "barr"), "Did you mean bar"),
        (("sections", "UPM"), "Did you mean UP"),
    ],
)
def test_bad_arguments_exit_2_with_a_remedy(arguments, remedy):
    result = invoke(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert remedy in words(result.stderr)


def test_explain_gives_symbols_values_result_clause_and_source():
    printed = words(invoke("explain", ROOF, "D1").stdout)
    assert (
        "[EN 1993-1-8 (3.12), (3.13)] N_u,Rd = β·A_net·f_u / γ_M2,joint "
        "= 0.5 × 1571.4 × 360 / 1.25 = 226282 N = 226.3 kN"
    ) in printed
    assert "gamma_M2_joint 1.25 ec3.toml EN 1993-1-8 Table 2.1" in printed
    assert "D2" not in printed


def test_every_substitution_can_be_redone_on_a_calculator():
    keys = {"×": "*", "²": "**2", "³": "**3", "⁴": "**4", "π": "pi", "√": "sqrt", "^": "**"}
    keys["°"] = "*pi/180"
    steps = re.findall(r"^ += (.*)\n += (\S+)", invoke("explain", ROOF).stdout, re.MULTILINE)
    assert len(steps) > 60
    for substituted, result in steps:
        typed = re.sub(r"\|(.*?)\|", r"abs(\1)", substituted.translate(str.maketrans(keys)))
        redone = eval(typed, {"pi": math.pi, "sqrt": math.sqrt, "tan": math.tan})
        assert redone == pytest.approx(float(result), rel=7e-4), substituted


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["rulesets"], "ec3-uk Eurocode 3 with the UK National Annex bar"),
        (["rulesets", "ec3-uk"], "gamma_M2 1.1 ec3-uk.toml UK NA to BS EN 1993-1-1"),
        (["plugins"], f"en1993_1_8 {tirant.__version__} checks"),
        (["kinds"], "bar Straight bar"),
        (["kinds", "bar"], "bolts.p1 Pitch along the force length (mm)"),
        (["sections"], "IPE 18 IPE 80 IPE 600"),
        (["sections", "l", "equal"], "L 70x70x7 70 70 7 7 939.7"),
        (["--version"], tirant.__version__),
    ],
)
def test_listings(arguments, expected):
    result = invoke(*arguments)
    assert result.exit_code == 0
    assert expected in words(result.stdout)


@pytest.mark.parametrize("kind", ENGINE.kinds.names())
def test_every_kind_lists_its_fields(kind):
    assert "id Name of the member" in words(invoke("kinds", kind).stdout)


@pytest.mark.parametrize("kind", EXAMPLES)
def test_init_writes_a_commented_job_that_passes(kind, tmp_path):
    path = tmp_path / "job.toml"
    assert invoke("init", kind, "-o", path).exit_code == 0
    assert path.read_text(encoding="utf-8") == invoke("init", kind).stdout
    assert "#" in path.read_text(encoding="utf-8")
    assert invoke("check", path).exit_code == invoke("explain", path).exit_code == 0


def test_init_neither_overwrites_nor_misnames_a_file(job, tmp_path):
    path = job("")
    before = path.read_bytes()
    for target in (path, tmp_path / "job.json", tmp_path / "absent/job.toml"):
        assert invoke("init", "-o", target).exit_code == 2
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [before]


@pytest.mark.parametrize(("error", "status"), [(RuntimeError, 70), (KeyboardInterrupt, 130)])
def test_a_crash_or_an_interruption_never_looks_like_a_verdict(monkeypatch, capsys, error, status):
    def stop():
        raise error

    monkeypatch.setattr(common, "default_engine", stop)
    monkeypatch.setattr(sys, "argv", ["tirant", "check", str(ROOF)])
    monkeypatch.delenv("TIRANT_DEBUG", raising=False)
    with pytest.raises(SystemExit) as caught:
        main()
    printed = capsys.readouterr()
    assert (caught.value.code, printed.out) == (status, "")
    assert "Traceback" not in printed.err


def test_the_same_input_gives_the_same_bytes():
    first, second = (
        run_tirant("check", ROOF, "--json", env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert first.stdout == second.stdout
    assert json.loads(first.stdout) == tirant.check(ROOF).to_dict()


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_plain_check_imports_no_heavy_library(options):
    result = run_tirant("check", ROOF, *options, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    imported = set(re.findall(r"\| +(\w+)", result.stderr))
    assert result.returncode == 0
    assert "tomli" in imported
    assert not imported & {"numpy", "scipy", "jinja2", "polars", "pandas", "rich", "pytest"}


@pytest.mark.parametrize("encoding", ["cp1252", "cp850"])
def test_a_console_without_greek_gets_it_spelt_out(encoding):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    result = run_tirant("explain", ROOF, env=environment, encoding=encoding)
    assert (result.returncode, result.stderr) == (0, "")
    assert all(spelt in result.stdout for spelt in ("gamma_M0", "lambda_bar_v", "<=", "sqrt("))
    assert "?" not in result.stdout


@pytest.mark.parametrize("command", ["check", "explain"])
def test_a_closed_pipe_does_not_change_the_verdict(job, command):
    reader, writer = os.pipe()
    os.close(reader)
    streams = {"capture_output": False, "stdout": writer, "stderr": subprocess.PIPE}
    result = run_tirant(command, job(""), **streams)
    os.close(writer)
    assert (result.returncode, result.stderr) == (3, "")


def test_explain_names_the_governing_case_of_an_export():
    done = run_tirant("explain", ROOT / "examples/exported-forces.toml", "B2")
    assert "Governing case: ELU 2" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (["chek", "job.toml"], "Did you mean check?"),
        (["job.toml"], "tirant check job.toml"),
        (["version"], "Did you mean --version?"),
        (["--lang", "fr", "check", "job.toml"], "Put --lang after the command"),
        (["init", "trus"], "Did you mean truss?"),
        (["kinds", "truss"], "tirant init truss"),
    ],
)
def test_a_slip_on_the_command_line_gets_its_remedy(arguments, remedy):
    result = invoke(*arguments)
    assert result.exit_code == 2
    assert remedy in result.stderr


def test_the_list_of_kinds_leads_to_trusses():
    assert "tirant init truss" in invoke("kinds").stdout


def test_a_very_long_id_does_not_widen_the_other_rows(job):
    other = f'[[member]]\nid = "{"L" * 300}"\nsection = "round 20"\nmaterial = "S235"'
    printed = invoke("check", job('G = "100 kN"', extra=other)).stdout
    assert "T[1]    ec3" in printed
    assert "L" * 300 + "  ec3" in printed


def test_an_unknown_key_that_is_near_none_gets_every_field_in_order(job):
    error = invoke("check", job("", extra='steel = "S235"')).stderr
    assert "Use one of: id, " in error
    assert "…" not in error


def test_without_standard_output_the_status_is_still_the_verdict(monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    assert cli.main(["check", str(ROOF)], standalone_mode=False) == 0
