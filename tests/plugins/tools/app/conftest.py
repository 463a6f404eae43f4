"""A server that each test starts in a folder of its own, a client for it, and one browser."""

import json
import shutil
import ssl
import threading
import time

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

from tirant import Engine
from tirant.analysis import default_engine
from tirant_app.web.server import Server
from tirant_app.web.workspace import Workspace

PATIENCE = 90
# Plain HTTP needs none, and loading them for each client is slow.
NO_CERTIFICATES = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
OFF_THE_NETWORK = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]


class App:
    """Speaks to a running server as the page does."""

    def __init__(self, folder, engine):
        self.folder = folder
        self.server = Server(Workspace(engine, folder))
        self.address = self.server.address
        self.http = httpx.Client(
            base_url=self.address, timeout=PATIENCE, trust_env=False, verify=NO_CERTIFICATES
        )
        self.state = {}
        self._thread = threading.Thread(target=self.server.listen, daemon=True)
        self._thread.start()

    def stop(self):
        self.http.close()
        self.server.should_exit = True
        self._thread.join(PATIENCE)

    def post(self, route, **values):
        return self.http.post(route, content=json.dumps(values))

    def ask(self, action, **values):
        """The response to one action, which may be a refusal, or lack its result."""
        known = {name: self.state.get(name) for name in ("key", "revision")}
        response = self.post("act", do=action, **known | values)
        if response.is_success:
            self.state = response.json()
        return response

    def do(self, action, **values):
        """The answer to an action that must succeed, once it has its result."""
        response = self.ask(action, **values)
        assert response.is_success, response.text
        first, deadline = self.state, time.monotonic() + PATIENCE
        while self.state["pending"]:
            assert time.monotonic() < deadline
            self.ask("look", child=first["child"])
        return self.state | {key: first[key] for key in ("form", "notice") if key in first}

    def type(self, dotted, text, unit="", **values):
        path = [int(step) if step.isdigit() else step for step in dotted.split(".")]
        return self.do("type", path=path, text=text, unit=unit, **values)

    def open(self, text, name="job.toml"):
        (self.folder / name).write_bytes(text.encode() if isinstance(text, str) else text)
        return self.do("open", name=name, discard=True)

    def saved(self, name="job.toml"):
        self.do("save", name=name)
        return (self.folder / name).read_bytes().decode()

    def upload(self, name, content, **query):
        return self.http.post("upload", params={"name": name, **query}, content=content)

    def listing(self, **values):
        """The list's HTML, once every member is checked."""
        deadline = time.monotonic() + PATIENCE
        while (answer := self.post("list", **values).json())["pending"]:
            assert time.monotonic() < deadline
        return answer["html"]


@pytest.fixture
def start(tmp_path):
    """Starts the app in `tmp_path / "work"`, with more plugins if any are given."""
    started = []

    def start_app(*plugins):
        folder = tmp_path / "work"
        folder.mkdir(exist_ok=True)
        started.append(App(folder, Engine(plugins) if plugins else default_engine()))
        return started[-1]

    yield start_app
    for each in started:
        each.stop()


@pytest.fixture
def app(start):
    return start()


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if chromium is None:
        pytest.skip("needs Chromium on the PATH")
    expect.set_options(timeout=PATIENCE * 1000)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=OFF_THE_NETWORK)
        yield launched
        launched.close()


@pytest.fixture
def visit(browser):
    """Opens the page of an app. A script error, or a request to anywhere else, fails the test."""
    contexts, faults = [], []

    def open_page(app, **options):
        options = {"viewport": {"width": 1280, "height": 800}, "locale": "en-GB"} | options
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE * 1000)
        own = (app.address, "blob:")
        page.on("pageerror", faults.append)
        page.on("request", lambda sent: sent.url.startswith(own) or faults.append(sent.url))
        page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
        page.goto(app.address)
        expect(page.locator("#top")).to_be_visible()
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
