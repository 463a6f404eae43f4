"""The forms, the list and the results, as the server gives them."""

import html
import io
import json
import re
import zipfile

import pytest
import tomli

import tirant
from support import ROOT
from tirant.analysis import default_engine
from tirant.plugin import Scope
from tirant.reporting import fields_of

ENGINE = default_engine()
STARTERS = [each.name for each in (*ENGINE.kinds, *ENGINE.analyses) if each.example]
ROW = re.compile(r'data-key="(\w+)" data-child="[^"]*" data-state="(\w+)">.*?<b>(.*?)</b>', re.S)
INPUT = re.compile(
    r'data-name="([^"]*)"(?:(?!data-name=).)*?<input id="[^"]*" class="value" value="([^"]+)"[^>]*>'
    r'\s*(?:<select class="unit"(?:(?!</select>).)*?value="([^"]*)" selected)?',
    re.S,
)


def ties(*forces):
    """Plates that resist 235 kN."""
    members = [{"id": f"T{n}", "loads": {"ULS": force}} for n, force in enumerate(forces, 1)]
    defaults = {"section": "plate 100x10", "material": "S235"}
    return json.dumps({"ruleset": "ec3", "defaults": defaults, "member": members})


def rows(app, **wanted):
    return [(id, state) for _, state, id in ROW.findall(app.listing(**wanted))]


def suggested(app, dotted, text):
    answer = app.post("suggest", key=app.state["key"], path=dotted.split("."), text=text)
    return [each["value"] for each in answer.json()["suggestions"]]


@pytest.mark.parametrize("name", STARTERS)
def test_an_example_has_its_verdicts_and_retyping_its_form_changes_none(app, name):
    app.do("begin", what=name)
    app.saved("before.toml")
    before = tirant.check(app.folder / "before.toml")
    listed = ROW.findall(app.listing())
    assert {state for _, state, _ in listed} == {result.status for result in before}
    for key, _, _ in listed:
        inputs = INPUT.findall(app.do("look", key=key, form=True)["form"])
        assert len(inputs) > 2
        for path, text, unit in inputs:
            path, text = json.loads(html.unescape(path)), html.unescape(text)
            assert app.ask("type", path=path, text=text, unit=unit).is_success
    app.saved("after.toml")
    after = tirant.check(app.folder / "after.toml")
    assert [(r.id, r.status, r.utilisation) for r in after] == [
        (r.id, r.status, r.utilisation) for r in before
    ]


def test_every_field_of_every_kind_is_on_its_form(app):
    scope = Scope(data=ENGINE.catalogue)
    for kind in ENGINE.kinds:
        form = app.do("add", what=kind.name)["form"]
        keys = fields_of(kind.member, scope)
        assert [key for key in keys if f'data-dotted="{key}"' not in form] == [], kind.name


def test_common_fields_come_first_and_a_given_one_is_never_folded_away(app):
    def in_view(form):
        return re.findall(r'data-dotted="(\w+)"', form.partition('data-fold="more"')[0])

    first = in_view(app.do("add", what="bar")["form"])
    assert first[:7] == ["id", "ruleset", "section", "material", "length", "loads", "bolts"]
    assert "f_y" not in first
    assert "f_y" in in_view(app.type("f_y", "300", "MPa", form=True)["form"])


def test_an_unknown_key_is_shown_and_can_be_removed(app):
    answer = app.open(ties("1 kN").replace('"id"', '"lenght": "2 m", "id"'), "job.json")
    assert answer["faults"][0]["dotted"] == "lenght"
    assert 'data-dotted="lenght"' in answer["form"]
    assert app.type("lenght", "", raw=True)["faults"] == []


def test_a_us_ruleset_brings_its_actions_and_its_units(app):
    app.open(ties("23.5 kN"), "job.json")
    app.do("remove", path=["loads"])
    form = app.type("ruleset", "aisc-lrfd")["form"]
    assert re.search(r'dotted="loads.D".*?value="(\w+)" selected', form, re.S)[1] == "kip"
    assert "14 kip ≤" in app.type("loads.D", "10", "kip")["result"]


