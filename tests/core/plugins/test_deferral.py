"""Hooks that are called on first use, and the search for installed plugins."""

import json
import pickle
import subprocess
import sys
import zipfile
from importlib.metadata import entry_points

import pytest

import tirant
from tirant._plugins.discovery import installed_plugins
from tirant.plugin import Kind, check, coefficient, deferred, hookimpl
from tirant_materials import Bar

TIE = {"id": "T", "section": "plate 100x10", "material": "S235", "loads": {"ULS": "100 kN"}}
PROBE = """
import json, sys, tirant
report = tirant.check(json.loads(sys.argv[1]))
print(json.dumps([list(sys.modules), report.to_dict()["versions"]]))
"""


def probed(job):
    done = subprocess.run(
        [sys.executable, "-c", PROBE, json.dumps(job)], capture_output=True, check=True
    )
    return json.loads(done.stdout)


def plugin(hook, starts, items):
    """A plugin with one deferred hook, which counts its calls, and a plain parameter."""

    def own(self):
        self.calls += 1
        return items()

    hooks = {
        "tirant_parameters": hookimpl(lambda self: [coefficient("k_own", "Own", 0, 1)]),
        hook: hookimpl(deferred(*starts)(own)),
    }
    return type("Late", (), {"calls": 0, **hooks})()


@check("late.one", Bar)
def one(bar, calc):
    """One."""


def test_a_hook_is_called_once_and_only_for_its_own_names():
    late = plugin("tirant_checks", ["late."], lambda: [one])
    engine = tirant.Engine([late])
    assert tirant.check(TIE, ruleset="ec3", engine=engine).ok
    assert late.calls == 0
    assert engine.checks["late.one"] is one
    assert "late.one" in engine.checks.names()
    assert late.calls == 1


@pytest.mark.parametrize(
    "ask",
    [
        lambda checks: "late.one" in checks,
        lambda checks: one in list(checks),
        lambda checks: checks.names("Late") == ["late.one"],
        lambda checks: checks.offered_by("Late") == {"late.one": one},
    ],
)
def test_every_question_sees_the_deferred_items(ask):
    assert ask(tirant.Engine([plugin("tirant_checks", ["late."], lambda: [one])]).checks)


def test_a_name_is_in_dispute_with_a_code_that_is_not_yet_loaded():
    class Rival:
        @hookimpl
        def tirant_kinds(self):
            return [Kind("Shell", Bar, "Not a shell", "")]

    with pytest.raises(tirant.InputError, match="several plugins: Rival, shells"):
        tirant.check(TIE | {"kind": "shell"}, ruleset="ec3", engine=tirant.Engine([Rival()]))


@pytest.mark.parametrize(
    ("hook", "items", "cause"),
    [
        ("tirant_checks", lambda: [one, 1 / 0], "ZeroDivisionError"),
        ("tirant_checks", lambda: [one, "two"], "which is not a Check"),
        ("tirant_checks", lambda: [one, one._replace(name="other.two")], "does not announce"),
        ("tirant_kinds", lambda: [Kind("late.one", Bar, "Bar", "")], "another package"),
    ],
)
def test_a_late_fault_is_named_and_withdraws_the_whole_plugin(hook, items, cause):
    engine = tirant.Engine([plugin(hook, ["late."], items)])
    assert "k_own" in engine.parameters
    with pytest.raises(tirant.InputError, match=f"Late did not load: .*{cause}"):
        engine.registries()[hook.removeprefix("tirant_")]["late.one"]
    assert "k_own" not in engine.parameters
    assert tirant.check(TIE, ruleset="ec3", engine=engine).ok


def test_a_job_loads_only_its_code_and_records_the_same_versions():
    job = {"ruleset": "ec3", "defaults": {"material": "S235"}, "member": [TIE]}
    modules, versions = probed(job)
    assert "tirant_ec3.tension" in modules
    unused = ("aisc", "bael", "bolts", "cables", "concrete", "ec2", "rdm", "shells")
    starts = (*(f"tirant_{code}." for code in unused), "tirant_ec3.bending.search")
    # The keys of [defaults] may be fields that plugins add.
    assert [name for name in modules if name.startswith(starts)] == ["tirant_aisc.fields"]
    assert "importlib.metadata" not in modules
    loaded = tirant.Engine()
    assert not loaded.conflicts()
    assert tirant.check(job, engine=loaded).to_dict()["versions"] == versions
    assert "tirant_ec3.tension" not in probed(job | {"ruleset": "rdm"})[0]


@pytest.mark.parametrize("layout", ["dist-info", "egg-info", "zip", "twice"])
def test_plugins_are_found_as_importlib_finds_them(layout, tmp_path, monkeypatch):
    def files(version):
        folder = "my_annex.egg-info" if layout == "egg-info" else f"my_annex-{version}.dist-info"
        head = "PKG-INFO" if layout == "egg-info" else "METADATA"
        points = (
            "[other]\nx = y\n\n[tirant]\n# no = one\nmine = pkg.mod:Plugin.one [extra]\n[z]\na=b"
        )
        return {
            f"{folder}/{head}": f"Name: my-annex\nVersion: {version}\n\nVersion: 9\n",
            f"{folder}/entry_points.txt": points,
        }

    for version in ("1.0", "2.0") if layout == "twice" else ("2.0",):
        site = tmp_path / version
        for name, text in files(version).items():
            if layout == "zip":
                with zipfile.ZipFile(site, "a") as archive:
                    archive.writestr(name, text)
            else:
                (site / name).parent.mkdir(parents=True, exist_ok=True)
                (site / name).write_text(text)
        monkeypatch.syspath_prepend(site)
    expected = sorted((e.name, e.value, e.dist.version) for e in entry_points(group="tirant"))
    assert ("mine", "pkg.mod:Plugin.one [extra]", "2.0") in expected
    assert [entry[:3] for entry in installed_plugins()] == expected
    assert {entry.is_built_in for entry in installed_plugins() if entry.name == "ec3"} == {True}


def test_a_built_in_parameter_serves_for_a_namesake_even_if_another_plugin_passed_it_on():
    from tirant_ec2.parameters import gamma_c

    def giving(name, parameter):
        return type(name, (), {"tirant_parameters": hookimpl(lambda self: [parameter])})()

    plugins = [giving("A", gamma_c), giving("B", coefficient("gamma_c", "Own", 1, 2))]
    for order in (plugins, plugins[::-1]):
        assert tirant.Engine(order).parameters["gamma_c"] is gamma_c


def test_a_record_that_is_unpickled_first_still_knows_the_installed_actions():
    script = "import pickle, sys; print(pickle.load(sys.stdin.buffer).changed(D='5 kN').D)"
    loads = pickle.dumps(tirant.Loads(G="1 kN"))
    done = subprocess.run(
        [sys.executable, "-c", script], input=loads, capture_output=True, check=True
    )
    assert done.stdout.strip() == b"(5000.0,)"
