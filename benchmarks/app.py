"""An edit in `tirant app`, against the same check and HTML working in process."""

import http.client
import itertools
import json
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit

import tirant
from measuring import TIRANT, best_times, report
from tirant.analysis import default_engine
from tirant_notes import drawings_html, working_html

ENGINE = default_engine()
FORCES = (f"{90 + k / 1000:g}" for k in itertools.count())


def member(id, G="90"):
    bolts = {"size": "M16", "class": "8.8", "count": 3, "p1": "60 mm", "e1": "35 mm", "e2": "30 mm"}
    loads = {"G": f"{G} kN", "Q": "12 kN"}
    return {"id": id, "section": "2 L 70x7", "material": "S235", "bolts": bolts, "loads": loads}


def in_process():
    result = tirant.check(member("D0", next(FORCES)), ruleset="ec3")[0]
    language = ENGINE.language("en")
    working_html(result.detail.working, language, result.checks)
    drawings_html(result, language, ENGINE)


class Page:
    """Asks a server in another process what the page would ask."""

    def __init__(self, folder, count):
        job = {"ruleset": "ec3", "member": [member(f"D{k}") for k in range(count)]}
        Path(folder, f"{count}.json").write_text(json.dumps(job))
        command = [*TIRANT, "app", f"{count}.json", "--no-browser"]
        self.server = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True)
        address = urlsplit(re.search(r"http://\S+", self.server.stdout.readline())[0])
        self._connection, self._token = http.client.HTTPConnection(address.netloc), address.path
        self._state = {}

    def ask(self, route, **values):
        self._connection.request("POST", self._token + route, json.dumps(values).encode())
        return json.load(self._connection.getresponse())

    def load(self):
        while self.ask("list")["pending"]:
            self._state = self.ask("act", do="look", key="job")
        self._connection.close()
        self._state = self.ask("act", do="look")

    def edit(self):
        known = {name: self._state[name] for name in ("key", "revision")}
        typed = {"path": ["loads", "G"], "text": next(FORCES), "unit": "kN"}
        self._state = self.ask("act", do="type", **known, **typed)
        while self._state["pending"]:
            self._state = self.ask("act", do="look", **known)
        assert "<math" in self._state["result"]


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        pages = [Page(name, 1), Page(name, 1000)]
        try:
            for page in pages:
                page.load()
            alone, one, many = best_times(in_process, *(page.edit for page in pages), repeats=300)
        finally:
            for page in pages:
                page.server.kill()
                page.server.wait()
    print(f"A bolted angle: {1e3 * alone:.1f} ms in process, and as an edit {1e3 * one:.1f} ms")
    print(f"The same edit in a job of 1,000 members: {1e3 * many:.1f} ms")
    held = [
        report("an edit, in times the check and its working", one / alone, at_most=3),
        report("the same among 1,000 members", many / alone, at_most=3),
        report("among 1,000 members, in times the edit alone", many / one, at_most=1.2),
    ]
    sys.exit(not all(held))