def test_the_picker_searches_the_catalogues(app):
    app.do("add", what="bar")
    assert "IPE" in suggested(app, "section", "")
    assert suggested(app, "section", "2 l70x7")[0] == "2 L 70x70x7"
    assert suggested(app, "section", "hea 200")[0].replace(" ", "") in ("HEA200", "HE200A")
    assert suggested(app, "section", "zzz") == []
    assert suggested(app, "material", "355")[0] == "S355"
    assert suggested(app, "bolts.size", "m2")[:2] == ["M20", "M22"]
    assert "bael91" not in suggested(app, "ruleset", "")


def test_failures_come_first_and_a_faulty_member_hides_no_other(app):
    app.open(ties("100 kN", "-5 kN", "300 kN", "5 kg", "200 kN", "400 kN"), "job.json")
    order = [("T6", "fail"), ("T3", "fail"), ("T4", "invalid"), ("T2", "incomplete")]
    assert rows(app) == [*order, ("T5", "pass"), ("T1", "pass")]
    assert rows(app, state="pass", query="t1") == [("T1", "pass")]
    assert 'data-state="invalid"' in app.do("look", key="job")["result"]


def test_a_pass_in_the_list_says_what_it_leaves_out(app):
    app.open(ties("1 kN"), "job.json")
    assert "ends not described" in app.listing()
    app.type("bolts.size", "M16")
    app.type("bolts.count", "1")
    assert re.search(r'(?s)data-state="pass">.*Checks not made: \d', app.listing())


def test_two_members_of_one_id_have_no_verdict(app):
    app.open(ties("1 kN", "1 kN"), "job.json")
    assert "Two members have this id" in app.type("id", "T2")["result"]
    assert rows(app) == [("T2", "invalid")] * 2


def test_a_change_to_the_job_reaches_every_member(app):
    app.open(ties("200 kN", "100 kN"), "job.json")
    app.type("defaults.section", "plate 50x10", key="job")
    assert rows(app) == [("T1", "fail"), ("T2", "pass")]


@pytest.mark.parametrize(
    ("given", "dotted", "unit", "found"),
    [
        # 250 kN needs 1064 mm² of S235. The sizes just below have 1000 and 962.
        ("plate 100x5", "section", "", "plate 100x12"),
        ("round 10", "section", "", "round 40"),
        ("HEB 400", "section", "", "HEB 100"),
        # 990 mm² resist 232.65 kN: what is rounded goes to the passing side.
        ("plate 99x10", "loads.ULS", "kN", "232 kN"),
    ],
)
def test_one_click_sizes_a_field_and_can_be_undone(app, given, dotted, unit, found):
    app.open(ties("250 kN"), "job.json")
    key = app.type("section", given)["key"]
    answer = app.post("size", key=key, path=dotted.split("."), unit=unit).json()
    assert answer["notice"] == f"Found: {found}"
    assert 'data-state="pass"' in app.do("look")["result"]
    assert f'value="{given}"' in app.do("undo")["form"]


def test_if_nothing_passes_nothing_is_changed(app):
    key = app.open(ties("90 MN"), "job.json")["key"]
    assert "nothing was changed" in app.post("size", key=key, path=["section"]).json()["error"]
    assert not app.do("look")["unsaved"]


def test_a_comparison_names_what_differs(app):
    key = app.open(ties("235 kN"), "job.json")["key"]
    lines = dict(
        re.findall(
            r'(?s)data-ruleset="(.*?)"(.*?)</div>', app.post("compare", key=key).json()["html"]
        )
    )
    assert next(iter(lines)) == "ec3"
    assert re.search(r"(?s)gamma_M0 = 1.05.*1\.050.*FAIL", lines["ec3-it"])
    assert re.search(r"(?s)1\.000.*PASS", lines["ec3"])


