"""Runs the examples of every page, from a folder that has a copy of examples/."""

import re
import shlex
import shutil

import pytest

from generate_reference import DOCS, NOTICE, PAGES
from support import BLOCK, ROOT, commands_in, run_tirant
from tirant.testing import cases_in

ALL = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(DOCS.glob("*.md"))]
# The guide to annexes installs packages, so it has its own test.
WITH_EXAMPLES = [
    p for p in ALL if p.name != "annexes.md" and BLOCK.search(p.read_text(encoding="utf-8"))
]


def run_shown(words, shown):
    """A verdict is a fine end for an example; bad input is one only where the page shows it."""
    done = run_tirant(*words[1:])
    assert done.returncode in ((2,) if "".join(shown).startswith("error:") else (0, 1, 3)), (
        done.stderr
    )
    printed = (done.stdout + done.stderr).splitlines()
    assert [line for line in shown if line not in (*printed, "...")] == [], (
        done.stdout + done.stderr
    )


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)
    script = {"__name__": "example"}
    for language, name, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if name:
            (tmp_path / name).write_text(text, encoding="utf-8")
        elif language == "python":
            exec(text, script)
        elif language == "console":
            for words, shown in commands_in(text):
                run_shown(words, shown)
        elif language == "sh":
            for line in re.findall(r"(?m)^tirant .*", text):
                run_shown(shlex.split(line, comments=True), [])
        elif re.search(r"(?m)^\[\[(member|truss|refused)\]\]", text):
            (tmp_path / "example.toml").write_text(text, encoding="utf-8")
            for case in cases_in("example.toml"):
                case.verify()


@pytest.mark.parametrize("name", PAGES)
def test_the_generated_references_are_current(name):
    assert (DOCS / name).read_text(encoding="utf-8") == NOTICE + PAGES[name]()


@pytest.mark.parametrize("page", ALL, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_readme_leads_to_every_page_and_its_test_command_is_the_one_of_ci():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in DOCS.glob("*.md") if f"(docs/{page.name})" not in readme] == []
    commands = re.findall(r"(?m)^python3 -m venv.*", readme)
    assert len(commands) == 2
    assert set(commands) <= set((ROOT / ".ci/run").read_text(encoding="utf-8").splitlines())
