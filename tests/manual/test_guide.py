"""Follows docs/annexes.md: writes each titled block, runs each command, looks for its output."""

import pytest

from support import BLOCK, ROOT, commands_in

GUIDE = (ROOT / "docs/annexes.md").read_text(encoding="utf-8")


@pytest.mark.installs
def test_the_guide_leads_from_nothing_to_a_working_annex(clean_environment, write, tmp_path):
    for language, name, text in BLOCK.findall(GUIDE):
        if language != "console":
            write(name, text)
            continue
        for words, shown in commands_in(text):
            done = clean_environment.run(*words, cwd=tmp_path)
            assert done.returncode == 0, done.stdout + done.stderr
            printed = done.stdout.splitlines()
            assert [line for line in shown if line not in printed] == [], done.stdout


@pytest.mark.parametrize(("heading", "most"), [("New values", 10), ("A new check", 25)])
def test_an_annex_takes_few_lines(heading, most):
    section = GUIDE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    files = [text for _, name, text in BLOCK.findall(section) if name not in ("", "job.toml")]
    assert 0 < sum(text.count("\n") for text in files) <= most