def test_the_documents_are_those_of_the_job_as_it_stands(app):
    app.open(ties("100 kN"), "job.json")
    app.type("id", "=Edited")
    note = app.post("download", suffix=".html").text
    book = zipfile.ZipFile(io.BytesIO(app.post("download", suffix=".xlsx").content))
    assert "=Edited" in note
    assert b"=Edited" in b"".join(map(book.read, book.namelist()))
    app.saved("job.json")
    assert tirant.check(app.folder / "job.json").input_hash[:12] in note
    assert [path.name for path in app.folder.iterdir()] == ["job.json"]


def test_a_table_of_thousands_of_rows_is_listed_by_the_page_worst_first(app):
    lines = [f"R{n},plate 100x10,S235,{n / 20}" for n in range(1, 5001)]
    assert app.upload("big.csv", "\n".join(["id,section,material,ULS [kN]", *lines])).is_success
    assert rows(app) == [(f"R{n}", "fail") for n in range(5000, 4900, -1)]
    assert "<b>300</b> failing" in app.listing()
    assert rows(app, query="r2350") == [("R2350", "pass")]
    assert "0.500" in app.do("look", key="job", child="R2350")["result"]


def test_under_an_export_each_member_has_the_verdict_of_the_command(app):
    (app.folder / "export.csv").write_bytes((ROOT / "examples/export.csv").read_bytes())
    app.open((ROOT / "examples/exported-forces.toml").read_text())
    for section in ("L 30x3", "HEB 200"):
        app.type("section", section)
        app.saved()
        report = tirant.check(app.folder / "job.toml")
        assert dict(rows(app)) == {result.id: result.status for result in report}
        assert f"{report['B1'].utilisation:.3f}" in app.do("look")["result"]
    app.do("delete")
    assert "There is no member" in app.do("look", key="job")["result"]


def test_a_truss_written_by_nodes_is_sized_too(app):
    key = app.open((ROOT / "examples/truss.toml").read_text().replace("L 50x5", "L 200x20"))["key"]
    assert app.post("size", key=key).is_success
    first, second = tomli.loads(app.saved())["truss"][0]["groups"]
    assert first["section"] != "L 200x20"
    assert second["find"] == "section"
    assert tirant.check(app.folder / "job.toml").ok


def test_a_shape_without_groups_has_each_of_its_groups_sized(app):
    job = (ROOT / "examples/pratt-roof.toml").read_text()
    key = app.open(job)["key"]
    sought = tirant.check(app.folder / "job.toml").structures[0].to_dict()["groups"]
    assert app.post("size", key=key).is_success
    written = tomli.loads(app.saved())["truss"][0]["groups"]
    assert written == {group["name"]: {"section": group["found"]} for group in sought}


def test_an_export_joins_the_open_job_that_has_its_members(app):
    app.open('ruleset = "ec3"\n[[member]]\nid = "1"\nsection = "plate 100x10"\nmaterial = "S235"\n')
    header = "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)"
    lines = [header, " 1/ 1/ 3 (C);-470,00;0,0;0,0;0,0;0,0;0,0", " 2/ 1/ 3 (C);-1,00;0;0;0;0;0"]
    assert app.upload("robot.csv", "\n".join(lines).encode("utf-16")).is_success
    assert rows(app) == [("1", "fail"), ("2", "incomplete")]
    app.do("undo")
    assert rows(app) == [("1", "incomplete")]


def test_an_export_of_no_known_layout_is_read_once_its_columns_are_named(app):
    app.open('ruleset = "ec3"\n[[member]]\nid = "1"\nsection = "plate 100x10"\nmaterial = "S235"\n')
    assert app.upload("mine.csv", "Rod,Pull [kN]\n1,470\n").is_success
    assert "columns" in app.do("look", key="job")["result"]
    app.type("forces.columns", 'id = "Rod"\nULS = "Pull [kN]"', key="job")
    assert rows(app) == [("1", "fail")]
