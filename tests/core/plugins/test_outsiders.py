"""What a third party adds to another's kinds, catalogues and command line."""

import json
import subprocess
import sys

import jsonschema
import pytest

import tirant
from support import check_one, run_tirant
from tirant.formats import json_schema
from tirant.plugin import FORCE, ULS, AddedField, Datum, Quantity, check, hookimpl
from tirant_materials import MATERIAL, Bar, Bolts, Section, Thread

PROOF = AddedField(Bar, "proof_load", Quantity(FORCE), "Load that the bar was tested to")
TORQUE_TEST = AddedField(Bolts, "tested_to", Quantity(FORCE), "Load that a bolt was tested to")
TIE = {"section": "plate 100x10", "material": "S235", "loads": {"ULS": "100 kN"}}


@check("stock.proof", Bar, reads=("proof_load",))
def proof(bar, calc):
    """Proof load."""
    if (tested := PROOF.of(bar)) is not None:
        calc.verify(calc.tension(ULS), tested)


def tees():
    for area in (300, 500, 900):
        tee = Section(shape="other", designation=f"T{area}", area=area, thickness=9)
        yield Datum("sections", f"T{area}", tee, "Tees")


class Stock:
    @hookimpl
    def tirant_fields(self):
        return [PROOF, TORQUE_TEST]

    @hookimpl
    def tirant_checks(self):
        return [proof]

    @hookimpl
    def tirant_data(self):
        tiny = Section(shape="other", designation="IPE 5", area=450, thickness=9)
        return [
            Datum.deferred("sections", "tees", tees),
            Datum("sections", "IPE 5", tiny, "IPE"),
            Datum("materials", "Mild", MATERIAL.read("S235", None), "Shop"),
            Datum("materials", "Strong", MATERIAL.read("S355", None), "Shop"),
            Datum("bolts", "M20x1.5", Thread(20.0, 1.5), "Fine"),
            Datum("bolts", "M24x2", Thread(24.0, 2.0), "Fine"),
            Datum("bolt classes", "A4-70", "700 MPa"),
        ]


@pytest.fixture(scope="module")
def engine():
    return tirant.Engine([Stock()])


@pytest.fixture
def ruleset(write):
    return str(write("proof.toml", 'extends = "ec3"\nchecks = ["stock.proof"]'))


def test_an_added_field_is_read_from_a_member_the_defaults_and_a_table(engine, ruleset):
    assert check_one(ruleset, engine=engine, proof_load="80 kN", **TIE).utilisation == 1.25
    job = {"defaults": {"proof_load": "80 kN"}, "member": [{"id": "M", **TIE}]}
    assert tirant.check(job, ruleset=ruleset, engine=engine)["M"].utilisation == 1.25
    table = {"section": ["round 40"] * 8, "material": ["S235"] * 8, "ULS [kN]": [100] * 8}
    table["proof_load [kN]"] = [80, 100, 125, 200] * 2
    results = tirant.check_table(table, ruleset=ruleset, engine=engine)
    assert list(results["utilisation"]) == pytest.approx([1.25, 1, 0.8, 0.5] * 2)


def test_an_added_field_can_be_found_and_survives_a_change(engine, ruleset):
    result = check_one(ruleset, engine=engine, find="proof_load", step="10 kN", **TIE)
    assert result.found == pytest.approx(100e3)
    changed = result.member.changed(note="again")
    assert PROOF.of(changed) == pytest.approx(100e3)
    assert changed != changed.changed(proof_load=1.0)


def test_a_ruleset_that_does_not_read_an_added_field_says_so(engine):
    result = check_one("ec3", engine=engine, proof_load="1 kN", **TIE)
    assert "proof_load" in " ".join(result.warnings + result.reasons)


def test_the_schema_has_added_fields_at_any_depth(engine):
    bolts = {"size": "M16", "count": 2, "tested_to": "90 kN"}
    job = {"member": [{"id": "M", "proof_load": "1 kN", "bolts": bolts, **TIE}]}
    assert jsonschema.Draft202012Validator(json_schema(engine)).is_valid(job)
    assert not jsonschema.Draft202012Validator(json_schema(tirant.Engine())).is_valid(job)


def test_a_field_cannot_be_added_twice():
    with pytest.raises(ValueError, match="already has length"):
        AddedField(Bar, "length", Quantity(FORCE), "Length")


@pytest.mark.parametrize(
    ("fields", "found"),
    [
        ({"find": "section", "among": "Tees"}, "T500"),  # 100 kN needs 426 mm²
        ({"find": "section", "among": "IPE"}, "IPE 5"),
        ({"find": "material", "among": "Shop", "section": "T300"}, "Strong"),
        ({"find": "thread", "among": "Fine", "section": "round 24"}, "M24x2"),  # 272 mm²: 70 kN
    ],
)
def test_added_entries_join_a_family(engine, fields, found):
    loads = {"ULS": "90 kN" if fields["find"] == "thread" else "100 kN"}
    assert check_one("ec3", engine=engine, **TIE | {"loads": loads} | fields).found == found


def test_an_added_bolt_class_gives_its_strength(engine):
    bolts = {"size": "M20x1.5", "class": "a4-70", "count": 2}
    assert check_one("ec3", engine=engine, bolts=bolts, **TIE).values["f_ub"] == 700


INSTALLED = """
from pathlib import Path
import click
from tirant.plugin import *
from tirant_cli import command
from tirant_materials import Bar, Section

@command
@click.argument("job")
def count(context, job):
    "Count the members."
    import tirant
    click.echo(len(tirant.check(job, engine=context.engine)))

@hookimpl
def tirant_commands():
    return [Command("count", lambda: count)]

@hookimpl
def tirant_fields():
    return [AddedField(Bar, "paint", TEXT, "Paint")]

@hookimpl
def tirant_rulesets():
    return [Path("rules/mine.toml")]

@hookimpl
def tirant_data():
    return [Datum("sections", "T 80", Section(shape="other", area=1360, thickness=9))]
"""
SCRIPT = """
import tirant
from tirant_materials import Bar
bar = Bar(id="M", section="T 80", material="S235", paint="red", loads=tirant.Loads(G3=1e5))
print(tirant.check(bar, ruleset="mine")["M"].utilisation)
"""


def test_what_an_installed_plugin_adds_works_in_python_and_on_the_command_line(install, write):
    install("outsider", INSTALLED)
    write("rules/mine.toml", 'extends = "ec3"\nactions.G3 = "permanent"')
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True)
    assert float(done.stdout or "nan") == pytest.approx(135e3 / (1360 * 235)), done.stderr
    write("job.json", json.dumps({"ruleset": "ec3", "member": [{"id": "M", **TIE}]}))
    assert run_tirant("count", "job.json").stdout == "1\n"
    assert "Count the members." in run_tirant("--help").stdout
