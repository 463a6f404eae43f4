"""Each guard, against a server that the test starts, with files that the test makes."""

import json
import os
import threading
from urllib.parse import urlsplit

import pytest

from tirant.plugin import (
    FORCE,
    ULS,
    Field,
    Kind,
    LoadedMember,
    check,
    field,
    hookimpl,
    record,
)
from tirant_app.jobs.folder import LARGEST_FILE
from tirant_app.web.routes import LARGEST_REQUEST

TIE = """ruleset = "ec3"

[[member]]
id = "A"
section = "plate 100x10"
material = "S235"
loads = { ULS = "117.5 kN" }
"""
ANNEX = 'extends = "ec3"\ntitle = "SECRET"\nparameters.gamma_M0 = 1.1\n'
TABLE = "id,section,material,ULS [kN]\nSECRET,plate 100x10,S235,100\n"
ROUTES = ("", "static/main.js", "act", "list", "pulse", "files", "download", "upload?name=a.csv")


def origin_of(app):
    return f"http://{urlsplit(app.address).netloc}"


def everything_shown(app):
    answers = [app.do("look", key=key, form=True) for key in ("", "job")]
    return json.dumps(answers) + app.listing() + app.post("download", suffix=".html").text


def test_it_listens_on_loopback_only(app):
    assert app.server.socket.getsockname()[0] == "127.0.0.1"


def test_each_launch_has_a_token_of_its_own(start):
    first, second = (urlsplit(start().address).path.strip("/") for _ in range(2))
    assert first != second
    assert len(first) >= 32


@pytest.mark.parametrize("token", ["", "wrong/", "{cut}/", "{token}x/", "x/{token}/", "%C3%A9/"])
def test_nothing_is_served_or_done_without_the_token(app, token):
    own = urlsplit(app.address).path.strip("/")
    base = f"{origin_of(app)}/{token.format(token=own, cut=own[:-1])}"
    for route in ROUTES:
        for method in ("GET", "POST"):
            done = app.http.request(method, base + route, content='{"do": "add", "what": "bar"}')
            assert (done.status_code, own in done.text) == (403, False)
    assert app.do("look")["empty"]
    assert list(app.folder.iterdir()) == []


@pytest.mark.parametrize(
    "host", ["other.test", "other.test:{port}", "127.0.0.1", "127.0.0.1:{port}.other.test", ""]
)
def test_another_host_header_is_refused(app, host):
    headers = {"Host": host.format(port=urlsplit(app.address).port)}
    assert app.http.get("", headers=headers).status_code in (400, 403)


@pytest.mark.parametrize(
    "origin", ["http://other.test", "null", "http://127.0.0.1", "https://127.0.0.1:{port}"]
)
def test_another_origin_header_is_refused(app, origin):
    headers = {"Origin": origin.format(port=urlsplit(app.address).port)}
    done = app.http.post("act", content='{"do": "add", "what": "bar"}', headers=headers)
    assert done.status_code == 403
    assert app.do("look")["empty"]


@pytest.mark.parametrize("name", ["127.0.0.1", "localhost"])
def test_its_own_host_and_origin_are_served(app, name):
    host = f"{name}:{urlsplit(app.address).port}"
    done = app.http.get("", headers={"Host": host, "Origin": f"http://{host}"})
    assert done.status_code == 200
    assert "script-src 'self';" in done.headers["content-security-policy"]
    assert "frame-ancestors 'none'" in done.headers["content-security-policy"]


@pytest.fixture
def outside(app, tmp_path):
    """Files beside the app's folder, links to them inside it, and files that are rightly inside."""
    files = {"annex.toml": ANNEX, "members.csv": TABLE, "job.toml": TIE.replace("A", "SECRET")}
    files["forces.csv"] = "Bar,N [kN]\nA,100\nSECRET,1\n"
    (app.folder / "in").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_text(text)
        (app.folder / "in" / name).write_text(text)
        (app.folder / f"link-{name}").symlink_to(tmp_path / name)
    (app.folder / "door").symlink_to(tmp_path)
    return tmp_path


