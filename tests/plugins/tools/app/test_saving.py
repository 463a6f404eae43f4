"""What an edit does to the text of a job: the least that it can."""

import json
import re
import stat

import pytest
import tomli

from support import ROOT

JOB = """# Hall 3
title = "Bracing"   # shown on the note
ruleset = "ec3"

# The first tie
[[member]]
id = "D1"
material = "S235"   # from stock
section = "L 70x7"
loads = { G = "90 kN", Q = "12 kN" }  # level 2

[member.bolts]  # at the ridge
size = "M16"
count = 3       # one line
p1 = "60 mm"

# For all of them
[defaults]
length = "2 m"

# The second tie
[[member]]
id = "D2"
section = "plate 100x10"
material = "S275"
loads.N_Ed = "100 kN"
"""
FIRST = JOB[JOB.index("# The first") : JOB.index("# For all")]


def test_a_job_that_is_not_edited_is_saved_as_it_was(app):
    for path in sorted((ROOT / "examples").glob("*.toml")):
        (app.folder / "job.toml").write_bytes(path.read_bytes())
        assert app.ask("open", name="job.toml").is_success
        assert app.ask("save").is_success
        assert (app.folder / "job.toml").read_bytes() == path.read_bytes(), path.name


@pytest.mark.parametrize(
    ("typed", "old", "new"),
    [
        (("material", "S355"), '"S235"', '"S355"'),
        (("loads.G", "95,5", "kN"), '"90 kN"', '"95,5 kN"'),
        (("loads.G", "9 tf", "kN"), '"90 kN"', '"9 tf"'),
        (("loads.W", "40; -15", "kN"), '"12 kN" }', '"12 kN", W = ["40 kN", "-15 kN"] }'),
        (("loads.Q", ""), ', Q = "12 kN"', ""),
        (("bolts.count", "4"), "count = 3", "count = 4"),
        (("bolts.class", "8.8"), 'p1 = "60 mm"\n', 'p1 = "60 mm"\nclass = "8.8"\n'),
        (("braced", "true"), "level 2\n", "level 2\nbraced = true\n"),
        (("braced", "false"), "", ""),
        (
            ("parameters", "gamma_M0 = 1.1"),
            "level 2\n",
            "level 2\nparameters = { gamma_M0 = 1.1 }\n",
        ),
    ],
)
def test_an_edit_changes_its_own_value_and_nothing_else(app, typed, old, new):
    app.open(JOB)
    app.type(*typed)
    assert app.saved() == JOB.replace(old, new)


def test_the_job_s_own_fields_are_edited_where_they_stand(app):
    app.open(JOB)
    app.type("defaults.length", "3", "m", key="job")
    app.type("author", "AB", key="job")
    expected = JOB.replace('"2 m"', '"3 m"').replace('"ec3"\n', '"ec3"\nauthor = "AB"\n')
    assert app.saved() == expected


def test_a_deleted_member_takes_its_own_comments_and_no_others(app):
    app.open(JOB)
    app.do("delete")
    assert app.saved() == JOB.replace(FIRST, "")
    app.do("undo")
    assert app.saved() == JOB


def test_a_copy_follows_its_original_under_a_free_id(app):
    app.open(JOB)
    app.do("copy")
    assert app.saved() == JOB.replace(FIRST, FIRST + FIRST.replace("D1", "D3"))


def test_a_new_member_comes_last_with_a_ruleset_that_covers_it(app):
    app.open(JOB)
    app.do("add", what="concrete-tie")
    added = '\n[[member]]\nid = "M1"\nkind = "concrete-tie"\nruleset = "bael91-99"\n'
    assert app.saved() == JOB + added


def test_a_field_keeps_the_name_that_the_file_gives_it(app):
    app.open(JOB)
    second = re.findall(r'data-key="(e\d+)"', app.listing(query="D2"))[0]
    assert 'data-dotted="loads.N_Ed"' in app.do("look", key=second, form=True)["form"]
    app.type("loads.N_Ed", "110", "kN")
    assert app.saved() == JOB.replace('"100 kN"', '"110 kN"')


def test_a_table_that_the_defaults_give_is_changed_in_a_copy(app):
    app.open('ruleset = "ec3"\ndefaults.loads = { G = "1 kN", Q = "2 kN" }\n[[member]]\nid = "A"\n')
    app.type("loads.G", "5", "kN")
    assert tomli.loads(app.saved())["member"] == [{"id": "A", "loads": {"G": "5 kN", "Q": "2 kN"}}]


def test_keystrokes_in_one_field_are_undone_together(app):
    app.open(JOB)
    for text in ("S", "S3", "S355"):
        app.type("material", text)
    assert not app.do("undo")["unsaved"]
    app.do("redo")
    assert app.saved() == JOB.replace("S235", "S355")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_windows_keeps_its_accents_its_line_ends_and_its_mode(app, encoding):
    text = JOB.replace("Hall", "Bâtiment").replace("\n", "\r\n")
    app.open(text.encode(encoding))
    (app.folder / "job.toml").chmod(0o600)
    app.type("material", "S355")
    assert app.saved() == text.replace("S235", "S355")
    assert stat.S_IMODE((app.folder / "job.toml").stat().st_mode) == 0o600


@pytest.mark.parametrize(
    "text",
    [
        'ruleset = "ec3"  # kept\nmember = [{ id = "A", material = "S235" }, { id = "B" }]\n',
        '[[member]]\nid = "A"  # kept\nmaterial = "S235"\nnote = """\n[[member]]\nid = 1\n"""\n',
        '[[member]]\nid = "A"\nmaterial = "S235"\n[defaults]  # kept\n[member.loads]\nG = 1\n',
        '[[member]]\nid = "A"\nmaterial = "S235"\nloads = {\n  G = 1,  # kept\n}',
    ],
)
def test_unusual_layouts_are_kept_too(app, text):
    app.open(text)
    app.type("material", "S355")
    saved = app.saved()
    assert tomli.loads(saved) == tomli.loads(text.replace("S235", "S355"))
    assert "# kept" in saved


def test_comments_that_cannot_be_kept_are_not_dropped_in_silence(app):
    text = '[[member]]  # mine\nid\u00a0= "A"\n'
    app.open(text)
    app.type("id", "B")
    assert "comments of this file cannot be kept" in app.ask("save").text
    assert app.saved("other.toml") == '[[member]]\nid = "B"\n'
    assert (app.folder / "job.toml").read_text(encoding="utf-8") == text


def test_a_json_job_stays_json(app):
    data = tomli.loads(JOB)
    app.open(json.dumps(data), "job.json")
    app.type("material", "S355")
    data["member"][0]["material"] = "S355"
    assert json.loads(app.saved("job.json")) == data
    assert tomli.loads(app.saved("job.toml")) == data


def test_rows_are_added_and_removed(app):
    app.open(JOB)
    app.do("add-row", path=["holes"])
    app.type("holes.0.diameter", "18", "mm")
    for row, (x, y) in enumerate([("0", "30"), ("40", "50")]):
        app.do("add-row", path=["holes", 0, "at"])
        app.type(f"holes.0.at.{row}.0", x, "mm")
        app.type(f"holes.0.at.{row}.1", y, "mm")
    app.do("remove", path=["holes", 0, "at", 0])
    app.do("remove", path=["bolts"])
    member = tomli.loads(app.saved())["member"][0]
    assert member["holes"] == [{"diameter": "18 mm", "at": [["40 mm", "50 mm"]]}]
    assert "bolts" not in member
