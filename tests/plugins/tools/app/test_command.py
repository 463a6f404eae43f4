"""`tirant app` itself."""

import json
import re
import signal
import socket
import subprocess
import sys

import httpx
import pytest

LIBRARIES = ("starlette", "uvicorn", "jinja2", "tomlkit")


def test_without_the_extra_it_says_how_to_install_it(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    done = command("app")
    assert (done.exit_code, 'pip install ".[app]"' in done.said) == (2, True)


def test_other_commands_load_nothing_of_the_app():
    script = (
        "import sys; from tirant_cli.main import cli\n"
        "cli.main(['kinds'], standalone_mode=False)\n"
        f"print([name for name in sys.modules if name.startswith(('tirant_app.', *{LIBRARIES}))])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).endswith("[]\n")


def test_a_job_that_cannot_be_opened_is_refused(command, write, monkeypatch):
    write("outside.toml", "")
    monkeypatch.chdir(write("work/broken.toml", "id = 2 L").parent)
    for name, cause in (
        ("../outside.toml", "outside the folder"),
        ("broken.toml", "broken.toml:1"),
    ):
        done = command("app", name, "--no-browser")
        assert (done.exit_code, cause in done.said) == (2, True)


def test_a_port_in_use_is_refused(command, write):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = command("app", "--no-browser", "--port", taken.getsockname()[1])
    assert (done.exit_code, "cannot be used" in done.said) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="sends signals")
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_it_serves_its_job_and_keeps_unsaved_work_when_it_is_stopped(write, ending):
    job = write("roof.toml", 'title = "Old"  # kept\n')
    words = [sys.executable, "-m", "tirant", "app", "roof.toml", "--no-browser", "--lang", "fr"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\S+", process.stdout.readline())[0]
            with httpx.Client(base_url=address, timeout=90, trust_env=False) as client:
                assert '<html lang="fr">' in client.get("").text
                edit = {"do": "type", "key": "job", "path": ["title"], "text": "New"}
                assert client.post("act", content=json.dumps(edit)).json()["unsaved"]
            process.send_signal(ending)
            assert process.wait(90) == 0
        finally:
            process.kill()
        assert "roof.unsaved.toml" in process.stdout.read()
    assert job.read_text() == 'title = "Old"  # kept\n'
    assert job.with_name("roof.unsaved.toml").read_text() == 'title = "New"  # kept\n'