WAYS_OUT = ["../{}", "{outside}/{}", "link-{}", "door/{}", "in/../../{}", "..\\\\{}"]
FORCES = '[forces]\nfile = "{}"\ncolumns = {{ id = "Bar", ULS = "N [kN]" }}\n'
NAMINGS = {
    "job's ruleset": ("annex.toml", TIE.replace('"ec3"', '"{}"').replace("{ ULS", "{{ ULS")),
    "member's ruleset": ("annex.toml", TIE.replace("{ ULS", "{{ ULS") + 'ruleset = "{}"\n'),
    "table": ("members.csv", 'ruleset = "ec3"\n[table]\nfile = "{}"\n'),
    "forces": ("forces.csv", TIE.partition("loads")[0] + FORCES),
}


def naming(what, path):
    return NAMINGS[what][1].replace('kN" }\n', 'kN" }}\n').format(path)


@pytest.mark.parametrize("what", NAMINGS)
def test_a_job_reads_nothing_outside_the_folder(app, outside, what):
    for way in WAYS_OUT:
        app.open(naming(what, way.format(NAMINGS[what][0], outside=outside)))
        shown = everything_shown(app)
        assert "is outside the folder" in shown, way
        assert "SECRET" not in shown, way
    app.open(naming(what, f"in/{NAMINGS[what][0]}"))
    assert "SECRET" in everything_shown(app)


def test_nor_does_a_ruleset_through_extends(app, outside):
    for way in [*WAYS_OUT, "in/{}"]:
        parent = way.format("annex.toml", outside=outside)
        (app.folder / "own.toml").write_text(f'extends = "{parent}"\n')
        result = app.open(TIE.replace('"ec3"', '"own.toml"'))["result"]
        # 117.5 kN on 1000 mm² of S235 is 0.5, and 0.55 under the annex.
        assert ("0.550" if way == "in/{}" else "is outside the folder") in result, way


def test_nor_is_a_workbook_opened_a_pattern_matched_or_a_layout_read(app, outside, monkeypatch):
    opened = []
    monkeypatch.setattr("tirant_tables.workbooks.sheet_names", opened.append)
    (outside / "SECRET.csv").write_text(TABLE)
    tables = (
        '[table]\nfile = "../model.xlsx"',
        '[forces]\nfile = "../S*.csv"',
        '[forces]\nfile = "in/forces.csv"\nprogram = "../annex.toml"',
    )
    for table in tables:
        app.open(f"{TIE}{table}\n")
        shown = everything_shown(app)
        assert ("is outside the folder" in shown, "SECRET" in shown) == (True, False), table
    assert opened == []


def test_the_refusal_does_not_tell_whether_an_outside_file_exists(app, outside):
    there, absent = (
        app.open(TIE.replace('"ec3"', f'"../{name}.toml"'))["result"].replace(name, "")
        for name in ("annex", "other")
    )
    assert there == absent


def test_the_page_opens_and_lists_nothing_outside_the_folder(app, outside):
    for way in WAYS_OUT[:-1]:
        done = app.ask("open", name=way.format("job.toml", outside=outside))
        assert (done.status_code, "is outside the folder" in done.text) == (400, True)
    assert app.post("files").json()["html"].count("data-name=") == 1
    assert app.http.get("static/%2e%2e/routes.py").status_code == 404


def test_the_page_writes_nothing_outside_the_folder(app, outside):
    before = {path: path.read_bytes() for path in outside.glob("*.*")}
    (app.folder / "dangling.toml").symlink_to(outside / "new.toml")
    app.open(TIE)
    for name in ("../new.toml", f"{outside}/new.toml", "door/new.toml", "dangling.toml"):
        assert app.ask("save", name=name).status_code == 400
        assert app.upload(name, TIE).status_code == 400
    assert app.ask("save", name="link-job.toml").status_code == 400
    assert {path: path.read_bytes() for path in outside.glob("*.*")} == before


def test_a_file_that_becomes_a_link_after_it_was_opened_is_not_written_through(app, outside):
    app.open((outside / "job.toml").read_text())
    app.type("id", "B")
    (app.folder / "job.toml").unlink()
    (app.folder / "job.toml").symlink_to(outside / "job.toml")
    assert app.ask("save").status_code == 400
    assert "SECRET" in (outside / "job.toml").read_text()


