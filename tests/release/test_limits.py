"""Past each limit in docs/limits.md, the command refuses clearly, within a memory cap."""

import json
import zipfile

import pytest

from support import run_tirant

resource = pytest.importorskip("resource")

MEMORY_CAP = 2**30
MEMBER = {"id": "A", "section": "plate 100000x10", "material": "S235"}


def job(**fields):
    return json.dumps({"ruleset": "ec3", "member": [MEMBER | fields]})


def large_file(folder):
    with (folder / "job.toml").open("wb") as file:
        file.truncate(2**32)
    return "job.toml", "larger than 32 MB"


def deep_toml(folder):
    (folder / "job.toml").write_text("a = " + "[" * 100_000 + "]" * 100_000)
    return "job.toml", "nested over 32"


def long_dotted_key(folder):
    (folder / "job.toml").write_text(".".join(["a"] * 100_000) + " = 1")
    return "job.toml", "nested over 32"


def deep_json(folder):
    (folder / "job.json").write_text('{"a":' * 100_000 + "1" + "}" * 100_000)
    return "job.json", "nested over 32"


def many_holes(folder):
    holes = {"diameter": 10, "units": {"length": "mm"}, "at": [[20 * i, 50] for i in range(5001)]}
    (folder / "job.json").write_text(job(holes=holes))
    return "job.json", "from 1 to 5000"


def many_alternatives(folder):
    (folder / "job.json").write_text(job(loads={"W": ["1 kN"] * 1001}))
    return "job.json", "from 1 to 1000"


def many_reinforcing_bars(folder):
    tie = {
        "id": "A",
        "kind": "concrete-tie",
        "concrete": "25 MPa",
        "steel": "B500",
        "bars": "999999998 HA 12",
    }
    (folder / "job.json").write_text(json.dumps({"ruleset": "ec2", "member": [tie]}))
    return "job.json", "bars"


def many_truss_bars(folder):
    truss = {
        "id": "T",
        "nodes": {"A": ["0 m", "0 m"], "B": ["1 m", "0 m"]},
        "supports": {"A": "pin"},
        "bars": ["A-B"] * 100_001,
    }
    (folder / "job.json").write_text(json.dumps({"ruleset": "ec3", "truss": [truss]}))
    return "job.json", "100000"


def deep_extends(folder):
    for level in range(40):
        (folder / f"{level}.toml").write_text(f'extends = "{level + 1}.toml"')
    (folder / "job.json").write_text(job(ruleset="0.toml"))
    return "job.json", "more than 32 files"


def swollen_workbook(folder):
    archive = zipfile.ZipFile(folder / "job.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("xl/worksheets/sheet1.xml", "w", force_zip64=True) as part:
        for _ in range(65):
            part.write(bytes(2**24))
    return "job.xlsx", "unpacks to more than"


@pytest.mark.parametrize(
    "write",
    [
        *(large_file, deep_toml, long_dotted_key, deep_json, many_holes, many_alternatives),
        *(many_reinforcing_bars, many_truss_bars, deep_extends, swollen_workbook),
    ],
)
def test_input_past_a_limit_is_refused(tmp_path, monkeypatch, write):
    name, words = write(tmp_path)
    # Each thread of these libraries reserves memory, so a machine with many cores would not start.
    for variable in ("OPENBLAS_NUM_THREADS", "POLARS_MAX_THREADS"):
        monkeypatch.setenv(variable, "1")
    done = run_tirant(
        "check",
        name,
        cwd=tmp_path,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP,) * 2),
    )
    assert done.returncode == 2, done.stderr
    assert words in done.stderr
    assert len(done.stderr) < 2000