def test_an_upload_over_the_stated_limit_is_refused_and_not_kept(app):
    assert "up to 25 MB" in app.http.get("").text
    unannounced = (b"x" * 2**20 for _ in range(LARGEST_FILE // 2**20 + 1))
    for content in (b"x" * (LARGEST_FILE + 1), unannounced):
        done = app.upload("big.csv", content)
        assert (done.status_code, "25 MB" in done.text) == (413, True)
    assert app.http.post("act", content=b" " * (LARGEST_REQUEST + 1)).status_code == 413
    assert list(app.folder.iterdir()) == []


def test_an_upload_never_replaces_a_file(app):
    (app.folder / "members.csv").write_text("mine")
    for _ in range(2):
        assert app.upload("members.csv", TABLE, discard="").is_success
    kept = {path.name: path.read_text() for path in app.folder.iterdir()}
    assert kept == {"members.csv": "mine", "members-2.csv": TABLE}


def test_users_text_is_escaped_in_every_part_of_the_page(app):
    markup = "<x-a b='c'>{{7*7}}"
    (app.folder / "own.toml").write_text(f'extends = "ec3"\nname = "{markup}"\ntitle = "{markup}"')
    (app.folder / "<x-a>.toml").write_text(TIE)
    job = f'title = "{markup}"\n' + TIE.replace('"A"', f'"{markup}"').replace("ec3", "own.toml")
    app.open(job + f'note = "</textarea>{markup}"\n')
    shown = everything_shown(app) + app.post("compare", key=app.do("look", key="")["key"]).text
    shown += app.type("section", markup)["result"] + app.post("files").text
    app.do("add", what="truss")
    shown += app.type("id", markup)["result"] + app.type(markup, markup, raw=True)["form"]
    assert "&lt;x-a" in shown
    assert "<x-a" not in shown
    assert "&gt;49" not in shown


NONSENSE = [
    b"",
    b"[1]",
    b"\xff\xfe",
    b"[" * 100_000,
    b'{"do": 3, "key": [], "path": {}}',
    b'{"do": "type", "key": "job", "path": [0], "text": "a"}',
    b'{"do": "type", "key": "job", "path": ["a", -1], "text": "a"}',
    b'{"do": "type", "key": "job", "path": ["member"], "text": "1"}',
    b'{"do": "type", "key": "gone", "path": ["id"], "text": "a"}',
    b'{"do": "add", "what": "spaceship"}',
    b'{"do": "open", "name": "a\\u0000.toml", "discard": true}',
    b'{"do": "save", "name": "\\ud800"}',
]


def test_nonsense_is_refused_and_never_stops_the_server(app):
    app.open(TIE)
    for body in NONSENSE:
        assert app.http.post("act", content=body).status_code == 400, body[:80]
        for route in ("list", "suggest", "size", "compare", "download"):
            assert app.http.post(route, content=body).status_code in (200, 400), (route, body[:80])
    assert "0.500" in app.do("look")["result"]


@pytest.mark.parametrize("text", ["nan", "1e999", "-", "1,250", "9" * 5000, "\0", "\ud800", "3 kg"])
def test_a_bad_value_shows_beside_its_field_with_no_verdict(app, text):
    app.open(TIE)
    answer = app.type("loads.ULS", text, "kN")
    assert [fault["name"] for fault in answer["faults"]] == ['["loads","ULS"]']
    assert "PASS" not in answer["result"]
    assert 'data-state="invalid"' in app.listing()
    assert "0.500" in app.do("undo")["result"]


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx", "a.parquet", "a.toml", "a.json", "a.exe"])
def test_a_file_of_noise_is_explained(app, name):
    done = app.upload(name, bytes(range(256)) * 9)
    said = app.do("look", key="job")["result"] if done.is_success else done.json()["error"]
    assert name in said
    assert "crashed" not in said


@record
class Gate(LoadedMember):
    """Its check waits for the test, and so lasts as long as the test needs."""

    limit: Field[float] = field(FORCE, "Limit")


class Gates:
    def __init__(self, folder):
        self.reached, self.opened = threading.Event(), threading.Event()
        self.trials = 0
        self.opened.set()
        (folder / "gates.toml").write_text('checks = ["gates.limit"]')
        self._ruleset = folder / "gates.toml"

    def close(self):
        self.opened.clear()
        self.reached.clear()

    @hookimpl
    def tirant_kinds(self):
        return [Kind("gate", Gate, "Gate", example="")]

    @hookimpl
    def tirant_rulesets(self):
        return [self._ruleset]

    @hookimpl
    def tirant_checks(self):
        @check("gates.limit", Gate, clause="")
        def limit(gate, calc):
            """Limit."""
            self.trials += 1
            self.reached.set()
            assert self.opened.wait(90)
            calc.verify(calc.tension(ULS), calc.given("F", gate.limit, FORCE, "Limit"))

        return [limit]


GATE = '[[member]]\nid = "G"\nkind = "gate"\nlimit = "20 kN"\nloads = { ULS = "10 kN" }\n'


@pytest.fixture
def gated(start, tmp_path):
    """An app with a tie and a gate, the gate in focus."""
    (tmp_path / "plugin").mkdir()
    gates = Gates(tmp_path / "plugin")
    app = start(gates)
    app.tie = app.open(TIE.replace('"ec3"', '["ec3", "gates"]') + GATE)["key"]
    app.listing()
    app.gate = app.do("look", key=list(app.server.space.desk.edition.entries)[1])["key"]
    yield app, gates
    gates.opened.set()


def sizing(app, gates):
    """Starts to size the gate. The list gets the response."""
    gates.close()
    responses = []
    thread = threading.Thread(
        target=lambda: responses.append(app.post("size", key=app.gate, path=["limit"], unit="kN"))
    )
    thread.start()
    assert gates.reached.wait(90)
    return thread, responses


def test_a_long_sizing_holds_nothing_up_and_can_be_stopped(gated):
    app, gates = gated
    thread, responses = sizing(app, gates)
    assert "1.000" in app.type("loads.ULS", "235", "kN", key=app.tie)["result"]
    assert thread.is_alive()
    app.post("stop")
    trials = gates.trials
    gates.opened.set()
    thread.join()
    assert responses[0].json() == {"stopped": True}
    assert gates.trials == trials
    assert 'limit = "20 kN"' in app.saved()


def test_what_a_sizing_found_is_dropped_if_the_member_changed_meanwhile(gated):
    app, gates = gated
    thread, responses = sizing(app, gates)
    app.ask("type", path=["loads", "ULS"], text="15", unit="kN")
    gates.opened.set()
    thread.join()
    assert "The form changed during the search" in responses[0].text
    assert 'limit = "20 kN"' in app.saved()


def test_while_a_check_runs_its_former_result_is_not_given(gated):
    app, gates = gated
    gates.close()
    answer = app.ask("type", path=["limit"], text="5", unit="kN").json()
    assert (answer["pending"], answer["result"]) == (True, None)
    listing = app.post("list").json()
    assert listing["pending"]
    assert f'data-key="{app.gate}" data-child="" data-state="pending"' in listing["html"]
    gates.opened.set()
    assert "2.000" in app.do("look")["result"]


def test_a_result_follows_the_files_that_it_rests_on(app):
    annex = app.folder / "own.toml"
    annex.write_text(ANNEX)
    before = app.open(TIE.replace('"ec3"', '"own.toml"'))
    assert app.post("pulse").json()["version"] == before["version"]
    annex.write_text(ANNEX.replace("1.1", "2.25"))
    assert app.post("pulse").json()["version"] != before["version"]
    assert "1.125" in app.do("look")["result"]


def test_it_never_saves_over_a_change_on_disk(app):
    app.open(TIE)
    app.type("id", "B")
    file = app.folder / "job.toml"
    stamp = file.stat()
    file.write_text(TIE.replace('"A"', '"C"'))
    os.utime(file, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    for name in ("", "job.toml", "job"):
        done = app.ask("save", name=name)
        assert (done.status_code, done.json()["offer"]) == (409, "save-as")
    assert app.saved("other.toml") == TIE.replace('"A"', '"B"')
    assert file.read_text() == TIE.replace('"A"', '"C"')
    assert sorted(path.name for path in app.folder.iterdir()) == ["job.toml", "other.toml"]


def test_nor_over_another_file(app):
    app.do("begin", what="bar")
    (app.folder / "job.toml").write_text("mine")
    assert "This file exists" in app.ask("save").text
    assert (app.folder / "job.toml").read_text() == "mine"


def test_unsaved_work_is_discarded_only_once_the_user_agrees(app):
    app.open(TIE)
    app.type("id", "B")
    refused = [app.ask("begin"), app.ask("open", name="job.toml"), app.upload("m.csv", TABLE)]
    assert [done.json()["offer"] for done in refused] == ["discard"] * 3
    assert app.do("look")["unsaved"]
    assert app.do("begin", discard=True)["empty"]
